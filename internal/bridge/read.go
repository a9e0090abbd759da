package bridge

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"showtable/internal/terminal"
	"showtable/showtable"
)

// A reading is a table's text with the arguments of the call that reads it.
type reading struct {
	Text    string
	Default string
	Zone    string
	// Borrow reads the columns that have no type as the actual's types.
	Borrow bool
	// Foreign is set when py-dataframe-show-reader does the reading.
	Foreign bool

	// Closed is set when there is a schema=: DDL, Spark, or else the "schema"
	// stream. Without one, Spark or that stream has the types of the defaults.
	Closed   bool
	DDL      string
	Spark    *sparkType
	Defaults []struct{ Name, JSON string }

	// Stack is that of a JVM's call of table(), if the text came by one.
	Stack []call
}

func (t *reading) blank() bool { return strings.TrimSpace(t.Text) == "" }

// A fixture is a table that has been read.
type fixture struct {
	options showtable.FrameOptions
	table   *showtable.Table // nil if it is blank, or the expected side is a frame
	written *showtable.Frame // the table's own columns
	whole   *showtable.Frame // and those from the schema and the defaults
	filler  map[string]any   // the value of each column that the table leaves out
	floats  []string         // the columns whose type is written as float
}

func read(r *request) (reply, error) {
	f, err := r.fixture(nil)
	if err != nil {
		return reply{}, err
	}
	answer := reply{frame: f.whole}
	if schema, _ := showtable.ParseDDL(r.Table.DDL); schema.Floats != nil {
		answer.Warnings = []string{fmt.Sprintf("schema: FLOAT is read as double, as in a type row, though it has 32 bits in Spark (column %s);"+
			" write real for 32 bits, or double for 64", terminal.Safe(strings.Join(schema.Floats, ", ")))}
	}
	answer.Select, err = selectList(f.whole.Columns, incoming)
	return answer, err
}

// declaredColumns gives the columns with no rows; those that have no type are void.
func declaredColumns(r *request) (reply, error) {
	options, err := r.frameOptions(nil)
	if err != nil || r.Table.Closed || r.Table.blank() {
		return reply{frame: &showtable.Frame{Columns: options.Types}}, err
	}
	if r.Table.Borrow {
		options.Default, options.Types = "void", nil
	}
	var columns []showtable.Column
	t, err := r.session.parse(r.Table.Text)
	if err == nil {
		columns, err = t.Columns(options)
	}
	return reply{frame: &showtable.Frame{Columns: columns}}, r.placed(err)
}

func (r *request) frameOptions(actual *showtable.Frame) (showtable.FrameOptions, error) {
	o := showtable.FrameOptions{Default: r.Table.Default, Zone: r.Table.Zone}
	if r.Table.Borrow && !r.Table.Closed && actual != nil {
		o.Types, o.Lenient = slices.Clone(actual.Columns), true
	}
	if r.streams["schema"] != nil {
		schema, err := r.frame("schema", o.Zone)
		if err != nil {
			return o, err
		}
		o.Types = append(o.Types, schema.Columns...)
	} else if r.Table.Closed || r.Table.Spark != nil {
		schema, err := showtable.ParseDDL(r.Table.DDL)
		if err != nil {
			return o, fmt.Errorf("schema: %w", err)
		}
		if r.Table.Spark != nil {
			schema.Columns = r.Table.Spark.columns()
		}
		zone, err := showtable.LoadZone(o.Zone)
		if err != nil {
			return o, err
		}
		o.Types = showtable.Type{Fields: schema.Columns}.In(zone).Fields
	}
	return o, nil
}

func (r *request) fixture(actual *showtable.Frame) (f *fixture, err error) {
	defer func() { err = r.placed(err) }()
	f = &fixture{written: &showtable.Frame{}}
	f.options, err = r.frameOptions(actual)
	if err != nil {
		return nil, err
	}
	if actual != nil && r.Table.blank() {
		f.whole = f.written
		return f, nil
	}
	t, err := r.session.parse(r.Table.Text)
	if err != nil {
		return nil, err
	}
	f.table, f.floats = t, floatColumns(t, r.Table.DDL)
	f.written, err = t.Frame(f.options)
	if err != nil {
		return nil, err
	}
	return f, f.complete(t, r.Table)
}

