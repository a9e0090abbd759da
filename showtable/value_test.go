package showtable_test

import (
	"errors"
	"strings"
	"testing"

	"showtable/showtable"
)

func mustType(t testing.TB, text string) showtable.Type {
	t.Helper()
	parsed, err := showtable.ParseType(text)
	if err != nil {
		t.Fatalf("ParseType(%q): %v", text, err)
	}
	return parsed
}

func TestParseTypeSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "string",
		" LONG ":                             "bigint",
		"float":                              "double",
		"varchar(10)":                        "string",
		"decimal":                            "decimal(10,0)",
		"Numeric( 5 , 2 )":                   "decimal(5,2)",
		"int NOT NULL json":                  "int not null json",
		"map< string , array<integer> >":     "map<string,array<int>>",
		"struct<a int, `b ``c`:real>":        "struct<a:int,`b ``c`:real>",
		"array<struct<a:int not null>>":      "array<struct<a:int not null>>",
		"struct<>":                           "struct<>",
		"struct<json:timestamp_ltz,not:dec>": "struct<json:timestamp,not:decimal(10,0)>",
	} {
		if got := mustType(t, text).String(); got != want {
			t.Errorf("ParseType(%q) = %s, want %s", text, got, want)
		}
	}
}

func TestParseTypeErrors(t *testing.T) {
	for _, c := range []struct{ text, blamed, suggestion, message string }{
		{"itn", "itn", "int", `"itn" is not a type; did you mean "int"?`},
		{"array<strng>", "strng", "string", "did you mean"},
		{"bool", "bool", "boolean", "did you mean"},
		{"IntegerType", "IntegerType", "integer", "did you mean"},
		{"money", "money", "", `"money" is not a type`},
		{"array<int", "array<int", "", `expected ">" at its end`},
		{"decimal(40,2)", "decimal(40,2)", "", "from 1 to 38"},
		{"decimal(2,3)", "decimal(2,3)", "", "cannot exceed"},
		{"int unsigned", "unsigned", "", "cannot follow"},
		{strings.Repeat("array<", 40), strings.Repeat("array<", 40), "", "at most 32 deep"},
	} {
		_, err := showtable.ParseType(c.text)
		var fault *showtable.TypeError
		if !errors.As(err, &fault) {
			t.Fatalf("ParseType(%q): error %v", c.text, err)
		}
		if c.text[fault.Start:fault.End] != c.blamed || fault.Suggestion != c.suggestion || !strings.Contains(fault.Message, c.message) {
			t.Errorf("ParseType(%q): %+v", c.text, *fault)
		}
	}
}

func TestValuesAreReadAndPrinted(t *testing.T) {
	for _, c := range [][3]string{
		{"int", "+007", "7"},
		{"boolean", "TRUE", "true"},
		{"double", "15", "15.0"},
		{"double", "1e7", "1.0E7"},
		{"double", "0.00012", "1.2E-4"},
		{"double", "-inf", "-Infinity"},
		{"real", "0.1", "0.1"},
		{"decimal(5,2)", "-.5", "-0.50"},
		{"decimal(12,10)", "0E-10", "0.0000000000"},
		{"decimal(3,1)", "1.500", "1.5"},
		{"date", "1969-1-2", "1969-01-02"},
		{"date", "+10000-01-01", "+10000-01-01"},
		{"date", "-0001-01-01", "-0001-01-01"},
		{"timestamp", "2024-01-31T01:02:03.450+01:00", "2024-01-31 00:02:03.45"},
		{"timestamp_ntz", "2024-01-31", "2024-01-31 00:00:00"},
		{"binary", "[0aff]", "[0A FF]"},
		{"string", "null", "NULL"},
		{"array<string>", "[ a ,b[, ]", "[a, b[, ]"},
		{"array<int>", "[  ]", "[]"},
		{"array<int>", "[1,, 3]", "[1, NULL, 3]"},
		{"array<array<int>>", "[WrappedArray(1, 2), []]", "[[1, 2], []]"},
		{"array<binary>", "[[01], []]", "[[01], []]"},
		{"map<string,int>", "[a -> 1, b ->]", "{a -> 1, b -> NULL}"},
		{"map<int,map<int,string>>", "Map(1 -> Map(2 -> a, 3 -> b))", "{1 -> {2 -> a, 3 -> b}}"},
		{"struct<a:int,b:array<string>>", "[7, [:), y]]", "{7, [:), y]}"},
		{"struct<a:string>", "{x, y}", "{x, y}"},
		{"string json", `"null"`, `"null"`},
		{"string json", `" a|\n"`, `" a\u007c\n"`},
		{"array<double> json", `[1,"NaN",null]`, `[1.0, "NaN", null]`},
		{"map<int,string> json", `{"1":"a"}`, `[[1, "a"]]`},
		{"struct<a:int,b:date> json", `{"b":"2024-01-31"}`, `{"a": null, "b": "2024-01-31"}`},
		{"struct<a:int,a:int> json", `[1,2]`, `[1, 2]`},
	} {
		columnType := mustType(t, c[0])
		value, err := showtable.ParseValue(columnType, c[1])
		if got := showtable.FormatValue(columnType, value); err != nil || got != c[2] {
			t.Errorf("%s as %s = %s, %v; want %s", c[1], c[0], got, err, c[2])
		}
	}
}

