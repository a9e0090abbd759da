<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report.xsd" version="3.0.2" name="report.AssertJTest" time="1.19" tests="6" errors="0" skipped="0" failures="6">
  
  <testcase name="isEqualTo" classname="report.AssertJTest" time="0.57">
    <failure message="&#10;expected: &#10;  &quot;+----+-----+&#10;  |city|shops|&#10;  +----+-----+&#10;  |Lima|    6|&#10;  |Pune|    7|&#10;  +----+-----+&#10;  &quot;&#10; but was: &#10;  &quot;+----+-----+&#10;  |city|shops|&#10;  +----+-----+&#10;  |Lima|    6|&#10;  |Oslo|    4|&#10;  |Pune|    7|&#10;  +----+-----+&#10;  &quot;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 

expected: 
  "+----+-----+
  |city|shops|
  +----+-----+
  |Lima|    6|
  |Pune|    7|
  +----+-----+
  "
 but was: 
  "+----+-----+
  |city|shops|
  +----+-----+
  |Lima|    6|
  |Oslo|    4|
  |Pune|    7|
  +----+-----+
  "
	at report.AssertJTest.isEqualTo(AssertJTest.java:22)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="ignoringSpaces" classname="report.AssertJTest" time="0.054">
    <failure message="&#10;Expecting actual:&#10;  &quot;+------------+-----+&#10;|        name|aisle|&#10;+------------+-----+&#10;|         tea|    9|&#10;|basmati rice|    2|&#10;+------------+-----+&#10;&quot;&#10;to be equal to:&#10;  &quot;+----+-----+&#10;|name|aisle|&#10;+----+-----+&#10;| tea|    9|&#10;|rice|    2|&#10;+----+-----+&#10;&quot;&#10;when ignoring whitespace differences" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 

Expecting actual:
  "+------------+-----+
|        name|aisle|
+------------+-----+
|         tea|    9|
|basmati rice|    2|
+------------+-----+
"
to be equal to:
  "+----+-----+
|name|aisle|
+----+-----+
| tea|    9|
|rice|    2|
+----+-----+
"
when ignoring whitespace differences
	at report.AssertJTest.ignoringSpaces(AssertJTest.java:67)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="contains" classname="report.AssertJTest" time="0.048">
    <failure message="&#10;Expecting actual:&#10;  &quot;connected&#10;+----+-----+&#10;|city|shops|&#10;+----+-----+&#10;|Lima|    8|&#10;|Pune|    7|&#10;+----+-----+&#10;&quot;&#10;to contain:&#10;  &quot;+----+-----+&#10;|city|shops|&#10;+----+-----+&#10;|Lima|    8|&#10;|Oslo|    4|&#10;|Pune|    7|&#10;+----+-----+&#10;&quot; " type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expecting actual:
  "connected
+----+-----+
|city|shops|
+----+-----+
|Lima|    8|
|Pune|    7|
+----+-----+
"
to contain:
  "+----+-----+
|city|shops|
+----+-----+
|Lima|    8|
|Oslo|    4|
|Pune|    7|
+----+-----+
" 
	at report.AssertJTest.contains(AssertJTest.java:52)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="lines" classname="report.AssertJTest" time="0.049">
    <failure message="&#10;expected: &#10;  [&quot;+-----+-----+&quot;,&#10;      &quot;| item|units|&quot;,&#10;      &quot;+-----+-----+&quot;,&#10;      &quot;|apple|   10|&quot;,&#10;      &quot;| pear|    5|&quot;,&#10;      &quot;+-----+-----+&quot;]&#10; but was: &#10;  [&quot;+-----+-----+&quot;,&#10;      &quot;| item|units|&quot;,&#10;      &quot;+-----+-----+&quot;,&#10;      &quot;|apple|   20|&quot;,&#10;      &quot;| pear|    5|&quot;,&#10;      &quot;+-----+-----+&quot;]" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 

expected: 
  ["+-----+-----+",
      "| item|units|",
      "+-----+-----+",
      "|apple|   10|",
      "| pear|    5|",
      "+-----+-----+"]
 but was: 
  ["+-----+-----+",
      "| item|units|",
      "+-----+-----+",
      "|apple|   20|",
      "| pear|    5|",
      "+-----+-----+"]
	at report.AssertJTest.lines(AssertJTest.java:82)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="longTable" classname="report.AssertJTest" time="0.074">
    <failure message="&#10;expected: &#10;  &quot;+---+-----+&#10;  |day|sales|&#10;  +---+-----+&#10;  |  1|   10|&#10;  |  2|   20|&#10;  |  3|   30|&#10;  |  4|   40|&#10;  |  5|   50|&#10;  |  6|   60|&#10;  |  7|   70|&#10;  |  8|   80|&#10;  |  9|   90|&#10;  | 10|  100|&#10;  | 11|  110|&#10;  | 12|  120|&#10;  | 13|  130|&#10;  | 14|  140|&#10;  +---+-----+&#10;  &quot;&#10; but was: &#10;  &quot;+---+-----+&#10;  |day|sales|&#10;  +---+-----+&#10;  |  1|   10|&#10;  |  2|   20|&#10;  |  3|   30|&#10;  |  4|   40|&#10;  |  5|   50|&#10;  |  6|   60|&#10;  |  7|   75|&#10;  |  8|   80|&#10;  |  9|   90|&#10;  | 10|  100|&#10;  | 11|  110|&#10;  | 12|  120|&#10;  | 13|  130|&#10;  | 14|  140|&#10;  +---+-----+&#10;  &quot;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 

expected: 
  "+---+-----+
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
  "
 but was: 
  "+---+-----+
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
  "
	at report.AssertJTest.longTable(AssertJTest.java:109)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="quoteInCell" classname="report.AssertJTest" time="0.042">
    <failure message="[sizes] &#10;expected: &#10;  &quot;+-------+----+&#10;  |product|size|&#10;  +-------+----+&#10;  |  pizza|   7|&#10;  +-------+----+&#10;  &quot;&#10; but was: &#10;  &quot;+----------+----+&#10;  |   product|size|&#10;  +----------+----+&#10;  |     pizza|  7&quot;|&#10;  |O&apos;Hara pie| a\b|&#10;  +----------+----+&#10;  &quot;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
[sizes] 
expected: 
  "+-------+----+
  |product|size|
  +-------+----+
  |  pizza|   7|
  +-------+----+
  "
 but was: 
  "+----------+----+
  |   product|size|
  +----------+----+
  |     pizza|  7"|
  |O'Hara pie| a\b|
  +----------+----+
  "
	at report.AssertJTest.quoteInCell(AssertJTest.java:36)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
</testsuite>