<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report.xsd" version="3.0.2" name="report.TruthTest" time="0.77" tests="3" errors="0" skipped="0" failures="3">
  
  <testcase name="isEqualTo" classname="report.TruthTest" time="0.633">
    <failure message="value of:&#10;    show(...)&#10;expected:&#10;    +----+-----+&#10;    |name|aisle|&#10;    +----+-----+&#10;    | tea|   12|&#10;    |rice|    2|&#10;    +----+-----+&#10;    &#10;but was:&#10;    +------------+-----+&#10;    |        name|aisle|&#10;    +------------+-----+&#10;    |         tea|   12|&#10;    |basmati rice|    2|&#10;    +------------+-----+&#10;    " type="value of"><![CDATA[value of:
    show(...)
expected:
    +----+-----+
    |name|aisle|
    +----+-----+
    | tea|   12|
    |rice|    2|
    +----+-----+
    
but was:
    +------------+-----+
    |        name|aisle|
    +------------+-----+
    |         tea|   12|
    |basmati rice|    2|
    +------------+-----+
    
	at report.TruthTest.isEqualTo(TruthTest.java:22)
	at [[Reflective call: 4 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at [[Testing framework: 28 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at [[Testing framework: 9 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at [[Testing framework: 26 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at org.apache.maven.surefire.junitplatform.LauncherAdapter.executeWithoutCancellationToken(LauncherAdapter.java:60)
	at org.apache.maven.surefire.junitplatform.LauncherAdapter.execute(LauncherAdapter.java:52)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.execute(JUnitPlatformProvider.java:203)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.invokeAllTests(JUnitPlatformProvider.java:168)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.invoke(JUnitPlatformProvider.java:136)
	at org.apache.maven.surefire.booter.ForkedBooter.runSuitesInProcess(ForkedBooter.java:385)
	at org.apache.maven.surefire.booter.ForkedBooter.execute(ForkedBooter.java:162)
	at org.apache.maven.surefire.booter.ForkedBooter.run(ForkedBooter.java:507)
	at org.apache.maven.surefire.booter.ForkedBooter.main(ForkedBooter.java:495)
]]></failure>
  </testcase>
  <testcase name="contains" classname="report.TruthTest" time="0.058">
    <failure message="expected to contain:&#10;    +-----+-----+&#10;    | item|units|&#10;    +-----+-----+&#10;    |apple|   13|&#10;    | pear|    5|&#10;    +-----+-----+&#10;    &#10;but was:&#10;    connected&#10;    +-----+-----+&#10;    | item|units|&#10;    +-----+-----+&#10;    |apple|   23|&#10;    | pear|    5|&#10;    +-----+-----+&#10;    " type="expected to contain"><![CDATA[expected to contain:
    +-----+-----+
    | item|units|
    +-----+-----+
    |apple|   13|
    | pear|    5|
    +-----+-----+
    
but was:
    connected
    +-----+-----+
    | item|units|
    +-----+-----+
    |apple|   23|
    | pear|    5|
    +-----+-----+
    
	at report.TruthTest.contains(TruthTest.java:37)
	at [[Reflective call: 4 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at [[Testing framework: 28 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at [[Testing framework: 9 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at [[Testing framework: 26 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at org.apache.maven.surefire.junitplatform.LauncherAdapter.executeWithoutCancellationToken(LauncherAdapter.java:60)
	at org.apache.maven.surefire.junitplatform.LauncherAdapter.execute(LauncherAdapter.java:52)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.execute(JUnitPlatformProvider.java:203)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.invokeAllTests(JUnitPlatformProvider.java:168)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.invoke(JUnitPlatformProvider.java:136)
	at org.apache.maven.surefire.booter.ForkedBooter.runSuitesInProcess(ForkedBooter.java:385)
	at org.apache.maven.surefire.booter.ForkedBooter.execute(ForkedBooter.java:162)
	at org.apache.maven.surefire.booter.ForkedBooter.run(ForkedBooter.java:507)
	at org.apache.maven.surefire.booter.ForkedBooter.main(ForkedBooter.java:495)
]]></failure>
  </testcase>
  <testcase name="longTable" classname="report.TruthTest" time="0.023">
    <failure message="value of:&#10;    dailySales()&#10;diff (-expected +actual):&#10;    @@ -7,7 +7,7 @@&#10;     |  4|   40|&#10;     |  5|   50|&#10;     |  6|   60|&#10;    -|  7|   70|&#10;    +|  7|   75|&#10;     |  8|   80|&#10;     |  9|   90|&#10;     | 10|  100|" type="value of"><![CDATA[value of:
    dailySales()
diff (-expected +actual):
    @@ -7,7 +7,7 @@
     |  4|   40|
     |  5|   50|
     |  6|   60|
    -|  7|   70|
    +|  7|   75|
     |  8|   80|
     |  9|   90|
     | 10|  100|
	at report.TruthTest.longTable(TruthTest.java:64)
	at [[Reflective call: 4 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at [[Testing framework: 28 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at [[Testing framework: 9 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at java.base/java.util.ArrayList.forEach(ArrayList.java:1511)
	at [[Testing framework: 26 frames collapsed (https://goo.gl/aH3UyP)]].(:0)
	at org.apache.maven.surefire.junitplatform.LauncherAdapter.executeWithoutCancellationToken(LauncherAdapter.java:60)
	at org.apache.maven.surefire.junitplatform.LauncherAdapter.execute(LauncherAdapter.java:52)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.execute(JUnitPlatformProvider.java:203)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.invokeAllTests(JUnitPlatformProvider.java:168)
	at org.apache.maven.surefire.junitplatform.JUnitPlatformProvider.invoke(JUnitPlatformProvider.java:136)
	at org.apache.maven.surefire.booter.ForkedBooter.runSuitesInProcess(ForkedBooter.java:385)
	at org.apache.maven.surefire.booter.ForkedBooter.execute(ForkedBooter.java:162)
	at org.apache.maven.surefire.booter.ForkedBooter.run(ForkedBooter.java:507)
	at org.apache.maven.surefire.booter.ForkedBooter.main(ForkedBooter.java:495)
]]></failure>
  </testcase>
</testsuite>