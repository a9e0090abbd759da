package showtable

import "strings"

const (
	sparkFooter = "only showing top "
	// sparkTruncation is the length to which show() cuts cells unless told otherwise.
	sparkTruncation = 20
)

var sparkRemedy = remedy{rows: "show(n=...), or delete that line to take the rows shown", cells: "show(truncate=False)"}

func defineSpark() *dialect {
	*spark = dialect{
		name:     "spark",
		marked:   hasPlusBorder,
		opener:   openPlus,
		read:     readPlus,
		bars:     "|",
		pens:     plusPens,
		minWidth: 3,
		rule:     sparkWidth,
		align:    alignSpark,
		remedy:   sparkRemedy,
	}
	return spark
}

func openPlus(line string) int {
	if !strings.Contains(line, "+") {
		return -1
	}
	at := strings.Index(line, "+-")
	if cut := strings.Index(line, "+..."); cut >= 0 && cut < at {
		return cut
	}
	if trimmed := Trim(line); at < 0 && trimmed == "++" {
		return strings.Index(line, trimmed)
	}
	return at
}

// alignSpark gives the whole table one side, as Spark does, except for a column
// that its author has plainly set to the other.
func alignSpark(s *survey, column int) (header, body alignment) {
	side := s.sparkSide()
	own := s.votes[column]
	if s.table.Fixture {
		header, body = side, side
		other := alignLeft + alignRight - side
		if cells := own[inBody][fitting]; cells[other]-cells[side] >= 2 && cells[other] == cells[counted] {
			body = other
			if own[inHeader][fitting][side] <= own[inHeader][fitting][other] {
				header = other
			}
		}
		return header, body
	}
	return side, side
}

func (s *survey) sparkSide() alignment {
	for trust := linedUp; trust < trustLevels; trust++ {
		// How a row is padded just after an edit says less than a cell that show() would have cut.
		if trust == unfitting && (s.table.untruncated || s.longest > sparkTruncation) {
			break
		}
		left := s.total[inHeader][trust][alignLeft] + s.total[inBody][trust][alignLeft]
		right := s.total[inHeader][trust][alignRight] + s.total[inBody][trust][alignRight]
		if left > right {
			return alignLeft
		} else if right > left {
			return alignRight
		}
	}
	if s.table.Fixture || s.table.untruncated || s.longest > sparkTruncation {
		return alignLeft
	}
	return alignRight
}
