package cli

import (
	"errors"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"
)

var (
	allRunners    = flag.Bool("runners.all", false, "also run the runners that need a toolchain; see make test-runners")
	recordRunners = flag.Bool("runners.record", false, "rewrite the recorded logs and the accepted sources")
)

const (
	runnerProjects = "../../examples/runners"
	runnerData     = "testdata/runners"
)

// A runnerCase is one way to run one of the failing projects.
type runnerCase struct {
	name, project, command string
	// sources are the files whose tables are out of date.
	sources string
	// uses names the project that has the code under test, if that is another.
	uses string
	// reports is a pattern for the XML reports that the command writes.
	reports string
	// light cases need only Go or plain Python, and run in every `go test`.
	light bool
	// In a case with a note, the log lacks some results. fuller names the case that has them all.
	note, fuller string
}

const (
	pytest  = "python -m pytest -p no:cacheprovider "
	doctest = pytest + "--doctest-modules --doctest-continue-on-failure docstrings.py "
	maven   = "mvn --batch-mode --no-transfer-progress test"
	gradle  = "gradle --no-daemon --console=plain test"
	sbt     = "sbt -batch -Dsbt.server.autostart=false test"

	junitSources    = "src/test/java/report/JUnit4Test.java src/test/java/report/JUnit5Test.java"
	matcherSources  = "src/test/java/report/AssertJTest.java src/test/java/report/HamcrestTest.java src/test/java/report/TruthTest.java src/test/java/StockTest.java"
	scalaSources    = "src/test/scala/report/ReportSuite.scala"
	surefireReports = "target/surefire-reports/TEST-*.xml"
	gradleReports   = "build/test-results/test/TEST-*.xml"
)

var runnerCases = []runnerCase{
	{name: "doctest", project: "python", command: "python3 -m doctest docstrings.py", sources: "docstrings.py", light: true},
	{name: "doctest-markdown", project: "python", command: "python3 -m doctest guide.md", sources: "guide.md", light: true},
	{name: "doctest-udiff", project: "python", command: "python -m doctest -o REPORT_UDIFF docstrings.py", sources: "docstrings.py"},
	{name: "doctest-cdiff", project: "python", command: "python -m doctest -o REPORT_CDIFF docstrings.py", sources: "docstrings.py"},
	{name: "doctest-ndiff", project: "python", command: "python -m doctest -o REPORT_NDIFF docstrings.py", sources: "docstrings.py"},
	{name: "doctest-pytest", project: "python", command: doctest + "--junitxml=report.xml", sources: "docstrings.py", reports: "report.xml"},
	{name: "doctest-pytest-markdown", project: "python", command: pytest + "--doctest-glob=*.md guide.md", sources: "guide.md"},
	{name: "unittest", project: "python", command: "python3 -m unittest -v test_with_unittest", sources: "test_with_unittest.py", light: true},
	{name: "unittest-pytest", project: "python", command: pytest + "test_with_unittest.py", sources: "test_with_unittest.py"},
	{name: "pytest", project: "python", command: pytest + "-vv --junitxml=report.xml test_with_pytest.py", sources: "test_with_pytest.py", reports: "report.xml"},
	{name: "pytest-colour", project: "python", command: pytest + "-vv --color=yes --tb=short test_with_pytest.py", sources: "test_with_pytest.py"},
	{name: "pytest-native", project: "python", command: pytest + "-vv --tb=native test_with_pytest.py", sources: "test_with_pytest.py"},
	{name: "pytest-ci", project: "python", command: "env CI=true " + pytest + "test_with_pytest.py", sources: "test_with_pytest.py"},
	{name: "pytest-cut", project: "python", command: pytest + "test_with_pytest.py", sources: "test_with_pytest.py", note: "run pytest with -vv", fuller: "pytest"},
	{name: "showreader", project: "showreader", command: pytest + "--junitxml=report.xml -o junit_logging=system-out", sources: "test_frames.py", reports: "report.xml"},
	{name: "junit", project: "junit", command: maven, sources: junitSources, reports: surefireReports},
	{name: "junit-gradle", project: "junit", command: gradle, sources: junitSources, reports: gradleReports},
	{name: "matchers", project: "matchers", uses: "junit", command: maven, sources: matcherSources, reports: surefireReports},
	{name: "kotest", project: "kotest", uses: "junit", command: gradle, sources: "src/test/kotlin/report/ReportSpec.kt", reports: gradleReports},
	{name: "scalatest", project: "scalatest", command: "mvn --no-transfer-progress test", sources: scalaSources, reports: "target/scalatest-reports/TEST-report*.xml"},
	{name: "scalatest-sbt", project: "scalatest", command: sbt, sources: scalaSources},
	{name: "munit", project: "munit", uses: "scalatest", command: sbt, sources: scalaSources, reports: "target/test-reports/TEST-*.xml"},
	{name: "snapshots", project: "snapshots", command: "cargo test --locked --no-fail-fast", sources: "tests/inline.rs tests/report.rs"},
	{name: "gotwant", project: "gotwant", uses: "goexample", command: "go test", sources: "report_test.go"},
	{name: "gotwant-verbose", project: "gotwant", uses: "goexample", command: "go test -v", sources: "report_test.go"},
	{name: "cargo", project: "cargo", command: "cargo test --locked", sources: "tests/batches.rs"},
	{name: "goexample", project: "goexample", command: "go test -vet=off", sources: "example_test.go", light: true},
	{name: "goexample-json", project: "goexample", command: "go test -vet=off -json", sources: "example_test.go"},
	{name: "testify", project: "testify", uses: "goexample", command: "go test", sources: "report_test.go"},
	{name: "testify-verbose", project: "testify", uses: "goexample", command: "go test -v", sources: "report_test.go"},
}

