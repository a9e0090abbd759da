package capture

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"showtable/internal/source"
	"showtable/showtable"
)

const (
	oneRow       = "+---+\n|id |\n+---+\n|1  |\n+---+\n"
	sharedSource = "WANT = \"\"\"\n" + oneRow + "\"\"\"\n"
)

func sharedUse(file, test string) Use {
	return Use{Test: test, Text: oneRow, Places: []Place{{Path: file}}}
}

func failWith(t testing.TB, file, test, rows string) *Capture {
	t.Helper()
	c, err := new(Recorder).Fail(sharedUse(file, test), Result{Frame: frameOf(t, "|id|\n"+rows)})
	check(t, err)
	return c
}

func onlyPending(t *testing.T, file string) *Pending {
	t.Helper()
	_, pending, err := Review(file)
	check(t, err)
	if len(pending) != 1 {
		t.Fatalf("%d pending tables, want 1", len(pending))
	}
	return pending[0]
}

func countStored(t *testing.T, file string) int {
	t.Helper()
	all, err := StoreFor(file).All()
	check(t, err)
	return len(all)
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got the error %v, want one with %q", err, part)
	}
}

func TestSharedTables(t *testing.T) {
	for name, c := range map[string]struct {
		second  func(file string)
		refusal string
	}{
		"agree":    {func(file string) { failWith(t, file, "b", "|3|\n|2|") }, ""},
		"disagree": {func(file string) { failWith(t, file, "b", "|4|") }, "got different results (a, b)"},
		"one checks order": {func(file string) {
			r := Result{Frame: frameOf(t, "|id|\n|3|\n|2|")}
			r.Options.CheckOrder = true
			_, err := new(Recorder).Fail(sharedUse(file, "b"), r)
			check(t, err)
		}, ""},
		"one name in two files": {func(file string) {
			use := sharedUse(file, "a")
			use.Home = filepath.Join(filepath.Dir(file), "other.py")
			check(t, new(Recorder).Clear(use.Test, use.Home, []string{file}))
			_, err := new(Recorder).Fail(use, Result{Frame: frameOf(t, "|id|\n|4|")})
			check(t, err)
		}, "other.py::a"},
		"one passes":          {func(file string) { check(t, new(Recorder).Vouch([]Use{sharedUse(file, "b")})) }, "shared with b, which passes"},
		"the same one passes": {func(file string) { check(t, new(Recorder).Vouch([]Use{sharedUse(file, "a")})) }, "also makes a comparison"},
	} {
		t.Run(name, func(t *testing.T) {
			file := write(t, newProject(t), "t.py", sharedSource)
			failWith(t, file, "a", "|2|\n|3|")
			c.second(file)
			outcomes, err := AcceptFile(file, nil)
			check(t, err)
			if c.refusal != "" {
				wantError(t, outcomes[0].Err, c.refusal)
			}
			if changed := read(t, file) != sharedSource; changed != (c.refusal == "") || changed != (countStored(t, file) == 0) {
				t.Errorf("%v, with %d captures left and the source\n%s", outcomes[0].Err, countStored(t, file), read(t, file))
			}
		})
	}
}

func TestPassClearsOnlyItsOwnCapture(t *testing.T) {
	root := newProject(t)
	file := write(t, root, "t.py", sharedSource)
	check(t, errors.Join(new(Recorder).Pass(sharedUse(file, "a")), new(Recorder).Vouch([]Use{sharedUse(file, "a")}), new(Recorder).Clear("a", "", []string{file})))
	if _, err := os.Stat(filepath.Join(root, Folder)); err == nil {
		t.Error("a pass made the folder")
	}
	failWith(t, file, "a", "|2|")
	failWith(t, file, "b", "|2|")
	check(t, new(Recorder).Pass(sharedUse(file, "a")))
	if tests := onlyPending(t, file).Tests(); len(tests) != 1 || tests[0] != "b" {
		t.Errorf("left: %v", tests)
	}
	check(t, new(Recorder).Clear("b", "", []string{file}))
	if n := countStored(t, file); n != 0 {
		t.Errorf("%d captures left", n)
	}
}

