package diagnostics

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"showtable/internal/source"
)

var update = flag.Bool("update", false, "rewrite the reports in testdata")

// Each archive has source files, and after each its report: the tables found,
// the findings with the text under each, and the file after the first fix.
func TestArchives(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no archives")
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var files []txtar.File
		for i, file := range archive.Files {
			if strings.HasSuffix(file.Name, ".report") {
				continue
			}
			got := report(t, source.Scan(file.Name, string(file.Data), source.Options{Readers: []string{"readTable"}}))
			files = append(files, file, txtar.File{Name: file.Name + ".report", Data: []byte(got)})
			if !*update && string(archive.Files[i+1].Data) != got {
				t.Errorf("%s: %s: got\n%swant\n%s", path, file.Name, got, archive.Files[i+1].Data)
			}
		}
		archive.Files = files
		if *update {
			if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func report(t *testing.T, f *source.File) string {
	var out strings.Builder
	for _, table := range f.Tables {
		line, _ := f.Position(table.Start)
		fmt.Fprintln(&out, strings.TrimSpace(fmt.Sprintf("%d: %s %q %s", line, table.Dialect(), table.Cells(), table.Reader)))
	}
	var fix *Fix
	for _, finding := range Check(f, nil) {
		line, column := f.Position(finding.Start)
		fmt.Fprintf(&out, "%d:%d: %s on %q: %s\n", line, column, finding.Code, f.Text[finding.Start:finding.End], finding.Message)
		if fix == nil {
			fix = finding.Fix
		}
	}
	if fix != nil {
		fmt.Fprintf(&out, "%s:\n%s", fix.Title, source.Apply(f.Text, fix.Edits))
	} else if edits := FixAll(f); len(edits) > 0 {
		t.Errorf("%s: edits without a finding", f.Path)
	}
	return out.String()
}
