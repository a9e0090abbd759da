# Real compilers print each kind of literal after accept has written into it.
# COMPILERS is a pattern of their names: make oracle-compilers COMPILERS=scala

COMPILERS_BUILD := $(CURDIR)/build/compilers
COMPILERS_JARS := $(foreach name,scala-2.12 scala-2.13 scala-3 kotlin,$(COMPILERS_BUILD)/$(name)/installed)
COMPILERS_TEST = go test ./internal/capture -count=1 -timeout=60m -v -run='^TestRealCompilers$$/$(COMPILERS)' \
	-compilers.jars="$(COMPILERS_BUILD)"

.PHONY: oracle-compilers record-compilers

test-oracles: oracle-compilers

oracle-compilers: $(COMPILERS_JARS)
	$(COMPILERS_TEST)

record-compilers: $(COMPILERS_JARS)
	$(COMPILERS_TEST) -compilers.record

$(COMPILERS_BUILD)/%/installed: tools/oracles/compilers/pom.xml
	rm -rf "$(@D)"
	mvn --batch-mode --quiet --file $< --activate-profiles $* \
		org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DoutputDirectory="$(@D)"
	touch "$@"
