package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"showtable/internal/lazyregexp"
)

// ErrBinary is the error for a file that is not text.
var ErrBinary = errors.New("not a text file")

// A codec is how a file's bytes spell its text.
type codec struct {
	name     string
	mark     string            // byte order mark
	encoding encoding.Encoding // nil for UTF-8
	guessed  bool
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	marked = []codec{
		{name: "UTF-8", mark: "\xef\xbb\xbf"},
		{name: "UTF-32", mark: "\xff\xfe\x00\x00", encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{name: "UTF-32", mark: "\x00\x00\xfe\xff", encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{name: "UTF-16", mark: "\xff\xfe", encoding: utf16LE},
		{name: "UTF-16", mark: "\xfe\xff", encoding: utf16BE},
	}

	codingComment = lazyregexp.New(`\A(?:[^\n]*\n)?[ \t\f]*#[^\n]*?coding[:=][ \t]*([-\w.]+)`)
)

// sniffLength is how much of a file decides whether it is text, as in git.
const sniffLength = 8000

// unicodeCodec returns the codec of a file that has a byte order mark or is plainly UTF-16.
func unicodeCodec(data []byte) (c codec, found bool, err error) {
	for _, c := range marked {
		if bytes.HasPrefix(data, []byte(c.mark)) {
			return c, true, nil
		}
	}
	start := data[:min(len(data), sniffLength)]
	if bytes.IndexByte(start, 0) < 0 {
		return codec{}, false, nil
	}
	var ascii [2]int // by the position of the zero byte
	for i := 0; i+1 < len(start); i += 2 {
		for side := range ascii {
			if other := start[i+1-side]; start[i+side] == 0 && other >= '\t' && other < 0x7F {
				ascii[side]++
			}
		}
	}
	switch {
	case ascii[1]*4 > len(start) && ascii[0]*20 < len(start):
		return codec{name: "UTF-16", encoding: utf16LE}, true, nil
	case ascii[0]*4 > len(start) && ascii[1]*20 < len(start):
		return codec{name: "UTF-16", encoding: utf16BE}, true, nil
	}
	return codec{}, false, ErrBinary
}

func detectCodec(data []byte, configured string) (codec, error) {
	if c, found, err := unicodeCodec(data); found || err != nil {
		return c, err
	}
	if m := codingComment().FindSubmatch(data[:min(len(data), 512)]); m != nil {
		if c, err := namedCodec(string(m[1])); err == nil && (c.encoding == nil || !utf8.Valid(data)) {
			return c, nil
		}
	}
	switch {
	case utf8.Valid(data):
		return codec{name: "UTF-8"}, nil
	case configured != "":
		return namedCodec(configured)
	case isMostlyUTF8(data):
		return codec{name: "UTF-8"}, nil // Go's strings carry the stray bytes through unchanged.
	}
	// The true code page is unknown, but any single-byte one gives the right widths and writes the same bytes back.
	guess := codec{name: "Windows-1252", encoding: charmap.Windows1252, guessed: true}
	for _, unassigned := range []byte{0x81, 0x8D, 0x8F, 0x90, 0x9D} {
		if bytes.IndexByte(data, unassigned) >= 0 {
			guess.name, guess.encoding = "ISO-8859-1", charmap.ISO8859_1
		}
	}
	return guess, nil
}

func isMostlyUTF8(data []byte) bool {
	lead := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			lead++
		} else if r == utf8.RuneError {
			lead--
		}
		data = data[size:]
	}
	return lead > 0
}

// CheckEncoding returns an error unless name is an encoding that files can be read in.
func CheckEncoding(name string) error {
	_, err := namedCodec(name)
	return err
}

var pythonNames = strings.NewReplacer("latin-", "latin", "cp932", "shift_jis", "cp936", "gbk", "cp949", "euc-kr", "cp950", "big5", "euc_", "euc-", "utf_", "utf-")

func namedCodec(name string) (codec, error) {
	label := pythonNames.Replace(strings.ToLower(name))
	e, err := ianaindex.IANA.Encoding(label)
	if err != nil || e == nil {
		e, err = htmlindex.Get(label)
	}
	if err != nil || e == encoding.Replacement {
		return codec{}, fmt.Errorf("%q is not a known encoding", name)
	}
	if e == unicode.UTF8 {
		e = nil
	}
	return codec{name: name, encoding: e}, nil
}

func (c codec) decode(data []byte) (string, error) {
	data = data[len(c.mark):]
	if c.encoding == nil {
		return string(data), nil
	}
	text, err := c.encoding.NewDecoder().Bytes(data)
	return string(text), err
}

func (c codec) encode(text string) ([]byte, error) {
	if c.encoding == nil {
		return append([]byte(c.mark), text...), nil
	}
	data, err := c.encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		if at := strings.IndexFunc(text, func(r rune) bool { return !c.spells(r) }); at >= 0 {
			r, _ := utf8.DecodeRuneInString(text[at:])
			return nil, fmt.Errorf("%q cannot be written in %s; save the file as UTF-8", r, c.name)
		}
		return nil, err
	}
	return append([]byte(c.mark), data...), nil
}

func (c codec) spells(r rune) bool {
	if c.encoding == nil || r < utf8.RuneSelf {
		return true
	}
	_, err := c.encoding.NewEncoder().String(string(r))
	return err == nil
}

// Decode returns the text of a file's bytes, whichever way it was saved.
func Decode(data []byte) (string, error) {
	c, err := detectCodec(data, "")
	if err != nil {
		return "", err
	}
	return c.decode(data)
}

// DecodeData is Decode for text that is copied elsewhere, where a wrong guess
// would not be undone by writing it back. It takes a file that is not Unicode to be
// in the named encoding, or with no name in Windows-1252 if it reads as Western text.
func DecodeData(data []byte, encodingName string) (string, error) {
	c, err := detectCodec(data, encodingName)
	if err != nil {
		return "", err
	}
	text, err := c.decode(data)
	run := 0
	for i, r := range text {
		run++
		if r < utf8.RuneSelf {
			run = 0
		}
		stray := r == utf8.RuneError && (c.encoding != nil || !strings.HasPrefix(text[i:], string(utf8.RuneError)))
		if stray || c.guessed && (run > 2 || run > 0 && c.encoding != charmap.Windows1252) {
			line := strings.Count(text[:i], "\n") + 1
			if c.guessed {
				return "", fmt.Errorf("line %d is neither UTF-8 nor Western text; save the file as UTF-8, or name its code page with convert --encoding", line)
			}
			return "", fmt.Errorf("line %d is not valid %s", line, c.name)
		}
	}
	return text, err
}
