from textwrap import dedent

from report import daily_sales, show


def test_row_added():
    actual = show("item;units", "apple;3", "fig;8", "pear;5")
    expected = dedent("""\
        +-----+-----+
        | item|units|
        +-----+-----+
        |apple|    3|
        | pear|    5|
        +-----+-----+
        """)
    assert actual == expected


def test_row_removed():
    actual = show("city;shops", "Lima;2", "Pune;7")
    expected = (
        "+----+-----+\n"
        "|city|shops|\n"
        "+----+-----+\n"
        "|Lima|    2|\n"
        "|Oslo|    4|\n"
        "|Pune|    7|\n"
        "+----+-----+\n"
    )
    assert actual == expected


def test_column_widened():
    actual = show("name;aisle", "tea;1", "basmati rice;2")
    expected = dedent("""\
        +----+-----+
        |name|aisle|
        +----+-----+
        | tea|    1|
        |rice|    2|
        +----+-----+
        """)
    assert actual == expected


def test_quote_in_cell():
    actual = show("product;size", 'pizza;12"', "O'Hara pie;a\\b")
    expected = (
        "+----------+-------+\n"
        "|   product|   size|\n"
        "+----------+-------+\n"
        "|     pizza|12 inch|\n"
        "|O'Hara pie|  small|\n"
        "+----------+-------+\n"
    )
    assert actual == expected


def test_brackets_in_data():
    actual = show("order;lines", "a;[1, 4]", "b;[3]").splitlines()
    expected = [
        "+-----+------+",
        "|order| lines|",
        "+-----+------+",
        "|    a|[1, 2]|",
        "|    b|   [3]|",
        "+-----+------+",
    ]
    assert actual == expected


def test_one_cell_of_many():
    actual = daily_sales()
    expected = dedent("""\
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
        """)
    assert actual == expected


def test_twin_that_passes():
    actual = show("tax;rate", "vat;20")
    expected = dedent("""\
        +---+----+
        |tax|rate|
        +---+----+
        |vat|  20|
        +---+----+
        """)
    assert actual == expected


def test_twin_that_fails():
    actual = show("tax;rate", "vat;21")
    expected = dedent("""\
        +---+----+
        |tax|rate|
        +---+----+
        |vat|  20|
        +---+----+
        """)
    assert actual == expected


def test_swapped_order():
    actual = show("coin;count", "euro;9")
    expected = dedent("""\
        +----+-----+
        |coin|count|
        +----+-----+
        |euro|    6|
        +----+-----+
        """)
    assert expected == actual
