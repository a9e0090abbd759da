package server

import (
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"pgregory.net/rapid"

	"showtable/internal/frametest"
)

var awkwardPieces = []string{"a", "|", " ", "é", "漢", "😀", "\n", "\r", "\r\n"}

func TestOffsets(t *testing.T) {
	m := newMapper("a😀b\r\né\rlast")
	for position, want := range map[protocol.Position]int{
		{Line: 0, Character: 1}:         1,
		{Line: 0, Character: 2}:         1, // inside a surrogate pair
		{Line: 0, Character: 3}:         5,
		{Line: 0, Character: 99}:        6,
		{Line: 1, Character: 1}:         10,
		{Line: 2, Character: 0}:         11,
		{Line: 2, Character: 1<<32 - 1}: 15,
		{Line: 1<<32 - 1, Character: 0}: 15,
	} {
		if got := m.offset(position); got != want {
			t.Errorf("%v is at %d, want %d", position, got, want)
		}
	}
	same(t, m.position(5), protocol.Position{Line: 0, Character: 3})
	same(t, m.position(7), protocol.Position{Line: 0, Character: 4})
	same(t, m.position(99), protocol.Position{Line: 2, Character: 4})
}

func TestPositionsOnAVeryLongLine(t *testing.T) {
	const piece = "a😀é" // 7 bytes and 4 units, so that characters straddle the milestones
	m := newMapper("漢\n" + strings.Repeat(piece, 1000))
	for n := range 1001 {
		at := protocol.Position{Line: 1, Character: uint32(4 * n)}
		same(t, m.position(4+7*n), at)
		same(t, m.offset(at), 4+7*n)
	}
}

func TestReplaceFindsTheLinesThatAFreshMapperDoes(t *testing.T) {
	pieces := rapid.SliceOfN(rapid.SampledFrom(awkwardPieces), 0, 4)
	frametest.Check(t, func(t *rapid.T) {
		for range 20 {
			part := func() string { return strings.Join(pieces.Draw(t, "text"), "") }
			before, old, after, with := part(), part(), part(), part()
			got := newMapper(before+old+after).replace(len(before), len(before+old), with)
			if want := newMapper(before + with + after); got.text != want.text || !slices.Equal(got.lines, want.lines) {
				t.Fatalf("got %q %v, want %q %v", got.text, got.lines, want.text, want.lines)
			}
		}
	})
}

func TestPaths(t *testing.T) {
	for _, c := range []struct {
		uri      string
		platform uri.Platform
		want     string
	}{
		{"file:///c%3A/My%20Work/a.py", uri.PlatformWindows, `c:\My Work\a.py`},
		{"file:///C:/My%20Work/a.py", uri.PlatformWindows, `c:\My Work\a.py`},
		{"file://server/share/a.py", uri.PlatformWindows, `\\server\share\a.py`},
		{"vscode-notebook-cell:/C%3A/work/a.ipynb#W0sZmlsZQ%3D%3D", uri.PlatformWindows, `c:\work\a.ipynb`},
		{"file:///home/caf%C3%A9/100%25%20a%23b.py", uri.PlatformPOSIX, "/home/café/100% a#b.py"},
		{"vscode-notebook-cell://ssh-remote%2Bbox/work/a.ipynb#W0", uri.PlatformPOSIX, "/work/a.ipynb"},
		{"vscode-notebook-cell:Untitled-1.ipynb#W0", uri.PlatformPOSIX, ""},
		{"untitled:Untitled-1", uri.PlatformPOSIX, ""},
	} {
		if got := pathOf(uri.MustParse(c.uri), c.platform); got != c.want {
			t.Errorf("%s is %q, want %q", c.uri, got, c.want)
		}
	}
}
