package showtable

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// ErrCut is the cause of every error that says printed output does not hold all of its data.
var ErrCut = errors.New("the output is not whole")

// A Loss is what printing did to a value.
type Loss uint8

// The losses.
const (
	Whole     Loss = iota
	Rounded        // a float has all the digits that the engine prints, so it may have had more
	Wrapped        // it runs over several lines, and what stood at a break is unknown
	Truncated      // an ellipsis stands for some of it
)

// A ShownCell is a name or a value as far as it was printed.
type ShownCell struct {
	Text       string // its lines joined, at an unknown break by the likelier guess
	Null       bool
	Loss       Loss
	Line, Cell int // where it starts, as in a [CellError]

	pieces    []string // of a Wrapped cell, one for each line
	ellipsis  string   // what marks the cut in a Truncated one
	tolerance float64  // how far a float may be from its text
}

// Shown is what printed output shows of a frame, with wrapped lines joined, and what it leaves out.
type Shown struct {
	Names []ShownCell
	Types []string // the engine's, or nil
	Rows  [][]ShownCell
	// Notation reads Types and the cells.
	Notation Notation
	// ColumnGap is the index in Names before which columns are left out, or -1.
	ColumnGap int
	// RowsLost says that rows are left out, or that it is unknown which lines make a row. It is a *CellError.
	RowsLost error

	gapAt  ShownCell
	remedy remedy
}

// A remedy tells a user how to have an engine print everything.
type remedy struct{ rows, columns, cells, wraps string }

func cutError(at ShownCell, column, what, remedy string) error {
	if remedy != "" {
		what += "; print it again with " + remedy
	}
	return &CellError{at.Line, at.Cell, column, fmt.Errorf("%w: %s", ErrCut, what)}
}

// Check returns a *CellError for the first thing that the output does not show whole. Rounded floats are let through.
func (s *Shown) Check() error {
	if err := s.CheckShape(); err != nil {
		return err
	}
	for _, row := range slices.Concat([][]ShownCell{s.Names}, s.Rows) {
		for column, cell := range row {
			if cell.Loss > Rounded {
				return s.Lost(cell, column)
			}
		}
	}
	return nil
}

// CheckDigits returns a *CellError for the first float that may have been rounded.
func (s *Shown) CheckDigits() error {
	for _, row := range s.Rows {
		for column, cell := range row {
			if cell.Loss == Rounded {
				return s.Lost(cell, column)
			}
		}
	}
	return nil
}

// Texts returns the text of the names and of each row's cells.
func (s *Shown) Texts() (names []string, rows [][]string) {
	rows = make([][]string, len(s.Rows))
	for i, row := range s.Rows {
		rows[i] = textsOf(row)
	}
	return textsOf(s.Names), rows
}

// CheckShape is Check for rows and columns only.
func (s *Shown) CheckShape() error {
	if s.ColumnGap >= 0 {
		return cutError(ShownCell{Line: s.gapAt.Line, Cell: -1}, "", "columns are left out at "+strconv.Quote(s.gapAt.Text), s.remedy.columns)
	}
	return s.RowsLost
}

// Lost returns the *CellError that says what is lost of a cell in the given column.
func (s *Shown) Lost(cell ShownCell, column int) error {
	name := s.Names[column].Text
	switch cell.Loss {
	case Rounded:
		return &CellError{cell.Line, cell.Cell, name, fmt.Errorf("%s may have been rounded for printing; CSV, JSON and Arrow keep every digit", quoteCell(cell.Text))}
	case Wrapped:
		return cutError(cell, name, quoteCell(cell.pieces[0])+" is wrapped onto the next line, and a space may or may not stand at the break", s.remedy.wraps)
	}
	return cutError(cell, name, quoteCell(cell.Text)+" is cut short", s.remedy.cells)
}

// Matches reports whether the cell may be how the engine printed a value whose whole text is given.
func (c ShownCell) Matches(whole string) bool {
	switch {
	case c.Text == whole:
		return true
	case c.tolerance > 0:
		shown, _ := strconv.ParseFloat(c.Text, 64)
		value, err := strconv.ParseFloat(whole, 64)
		return err == nil && math.Abs(value-shown) <= c.tolerance
	case c.Loss == Whole:
		return false
	case c.ellipsis == "..." && utf16Width.of(whole) < utf16Width.of(c.Text):
		return false // The dots take the place of more text than themselves.
	}
	pattern := c.Text
	if c.pieces != nil {
		pattern = strings.Join(c.pieces, "\n")
	}
	if c.ellipsis != "" {
		pattern = strings.ReplaceAll(pattern, c.ellipsis, "\x00")
	}
	// Most values differ in their first letters, which saves compiling the pattern.
	if !strings.HasPrefix(whole, pattern[:max(strings.IndexAny(pattern, "\n\x00"), 0)]) {
		return false
	}
	pattern = strings.NewReplacer("\n", `\s*`, "\x00", ".+").Replace(regexp.QuoteMeta(pattern))
	matched, _ := regexp.MatchString(`(?s)^`+pattern+`$`, whole)
	return matched
}

// Exact reports whether the cell can stand for no other value than its text.
func (c ShownCell) Exact() bool { return c.Loss == Whole && c.tolerance == 0 }

// markRounded notes how near a float is to a text that has at most the given decimal places, or an exponent.
func (c *ShownCell) markRounded(places int) {
	value, err := strconv.ParseFloat(c.Text, 64)
	if err != nil || math.IsInf(value, 0) || math.IsNaN(value) {
		return
	}
	mantissa, power, scientific := strings.Cut(c.Text, "e")
	_, fraction, _ := strings.Cut(mantissa, ".")
	exponent, _ := strconv.Atoi(power)
	if scientific {
		places = len(fraction)
	} else if len(fraction) > places {
		return // The engine was told to print more.
	}
	// The slack is for the error of the subtraction in Matches.
	c.tolerance = 0.5001 * math.Pow10(exponent-places)
	if len(fraction) == places && (scientific || !strings.HasSuffix(fraction, "00")) {
		c.Loss = Rounded
	}
}

// dropGapColumn takes out the column that stands for those left out, if there is one.
func (s *Shown) dropGapColumn() {
	s.ColumnGap = slices.IndexFunc(s.Names, func(name ShownCell) bool { return name.Text == "…" || name.Text == "..." })
	gap := s.ColumnGap
	if gap < 0 {
		return
	}
	if slices.ContainsFunc(s.Rows, func(row []ShownCell) bool { return row[gap].Text != s.Names[gap].Text }) {
		s.ColumnGap = -1
		return
	}
	s.gapAt = s.Names[gap]
	s.Names = slices.Delete(s.Names, gap, gap+1)
	if s.Types != nil {
		s.Types = slices.Delete(s.Types, gap, gap+1)
	}
	for r := range s.Rows {
		s.Rows[r] = slices.Delete(s.Rows[r], gap, gap+1)
	}
}
