package cli

import "testing"

func TestSARIFEscapesOnlyWhatWouldBeALink(t *testing.T) {
	for message, want := range map[string]string{
		`"[1, x]" is not an array<int>`: `"[1, x]" is not an array<int>`,
		`"[a](b)" and [c]`:              `"\[a\](b)" and [c]`,
		`"{a}" is not a map`:            `"{{a}}" is not a map`,
	} {
		if got := sarifText(message); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
