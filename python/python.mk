# The Python package. `make venv` gives .venv with the package, its binary and
# every engine installed; other targets may depend on it.

PYTHON ?= python3
PACKAGE_SOURCES := pyproject.toml go.mod python/hatch_build.py $(wildcard python/showtable/*.py) \
	$(shell find cmd diagnostics internal server showtable -name '*.go' ! -name '*_test.go')
PYTHON_EXAMPLES := weekly_sales spark_orders pandas_orders polars_orders
# Spark's workers must run the same Python, and Spark must listen only on loopback.
activate = PATH="$(CURDIR)/$(1)/bin:$$PATH" PYSPARK_PYTHON="$(CURDIR)/$(1)/bin/python" SPARK_LOCAL_IP=127.0.0.1

.PHONY: venv test-python test-spark35 lint-python bench-python demo lock-python

venv: .venv/package

test-python: .venv/package
	$(call activate,.venv) pytest -q
	JAVA_TOOL_OPTIONS="$(QUICK_JVM)" $(call activate,.venv) pytest -q $(addprefix examples/,$(PYTHON_EXAMPLES))

# Spark 3.5 does not ship its Connect server, and pytest 7 ends a test at its first failed subtest.
test-spark35: .venv-spark35/package
	$(call activate,.venv-spark35) pytest -q --ignore=python/tests/test_connect.py \
		--deselect=python/tests/test_subtests.py::test_under_pytest

lint-python: .venv/requirements
	.venv/bin/ruff check .
	.venv/bin/ruff format --check python tools jvm
	.venv/bin/mypy

bench-python: .venv/package
	$(call activate,.venv) python python/benchmark.py
	$(call activate,.venv) python python/benchmark_idle.py

demo: .venv/package
	$(call activate,.venv) sh examples/demo.sh

lock-python:
	cd python/requirements && for name in tests spark35; do \
		uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate $$name.in -o $$name.txt; \
	done

.venv/requirements: python/requirements/tests.txt
.venv-spark35/requirements: python/requirements/spark35.txt
.venv/requirements .venv-spark35/requirements:
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/python -m pip install --quiet --no-deps --requirement $^
	touch $@

.venv/package .venv-spark35/package: %/package: %/requirements $(PACKAGE_SOURCES)
	$(@D)/bin/python -m pip install --quiet --no-deps --no-build-isolation --force-reinstall .
	touch $@
