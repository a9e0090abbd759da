# Makes the doctests of the installed PySpark and Polars stale, then runs and accepts them.
# PACKAGES picks one of the two: make measure-doctests PACKAGES=polars

PACKAGES ?= polars pyspark

.PHONY: measure-doctests

measure-doctests: build .venv/requirements
	$(call activate,.venv) python tools/oracles/doctests/measure_doctests.py bin/showtable $(PACKAGES)
