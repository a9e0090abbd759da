# Every target installs what it needs, under bin/, build/ or node_modules/.
# It takes Go, Python 3, Node.js and a JDK from the machine.

.DEFAULT_GOAL := build
.DELETE_ON_ERROR:

GO_PACKAGES := ./cmd/... ./showtable/... ./diagnostics/... ./server/... ./internal/...
GOLANGCI_VERSION := v2.15.0
GOLANGCI := build/tools/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint

.PHONY: build test test-go lint lint-go clean

build:
	CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o bin/showtable ./cmd/showtable

include python/python.mk
include extension/extension.mk
include examples/runners/runners.mk
include jvm/jvm.mk
include tools/tools.mk
include $(wildcard tools/oracles/*.mk)

test: lint test-go test-python test-jvm test-editor

lint: lint-go lint-python lint-jvm lint-extension

lint-go: $(GOLANGCI)
	$(GOLANGCI) run $(GO_PACKAGES)

# By default each of the tests' many child processes would sleep for a second as it exits.
test-go:
	GORACE=atexit_sleep_ms=0 go test -race $(GO_PACKAGES)

$(GOLANGCI):
	GOBIN="$(abspath $(@D))" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

clean:
	rm -rf bin build dist
