package server

import (
	"fmt"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"showtable/internal/capture"
	"showtable/showtable"
)

// tallFile has one test, in whose table every tenth row is "old".
func tallFile(rows int) string {
	var text strings.Builder
	text.WriteString("def test_tall():\n    assert_table(df, \"\"\"\n    |id    |state|name     |\n")
	for row := range rows {
		state := "same"
		if row%10 == 0 {
			state = "old"
		}
		fmt.Fprintf(&text, "    |%-6d|%-5s|name%-5d|\n", row, state, row)
	}
	text.WriteString("    \"\"\")\n")
	return text.String()
}

// openFailing starts VS Code on a Python file, each of whose tests got its table with some text replaced.
func (e *editor) openFailing(text, old, actual string) uri.URI {
	const name = "test_many.py"
	e.write(name, text)
	parts := strings.Split(text, `"""`)
	line := 1
	var recorder capture.Recorder
	for i := 1; i < len(parts); i += 2 {
		_, signature, _ := strings.Cut(parts[i-1], "def ")
		test, _, _ := strings.Cut(signature, "(")
		line += strings.Count(parts[i-1], "\n")
		table, err := showtable.Parse(strings.ReplaceAll(parts[i], old, actual))
		check(e.t, err)
		frame, err := table.Frame(showtable.FrameOptions{})
		check(e.t, err)
		use := capture.Use{Test: test, Text: parts[i], Places: []capture.Place{{Path: e.path(name), Line: line}}}
		_, err = recorder.Fail(use, capture.Result{Frame: frame})
		check(e.t, err)
		line += strings.Count(parts[i], "\n")
	}
	u := e.initialize(asVSCode).open(name, text)
	e.awaitDiffs(len(parts) / 2)
	return u
}

func (e *editor) inlineDiff(u uri.URI, first, last int) inlineDiff {
	params := e.params(u, "")
	params["range"] = protocol.Range{Start: protocol.Position{Line: uint32(first)}, End: protocol.Position{Line: uint32(last)}}
	return ask[inlineDiff](e, "showtable/inlineDiff", params)
}

func TestOnlyTheLinesInViewAreSent(t *testing.T) {
	e := connect(t)
	u := e.openFailing(tallFile(10_000), "|old ", "|new ")
	diff := e.inlineDiff(u, 5000, 5049)
	same(t, len(diff.Marks["changedLine"]), 5)
	drawn := map[uint32]bool{}
	for _, insert := range diff.Inserts {
		drawn[insert.Position.Line] = true
	}
	same(t, len(drawn), 50)
	same(t, drawn[5000] && drawn[5049], true)
	same(t, len(e.awaitDiagnostics(u, -1)), maxMismatches)
}

func TestTheDiffFollowsTyping(t *testing.T) {
	e := connect(t)
	text := tallFile(11)
	u := e.openFailing(text, "|old ", "|new ")
	changed := func() string {
		return lines(e.inlineDiff(u, 0, 100).Marks["expected"], (&script{editor: e, uri: u}).quote)
	}
	same(t, changed(), "4 «old»\n14 «old»\n")
	e.change(u, "# 😀\n"+strings.Replace(text, "old", "new", 1))
	same(t, changed(), "15 «old»\n")
	e.change(u, strings.ReplaceAll(text, "old", "new"))
	same(t, len(e.inlineDiff(u, 0, 100).Inserts), 0)
}

func TestTheFirstRequestForHintsHasTheDiff(t *testing.T) {
	e := start(t, nil)
	e.fail("sub/a.py", capture.Result{})
	u := e.open("sub/a.py", salesTest)
	same(t, len(ask[[]protocol.InlayHint](e, "textDocument/inlayHint", e.params(u, ""))) > 0, true)
}
