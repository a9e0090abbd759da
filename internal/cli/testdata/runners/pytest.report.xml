<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="8" skipped="0" tests="9" time="0.155" timestamp="2026-12-21T12:18:27.445763+00:00"><testcase classname="test_with_pytest" name="test_row_added" time="0.001"><failure message="AssertionError: assert '+-----+-----+\n| item|units|\n+-----+-----+\n|apple|    3|\n|  fig|    8|\n| pear|    5|\n+-----+-----+\n' == '+-----+-----+\n| item|units|\n+-----+-----+\n|apple|    3|\n| pear|    5|\n+-----+-----+\n'&#10;  &#10;    +-----+-----+&#10;    | item|units|&#10;    +-----+-----+&#10;    |apple|    3|&#10;  + |  fig|    8|&#10;    | pear|    5|&#10;    +-----+-----+">def test_row_added():
        actual = show("item;units", "apple;3", "fig;8", "pear;5")
        expected = dedent("""\
            +-----+-----+
            | item|units|
            +-----+-----+
            |apple|    3|
            | pear|    5|
            +-----+-----+
            """)
&gt;       assert actual == expected
E       AssertionError: assert '+-----+-----+\n| item|units|\n+-----+-----+\n|apple|    3|\n|  fig|    8|\n| pear|    5|\n+-----+-----+\n' == '+-----+-----+\n| item|units|\n+-----+-----+\n|apple|    3|\n| pear|    5|\n+-----+-----+\n'
E         
E           +-----+-----+
E           | item|units|
E           +-----+-----+
E           |apple|    3|
E         + |  fig|    8|
E           | pear|    5|
E           +-----+-----+

test_with_pytest.py:16: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_row_removed" time="0.001"><failure message="AssertionError: assert '+----+-----+\n|city|shops|\n+----+-----+\n|Lima|    2|\n|Pune|    7|\n+----+-----+\n' == '+----+-----+\n|city|shops|\n+----+-----+\n|Lima|    2|\n|Oslo|    4|\n|Pune|    7|\n+----+-----+\n'&#10;  &#10;    +----+-----+&#10;    |city|shops|&#10;    +----+-----+&#10;    |Lima|    2|&#10;  - |Oslo|    4|&#10;    |Pune|    7|&#10;    +----+-----+">def test_row_removed():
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
&gt;       assert actual == expected
E       AssertionError: assert '+----+-----+\n|city|shops|\n+----+-----+\n|Lima|    2|\n|Pune|    7|\n+----+-----+\n' == '+----+-----+\n|city|shops|\n+----+-----+\n|Lima|    2|\n|Oslo|    4|\n|Pune|    7|\n+----+-----+\n'
E         
E           +----+-----+
E           |city|shops|
E           +----+-----+
E           |Lima|    2|
E         - |Oslo|    4|
E           |Pune|    7|
E           +----+-----+

test_with_pytest.py:30: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_column_widened" time="0.003"><failure message="AssertionError: assert '+------------+-----+\n|        name|aisle|\n+------------+-----+\n|         tea|    1|\n|basmati rice|    2|\n+------------+-----+\n' == '+----+-----+\n|name|aisle|\n+----+-----+\n| tea|    1|\n|rice|    2|\n+----+-----+\n'&#10;  &#10;  - +----+-----+&#10;  + +------------+-----+&#10;  ?  ++++++++&#10;  - |name|aisle|&#10;  + |        name|aisle|&#10;  ?  ++++++++&#10;  - +----+-----+&#10;  + +------------+-----+&#10;  ?  ++++++++&#10;  - | tea|    1|&#10;  + |         tea|    1|&#10;  ?  ++++++++&#10;  - |rice|    2|&#10;[+5 more lines; full report in element text]">def test_column_widened():
        actual = show("name;aisle", "tea;1", "basmati rice;2")
        expected = dedent("""\
            +----+-----+
            |name|aisle|
            +----+-----+
            | tea|    1|
            |rice|    2|
            +----+-----+
            """)
