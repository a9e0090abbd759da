package server

import (
	"os"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

const raggedOutput = "expected = \"\"\"\n+---+\n| id|\n+---+\n|1000|\n+---+\n\"\"\"\n"

func (e *editor) savingEdits(u uri.URI) int {
	params := e.params(u, "")
	params["reason"] = protocol.TextDocumentSaveReasonManual
	return len(ask[[]protocol.TextEdit](e, "textDocument/willSaveWaitUntil", params))
}

func TestATableThatACheckoutBringsIsNotTypedIn(t *testing.T) {
	e := start(t, nil)
	e.write("a.py", "")
	u := e.open("a.py", "")
	same(t, e.savingEdits(u), 0)

	e.write("a.py", raggedOutput)
	check(t, os.Chtimes(e.path("a.py"), time.Time{}, time.Now().Add(time.Hour)))
	e.change(u, raggedOutput)
	same(t, e.savingEdits(u), 0)

	e.change(u, strings.Replace(raggedOutput, "1000", "2000", 1))
	same(t, e.savingEdits(u) > 0, true)
}

func TestSavingLeavesWhatAcceptWrote(t *testing.T) {
	e := start(t, nil)
	u := e.open("a.py", strings.Replace(raggedOutput, "1000", "  1", 1))
	at := e.target(u, "|  ‸1|")
	at.Text = "+---+\n| id|\n+---+\n|1000|\n+---+\n"
	_, err := e.command("compare", at)
	check(t, err)
	_, err = e.command("accept", at)
	check(t, err)
	same(t, e.text(u), raggedOutput)
	same(t, e.savingEdits(u), 0)
}

func TestSavingHonoursMisalignedOff(t *testing.T) {
	e := start(t, nil)
	same(t, e.savingEdits(e.open("a.py", raggedFixture)) > 0, true)
	e.write("off/showtable.toml", "[severity]\nmisaligned = \"off\"\n")
	same(t, e.savingEdits(e.open("off/a.py", raggedFixture)), 0)
}

func TestARefusedSaveIsShown(t *testing.T) {
	e := start(t, nil)
	// Padded to the width of the first row, the others would take the file past its limit.
	rows := "|" + strings.Repeat("x", 1<<15) + "|\n" + strings.Repeat("|y|\n", 1<<10)
	u := e.open("a.py", "t = table(\"\"\"\n|name|\n"+rows+"\"\"\")\n")
	same(t, e.savingEdits(u), 0)
	same(t, e.awaitMessage("once aligned"), "showtable: a.py: once aligned, the file is over the limit of 32 MB")
}
