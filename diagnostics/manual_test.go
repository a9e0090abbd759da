package diagnostics_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"showtable/diagnostics"
)

func TestTheManualsBeforesGiveItsAfters(t *testing.T) {
	page, err := os.ReadFile("../docs/tables.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks := regexp.MustCompile("(?ms)^(Before +)After\n(.*?)^```").FindAllStringSubmatch(string(page), -1)
	if len(blocks) == 0 {
		t.Fatal("no examples")
	}
	for _, block := range blocks {
		var before, after string
		for line := range strings.Lines(block[2]) {
			before += strings.TrimSpace(line[:len(block[1])]) + "\n"
			after += line[len(block[1]):]
		}
		if got, err := diagnostics.AlignText("a.txt", before); err != nil || got != after {
			t.Errorf("%saligns to\n%s%v", before, got, err)
		}
	}
}
