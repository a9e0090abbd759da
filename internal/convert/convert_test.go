package convert

import (
	"bytes"
	"encoding/json"
	"io"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"showtable/internal/frametest"
	"showtable/showtable"
)

func written(t interface{ Fatal(...any) }, frame *showtable.Frame, format string) []byte {
	var out bytes.Buffer
	if err := Write(&out, frame, format); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// readings holds data as people save it, and its schema and rows or the error.
var readings = []struct{ name, data, want string }{
	{"a.csv", "zip,n,day\n01234,1,03/04/2024\n99999,,05/06/2024\n", `zip STRING, n INT, day STRING ["01234",1,"03/04/2024"],["99999",null,"05/06/2024"]`},
	{"a.csv", "\xef\xbb\xbfname;price\r\nfig;1.234,5\r\nkiwi;2\r\n", `name STRING, price DOUBLE ["fig",1234.5],["kiwi",2.0]`},
	{"a.csv", "name;price\ncr\xe8me;1,500\n", `name STRING, price DOUBLE ["crème",1.5]`},
	{"a.txt", "\xff\xfea\x00\t\x00b\x00\n\x001\x00\t\x00\xe9\x00", `a INT, b STRING [1,"é"]`},
	{"a.csv", "a,b\n\"1,500\",\"1,5\"\n", `a STRING, b DOUBLE ["1,500",1.5]`},
	{"a.csv", "price\n1,5\n2,25\n", `price DOUBLE [1.5],[2.25]`},
	{"a.csv", "Sales, by week\n\nweek;sum\n1;2\n3;4\n", `week INT, sum INT [1,2],[3,4]`},
	{"a.csv", "Sales,,\n,,\nweek,sum,\n1,2,\n", `week INT, sum INT [1,2]`},
	{"a.csv", "sep=;\na,b;c\n1;2024-01-31\n", "`a,b` INT, c DATE [1,\"2024-01-31\"]"},
	{"a.csv", ",a\n0,x\n", `_c0 INT, a STRING [0,"x"]`},
	{"a.csv", "a,b,c\n\"\",,\"x\ny\"\n5\" disk,null,'=1\n", `a STRING, b STRING, c STRING ["",null,"x\ny"],["5\" disk","null","=1"]`},
	{"a.csv", "a,b\n1,2\n1,2\n1,2,3\n", "line 4 has 3 fields, but the header has 2"},
	{"a.csv", "a,b\n1,\"open\n2,3\n", "not valid CSV"},
	{"-", `[{"z": "007", "a": [1, 2.5e3], "s": {"k": true}}, {"s": {"j": 1}, "z": 1, "n": 5000000000}]`,
		`z STRING, a ARRAY<DOUBLE>, s STRUCT<k: BOOLEAN, j: INT>, n BIGINT ["007",[1.0,2500.0],{"k":true,"j":null},null],["1",null,{"k":null,"j":1},5000000000]`},
	{"a.jsonl", "{\"a\": 1}\n{\"a\": null}\n", `a INT [1],[null]`},
	{"a.json", "[{\"a\": 1},\n{\"a\": ", "not valid JSON at line 2"},
	{"a.json", `[1]`, "record 1 is not a JSON object"},
	{"a.json", strings.Repeat("[", 100), "deeper than the limit"},
	{"-", "Text\n\na | b\n--|--:\nx\\|y | 2\n", `a STRING, b INT ["x|y",2]`},
	{"-", "log\n+---+----+\n|  a|   b|\n+---+----+\n|  1|NULL|\n+---+----+\n", `a INT, b STRING [1,null]`},
	{"-", "+---+---+\n| a | b |\n+---+---+\n| 1 | x |\n|   | y |\n+---+---+\n", `a INT, b STRING [1,"x"],[null,"y"]`},
	{"-", "|a|\n[bigint]\n|x|", `"x" is not a bigint`},
	{"a.xlsx", "PK\x03\x04", "export it as CSV"},
	{"a.csv", " \n", "no data"},
	{"a.csv", "a,b\n1,\xf1\xeb\xe8\xe2\xe0\n", "line 2 is neither UTF-8 nor Western text"},
	{"a.csv", "a,b\né,è\n1,\xeb\n", "line 3 is not valid UTF-8"},
	{"a.csv", "mm;n\n1,5;12.000\n2;4\n", `mm DOUBLE, n INT [1.5,12000],[2.0,4]`},
	{"a.csv", "mm;n\n1.5;12\u00a0000\n2;4\n", `mm DOUBLE, n INT [1.5,12000],[2.0,4]`},
	{"a.csv", "mm,n\n\"1,234.5\",\"12,000\"\n2,4\n", `mm DOUBLE, n INT [1234.5,12000],[2.0,4]`},
	{"a.csv", "mm,phone,room\n−3.5,123 456 789,第１\n１２,234 567 890,b\n", `mm DOUBLE, phone STRING, room STRING [-3.5,"123 456 789","第１"],[12.0,"234 567 890","b"]`},
	{"-", "+---+\r|  a|\r+---+\r|  1|\r+---+\r", `a INT [1]`},
	{"-", "+---+\n|  \x1b[1ma\x1b[0m|\n+---+\n|  \x1b[32m1\x1b[0m|\n+---+\n", `a INT [1]`},
	{"-", "           mm    n\ntown\nSt Ives  12.5    1\nEly      -3.0  333\n", `town STRING, mm DOUBLE, n INT ["St Ives",12.5,1],["Ely",-3.0,333]`},
	{"-", "     a\n0.5  1\n1.5  2\n", `index DOUBLE, a INT [0.5,1],[1.5,2]`},
	{"-", "Empty DataFrame\nColumns: [a, b]\nIndex: []\n", `a STRING, b STRING `},
	{"-", "          mm\nk town\na Ely   12.5\n  Hull   NaN\n", "where its columns end is not certain"},
	{"-", "     a\n0    0\n..  ..\n99  99\n\n[100 rows x 1 columns]\n", "rows are left out"},
	{"-", "   a  ...  z\n0  1  ...  2\n\n[1 rows x 26 columns]\n", `columns are left out at "..."`},
	{"-", "0    12.5\nName: mm, dtype: float64\n", "print its to_frame()"},
	{"-", "```csv\na,b\n  \n1,2\n```\n", `a INT, b INT [1,2]`},
}

func TestRead(t *testing.T) {
	for _, c := range readings {
		frame, err := Read([]byte(c.data), c.name)
		if err != nil {
			if !strings.Contains(err.Error(), c.want) {
				t.Errorf("%q: %v", c.data, err)
			}
			continue
		}
		var parts struct{ Rows json.RawMessage }
		data, _ := json.Marshal(frame)
		_ = json.Unmarshal(data, &parts)
		rows := plainBars.Replace(string(parts.Rows[1 : len(parts.Rows)-1]))
		if got := strings.TrimSpace(string(written(t, frame, "ddl"))) + " " + rows; got != c.want {
			t.Errorf("%q:\n got %s\nwant %s", c.data, got, c.want)
		}
	}
}

func TestADoubtIsNoted(t *testing.T) {
	for data, want := range map[string]string{
		"a,n\nx,1\ny,(2)\nz,3\n":      `column n is read as text, since "(2)" on line 3 is not a number`,
		"a,n\nx,\"1,500\"\n":          "column n is read as text, since its commas may mark thousands or decimals",
		"a;n\nx;12.000\ny;4\n":        `"12.000" on line 2 is read as a fraction, though its point may mark thousands (column n)`,
		"a,n\nx,1\ny,2\nTotal,3\n":    "line 4 looks like a total, and is read as a row",
		"a,n\nx,1\n,\ny,2\n":          "line 3 is empty, and is read as a row of nulls",
		"a;n\nx;12.125\ny;4.5\n1;2\n": "",
	} {
		d, err := Open([]byte(data), "a.csv")
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(d.Notes, "; "); got != want {
			t.Errorf("%q: got the notes %q, want %q", data, got, want)
		}
	}
}

func TestRowsOfNullsSurviveCSV(t *testing.T) {
	frame := &showtable.Frame{Columns: []showtable.Column{{Name: "a"}, {Name: "b"}}, Rows: [][]any{{"x", nil}, {nil, nil}, {nil, nil}}}
	again, err := Read(written(t, frame, "csv"), "a.csv")
	if err != nil || !reflect.DeepEqual(again.Rows, frame.Rows) {
		t.Errorf("read back as %v, %v", again, err)
	}
}

func TestWrite(t *testing.T) {
	frame, err := Read([]byte("|=a|n|b c|\n[string|int not null|map<string,decimal(4,1)>]\n|=1+1|-1|{k -> 1.5}|\n|<b>*|2|null|\n||3|{}|"), "")
	if err != nil {
		t.Fatal(err)
	}
	for format, want := range map[string]string{
		"csv":      "'=a,n,b c\n'=1+1,-1,\"{\"\"k\"\": 1.5}\"\n<b>*,2,\n\"\",3,{}\n",
		"csv-raw":  "=a,n,b c\n=1+1,-1,",
		"json":     "[\n  {\"=a\": \"=1+1\", \"n\": -1, \"b c\": {\"k\": 1.5}},\n",
		"markdown": "| =a      |   n | b c        |\n| ------- | --: | ---------- |\n| =1+1    |  -1 | {\"k\": 1.5} |\n| \\<b\\>\\* |   2 |",
		"ddl":      "`=a` STRING, n INT NOT NULL, `b c` MAP<STRING, DECIMAL(4,1)>\n",
		"structtype": "StructType([\n    StructField(\"=a\", StringType(), True),\n    StructField(\"n\", IntegerType(), False),\n" +
			"    StructField(\"b c\", MapType(StringType(), DecimalType(4, 1), True), True),\n])\n",
	} {
		if got := string(written(t, frame, format)); !strings.HasPrefix(got, want) {
			t.Errorf("%s:\n%s", format, got)
		}
	}
}

func TestTableToArrowToTableLosesNothing(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		frame, err := inUTC(frametest.Frame(t))
		if err != nil {
			t.Fatal(err)
		}
		table := written(t, frame, "show")
		want, _ := json.Marshal(frame)
		for _, format := range []string{"show", "arrow", "show"} {
			frame, err = Read(written(t, frame, format), "")
			if err != nil {
				t.Fatalf("%s: %v\n%s", format, err, table)
			}
			for c := range frame.Columns {
				frame.Columns[c].Type.JSON = false
			}
		}
		if got, _ := json.Marshal(frame); !bytes.Equal(got, want) || !bytes.Equal(written(t, frame, "show"), table) {
			t.Fatalf("%s\nbecame\n%s", want, got)
		}
	})
}

