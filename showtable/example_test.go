package showtable_test

import (
	"fmt"
	"log"

	"showtable/showtable"
)

func ExampleParse() {
	table, err := showtable.Parse(`
		|qty|fruit |
		[int|string]
		|7  |fig   | The smallest.
		|12 |null  |`)
	if err != nil {
		log.Fatal(err)
	}
	frame, err := table.Frame(showtable.FrameOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(table.Names(), frame.Columns[0].Type, frame.Rows)
	// Output: [qty fruit] int [[7 fig] [12 <nil>]]
}

func ExampleDraft_Render() {
	draft := showtable.NewDraft([]string{"qty", "fruit"}, []string{"int", "string"}, [][]string{{"12", "watermelon"}})
	lines, err := draft.Render()
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range lines {
		fmt.Println(line.Text)
	}
	// Output:
	// +---+----------+
	// |qty|fruit     |
	// [int|string    ]
	// +---+----------+
	// |12 |watermelon|
	// +---+----------+
}
