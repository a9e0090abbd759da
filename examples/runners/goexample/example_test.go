package report_test

import (
	"fmt"

	"report"
)

func ExampleShow_rowAdded() {
	fmt.Print(report.Show("item;units", "apple;3", "fig;8", "pear;5"))
	// Output:
	// +-----+-----+
	// | item|units|
	// +-----+-----+
	// |apple|    3|
	// | pear|    5|
	// +-----+-----+
}

func ExampleShow_rowRemoved() {
	fmt.Print(report.Show("city;shops", "Lima;2", "Pune;7"))
	// Output:
	// +----+-----+
	// |city|shops|
	// +----+-----+
	// |Lima|    2|
	// |Oslo|    4|
	// |Pune|    7|
	// +----+-----+
}

func ExampleShow_columnWidened() {
	fmt.Print(report.Show("name;aisle", "tea;1", "basmati rice;2"))
	// Output:
	// +----+-----+
	// |name|aisle|
	// +----+-----+
	// | tea|    1|
	// |rice|    2|
	// +----+-----+
}

func ExampleShow_quoteInCell() {
	fmt.Print(report.Show("product;size", "pizza;12\"", "O'Hara pie;a\\b"))
	// Output:
	// +----------+-------+
	// |   product|   size|
	// +----------+-------+
	// |     pizza|12 inch|
	// |O'Hara pie|  small|
	// +----------+-------+
}

func ExampleShow_bracketsInData() {
	fmt.Print(report.Show("order;lines", "a;[1, 4]", "b;[3]"))
	// Output:
	// +-----+------+
	// |order| lines|
	// +-----+------+
	// |    a|[1, 2]|
	// |    b|   [3]|
	// +-----+------+
}

func ExampleShow_twinThatPasses() {
	fmt.Print(report.Show("tax;rate", "vat;20"))
	// Output:
	// +---+----+
	// |tax|rate|
	// +---+----+
	// |vat|  20|
	// +---+----+
}

func ExampleShow_twinThatFails() {
	fmt.Print(report.Show("tax;rate", "vat;21"))
	// Output:
	// +---+----+
	// |tax|rate|
	// +---+----+
	// |vat|  20|
	// +---+----+
}

func ExampleShow_twoTables() {
	fmt.Print(report.Show("gate;open", "north;yes"))
	fmt.Println("and later")
	fmt.Print(report.Show("gate;open", "north;no"))
	// Output:
	// +-----+----+
	// | gate|open|
	// +-----+----+
	// |north| yes|
	// +-----+----+
	// and later
	// +-----+-----+
	// | gate| open|
	// +-----+-----+
	// |north|maybe|
	// +-----+-----+
}
