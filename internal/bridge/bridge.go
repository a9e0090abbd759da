// Package bridge serves the Python and JVM libraries, which hold no parser or
// comparer of their own. One process answers all of a test run's requests, in order.
//
// A request is a line of JSON, then the Arrow IPC streams that its "streams"
// names and measures. A reply is a line of JSON, then "size" bytes of Arrow.
// Each library ships with its binary, so the protocol has no version.
package bridge

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"showtable/internal/capture"
	"showtable/internal/compare"
	"showtable/internal/origin"
	"showtable/showtable"
)

type request struct {
	Op      string
	Streams []struct {
		Name string
		Size int64
	}
	Table   *reading
	Use     use
	Options compare.Options

	// Spark is the schema to project. Collects is set by a client that gets its rows as
	// Java's objects, and RawStrings once it has met what may be a damaged string.
	Spark                *sparkType
	Collects, RawStrings bool

	// Frames are like streams, but in JSON.
	Frames map[string]*sparkRows
	// Stack is what a JVM knows of its Use. Jar is the library's own, which can run our commands.
	Stack []call
	Jar   string

	// Hold numbers a comparison, so that "fail" can capture its result without
	// getting it again. Drop lists those that the client has no more use for.
	Hold int
	Drop []int

	// Zone, if set, is where the streams' timestamps are shown.
	Zone    string
	Partial []string // the streams that lack rows
	Count   int      // the rows of a large expected frame
	Written bool     // the expected stream was made from a table
	Refusal string   // why the capture must not be accepted
	Width   int      // the columns that a diff may take; 0 is those of a log
	Other   string   // the text that Use.Text was compared with, or a failure's message
	Names   []string // of variables

	Passes   []capture.Use
	Captured []captured
	Accept   bool
	Dir      string // what paths in messages are relative to

	streams map[string][]byte
	session *session
}

type reply struct {
	Error string `json:"error,omitempty"`
	Size  int    `json:"size"`

	Equal    bool       `json:"equal"`
	Summary  string     `json:"summary,omitempty"`
	Text     string     `json:"text,omitempty"`
	Captured []captured `json:"captured,omitempty"`
	Warnings []string   `json:"warnings,omitempty"`
	// Select is SQL for the client to select from a Spark frame; see spark_sql.go.
	Select []string `json:"select,omitempty"`
	// Spelled is set when the frames would have other differences if the expected one was Written.
	Spelled bool `json:"spelled,omitempty"`
	// Plan says how to match two large frames; see spark_match.go.
	Plan *matchPlan `json:"plan,omitempty"`
	// Roles has one for each of the request's Names.
	Roles []origin.Role `json:"roles,omitempty"`
	// Rows and Schema are a frame for the JVM.
	Rows   []any `json:"rows,omitempty"`
	Schema any   `json:"schema,omitempty"`

	frame *showtable.Frame
}

var operations = map[string]func(*request) (reply, error){
	"read":    read,
	"columns": declaredColumns,
	"compare": compareSides,
	"project": project,
	"match":   match,
	"judge":   judge,
	"spell":   spell,
	"fail":    fail,
	"doctest": failDoctest,
	"equal":   failEqual,
	"message": failMessage,
	"roles":   roles,
	"pass":    pass,
	"clear":   clearTest,
	"finish":  finish,
	"check":   checkTable,
	"rows":    readRows,
	"assert":  assert,
}

// A MessageRecorder saves what the message of a failure in any assertion library shows.
type MessageRecorder func(r *capture.Recorder, u capture.Use, message string) ([]*capture.Capture, error)

// Serve answers requests until the input ends.
func Serve(in io.Reader, out io.Writer, recordMessage MessageRecorder) error {
	input, state := bufio.NewReader(in), newSession()
	state.recordMessage = recordMessage
	for {
		r, err := receive(input)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("bad request: %w", err)
		}
		var stream bytes.Buffer
		r.session = state
		answer, err := r.run()
		if err == nil && answer.frame != nil {
			err = answer.frame.WriteArrow(&stream)
		}
		answer.Size = stream.Len()
		if err != nil {
			answer = reply{Error: err.Error()}
			stream.Reset()
		}
		if err := json.NewEncoder(out).Encode(answer); err != nil {
			return err
		}
		if _, err := stream.WriteTo(out); err != nil {
			return err
		}
	}
}

func receive(input *bufio.Reader) (*request, error) {
	line, err := input.ReadBytes('\n')
	if err != nil {
		return nil, err
	}
	r := &request{streams: map[string][]byte{}}
	if err := json.Unmarshal(line, r); err != nil {
		return nil, err
	}
	for _, stream := range r.Streams {
		var data bytes.Buffer
		if _, err := io.CopyN(&data, input, stream.Size); err != nil {
			return nil, err
		}
		r.streams[stream.Name] = data.Bytes()
	}
	return r, nil
}

func (r *request) run() (reply, error) {
	for _, id := range r.Drop {
		delete(r.session.held, id)
	}
	operation := operations[r.Op]
	if operation == nil {
		return reply{}, fmt.Errorf("this showtable binary has no operation %q; install the package again", r.Op)
	} else if r.Table == nil && slices.Contains([]string{"read", "check", "rows", "columns"}, r.Op) {
		return reply{}, fmt.Errorf("operation %q needs a table", r.Op)
	}
	return operation(r)
}

// frame reads one of the request's streams, with its timestamps in zone unless that is empty.
func (r *request) frame(name, zone string) (*showtable.Frame, error) {
	f, err := r.decode(name)
	if err == nil {
		err = unwrap(f, r.Options.FromEngines)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the %s frame: %w", name, err)
	} else if zone == "" {
		return f, nil
	}
	location, err := showtable.LoadZone(zone)
	if err == nil {
		f.SetZone(location)
	}
	return f, err
}

func (r *request) decode(name string) (*showtable.Frame, error) {
	if rows := r.Frames[name]; rows != nil {
		return rows.frame()
	}
	return showtable.ReadArrow(bytes.NewReader(r.streams[name]))
}
