package showtable

import (
	"slices"
	"strings"
	"testing"
)

func TestParseDDL(t *testing.T) {
	for ddl, want := range map[string]string{
		"":                                      "struct<>",
		"struct<>":                              "struct<>",
		"a: int, struct string":                 "struct<a:int,struct:string>",
		"struct struct<a int>":                  "struct<struct:struct<a:int>>",
		" STRUCT<v:array<int>> ":                "struct<v:array<int>>",
		`a INT NOT NULL COMMENT 'it\'s' "so"`:   "struct<a:int not null>",
		"a int -- b int\n, /* c int, */ d date": "struct<a:int,d:date>",
		"a TIMESTAMP WITH LOCAL TIME ZONE, b timestamp without time zone":     "struct<a:timestamp,b:timestamp_ntz>",
		"a INTERVAL YEAR TO MONTH, b interval, c TIME, d map<string,variant>": "struct<a:interval year to month,b:interval,c:time(6),d:map<string,variant>>",
		"a STRING COLLATE UTF8_LCASE NOT NULL":                                "struct<a:string collate UTF8_LCASE not null>",
		"a int,":                                                              "expected a field name",
		"a int b int":                                                         "expected a comma",
		"a int comment 'x":                                                    "expected a quoted text",
		"a itn":                                                               `did you mean "int"`,
	} {
		schema, err := ParseDDL(ddl)
		if err != nil && strings.Contains(err.Error(), want) {
			continue
		}
		if got := (Type{Kind: KindStruct, Fields: schema.Columns}).Describe(); err != nil || got != want {
			t.Errorf("%q: got %s, %v; want %s", ddl, got, err, want)
		}
	}
}

func TestParseDDLNamesItsFloats(t *testing.T) {
	schema, err := ParseDDL("a FLOAT, float real, c struct<x: float>, d double COMMENT 'float'")
	if want := []string{"a", "c"}; err != nil || !slices.Equal(schema.Floats, want) {
		t.Errorf("got %q, %v; want %q", schema.Floats, err, want)
	}
}

func TestATypeRowTakesNoDDL(t *testing.T) {
	for _, entry := range []string{"variant", "int -- a", "struct<a:int comment 'x'>"} {
		if got, err := ParseType(entry); err == nil {
			t.Errorf("%q was read as %s", entry, got)
		}
	}
}
