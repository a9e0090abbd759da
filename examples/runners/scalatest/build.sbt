scalaVersion := "2.13.18"
libraryDependencies ++= Seq("funsuite", "shouldmatchers").map(part => "org.scalatest" %% s"scalatest-$part" % "3.2.19" % Test)