func TestRerunReplacesACaptureWhoseTableMoved(t *testing.T) {
	root := newProject(t)
	file := write(t, root, "t.py", sharedSource)
	failWith(t, file, "a", "|2|")
	write(t, root, "t.py", strings.NewReplacer("WANT", "OTHER", "|1", "|9").Replace(sharedSource)+sharedSource)
	failWith(t, file, "a", "|3|")
	if p := onlyPending(t, file); len(p.Captures) != 1 || p.Actual.Rows[0][0] != "3" {
		t.Errorf("%d captures, showing %v", len(p.Captures), p.Actual.Rows)
	}
}

func TestUndoBringsTheDiffBack(t *testing.T) {
	file := write(t, newProject(t), "t.py", sharedSource)
	captures := []*Capture{failWith(t, file, "a", "|2|")}
	resolve := func(text string) []*Pending { return Resolve(source.Scan(file, text, source.Options{}), captures) }
	edits, _ := Accept(resolve(sharedSource)...)
	if after, undone := resolve(source.Apply(sharedSource, edits)), resolve(sharedSource); len(after) != 0 || len(undone) != 1 {
		t.Errorf("%d pending after accept and %d after undo", len(after), len(undone))
	}
}

func TestUnusableCaptures(t *testing.T) {
	replace := func(old, now string) func(string) string {
		return func(text string) string { return strings.Replace(text, old, now, 1) }
	}
	for name, c := range map[string]struct {
		damage func(string) string
		want   string
	}{
		"cut short":     {func(text string) string { return text[:len(text)/2] }, "damaged"},
		"empty":         {func(string) string { return "" }, "damaged"},
		"newer":         {func(string) string { return `{"version": 3, "table": 7}` }, "upgrade showtable"},
		"wrong value":   {replace(`"string"`, `"date"`), "damaged"},
		"wrong ordinal": {replace(`"ordinal":0`, `"ordinal":5`), "damaged"},
		"other test":    {replace(`"test":"a"`, `"test":"z"`), "name does not fit"},
		"parent folder": {replace(`"t.py"`, `"../t.py"`), "outside the project"},
		"absolute path": {replace(`"t.py"`, `"/t.py"`), "outside the project"},
		"code as text": {func(text string) string {
			return text[:strings.Index(text, `"frame"`)] + `"text":{"lines":["+---+","|id |","+---+","+---+",">>> quit()"]}}`
		}, "not one table"},
		"too many values": {replace(`["2"]`, strings.Repeat(`[""],`, maxValues)+`[""]`), "1000000 values"},
		"too large":       {func(text string) string { return text + strings.Repeat(" ", maxSize) }, "limit of 32 MB"},
	} {
		t.Run(name, func(t *testing.T) {
			root := newProject(t)
			file := write(t, root, "t.py", sharedSource)
			name := filepath.Join(Folder, failWith(t, file, "a", "|2|").name)
			write(t, root, name, c.damage(read(t, filepath.Join(root, name))))
			failWith(t, file, "b", "|2|")
			all, err := StoreFor(file).All()
			if wantError(t, err, c.want); len(all) != 1 || all[0].Test != "b" {
				t.Errorf("got %d captures, want only the sound one", len(all))
			}
		})
	}
}

func TestTooLargeToSaveDropsTheLastResult(t *testing.T) {
	file := write(t, newProject(t), "t.py", sharedSource)
	failWith(t, file, "a", "|2|")
	huge := &showtable.Frame{Columns: []showtable.Column{{Name: "id"}}, Rows: [][]any{{strings.Repeat("x", maxSize)}}}
	_, err := new(Recorder).Fail(sharedUse(file, "a"), Result{Frame: huge})
	if wantError(t, err, "limit of 32 MB"); countStored(t, file) != 0 {
		t.Error("the earlier result can still be accepted")
	}
}

func TestLinksOutOfTheProject(t *testing.T) {
	root, elsewhere := newProject(t), t.TempDir()
	outside := write(t, elsewhere, "t.py", sharedSource)
	check(t, os.Mkdir(filepath.Join(root, "tests"), 0o755))
	file := write(t, root, "tests/t.py", sharedSource)
	failWith(t, file, "a", "|2|")
	loaded := onlyPending(t, file)

	for link, target := range map[string]string{file: outside, filepath.Dir(file): elsewhere} {
		check(t, errors.Join(os.Rename(link, link+".away"), os.Symlink(target, link)))
		_, err := StoreFor(root).All()
		wantError(t, err, "link to a file outside the project")
		_, err = Write(loaded)
		wantError(t, err, "link to a file outside the project")
		if outcomes, _ := AcceptFile(file, nil); len(outcomes) != 0 || read(t, outside) != sharedSource {
			t.Errorf("accepted through %s", link)
		}
		check(t, errors.Join(os.Remove(link), os.Rename(link+".away", link)))
	}

	check(t, errors.Join(os.RemoveAll(filepath.Join(root, Folder)), os.Symlink(elsewhere, filepath.Join(root, Folder))))
	_, err := new(Recorder).Fail(sharedUse(file, "a"), Result{Frame: frameOf(t, oneRow)})
	wantError(t, err, "not a folder")
	if entries, _ := os.ReadDir(elsewhere); len(entries) != 1 {
		t.Errorf("wrote through the link: %v", entries)
	}
}

