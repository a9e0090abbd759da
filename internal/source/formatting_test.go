package source

import (
	"strings"
	"testing"

	"showtable/showtable"
)

// The compilers judge each spelling (see make oracle-compilers). These cases
// are about finding the code that formats a string. Each has its table at @.
func TestATemplateIsFollowedThroughCode(t *testing.T) {
	const (
		plain   = "|{%}|"
		refused = "may be used as a format template"
	)
	for _, c := range []struct{ path, code, want string }{
		{"a.py", "T = @\n\ndef test():\n    assert out() == T.format(n=1)\n", "|{{%}}|"},
		{"a.py", "class A:\n    T = @\n    def test(self):\n        check(self.T % 1)\n", "|{%%}|"},
		{"a.py", "def want():\n    return @\n\ndef test():\n    check(want().format())\n", "|{{%}}|"},
		{"a.py", "def a():\n    t = @\n    check(t)\n\ndef b():\n    t = 'x'\n    t.format()\n", plain},
		{"a.py", "t = @\ncheck(t)\nt = 'x'\nt.format()\n", plain},
		{"a.py", "t = @\nt = t.format()\ncheck(t)\n", "|{{%}}|"},
		{"a.py", "T = @\ndef a():\n    check(T)\ndef b():\n    check(T.format())\n", refused},
		{"a.py", "check(strip_margin(@).format())", refused},
		{"a.py", "t = strip_margin(@)\ncheck(t.format())", refused},
		{"a.py", "check(@ 'rows: {n}', n=1)", refused},
		{"a.py", "def f():\n    @ 'takes {n} and %s'\n", plain},
		{"a.py", "show_output_to_df(@, spark).write.format('csv')", plain},
		{"a.py", "assert out == @, 'got {}'.format(out)", plain},
		{"a.py", "Template(@).render()", refused},
		{"a.go", "func f() {\n\twant := @\n\tif got != want {\n\t\tt.Errorf(\"%s\", want)\n\t}\n}", plain},
		{"a.go", "func f() {\n\tcheck(t, heredoc.Docf(@, 1))\n}", "|{%%}|"},
		{"a.rs", "assert_eq!(got, @);", plain},
		{"a.rs", "assert!(got == @, \"{got}\");", plain},
		{"a.rs", "assert_eq!(got, formatdoc! {@});", "|{{%}}|"},
		{"a.rs", "assert_eq!(got, format!(indoc! {@}));", "|{{%}}|"},
		{"A.scala", "val want = @ format n", "|{%%}|"},
		{"A.java", "class A {\n  static final String T = @;\n  void a() {\n    check(A.T.formatted(1));\n  }\n}", "|{%%}|"},
		{"A.java", "assertEquals(@, String.format(\"%s\", got));", plain},
	} {
		text := strings.Replace(c.code, "@", `"+---+\n|  a|\n+---+\n|old|\n+---+\n"`, 1)
		table := Scan(c.path, text, Options{}).Tables[0]
		edits, err := table.Rewrite(withLine(table, 3, plain))
		if got := Apply(text, edits); err == nil && !strings.Contains(got, c.want) || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("want %s, got %v in\n%s", c.want, err, got)
		}
	}
}

func withLine(t *Table, index int, text string) (lines []showtable.Rendered) {
	for i, line := range t.Lines {
		lines = append(lines, showtable.Rendered{Text: line.Text, From: i})
	}
	lines[index].Text = text
	return lines
}

func TestPlaceholdersKeepTheirOrder(t *testing.T) {
	const text = `x = "+---+---+\n|  a|  b|\n+---+---+\n|%3d|  1|\n|%3d|  2|\n+---+---+" % (1, 2)`
	table := Scan("a.py", text, Options{}).Tables[0]
	edits, err := table.Rewrite(withLine(table, 3, "|%3d| 5%|"))
	if got := Apply(text, edits); err != nil || !strings.Contains(got, `|%3d| 5%%|\n`) {
		t.Errorf("a plain cell beside a placeholder: %v\n%s", err, got)
	}
	swapped := withLine(table, 0, table.Lines[0].Text)
	swapped[3], swapped[4] = swapped[4], swapped[3]
	for _, lines := range [][]showtable.Rendered{swapped, append(swapped[:4:4], swapped[5]), withLine(table, 3, "|  7|  1|")} {
		if _, err := table.Rewrite(lines); err == nil {
			t.Errorf("%v is written", lines)
		}
	}
}

func TestInsertSpellsForATemplate(t *testing.T) {
	for _, c := range []struct{ path, text, want string }{
		{"a.py", "f('^'.format())", "|{{%}}|"},
		{"a.py", "f('''{n}\n^\n''' % x)", "|{%%}|"},
		{"a.rs", "format!(^)", "|{{%}}|"},
		{"A.scala", "f\"\"\"\n^\n\"\"\"", "|{%%}|"},
		{"A.java", "String.format(\"a\\n\" + \"b\\n^\" + \"c\")", "|{%%}|"},
	} {
		at, text := strings.Index(c.text, "^"), strings.Replace(c.text, "^", "", 1)
		edits, err := Scan(c.path, text, Options{}).Insert(at, at, []string{"|a|", "|{%}|"})
		if got := Apply(text, edits); err != nil || !strings.Contains(got, c.want) {
			t.Errorf("%q: %v, got %q", c.text, err, got)
		}
	}
}
