package testlog

import (
	"slices"
	"strings"

	"showtable/internal/origin"
)

// py-dataframe-show-reader's assert_equal prints both frames with show(20, False).
var showReaderFormat = format{
	// With pytest -s the line starts with the progress so far.
	opens: func(line string) bool {
		return strings.HasSuffix(line, "Expected DataFrame:") || strings.HasSuffix(line, "Expected DataFrame schema:")
	},
	holds: func(block []string, line string) bool {
		if line == "" {
			return block[len(block)-1] != ""
		}
		return slices.ContainsFunc(frameLines, func(start string) bool { return strings.HasPrefix(line, start) })
	},
	read: readFrames,
}

var frameLines = []string{"+", "|", "only showing top ", "Actual DataFrame", "root", " |"}

func readFrames(_ *scanner, block []string) *comparison {
	const instead = "import assert_equal from showtable, which captures "
	if strings.HasSuffix(block[0], "schema:") {
		return &comparison{cut: "the schemas differ, so no rows were printed; " + instead + "schemas too"}
	}
	split := slices.Index(block, "Actual DataFrame:")
	if split < 0 {
		return &comparison{cut: "other output came between the two frames; run the test alone"}
	}
	expected := strings.TrimSpace(strings.Join(block[1:split], "\n"))
	actual := strings.TrimSpace(strings.Join(block[split+1:], "\n"))
	if strings.Contains(expected+actual, "\nonly showing top ") {
		return &comparison{cut: "py-dataframe-show-reader prints only 20 rows; " + instead + "all of them"}
	}
	return &comparison{readings: whole(expected, actual), order: origin.Labelled, frames: true}
}