// TestRealRunners shows fail, run, accept and pass with each runner itself.
func TestRealRunners(t *testing.T) {
	for _, c := range runnerCases {
		if !c.light && !*allRunners {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			p := copyProject(t, c)
			log, summary, status := p.run(c)
			if status == 0 {
				t.Fatalf("the tests pass before accept:\n%s", log)
			}
			if *recordRunners {
				p.record(c, log)
			}
			p.acceptAll(c, summary)
			if c.fuller != "" {
				c = runnerNamed(c.fuller)
				_, summary, _ = p.run(c)
				p.acceptAll(c, summary)
			}
			log, _, status = p.run(c)
			if status != 0 {
				t.Fatalf("the tests still fail after accept:\n%s", log)
			}
			p.checkAccepted(c, *recordRunners)
			if left, _ := filepath.Glob(filepath.Join(p.dir, ".showtable", "*.json")); left != nil {
				t.Errorf("captures are left: %v", left)
			}
		})
	}
}

func runnerNamed(name string) (found runnerCase) {
	for _, c := range runnerCases {
		if c.name == name {
			found = c
		}
	}
	return found
}

// A scratchProject is a copy of one of the failing projects.
type scratchProject struct {
	*testing.T
	dir string
}

func copyProject(t *testing.T, c runnerCase) scratchProject {
	root := t.TempDir()
	p := scratchProject{t, filepath.Join(root, c.project)}
	p.check(os.CopyFS(p.dir, os.DirFS(filepath.Join(runnerProjects, c.project))))
	if c.uses != "" {
		p.check(os.CopyFS(filepath.Join(root, c.uses), os.DirFS(filepath.Join(runnerProjects, c.uses))))
	}
	p.check(os.WriteFile(filepath.Join(p.dir, "showtable.toml"), nil, 0o644))
	return p
}

func (p scratchProject) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

