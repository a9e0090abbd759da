# The library for Scala, Java and Kotlin.
#   make jar [JAR_PLATFORMS="linux-amd64 darwin-arm64"]

JAR := build/showtable-spark.jar
JAR_PLATFORMS ?= $(shell go env GOHOSTOS)-$(shell go env GOHOSTARCH)
MAVEN := MAVEN_OPTS="$(QUICK_JVM) $$MAVEN_OPTS" mvn --batch-mode --no-transfer-progress --quiet --file jvm/pom.xml

.PHONY: jar install-jvm test-jvm test-jvm-spark35 test-jvm-projects test-jvm-editor lint-jvm bench-jvm jvm-binaries maven

maven:
	@sh tools/need.sh mvn:maven

# Maven would keep the binaries of an earlier JAR_PLATFORMS.
jvm-binaries: maven
	rm -rf build/jvm jvm/target/classes/showtable/bin
	set -e; for platform in $(JAR_PLATFORMS); do \
		CGO_ENABLED=0 GOOS=$${platform%-*} GOARCH=$${platform#*-} \
			go build -trimpath -ldflags='-s -w' -o build/jvm/showtable/bin/$$platform/ ./cmd/showtable; \
	done

jar: jvm-binaries
	mkdir -p build/jvm/META-INF
	cp LICENSE build/jvm/META-INF/
	$(PYTHON) tools/dist.py licences build/jvm/META-INF/THIRD_PARTY_LICENSES.txt $(JAR_PLATFORMS)
	$(MAVEN) package -Dmaven.test.skip
	cp jvm/target/showtable-spark.jar $(JAR)

install-jvm: jar
	$(MAVEN) install:install-file -Dfile="$(abspath $(JAR))" -DpomFile=pom.xml

test-jvm: jvm-binaries
	$(MAVEN) test

# The classes that were compiled against Spark 4 are run, as they are for a user of the jar.
test-jvm-spark35: jvm-binaries
	$(MAVEN) test-compile
	$(MAVEN) surefire:test -Dspark.version=3.5.10 -Dscala.binary.version=2.12

lint-jvm: maven
	$(MAVEN) checkstyle:check

bench-jvm: jvm-binaries
	$(MAVEN) test -Dtest=Benchmark

# Maven, sbt and Gradle, with Scala 2.12, 2.13 and 3, Java and Kotlin. PROJECTS picks some: PROJECTS=sbt
test-jvm-projects: install-jvm .venv/requirements $(RUNNERS_JVM)/installed
	JAVA_TOOL_OPTIONS="$(QUICK_JVM)" PATH="$$PATH:$(RUNNERS_JVM)/bin" .venv/bin/pytest -v jvm/projects -k "$(PROJECTS)"

test-jvm-editor: install-jvm $(EDITOR_TEST_NEEDS)
	$(EDITOR_TEST_ENV) node --test --test-reporter=spec extension/test/jvm.slow.mjs
