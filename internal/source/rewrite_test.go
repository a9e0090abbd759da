package source

import (
	"strings"
	"testing"

	"showtable/showtable"
)

func TestRewriteKeepsTheLiteralsStyle(t *testing.T) {
	for _, c := range []struct {
		name, path, text string
		from             []int
		lines, want      string
	}{
		{
			"host comments travel, and are not copied or lost", "a.rs",
			"[\n \"+---+\",\n \"| a |\", // names\n \"+---+\",\n // first\n \"| 1 |\", // one\n \"| 2 |\", // two\n \"+---+\",\n]",
			[]int{0, 1, 2, -1, 4, 5}, "+---+\n| a |\n+---+\n| \" |\n| 2 |\n+---+",
			"[\n \"+---+\",\n \"| a |\", // names\n \"+---+\",\n \"| \\\" |\",\n // first\n \"| 2 |\", // two\n \"+---+\",\n]",
		},
		{
			"a raw string gets more hashes", "a.rs", "x(@r\"\n+---+\n| a |\n+---+\n+---+\n\");",
			[]int{0, 1, 2, -1, 3}, "+---+\n| a |\n+---+\n| \" |\n+---+", "x(@r#\"\n+---+\n| a |\n+---+\n| \" |\n+---+\n\"#);",
		},
		{
			"a raw string gets the other quotes", "a.py", "table(r\"\"\"\n|a|\n|1|\n\"\"\")",
			[]int{0, 1}, "|a|\n|\"\"\"|", "table(r'''\n|a|\n|\"\"\"|\n''')",
		},
		{
			"a cell that stays keeps its escapes", "a.py", "table('''\n|a|b|\n|\\u00e9|1|\n''')",
			[]int{0, 1}, "|a|b|\n|é|2|", "table('''\n|a|b|\n|\\u00e9|2|\n''')",
		},
		{
			"a header gets its first row", "a.py", "def f():\n    table('''\n    |a|\n    ''')",
			[]int{0, -1}, "|a|\n|1|", "def f():\n    table('''\n    |a|\n    |1|\n    ''')",
		},
		{
			"a text block keeps the space that ends a line", "A.java", "\"\"\"\n  -RECORD 0--\n   a   | 1\n  \"\"\"",
			[]int{0, 1}, "-RECORD 0--\n a   | 2   ", "\"\"\"\n  -RECORD 0--\n   a   | 2  \\s\n  \"\"\"",
		},
		{"no spelling in back quotes", "a.go", "`\n+---+\n| a |\n+---+\n+---+`", []int{0, 1, 2, 3}, "+---+\n| ` |\n+---+\n+---+", "cannot be written between"},
		{"no spelling in a comment", "a.go", "/*\n+---+\n| a |\n+---+\n+---+\n*/", []int{0, 1, 2, 3}, "+----+\n| */ |\n+----+\n+----+", "would end the comment"},
	} {
		var lines []showtable.Rendered
		for i, text := range strings.Split(c.lines, "\n") {
			lines = append(lines, showtable.Rendered{Text: text, From: c.from[i]})
		}
		edits, err := Scan(c.path, c.text, Options{}).Tables[0].Rewrite(lines)
		if got := Apply(c.text, edits); err == nil && got != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v\n%s", c.name, err, got)
		}
	}
}

func TestInsertSpellsATableForItsPlace(t *testing.T) {
	for _, c := range []struct{ path, text, want string }{
		{"a.py", "  f(^)", "  f(\"\"\"\n      |a|\n      |\\\\\"|\n  \"\"\")"},
		{"a.py", "f('^')", "f(\"\"\"\n    |a|\n    |\\\\\"|\n\"\"\")"},
		{"a.py", "f(r'''\n  ^\n''')\r\n", "f(\"\"\"\n    |a|\n    |\\\\\"|\n\"\"\")\r\n"},
		{"a.py", "'''Shows:\n  ^\n'''", "'''Shows:\n  |a|\n  |\\\\\"|\n'''"},
		{"a.py", "x = 1\n  # ^\n", "x = 1\n  # |a|\n  # |\\\"|\n"},
		{"A.scala", "val x = ^", "val x = \"\"\"\n    ||a|\n    ||\\\"|\n    |\"\"\".stripMargin"},
		{"A.java", "x = \"Got:\\n^\";", "x = \"Got:\\n|a|\\n|\\\\\\\"|\\n\";"},
		{"a.rs", "[\n  \"^\",\n]", "[\n  \"|a|\",\n  \"|\\\\\\\"|\",\n]"},
		{"a.md", "Text\r\n> ^\r\n", "Text\r\n> |a|\r\n> |\\\"|\r\n"},
		{"a.sql", "^SELECT 1", "-- |a|\n-- |\\\"|\nSELECT 1"},
	} {
		at, text := strings.Index(c.text, "^"), strings.Replace(c.text, "^", "", 1)
		edits, err := Scan(c.path, text, Options{}).Insert(at, at, []string{"|a|", `|\"|`})
		if got := Apply(text, edits); err != nil || got != c.want {
			t.Errorf("%q: %v, got %q", c.text, err, got)
		}
	}
}

func TestATableKnowsItsPlace(t *testing.T) {
	const table = `"+---+\n|  a|\n+---+\n+---+"`
	for path, c := range map[string]struct{ text, scope, leadIn string }{
		"a.py":    {"class T:\n    def test(\n        self,\n    ):\n        if x:\n            f('a', " + table + ")", "T.test", `f("",`},
		"A.scala": {"class S {\n  test(\"adds up\") {\n    val want =\n      " + table, "S.adds up", "val want ="},
		"a.go":    {"func (s *S) TestA() {\n\twant := " + table, "TestA", "want :="},
	} {
		if got := Scan(path, c.text, Options{}).Tables[0]; got.Scope() != c.scope || got.LeadIn() != c.leadIn {
			t.Errorf("%s: in %q after %q", path, got.Scope(), got.LeadIn())
		}
	}
}
