# The VS Code extension, and the tests in real editors.
#   make vsix [VSIX_TARGET=win32-arm64 | GOOS=windows GOARCH=arm64] [VSIX=path/to/output.vsix]

VSIX_TARGET ?= $(subst windows,win32,$(shell GOOS=$(GOOS) go env GOOS))-$(subst amd64,x64,$(shell GOARCH=$(GOARCH) go env GOARCH))
VSIX ?= build/showtable-$(VSIX_TARGET).vsix
# The editor to install into: code, code-insiders, codium or the like.
CODE ?= code

VSIX_GOOS = $(subst alpine,linux,$(subst win32,windows,$(word 1,$(subst -, ,$(VSIX_TARGET)))))
VSIX_GOARCH = $(subst x64,amd64,$(word 2,$(subst -, ,$(VSIX_TARGET))))
VSIX_STAGE = build/vsix/$(VSIX_TARGET)
NODE_MODULES := node_modules/.package-lock.json
EDITOR_TOOLS := build/editor-tools/installed
TERMINAL_EDITORS := build/terminal-editors/installed

.PHONY: vsix install lint-extension test-editor editor-system-packages editor-test-tools bench-server editor-images

$(NODE_MODULES): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund

vsix: $(NODE_MODULES)
	rm -rf "$(VSIX_STAGE)"
	CGO_ENABLED=0 GOOS=$(VSIX_GOOS) GOARCH=$(VSIX_GOARCH) go build -trimpath -ldflags='-s -w' -o "$(VSIX_STAGE)/bin/" ./cmd/showtable
	node extension/package.mjs "$(VSIX_STAGE)" $(VSIX_TARGET) "$(VSIX)"

install: vsix
	@command -v "$(CODE)" >/dev/null || { \
		echo "No '$(CODE)' on PATH. Name your editor with CODE=..., or run 'Extensions: Install from VSIX' on $(VSIX)." >&2; exit 1; }
	"$(CODE)" --install-extension "$(VSIX)" --force

lint-extension: $(NODE_MODULES)
	node_modules/.bin/biome ci --error-on-warnings
	node_modules/.bin/tsc

editor-system-packages:
	@sh tools/need.sh chromium:chromium,fonts-dejavu-core rg:ripgrep rustc:rustc tmux:tmux

build/code-server/installed: extension/test/install-code-server.sh | editor-system-packages
	rm -rf build/code-server
	sh $< build/code-server
	touch $@

$(EDITOR_TOOLS): extension/test/requirements.txt
	python3 -m venv build/editor-tools
	build/editor-tools/bin/python -m pip install --quiet --requirement $<
	touch $@

$(TERMINAL_EDITORS): extension/test/editors.txt
	sh tools/conda.sh "$(abspath $(@D))" --file $<
	touch $@

editor-test-tools: editor-system-packages build/code-server/installed $(EDITOR_TOOLS) $(TERMINAL_EDITORS)

EDITOR_TEST_NEEDS = vsix venv editor-test-tools
EDITOR_TEST_ENV = SHOWTABLE_VSIX="$(abspath $(VSIX))" SHOWTABLE_BINARY="$(abspath $(VSIX_STAGE))/bin/showtable" \
	JAVA_TOOL_OPTIONS="$(QUICK_JVM)" PATH="$(CURDIR)/build/editor-tools/bin:$(CURDIR)/build/terminal-editors/bin:$$PATH"

# Screenshots are left in build/screenshots. ONLY=grid runs one file.
test-editor: $(EDITOR_TEST_NEEDS)
	$(EDITOR_TEST_ENV) node --test --test-concurrency=1 --test-reporter=spec extension/test/$(ONLY)*.test.mjs

editor-images: $(EDITOR_TEST_NEEDS)
	$(EDITOR_TEST_ENV) node extension/test/record.mjs

bench-server: build $(EDITOR_TOOLS)
	PATH="$(CURDIR)/bin:$(CURDIR)/build/editor-tools/bin:$$PATH" go test ./server -run='^$$' -bench=. -benchtime=1x
