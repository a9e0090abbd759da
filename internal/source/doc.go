// Package source finds tables inside host files and writes changes back.
//
// A file is decoded, and a small lexer for its language finds the string
// literals and comments. Those that belong together form a passage. A passage is
// decoded into lines that remember where each byte came from, and tables are
// read from those lines once their prefix (indentation, comment marks, a
// margin) is off.
//
// All offsets count bytes of [File.Text].
package source
