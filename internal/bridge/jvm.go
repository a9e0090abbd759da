package bridge

import (
	"cmp"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"showtable/internal/source"
)

// The JVM library has no plugin to wait for a test's outcome, so one request
// makes an assertion and records it.

// fromJVM fills in what a Python client would have sent.
func (r *request) fromJVM() (err error) {
	if r.Table == nil {
		return nil
	}
	sources := r.session.sources
	sources.begin(r.Use.Attempt)
	read := sources.use(r.Table.Stack, r.Dir)
	r.Use.Use = sources.use(r.Stack, r.Dir)
	r.Use.Home = cmp.Or(r.Use.Home, read.Home)
	r.Use.Places = slices.Concat(read.Places, r.Use.Places)
	r.Table.Text, err = source.JVMText(r.Table.Text)
	r.Use.Text = r.Table.Text
	return r.placed(err)
}

// assert compares, and then clears or writes the capture.
func assert(r *request) (reply, error) {
	if err := r.fromJVM(); err != nil {
		return reply{}, err
	}
	const held = -1
	r.Hold = held
	defer delete(r.session.held, held)
	answer, err := compareSides(r)
	switch {
	case err != nil:
		return reply{}, err
	case answer.Equal && r.Table != nil:
		if r.session.uses.failing[r.Use.Text] || r.session.sources.hadCaptures(r.Use.Home) {
			r.addConstants()
		}
		_ = r.session.uses.passed(r.Use) // Trouble with captures never changes an outcome.
	case !answer.Equal && !r.session.sources.expectsFailure(r.Use.Places):
		answer.Text += r.captureNote()
	}
	return answer, nil
}

func (r *request) captureNote() string {
	saved, err := r.captureHeld()
	if err != nil {
		return "Not captured: " + err.Error()
	}
	c := saved.Captured[0]
	return fmt.Sprintf("Captured for %s:%d. Next: `%[3]s diff`, then `%[3]s accept`.", c.Path, c.Line, r.command())
}

func (r *request) captureHeld() (reply, error) {
	switch {
	case r.Table == nil:
		return reply{}, errors.New("the expected side is no table's text, and no DataFrame as toSpark returned it")
	case r.Use.Home == "":
		return reply{}, fmt.Errorf("the test's source file is not in its module, nor under %s", cmp.Or(r.Dir, "the working folder"))
	}
	r.addConstants()
	return fail(r)
}

// command returns how the user can run us.
func (r *request) command() string {
	if _, err := exec.LookPath("showtable"); err == nil || r.Jar == "" {
		return "showtable"
	}
	if strings.Contains(r.Jar, " ") {
		return `java -jar "` + r.Jar + `"`
	}
	return "java -jar " + r.Jar
}

// addConstants adds the files in which the table may be a constant.
func (r *request) addConstants() {
	r.Use.Places = append(r.Use.Places, r.session.sources.holding(r.Use.Text, r.Use.Home)...)
}
