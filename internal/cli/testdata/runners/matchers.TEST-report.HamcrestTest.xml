<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report.xsd" version="3.0.2" name="report.HamcrestTest" time="0.266" tests="5" errors="0" skipped="0" failures="5">
  
  <testcase name="containsQuote" classname="report.HamcrestTest" time="0.043">
    <failure message="&#10;Expected: a string ending with &quot;+-------+----+\n|product|size|\n+-------+----+\n|  pizza|   4|\n+-------+----+\n&quot;&#10;     but: was &quot;connected&#10;+----------+----+&#10;|   product|size|&#10;+----------+----+&#10;|     pizza|  4&quot;|&#10;|O&apos;Hara pie| a\b|&#10;+----------+----+&#10;&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expected: a string ending with "+-------+----+\n|product|size|\n+-------+----+\n|  pizza|   4|\n+-------+----+\n"
     but: was "connected
+----------+----+
|   product|size|
+----------+----+
|     pizza|  4"|
|O'Hara pie| a\b|
+----------+----+
"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:6)
	at report.HamcrestTest.containsQuote(HamcrestTest.java:69)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="isText" classname="report.HamcrestTest" time="0.044">
    <failure message="&#10;Expected: is &quot;+-----+-----+\n| item|units|\n+-----+-----+\n|apple|    1|\n| pear|    5|\n+-----+-----+\n&quot;&#10;     but: was &quot;+-----+-----+\n| item|units|\n+-----+-----+\n|apple|   11|\n| pear|    5|\n+-----+-----+\n&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expected: is "+-----+-----+\n| item|units|\n+-----+-----+\n|apple|    1|\n| pear|    5|\n+-----+-----+\n"
     but: was "+-----+-----+\n| item|units|\n+-----+-----+\n|apple|   11|\n| pear|    5|\n+-----+-----+\n"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:6)
	at report.HamcrestTest.isText(HamcrestTest.java:26)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="contains" classname="report.HamcrestTest" time="0.051">
    <failure message="&#10;Expected: a string containing &quot;+----+-----+\n|name|aisle|\n+----+-----+\n| tea|    3|\n|rice|    2|\n+----+-----+\n&quot;&#10;     but: was &quot;connected&#10;+------------+-----+&#10;|        name|aisle|&#10;+------------+-----+&#10;|         tea|    3|&#10;|basmati rice|    2|&#10;+------------+-----+&#10;2 rows&#10;&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expected: a string containing "+----+-----+\n|name|aisle|\n+----+-----+\n| tea|    3|\n|rice|    2|\n+----+-----+\n"
     but: was "connected
+------------+-----+
|        name|aisle|
+------------+-----+
|         tea|    3|
|basmati rice|    2|
+------------+-----+
2 rows
"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:6)
	at report.HamcrestTest.contains(HamcrestTest.java:55)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="longTable" classname="report.HamcrestTest" time="0.041">
    <failure message="&#10;Expected: is &quot;+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   70|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n&quot;&#10;     but: was &quot;+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   75|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expected: is "+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   70|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n"
     but: was "+---+-----+\n|day|sales|\n+---+-----+\n|  1|   10|\n|  2|   20|\n|  3|   30|\n|  4|   40|\n|  5|   50|\n|  6|   60|\n|  7|   75|\n|  8|   80|\n|  9|   90|\n| 10|  100|\n| 11|  110|\n| 12|  120|\n| 13|  130|\n| 14|  140|\n+---+-----+\n"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:6)
	at report.HamcrestTest.longTable(HamcrestTest.java:96)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="quoteInCell" classname="report.HamcrestTest" time="0.001">
    <failure message="sizes&#10;Expected: &quot;+-------+----+\n|product|size|\n+-------+----+\n|  pizza|   2|\n+-------+----+\n&quot;&#10;     but: was &quot;+----------+----+\n|   product|size|\n+----------+----+\n|     pizza|  2\&quot;|\n|O&apos;Hara pie| a\\b|\n+----------+----+\n&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 
sizes
Expected: "+-------+----+\n|product|size|\n+-------+----+\n|  pizza|   2|\n+-------+----+\n"
     but: was "+----------+----+\n|   product|size|\n+----------+----+\n|     pizza|  2\"|\n|O'Hara pie| a\\b|\n+----------+----+\n"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at report.HamcrestTest.quoteInCell(HamcrestTest.java:40)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
</testsuite>