func TestFailedWriteLosesNothing(t *testing.T) {
	for name, c := range map[string]struct {
		interfere func(root string)
		want      string
	}{
		"file changed":   {func(root string) { write(t, root, "t.py", "import os\n"+sharedSource) }, "changed"},
		"file read-only": {func(root string) { check(t, os.Chmod(filepath.Join(root, "t.py"), 0o444)) }, "read-only"},
	} {
		t.Run(name, func(t *testing.T) {
			root := newProject(t)
			file := write(t, root, "t.py", sharedSource)
			failWith(t, file, "a", "|2|")
			p := onlyPending(t, file)
			c.interfere(root)
			before := read(t, file)
			_, err := Write(p)
			if wantError(t, err, c.want); read(t, file) != before || countStored(t, file) != 1 {
				t.Errorf("%d captures, and the source is\n%s", countStored(t, file), read(t, file))
			}
		})
	}
}

func TestRacingAcceptsAllLand(t *testing.T) {
	const tables = 8
	text := func(offset int) (all string) {
		for i := range tables {
			all += fmt.Sprintf("T%d = \"\"\"\n+---+\n|id |\n+---+\n|%d |\n+---+\n\"\"\"\n", i, offset+i)
		}
		return all
	}
	file := write(t, newProject(t), "t.py", text(10))
	for i := range tables {
		use := Use{Test: fmt.Sprint(i), Text: fmt.Sprintf("|id|\n|%d|", 10+i), Places: []Place{{Path: file}}}
		_, err := new(Recorder).Fail(use, Result{Frame: frameOf(t, fmt.Sprintf("|id|\n|%d|", 20+i))})
		check(t, err)
	}
	var runs sync.WaitGroup
	for i := range tables {
		runs.Go(func() {
			if _, err := AcceptFile(file, func(p *Pending) bool { return p.Tests()[0] == fmt.Sprint(i) }); err != nil {
				t.Error(err)
			}
		})
	}
	runs.Wait()
	if read(t, file) != text(20) {
		t.Errorf("got\n%s", read(t, file))
	}
}

// FuzzCapture holds any capture file against a source, in which it may change nothing but the table.
func FuzzCapture(f *testing.F) {
	const before, after = "import os\nWANT = ", "\nprint(WANT)\n"
	text := before + "\"\"\"\n" + oneRow + "\"\"\"" + after
	file := write(f, newProject(f), "t.py", text)
	c := failWith(f, file, "a", "|2|")
	seed := func() {
		data, err := c.encode()
		check(f, err)
		f.Add(data)
	}
	seed()
	c.Frame = frameOf(f, "|id|at|m|\n[array<int>|timestamp|map<string,double> json]\n|[1, 2]|2024-01-01 00:00:00|{\"a\": 1}|")
	c.Options.IgnoreColumns, c.Options.Atol = []string{"at"}, 0.5
	seed()
	c.Frame, c.Text = nil, &Text{Lines: []string{"+---+", "| id|", "+---+", `|"\"|`, "|...|", "+---+", "only showing top 2 rows"}, checker: checker{Wildcards: true}, Sorted: true}
	seed()
	scanned := source.Scan(file, text, source.Options{})
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := decode(data)
		if err != nil {
			return
		}
		pending := Resolve(scanned, []*Capture{c})
		for _, p := range pending {
			_, _ = p.Preview()
			_ = p.Summary()
		}
		edits, _ := Accept(pending...)
		got := source.Scan(file, source.Apply(text, edits), source.Options{})
		if code := strings.ReplaceAll(got.Code(), `"`, ""); code != before+after {
			t.Fatalf("the code changed:\n%s", got.Text)
		}
	})
}
