package bridge

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"

	"showtable/showtable"
)

// The Python package's tests cover each operation; these cover the framing.

func TestRequestsAreAnsweredInOrderAndAnErrorEndsNothing(t *testing.T) {
	var actual, out bytes.Buffer
	frame := &showtable.Frame{Columns: []showtable.Column{{Name: "a"}}, Rows: [][]any{{"x"}}}
	if err := frame.WriteArrow(&actual); err != nil {
		t.Fatal(err)
	}
	in := `{"op": "read", "table": {"text": "|a|\n|x|"}}` + "\n" +
		`{"op": "read", "table": {"text": "|a|\n[int]\n|x|"}}` + "\n" +
		`{"op": "newer"}` + "\n" +
		fmt.Sprintf(`{"op": "compare", "table": {"text": "|a|\n|y|"}, "streams": [{"name": "actual", "size": %d}]}`, actual.Len()) + "\n" +
		actual.String()
	if err := Serve(strings.NewReader(in), &out, nil); err != nil {
		t.Fatal(err)
	}

	replies := bufio.NewReader(&out)
	for _, want := range []string{actual.String(), `"x" is not an int (column a)`, `no operation "newer"`, "1 cell differs"} {
		var answer reply
		line, _ := replies.ReadBytes('\n')
		if err := json.Unmarshal(line, &answer); err != nil {
			t.Fatal(err)
		}
		stream, _ := io.ReadAll(io.LimitReader(replies, int64(answer.Size)))
		if got := answer.Error + answer.Summary + string(stream); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func FuzzReadWithSchemaAndDefaults(f *testing.F) {
	f.Add("|a|\n|1|", "a int not null, b array<date>", "b", `["2024-01-31"]`)
	f.Add("|a|a|\n[int|]\n|1|NULL|", "", "c", "null")
	f.Fuzz(func(t *testing.T, text, ddl, name, value string) {
		table := &reading{Text: text, DDL: ddl, Closed: ddl != "", Defaults: []struct{ Name, JSON string }{{name, value}}}
		if name == "" {
			table.Defaults = nil
		}
		answer, err := read(&request{Table: table, session: newSession()})
		if err != nil {
			return
		}
		for _, row := range answer.frame.Rows {
			if len(row) != len(answer.frame.Columns) {
				t.Fatalf("row %v under columns %v", row, answer.frame.Columns)
			}
		}
		_ = answer.frame.WriteArrow(io.Discard) // It may refuse, but not panic.
	})
}