func TestAnyTextSurvivesCSV(t *testing.T) {
	frametest.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("a ,;\t\"'=-@|\né"))).Draw(t, "text")
		frame := &showtable.Frame{Columns: []showtable.Column{{Name: "a"}, {Name: "b"}}, Rows: [][]any{{text, nil}, {"x", text}}}
		data := written(t, frame, "csv")
		opened, err := Open(data, "a.csv")
		if err != nil {
			t.Fatalf("%q: %v", data, err)
		}
		if again, err := opened.Text(); err != nil || len(again.Rows) != 2 || again.Rows[0][0] != text || again.Rows[0][1] != nil {
			t.Fatalf("%q read back as %v, %v", data, again, err)
		}
	})
}

func FuzzRead(f *testing.F) {
	for _, c := range readings {
		f.Add([]byte(c.data), c.name)
	}
	f.Fuzz(func(_ *testing.T, data []byte, name string) {
		if frame, err := Read(data, name); err == nil {
			for _, format := range Formats() {
				_ = Write(io.Discard, frame, format)
			}
		}
	})
}

func TestAZonedTimestampIsWrittenAsTheSameInstantInUTC(t *testing.T) {
	table, _ := showtable.Parse("|at|\n[array<timestamp>]\n|[2024-01-31 09:00:00]|")
	frame, err := table.Frame(showtable.FrameOptions{Zone: "Asia/Tokyo"})
	if got := string(written(t, frame, "show")); err != nil || !strings.Contains(got, "[2024-01-31 00:00:00]") {
		t.Errorf("%v\n%s", err, got)
	}
}