func TestBadValuesNameTheCause(t *testing.T) {
	for _, c := range [][3]string{
		{"int", "1O", `"1O" is not an int`},
		{"int", "", "a blank cell is not an int"},
		{"int not null", "NULL", "null is not allowed"},
		{"tinyint", "128", "out of range for a tinyint"},
		{"real", "1e39", "out of range"},
		{"double", "0x1p2", "is not a double"},
		{"decimal(3,1)", "1.25", "too many decimal places"},
		{"decimal(3,1)", "100", "out of range"},
		{"date", "2023-02-29", "is not a date"},
		{"timestamp", "2024-01-01 24:00:00", "is not a timestamp"},
		{"timestamp_ntz", "2024-01-01 00:00:00Z", "is not a timestamp_ntz"},
		{"void", "x", "write it like NULL"},
		{"array<int>", "[1, x]", `"x" is not an int`},
		{"map<string,int>", "{a -> 1, a -> 2}", "twice"},
		{"map<string,int>", "{NULL -> 1}", "key cannot be null"},
		{"struct<a:int,b:int>", "{1}", "has 1 fields"},
		{"string json", "abc", "double quotes"},
		{"string json", "1", "a JSON number is not a string"},
		{"struct<a:int> json", `{"b": 1}`, `"b" is not a field`},
	} {
		if _, err := showtable.ParseValue(mustType(t, c[0]), c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s as %s: error %v, want %s", c[1], c[0], err, c[2])
		}
	}
}

func TestTimestampsAcrossClockChanges(t *testing.T) {
	zone, err := showtable.LoadZone("Europe/Paris")
	if err != nil {
		t.Fatal(err)
	}
	paris := mustType(t, "timestamp").In(zone)
	for cell, want := range map[string]string{
		"2024-10-27 00:30:00Z": "2024-10-27 02:30:00",
		"2024-10-27 01:30:00Z": "2024-10-27 02:30:00+01:00",
		"2024-03-31 02:30:00":  "2024-03-31 03:30:00",
	} {
		value, err := showtable.ParseValue(paris, cell)
		if got, faithful := showtable.SpellValue(paris, value); err != nil || got != want || !faithful {
			t.Errorf("%s = %s, %v; want %s", cell, got, err, want)
		}
	}
}

func TestInferType(t *testing.T) {
	for cells, want := range map[string]string{
		"1;-2;NULL":                   "int",
		"1;3000000000":                "bigint",
		"1;2.5;NaN;1.0E7":             "double",
		"0.30000000000000004":         "double",
		"12345678901234567890.5":      "decimal(21,1)",
		"99999999999999999999":        "decimal(20,0)",
		"true;False":                  "boolean",
		"2024-01-31":                  "date",
		"2024-01-31 10:00:00":         "timestamp",
		"007;1":                       "string",
		"+4412345":                    "string",
		"12E3":                        "string",
		"01/02/2024":                  "string",
		"2024-02-30":                  "string",
		"1;":                          "string",
		"NULL":                        "string",
		"NaN;1.234567890123456789012": "string",
	} {
		if got := showtable.InferType(strings.Split(cells, ";")).String(); got != want {
			t.Errorf("InferType(%s) = %s, want %s", cells, got, want)
		}
	}
}

func FuzzParseValue(f *testing.F) {
	f.Add("map<string,array<decimal(5,2)>>", "{a -> [1.5, NULL]}")
	f.Add("struct<a:timestamp,`b c`:binary not null> json", `{"a": "2024-01-31 10:00:00.5+01:00", "b c": "[0A]"}`)
	f.Add("map<real,struct<d:date>> json", `[[1e3, ["2024-01-31"]]]`)
	f.Fuzz(func(t *testing.T, typeText, cell string) {
		columnType, err := showtable.ParseType(typeText)
		if fault := new(showtable.TypeError); errors.As(err, &fault) {
			_ = typeText[fault.Start:fault.End]
			return
		}
		if again := mustType(t, columnType.String()); !again.Same(columnType, true) {
			t.Fatalf("%s reads back as %s", columnType, again)
		}
		value, err := showtable.ParseValue(columnType, strings.ToValidUTF8(cell, "?"))
		columnType.JSON = true
		if spelled, faithful := showtable.SpellValue(columnType, value); err == nil && !faithful {
			t.Fatalf("%s does not read back as %s", spelled, columnType)
		}
	})
}
