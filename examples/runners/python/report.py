"""The code under test: a stand-in for an engine, which prints as Spark does."""


def show(header: str, *rows: str) -> str:
    """Lay out rows whose cells are separated by semicolons."""
    cells = [row.split(";") for row in (header, *rows)]
    widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
    border = "+" + "+".join("-" * width for width in widths) + "+"
    head, *body = ("|" + "|".join(map(str.rjust, row, widths)) + "|" for row in cells)
    return "\n".join([border, head, border, *body, border]) + "\n"


def daily_sales() -> str:
    """Two weeks of sales, with a better seventh day."""
    days = (f"{day};{75 if day == 7 else day * 10}" for day in range(1, 15))
    return show("day;sales", *days)
