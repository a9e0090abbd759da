# Real engines print seeded text from all of Unicode, and diagnostics/engines_test.go judges it.

QUICK_ENGINES := polars duckdb datafusion tabulate prettytable
ENGINE_INPUTS ?= 10000
print_tables = $(call activate,.venv) python tools/oracles/engines.py
judge_tables = $(AS_BUILT) go test ./diagnostics -count=1 -run=TestEngines -v -engines="$(CURDIR)/$(1)"

.PHONY: oracle-engines test-engines record-engines

test-oracles: oracle-engines

oracle-engines: .venv/requirements
	$(print_tables) build/oracle-engines $(ENGINE_INPUTS) spark $(QUICK_ENGINES)
	$(call judge_tables,build/oracle-engines)

test-engines: .venv/requirements
	$(print_tables) build/test-engines 1000 $(QUICK_ENGINES)
	$(call judge_tables,build/test-engines)

# What `go test` replays.
record-engines: .venv/requirements
	$(print_tables) diagnostics/testdata/engines 200 spark
	$(print_tables) diagnostics/testdata/engines 40 $(QUICK_ENGINES)
