package capture

import (
	"fmt"
	"path/filepath"
	"strings"
)

// A literalKind is one way to hold a table in code: statements that leave its text in x.
type literalKind struct {
	name string
	// The code is before, the table's lines with between among them, and after.
	before, between, after string
	reach                  reach
}

// A reach is how much a kind of literal can hold.
type reach int

const (
	everything reach = iota // accept may refuse nothing
	most
	comment // x is "ok", unless the comment swallows the code after it
)

// A host is a language, and how to make one program of many literals.
type host struct {
	file  string
	kinds []literalKind
	// function wraps a kind's statements, and call prints its result in hexadecimal. Both take its number.
	function, call string
	// program takes the functions and the calls.
	program string
}

var (
	pythonHost = &host{
		file:     "main.py",
		function: "def f%d():\n    %s\n    return x\n",
		call:     "show(f%d())\n",
		program:  "import inspect, string, textwrap\n%s\ndef show(x):\n    print((x if isinstance(x, bytes) else x.encode()).hex())\n%s",
		kinds: []literalKind{
			{"triple", `x = """`, "\n", `"""`, everything},
			{"apostrophes", "x = textwrap.dedent('''\\\n    ", "\n    ", "\n    ''')", everything},
			{"cleandoc", "x = inspect.cleandoc('''\n    ", "\n    ", "\n    ''')", most},
			{"raw", `x = r"""`, "\n", `"""`, most},
			{"bytes", `x = b"""`, "\n", `"""`, most},
			{"raw bytes", `x = rb'''`, "\n", `'''`, most},
			{"f-string", `x = f"""{1}` + "\n", "\n", `"""`, everything},
			{"raw f-string", `x = rf"""`, "\n", `"""`, most},
			{"one line", `x = '`, `\n`, `'`, everything},
			{"adjacent", `x = ("`, "\\n\"\n    \"", `")`, everything},
			{"list", `x = "\n".join(["`, "\",\n    \"", `"])`, everything},
			{"format", `x = """`, "\n", "\n{n}\"\"\".format(n=1)", everything},
			{"format after dedent", "x = textwrap.dedent(r'''\n    ", "\n    ", "\n    ''').strip().format()", most},
			{"format of adjacent", `x = ("`, "\\n\"\n    \"", `").format_map({})`, everything},
			{"format of a list", `x = "\n".join(["`, "\",\n    \"", `"]).format()`, everything},
			{"format of an f-string", `x = f"""`, "\n", `""".format()`, everything},
			{"format of a variable", `t = """`, "\n", "\"\"\"\n    t = t.strip()\n    x = t.format()", everything},
			{"format of the last part", `x = ("`, "\\n\" +\n    \"", `\n" + "{}".format(1))`, most},
			{"percent", `x = """`, "\n", "\n%d\"\"\" % 1", everything},
			{"percent of a variable", `t = """`, "\n", "\"\"\"\n    x = t % ()", everything},
			{"argument of format", `x = "{}".format("""`, "\n", `""")`, everything},
			{"argument of percent", `x = "%s" % """`, "\n", `"""`, everything},
			{"string.Template", `x = string.Template("""`, "\n", `""").substitute()`, everything},
			{"comment", "# ", "\n    # ", "\n    x = 'ok'", comment},
		},
	}
	goHost = &host{
		file:     "main.go",
		function: "func f%d() string {\n\t%s\n\treturn x\n}\n",
		call:     "\tfmt.Printf(\"%%x\\n\", f%d())\n",
		program:  "package main\n\nimport (\n\t\"fmt\"\n\t\"strings\"\n)\n\n%s\nfunc main() {\n%s}\n",
		kinds: []literalKind{
			{"back quotes", "x := `", "\n", "`", most},
			{"one line", `x := "`, `\n`, `"`, everything},
			{"chain", `x := "`, "\\n\" +\n\t\t\"", `"`, everything},
			{"list", `x := strings.Join([]string{"`, "\",\n\t\t\"", `"}, "\n")`, everything},
			{"Sprintf", "x := fmt.Sprintf(`", "\n", "\n%d`, 1)", most},
			{"Sprintf of a chain", `x := fmt.Sprintf("`, "\\n\"+\n\t\t\"", `")`, everything},
			{"Sprintf of a constant", "const t = `", "\n", "`\n\tx := fmt.Sprintf(strings.TrimSpace(t))", most},
			{"Fprintf", "var b strings.Builder\n\tfmt.Fprintf(&b, \"", `\n`, "\")\n\tx := b.String()", everything},
			{"argument of Sprintf", "x := fmt.Sprintf(\"%s\", `", "\n", "`)", most},
			{"line comment", "// ", "\n\t// ", "\n\tx := \"ok\"", comment},
			{"block comment", "/*\n\t", "\n\t", "\n\t*/\n\tx := \"ok\"", comment},
		},
	}
	javaHost = &host{
		file:     "Main.java",
		function: "  static String f%d() {\n    %s\n    return x;\n  }\n",
		call:     "    show(f%d());\n",
		program: "class Main {\n%s\n  static void show(String x) {\n" +
			"    System.out.println(java.util.HexFormat.of().formatHex(x.getBytes(java.nio.charset.StandardCharsets.UTF_8)));\n  }\n" +
			"  public static void main(String[] args) {\n%s  }\n}\n",
		kinds: []literalKind{
			{"text block", "String x = \"\"\"\n      ", "\n      ", "\n      \"\"\";", everything},
			{"one line", `String x = "`, `\n`, `";`, everything},
			{"chain", `String x = "`, "\\n\"\n      + \"", `";`, everything},
			{"list", `String x = String.join("\n", "`, "\",\n      \"", `");`, everything},
			{"formatted", "String x = \"\"\"\n      ", "\n      ", "\n      %d\"\"\".formatted(1);", everything},
			{"format of a chain", `String x = String.format("`, "%n\"\n      + \"", `");`, everything},
			{"format with a locale", "String x = String.format(java.util.Locale.ROOT, \"\"\"\n      ", "\n      ", `""");`, everything},
			{"format of a variable", `String t = "`, `\n`, "\";\n    String x = String.format(t);", everything},
			{"formatted last part", `String x = "`, "\\n\"\n      + \"", `\n" + "%d".formatted(1);`, most},
			{"argument of format", "String x = String.format(\"%s\", \"\"\"\n      ", "\n      ", `""");`, everything},
			{"MessageFormat", `String x = java.text.MessageFormat.format("`, `\n`, `\n{0}", 1);`, most},
			{"line comment", "// ", "\n    // ", "\n    String x = \"ok\";", comment},
			{"javadoc", "/**\n     * ", "\n     * ", "\n     */\n    String x = \"ok\";", comment},
		},
	}
	scalaHost = &host{
		file:     "Main.scala",
		function: "  def f%d(): String = {\n    %s\n    x\n  }\n",
		call:     "    show(f%d())\n",
		program: "object Main {\n%s\n  def show(x: String): Unit = println(x.getBytes(\"UTF-8\").map(b => \"%%02x\".format(b)).mkString)\n" +
			"  def main(args: Array[String]): Unit = {\n%s  }\n}\n",
		kinds: []literalKind{
			{"triple", `val x = """`, "\n", `"""`, most},
			{"stripMargin", `val x = """`, "\n      |", `""".stripMargin`, most},
			{"one line", `val x = "`, `\n`, `"`, everything},
			{"list", `val x = Seq("`, "\",\n      \"", `").mkString("\n")`, everything},
			{"s", `val x = s"""${1}` + "\n      #", "\n      #", `""".stripMargin('#')`, most},
			{"s on one line", `val x = s"`, `\n`, `"`, everything},
			{"f", `val x = f"""`, "\n", "\n${1}%d\"\"\"", everything},
			{"raw", `val x = raw"""`, "\n", `"""`, most},
			{"format", `val x = """`, "\n      |", "\n      |%d\"\"\".stripMargin('|').format(1)", most},
			{"format of a variable", `val t = "`, `\n`, "\"\n    val x = t.format()", everything},
			{"line comment", "// ", "\n    // ", "\n    val x = \"ok\"", comment},
			{"scaladoc", "/**\n     * ", "\n     * ", "\n     */\n    val x = \"ok\"", comment},
		},
	}
	kotlinHost = &host{
		file:     "Main.kt",
		function: "fun f%d(): String {\n    %s\n    return x\n}\n",
		call:     "    show(f%d())\n",
		program:  "%s\nfun show(x: String) = println(x.toByteArray().joinToString(\"\") { \"%%02x\".format(it) })\n\nfun main() {\n%s}\n",
		kinds: []literalKind{
			{"trimIndent", "val x = \"\"\"\n      ", "\n      ", "\n    \"\"\".trimIndent()", most},
			{"trimMargin", "val x = \"\"\"\n      |", "\n      |", "\n    \"\"\".trimMargin()", most},
			{"one line", `val x = "`, `\n`, `"`, everything},
			{"chain", `val x = "`, "\\n\" +\n      \"", `"`, everything},
			{"two dollars", `val x = $$"""`, "\n", "\n$${1}\"\"\"", most},
			{"three dollars", `val x = $$$"""`, "\n", `"""`, most},
			{"two dollars on one line", `val x = $$"`, `\n`, `"`, everything},
			{"format", "val x = \"\"\"\n      ", "\n      ", "\n      %d\"\"\".trimIndent().format(1)", most},
			{"String.format", `val x = String.format("`, `\n`, `")`, everything},
			{"line comment", "// ", "\n    // ", "\n    val x = \"ok\"", comment},
			{"block comment", "/*\n     * ", "\n     * ", "\n     */\n    val x = \"ok\"", comment},
		},
	}
	rustHost = &host{
		file:     "main.rs",
		function: "fn f%d() -> Vec<u8> {\n    %s\n    AsRef::<[u8]>::as_ref(&x).to_vec()\n}\n",
		call:     "    show(f%d());\n",
		program:  "%s\nfn show(x: Vec<u8>) {\n    println!(\"{}\", x.iter().map(|b| format!(\"{b:02x}\")).collect::<String>());\n}\n\nfn main() {\n%s}\n",
		kinds: []literalKind{
			{"string", `let x = "`, "\n", `";`, everything},
			{"continued lines", `let x = "`, "\\n\\\n      ", `";`, everything},
			{"raw", `let x = r"`, "\n", `";`, most},
			{"raw with hashes", `let x = r#"`, "\n", `"#;`, most},
			{"list", `let x = ["`, "\",\n      \"", `"].join("\n");`, everything},
			{"bytes", `let x = b"`, "\n", `";`, most},
			{"raw bytes", `let x = br#"`, "\n", `"#;`, most},
			{"format!", `let x = format!("`, "\n", "\n{}\", 1);", everything},
			{"raw format!", `let x = std::format!(r#"`, "\n", `"#);`, most},
			{"format! of concat!", `let x = format!(concat!("`, "\\n\",\n      \"", `"));`, everything},
			{"write!", "let mut x = String::new();\n    use std::fmt::Write;\n    write!(x, \"", "\n", `").unwrap();`, everything},
			{"argument of format!", `let x = format!("{}", "`, "\n", `");`, everything},
			{"line comment", "// ", "\n    // ", "\n    let x = \"ok\";", comment},
			{"doc comment", "/// ", "\n    /// ", "\n    let x = \"ok\";", comment},
			{"block comment", "/*\n    ", "\n    ", "\n    */\n    let x = \"ok\";", comment},
		},
	}
)

