# Every target installs what it needs, under bin/, build/ or node_modules/.
# It takes Go, Python 3, Node.js and a JDK from the machine.

.DEFAULT_GOAL := build
.DELETE_ON_ERROR:

GO_PACKAGES := ./cmd/... ./showtable/... ./diagnostics/... ./server/... ./internal/...
GOLANGCI_VERSION := 2.12.2
GOLANGCI := build/tools/golangci-lint-$(GOLANGCI_VERSION)/bin/golangci-lint
# With the binary's own settings, other uses of Go share its compiled packages.
AS_BUILT := CGO_ENABLED=0 GOFLAGS=-trimpath

.PHONY: build test test-go lint lint-go clean

build:
	CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o bin/showtable ./cmd/showtable

include python/python.mk
include extension/extension.mk
include examples/runners/runners.mk
include jvm/jvm.mk
include tools/tools.mk
include $(wildcard tools/oracles/*.mk)

# Neither apt nor Maven can run beside itself, and the editors' tests want the machine alone.
test: editor-system-packages lint-jvm
	$(MAKE) --jobs=3 $(if $(filter output-sync,$(.FEATURES)),--output-sync) \
		lint-go test-python test-go test-jvm lint-python lint-extension test-engines editor-test-tools
	$(MAKE) test-editor

lint: lint-go lint-python lint-jvm lint-extension

lint-go: $(GOLANGCI)
	$(AS_BUILT) $(GOLANGCI) run $(GO_PACKAGES)

# By default each of the tests' many child processes would sleep for a second as it exits.
test-go:
	GORACE=atexit_sleep_ms=0 go test -race $(GO_PACKAGES)

$(GOLANGCI):
	sh tools/conda.sh "$(abspath $(@D)/..)" golangci-lint=$(GOLANGCI_VERSION)

clean:
	rm -rf bin build dist
