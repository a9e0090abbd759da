// Package testlog turns what test runners print into captures.
//
// A log passes through four steps. Cleaning strips what terminals, build tools
// and CI services add to each line. The formats, one for each runner, find each
// failure's test, places and message. The general reader (message.go) picks the
// comparison out of a message, unless a format knows that kind of message.
// Rebuilding completes a fragment or a diff from each table that it fits.
// Recording has package origin choose among those, or leaves a note of why not.
//
// A log is untrusted: its paths only ever select among the project's own files.
package testlog
