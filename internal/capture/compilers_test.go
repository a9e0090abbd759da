package capture

import (
	"bytes"
	"encoding/hex"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"showtable/internal/source"
)

var (
	compilerJars    = flag.String("compilers.jars", "", "the folder of the Scala and Kotlin compilers; with it, all compilers run")
	recordCompilers = flag.Bool("compilers.record", false, "rewrite the compilers' recorded answers")
	compilerSeed    = flag.Uint64("compilers.seed", 1, "the seed of the generated cells")
)

const (
	oracleInputs = 1000
	quickInputs  = 150
)

// Text that means something in some literal, comment or template, or that some compiler rejects.
var awkwardTexts = strings.Split(`\ \\ " "" """ ' '' ''' `+"`"+` "# "## # { } {{ }} {} {0} {n} {1,x} % %% %s %d %n $ $$ $$$ $a $_ ${ ${a} $5 $é $€ `+
	`\u \u0041 \uu0041 \u000a \u0022 \users \U \N \N{DASH} \x \x41 \n \t \0 \s \$ \{ */ /* // -- a é 語 😀 ß `+
	"\t \x00 \x01 \x0b \x0c \x1a \x1b \x1c \x7f \u0085 \u00a0 \u00ad \u061c \u200b \u200d \u200e \u2028 \u2029 \u202a \u202e \u2066 \u2069 "+
	"\u3000 \ufeff \ufffd \ufffe \uffff \U000e0001 \U0010ffff", " ")

func randomCell(random *rand.Rand) string {
	var cell strings.Builder
	for range 1 + random.IntN(4) {
		r := rune(random.IntN([]int{0x80, 0x3000, utf8.MaxRune}[random.IntN(3)]))
		if random.IntN(4) == 0 && utf8.ValidRune(r) && !strings.ContainsRune("|\r\n.…⋮·│┆", r) {
			cell.WriteRune(r)
		} else {
			cell.WriteString(awkwardTexts[random.IntN(len(awkwardTexts))])
		}
	}
	return cell.String()
}

// tableOf has two columns, so that a cell can stay while its line changes.
func tableOf(rows ...[2]string) []string {
	var widths [2]int
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], 3, utf8.RuneCountInString(cell))
		}
	}
	line := func(row [2]string) string { return fmt.Sprintf("|%-*s|%-*s|", widths[0], row[0], widths[1], row[1]) }
	border := "+" + strings.Repeat("-", widths[0]) + "+" + strings.Repeat("-", widths[1]) + "+"
	lines := []string{border, line([2]string{"a", "b"}), border}
	for _, row := range rows {
		lines = append(lines, line(row))
	}
	return append(lines, border)
}

// A trial is a function into which accept has written a table.
type trial struct {
	kind       literalKind
	code, want string
}

// trials generates cells until accept has written enough of them, each kind of literal in turn.
func (h *host) trials(t *testing.T, count int) (trials []trial, refused int) {
	random := rand.New(rand.NewPCG(*compilerSeed, 0))
	path := filepath.Join(newProject(t), h.file)
	for len(trials) < count {
		kind := h.kinds[len(trials)%len(h.kinds)]
		code := fmt.Sprintf(h.function, len(trials), kind.before+strings.Join(tableOf([2]string{"old", "old"}), kind.between)+kind.after)
		first, second := randomCell(random), randomCell(random)
		want := tableOf([2]string{first, "2"}, [2]string{"3", second})
		// The second accept reads what the first one wrote.
		code, err := acceptLines(t, path, code, tableOf([2]string{first, "1"}))
		if err == nil {
			code, err = acceptLines(t, path, code, want)
		}
		if err == nil {
			trials = append(trials, trial{kind, code, strings.Join(want, "\n")})
			continue
		}
		refused++
		if kind.reach == everything || refused > 10*count {
			t.Fatalf("%s: %q and %q are refused: %v", kind.name, first, second, err)
		}
	}
	return trials, refused
}