func floatColumns(t *showtable.Table, ddl string) []string {
	schema, _ := showtable.ParseDDL(ddl) // Its faults have been reported.
	names := t.Names()
	for i, entry := range t.TypeNames() {
		if i < len(names) && strings.Contains(strings.ToLower(entry), "float") {
			schema.Floats = append(schema.Floats, names[i])
		}
	}
	return schema.Floats
}

// complete adds the columns that a schema or the defaults name and the table does not.
func (f *fixture) complete(t *showtable.Table, call *reading) error {
	f.whole = f.written
	if !call.Closed && len(call.Defaults) == 0 {
		return nil
	}
	columns := slices.Clone(f.written.Columns)
	if call.Closed {
		columns = f.options.Types
		if err := checkAgainstSchema(t, f.written, columns); err != nil {
			return err
		}
	}
	f.filler = map[string]any{}
	for _, given := range call.Defaults {
		i := indexOf(f.options.Types, given.Name)
		if i < 0 {
			return fmt.Errorf("defaults: the schema has no column %q", given.Name)
		}
		column := f.options.Types[i]
		if indexOf(columns, column.Name) < 0 {
			columns = append(columns, column)
		}
		column.Type.JSON = true
		value, err := showtable.ParseValue(column.Type, given.JSON)
		if err != nil {
			return fmt.Errorf("defaults: %w (column %s)", err, column.Name)
		}
		f.filler[column.Name] = value
	}

	f.whole = &showtable.Frame{Columns: columns, Rows: make([][]any, len(f.written.Rows))}
	for _, column := range columns {
		from := indexOf(f.written.Columns, column.Name)
		if from >= 0 {
			delete(f.filler, column.Name)
		} else if f.filler[column.Name] == nil && column.Type.NotNull {
			return fmt.Errorf("column %s cannot be null, so the table or the defaults must give it", column.Name)
		}
		for i, row := range f.written.Rows {
			value := f.filler[column.Name]
			if from >= 0 {
				value = row[from]
			}
			if value == nil && column.Type.NotNull && call.Closed {
				return &showtable.CellError{Line: t.Rows()[i], Cell: from, Column: column.Name, Err: errors.New("the schema does not allow null")}
			}
			f.whole.Rows[i] = append(f.whole.Rows[i], value)
		}
	}
	return nil
}

func checkAgainstSchema(t *showtable.Table, written *showtable.Frame, schema []showtable.Column) error {
	for c, column := range written.Columns {
		fault := &showtable.CellError{Line: t.Find(showtable.Header), Cell: c, Column: column.Name}
		switch i := indexOf(schema, column.Name); {
		case i < 0:
			fault.Err = errors.New("the schema has no such column")
		case indexOf(written.Columns, column.Name) != c:
			fault.Err = errors.New("with a schema, a table can name a column only once")
		case !schema[i].Type.Same(column.Type, false):
			fault.Line, fault.Err = t.Find(showtable.Types), fmt.Errorf("the type row says %s, but the schema says %s", column.Type, schema[i].Type)
		default:
			continue
		}
		return fault
	}
	return nil
}

func indexOf(columns []showtable.Column, name string) int {
	return slices.IndexFunc(columns, func(c showtable.Column) bool { return c.Name == name })
}

// placed starts an error with the place in the test's file: the faulty cell if
// the literal can be found, and otherwise the call.
func (r *request) placed(err error) error {
	if err == nil {
		return nil
	}
	where, line := "", ""
	if len(r.Use.Places) > 0 {
		where = fmt.Sprintf("%s:%d: ", r.relative(r.Use.Places[0].Path), r.Use.Places[0].Line)
	}
	if fault := new(showtable.CellError); errors.As(err, &fault) {
		parsed, _ := r.session.parse(r.Table.Text)
		if r.Stack != nil || r.Table.Stack != nil {
			r.addConstants()
		}
		if file, t, lost := r.session.recorder.Locate(r.Use.Use); lost == nil && len(t.Lines) == len(parsed.Lines) {
			at := 0
			if cells := t.Lines[fault.Line].Cells; fault.Cell >= 0 && fault.Cell < len(cells) {
				at = cells[fault.Cell].Start
			}
			row, column := file.Position(t.Offset(fault.Line, at))
			where = fmt.Sprintf("%s:%d:%d: ", r.relative(file.Path), row, column)
		} else {
			where = cmp.Or(where, "table: ")
		}
		line = fmt.Sprintf("\n    %.200s", terminal.Safe(parsed.Lines[fault.Line].Text))
	}
	return errors.New(terminal.Safe(where+err.Error()) + line)
}
