<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="9" skipped="0" tests="10" time="0.177" timestamp="2026-12-21T12:55:30.568136+00:00"><testcase classname="docstrings" name="docstrings.brackets_in_data" time="0.002"><failure message="059 &#10;060     &gt;&gt;&gt; print(show(&quot;order;lines&quot;, &quot;a;[1, 4]&quot;, &quot;b;[3]&quot;), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -2,5 +2,5 @@&#10;     |order| lines|&#10;     +-----+------+&#10;    -|    a|[1, 2]|&#10;    +|    a|[1, 4]|&#10;     |    b|   [3]|&#10;     +-----+------+&#10;&#10;/home/ci/checkout/python/docstrings.py:60: DocTestFailure">059 
060     &gt;&gt;&gt; print(show("order;lines", "a;[1, 4]", "b;[3]"), end="")
Differences (unified diff with -expected +actual):
    @@ -2,5 +2,5 @@
     |order| lines|
     +-----+------+
    -|    a|[1, 2]|
    +|    a|[1, 4]|
     |    b|   [3]|
     +-----+------+

/home/ci/checkout/python/docstrings.py:60: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.column_widened" time="0.001"><failure message="035 &#10;036     &gt;&gt;&gt; print(show(&quot;name;aisle&quot;, &quot;tea;1&quot;, &quot;basmati rice;2&quot;), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -1,6 +1,6 @@&#10;    -+----+-----+&#10;    -|name|aisle|&#10;    -+----+-----+&#10;    -| tea|    1|&#10;    -|rice|    2|&#10;    -+----+-----+&#10;    ++------------+-----+&#10;    +|        name|aisle|&#10;    ++------------+-----+&#10;    +|         tea|    1|&#10;    +|basmati rice|    2|&#10;    ++------------+-----+&#10;&#10;[+1 more line; full report in element text]">035 
036     &gt;&gt;&gt; print(show("name;aisle", "tea;1", "basmati rice;2"), end="")
Differences (unified diff with -expected +actual):
    @@ -1,6 +1,6 @@
    -+----+-----+
    -|name|aisle|
    -+----+-----+
    -| tea|    1|
    -|rice|    2|
    -+----+-----+
    ++------------+-----+
    +|        name|aisle|
    ++------------+-----+
    +|         tea|    1|
    +|basmati rice|    2|
    ++------------+-----+

/home/ci/checkout/python/docstrings.py:36: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.one_cell_of_many" time="0.001"><failure message="071 &#10;072     &gt;&gt;&gt; print(daily_sales(), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -8,5 +8,5 @@&#10;     |  5|   50|&#10;     |  6|   60|&#10;    -|  7|   70|&#10;    +|  7|   75|&#10;     |  8|   80|&#10;     |  9|   90|&#10;&#10;/home/ci/checkout/python/docstrings.py:72: DocTestFailure">071 
072     &gt;&gt;&gt; print(daily_sales(), end="")
Differences (unified diff with -expected +actual):
    @@ -8,5 +8,5 @@
     |  5|   50|
     |  6|   60|
    -|  7|   70|
    +|  7|   75|
     |  8|   80|
     |  9|   90|

/home/ci/checkout/python/docstrings.py:72: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.quote_in_cell" time="0.001"><failure message="047 &#10;048     &gt;&gt;&gt; print(show(&quot;product;size&quot;, 'pizza;12&quot;', &quot;O'Hara pie;a/b&quot;), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -1,6 +1,6 @@&#10;    -+----------+-------+&#10;    -|   product|   size|&#10;    -+----------+-------+&#10;    -|     pizza|12 inch|&#10;    -|O'Hara pie|  small|&#10;    -+----------+-------+&#10;    ++----------+----+&#10;    +|   product|size|&#10;    ++----------+----+&#10;    +|     pizza| 12&quot;|&#10;    +|O'Hara pie| a/b|&#10;    ++----------+----+&#10;&#10;[+1 more line; full report in element text]">047 
048     &gt;&gt;&gt; print(show("product;size", 'pizza;12"', "O'Hara pie;a/b"), end="")
Differences (unified diff with -expected +actual):
    @@ -1,6 +1,6 @@
    -+----------+-------+
    -|   product|   size|
    -+----------+-------+
    -|     pizza|12 inch|
    -|O'Hara pie|  small|
    -+----------+-------+
    ++----------+----+
    +|   product|size|
    ++----------+----+
    +|     pizza| 12"|
    +|O'Hara pie| a/b|
    ++----------+----+

/home/ci/checkout/python/docstrings.py:48: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.row_added" time="0.002"><failure message="009 &#10;010     &gt;&gt;&gt; print(show(&quot;item;units&quot;, &quot;apple;3&quot;, &quot;fig;8&quot;, &quot;pear;5&quot;))&#10;Differences (unified diff with -expected +actual):&#10;    @@ -3,4 +3,5 @@&#10;     +-----+-----+&#10;     |apple|    3|&#10;    +|  fig|    8|&#10;     | pear|    5|&#10;     +-----+-----+&#10;&#10;/home/ci/checkout/python/docstrings.py:10: DocTestFailure">009 
010     &gt;&gt;&gt; print(show("item;units", "apple;3", "fig;8", "pear;5"))
Differences (unified diff with -expected +actual):
    @@ -3,4 +3,5 @@
     +-----+-----+
     |apple|    3|
    +|  fig|    8|
     | pear|    5|
     +-----+-----+

