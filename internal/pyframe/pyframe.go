// Package pyframe works out the frame that PySpark's createDataFrame makes of literals, without running Python.
package pyframe

import (
	"slices"

	"showtable/internal/source"
	"showtable/showtable"
)

// Read reads createDataFrame's arguments, which start at open, and returns where the call ends.
// The frame is nil unless it is certainly the one that PySpark makes.
func Read(f *source.File, open int, names *Imports) (frame *showtable.Frame, end int) {
	r := &literalReader{text: f.Text, at: open, strings: map[int]source.Literal{}}
	for _, literal := range source.Literals(f) {
		r.strings[literal.Start] = literal
	}
	call := r.parts("", ")", 0)
	parameters := []string{"data", "schema"}
	arguments := map[string]any{}
	for i, name := range call.names {
		if name == "" && i < len(parameters) {
			name = parameters[i]
		}
		r.require(slices.Contains(parameters, name))
		arguments[name] = call.values[i]
	}
	if r.failed {
		return nil, 0
	}
	b := &frameBuilder{Imports: names}
	frame = b.frame(arguments["data"], arguments["schema"])
	if b.failed {
		return nil, 0
	}
	return frame, r.at
}

// An attempt fails for good at the first requirement that does not hold.
type attempt struct{ failed bool }

func (a *attempt) require(holds bool) {
	if !holds {
		a.failed = true
	}
}
