# Benchmarks, fuzzing and release builds. None of them is part of `make test`.

PLATFORMS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' pyproject.toml)
LICENCES := build/THIRD_PARTY_LICENSES.txt
PRETTIER := tools/bench/node_modules/.bin/prettier
FUZZTIME ?= 2m

.PHONY: bench bench-cli bench-compare bench-captures fuzz dist

# make bench TREE=path/to/sources
bench: bench-cli bench-compare bench-captures bench-server bench-python bench-jvm

bench-cli: build .venv/requirements $(PRETTIER)
	@sh tools/need.sh rg:ripgrep time:time
	$(call activate,.venv) python tools/bench/bench.py bin/showtable $(PRETTIER) $(if $(TREE),"$(TREE)")

bench-captures: build .venv/requirements
	$(call activate,.venv) python tools/bench/captures.py bin/showtable $(LAYOUTS)

bench-compare:
	go test ./internal/compare -run='^$$' -bench=. -benchmem

$(PRETTIER): tools/bench/package-lock.json
	cd tools/bench && npm ci --ignore-scripts --no-audit --no-fund
	touch $@

fuzz:
	@set -e; for package in $$(go list $(GO_PACKAGES)); do \
		for target in $$(go test -list='^Fuzz' $$package | grep '^Fuzz'); do \
			echo "$$package $$target"; \
			go test $$package -run='^$$' -fuzz="^$$target\$$" -fuzztime=$(FUZZTIME) -fuzzminimizetime=5s; \
		done; \
	done

dist: $(addprefix dist-,$(PLATFORMS))
	$(MAKE) jar JAR_PLATFORMS="$(PLATFORMS)"
	cp $(JAR) dist/showtable-spark-$(VERSION).jar

$(LICENCES): go.sum tools/dist.py
	mkdir -p $(@D)
	$(PYTHON) tools/dist.py licences $@ $(PLATFORMS)

dist-%: system = $(word 1,$(subst -, ,$*))
dist-%: target = GOOS=$(system) GOARCH=$(word 2,$(subst -, ,$*))
dist-%: editor = $(subst windows,win32,$(subst amd64,x64,$*))
dist-%: $(LICENCES) .venv/requirements
	$(MAKE) vsix VSIX_TARGET=$(editor) VSIX=dist/showtable-$(VERSION)-$(editor).vsix
	$(target) .venv/bin/python -m hatchling build -t wheel -d dist
	$(PYTHON) tools/dist.py archive dist/showtable-$(VERSION)-$*.$(if $(filter windows,$(system)),zip,tar.gz) \
		build/vsix/$(editor)/bin/showtable* LICENSE $(LICENCES)
