scalaVersion := "2.13.18"
Compile / scalaSource := baseDirectory.value / ".." / "scalatest" / "src" / "main" / "scala"
libraryDependencies += "org.scalameta" %% "munit" % "1.2.1" % Test
