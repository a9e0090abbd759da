// Package showtable reads, lays out and writes the tables that DataFrame.show()
// and its relatives print.
//
// A [Table] is text: its lines, their roles and the byte offsets of their cells.
// [Table.Format] moves its padding, and a [Draft] changes its content. A [Frame]
// is the typed data that a table spells, and converts to and from Arrow.
//
// The package knows nothing of files or host languages. Its input is decoded
// text, with indentation, comment marks and quotes already taken off.
package showtable
