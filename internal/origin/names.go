package origin

import "showtable/internal/lazyregexp"

// A Role is what a variable's name says of its value. The test libraries ask here too.
type Role string

// The roles.
const (
	NoRole       Role = ""
	ExpectedRole Role = "expected"
	InputRole    Role = "input"
	ActualRole   Role = "actual"
)

var (
	expectedName = lazyregexp.New(`(?i)expect|want|golden|\bexp\b`)
	inputName    = lazyregexp.New(`(?i)(?:^|_)(?:in|inputs?|given|source|src|raw|before)(?:_|\d|$)`)
	actualName   = lazyregexp.New(`(?i)actual|\bgot|result|output`)
)

// RoleOf returns the role of a name, or of the names in an expression.
func RoleOf(name string) Role {
	switch {
	case expectedName().MatchString(name):
		return ExpectedRole
	case inputName().MatchString(name):
		return InputRole
	case actualName().MatchString(name):
		return ActualRole
	}
	return NoRole
}
