package bridge

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"showtable/showtable"
)

// Some of Spark's values cannot be sent as they are. This file writes the SQL
// that converts them, so that every client converts them alike. A client names
// its frame's columns c0, c1 and so on, and selects the expressions.

// project gives the expressions that make a frame of the request's Spark schema fit to send, or none if it is.
func project(r *request) (reply, error) {
	if r.Spark == nil {
		return reply{}, errors.New(`operation "project" needs a schema`)
	}
	expressions, err := selectList(r.Spark.columns(), r.outgoing)
	return reply{Select: expressions}, err
}

// A conversion returns the SQL for a value whose parts have been converted, given the SQL for that.
type conversion func(t showtable.Type, value string) (string, error)

func selectList(columns []showtable.Column, convert conversion) ([]string, error) {
	expressions, changed := make([]string, len(columns)), false
	for i, column := range columns {
		name := fmt.Sprintf("c%d", i)
		converted, err := rewrite(column.Type, name, 0, convert)
		if err != nil {
			return nil, fmt.Errorf("%w (column %s)", err, column.Name)
		}
		expressions[i] = name
		if converted != name {
			expressions[i], changed = converted+" AS "+name, true
		}
	}
	if !changed {
		return nil, nil
	}
	return expressions, nil
}

// rewrite converts each part of a value. It returns value itself if no part changes.
func rewrite(t showtable.Type, value string, depth int, convert conversion) (string, error) {
	if !t.Kind.Nested() {
		return convert(t, value)
	}
	var problems []error
	changed := false
	part := func(t showtable.Type, name string) string {
		converted, err := rewrite(t, name, depth+1, convert)
		problems, changed = append(problems, err), changed || converted != name
		return converted
	}
	key, element := fmt.Sprintf("k%d", depth), fmt.Sprintf("e%d", depth)
	var converted string
	switch t.Kind {
	case showtable.KindArray:
		converted = fmt.Sprintf("transform(%s, %s -> %s)", value, element, part(*t.Element, element))
	case showtable.KindMap:
		converted = fmt.Sprintf("transform_values(%s, (%s, %s) -> %s)", value, key, element, part(*t.Element, element))
		converted = fmt.Sprintf("transform_keys(%s, (%s, %s) -> %s)", converted, key, element, part(keyType(t), key))
	default:
		var arguments []string
		for i, member := range members(t, value) {
			arguments = append(arguments, sqlString(t.Fields[i].Name), part(t.Fields[i].Type, member))
		}
		converted = structOf(t, value, arguments...)
	}
	if err := errors.Join(problems...); err != nil {
		return "", err
	} else if !changed {
		return convert(t, value)
	}
	return convert(t, converted)
}

// members returns the SQL for each field of a struct.
func members(t showtable.Type, value string) []string {
	if hasNameTwice(t) {
		// Spark would not know which field a name means, but it casts a struct by position.
		t = t.Nullable()
		for i := range t.Fields {
			t.Fields[i].Name = fmt.Sprintf("p%d", i)
		}
		value = cast(value, t.Describe())
	}
	var all []string
	for _, field := range t.Fields {
		all = append(all, value+"["+sqlString(field.Name)+"]")
	}
	return all
}

func hasNameTwice(t showtable.Type) bool {
	names := map[string]bool{}
	for _, field := range t.Fields {
		names[strings.ToLower(field.Name)] = true
	}
	return len(names) < len(t.Fields)
}

func keyType(of showtable.Type) showtable.Type {
	key := *of.Key
	key.NotNull = true
	return key
}

// structOf returns SQL for a struct that is null where value is.
func structOf(t showtable.Type, value string, arguments ...string) string {
	made := sqlCall("named_struct", arguments...)
	if t.NotNull {
		return made
	}
	return fmt.Sprintf("IF(%s IS NULL, NULL, %s)", value, made)
}

// Spark replaces ${name} even inside a literal.
var sqlEscapes = strings.NewReplacer(`\`, `\\`, `'`, `\'`, `$`, `\u0024`)

func sqlString(text string) string { return "'" + sqlEscapes.Replace(text) + "'" }

const (
	// A variant's JSON does not tell a date from a string, so its schema goes along where that matters.
	variantDetail = "IF(schema_of_variant(@) = schema_of_variant(parse_json(to_json(@))), '', schema_of_variant(@))"
	exactJSON     = "regexp_replace(to_json(array(@), map('timestampFormat', 'yyyy-MM-dd HH:mm:ss.SSSSSSXXXXX', " +
		`'timestampNTZFormat', 'yyyy-MM-dd HH:mm:ss.SSSSSS')), '^\\[|\\]$', '')`
)

var exactAsString = []string{"interval", "time(", "timestamp_ntz(", udtAsShown}

// outgoing wraps a value that cannot be sent as it is; see unwrap.
func (r *request) outgoing(t showtable.Type, value string) (string, error) {
	name := t.Foreign
	var parts []string // in which @ stands for the value
	switch {
	case t.Kind == showtable.KindVoid && t.NotNull: // Arrow has no map with such keys.
		name, parts = "void", []string{"CAST(@ AS STRING)"}
	case t.Kind == showtable.KindDate && r.Collects:
		name, parts = "date", []string{"unix_date(@)"}
	case t.Kind == showtable.KindTimestamp && r.Collects:
		name, parts = "timestamp", []string{"unix_micros(@)"}
	case t.Kind == showtable.KindMap && r.Collects: // Scala's Map has another order, and no key twice.
		name, parts = "map", []string{"map_entries(@)"}
	case t.Kind == showtable.KindString && name == "" && r.RawStrings:
		name, parts = "string", []string{"CAST(@ AS BINARY)"}
	case name == "":
		return value, nil
	case name == "variant":
		parts = []string{"to_json(@)", "'detail'", variantDetail}
	case strings.HasPrefix(name, "geometry"), strings.HasPrefix(name, "geography"):
		parts = []string{"concat('SRID=', st_srid(@), ';', hex(st_asbinary(@)))"}
	case strings.HasPrefix(name, udtAsJSON):
		parts = []string{exactJSON}
	case slices.ContainsFunc(exactAsString, func(prefix string) bool { return strings.HasPrefix(name, prefix) }):
		parts = []string{"CAST(@ AS STRING)"}
	default:
		return "", fmt.Errorf("a table cannot hold Spark's %s exactly; cast it to another type", name)
	}
	return structOf(t, value, sqlString(wrapperPrefix+name), strings.ReplaceAll(strings.Join(parts, ", "), "@", value)), nil
}

var readFromString = []string{"interval", "time(", "string collate "}

// incoming makes a value of a type that only a schema can name, from the string that a table has for it.
func incoming(t showtable.Type, value string) (string, error) {
	switch {
	case t.Foreign == "":
		return value, nil
	case t.Foreign == "variant":
		return "parse_json(" + value + ")", nil
	case slices.ContainsFunc(readFromString, func(prefix string) bool { return strings.HasPrefix(t.Foreign, prefix) }):
		return fmt.Sprintf("CAST(%s AS %s)", value, t.Foreign), nil
	}
	return "", fmt.Errorf("a table cannot hold Spark's %s", t.Foreign)
}
