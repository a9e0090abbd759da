// Package testlog turns what test runners print into captures.
//
// A log passes through four steps. Cleaning strips what terminals, build tools
// and CI services add to each line. The readers, one for each runner, pick out
// failed comparisons and note the test and the places that they belong to.
// Rebuilding completes a fragment or a diff from each table that it fits.
// Recording has package origin choose among those, or leaves a note of why not.
//
// A log is untrusted: its paths only ever select among the project's own files.
package testlog
