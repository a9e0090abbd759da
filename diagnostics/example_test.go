package diagnostics_test

import (
	"fmt"
	"log"
	"strings"

	"showtable/diagnostics"
)

func ExampleCheckText() {
	text := "sales = table('''\n|units|\n[int  ]\n|1O   |\n''')\n"
	findings, err := diagnostics.CheckText("test_sales.py", text)
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		line := 1 + strings.Count(text[:f.Start], "\n")
		fmt.Printf("line %d: %s: %s\n", line, f.Code, f.Message)
	}
	// Output: line 4: bad-value: "1O" is not an int (column units)
}

func ExampleAlignText() {
	aligned, err := diagnostics.AlignText("test_fruit.py", "table('''\n|qty|fruit|\n|12|watermelon|\n''')\n")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(aligned)
	// Output:
	// table('''
	// |qty|fruit     |
	// |12 |watermelon|
	// ''')
}
