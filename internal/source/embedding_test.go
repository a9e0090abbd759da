package source

import (
	"strconv"
	"strings"
)

// An embedding is one way in which a source file holds a table.
type embedding struct {
	name, path string
	// The file is before, then the spelled lines with between among them, then after.
	before, between, after string
	spell                  func(string) string
	cannot                 []string // what its cells cannot hold
}

func verbatim(s string) string { return s }

func replacing(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

var (
	quoted      = replacing(`\`, `\\`, `"`, `\"`)
	tripleQuote = []string{`"""`}
	comments    = []string{"*/", "/*", `\u`}
)

func asciiOnly(s string) string {
	q := strconv.QuoteToASCII(s)
	return q[1 : len(q)-1]
}

var embeddings = []embedding{
	{"doctest", "a.py", "def f():\n    r'''\n    >>> df.show()\n    ", "\n    ", "\n    '''\n", verbatim, nil},
	{"docstring", "a.py", "def f():\n\t\"\"\"Shows:\n\n\t", "\n\t", "\n\t\"\"\"\n", quoted, nil},
	{"on the quotes' lines", "a.py", `x = """`, "\n", `"""`, quoted, nil},
	{"after a continuation", "a.py", "x = '''\\\n", "\n", "\n'''\n", replacing(`\`, `\\`), nil},
	{"margin by helper", "a.py", `x = strip("""`, "\n     |", "\n     |\"\"\")\n", quoted, nil},
	{"f-string", "a.py", "x = f\"\"\"{title}\n", "\n", "\n\"\"\"\n", replacing(`\`, `\\`, `"`, `\"`, "{", "{{", "}", "}}"), nil},
	{"adjacent literals", "a.py", "x = (\n    \"", "\\n\"  # it's a \"row\"\n    \"", "\\n\"\n)\n", quoted, nil},
	{"escapes only", "a.py", `x = "`, `\n`, `"`, asciiOnly, nil},
	{"hash comment", "a.py", "df.show()\n# ", "\n# ", "\ny = 'it'\n", verbatim, nil},
	{"syntax error above", "a.py", "def (:\n  x = 'open\ny = \"\"\"\n", "\n", "\n\"\"\"\n", quoted, nil},
	{"stripMargin", "A.scala", "val c = '\"'\nval x =\n  \"\"\"", "\n    |", "\n    |\"\"\".stripMargin\n", verbatim, tripleQuote},
	{"other margin", "A.scala", "val x = s\"\"\"\n  #", "\n  #", "\"\"\".stripMargin('#')\n", replacing(`\`, `\\`, "$", "$$"), tripleQuote},
	{"scaladoc", "A.scala", "/**\n * {{{\n *   // ", "\n *   // ", "\n * }}}\n */\n", verbatim, comments},
	{"trimMargin", "A.kt", "fun `it's`() = \"\"\"\n    |", "\n    |", "\n\"\"\".trimMargin()\n", replacing("$", "${'$'}"), tripleQuote},
	{"text block", "A.java", "String x = \"\"\"\n    ", "\n    ", "\n    \"\"\";\n", quoted, nil},
	{"plus chain", "A.java", `assertEquals("`, "\\n\" +\n        \"", "\\n\", out);\n", quoted, nil},
	{"leading plus", "A.java", "String x =\n      \"", "\\n\"\n    + \"", "\";\n", quoted, nil},
	{"line separators", "A.java", `String x = "`, "\" + System.lineSeparator() +\n  \"", "\";\n", quoted, nil},
	{"javadoc", "A.java", "/** Prints\n * ", "\n * ", "\n */\n", verbatim, comments},
	{"string per line", "a.rs", "fn f<'a>() { let x = [\n    \"", "\", // a note\n    \"", "\",\n]; }\n", quoted, nil},
	{"raw string per line", "a.rs", `let x = [r#"`, "\"#,\n         r#\"", "\"#];\n", verbatim, []string{`"#`}},
	{"array on one line", "a.rs", `let x = ["`, `", "`, "\"];\n", quoted, nil},
	{"insta", "a.rs", "assert_snapshot!(x, @r##\"\n    ", "\n    ", "\n    \"##);\n", verbatim, nil},
	{"continued lines", "a.rs", `let x = "`, "\\\n      \\n", "\";\n", quoted, nil},
	{"doc comment", "a.rs", "//! ```text\n//! ", "\n//! ", "\n//! ```\n", verbatim, nil},
	{"back quotes", "a.go", "var r = '`'\nvar x = `", "\n", "\n`\n", verbatim, nil},
	{"example output", "a.go", "func Example() {\n\t// Output:\n\t// ", "\n\t// ", "\n}\n", verbatim, nil},
	{"sql comment", "a.sql", "SELECT '--';\n-- ", "\n-- ", "\n", verbatim, nil},
	{"sql block comment", "a.sql", "/* result:\n", "\n", "\n*/", verbatim, comments},
	{"fenced block", "a.md", "# Title\n\n```\n", "\n", "\n```\n", verbatim, nil},
	{"fenced comment", "a.md", "```scala\n// ", "\n// ", "\n```\n", verbatim, nil},
	{"block quote", "a.md", "> ", "\n> ", "", verbatim, nil},
	{"literal block", "a.rst", "::\n\n    >>> df.show()\n    ", "\n    ", "\n", verbatim, nil},
}

func (e embedding) embed(lines []string, newline string) string {
	spelled := make([]string, len(lines))
	for i, line := range lines {
		spelled[i] = e.spell(line)
	}
	return strings.ReplaceAll(e.before+strings.Join(spelled, e.between)+e.after, "\n", newline)
}
