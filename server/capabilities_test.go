package server

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
)

const (
	raggedFixture  = "t = table(\"\"\"\n|id|\n|1000|\n\"\"\")\n"
	alignedFixture = "t = table(\"\"\"\n|id  |\n|1000|\n\"\"\")\n"
)

func withCapabilities(text string) object { return object{"capabilities": json.RawMessage(text)} }

func (e *editor) actionParams(u uri.URI, place string) object {
	params := e.params(u, place)
	params["context"] = object{"diagnostics": []any{}}
	return params
}

func TestAPlainClientIsOfferedNoOptionsThatItLacks(t *testing.T) {
	e := start(t, withCapabilities(`{}`))
	same(t, string(encode(e.capabilities.RenameProvider)), "true")
	same(t, string(encode(e.capabilities.CodeActionProvider)), "true")
	same(t, string(encode(e.capabilities.DocumentSymbolProvider)), "true")

	u := e.open("a.py", alignedFixture)
	symbols := ask[[]protocol.SymbolInformation](e, "textDocument/documentSymbol", e.params(u, ""))
	same(t, len(symbols), 1)
	same(t, symbols[0].Location.URI, u)
}

func TestAClientWithoutActionLiteralsGetsCommands(t *testing.T) {
	e := start(t, withCapabilities(`{"workspace": {"applyEdit": true}}`))
	u := e.open("a.py", raggedFixture)
	offered := ask[[]protocol.Command](e, "textDocument/codeAction", e.actionParams(u, "10‸00"))
	same(t, offered[0].Title, "Realign table")
	ask[any](e, "workspace/executeCommand", offered[0])
	same(t, e.text(u), alignedFixture)
}

func TestAClientWithoutApplyEditGetsEditsInItsActions(t *testing.T) {
	e := start(t, withCapabilities(`{"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}`))
	u := e.open("a.py", alignedFixture)
	actions := ask[[]protocol.CodeAction](e, "textDocument/codeAction", e.actionParams(u, "10‸00"))
	same(t, len(actions) > 0, true)
	for _, action := range actions {
		if action.Edit == nil {
			t.Errorf("%q has no edit", action.Title)
		}
	}
	_, err := e.command("addBorders", e.target(u, "10‸00"))
	failsWith(t, err, "workspace/applyEdit")
	same(t, e.text(u), alignedFixture)
}

func TestAChangeWithANullRangeReplacesTheText(t *testing.T) {
	e := start(t, nil)
	u := e.open("a.py", alignedFixture)
	e.change(u, raggedFixture, object{"range": json.RawMessage("null"), "text": raggedFixture})
	e.edit(u, ask[[]protocol.TextEdit](e, "textDocument/formatting", e.params(u, "")))
	same(t, e.text(u), alignedFixture)
	same(t, len(ask[[]protocol.DocumentSymbol](e, "textDocument/documentSymbol", e.params(u, ""))), 1)
}

func TestAFileOpenedThroughALinkIsOneFile(t *testing.T) {
	for link, name := range map[string]string{"tests": "link/test_sales.py", "tests/test_sales.py": "link.py"} {
		e := start(t, asExtension)
		e.fail("tests/test_sales.py", capture.Result{})
		first, _, _ := strings.Cut(name, "/")
		check(t, os.Symlink(e.path(link), e.path(first)))
		u := e.open(name, salesTest)
		e.awaitDiagnostics(u, 1)
		e.await("the diff under the open name", func() bool { return len(e.diffs) == 1 && e.diffs[0].URI == u })

		_, err := e.command("acceptWorkspace", target{})
		check(t, err)
		same(t, e.text(u), salesAccepted)
		same(t, e.read("tests/test_sales.py"), salesTest)
	}
}

func TestAcceptWorkspaceWaitsForTheFirstScan(t *testing.T) {
	e := connect(t)
	e.fail("tests/test_sales.py", capture.Result{})
	_, err := e.initialize(nil).command("acceptWorkspace", target{})
	check(t, err)
	same(t, e.read("tests/test_sales.py"), salesAccepted)
}
