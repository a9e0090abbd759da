package convert

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

// maxJSONDepth stays under the depth to which types may nest.
const maxJSONDepth = 30

// An object is a JSON object with its keys in order, which a Go map would lose.
type object struct {
	keys   []string
	values map[string]any
}

var jsonStart = lazyregexp.New(`^(\[\s*[\[{\]]|\{\s*["}])`)

func looksLikeJSON(text string) bool { return jsonStart().MatchString(text) }

// bareMark starts the string that stands for a bare NaN or Infinity while the text is decoded.
const bareMark = "\x00bare "

var stringOrBareFloat = lazyregexp.New(`"(?:[^"\\]|\\.)*"|NaN|-?Infinity`)

// quoteBareFloats makes JSON of the NaN and Infinity that Python writes without quotes.
func quoteBareFloats(text string) string {
	if !strings.Contains(text, "NaN") && !strings.Contains(text, "Infinity") {
		return text
	}
	return stringOrBareFloat().ReplaceAllStringFunc(text, func(token string) string {
		if token[0] == '"' {
			return token
		}
		return jsonText(showtable.Type{}, bareMark+token)
	})
}

func isSpecialFloat(text string) bool {
	return text == "NaN" || text == "Infinity" || text == "-Infinity"
}

// readJSON reads an array of records, or records one after another as in JSON Lines.
func readJSON(text string) (*showtable.Frame, error) {
	text = quoteBareFloats(text)
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var records []any
	for {
		value, err := decodeJSON(decoder, 0)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, fmt.Errorf("not valid JSON at line %d: %w", strings.Count(text[:decoder.InputOffset()], "\n")+1, err)
		}
		if list, ok := value.([]any); ok {
			records = append(records, list...)
		} else {
			records = append(records, value)
		}
	}
	for i, record := range records {
		if _, ok := record.(*object); !ok {
			return nil, fmt.Errorf(`record %d is not a JSON object; the data must look like [{"name": value}]`, i+1)
		}
	}
	frame := &showtable.Frame{Columns: fieldsOf(records)}
	if len(frame.Columns) == 0 {
		return nil, errors.New("the JSON names no columns")
	} else if len(frame.Columns) > maxColumns || len(frame.Columns)*len(records) > maxCells {
		return nil, fmt.Errorf("the data is past the limit of %d columns or %d cells", maxColumns, maxCells)
	}
	for i, record := range records {
		row := make([]any, len(frame.Columns))
		for c, column := range frame.Columns {
			var cell strings.Builder
			encodeAs(&cell, &column.Type, record.(*object).values[column.Name])
			column.Type.JSON = true
			var err error
			row[c], err = showtable.ParseValue(column.Type, cell.String())
			if err != nil {
				return nil, fmt.Errorf("record %d: %w (column %s)", i+1, err, column.Name)
			}
		}
		frame.Rows = append(frame.Rows, row)
	}
	return frame, nil
}

