package diagnostics

import (
	"fmt"
	"slices"
	"strings"
)

// ParseSeverity reads what a configuration gives as the severity of a finding code.
func ParseSeverity(code string, value any) (Severity, error) {
	if !slices.Contains(Codes(), code) {
		return "", fmt.Errorf("no such finding code; the codes are %s", strings.Join(Codes(), ", "))
	}
	name, _ := value.(string)
	if !slices.Contains([]Severity{Error, Warning, Info, Off}, Severity(name)) {
		return "", fmt.Errorf(`%#v is not a severity; use "error", "warning", "info" or "off"`, value)
	}
	return Severity(name), nil
}
