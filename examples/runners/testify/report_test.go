package reporttest

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"report"
)

func TestRowAdded(t *testing.T) {
	actual := report.Show("item;units", "apple;3", "fig;8", "pear;5")
	expected := `+-----+-----+
| item|units|
+-----+-----+
|apple|    3|
| pear|    5|
+-----+-----+
`
	assert.Equal(t, expected, actual)
}

func TestRowRemoved(t *testing.T) {
	actual := "\n" + report.Show("city;shops", "Lima;2", "Pune;7")
	expected := `
+----+-----+
|city|shops|
+----+-----+
|Lima|    2|
|Oslo|    4|
|Pune|    7|
+----+-----+
`
	require.Equal(t, expected, actual, "shops by city")
}

func TestColumnWidened(t *testing.T) {
	actual := report.Show("name;aisle", "tea;1", "basmati rice;2")
	expected := `+----+-----+
|name|aisle|
+----+-----+
| tea|    1|
|rice|    2|
+----+-----+
`
	assert.Equal(t, expected, actual)
}

func TestQuoteInCell(t *testing.T) {
	actual := report.Show("product;size", "pizza;12\"", "O'Hara pie;a\\b")
	expected := "" +
		"+----------+-------+\n" +
		"|   product|   size|\n" +
		"+----------+-------+\n" +
		"|     pizza|12 inch|\n" +
		"|O'Hara pie|  small|\n" +
		"+----------+-------+\n"
	assert.Equal(t, expected, actual)
}

func TestBracketsInData(t *testing.T) {
	actual := strings.Split(strings.TrimSpace(report.Show("order;lines", "a;[1, 4]", "b;[3]")), "\n")
	expected := []string{
		"+-----+------+",
		"|order| lines|",
		"+-----+------+",
		"|    a|[1, 2]|",
		"|    b|   [3]|",
		"+-----+------+",
	}
	assert.Equal(t, expected, actual)
}

func TestTwinThatPasses(t *testing.T) {
	actual := report.Show("tax;rate", "vat;20")
	expected := `+---+----+
|tax|rate|
+---+----+
|vat|  20|
+---+----+
`
	assert.Equal(t, expected, actual)
}

func TestTwinThatFails(t *testing.T) {
	actual := report.Show("tax;rate", "vat;21")
	expected := `+---+----+
|tax|rate|
+---+----+
|vat|  20|
+---+----+
`
	assert.Equal(t, expected, actual)
}

func TestSwappedOrder(t *testing.T) {
	actual := report.Show("coin;count", "euro;9")
	expected := `+----+-----+
|coin|count|
+----+-----+
|euro|    6|
+----+-----+
`
	assert.Equal(t, actual, expected)
}
