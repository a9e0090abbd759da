package diagnostics

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"showtable/internal/source"
)

var answers = flag.String("engines", "testdata/engines", "a folder that tools/oracles/engines.py wrote")

// An answer is one table as an engine printed it, with shortValue in one cell, and again with longValue there.
type answer struct {
	Short, Long string
	Breaks      bool // some value holds a line break
	Layout      bool // some value holds what could be a bar, padding or a wildcard
}

const shortValue, longValue = "zq", "zq_long_value_of_z"

func eachAnswer(t *testing.T, judge func(t *testing.T, a answer) error) {
	paths, _ := filepath.Glob(filepath.Join(*answers, "*.jsonl"))
	if len(paths) == 0 {
		t.Fatal("no answers in", *answers)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			inputs, disagreements := 0, 0
			for line := range strings.Lines(string(data)) {
				var a answer
				if err := json.Unmarshal([]byte(line), &a); err != nil {
					t.Fatal(err)
				}
				inputs++
				if err := judge(t, a); err != nil {
					disagreements++
					if disagreements <= 2 {
						t.Errorf("input %d: %v", inputs, err)
					}
				}
			}
			t.Logf("%d disagreements in %d inputs", disagreements, inputs)
		})
	}
}

// inPython returns a test that expects the text, with escapes only where Python or a reader needs them.
func inPython(text string) string {
	var out strings.Builder
	for _, r := range strings.TrimSuffix(text, "\n") {
		switch {
		case r == '\\' || r == '"':
			out.WriteString(`\` + string(r))
		case r != '\n' && unicode.IsControl(r):
			fmt.Fprintf(&out, `\x%02x`, r)
		default:
			out.WriteRune(r)
		}
	}
	return "assert shown == \"\"\"\\\n" + out.String() + "\n\"\"\"\n"
}

func TestEnginesOutputHasNoFindingAndGetsNoEdit(t *testing.T) {
	eachAnswer(t, func(_ *testing.T, a answer) error {
		files := map[string]string{"short.py": inPython(a.Short), "long.py": inPython(a.Long), "page.md": "```\n" + a.Short + "\n```\n"}
		for name, text := range files {
			f := source.Scan(name, text, source.Options{})
			// A line break in a value can leave lines that are no table's.
			if len(f.Tables) != 1 && !a.Breaks {
				return fmt.Errorf("%d tables found in\n%s%+q", len(f.Tables), text, text)
			}
			if findings := Check(f, nil); len(findings) > 0 {
				return fmt.Errorf("%s in\n%s%+q", findings[0].Message, text, text)
			}
			if edits := FixAll(f); len(edits) > 0 {
				return fmt.Errorf("edits to\n%s", text)
			}
		}
		return nil
	})
}

func TestEnginesPrintWhatARepairGives(t *testing.T) {
	eachAnswer(t, func(t *testing.T, a answer) error {
		if a.Layout {
			return nil
		}
		typed := inPython(strings.Replace(a.Short, shortValue, longValue, 1))
		f := source.Scan("t.py", typed, source.Options{})
		got, want := source.Apply(typed, FixAll(f)), inPython(a.Long)
		if got == want {
			return nil
		}
		// A narrow column may not show how it is aligned, and these two engines let the caller choose.
		if chosen := strings.Contains(t.Name(), "tabulate") || strings.Contains(t.Name(), "prettytable"); chosen && slices.EqualFunc(strings.Split(got, "|"), strings.Split(want, "|"), sameButForSide) {
			return nil
		}
		return fmt.Errorf("realigned\n%sto\n%swant\n%s", typed, got, want)
	})
}

func sameButForSide(a, b string) bool {
	return len(a) == len(b) && strings.Trim(a, " ") == strings.Trim(b, " ")
}
