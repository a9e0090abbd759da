package server

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

func (e *editor) editsOnSave(u uri.URI) int {
	return len(ask[[]protocol.TextEdit](e, "textDocument/willSaveWaitUntil", object{"textDocument": object{"uri": u}, "reason": 1}))
}

func TestTheProjectsConfigurationAppliesAsItChanges(t *testing.T) {
	e := start(t, nil)
	e.write("src/a.py", "")
	u := e.open("src/a.py", "a = load('''\n|id |\n[int]\n|1|\n''')\n")
	e.write("showtable.toml", "readers = ['load']\n[severity]\nmisaligned = 'info'\n")
	e.await("the configured severity", func() bool {
		list := e.diagnostics[u].Diagnostics
		return len(list) == 1 && list[0].Code == protocol.String("misaligned") && list[0].Severity == protocol.DiagnosticSeverityInformation
	})
	same(t, e.editsOnSave(u), 1)

	e.write("showtable.toml", "readers = ['load']\nexclude = ['src/**']\n")
	e.awaitDiagnostics(u, 0)
	same(t, e.editsOnSave(u), 0)
}

func TestTheConfigurationMayBeAboveTheFilesProject(t *testing.T) {
	e := start(t, nil)
	e.write("packages/showtable.toml", "")
	e.write("packages/one/pyproject.toml", "")
	u := e.open("packages/one/a.md", misaligned)
	e.awaitDiagnostics(u, 1)
	e.write("packages/showtable.toml", "[severity]\nmisaligned = 'off'\n")
	e.awaitDiagnostics(u, 0)
}

func TestAMistakeInTheConfigurationNamesItsKeyAndStopsEditsOnSave(t *testing.T) {
	e := start(t, nil)
	e.write("showtable.toml", "exclud = ['a.md']\n")
	u := e.open("a.md", misaligned)
	e.awaitMessage("exclud")
	e.awaitDiagnostics(u, 1)
	same(t, e.editsOnSave(u), 0)
}

func TestAlignOnSaveCanBeTurnedOff(t *testing.T) {
	e := start(t, object{"initializationOptions": object{"alignOnSave": false}})
	same(t, e.editsOnSave(e.open("a.md", misaligned)), 0)
}

func TestVSCodeKeepsItsOwnFormatterAndTokens(t *testing.T) {
	forVSCode, forOthers := start(t, asExtension).capabilities, start(t, nil).capabilities
	same(t, forVSCode.DocumentFormattingProvider == nil && forVSCode.SemanticTokensProvider == nil, true)
	same(t, forOthers.DocumentFormattingProvider != nil && forOthers.SemanticTokensProvider != nil, true)
}

func TestBuffersThatAreNoFiles(t *testing.T) {
	e := start(t, nil)
	e.write("showtable.toml", "readers = ['load']\n")
	cell := uri.MustParse("vscode-notebook-cell:" + uri.File(e.path("a.ipynb")).Path() + "#W0")
	for u, reader := range map[uri.URI]string{"untitled:Untitled-1": "table", cell: "load"} {
		e.openAs(u, "python", reader+"('''\n|id |\n|1|\n''')")
		e.awaitDiagnostics(u, 1)
		same(t, e.editsOnSave(u), 1)
		e.notify("textDocument/didClose", e.params(u, ""))
		e.await("no diagnostics", func() bool { return len(e.diagnostics[u].Diagnostics) == 0 })
	}
}

// The extension binds what its manifest lists, and handles only these few itself.
func TestTheManifestListsEveryCommand(t *testing.T) {
	data, err := os.ReadFile("../package.json")
	check(t, err)
	var manifest struct {
		Contributes struct{ Commands []struct{ Command string } }
	}
	check(t, json.Unmarshal(data, &manifest))
	listed := []string{applyActionCommand, askWorkspaceCommand, "showtable.findTest"} // steps of other commands
	for _, c := range manifest.Contributes.Commands {
		listed = append(listed, c.Command)
	}
	served := start(t, nil).capabilities.ExecuteCommandProvider.Commands
	for _, own := range []string{
		"renameColumn", "restart", "showLog", "toggleInlineDiff", "runTest", "acceptAndRun",
		"review", "reviewAccept", "reviewReject", "reviewNext", "openSample",
	} {
		served = append(served, "showtable."+own)
	}
	slices.Sort(listed)
	slices.Sort(served)
	same(t, strings.Join(listed, " "), strings.Join(served, " "))
}
