package origin

import "showtable/internal/lazyregexp"

var (
	expectedName = lazyregexp.New(`(?i)expect|want|golden|\bexp\b`)
	actualName   = lazyregexp.New(`(?i)actual|\bgot|result|output`)
)

// IsExpectedName reports whether a variable's name says that it holds the expected result.
func IsExpectedName(name string) bool { return expectedName().MatchString(name) }