func acceptLines(t *testing.T, path, code string, lines []string) (string, error) {
	f := source.Scan(path, code, source.Options{})
	if len(f.Tables) != 1 {
		t.Fatalf("%d tables in\n%s", len(f.Tables), code)
	}
	c, err := new(Recorder).newCapture(f, f.Tables[0], "test")
	check(t, err)
	c.Text = &Text{Lines: lines}
	edits, outcomes := Accept(Resolve(f, []*Capture{c})...)
	if len(outcomes) != 1 {
		t.Fatalf("nothing to accept in\n%s", code)
	}
	if outcomes[0].Err == nil && len(Resolve(f.Edited(edits), []*Capture{c})) > 0 {
		t.Errorf("%q still differs from\n%s", lines, f.Edited(edits).Text)
	}
	return source.Apply(code, edits), outcomes[0].Err
}

// run compiles the trials as one program, and returns the text of each.
func (c compiler) run(t *testing.T, trials []trial) (printed []string) {
	var functions, calls strings.Builder
	for i, trial := range trials {
		functions.WriteString(trial.code)
		fmt.Fprintf(&calls, c.host.call, i)
	}
	dir := t.TempDir()
	write(t, dir, c.host.file, fmt.Sprintf(c.host.program, functions.String(), calls.String()))
	var out []byte
	for _, args := range c.commands() {
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Dir = dir
		var err error
		out, err = cmd.Output()
		if exit := new(exec.ExitError); errors.As(err, &exit) {
			report := append(exit.Stderr, out...)
			t.Fatalf("%s fails:\n%s", c.name, report[:min(len(report), 6000)])
		}
		check(t, err)
	}
	for line := range bytes.Lines(out) {
		text, err := hex.DecodeString(strings.TrimSpace(string(line)))
		check(t, err)
		printed = append(printed, string(text))
	}
	if len(printed) != len(trials) {
		t.Fatalf("%d of %d literals were printed", len(printed), len(trials))
	}
	return printed
}

func judge(t *testing.T, trials []trial, printed []string) {
	for i, trial := range trials {
		if trial.kind.reach == comment {
			trial.want = "ok"
		}
		if !strings.Contains(printed[i], trial.want) {
			t.Errorf("%s:\n%sprints %q\nnot    %q", trial.kind.name, trial.code, printed[i], trial.want)
		}
	}
}

func (c compiler) answers() string { return filepath.Join("testdata", "compilers", c.name+".txt") }

// TestRealCompilers has each compiler print what accept wrote.
func TestRealCompilers(t *testing.T) {
	count := quickInputs
	if *compilerJars != "" {
		count = oracleInputs
	}
	for _, c := range compilers {
		if !c.quick && *compilerJars == "" {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			trials, refused := c.host.trials(t, count)
			printed := c.run(t, trials)
			judge(t, trials, printed)
			t.Logf("%d tables written into %d kinds of literal, and %d refused", len(trials), len(c.host.kinds), refused)
			if !*recordCompilers || c.quick {
				return
			}
			var answers strings.Builder
			for i, trial := range trials[:quickInputs] {
				fmt.Fprintf(&answers, "%s %+q\n", digest(trial.code), printed[i])
			}
			check(t, os.MkdirAll(filepath.Dir(c.answers()), 0o755))
			write(t, "", c.answers(), answers.String())
		})
	}
}

// TestRecordedCompilers looks up what the slow compilers printed for the code that accept writes.
func TestRecordedCompilers(t *testing.T) {
	for _, c := range compilers {
		if c.quick {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			answers := map[string]string{}
			for line := range strings.Lines(read(t, c.answers())) {
				var code, text string
				_, err := fmt.Sscanf(line, "%s %q", &code, &text)
				check(t, err)
				answers[code] = text
			}
			trials, _ := c.host.trials(t, quickInputs)
			var printed []string
			for _, trial := range trials {
				text, known := answers[digest(trial.code)]
				if !known {
					t.Fatalf("the compiler has not seen this; run make record-compilers:\n%s", trial.code)
				}
				printed = append(printed, text)
			}
			judge(t, trials, printed)
		})
	}
}
