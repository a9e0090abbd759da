package server

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

const (
	sound      = "+---+----+\n|id |name|\n+---+----+\n|1  |Ann |\n+---+----+\n"
	misaligned = "+---+----+\n|id |name|\n+---+----+\n|1|Ann |\n+---+----+\n"
)

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (e *editor) send(raw string) {
	_, err := io.WriteString(e.wire, raw)
	check(e.t, err)
}

func (e *editor) hovers(u uri.URI) bool {
	return ask[*protocol.Hover](e, "textDocument/hover", e.params(u, "An‸n")) != nil
}

func (e *editor) awaitExit() error {
	select {
	case err := <-e.served:
		return err
	case <-time.After(patience):
		e.t.Fatal("the server is still running")
		return nil
	}
}

// serverText reads the server's copy of a buffer that starts with the sound table.
func (e *editor) serverText(u uri.URI) string {
	at := e.target(u, "An‸n")
	at.Text = "id,name\n2,Bo\n"
	_, err := e.command("compare", at)
	check(e.t, err)
	shown, err := e.command("showDiff", at)
	check(e.t, err)
	return shown.Expected
}

func TestRapidEditsLeaveTheTextsEqual(t *testing.T) {
	e := start(t, asExtension)
	u := e.open("notes.md", sound+"\n")
	// The client counts in UTF-16, and shares no code with the mapper.
	fixed := len(sound) + 1
	units := utf16.Encode([]rune(e.text(u)))
	random := rand.New(rand.NewPCG(1, 2))
	boundary := func(from int) int {
		at := min(from, len(units))
		for at < len(units) && (units[at] >= 0xDC00 && units[at] < 0xE000 || units[at] == '\n' && units[at-1] == '\r') {
			at++
		}
		return at
	}
	position := func(at int) (p protocol.Position) {
		for i, unit := range units[:at] {
			p.Character++
			if unit == '\n' || unit == '\r' && (i+1 == len(units) || units[i+1] != '\n') {
				p = protocol.Position{Line: p.Line + 1}
			}
		}
		return p
	}
	for range 2000 {
		var changes []object
		for range 1 + random.IntN(2) {
			start := boundary(fixed + random.IntN(len(units)-fixed+1))
			end := boundary(start + random.IntN(3))
			text := awkwardPieces[random.IntN(len(awkwardPieces))] + awkwardPieces[random.IntN(len(awkwardPieces))]
			changes = append(changes, object{"range": protocol.Range{Start: position(start), End: position(end)}, "text": text})
			units = slices.Replace(units, start, end, utf16.Encode([]rune(text))...)
		}
		e.change(u, string(utf16.Decode(units)), changes...)
	}
	e.awaitDiagnostics(u, -1)
	same(t, e.serverText(u), e.text(u))
}

func TestHalfASurrogatePairKeepsItsPlace(t *testing.T) {
	e := start(t, asExtension)
	u := e.open("notes.md", sound+"\n")
	change := func(character int, text string) {
		at := fmt.Sprintf(`{"line":6,"character":%d}`, character)
		e.send(frame(fmt.Sprintf(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":%q,"version":9},`+
			`"contentChanges":[{"range":{"start":%s,"end":%s},"text":"%s"}]}}`, u, at, at, text)))
	}
	change(0, `\ud83d \ud83d\ude00 \\ud83d `+"\xff")
	change(2, "x")
	same(t, e.serverText(u), sound+"\n\ufffd x😀 \\ud83d \ufffd")
}

