package compare

import "strings"

// Headline is Summary with the names of the first few columns in each phrase, as in
// "1 extra column (tax), 2 cells differ (units, sales)". Names are not made safe for a terminal.
func (d *Diff) Headline() string {
	if d.Equal() || len(d.Expected.Columns) == 0 {
		return d.Summary()
	}
	var rows tally
	cells := 0
	hasChangedCell := make([]bool, len(d.Columns))
	for _, row := range d.Rows {
		rows.add(row.Pair)
		cells += len(row.Cells)
		for _, cell := range row.Cells {
			hasChangedCell[cell.Column] = true
		}
	}
	var retyped, missing, extra, moved, changed []string
	for i, column := range d.Columns {
		const nameWidth = 24
		name := clipEnd(d.name(column), nameWidth)
		switch {
		case column.Ignored:
		case column.Missing():
			missing = append(missing, name)
		case column.Extra():
			extra = append(extra, name)
		case column.Moved:
			moved = append(moved, name)
		}
		if column.Retyped {
			retyped = append(retyped, name)
		}
		if hasChangedCell[i] {
			changed = append(changed, name)
		}
	}

	var phrases []string
	say := func(count tally, part string, names []string) {
		const named = 2
		for _, phrase := range count.phrases("column", part) {
			phrases = append(phrases, phrase+" ("+listOf(names, named)+")")
		}
	}
	say(tally{changed: len(retyped)}, "type", retyped)
	say(tally{missing: len(missing)}, "", missing)
	say(tally{extra: len(extra)}, "", extra)
	say(tally{moved: len(moved)}, "", moved)
	say(tally{changed: cells}, "cell", changed)
	return strings.Join(append(phrases, rows.phrases("row", "cell")...), ", ")
}
