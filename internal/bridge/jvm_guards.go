package bridge

import (
	"showtable/internal/capture"
	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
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
	if err != nil || !origin.FeedsActual(file, t, u.Places) {
		return ""
	}
	return "the table is also the test's input; give the expected result its own"
}
