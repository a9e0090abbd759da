package bridge

import (
	"slices"

	"showtable/internal/capture"
	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
)

// What a JVM test's source says against accepting its failure.

var failureExpected = lazyregexp.New(`\b(?:assertThrows(?:Exactly)?|expectThrows|intercept(?:Message)?|thrownBy|isThrownBy|assertThatThrownBy|` +
	`catchThrowable\w*|assertFails(?:With)?|shouldThrow\w*|shouldFail|pendingUntilFixed)\s*[(\[<{]`)

// expectsFailure reports whether a running line is inside assertThrows or its like.
// It goes by the source, since Kotlin's are inlined and leave no frame on the stack.
func (s *sources) expectsFailure(places []capture.Place) bool {
	for _, place := range places {
		file := s.files.Get(place.Path)
		if file == nil {
			continue
		}
		for at := file.Outline().On(place.Line); at != nil && at.Function() == ""; at = at.Parent {
			if failureExpected().MatchString(at.Code()) {
				return true
			}
		}
	}
	return false
}

// inputRefusal keeps accept from changing a table from which the assertion's actual side was computed.
func (s *session) inputRefusal(u capture.Use) string {
	file, t, err := s.recorder.Locate(u)
	if err != nil {
		return ""
	}
	o := file.Outline()
	for _, use := range o.Uses(t.Start) {
		running := slices.ContainsFunc(u.Places, func(p capture.Place) bool {
			return p.Path == file.Path && p.Line > 0 && o.On(p.Line) == use.Statement
		})
		if running && inActualOperand(o, use.At) {
			return "the table is also the test's input; give the expected result its own"
		}
	}
	return ""
}

func inActualOperand(o *syntax.Outline, at int) bool {
	for {
		call, found := syntax.CallAround(o.Code, at)
		if !found {
			return false
		}
		if call.Method() == "assertTable" {
			return call.Argument == 0
		}
		at = call.Start
	}
}
