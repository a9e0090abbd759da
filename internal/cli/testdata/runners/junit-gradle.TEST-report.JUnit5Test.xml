<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="report.JUnit5Test" tests="9" skipped="0" failures="8" errors="0" timestamp="2026-12-24T05:34:18.881Z" time="0.882">
  <properties/>
  <testcase name="oneCellOfMany()" classname="report.JUnit5Test" time="0.39">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+---+-----+&#10;|day|sales|&#10;+---+-----+&#10;|  1|   10|&#10;|  2|   20|&#10;|  3|   30|&#10;|  4|   40|&#10;|  5|   50|&#10;|  6|   60|&#10;|  7|   70|&#10;|  8|   80|&#10;|  9|   90|&#10;| 10|  100|&#10;| 11|  110|&#10;| 12|  120|&#10;| 13|  130|&#10;| 14|  140|&#10;+---+-----+&#10;&gt; but was: &lt;+---+-----+&#10;|day|sales|&#10;+---+-----+&#10;|  1|   10|&#10;|  2|   20|&#10;|  3|   30|&#10;|  4|   40|&#10;|  5|   50|&#10;|  6|   60|&#10;|  7|   75|&#10;|  8|   80|&#10;|  9|   90|&#10;| 10|  100|&#10;| 11|  110|&#10;| 12|  120|&#10;| 13|  130|&#10;| 14|  140|&#10;+---+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+---+-----+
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
&gt; but was: &lt;+---+-----+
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
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.oneCellOfMany(JUnit5Test.java:100)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="twinThatPasses()" classname="report.JUnit5Test" time="0.024"/>
  <testcase name="rowRemoved()" classname="report.JUnit5Test" time="0.03">
    <failure message="org.opentest4j.AssertionFailedError: shops by city ==&gt; expected: &lt;+----+-----+&#10;|city|shops|&#10;+----+-----+&#10;|Lima|    2|&#10;|Oslo|    4|&#10;|Pune|    7|&#10;+----+-----+&#10;&gt; but was: &lt;+----+-----+&#10;|city|shops|&#10;+----+-----+&#10;|Lima|    2|&#10;|Pune|    7|&#10;+----+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: shops by city ==&gt; expected: &lt;+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Oslo|    4|
|Pune|    7|
+----+-----+
&gt; but was: &lt;+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Pune|    7|
+----+-----+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1156)
	at report.JUnit5Test.rowRemoved(JUnit5Test.java:34)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="rowAdded()" classname="report.JUnit5Test" time="0.031">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+-----+-----+&#10;| item|units|&#10;+-----+-----+&#10;|apple|    3|&#10;| pear|    5|&#10;+-----+-----+&#10;&gt; but was: &lt;+-----+-----+&#10;| item|units|&#10;+-----+-----+&#10;|apple|    3|&#10;|  fig|    8|&#10;| pear|    5|&#10;+-----+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+-----+-----+
| item|units|
+-----+-----+
|apple|    3|
| pear|    5|
+-----+-----+
&gt; but was: &lt;+-----+-----+
| item|units|
+-----+-----+
|apple|    3|
|  fig|    8|
| pear|    5|
+-----+-----+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.rowAdded(JUnit5Test.java:21)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="swappedOrder()" classname="report.JUnit5Test" time="0.041">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+----+-----+&#10;|coin|count|&#10;+----+-----+&#10;|euro|    9|&#10;+----+-----+&#10;&gt; but was: &lt;+----+-----+&#10;|coin|count|&#10;+----+-----+&#10;|euro|    6|&#10;+----+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+----+-----+
|coin|count|
+----+-----+
|euro|    9|
+----+-----+
&gt; but was: &lt;+----+-----+
|coin|count|
+----+-----+
|euro|    6|
+----+-----+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.swappedOrder(JUnit5Test.java:139)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="quoteInCell()" classname="report.JUnit5Test" time="0.008">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+----------+-------+&#10;|   product|   size|&#10;+----------+-------+&#10;|     pizza|12 inch|&#10;|O'Hara pie|  small|&#10;+----------+-------+&#10;&gt; but was: &lt;+----------+----+&#10;|   product|size|&#10;+----------+----+&#10;|     pizza| 12&quot;|&#10;|O'Hara pie| a\b|&#10;+----------+----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+----------+-------+
|   product|   size|
+----------+-------+
|     pizza|12 inch|
|O'Hara pie|  small|
+----------+-------+
&gt; but was: &lt;+----------+----+
|   product|size|
+----------+----+
|     pizza| 12&quot;|
|O'Hara pie| a\b|
+----------+----+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.quoteInCell(JUnit5Test.java:60)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="bracketsInData()" classname="report.JUnit5Test" time="0.027">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+-----+------+&#10;|order| lines|&#10;+-----+------+&#10;|    a|[1, 2]|&#10;|    b|   [3]|&#10;+-----+------+&#10;&gt; but was: &lt;+-----+------+&#10;|order| lines|&#10;+-----+------+&#10;|    a|[1, 4]|&#10;|    b|   [3]|&#10;+-----+------+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+-----+------+
|order| lines|
+-----+------+
|    a|[1, 2]|
|    b|   [3]|
+-----+------+
&gt; but was: &lt;+-----+------+
|order| lines|
+-----+------+
|    a|[1, 4]|
|    b|   [3]|
+-----+------+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.bracketsInData(JUnit5Test.java:74)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="twinThatFails()" classname="report.JUnit5Test" time="0.053">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+---+----+&#10;|tax|rate|&#10;+---+----+&#10;|vat|  20|&#10;+---+----+&#10;&gt; but was: &lt;+---+----+&#10;|tax|rate|&#10;+---+----+&#10;|vat|  21|&#10;+---+----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+---+----+
|tax|rate|
+---+----+
|vat|  20|
+---+----+
&gt; but was: &lt;+---+----+
|tax|rate|
+---+----+
|vat|  21|
+---+----+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.twinThatFails(JUnit5Test.java:126)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <testcase name="columnWidened()" classname="report.JUnit5Test" time="0.088">
    <failure message="org.opentest4j.AssertionFailedError: expected: &lt;+----+-----+&#10;|name|aisle|&#10;+----+-----+&#10;| tea|    1|&#10;|rice|    2|&#10;+----+-----+&#10;&gt; but was: &lt;+------------+-----+&#10;|        name|aisle|&#10;+------------+-----+&#10;|         tea|    1|&#10;|basmati rice|    2|&#10;+------------+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError">org.opentest4j.AssertionFailedError: expected: &lt;+----+-----+
|name|aisle|
+----+-----+
| tea|    1|
|rice|    2|
+----+-----+
&gt; but was: &lt;+------------+-----+
|        name|aisle|
+------------+-----+
|         tea|    1|
|basmati rice|    2|
+------------+-----+
&gt;
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at report.JUnit5Test.columnWidened(JUnit5Test.java:46)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
</failure>
  </testcase>
  <system-out><![CDATA[]]></system-out>
  <system-err><![CDATA[]]></system-err>
</testsuite>
