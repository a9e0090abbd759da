<?xml version='1.0' encoding='UTF-8'?>
<testsuite name="report.ReportSuite" tests="5" errors="0" failures="5" skipped="0" time="2.297" timestamp="2026-12-24T05:57:16">
          
          <testcase classname="report.ReportSuite" name="cell changed" time="1.865">
                      <failure message="src/test/scala/report/ReportSuite.scala:16
15:        |&quot;&quot;&quot;.stripMargin
[7m16:    assertEquals(actual, expected)[0m
17:  }
values are not the same
[1m=&gt; Obtained[0m
+-----+-----+
| item|units|
+-----+-----+
|apple|   11|
| pear|    5|
+-----+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
 +-----+-----+
[91m-|apple|    1|[0m
[92m+|apple|   11|[0m
 | pear|    5|" type="munit.ComparisonFailException">munit.ComparisonFailException: src/test/scala/report/ReportSuite.scala:16
15:        |&quot;&quot;&quot;.stripMargin
[7m16:    assertEquals(actual, expected)[0m
17:  }
values are not the same
[1m=&gt; Obtained[0m
+-----+-----+
| item|units|
+-----+-----+
|apple|   11|
| pear|    5|
+-----+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
 +-----+-----+
[91m-|apple|    1|[0m
[92m+|apple|   11|[0m
 | pear|    5|
	at munit.FunSuite.assertEquals(FunSuite.scala:13)
	at report.ReportSuite.$anonfun$new$1(ReportSuite.scala:16)
	at scala.runtime.java8.JFunction0$mcV$sp.apply(JFunction0$mcV$sp.scala:18)
</failure>
                    </testcase><testcase classname="report.ReportSuite" name="row removed" time="0.05">
                      <failure message="src/test/scala/report/ReportSuite.scala:30
29:        |&quot;&quot;&quot;.stripMargin
[7m30:    assertNoDiff(actual, expected)[0m
31:  }
diff assertion failed
[1m=&gt; Obtained[0m
+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Pune|    7|
+----+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
 |Lima|    2|
[91m-|Oslo|    4|[0m
 |Pune|    7|" type="munit.ComparisonFailException">munit.ComparisonFailException: src/test/scala/report/ReportSuite.scala:30
29:        |&quot;&quot;&quot;.stripMargin
[7m30:    assertNoDiff(actual, expected)[0m
31:  }
diff assertion failed
[1m=&gt; Obtained[0m
+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Pune|    7|
+----+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
 |Lima|    2|
[91m-|Oslo|    4|[0m
 |Pune|    7|
	at munit.FunSuite.assertNoDiff(FunSuite.scala:13)
	at report.ReportSuite.$anonfun$new$3(ReportSuite.scala:30)
	at scala.runtime.java8.JFunction0$mcV$sp.apply(JFunction0$mcV$sp.scala:18)
</failure>
                    </testcase><testcase classname="report.ReportSuite" name="column widened" time="0.047">
                      <failure message="src/test/scala/report/ReportSuite.scala:43
42:        |&quot;&quot;&quot;.stripMargin
[7m43:    assertEquals(actual, expected)[0m
44:  }
values are not the same
[1m=&gt; Obtained[0m
+------------+-----+
|        name|aisle|
+------------+-----+
|         tea|    3|
|basmati rice|    2|
+------------+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
[91m-+----+-----+[0m
[91m-|name|aisle|[0m
[91m-+----+-----+[0m
[91m-| tea|    3|[0m
[91m-|rice|    2|[0m
[91m-+----+-----+[0m
[92m++------------+-----+[0m
[92m+|        name|aisle|[0m
[92m++------------+-----+[0m
[92m+|         tea|    3|[0m
[92m+|basmati rice|    2|[0m
[92m++------------+-----+[0m" type="munit.ComparisonFailException">munit.ComparisonFailException: src/test/scala/report/ReportSuite.scala:43
42:        |&quot;&quot;&quot;.stripMargin
[7m43:    assertEquals(actual, expected)[0m
44:  }
values are not the same
[1m=&gt; Obtained[0m
+------------+-----+
|        name|aisle|
+------------+-----+
|         tea|    3|
|basmati rice|    2|
+------------+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
[91m-+----+-----+[0m
[91m-|name|aisle|[0m
[91m-+----+-----+[0m
[91m-| tea|    3|[0m
[91m-|rice|    2|[0m
[91m-+----+-----+[0m
[92m++------------+-----+[0m
[92m+|        name|aisle|[0m
[92m++------------+-----+[0m
[92m+|         tea|    3|[0m
[92m+|basmati rice|    2|[0m
[92m++------------+-----+[0m
	at munit.FunSuite.assertEquals(FunSuite.scala:13)
	at report.ReportSuite.$anonfun$new$5(ReportSuite.scala:43)
	at scala.runtime.java8.JFunction0$mcV$sp.apply(JFunction0$mcV$sp.scala:18)
</failure>
                    </testcase><testcase classname="report.ReportSuite" name="quote in cell" time="0.12">
                      <failure message="src/test/scala/report/ReportSuite.scala:55
54:        |&quot;&quot;&quot;.stripMargin
[7m55:    assertNoDiff(actual, expected)[0m
56:  }
diff assertion failed
[1m=&gt; Obtained[0m
+----------+----+
|   product|size|
+----------+----+
|     pizza|  4&quot;|
|O'Hara pie| a\b|
+----------+----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
[91m-+-------+----+[0m
[91m-|product|size|[0m
[91m-+-------+----+[0m
[91m-|  pizza|   4|[0m
[91m-+-------+----+[0m
[92m++----------+----+[0m
[92m+|   product|size|[0m
[92m++----------+----+[0m
[92m+|     pizza|  4&quot;|[0m
[92m+|O'Hara pie| a\b|[0m
[92m++----------+----+[0m" type="munit.ComparisonFailException">munit.ComparisonFailException: src/test/scala/report/ReportSuite.scala:55
54:        |&quot;&quot;&quot;.stripMargin
[7m55:    assertNoDiff(actual, expected)[0m
56:  }
diff assertion failed
[1m=&gt; Obtained[0m
+----------+----+
|   product|size|
+----------+----+
|     pizza|  4&quot;|
|O'Hara pie| a\b|
+----------+----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
[91m-+-------+----+[0m
[91m-|product|size|[0m
[91m-+-------+----+[0m
[91m-|  pizza|   4|[0m
[91m-+-------+----+[0m
[92m++----------+----+[0m
[92m+|   product|size|[0m
[92m++----------+----+[0m
[92m+|     pizza|  4&quot;|[0m
[92m+|O'Hara pie| a\b|[0m
[92m++----------+----+[0m
	at munit.FunSuite.assertNoDiff(FunSuite.scala:13)
	at report.ReportSuite.$anonfun$new$7(ReportSuite.scala:55)
	at scala.runtime.java8.JFunction0$mcV$sp.apply(JFunction0$mcV$sp.scala:18)
</failure>
                    </testcase><testcase classname="report.ReportSuite" name="long table" time="0.215">
                      <failure message="src/test/scala/report/ReportSuite.scala:80
79:        |&quot;&quot;&quot;.stripMargin
[7m80:    assertEquals(actual, expected)[0m
81:  }
values are not the same
[1m=&gt; Obtained[0m
+---+-----+
|day|sales|
+---+-----+
|  1|   10|
|  2|   20|
|  3|   30|
|  4|   40|
|  5|   50|
|  6|   60|
|  7|   75|
|  8|   80|
|  9|   90|
| 10|  100|
| 11|  110|
| 12|  120|
| 13|  130|
| 14|  140|
+---+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
 |  6|   60|
[91m-|  7|   70|[0m
[92m+|  7|   75|[0m
 |  8|   80|" type="munit.ComparisonFailException">munit.ComparisonFailException: src/test/scala/report/ReportSuite.scala:80
79:        |&quot;&quot;&quot;.stripMargin
[7m80:    assertEquals(actual, expected)[0m
81:  }
values are not the same
[1m=&gt; Obtained[0m
+---+-----+
|day|sales|
+---+-----+
|  1|   10|
|  2|   20|
|  3|   30|
|  4|   40|
|  5|   50|
|  6|   60|
|  7|   75|
|  8|   80|
|  9|   90|
| 10|  100|
| 11|  110|
| 12|  120|
| 13|  130|
| 14|  140|
+---+-----+

[1m=&gt; Diff[0m ([91m- expected[0m, [92m+ obtained[0m)
 |  6|   60|
[91m-|  7|   70|[0m
[92m+|  7|   75|[0m
 |  8|   80|
	at munit.FunSuite.assertEquals(FunSuite.scala:13)
	at report.ReportSuite.$anonfun$new$9(ReportSuite.scala:80)
	at scala.runtime.java8.JFunction0$mcV$sp.apply(JFunction0$mcV$sp.scala:18)
</failure>
                    </testcase>
          <system-out><![CDATA[]]></system-out>
          <system-err><![CDATA[]]></system-err>
        </testsuite>