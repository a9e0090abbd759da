package diagnostics_test

import (
	"strings"
	"testing"

	"showtable/diagnostics"
)

func TestTextKeepsItsMarkAndLineEnds(t *testing.T) {
	const text = "\uFEFF+---+\r\n|  a|\r\n+---+\r\n|1234|\r\n+---+\r\n"
	findings, err := diagnostics.CheckText("notes", text)
	if err != nil || len(findings) != 1 || text[findings[0].Start:findings[0].End] != "1234" {
		t.Errorf("got %v, %v", findings, err)
	}
	aligned, err := diagnostics.AlignText("notes", text)
	if want := "\uFEFF+----+\r\n|   a|\r\n+----+\r\n|1234|\r\n+----+\r\n"; err != nil || aligned != want {
		t.Errorf("got %q, %v", aligned, err)
	}
}

func TestTextThatCannotBeReadIsAnError(t *testing.T) {
	for cause, text := range map[string]string{
		"not UTF-8": "|caf\xe9|",
		"NUL":       "|\x00a\x00|\x00",
		"limit":     "table('''\n" + strings.Repeat("|a", 10_001) + "|\n''')",
	} {
		if _, err := diagnostics.CheckText("a.py", text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
		if same, err := diagnostics.AlignText("a.py", text); err == nil || same != text {
			t.Errorf("%s: the text was changed, or there was no error", cause)
		}
	}
}