// A compiler is the commands that build and run a host's program. The last prints the results.
type compiler struct {
	name     string
	host     *host
	commands func() [][]string
	// quick ones run in every `go test`. The others' answers are replayed.
	quick bool
}

func commands(lines ...string) func() [][]string {
	return func() (all [][]string) {
		for _, line := range lines {
			all = append(all, strings.Fields(line))
		}
		return all
	}
}

// fromJars runs a compiler that `make oracle-compilers` has fetched, and then what it wrote.
func fromJars(name, mainClass, arguments, program string) func() [][]string {
	return func() [][]string {
		jars, _ := filepath.Glob(filepath.Join(*compilerJars, name, "*.jar"))
		path := strings.Join(append(jars, "."), string(filepath.ListSeparator))
		java := []string{"java", "-XX:TieredStopAtLevel=1", "-Xss16m", "-Dfile.encoding=UTF-8", "-cp", path}
		compile := fmt.Sprintf("%s %s -d . -classpath", mainClass, arguments)
		return [][]string{append(append(java[:6:6], strings.Fields(compile)...), path), append(java[:6:6], program)}
	}
}

var compilers = []compiler{
	{"cpython", pythonHost, commands("python3 -W error main.py"), true},
	{"go", goHost, commands("go run -gcflags=-N main.go"), true},
	{"javac", javaHost, commands("javac -J-XX:TieredStopAtLevel=1 -encoding UTF-8 Main.java", "java -cp . Main"), true},
	{"rustc", rustHost, commands("rustc --edition 2021 -o main main.rs", "./main"), false},
	{"scala-2.12", scalaHost, fromJars("scala-2.12", "scala.tools.nsc.Main", "Main.scala", "Main"), false},
	{"scala-2.13", scalaHost, fromJars("scala-2.13", "scala.tools.nsc.Main", "Main.scala", "Main"), false},
	{"scala-3", scalaHost, fromJars("scala-3", "dotty.tools.dotc.Main", "Main.scala", "Main"), false},
	{"kotlin", kotlinHost, fromJars("kotlin", "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", "Main.kt -no-stdlib -no-reflect", "MainKt"), false},
}
