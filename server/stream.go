package server

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"strconv"
	"unicode/utf8"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"showtable/internal/lazyregexp"
)

// maxFrame is the largest message that is read, in bytes.
const maxFrame = 64 << 20

// headSize is how much of a refused message is looked at to tell what it was.
const headSize = 4096

// A stream reads LSP frames. Unlike the library's, which it uses for writing,
// it has a limit of our own and outlives a frame that it cannot decode.
type stream struct {
	jsonrpc2.Stream
	in *bufio.Reader
	// refused is told of each dropped message, and given its first bytes.
	refused func(head []byte, err error)
}

func newStream(in io.Reader, out io.Writer, refused func([]byte, error)) *stream {
	return &stream{
		Stream:  jsonrpc2.NewHeaderStream(writeOnly{out}),
		in:      bufio.NewReaderSize(in, 64<<10),
		refused: refused,
	}
}

func (s *stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		length, err := s.readHeader()
		if err != nil {
			return nil, 0, err
		}
		if length > maxFrame {
			if err := s.skip(ctx, length); err != nil {
				return nil, 0, err
			}
			continue
		}
		body := make([]byte, length)
		if _, err := io.ReadFull(s.in, body); err != nil {
			return nil, 0, err
		}
		message, err := jsonrpc2.DecodeMessage(wellFormed(body))
		if err == nil {
			return message, length, nil
		}
		reason := jsonrpc2.Errorf(jsonrpc2.ParseError, "unreadable message: %v", err)
		s.answer(ctx, jsonrpc2.ID{}, reason)
		s.refused(body[:min(len(body), headSize)], reason)
	}
}

// If a frame gave too short a length, the rest of its body stands before the next header. So this is not anchored at the start.
var contentLength = lazyregexp.New(`(?i)content-length:\s*(\d{1,18})\s*$`)

// readHeader skips to the end of the next header that gives a length.
func (s *stream) readHeader() (int64, error) {
	length := int64(-1)
	for {
		line, err := s.in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		if match := contentLength().FindSubmatch(line); match != nil {
			length, _ = strconv.ParseInt(string(match[1]), 10, 64)
		} else if length >= 0 && len(bytes.TrimSpace(line)) == 0 {
			return length, nil
		}
	}
}

var outerID = lazyregexp.New(`^\s*\{(?:\s*"(?:jsonrpc|method)"\s*:\s*"[^"]*"\s*,)*\s*"id"\s*:\s*(\d{1,18})\s*,|,\s*"id"\s*:\s*(\d{1,18})\s*\}\s*$`)

// skip passes over a message that is too large, holding only its two ends.
func (s *stream) skip(ctx context.Context, length int64) error {
	reason := jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "a message of %d bytes is over the limit of %d MiB", length, maxFrame>>20)
	// At once, since the length may be wrong and the rest may never come.
	s.answer(ctx, jsonrpc2.ID{}, reason)
	var ends bytes.Buffer
	_, headErr := io.CopyN(&ends, s.in, headSize)
	_, middleErr := io.CopyN(io.Discard, s.in, length-2*headSize)
	_, tailErr := io.CopyN(&ends, s.in, headSize)
	// A client waits for an answer with its request's id.
	if match := outerID().FindSubmatch(ends.Bytes()); match != nil {
		number, _ := strconv.ParseInt(string(match[1])+string(match[2]), 10, 64)
		s.answer(ctx, jsonrpc2.NewNumberID(number), reason)
	}
	s.refused(ends.Bytes(), reason)
	return cmp.Or(headErr, middleErr, tailErr)
}

func (s *stream) answer(ctx context.Context, id jsonrpc2.ID, reason error) {
	// If the client has gone, the next read says so.
	_, _ = s.Write(ctx, jsonrpc2.NewResponse(id, nil, reason))
}

var surrogateEscape = lazyregexp.New(`(?i)\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|\\ud[89a-f][0-9a-f]{2}`)

// wellFormed replaces what an editor's buffer may hold but the JSON decoder
// rejects: invalid UTF-8, and half of a surrogate pair. Each becomes U+FFFD,
// which is one UTF-16 unit as well, so that positions still agree.
func wellFormed(body []byte) []byte {
	if !utf8.Valid(body) {
		body = []byte(string(bytes.Runes(body)))
	}
	if !bytes.Contains(body, []byte(`\ud`)) && !bytes.Contains(body, []byte(`\uD`)) {
		return body
	}
	return surrogateEscape().ReplaceAllFunc(body, func(escape []byte) []byte {
		if len(escape) == len(`\ud800`) {
			return []byte(`\ufffd`)
		}
		return escape
	})
}

type writeOnly struct{ io.Writer }

func (writeOnly) Read([]byte) (int, error) { return 0, io.EOF }
func (writeOnly) Close() error             { return nil }

// codec lets the connection use the protocol package's encoding of union types.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error) {
	if raw, ok := v.(jsonrpc2.RawMessage); ok {
		return raw, nil
	}
	return protocol.Marshal(v)
}

func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }
