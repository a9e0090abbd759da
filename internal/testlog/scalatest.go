package testlog

import (
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/origin"
)

const (
	scalaFailed    = " *** FAILED ***"
	scalaException = "TestFailedException: "
)

var scalaTestFormat = format{
	watch: watchScalaTest,
	opens: func(line string) bool {
		return strings.Contains(line, scalaFailed) || strings.Contains(line, scalaException)
	},
	holds: func(block []string, line string) bool {
		last := block[len(block)-1]
		if strings.HasSuffix(last, ")") && scalaPlace().MatchString(last) || isStackLine(line) {
			return false
		}
		// The reporter indents a message. An exception's own text is not indented.
		return line == "" || line[0] == ' ' || !strings.Contains(block[0], scalaFailed)
	},
	read: readScalaTest,
}

var (
	scalaSuite  = lazyregexp.New(`^[A-Z][\w$]*:$`)
	scalaResult = lazyregexp.New(`^ *- (.+?)( \*\*\* FAILED \*\*\*)?(?: \(\d+ (?:milli)?(?:second|minute)s?[^()]*\))?$`)
	scalaPlace  = lazyregexp.New(` \(([^:()\n]+\.scala):(\d+)\)$`)
	scalaVerb   = lazyregexp.New(`^(?:should|must|can) `)
)

func watchScalaTest(s *scanner, line string) {
	if strings.HasSuffix(line, ":") && len(line) < maxName && scalaSuite().MatchString(line) && strings.TrimSpace(line) != "Analysis:" {
		s.suite = line[:len(line)-1]
	} else if s.suite != "" && strings.HasPrefix(unindented(line), "- ") || strings.Contains(line, scalaFailed) {
		if m := scalaResult().FindStringSubmatch(line); m != nil && m[2] == "" {
			s.pass(scalaTest(s.suite, m[1]))
		} else if m != nil {
			s.begin(scalaTest(s.suite, m[1]))
			s.message.indented = true
		}
	}
}

func scalaTest(suite, title string) test {
	// In FlatSpec and WordSpec the verb is code, and the rest is the string.
	name := scalaVerb().ReplaceAllString(title, "")
	return test{Test: origin.Test{ID: suite + "." + title, Name: name, Titled: true}, declaration: name + `"`}
}

// What stands between the two quoted sides, and what that says of their order.
var scalaSeparators = []struct {
	text  string
	order origin.Order
}{
	{`" did not equal "`, origin.Symmetric},
	{`" was not equal to "`, origin.Symmetric},
	{`", but got "`, origin.Labelled},
}

func readScalaTest(s *scanner, block []string) *comparison {
	if strings.Contains(block[0], scalaFailed) {
		block = block[1:]
	} else {
		s.nextException()
	}
	if len(block) == 0 {
		return nil
	}
	message := joinMessage(block)
	if m := scalaPlace().FindStringSubmatch(message); m != nil {
		s.at(m[1], m[2])
	}
	for _, separator := range scalaSeparators {
		before, after, found := strings.Cut(message, separator.text)
		if !found {
			continue
		}
		c := &comparison{order: separator.order, fuller: "ScalaTest has no flag for whole strings, so use accept with --actual FILE"}
		// A clue may come before or after, and quotes are not escaped in it or in the data.
		const tries = 8
		left := before
		for range tries {
			_, left, found = strings.Cut(left, `"`)
			if !found {
				break
			}
			right := after
			for range tries {
				right = right[:max(0, strings.LastIndexByte(right, '"'))]
				c.readings = readBrackets(left, right)
				if c.readings != nil {
					return c
				}
			}
		}
		return &comparison{cut: "its message is incomplete; capture from the XML report"}
	}
	return nil
}
