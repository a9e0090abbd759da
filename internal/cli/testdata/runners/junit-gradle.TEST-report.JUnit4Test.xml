<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="report.JUnit4Test" tests="9" skipped="0" failures="8" errors="0" timestamp="2026-12-24T05:34:20.138Z" time="0.496">
  <properties/>
  <testcase name="oneCellOfMany" classname="report.JUnit4Test" time="0.104">
    <failure message="org.junit.ComparisonFailure: expected:&lt;...  6|   60|&#10;|  7|   7[0]|&#10;|  8|   80|&#10;|  9| ...&gt; but was:&lt;...  6|   60|&#10;|  7|   7[5]|&#10;|  8|   80|&#10;|  9| ...&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;...  6|   60|
|  7|   7[0]|
|  8|   80|
|  9| ...&gt; but was:&lt;...  6|   60|
|  7|   7[5]|
|  8|   80|
|  9| ...&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.oneCellOfMany(JUnit4Test.java:96)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="twinThatPasses" classname="report.JUnit4Test" time="0.001"/>
  <testcase name="rowRemoved" classname="report.JUnit4Test" time="0.001">
    <failure message="org.junit.ComparisonFailure: shops by city expected:&lt;...----+&#10;|Lima|    2|&#10;|[Oslo|    4|&#10;|]Pune|    7|&#10;+----+--...&gt; but was:&lt;...----+&#10;|Lima|    2|&#10;|[]Pune|    7|&#10;+----+--...&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: shops by city expected:&lt;...----+
|Lima|    2|
|[Oslo|    4|
|]Pune|    7|
+----+--...&gt; but was:&lt;...----+
|Lima|    2|
|[]Pune|    7|
+----+--...&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at report.JUnit4Test.rowRemoved(JUnit4Test.java:34)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="rowAdded" classname="report.JUnit4Test" time="0.001">
    <failure message="org.junit.ComparisonFailure: expected:&lt;...--+&#10;|apple|    3|&#10;| []pear|    5|&#10;+-----+-...&gt; but was:&lt;...--+&#10;|apple|    3|&#10;| [ fig|    8|&#10;| ]pear|    5|&#10;+-----+-...&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;...--+
|apple|    3|
| []pear|    5|
+-----+-...&gt; but was:&lt;...--+
|apple|    3|
| [ fig|    8|
| ]pear|    5|
+-----+-...&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.rowAdded(JUnit4Test.java:19)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="swappedOrder" classname="report.JUnit4Test" time="0.002">
    <failure message="org.junit.ComparisonFailure: expected:&lt;...--+-----+&#10;|euro|    [9]|&#10;+----+-----+&#10;&gt; but was:&lt;...--+-----+&#10;|euro|    [6]|&#10;+----+-----+&#10;&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;...--+-----+
|euro|    [9]|
+----+-----+
&gt; but was:&lt;...--+-----+
|euro|    [6]|
+----+-----+
&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.swappedOrder(JUnit4Test.java:129)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="quoteInCell" classname="report.JUnit4Test" time="0.15">
    <failure message="org.junit.ComparisonFailure: expected:&lt;+----------+----[---+&#10;|   product|   size|&#10;+----------+-------+&#10;|     pizza|12 inch|&#10;|O'Hara pie|  small|&#10;+----------+---]----+&#10;&gt; but was:&lt;+----------+----[+&#10;|   product|size|&#10;+----------+----+&#10;|     pizza| 12&quot;|&#10;|O'Hara pie| a\b|&#10;+----------+]----+&#10;&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;+----------+----[---+
|   product|   size|
+----------+-------+
|     pizza|12 inch|
|O'Hara pie|  small|
+----------+---]----+
&gt; but was:&lt;+----------+----[+
|   product|size|
+----------+----+
|     pizza| 12&quot;|
|O'Hara pie| a\b|
+----------+]----+
&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.quoteInCell(JUnit4Test.java:60)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="bracketsInData" classname="report.JUnit4Test" time="0.058">
    <failure message="org.junit.ComparisonFailure: expected:&lt;...+------+&#10;|    a|[1, [2]]|&#10;|    b|   [3]|&#10;+-...&gt; but was:&lt;...+------+&#10;|    a|[1, [4]]|&#10;|    b|   [3]|&#10;+-...&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;...+------+
|    a|[1, [2]]|
|    b|   [3]|
+-...&gt; but was:&lt;...+------+
|    a|[1, [4]]|
|    b|   [3]|
+-...&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.bracketsInData(JUnit4Test.java:72)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="twinThatFails" classname="report.JUnit4Test" time="0.001">
    <failure message="org.junit.ComparisonFailure: expected:&lt;...&#10;+---+----+&#10;|vat|  2[0]|&#10;+---+----+&#10;&gt; but was:&lt;...&#10;+---+----+&#10;|vat|  2[1]|&#10;+---+----+&#10;&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;...
+---+----+
|vat|  2[0]|
+---+----+
&gt; but was:&lt;...
+---+----+
|vat|  2[1]|
+---+----+
&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.twinThatFails(JUnit4Test.java:118)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <testcase name="columnWidened" classname="report.JUnit4Test" time="0.036">
    <failure message="org.junit.ComparisonFailure: expected:&lt;+----[+-----+&#10;|name|aisle|&#10;+----+-----+&#10;| tea|    1|&#10;|rice|    2|&#10;+]----+-----+&#10;&gt; but was:&lt;+----[--------+-----+&#10;|        name|aisle|&#10;+------------+-----+&#10;|         tea|    1|&#10;|basmati rice|    2|&#10;+--------]----+-----+&#10;&gt;" type="org.junit.ComparisonFailure">org.junit.ComparisonFailure: expected:&lt;+----[+-----+
|name|aisle|
+----+-----+
| tea|    1|
|rice|    2|
+]----+-----+
&gt; but was:&lt;+----[--------+-----+
|        name|aisle|
+------------+-----+
|         tea|    1|
|basmati rice|    2|
+--------]----+-----+
&gt;
	at org.junit.Assert.assertEquals(Assert.java:117)
	at org.junit.Assert.assertEquals(Assert.java:146)
	at report.JUnit4Test.columnWidened(JUnit4Test.java:48)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
</failure>
  </testcase>
  <system-out><![CDATA[]]></system-out>
  <system-err><![CDATA[]]></system-err>
</testsuite>
