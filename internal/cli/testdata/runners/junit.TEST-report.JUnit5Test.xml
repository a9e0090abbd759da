<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report.xsd" version="3.0.2" name="report.JUnit5Test" time="0.575" tests="9" errors="0" skipped="0" failures="8">
  
  <testcase name="oneCellOfMany" classname="report.JUnit5Test" time="0.201">
    <failure message="expected: &lt;+---+-----+&#10;|day|sales|&#10;+---+-----+&#10;|  1|   10|&#10;|  2|   20|&#10;|  3|   30|&#10;|  4|   40|&#10;|  5|   50|&#10;|  6|   60|&#10;|  7|   70|&#10;|  8|   80|&#10;|  9|   90|&#10;| 10|  100|&#10;| 11|  110|&#10;| 12|  120|&#10;| 13|  130|&#10;| 14|  140|&#10;+---+-----+&#10;&gt; but was: &lt;+---+-----+&#10;|day|sales|&#10;+---+-----+&#10;|  1|   10|&#10;|  2|   20|&#10;|  3|   30|&#10;|  4|   40|&#10;|  5|   50|&#10;|  6|   60|&#10;|  7|   75|&#10;|  8|   80|&#10;|  9|   90|&#10;| 10|  100|&#10;| 11|  110|&#10;| 12|  120|&#10;| 13|  130|&#10;| 14|  140|&#10;+---+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+---+-----+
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
> but was: <+---+-----+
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
>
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
]]></failure>
  </testcase>
  <testcase name="twinThatPasses" classname="report.JUnit5Test" time="0.035"/>
  <testcase name="rowRemoved" classname="report.JUnit5Test" time="0.023">
    <failure message="shops by city ==&gt; expected: &lt;+----+-----+&#10;|city|shops|&#10;+----+-----+&#10;|Lima|    2|&#10;|Oslo|    4|&#10;|Pune|    7|&#10;+----+-----+&#10;&gt; but was: &lt;+----+-----+&#10;|city|shops|&#10;+----+-----+&#10;|Lima|    2|&#10;|Pune|    7|&#10;+----+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
shops by city ==> expected: <+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Oslo|    4|
|Pune|    7|
+----+-----+
> but was: <+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Pune|    7|
+----+-----+
>
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1156)
	at report.JUnit5Test.rowRemoved(JUnit5Test.java:34)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="rowAdded" classname="report.JUnit5Test" time="0.006">
    <failure message="expected: &lt;+-----+-----+&#10;| item|units|&#10;+-----+-----+&#10;|apple|    3|&#10;| pear|    5|&#10;+-----+-----+&#10;&gt; but was: &lt;+-----+-----+&#10;| item|units|&#10;+-----+-----+&#10;|apple|    3|&#10;|  fig|    8|&#10;| pear|    5|&#10;+-----+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+-----+-----+
| item|units|
+-----+-----+
|apple|    3|
| pear|    5|
+-----+-----+
> but was: <+-----+-----+
| item|units|
+-----+-----+
|apple|    3|
|  fig|    8|
| pear|    5|
+-----+-----+
>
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
]]></failure>
  </testcase>
  <testcase name="swappedOrder" classname="report.JUnit5Test" time="0.021">
    <failure message="expected: &lt;+----+-----+&#10;|coin|count|&#10;+----+-----+&#10;|euro|    9|&#10;+----+-----+&#10;&gt; but was: &lt;+----+-----+&#10;|coin|count|&#10;+----+-----+&#10;|euro|    6|&#10;+----+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+----+-----+
|coin|count|
+----+-----+
|euro|    9|
+----+-----+
> but was: <+----+-----+
|coin|count|
+----+-----+
|euro|    6|
+----+-----+
>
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
]]></failure>
  </testcase>
  <testcase name="quoteInCell" classname="report.JUnit5Test" time="0.006">
    <failure message="expected: &lt;+----------+-------+&#10;|   product|   size|&#10;+----------+-------+&#10;|     pizza|12 inch|&#10;|O&apos;Hara pie|  small|&#10;+----------+-------+&#10;&gt; but was: &lt;+----------+----+&#10;|   product|size|&#10;+----------+----+&#10;|     pizza| 12&quot;|&#10;|O&apos;Hara pie| a\b|&#10;+----------+----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+----------+-------+
|   product|   size|
+----------+-------+
|     pizza|12 inch|
|O'Hara pie|  small|
+----------+-------+
> but was: <+----------+----+
|   product|size|
+----------+----+
|     pizza| 12"|
|O'Hara pie| a\b|
+----------+----+
>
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
]]></failure>
  </testcase>
  <testcase name="bracketsInData" classname="report.JUnit5Test" time="0.019">
    <failure message="expected: &lt;+-----+------+&#10;|order| lines|&#10;+-----+------+&#10;|    a|[1, 2]|&#10;|    b|   [3]|&#10;+-----+------+&#10;&gt; but was: &lt;+-----+------+&#10;|order| lines|&#10;+-----+------+&#10;|    a|[1, 4]|&#10;|    b|   [3]|&#10;+-----+------+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+-----+------+
|order| lines|
+-----+------+
|    a|[1, 2]|
|    b|   [3]|
+-----+------+
> but was: <+-----+------+
|order| lines|
+-----+------+
|    a|[1, 4]|
|    b|   [3]|
+-----+------+
>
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
]]></failure>
  </testcase>
  <testcase name="twinThatFails" classname="report.JUnit5Test" time="0.013">
    <failure message="expected: &lt;+---+----+&#10;|tax|rate|&#10;+---+----+&#10;|vat|  20|&#10;+---+----+&#10;&gt; but was: &lt;+---+----+&#10;|tax|rate|&#10;+---+----+&#10;|vat|  21|&#10;+---+----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+---+----+
|tax|rate|
+---+----+
|vat|  20|
+---+----+
> but was: <+---+----+
|tax|rate|
+---+----+
|vat|  21|
+---+----+
>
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
]]></failure>
  </testcase>
  <testcase name="columnWidened" classname="report.JUnit5Test" time="0.022">
    <failure message="expected: &lt;+----+-----+&#10;|name|aisle|&#10;+----+-----+&#10;| tea|    1|&#10;|rice|    2|&#10;+----+-----+&#10;&gt; but was: &lt;+------------+-----+&#10;|        name|aisle|&#10;+------------+-----+&#10;|         tea|    1|&#10;|basmati rice|    2|&#10;+------------+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+----+-----+
|name|aisle|
+----+-----+
| tea|    1|
|rice|    2|
+----+-----+
> but was: <+------------+-----+
|        name|aisle|
+------------+-----+
|         tea|    1|
|basmati rice|    2|
+------------+-----+
>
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
]]></failure>
  </testcase>
</testsuite>