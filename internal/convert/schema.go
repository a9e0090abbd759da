package convert

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/showtable"
)

var plainName = lazyregexp.New(`^[A-Za-z_]\w*$`)

func ddlFields(columns []showtable.Column, between string) string {
	fields := make([]string, len(columns))
	for i, column := range columns {
		name := column.Name
		if !plainName().MatchString(name) {
			name = "`" + strings.ReplaceAll(name, "`", "``") + "`"
		}
		fields[i] = name + between + ddlType(column.Type)
		if column.Type.NotNull {
			fields[i] += " NOT NULL"
		}
	}
	return strings.Join(fields, ", ")
}

func ddlType(t showtable.Type) string {
	switch t.Kind {
	case showtable.KindArray:
		return "ARRAY<" + ddlType(*t.Element) + ">"
	case showtable.KindMap:
		return "MAP<" + ddlType(*t.Key) + ", " + ddlType(*t.Element) + ">"
	case showtable.KindStruct:
		return "STRUCT<" + ddlFields(t.Fields, ": ") + ">"
	case showtable.KindReal:
		return "FLOAT"
	}
	return strings.ToUpper(showtable.Type{Kind: t.Kind, Precision: t.Precision, Scale: t.Scale}.String())
}

func writeDDL(w io.Writer, frame *showtable.Frame) error {
	_, err := fmt.Fprintln(w, ddlFields(frame.Columns, " "))
	return err
}

var pythonTypes = map[string]string{
	"STRING": "String", "BOOLEAN": "Boolean", "TINYINT": "Byte", "SMALLINT": "Short", "INT": "Integer", "BIGINT": "Long",
	"FLOAT": "Float", "DOUBLE": "Double", "DATE": "Date", "TIMESTAMP": "Timestamp", "TIMESTAMP_NTZ": "TimestampNTZ",
	"BINARY": "Binary", "VOID": "Null",
}

func pythonType(t showtable.Type, indent string) string {
	nullable := func(t showtable.Type) string {
		if t.NotNull {
			return "False"
		}
		return "True"
	}
	switch t.Kind {
	case showtable.KindDecimal:
		return fmt.Sprintf("DecimalType(%d, %d)", t.Precision, t.Scale)
	case showtable.KindArray:
		return fmt.Sprintf("ArrayType(%s, %s)", pythonType(*t.Element, indent), nullable(*t.Element))
	case showtable.KindMap:
		return fmt.Sprintf("MapType(%s, %s, %s)", pythonType(*t.Key, indent), pythonType(*t.Element, indent), nullable(*t.Element))
	case showtable.KindStruct:
		text, inner := "StructType([\n", indent+"    "
		for _, field := range t.Fields {
			// Go's escapes are all Python's too.
			text += fmt.Sprintf("%sStructField(%s, %s, %s),\n", inner, strconv.Quote(field.Name), pythonType(field.Type, inner), nullable(field.Type))
		}
		return text + indent + "])"
	}
	return pythonTypes[ddlType(t)] + "Type()"
}

func writeStructType(w io.Writer, frame *showtable.Frame) error {
	_, err := fmt.Fprintln(w, pythonType(showtable.Type{Kind: showtable.KindStruct, Fields: frame.Columns}, ""))
	return err
}
