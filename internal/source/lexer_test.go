package source

import (
	"encoding/json"
	"go/scanner"
	gotoken "go/token"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"showtable/showtable"
)

func sameStrings(t *testing.T, path string, got, want []string) {
	t.Helper()
	for i := range max(len(got), len(want)) {
		if i == len(got) || i == len(want) || got[i] != want[i] {
			t.Errorf("%s: string %d is %.80q, want %.80q", path, i, got[min(i, len(got)):min(i+1, len(got))], want[min(i, len(want)):min(i+1, len(want))])
			return
		}
	}
}

// Decoding takes CRLF for a line break, whether it is written or escaped.
func lineFeeds(s string) string { return strings.ReplaceAll(s, "\r", "") }

func TestGoLexerAgreesWithGoScanner(t *testing.T) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	var paths []string
	for _, folder := range []string{"strconv", "fmt", "go/scanner", "text/template/parse", "encoding/csv"} {
		found, _ := filepath.Glob(filepath.Join(strings.TrimSpace(string(root)), "src", folder, "*.go"))
		paths = append(paths, found...)
	}
	if len(paths) < 20 {
		t.Fatalf("only %d Go files", len(paths))
	}
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		var s scanner.Scanner
		s.Init(gotoken.NewFileSet().AddFile(path, -1, len(data)), data, nil, 0)
		var got, want []string
		for _, kind, text := s.Scan(); kind != gotoken.EOF; _, kind, text = s.Scan() {
			if kind == gotoken.STRING {
				value, _ := strconv.Unquote(text)
				want = append(want, lineFeeds(value))
			}
		}
		for _, literal := range Literals(Scan(path, string(data), Options{})) {
			got = append(got, lineFeeds(literal.Value))
		}
		sameStrings(t, path, got, want)
	}
}

const pythonStrings = `
import ast, glob, json, os, sys, tokenize
found = {}
for path in sorted(glob.glob(os.path.join(os.path.dirname(ast.__file__), "*.py")))[::3] + sys.argv[1:]:
    values, depth = [], 0
    for token in tokenize.tokenize(open(path, "rb").readline):
        kind = tokenize.tok_name[token.type]
        depth += kind.endswith("STRING_START") - kind.endswith("STRING_END")
        if kind == "STRING" and not depth and not set("fFbB") & set(token.string[:2].split("'")[0].split('"')[0]):
            values.append(ast.literal_eval(token.string))
    found[path] = values
print(json.dumps(found))`

func TestPythonLexerAgreesWithPython(t *testing.T) {
	awkward := filepath.Join(t.TempDir(), "awkward.py")
	text := "a = r'\\'' '\\N{EM DASH}\\x41\\101\\U0001F349\\d' # '\nb = f'{a!r:>{3}} {{' + \"\"\"\\\n\"x\" \\\"\"\"\" if a else'x'\n"
	if err := os.WriteFile(awkward, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command("python3", "-W", "ignore", "-c", pythonStrings, awkward).Output()
	var files map[string][]string
	if err != nil || json.Unmarshal(out, &files) != nil || len(files) < 20 {
		t.Fatalf("python3 gave %d files: %v", len(files), err)
	}
	for path, want := range files {
		f, err := Read(path, Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, literal := range Literals(f) {
			spelled := f.Text[literal.Start:literal.End]
			if prefix := spelled[:strings.IndexAny(spelled, `"'`)]; !strings.ContainsAny(prefix, "fFbBtT") {
				got = append(got, lineFeeds(literal.Value))
			}
		}
		for i := range want {
			want[i] = lineFeeds(want[i])
		}
		sameStrings(t, path, got, want)
	}
}

func FuzzScan(f *testing.F) {
	grid := [][]string{{"id", "x"}, {"1", `a "b"`}}
	for i, e := range embeddings {
		lines := styles[i%len(styles)].print(grid, func(r, _ int, padded string) string { return padded + strings.Repeat(" ", max(r, 0)) })
		f.Add(e.embed(lines, "\n"), uint8(i))
	}
	f.Add("# showtable: ignore\nT = '''\n|a|\n[int]\n|1|'''\ntable(T); table('')", uint8(0))
	f.Fuzz(func(t *testing.T, text string, which uint8) {
		file := Scan(embeddings[int(which)%len(embeddings)].path, text, Options{})
		Literals(file)
		_, _ = file.Insert(len(text)/2, len(text)/2, []string{"|a|", "|1|"})
		for _, table := range append(file.Unmarked(), file.Tables...) {
			_, _ = table.Scope(), table.LeadIn()
			table.Literal()
			table.At(len(text) / 2)
			_, _ = table.Rewrite([]showtable.Rendered{{Text: "|a|", From: 1}, {Text: `|"|`, From: -1}, {Text: "|1|", From: 2}})
			if edits := table.Format(false); len(edits) > 0 {
				after := file.Edited(edits)
				if tokensOutside(after, table.Start, table.End+len(after.Text)-len(text)) != tokensOutside(file, table.Start, table.End) {
					t.Fatalf("formatting changed the tokens:\n%s", after.Text)
				}
			}
		}
	})
}

// Inside a table that is pasted bare into SQL, a longer border may start a comment.
func tokensOutside(f *File, start, end int) (count int) {
	for _, t := range f.tokens() {
		if t.start < start || t.start >= end {
			count++
		}
	}
	return count
}
