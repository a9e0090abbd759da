package capture

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const askDoctest = `
import doctest, json, sys
check = doctest.OutputChecker().check_output
print(json.dumps([
    check(want, got, wild * doctest.ELLIPSIS | spaces * doctest.NORMALIZE_WHITESPACE)
    for want, got, wild, spaces in json.load(sys.stdin)
]))`

// TestDoctestAgrees has doctest itself judge generated tables, before and after accept.
func TestDoctestAgrees(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	var questions [][]any
	var want []bool
	for range 2000 {
		text := &Text{checker: checker{Wildcards: random.IntN(4) > 0, AnySpaces: random.IntN(2) == 0}}
		text.Ellipsis = text.Wildcards
		rows := make([][2]string, 1+random.IntN(4))
		for i := range rows {
			rows[i] = [2]string{randomWord(random), randomWord(random)}
		}
		expected := loosened(random, withBlankLine(random, tableOf(rows...)))
		rows[random.IntN(len(rows))][random.IntN(2)] = randomWord(random)
		text.Lines = withBlankLine(random, tableOf(rows[random.IntN(2):]...))

		got := strings.ReplaceAll(strings.Join(text.Lines, "\n")+"\n", blankLine, "")
		accepted := textsOf(text.fewestChanges(expected))
		for _, lines := range [][]string{expected, accepted} {
			questions = append(questions, []any{strings.Join(lines, "\n") + "\n", got, text.Wildcards, text.AnySpaces})
		}
		want = append(want, text.matches(expected), true)
	}
	input, err := json.Marshal(questions)
	check(t, err)
	python := exec.Command("python3", "-c", askDoctest)
	python.Stdin = bytes.NewReader(input)
	output, err := python.Output()
	check(t, err)
	var got []bool
	check(t, json.Unmarshal(output, &got))
	for i := range want {
		if got[i] != want[i] {
			t.Fatalf("doctest says %v to\n%s\nfor\n%s\nwith flags %v", got[i], questions[i][0], questions[i][1], questions[i][2:])
		}
	}
}

func randomWord(random *rand.Rand) string {
	words := []string{"1", "22", "a b", "a  b", "école", "4444", "long value", "x...", "\u00a0", "語"}
	return words[random.IntN(len(words))]
}

func withBlankLine(random *rand.Rand, lines []string) []string {
	if random.IntN(2) == 0 {
		return append(lines, blankLine)
	}
	return lines
}

// loosened puts wildcards and stray spaces into some lines.
func loosened(random *rand.Rand, lines []string) []string {
	lines = slices.Clone(lines)
	for range random.IntN(3) {
		i := random.IntN(len(lines))
		runes := []rune(lines[i])
		from := random.IntN(len(runes))
		to := from + random.IntN(len(runes)-from+1)
		if lines[i] != blankLine {
			lines[i] = []string{fmt.Sprint(string(runes[:from]), wildcard, string(runes[to:])), wildcard, strings.Replace(lines[i], " ", "  ", 1)}[random.IntN(3)]
		}
	}
	return lines
}

func TestWildcardsAreKeptCellByCell(t *testing.T) {
	for _, c := range []struct{ name, expected, actual, want string }{
		{"its column grows", "+---+---+ |__a|__b| +---+---+ |...|__1| +---+---+", "+-----+---+ |____a|__b| +-----+---+ |12345|__2| +-----+---+", "+-----+---+ |____a|__b| +-----+---+ |...|__2| +-----+---+"},
		{"a column is added", "+---+ |__b| +---+ |1...| +---+", "+---+---+ |__a|__b| +---+---+ |__7|123| +---+---+", "+---+---+ |__a|__b| +---+---+ |__7|1...| +---+---+"},
		{"it cuts lines short", "+---+-... |__a|... +---+-... |__1|x... +---+-...", "+---+---+---+ |__a|__b|__c| +---+---+---+ |__2|xyz|__3| +---+---+---+", "+---+-... |__a|... +---+-... |__2|x... +---+-..."},
		{"a row is added above", "+---+---+ |__a|__b| +---+---+ |__1|9...| +---+---+", "+---+---+ |__a|__b| +---+---+ |__0|100| |__1|917| +---+---+", "+---+---+ |__a|__b| +---+---+ |__0|100| |__1|9...| +---+---+"},
		{"it matches no more", "+---+ |__a| +---+ |1...| +---+", "+---+ |__a| +---+ |234| +---+", "+---+ |__a| +---+ |234| +---+"},
		{"it fills a wider column", "+-----+ |a____| +-----+ |1..._| |x____| +-----+", "+-------+ |a______| +-------+ |123____| |abcdefg| +-------+", "+-------+ |a______| +-------+ |1...___| |abcdefg| +-------+"},
	} {
		lines := func(text string) []string {
			return strings.Split(strings.NewReplacer(" ", "\n", "_", " ").Replace(text), "\n")
		}
		text := &Text{Lines: lines(c.actual), checker: checker{Wildcards: true, Ellipsis: true}}
		if got := textsOf(text.fewestChanges(lines(c.expected))); !slices.Equal(got, lines(c.want)) {
			t.Errorf("%s:\n%s", c.name, strings.Join(got, "\n"))
		}
	}
}
