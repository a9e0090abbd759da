# Fail, run, accept and pass with each real test runner, on scratch copies of
# the projects here. Plain `go test` replays the logs that these runs recorded.
# RUNNERS is a pattern of case names: make test-runners RUNNERS=junit

RUNNERS_BUILD := $(CURDIR)/build/runners
RUNNERS_VENV := $(RUNNERS_BUILD)/venv
RUNNERS_JVM := $(RUNNERS_BUILD)/jvm
RUNNERS_TEST = PATH="$(RUNNERS_VENV)/bin:$$PATH:$(RUNNERS_JVM)/bin" CARGO_TARGET_DIR="$(RUNNERS_BUILD)/cargo" \
	go test ./internal/cli -count=1 -timeout=60m -v -run='^TestRealRunners$$/$(RUNNERS)' -runners.all

.PHONY: test-runners record-runners bench-logs

test-runners: $(RUNNERS_VENV)/installed $(RUNNERS_JVM)/installed
	$(RUNNERS_TEST)

record-runners: $(RUNNERS_VENV)/installed $(RUNNERS_JVM)/installed
	$(RUNNERS_TEST) -runners.record

bench-logs:
	go test ./internal/testlog -run='^$$' -bench=Read

$(RUNNERS_VENV)/installed: examples/runners/requirements.txt
	python3 -m venv "$(RUNNERS_VENV)"
	"$(RUNNERS_VENV)/bin/python" -m pip install --quiet --requirement $<
	touch $@

# Gradle and sbt come from conda-forge, unless the machine has both. They run on its JDK.
$(RUNNERS_JVM)/installed:
	command -v gradle && command -v sbt || \
		sh tools/conda.sh "$(@D)" --no-deps gradle=9.3.1 sbt=1.12.6
	mkdir -p "$(@D)"
	touch "$@"