/home/ci/checkout/python/docstrings.py:10: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.row_removed" time="0.001"><failure message="022 &#10;023     &gt;&gt;&gt; print(show(&quot;city;shops&quot;, &quot;Lima;2&quot;, &quot;Pune;7&quot;), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -3,5 +3,4 @@&#10;     +----+-----+&#10;     |Lima|    2|&#10;    -|Oslo|    4|&#10;     |Pune|    7|&#10;     +----+-----+&#10;&#10;/home/ci/checkout/python/docstrings.py:23: DocTestFailure">022 
023     &gt;&gt;&gt; print(show("city;shops", "Lima;2", "Pune;7"), end="")
Differences (unified diff with -expected +actual):
    @@ -3,5 +3,4 @@
     +----+-----+
     |Lima|    2|
    -|Oslo|    4|
     |Pune|    7|
     +----+-----+

/home/ci/checkout/python/docstrings.py:23: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.twin_that_fails" time="0.001"><failure message="106 &#10;107     &gt;&gt;&gt; print(show(&quot;tax;rate&quot;, &quot;vat;21&quot;), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -2,4 +2,4 @@&#10;     |tax|rate|&#10;     +---+----+&#10;    -|vat|  20|&#10;    +|vat|  21|&#10;     +---+----+&#10;&#10;/home/ci/checkout/python/docstrings.py:107: DocTestFailure">106 
107     &gt;&gt;&gt; print(show("tax;rate", "vat;21"), end="")
Differences (unified diff with -expected +actual):
    @@ -2,4 +2,4 @@
     |tax|rate|
     +---+----+
    -|vat|  20|
    +|vat|  21|
     +---+----+

/home/ci/checkout/python/docstrings.py:107: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.twin_that_passes" time="0.001" /><testcase classname="docstrings" name="docstrings.two_in_one_docstring" time="0.001"><failure message="130 &#10;131     &gt;&gt;&gt; print(show(&quot;hue;code&quot;, &quot;red;1&quot;, &quot;tan;2&quot;), end=&quot;&quot;)&#10;Differences (unified diff with -expected +actual):&#10;    @@ -3,3 +3,4 @@&#10;     +---+----+&#10;     |red|   1|&#10;    +|tan|   2|&#10;     +---+----+&#10;&#10;/home/ci/checkout/python/docstrings.py:131: DocTestFailure&#10;130 &#10;131     &gt;&gt;&gt; print(show(&quot;hue;code&quot;, &quot;red;1&quot;, &quot;tan;2&quot;), end=&quot;&quot;)&#10;132     +---+----+&#10;133     |hue|code|&#10;134     +---+----+&#10;135     |red|   1|&#10;136     +---+----+&#10;[+10 more lines; full report in element text]">130 
131     &gt;&gt;&gt; print(show("hue;code", "red;1", "tan;2"), end="")
Differences (unified diff with -expected +actual):
    @@ -3,3 +3,4 @@
     +---+----+
     |red|   1|
    +|tan|   2|
     +---+----+

/home/ci/checkout/python/docstrings.py:131: DocTestFailure
130 
131     &gt;&gt;&gt; print(show("hue;code", "red;1", "tan;2"), end="")
132     +---+----+
133     |hue|code|
134     +---+----+
135     |red|   1|
136     +---+----+
137     &gt;&gt;&gt; print(show("hue;code", "red;3"), end="")
Differences (unified diff with -expected +actual):
    @@ -2,4 +2,4 @@
     |hue|code|
     +---+----+
    -|red|   1|
    +|red|   3|
     +---+----+

/home/ci/checkout/python/docstrings.py:137: DocTestFailure</failure></testcase><testcase classname="docstrings" name="docstrings.wildcard_kept" time="0.001"><failure message="117 &#10;118     &gt;&gt;&gt; users = show(&quot;user;id;visits&quot;, &quot;ann;123;1&quot;, &quot;bob;5678;3&quot;)&#10;119     &gt;&gt;&gt; print(users, end=&quot;&quot;)  # doctest: +ELLIPSIS&#10;Differences (unified diff with -expected +actual):&#10;    @@ -2,5 +2,5 @@&#10;     |user|  id|visits|&#10;     +----+----+------+&#10;    -| ann| ...|     1|&#10;    -| bob|5678|     2|&#10;    +| ann| 123|     1|&#10;    +| bob|5678|     3|&#10;     +----+----+------+&#10;&#10;/home/ci/checkout/python/docstrings.py:119: DocTestFailure">117 
118     &gt;&gt;&gt; users = show("user;id;visits", "ann;123;1", "bob;5678;3")
119     &gt;&gt;&gt; print(users, end="")  # doctest: +ELLIPSIS
Differences (unified diff with -expected +actual):
    @@ -2,5 +2,5 @@
     |user|  id|visits|
     +----+----+------+
    -| ann| ...|     1|
    -| bob|5678|     2|
    +| ann| 123|     1|
    +| bob|5678|     3|
     +----+----+------+

/home/ci/checkout/python/docstrings.py:119: DocTestFailure</failure></testcase></testsuite></testsuites>