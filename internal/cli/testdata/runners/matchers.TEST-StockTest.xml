<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report.xsd" version="3.0.2" name="StockTest" time="0.255" tests="5" errors="0" skipped="0" failures="5">
  
  <testcase name="junitControl" classname="StockTest" time="0.121">
    <failure message="expected: &lt;+-------+-----+&#10;| item  | qty |&#10;+-------+-----+&#10;| bolts | 5   |&#10;+-------+-----+&#10;&gt; but was: &lt;+-------+-----+&#10;| item  | qty |&#10;+-------+-----+&#10;| bolts | 7   |&#10;+-------+-----+&#10;&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 
expected: <+-------+-----+
| item  | qty |
+-------+-----+
| bolts | 5   |
+-------+-----+
> but was: <+-------+-----+
| item  | qty |
+-------+-----+
| bolts | 7   |
+-------+-----+
>
	at org.junit.jupiter.api.AssertionFailureBuilder.build(AssertionFailureBuilder.java:151)
	at org.junit.jupiter.api.AssertionFailureBuilder.buildAndThrow(AssertionFailureBuilder.java:132)
	at org.junit.jupiter.api.AssertEquals.failNotEqual(AssertEquals.java:197)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:182)
	at org.junit.jupiter.api.AssertEquals.assertEquals(AssertEquals.java:177)
	at org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:1145)
	at StockTest.junitControl(StockTest.java:56)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="hamcrestIs" classname="StockTest" time="0.019">
    <failure message="&#10;Expected: is &quot;+-------+-----+\n| item  | qty |\n+-------+-----+\n| bolts | 2   |\n+-------+-----+\n&quot;&#10;     but: was &quot;+-------+-----+\n| item  | qty |\n+-------+-----+\n| bolts | 7   |\n+-------+-----+\n&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expected: is "+-------+-----+\n| item  | qty |\n+-------+-----+\n| bolts | 2   |\n+-------+-----+\n"
     but: was "+-------+-----+\n| item  | qty |\n+-------+-----+\n| bolts | 7   |\n+-------+-----+\n"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:6)
	at StockTest.hamcrestIs(StockTest.java:26)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="assertjContains" classname="StockTest" time="0.023">
    <failure message="&#10;Expecting actual:&#10;  &quot;connected&#10;+-------+-----+&#10;| item  | qty |&#10;+-------+-----+&#10;| bolts | 7   |&#10;+-------+-----+&#10;&quot;&#10;to contain:&#10;  &quot;+-------+-----+&#10;| item  | qty |&#10;+-------+-----+&#10;| bolts | 4   |&#10;+-------+-----+&#10;&quot; " type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expecting actual:
  "connected
+-------+-----+
| item  | qty |
+-------+-----+
| bolts | 7   |
+-------+-----+
"
to contain:
  "+-------+-----+
| item  | qty |
+-------+-----+
| bolts | 4   |
+-------+-----+
" 
	at StockTest.assertjContains(StockTest.java:46)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="assertjEqual" classname="StockTest" time="0.013">
    <failure message="&#10;expected: &#10;  &quot;+-------+-----+&#10;  | item  | qty |&#10;  +-------+-----+&#10;  | bolts | 3   |&#10;  +-------+-----+&#10;  &quot;&#10; but was: &#10;  &quot;+-------+-----+&#10;  | item  | qty |&#10;  +-------+-----+&#10;  | bolts | 7   |&#10;  +-------+-----+&#10;  &quot;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: 

expected: 
  "+-------+-----+
  | item  | qty |
  +-------+-----+
  | bolts | 3   |
  +-------+-----+
  "
 but was: 
  "+-------+-----+
  | item  | qty |
  +-------+-----+
  | bolts | 7   |
  +-------+-----+
  "
	at StockTest.assertjEqual(StockTest.java:36)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
  <testcase name="hamcrestContains" classname="StockTest" time="0.003">
    <failure message="&#10;Expected: a string containing &quot;+-------+-----+\n| item  | qty |\n+-------+-----+\n| bolts | 1   |\n+-------+-----+\n&quot;&#10;     but: was &quot;connected&#10;+-------+-----+&#10;| item  | qty |&#10;+-------+-----+&#10;| bolts | 7   |&#10;+-------+-----+&#10;1 row&#10;&quot;" type="java.lang.AssertionError"><![CDATA[java.lang.AssertionError: 

Expected: a string containing "+-------+-----+\n| item  | qty |\n+-------+-----+\n| bolts | 1   |\n+-------+-----+\n"
     but: was "connected
+-------+-----+
| item  | qty |
+-------+-----+
| bolts | 7   |
+-------+-----+
1 row
"
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:20)
	at org.hamcrest.MatcherAssert.assertThat(MatcherAssert.java:6)
	at StockTest.hamcrestContains(StockTest.java:16)
	at java.base/java.lang.reflect.Method.invoke(Method.java:569)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
]]></failure>
  </testcase>
</testsuite>