func decodeJSON(decoder *json.Decoder, depth int) (any, error) {
	token, err := decoder.Token()
	if errors.Is(err, io.EOF) && depth > 0 {
		err = io.ErrUnexpectedEOF
	}
	if text, ok := token.(string); ok && strings.HasPrefix(text, bareMark) && isSpecialFloat(text[len(bareMark):]) {
		token = json.Number(text[len(bareMark):])
	}
	opener, nested := token.(json.Delim)
	if err != nil || !nested {
		return token, err
	} else if depth == maxJSONDepth {
		return nil, fmt.Errorf("values nest deeper than the limit of %d", maxJSONDepth)
	}
	items := []any{}
	for decoder.More() {
		item, err := decodeJSON(decoder, depth+1)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	if _, err := decoder.Token(); errors.Is(err, io.EOF) {
		return nil, io.ErrUnexpectedEOF
	} else if err != nil || opener == '[' {
		return items, err
	}
	o := &object{values: map[string]any{}}
	for i := 0; i+1 < len(items); i += 2 {
		key, _ := items[i].(string)
		if _, repeated := o.values[key]; repeated {
			return nil, fmt.Errorf("the key %q stands twice in one object", key)
		}
		o.keys, o.values[key] = append(o.keys, key), items[i+1]
	}
	return o, nil
}

// fieldsOf returns every key of the objects, in the order first seen, with the type of its values.
func fieldsOf(objects []any) []showtable.Column {
	var columns []showtable.Column
	values := map[string][]any{}
	for _, item := range objects {
		o := item.(*object)
		for _, key := range o.keys {
			if values[key] == nil {
				columns = append(columns, showtable.Column{Name: key})
			}
			values[key] = append(values[key], o.values[key])
		}
	}
	for c := range columns {
		columns[c].Type = typeOfJSON(values[columns[c].Name])
	}
	return columns
}

// typeOfJSON returns the type of values of one kind. Strings stay strings, and so do values of mixed kinds.
func typeOfJSON(values []any) showtable.Type {
	var scalars, specials []string
	var elements, objects []any
	arrays, present := 0, 0
	for _, value := range values {
		switch v := value.(type) {
		case nil:
			continue
		case json.Number, bool:
			scalars = append(scalars, strings.NewReplacer("e+", "e", "E+", "e", "E", "e").Replace(fmt.Sprint(v)))
		case string:
			if isSpecialFloat(v) {
				specials = append(specials, v)
			}
		case []any:
			elements, arrays = append(elements, v...), arrays+1
		case *object:
			objects = append(objects, v)
		}
		present++
	}
	// Among numbers, "NaN" in quotes is how writeJSON and Spark spell one.
	if len(scalars) > 0 {
		scalars = append(scalars, specials...)
	}
	switch present {
	case len(scalars):
		for i, text := range scalars {
			// In JSON, unlike in a spreadsheet, 1e5 cannot be a product code.
			before, after, found := strings.Cut(text, "e")
			if found && !strings.Contains(before, ".") && isDigit(before[len(before)-1]) {
				scalars[i] = before + ".0e" + after
			}
		}
		return showtable.InferType(scalars)
	case arrays:
		element := typeOfJSON(elements)
		return showtable.Type{Kind: showtable.KindArray, Element: &element}
	case len(objects):
		fields := fieldsOf(objects)
		if len(fields) > 0 && len(fields)*len(objects) <= maxCells {
			return showtable.Type{Kind: showtable.KindStruct, Fields: fields}
		}
	}
	return showtable.Type{}
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// encodeAs writes a value as a JSON cell of the type, with every field of a struct. With no type it is written as it was.
func encodeAs(out *strings.Builder, t *showtable.Type, value any) {
	_, isText := value.(string)
	if t != nil && t.Kind == showtable.KindString && value != nil && !isText {
		var text strings.Builder
		encodeAs(&text, nil, value)
		value = text.String()
	}
	switch v := value.(type) {
	case []any:
		if t != nil {
			t = t.Element
		}
		out.WriteByte('[')
		for i, item := range v {
			if i > 0 {
				out.WriteByte(',')
			}
			encodeAs(out, t, item)
		}
		out.WriteByte(']')
	case *object:
		count := len(v.keys)
		if t != nil {
			count = len(t.Fields)
		}
		out.WriteByte('{')
		for i := range count {
			key, fieldType := "", (*showtable.Type)(nil)
			if t != nil {
				key, fieldType = t.Fields[i].Name, &t.Fields[i].Type
			} else {
				key = v.keys[i]
			}
			if i > 0 {
				out.WriteByte(',')
			}
			out.WriteString(jsonText(showtable.Type{}, key) + ":")
			encodeAs(out, fieldType, v.values[key])
		}
		out.WriteByte('}')
	case string, nil:
		out.WriteString(jsonText(showtable.Type{}, v))
	case json.Number:
		if t != nil && isSpecialFloat(string(v)) {
			fmt.Fprintf(out, "%q", v)
		} else {
			out.WriteString(string(v))
		}
	default:
		fmt.Fprint(out, v)
	}
}

// Outside a table there is no need to hide a bar.
var plainBars = strings.NewReplacer(`\\`, `\\`, `\u007c`, "|")

func jsonText(t showtable.Type, value any) string {
	t.JSON = true
	return plainBars.Replace(showtable.FormatValue(t, value))
}

func writeJSON(w io.Writer, frame *showtable.Frame) error {
	keys := make([]string, len(frame.Columns))
	seen := map[string]bool{}
	for c, column := range frame.Columns {
		if seen[column.Name] {
			return fmt.Errorf("two columns are named %q, which JSON records cannot hold; rename one", column.Name)
		}
		keys[c], seen[column.Name] = jsonText(showtable.Type{}, column.Name)+": ", true
	}
	separator := "[\n"
	fields := make([]string, len(keys))
	for _, row := range frame.Rows {
		for c, value := range row {
			fields[c] = keys[c] + jsonText(frame.Columns[c].Type, value)
		}
		if _, err := io.WriteString(w, separator+"  {"+strings.Join(fields, ", ")+"}"); err != nil {
			return err
		}
		separator = ",\n"
	}
	end := "\n]\n"
	if len(frame.Rows) == 0 {
		end = "[]\n"
	}
	_, err := io.WriteString(w, end)
	return err
}