&gt;       assert actual == expected
E       AssertionError: assert '+------------+-----+\n|        name|aisle|\n+------------+-----+\n|         tea|    1|\n|basmati rice|    2|\n+------------+-----+\n' == '+----+-----+\n|name|aisle|\n+----+-----+\n| tea|    1|\n|rice|    2|\n+----+-----+\n'
E         
E         - +----+-----+
E         + +------------+-----+
E         ?  ++++++++
E         - |name|aisle|
E         + |        name|aisle|
E         ?  ++++++++
E         - +----+-----+
E         + +------------+-----+
E         ?  ++++++++
E         - | tea|    1|
E         + |         tea|    1|
E         ?  ++++++++
E         - |rice|    2|
E         + |basmati rice|    2|
E         ?  ++++++++
E         - +----+-----+
E         + +------------+-----+
E         ?  ++++++++

test_with_pytest.py:43: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_quote_in_cell" time="0.004"><failure message="assert '+----------+----+\n|   product|size|\n+----------+----+\n|     pizza| 12&quot;|\n|O\'Hara pie| a\\b|\n+----------+----+\n' == &quot;+----------+-------+\n|   product|   size|\n+----------+-------+\n|     pizza|12 inch|\n|O'Hara pie|  small|\n+----------+-------+\n&quot;&#10;  &#10;  - +----------+-------+&#10;  ?                 ---&#10;  + +----------+----+&#10;  - |   product|   size|&#10;  ?             ---&#10;  + |   product|size|&#10;  - +----------+-------+&#10;  ?                 ---&#10;  + +----------+----+&#10;[+11 more lines; full report in element text]">def test_quote_in_cell():
        actual = show("product;size", 'pizza;12"', "O'Hara pie;a\\b")
        expected = (
            "+----------+-------+\n"
            "|   product|   size|\n"
            "+----------+-------+\n"
            "|     pizza|12 inch|\n"
            "|O'Hara pie|  small|\n"
            "+----------+-------+\n"
        )
&gt;       assert actual == expected
E       assert '+----------+----+\n|   product|size|\n+----------+----+\n|     pizza| 12"|\n|O\'Hara pie| a\\b|\n+----------+----+\n' == "+----------+-------+\n|   product|   size|\n+----------+-------+\n|     pizza|12 inch|\n|O'Hara pie|  small|\n+----------+-------+\n"
E         
E         - +----------+-------+
E         ?                 ---
E         + +----------+----+
E         - |   product|   size|
E         ?             ---
E         + |   product|size|
E         - +----------+-------+
E         ?                 ---
E         + +----------+----+
E         - |     pizza|12 inch|
E         ?               ^^^^^
E         + |     pizza| 12"|
E         ?             +  ^
E         - |O'Hara pie|  small|
E         ?              --- ^^
E         + |O'Hara pie| a\b|
E         ?               ^^
E         - +----------+-------+
E         ?                 ---
E         + +----------+----+

test_with_pytest.py:56: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_brackets_in_data" time="0.001"><failure message="AssertionError: assert ['+-----+------+', '|order| lines|', '+-----+------+', '|    a|[1, 4]|', '|    b|   [3]|', '+-----+------+'] == ['+-----+------+', '|order| lines|', '+-----+------+', '|    a|[1, 2]|', '|    b|   [3]|', '+-----+------+']&#10;  &#10;  At index 3 diff: '|    a|[1, 4]|' != '|    a|[1, 2]|'&#10;  &#10;  Full diff: (-: missing in left side, +: extra in left side)&#10;    [&#10;        '+-----+------+',&#10;        '|order| lines|',&#10;        '+-----+------+',&#10;  -     '|    a|[1, 2]|',&#10;  ?                 ^&#10;[+5 more lines; full report in element text]">def test_brackets_in_data():
        actual = show("order;lines", "a;[1, 4]", "b;[3]").splitlines()
        expected = [
            "+-----+------+",
            "|order| lines|",
            "+-----+------+",
            "|    a|[1, 2]|",
            "|    b|   [3]|",
            "+-----+------+",
        ]
