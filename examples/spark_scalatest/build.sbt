scalaVersion := "2.13.18"

libraryDependencies ++= Seq(
  ("org.apache.spark" %% "spark-sql" % "4.3.0").cross(CrossVersion.for3Use2_13),
  ("org.scalatest" %% "scalatest-funsuite" % "3.2.19" % Test).exclude("org.scala-lang.modules", "scala-xml_3")
)
Test / unmanagedJars += Path.userHome / ".m2/repository/showtable/showtable-spark/0.1.0/showtable-spark-0.1.0.jar"

// Spark needs this on Java 17.
Test / fork := true
Test / javaOptions += "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"
