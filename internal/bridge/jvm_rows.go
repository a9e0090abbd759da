package bridge

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"showtable/showtable"
)

// The JVM library sends and gets rows as JSON, since the Arrow library that
// Spark brings differs by version and needs flags.

// sparkRows are what a client has collected of a frame after "project". Each value is a JSON cell.
type sparkRows struct {
	Schema sparkType
	Names  []string
	Rows   json.RawMessage
}

func (s *sparkRows) columns() []showtable.Column { return renamed(s.Schema.columns(), s.Names) }

func renamed(columns []showtable.Column, names []string) []showtable.Column {
	columns = slices.Clone(columns)
	for i := range min(len(columns), len(names)) {
		columns[i].Name = names[i]
	}
	return columns
}

func (s *sparkRows) frame() (*showtable.Frame, error) {
	data, err := json.Marshal(map[string]any{"columns": s.columns(), "rows": s.Rows})
	if err != nil {
		return nil, err
	}
	f := new(showtable.Frame)
	return f, f.UnmarshalJSON(data)
}

// checkTable answers only with the table's first fault.
func checkTable(r *request) (reply, error) {
	if err := r.fromJVM(); err != nil {
		return reply{}, err
	}
	_, err := r.fixture(nil)
	return reply{}, err
}

// readRows is "read" for the JVM.
func readRows(r *request) (reply, error) {
	if err := r.fromJVM(); err != nil {
		return reply{}, err
	}
	answer, err := read(r)
	if err != nil {
		return reply{}, err
	}
	f := answer.frame
	answer.frame = nil
	answer.Schema = sparkJSON(showtable.Type{Kind: showtable.KindStruct, Fields: f.Columns})
	var p plainer
	for _, row := range f.Rows {
		answer.Rows = append(answer.Rows, p.value(row))
	}
	return answer, r.placed(p.err)
}

// A plainer writes values so that Java needs no parser of ours to read them. It keeps its first error.
type plainer struct{ err error }

// value returns a struct as an array, a map as an array of pairs, a date as days
// since 1970, a time as microseconds, and a float or decimal as its text.
func (p *plainer) value(v any) any {
	parts := []any{}
	switch v := v.(type) {
	case []any:
		for _, element := range v {
			parts = append(parts, p.value(element))
		}
	case showtable.Map:
		for _, entry := range v {
			parts = append(parts, p.value([]any{entry.Key, entry.Value}))
		}
	case showtable.Struct:
		for _, member := range v {
			parts = append(parts, p.value(member.Value))
		}
	case showtable.Date:
		return int32(v)
	case showtable.WallClock:
		return p.value(v.Time)
	case time.Time:
		if v.Nanosecond()%1000 != 0 {
			p.err = cmp.Or(p.err, fmt.Errorf("Spark holds only six decimal places of %s", v.Format("2006-01-02 15:04:05.999999999"))) //nolint:staticcheck // a name
		}
		return v.UnixMicro()
	case float32, float64, showtable.Decimal:
		return showtable.FormatValue(showtable.Type{}, v)
	default:
		return v
	}
	return parts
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
