package showtable

import (
	"strings"
	"testing"
)

// The widths are those of Polars 2.2, DuckDB 2.0 and rich 15.
func TestEachEngineHasItsOwnRule(t *testing.T) {
	for text, want := range map[string][3]int{
		"भारत": {4, 3, 3}, "क्षत्रिय": {6, 3, 5}, "বাংলা": {3, 2, 2}, "தமிழ்": {4, 3, 3}, "മലയാളം": {5, 4, 4},
		"ਪੰਜਾਬੀ": {5, 3, 3}, "น้ำ": {2, 1, 2}, "မြန်မာ": {5, 3, 3}, "سلام": {3, 4, 4}, "שָׁלוֹם": {4, 4, 4},
		"ｶﾞｲﾄﾞ": {3, 3, 5}, "\u1112\u1161\u11ab": {2, 2, 2}, "co\u00adop": {4, 5, 5}, "👩\u200d👩\u200d👧": {2, 2, 2},
		"🏳️\u200d🌈": {2, 1, 2}, "👍🏽": {2, 2, 2}, "❤️": {2, 1, 2}, "1️⃣": {2, 1, 2}, "🇫🇷": {2, 1, 2}, "⌚︎": {1, 2, 2},
	} {
		if got := [3]int{rustWidth.of(text), duckDBWidth.of(text), richWidth.of(text)}; got != want {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

func TestACellOfUncertainWidth(t *testing.T) {
	box := func(rows ...string) string {
		return "┌─────────┐\n│ country │\n│ varchar │\n├─────────┤\n" + strings.Join(rows, "\n") + "\n└─────────┘\n"
	}
	for name, c := range map[string]struct{ in, want string }{
		"keeps another version's padding":       {box("│ भारत    │", "│ Peru │"), box("│ भारत    │", "│ Peru    │")},
		"gets its engine's when it has none":    {box("│भारत│"), box("│ भारत     │")},
		"and when no engine could have its own": {box("│ भारत                  │"), box("│ भारत     │")},
	} {
		if got := formatted(t, ParseOutput(c.in)[0], false); got != c.want {
			t.Errorf("%s: got\n%swant\n%s", name, got, c.want)
		}
	}
	sound := box("│ भारत    │", "│ Peru    │")
	draft := ParseOutput(sound)[0].Draft()
	draft.Lines[4], draft.Lines[5] = draft.Lines[5], draft.Lines[4]
	if lines, err := draft.Render(); err != nil || lines[5].Text != "│ भारत    │" {
		t.Errorf("moved, it became %v, %v", lines, err)
	}
}
