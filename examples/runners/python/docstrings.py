"""Doctests whose tables are out of date."""

from report import daily_sales, show

__all__ = ["daily_sales", "show"]


def row_added() -> None:
    """
    >>> print(show("item;units", "apple;3", "fig;8", "pear;5"))
    +-----+-----+
    | item|units|
    +-----+-----+
    |apple|    3|
    | pear|    5|
    +-----+-----+
    <BLANKLINE>
    """


def row_removed() -> None:
    """
    >>> print(show("city;shops", "Lima;2", "Pune;7"), end="")
    +----+-----+
    |city|shops|
    +----+-----+
    |Lima|    2|
    |Oslo|    4|
    |Pune|    7|
    +----+-----+
    """


def column_widened() -> None:
    """
    >>> print(show("name;aisle", "tea;1", "basmati rice;2"), end="")
    +----+-----+
    |name|aisle|
    +----+-----+
    | tea|    1|
    |rice|    2|
    +----+-----+
    """


def quote_in_cell() -> None:
    """
    >>> print(show("product;size", 'pizza;12"', "O'Hara pie;a/b"), end="")
    +----------+-------+
    |   product|   size|
    +----------+-------+
    |     pizza|12 inch|
    |O'Hara pie|  small|
    +----------+-------+
    """


def brackets_in_data() -> None:
    """
    >>> print(show("order;lines", "a;[1, 4]", "b;[3]"), end="")
    +-----+------+
    |order| lines|
    +-----+------+
    |    a|[1, 2]|
    |    b|   [3]|
    +-----+------+
    """


def one_cell_of_many() -> None:
    """
    >>> print(daily_sales(), end="")
    +---+-----+
    |day|sales|
    +---+-----+
    |  1|   10|
    |  2|   20|
    |  3|   30|
    |  4|   40|
    |  5|   50|
    |  6|   60|
    |  7|   70|
    |  8|   80|
    |  9|   90|
    | 10|  100|
    | 11|  110|
    | 12|  120|
    | 13|  130|
    | 14|  140|
    +---+-----+
    """


def twin_that_passes() -> None:
    """
    >>> print(show("tax;rate", "vat;20"), end="")
    +---+----+
    |tax|rate|
    +---+----+
    |vat|  20|
    +---+----+
    """


def twin_that_fails() -> None:
    """
    >>> print(show("tax;rate", "vat;21"), end="")
    +---+----+
    |tax|rate|
    +---+----+
    |vat|  20|
    +---+----+
    """


def wildcard_kept() -> None:
    """
    >>> users = show("user;id;visits", "ann;123;1", "bob;5678;3")
    >>> print(users, end="")  # doctest: +ELLIPSIS
    +----+----+------+
    |user|  id|visits|
    +----+----+------+
    | ann| ...|     1|
    | bob|5678|     2|
    +----+----+------+
    """


def two_in_one_docstring() -> None:
    """
    >>> print(show("hue;code", "red;1", "tan;2"), end="")
    +---+----+
    |hue|code|
    +---+----+
    |red|   1|
    +---+----+
    >>> print(show("hue;code", "red;3"), end="")
    +---+----+
    |hue|code|
    +---+----+
    |red|   1|
    +---+----+
    """