func TestSurvivesMalformedMessages(t *testing.T) {
	e := start(t, nil)
	u := e.open("a.md", sound)
	for name, raw := range map[string]string{
		"not JSON":             frame("{not json"),
		"empty":                frame(""),
		"a batch":              frame(`[{"jsonrpc":"2.0","method":"x"}]`),
		"a number":             frame("7"),
		"no method":            frame(`{"jsonrpc":"2.0"}`),
		"an unasked answer":    frame(`{"jsonrpc":"2.0","id":987654,"result":1}`),
		"unknown notification": frame(`{"jsonrpc":"2.0","method":"$/nothing"}`),
		"cancel":               frame(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":1}}`),
		"wrong parameters":     frame(`{"jsonrpc":"2.0","method":"textDocument/didClose","params":[1]}`),
		"no parameters":        frame(`{"jsonrpc":"2.0","method":"textDocument/didOpen"}`),
		"deep nesting":         frame(`{"jsonrpc":"2.0","method":"textDocument/didSave","params":` + strings.Repeat("[", 1e5) + strings.Repeat("]", 1e5) + "}"),
		"no length":            "Content-Type: x\r\n\r\n",
		"negative length":      "Content-Length: -5\r\n\r\n",
		"short length":         "Content-Length: 2\r\n\r\n{\"a\":1}",
		"a long line":          strings.Repeat("x", 1<<20) + "\n",
	} {
		e.send(raw)
		if !e.hovers(u) {
			t.Errorf("no hover after %s", name)
		}
	}
	_, err := try[any](e, "no/such", object{})
	failsWith(t, err, "method not found")
	_, err = try[any](e, "textDocument/hover", object{"textDocument": object{"uri": u}, "position": "here"})
	failsWith(t, err, "invalid parameters")
	_, err = e.command("nothing", target{URI: u})
	failsWith(t, err, `unknown command "showtable.nothing"`)
	_, err = e.command("nextCell", target{URI: uri.File("/not/open.py")})
	failsWith(t, err, "needs an open file")
}

func TestAMessageOverTheLimitIsRefused(t *testing.T) {
	e := start(t, nil)
	u := e.open("a.md", sound)
	_, err := try[any](e, "textDocument/hover", object{"padding": strings.Repeat("x", maxFrame)})
	failsWith(t, err, "over the limit of 64 MiB")
	same(t, e.hovers(u), true)
}

func TestALostChangeStopsEditsToThatDocumentOnly(t *testing.T) {
	e := start(t, nil)
	other := e.open("other.md", misaligned)
	for name, changes := range map[string]string{"torn.md": `[{"text":`, "wrong.md": `[{"text":7}]}}`} {
		u := e.open(name, misaligned)
		e.send(frame(fmt.Sprintf(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":%q,"version":2},"contentChanges":%s`, u, changes)))
		e.awaitMessage("lost track of " + name)
		same(t, len(ask[[]protocol.TextEdit](e, "textDocument/formatting", e.params(u, ""))), 0)
	}
	same(t, len(ask[[]protocol.TextEdit](e, "textDocument/formatting", e.params(other, ""))), 1)
}

// Every request and command, at every place in and beyond awkward tables. A panic fails the test through the log.
func TestNoPositionIsFatal(t *testing.T) {
	e := start(t, asExtension)
	text := "a = table('''\n|é|b\n[int]\n# c\n|\n|😀|1|2|\n''')\nb = table('')\n'''\n-RECORD 0--\n a   | 1   \n\n++\n||\n++\n++\n'''\n"
	u := e.open("a.py", text)
	for line := range uint32(strings.Count(text, "\n") + 2) {
		for _, character := range []uint32{0, 1, 2, 4, 7, 11, 1<<32 - 1} {
			at := protocol.Range{Start: protocol.Position{Line: line, Character: character}}
			at.End = at.Start
			if character == 7 {
				at.End = protocol.Position{} // backwards
			}
			params := object{"textDocument": object{"uri": u}, "position": at.Start, "range": at, "newName": "x", "context": object{"diagnostics": []any{}}}
			for name := range methods {
				if strings.HasPrefix(name, "textDocument/") && !strings.Contains(name, "/did") || strings.HasPrefix(name, "showtable/") {
					_, _ = try[any](e, name, params)
				}
			}
			for name := range commands {
				_, _ = e.command(strings.TrimPrefix(name, "showtable."), target{URI: u, Range: &at, Text: "a,b\n1,2\n", Format: "csv"})
				e.change(u, text)
			}
		}
	}
	same(t, ask[*protocol.Hover](e, "textDocument/hover", e.params(u, "[i‸nt")) != nil, true)
}

func TestLifecycle(t *testing.T) {
	e := connect(t)
	_, err := try[any](e, "textDocument/hover", object{})
	failsWith(t, err, "initialize must come first")
	e.initialize(nil)
	_, err = try[any](e, "initialize", object{})
	failsWith(t, err, "too late")
	ask[any](e, "shutdown", object{})
	_, err = try[any](e, "textDocument/hover", object{})
	failsWith(t, err, "too late")
	e.notify("exit", object{})
	check(t, e.awaitExit())
}

func TestExitsWhenItsInputCloses(t *testing.T) {
	e := start(t, nil)
	check(t, e.wire.Close())
	failsWith(t, e.awaitExit(), "without shutting the server down")
}

func TestExitsWhenTheClientProcessDies(t *testing.T) {
	// Another server stands in for the editor, since it lives until it is killed.
	client := serverProcess(t)
	_, err := client.StdinPipe()
	check(t, err)
	check(t, client.Start())
	e := start(t, object{"processId": client.Process.Pid})
	check(t, client.Process.Kill())
	_ = client.Wait()
	failsWith(t, e.awaitExit(), "without shutting the server down")
}

func TestMain(m *testing.M) {
	if os.Getenv("SHOWTABLE_TEST_SERVER") == "" {
		os.Exit(m.Run())
	}
	_ = Serve(context.Background(), "test", os.Stdin, os.Stdout, os.Stderr)
}

func serverProcess(t testing.TB) *exec.Cmd {
	self, err := os.Executable()
	check(t, err)
	cmd := exec.Command(self)
	cmd.Env = append(os.Environ(), "SHOWTABLE_TEST_SERVER=1")
	return cmd
}

func FuzzStream(f *testing.F) {
	f.Add([]byte(frame(`{"jsonrpc":"2.0","id":1,"method":"a","params":"\ud800"}`)))
	f.Add([]byte("Content-Length: 99999999999\r\n\r\n{\"id\":1,"))
	f.Add([]byte("content-length:1\n\n{" + frame("{}")))
	f.Fuzz(func(t *testing.T, data []byte) {
		var out bytes.Buffer
		refusals := 0
		s := newStream(bytes.NewReader(data), &out, func([]byte, error) { refusals++ })
		for err := error(nil); err == nil; {
			_, _, err = s.Read(context.Background())
		}
		// Each refusal is answered, with a message that a client can read.
		answers := jsonrpc2.NewHeaderStream(pipes{Reader: &out})
		for range refusals {
			_, _, err := answers.Read(context.Background())
			check(t, err)
		}
	})
}
