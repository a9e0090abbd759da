import unittest
from textwrap import dedent

from report import daily_sales, show


class ReportTest(unittest.TestCase):
    maxDiff = None

    def test_row_added(self):
        actual = show("item;units", "apple;3", "fig;8", "pear;5")
        expected = dedent("""\
            +-----+-----+
            | item|units|
            +-----+-----+
            |apple|    3|
            | pear|    5|
            +-----+-----+
            """)
        self.assertEqual(expected, actual)

    def test_row_removed(self):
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
        self.assertEqual(expected, actual)

    def test_column_widened(self):
        actual = show("name;aisle", "tea;1", "basmati rice;2")
        expected = dedent("""\
            +----+-----+
            |name|aisle|
            +----+-----+
            | tea|    1|
            |rice|    2|
            +----+-----+
            """)
        self.assertEqual(expected, actual)

    def test_quote_in_cell(self):
        actual = show("product;size", 'pizza;12"', "O'Hara pie;a\\b")
        expected = (
            "+----------+-------+\n"
            "|   product|   size|\n"
            "+----------+-------+\n"
            "|     pizza|12 inch|\n"
            "|O'Hara pie|  small|\n"
            "+----------+-------+\n"
        )
        self.assertEqual(expected, actual)

    def test_brackets_in_data(self):
        actual = show("order;lines", "a;[1, 4]", "b;[3]").splitlines()
        expected = [
            "+-----+------+",
            "|order| lines|",
            "+-----+------+",
            "|    a|[1, 2]|",
            "|    b|   [3]|",
            "+-----+------+",
        ]
        self.assertEqual(expected, actual)

    def test_one_cell_of_many(self):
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
        self.assertEqual(expected, actual)

    def test_twin_that_passes(self):
        actual = show("tax;rate", "vat;20")
        expected = dedent("""\
            +---+----+
            |tax|rate|
            +---+----+
            |vat|  20|
            +---+----+
            """)
        self.assertEqual(expected, actual)

    def test_twin_that_fails(self):
        actual = show("tax;rate", "vat;21")
        expected = dedent("""\
            +---+----+
            |tax|rate|
            +---+----+
            |vat|  20|
            +---+----+
            """)
        self.assertEqual(expected, actual)

    def test_swapped_order(self):
        actual = show("coin;count", "euro;9")
        expected = dedent("""\
            +----+-----+
            |coin|count|
            +----+-----+
            |euro|    6|
            +----+-----+
            """)
        self.assertEqual(actual, expected)

    def test_no_final_newline(self):
        actual = show("size;fits", "S;yes", "extra large;no").strip()
        expected = """
+----+----+
|size|fits|
+----+----+
|   S| yes|
+----+----+
"""
        self.assertEqual(actual, expected.strip())
