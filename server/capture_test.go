package server

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
	"showtable/showtable"
)

const (
	salesTable = "\n    |week|sales |\n    [int |double]\n    |1   |300   |\n    |2   |800   | Two.\n    "
	salesTest  = "def test_sales():\n    assert_table(df, \"\"\"" + salesTable + "\"\"\")\n"
)

var salesAccepted = strings.Replace(salesTest, "800   ", "850.0 ", 1)

func (e *editor) salesUse(name string) capture.Use {
	return capture.Use{Test: "test_sales", Text: salesTable, Places: []capture.Place{{Path: e.path(name), Line: 2}}}
}

// fail saves the sales test, and records what a run of it would in which the second week sold 850.
func (e *editor) fail(name string, r capture.Result) {
	e.write(name, salesTest)
	actual, err := showtable.Parse(strings.Replace(salesTable, "800", "850", 1))
	check(e.t, err)
	r.Frame, err = actual.Frame(showtable.FrameOptions{})
	check(e.t, err)
	_, err = new(capture.Recorder).Fail(e.salesUse(name), r)
	check(e.t, err)
}

func (e *editor) lenses(u uri.URI) (titles string, lenses []protocol.CodeLens) {
	lenses = ask[[]protocol.CodeLens](e, "textDocument/codeLens", e.params(u, ""))
	return strings.ReplaceAll(strings.TrimSpace(lines(lenses, func(l protocol.CodeLens) string { return l.Command.Title })), "\n", " | "), lenses
}

func (e *editor) click(u uri.URI, title string) error {
	_, lenses := e.lenses(u)
	i := slices.IndexFunc(lenses, func(l protocol.CodeLens) bool { return strings.HasPrefix(l.Command.Title, title) })
	_, err := try[any](e, "workspace/executeCommand", lenses[i].Command)
	return err
}

func (e *editor) awaitDiffs(n int) (diffs []pendingDiff) {
	e.t.Helper()
	e.await(fmt.Sprint(n, " pending diffs"), func() bool { diffs = e.diffs; return len(diffs) == n })
	return diffs
}

// failing returns an editor that has the sales test open and shows its diff.
func failing(t *testing.T, overrides object, r capture.Result) (*editor, uri.URI) {
	e := start(t, overrides)
	e.write("tests/test sales é.py", salesTest)
	u := e.open("tests/test sales é.py", salesTest)
	e.awaitDiagnostics(u, 0)
	e.fail("tests/test sales é.py", r)
	e.awaitDiagnostics(u, 1)
	return e, u
}

func TestACaptureAppearsAndAPassClearsIt(t *testing.T) {
	e, u := failing(t, asExtension, capture.Result{})
	same(t, e.awaitDiagnostics(u, 1)[0].Range, e.find(u, "«800»"))
	titles, _ := e.lenses(u)
	same(t, titles, "1 cell differs (sales) | Accept | Show diff | Reject")
	e.await("a refresh", func() bool {
		return slices.Contains(e.calls, "workspace/codeLens/refresh") && slices.Contains(e.calls, "workspace/inlayHint/refresh")
	})
	same(t, e.awaitDiffs(1)[0].Tests[0], "test_sales")

	check(t, new(capture.Recorder).Pass(e.salesUse("tests/test sales é.py")))
	e.awaitDiagnostics(u, 0)
	e.awaitDiffs(0)
}

func TestAcceptEditsTheBufferAndUndoBringsTheDiffBack(t *testing.T) {
	e, u := failing(t, asExtension, capture.Result{})
	const unsaved = "import os\n\n"
	e.change(u, unsaved+salesTest)
	shown, err := e.command("showDiff", e.target(u, "8‸00"))
	check(t, err)
	same(t, *shown, result{Expected: unsaved + salesTest, Actual: unsaved + salesAccepted})

	check(t, e.click(u, "Accept"))
	same(t, e.text(u), unsaved+salesAccepted)
	same(t, e.read("tests/test sales é.py"), salesTest)
	e.awaitDiagnostics(u, 0)

	e.change(u, unsaved+salesTest)
	e.awaitDiagnostics(u, 1)
}

func TestAcceptWithoutVersionedEdits(t *testing.T) {
	e, u := failing(t, object{"capabilities": object{"workspace": object{"applyEdit": true}}, "initializationOptions": []any{}}, capture.Result{})
	check(t, e.click(u, "Accept"))
	same(t, e.text(u), salesAccepted)
}

func TestAnEditForAnOlderTextIsRefused(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	// The server has not heard of this change yet.
	e.set(u, "\n"+salesTest)
	failsWith(t, e.click(u, "Accept"), "the text may have changed")
	same(t, e.text(u), "\n"+salesTest)
}

func TestRejectRemovesTheCapture(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	check(t, e.click(u, "Reject"))
	e.awaitDiagnostics(u, 0)
	left, err := capture.StoreFor(e.root).All()
	check(t, err)
	same(t, len(left), 0)
	same(t, e.text(u), salesTest)
}

