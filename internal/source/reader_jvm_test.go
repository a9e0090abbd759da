package source

import (
	"slices"
	"strings"
	"testing"

	"showtable/showtable"
)

func TestJVMReaders(t *testing.T) {
	const rows = "\"\"\"\n    |a|\n    |1|\n    \"\"\""
	for _, c := range []struct{ path, code, reader string }{
		{"A.scala", "import showtable.Tables._\ntable(@).toSpark(spark)", "table"},
		{"A.scala", "import showtable.Tables.*\nassertTable(job(df, 2),\n  @, options().atol(1))", "assertTable"},
		{"A.scala", "import showtable.Tables.{table => fixture}\nfixture(@)", "table"},
		{"A.scala", "import showtable._\nTables.table(@)", "table"},
		{"A.scala", "import showtable.Tables._\ntest(\"a\") {\n  val expected = @\n  assertTable(df, expected)\n}", "assertTable"},
		{"A.java", "import static showtable.Tables.*;\nclass A {\n  static final String X = @;\n  void a() {\n    assertTable(df, X);\n  }\n}", "assertTable"},
		{"A.java", "class A { void a() { showtable.Tables.assertTable(df, @); } }", "assertTable"},
		{"A.kt", "import showtable.Tables.table as rows\nval a = rows(@.trimIndent())", "table"},
		{"A.scala", "assertTable(df, @)", ""},
		{"A.scala", "import showtable.Tables._\nspark.table(@)", ""},
		{"A.scala", "import showtable.Tables.assertTable\ndef table(text: String) = text\ntable(@)", ""},
		{"A.scala", "import showtable.Tables._\nval text = @\nassert(shown == text)", ""},
	} {
		f, err := Parse(c.path, []byte(strings.Replace(c.code, "@", rows, 1)), Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		if len(f.Tables) > 0 {
			got = f.Tables[0].Reader
		}
		if got != c.reader {
			t.Errorf("%s\ngot reader %q, want %q", c.code, got, c.reader)
		}
	}
}

// stripMargin is Scala's.
func stripMargin(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if rest, found := strings.CutPrefix(strings.TrimLeft(line, " "), "|"); found {
			lines[i] = rest
		}
	}
	return strings.Join(lines, "\n")
}

func TestTheEditorAndTheLibraryAgreeOnMargins(t *testing.T) {
	want := [][]string{{"[1]", "x"}, {"", "y"}, {"#3", "z"}}
	for _, table := range []string{
		"\n|a  |b|\n[   |string]\n|[1]|x| a comment\n# a | comment\n|   |y|\n| #3|z|\n",
		"\n# a | comment\n+---+-+\n|  a|b|\n+---+-+\n|[1]|x|\n||y|\n|#3|z|\n+---+-+\n",
	} {
		for _, margin := range []string{"  ", "  |"} {
			for _, call := range []string{"", ".stripMargin"} {
				text := strings.ReplaceAll(table, "\n", "\n"+margin)
				code := "import showtable.Tables._\ntable(\"\"\"" + text + "\"\"\"" + call + ")"
				f, err := Parse("A.scala", []byte(code), Options{})
				if err != nil || len(f.Tables) != 1 {
					t.Fatalf("%s\nfound no one table: %v", code, err)
				}
				if call != "" {
					text = stripMargin(text)
				}
				text, err = JVMText(text)
				if err != nil {
					t.Fatalf("%s\n%v", code, err)
				}
				read, err := showtable.Parse(text)
				if err != nil || read.Fingerprint() != f.Tables[0].Fingerprint() || !slices.EqualFunc(read.Cells(), want, slices.Equal) {
					t.Errorf("%s\nthe editor reads %q, and the library %q (%v)", code, f.Tables[0].Cells(), text, err)
				}
			}
		}
	}
}

func TestACommentedRowIsNotGuessedAtAfterStripMargin(t *testing.T) {
	if text, err := JVMText(stripMargin("\n  |a|\n  # |1|\n")); err == nil {
		t.Errorf("got %q", text)
	}
}

func TestOtherDialectsAreReadWithAMarginOrWithout(t *testing.T) {
	for _, table := range []string{
		"\n-RECORD 0---\n a   | x|y \n",
		"\nshape: (1, 1)\n┌─────┐\n│ a   │\n│ --- │\n│ str │\n╞═════╡\n│ x|y │\n└─────┘\n",
	} {
		withMargin := strings.ReplaceAll(table, "\n", "\n  |")
		for _, given := range []string{table, withMargin, stripMargin(withMargin)} {
			text, err := JVMText(given)
			if err != nil {
				t.Fatal(err)
			}
			read, err := showtable.Parse(text)
			if err != nil || !slices.EqualFunc(read.Cells(), [][]string{{"x|y"}}, slices.Equal) {
				t.Errorf("%s\nis read as %q (%v)", given, text, err)
			}
		}
	}
}
