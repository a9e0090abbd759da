package bridge

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"showtable/internal/source"
	"showtable/showtable"
)

// The JVM library sends and gets rows as JSON cells, since the Arrow library that
// Spark brings differs by version and needs flags. It has no plugin to wait for
// a test's outcome, so one request makes an assertion and records it.

// sparkRows are what a client has collected of a frame, after "project".
type sparkRows struct {
	Schema sparkType
	Names  []string
	Rows   json.RawMessage
}

func (s *sparkRows) frame() (*showtable.Frame, error) {
	columns := s.Schema.columns()
	for i := range min(len(columns), len(s.Names)) {
		columns[i].Name = s.Names[i]
	}
	data, err := json.Marshal(map[string]any{"columns": columns, "rows": s.Rows})
	if err != nil {
		return nil, err
	}
	f := new(showtable.Frame)
	return f, f.UnmarshalJSON(data)
}

// fromJVM fills in what a Python client would have sent.
func (r *request) fromJVM() (err error) {
	if r.Table == nil {
		return nil
	}
	r.Use.Use = r.session.sources.use(r.Stack, r.Use.Attempt, r.Dir)
	r.Table.Text, err = source.JVMText(r.Table.Text)
	r.Use.Text = r.Table.Text
	return r.placed(err)
}

// readRows is "read" for the JVM. Timestamps are in UTC.
func readRows(r *request) (reply, error) {
	if err := r.fromJVM(); err != nil {
		return reply{}, err
	}
	answer, err := read(r)
	if err != nil {
		return reply{}, err
	}
	answer.Rows, answer.frame = answer.frame, nil
	answer.Rows.SetZone(time.UTC)
	answer.Schema = sparkJSON(showtable.Type{Kind: showtable.KindStruct, Fields: answer.Rows.Columns})
	return answer, nil
}

// assert compares, and then clears or writes the capture. The reply's Text is the whole message.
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
	case !answer.Equal:
		answer.Text += r.captureNote()
	}
	return answer, nil
}

func (r *request) captureNote() string {
	err := errors.New("the expected side is no table's text, and no DataFrame as toSpark returned it")
	var saved reply
	if r.Table != nil {
		r.addConstants()
		r.Refusal = r.session.inputRefusal(r.Use.Use)
		saved, err = fail(r)
	}
	if err != nil && r.Use.Home == "" && r.Table != nil {
		err = fmt.Errorf("the test's source file is not in its module, nor under %s", cmp.Or(r.Dir, "the working folder"))
	}
	if err != nil {
		return "Not captured: " + err.Error()
	}
	c := saved.Captured[0]
	return fmt.Sprintf("Captured for %s:%d. Next: `showtable diff`, then `showtable accept`.", c.Path, c.Line)
}

// addConstants adds the files in which the table may be a constant.
func (r *request) addConstants() {
	r.Use.Places = append(r.Use.Places, r.session.sources.holding(r.Use.Text, r.Use.Home)...)
}

// sparkJSON returns a type in the form of Spark's DataType.json. A foreign one is a string until "select" converts it.
func sparkJSON(t showtable.Type) any {
	switch t.Kind {
	case showtable.KindArray:
		return map[string]any{"type": "array", "elementType": sparkJSON(*t.Element), "containsNull": !t.Element.NotNull}
	case showtable.KindMap:
		return map[string]any{"type": "map", "keyType": sparkJSON(*t.Key), "valueType": sparkJSON(*t.Element), "valueContainsNull": !t.Element.NotNull}
	case showtable.KindStruct:
		fields := make([]any, len(t.Fields))
		for i, field := range t.Fields {
			fields[i] = map[string]any{"name": field.Name, "type": sparkJSON(field.Type), "nullable": !field.Type.NotNull, "metadata": struct{}{}}
		}
		return map[string]any{"type": "struct", "fields": fields}
	case showtable.KindDecimal:
		return fmt.Sprintf("decimal(%d,%d)", t.Precision, t.Scale)
	}
	return cmp.Or(sparkNames[t.Kind], t.Kind.String())
}

var sparkNames = map[showtable.Kind]string{
	showtable.KindTinyint: "byte", showtable.KindSmallint: "short", showtable.KindInt: "integer",
	showtable.KindBigint: "long", showtable.KindReal: "float",
}