// showtable runs the binary, which testscript has put on PATH, and returns both of its streams.
func (p scratchProject) showtable(stdin string, args ...string) (output string, status int) {
	p.Helper()
	cmd := exec.Command("showtable", args...)
	cmd.Dir, cmd.Stdin = p.dir, strings.NewReader(stdin)
	// Python would take a file that was rewritten within a second for its cached self.
	cmd.Env = append(cmd.Environ(), "PYTHONDONTWRITEBYTECODE=1", "CI=", "BUILD_NUMBER=", "SPARK_LOCAL_IP=127.0.0.1", "GOWORK=off")
	out, err := cmd.CombinedOutput()
	if exit := new(exec.ExitError); !errors.As(err, &exit) {
		p.check(err)
	}
	return string(out), cmd.ProcessState.ExitCode()
}

var ownLines = regexp.MustCompile(`(?m)^showtable: .*\n`)

func (p scratchProject) run(c runnerCase) (log, summary string, status int) {
	output, status := p.showtable("", append([]string{"run", "--"}, strings.Fields(c.command)...)...)
	return ownLines.ReplaceAllString(output, ""), strings.Join(ownLines.FindAllString(output, -1), ""), status
}

func (p scratchProject) acceptAll(c runnerCase, summary string) {
	p.Helper()
	if noted := strings.Contains(summary, "no capture for"); noted != (c.note != "") || !strings.Contains(summary, c.note) {
		p.Errorf("want the note %q, got:\n%s", c.note, summary)
	}
	if output, status := p.showtable("", "accept"); status != 0 {
		p.Fatalf("accept exits with %d:\n%s", status, output)
	}
}

// checkAccepted compares the sources with those that passed under the real runner.
func (p scratchProject) checkAccepted(c runnerCase, rewrite bool) {
	p.Helper()
	for _, name := range strings.Fields(c.sources) {
		got, err := os.ReadFile(filepath.Join(p.dir, name))
		p.check(err)
		golden := filepath.Join(runnerData, c.project+"-"+filepath.Base(name)+".accepted")
		if rewrite {
			p.check(os.WriteFile(golden, got, 0o644))
		}
		want, err := os.ReadFile(golden)
		p.check(err)
		if string(got) != string(want) {
			p.Errorf("after accept:\n%s", udiff.Unified(golden, name, string(want), string(got)))
		}
	}
}

// What a log says of the machine that made it, and what stands for that in the recording.
var machineDetails = []struct {
	pattern     *regexp.Regexp
	replacement string
}{
	{regexp.MustCompile(`(?s)<properties>.*?</properties>`), ""},
	{regexp.MustCompile(` hostname="[^"]*"`), ""},
	{regexp.MustCompile(`(?m)^.*(?:Download|downloading|\[launcher\]|docs\.gradle\.org|Compiling \S+ v|Updating |WARN ).*\n`), ""},
	{regexp.MustCompile(`[\w./-]*/build/runners`), "/opt/runners"},
	{regexp.MustCompile(`[\w./-]*/registry/src/[^/]*`), "/opt/crates"},
	{regexp.MustCompile(`[\w./-]*/lib/python3`), "/usr/lib/python3"},
}

func (p scratchProject) record(c runnerCase, log string) {
	p.check(os.MkdirAll(runnerData, 0o755))
	save := func(name, text string) {
		text = strings.ReplaceAll(text, filepath.Dir(p.dir), "/home/ci/checkout")
		for _, detail := range machineDetails {
			text = detail.pattern.ReplaceAllString(text, detail.replacement)
		}
		p.check(os.WriteFile(filepath.Join(runnerData, name), []byte(text), 0o644))
	}
	save(c.name+".log", log)
	if c.reports == "" {
		return
	}
	reports, _ := fs.Glob(os.DirFS(p.dir), c.reports)
	for _, report := range reports {
		text, err := os.ReadFile(filepath.Join(p.dir, report))
		p.check(err)
		save(c.name+"."+filepath.Base(report), string(text))
	}
}