&gt;       assert actual == expected
E       AssertionError: assert ['+-----+------+', '|order| lines|', '+-----+------+', '|    a|[1, 4]|', '|    b|   [3]|', '+-----+------+'] == ['+-----+------+', '|order| lines|', '+-----+------+', '|    a|[1, 2]|', '|    b|   [3]|', '+-----+------+']
E         
E         At index 3 diff: '|    a|[1, 4]|' != '|    a|[1, 2]|'
E         
E         Full diff: (-: missing in left side, +: extra in left side)
E           [
E               '+-----+------+',
E               '|order| lines|',
E               '+-----+------+',
E         -     '|    a|[1, 2]|',
E         ?                 ^
E         +     '|    a|[1, 4]|',
E         ?                 ^
E               '|    b|   [3]|',
E               '+-----+------+',
E           ]

test_with_pytest.py:69: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_one_cell_of_many" time="0.001"><failure message="AssertionError: assert '+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   75|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n' == '+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   70|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n'&#10;[+22 more lines; full report in element text]">def test_one_cell_of_many():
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
&gt;       assert actual == expected
E       AssertionError: assert '+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   75|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n' == '+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   70|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n'
E         
E           +---+-----+
E           |day|sales|
E           +---+-----+
E           |  1|   10|
E           |  2|   20|
E           |  3|   30|
E           |  4|   40|
E           |  5|   50|
E           |  6|   60|
E         - |  7|   70|
E         ?          ^
E         + |  7|   75|
E         ?          ^
E           |  8|   80|
E           |  9|   90|
E           | 10|  100|
E           | 11|  110|
E           | 12|  120|
E           | 13|  130|
E           | 14|  140|
E           +---+-----+

test_with_pytest.py:94: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_twin_that_passes" time="0.000" /><testcase classname="test_with_pytest" name="test_twin_that_fails" time="0.001"><failure message="AssertionError: assert '+---+----+\n|tax|rate|\n+---+----+\n|vat|  21|\n+---+----+\n' == '+---+----+\n|tax|rate|\n+---+----+\n|vat|  20|\n+---+----+\n'&#10;  &#10;    +---+----+&#10;    |tax|rate|&#10;    +---+----+&#10;  - |vat|  20|&#10;  ?         ^&#10;  + |vat|  21|&#10;  ?         ^&#10;    +---+----+">def test_twin_that_fails():
        actual = show("tax;rate", "vat;21")
        expected = dedent("""\
            +---+----+
            |tax|rate|
            +---+----+
            |vat|  20|
            +---+----+
            """)
&gt;       assert actual == expected
E       AssertionError: assert '+---+----+\n|tax|rate|\n+---+----+\n|vat|  21|\n+---+----+\n' == '+---+----+\n|tax|rate|\n+---+----+\n|vat|  20|\n+---+----+\n'
E         
E           +---+----+
E           |tax|rate|
E           +---+----+
E         - |vat|  20|
E         ?         ^
E         + |vat|  21|
E         ?         ^
E           +---+----+

test_with_pytest.py:118: AssertionError</failure></testcase><testcase classname="test_with_pytest" name="test_swapped_order" time="0.001"><failure message="AssertionError: assert '+----+-----+\n|coin|count|\n+----+-----+\n|euro|    6|\n+----+-----+\n' == '+----+-----+\n|coin|count|\n+----+-----+\n|euro|    9|\n+----+-----+\n'&#10;  &#10;    +----+-----+&#10;    |coin|count|&#10;    +----+-----+&#10;  - |euro|    9|&#10;  ?           ^&#10;  + |euro|    6|&#10;  ?           ^&#10;    +----+-----+">def test_swapped_order():
        actual = show("coin;count", "euro;9")
        expected = dedent("""\
            +----+-----+
            |coin|count|
            +----+-----+
            |euro|    6|
            +----+-----+
            """)
&gt;       assert expected == actual
E       AssertionError: assert '+----+-----+\n|coin|count|\n+----+-----+\n|euro|    6|\n+----+-----+\n' == '+----+-----+\n|coin|count|\n+----+-----+\n|euro|    9|\n+----+-----+\n'
E         
E           +----+-----+
E           |coin|count|
E           +----+-----+
E         - |euro|    9|
E         ?           ^
E         + |euro|    6|
E         ?           ^
E           +----+-----+

test_with_pytest.py:130: AssertionError</failure></testcase></testsuite></testsuites>