func TestARefusalNamesItsReasonAndMakesNoLink(t *testing.T) {
	e, u := failing(t, asExtension, capture.Result{Refusal: "see [this](command:evil) $(bug)\x1b[31m"})
	const reason = `see [this] (command:evil) $ (bug)\x1b[31m`
	titles, _ := e.lenses(u)
	same(t, titles, "1 cell differs (sales) | Cannot accept: "+reason+" | Show diff | Reject")
	failsWith(t, e.click(u, "Cannot accept"), reason)
	same(t, e.awaitDiffs(1)[0].Refusal, reason)
	same(t, e.text(u), salesTest)
}

func TestACaptureWhoseTableIsGoneIsStale(t *testing.T) {
	e, u := failing(t, asExtension, capture.Result{})
	e.change(u, "x = 1")
	titles, _ := e.lenses(u)
	same(t, titles, "stale capture | Reject")
	same(t, e.awaitDiagnostics(u, 1)[0].Severity, protocol.DiagnosticSeverityInformation)
}

func TestOtherEditorsOpenTheDiffAsAFile(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	check(t, e.click(u, "Show diff"))
	e.await("a document", func() bool { return e.shown != "" })
	text, err := os.ReadFile(localPath(e.shown))
	check(t, err)
	if !strings.Contains(string(text), "850.0") {
		t.Errorf("the diff lacks the actual value:\n%s", text)
	}
	check(t, e.wire.Close())
	_ = e.awaitExit()
	_, err = os.Stat(localPath(e.shown))
	same(t, errors.Is(err, fs.ErrNotExist), true)
}

func TestAcceptAcrossSeveralFoldersAndProjects(t *testing.T) {
	e := connect(t)
	for _, project := range []string{"one", "one/nested", "one/late", "two"} {
		e.write(project+"/showtable.toml", "")
	}
	for _, name := range []string{"one/open.py", "one/nested/closed.py", "two/closed.py"} {
		e.fail(name, capture.Result{})
	}
	e.fail("one/partial.py", capture.Result{Partial: true})
	folder := func(name string) []object { return []object{{"uri": uri.File(e.path(name)), "name": name}} }
	e.initialize(object{"initializationOptions": object{"extension": true}, "workspaceFolders": folder("one")})
	e.awaitDiffs(3)
	e.notify("workspace/didChangeWorkspaceFolders", object{"event": object{"added": folder("two"), "removed": []any{}}})
	e.awaitDiffs(4)
	e.fail("one/late/closed.py", capture.Result{})
	e.notify("workspace/didChangeWatchedFiles", object{"changes": []object{{"uri": uri.File(e.path("one/late/.showtable/x.json")), "type": 1}}})
	e.awaitDiffs(5)

	u := e.open("one/open.py", salesTest)
	_, err := e.command("acceptWorkspace", target{})
	failsWith(t, err, "accepted 4 tables; cannot accept partial.py:3: only the first rows")
	same(t, e.text(u), salesAccepted)
	same(t, e.read("one/open.py"), salesTest)
	for _, name := range []string{"one/nested/closed.py", "one/late/closed.py", "two/closed.py"} {
		same(t, e.read(name), salesAccepted)
	}
	same(t, e.awaitDiffs(1)[0].URI, uri.File(e.path("one/partial.py")))
}

func TestUnusableCapturesAreNamedAndTheRestStillWork(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	good, err := filepath.Glob(e.path(".showtable/*.json"))
	check(t, err)
	outside := strings.Replace(e.read(".showtable/"+filepath.Base(good[0])), `"tests/`, `"../`, 1)
	for reason, text := range map[string]string{"damaged": `{"version":1,"fra`, "upgrade": `{"version":99}`, "outside": outside} {
		e.write(".showtable/bad.json", text)
		e.awaitMessage(reason)
	}
	check(t, e.click(u, "Accept"))
	same(t, e.text(u), salesAccepted)
}

func TestTheStoreMayBeRemovedAndMadeAgain(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	check(t, os.RemoveAll(e.path(".showtable")))
	e.awaitDiagnostics(u, 0)
	e.fail("tests/test sales é.py", capture.Result{})
	e.awaitDiagnostics(u, 1)
}

func TestSavingEndsASettledComparisonWithTheClipboard(t *testing.T) {
	e := start(t, nil)
	u := e.openAs("untitled:Untitled-1", "python", salesTest)
	at := e.target(u, "we‸ek")
	at.Text = "week,sales\n1,300\n2,850\n"
	_, err := e.command("compare", at)
	check(t, err)
	check(t, e.click(u, "Accept"))
	same(t, e.text(u), salesAccepted)
	e.notify("textDocument/didSave", e.params(u, ""))
	e.change(u, salesTest)
	e.awaitDiagnostics(u, 0)
}
