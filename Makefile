# Every target installs what it needs, under bin/, build/ or node_modules/.
# It takes Go, Python 3, Node.js and a JDK from the machine.

.DEFAULT_GOAL := build
.DELETE_ON_ERROR:

GO_PACKAGES := ./cmd/... ./showtable/... ./diagnostics/... ./server/... ./internal/...
RACE ?= ./server
GOLANGCI_VERSION := 2.12.2
GOLANGCI := build/tools/golangci-lint-$(GOLANGCI_VERSION)/bin/golangci-lint
# With the binary's own settings, other uses of Go share its compiled packages.
AS_BUILT := CGO_ENABLED=0 GOFLAGS=-trimpath
# Short runs end before the optimizing compiler has paid for itself.
QUICK_JVM := -XX:TieredStopAtLevel=1 -XX:+UseSerialGC

.PHONY: build test lane-python lane-compiled lane-rest test-go test-race lint lint-go clean

build:
	CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o bin/showtable ./cmd/showtable

include python/python.mk
include extension/extension.mk
include examples/runners/runners.mk
include jvm/jvm.mk
include tools/tools.mk
include $(wildcard tools/oracles/*.mk)

# Three lanes run side by side. Python's is the longest, so the others give way to it.
# Neither apt nor Maven can run beside itself, and the editors' tests want the machine alone.
test: editor-system-packages maven
	$(MAKE) --jobs=3 lane-python lane-compiled lane-rest
	$(MAKE) test-editor

lane-python:
	$(MAKE) --jobs=1 lint-python test-python test-engines

lane-compiled:
	nice -n 5 $(MAKE) --jobs=1 lint-go test-go lint-jvm test-jvm

lane-rest:
	nice -n 5 $(MAKE) --jobs=1 lint-extension editor-test-tools test-race

lint: lint-go lint-python lint-jvm lint-extension

lint-go: $(GOLANGCI)
	$(AS_BUILT) $(GOLANGCI) run $(GO_PACKAGES)

test-go:
	$(AS_BUILT) go test $(GO_PACKAGES)

# By default each of the tests' many child processes would sleep for a second as it exits.
test-race:
	GORACE=atexit_sleep_ms=0 go test -race $(RACE)

$(GOLANGCI):
	sh tools/conda.sh "$(abspath $(@D)/..)" golangci-lint=$(GOLANGCI_VERSION)

clean:
	rm -rf bin build dist
