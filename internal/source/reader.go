package source

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
	"showtable/internal/syntax"
)

// genericReader is a name that other libraries use too.
const genericReader = "table"

var (
	knownReaders = []string{"show_output_to_df", "save_as_table", "assert_table", genericReader}

	readerAlias = lazyregexp.New(`\b(show_output_to_df|save_as_table|assert_table|table|showtable)\s+as\s+(\w+)`)
)

// readerCalls knows which literals of a file are handed to a reader.
type readerCalls struct {
	file *File
	// names maps each name by which a reader is called to the reader.
	names map[string]string
}

func (r *readerCalls) findNames() {
	f := r.file
	r.names = map[string]string{}
	for _, name := range f.options.Readers {
		if strings.Contains(f.text, name[strings.LastIndexByte(name, '.')+1:]) {
			r.names[name] = name
		}
	}
	if f.isJVM() {
		r.findJVMNames()
	}
	if f.language == python {
		r.findPythonNames()
	}
}

func (r *readerCalls) findPythonNames() {
	f := r.file
	if slices.ContainsFunc(knownReaders, func(name string) bool { return index(f.text, name+"(") >= 0 }) {
		for _, name := range knownReaders {
			r.names[name] = name
		}
		if index(f.text, "def table(") >= 0 {
			delete(r.names, genericReader)
		}
	}
	for _, module := range []string{"showtable", "dataframe_show_reader"} {
		for _, at := range occurrences(f.text, module, 16) {
			for _, m := range readerAlias().FindAllStringSubmatch(f.text[at:min(at+300, len(f.text))], -1) {
				if m[1] == "showtable" {
					r.names[m[2]+".table"] = genericReader
				} else {
					r.names[m[2]] = strings.Clone(m[1])
				}
			}
		}
	}
}

// named returns the reader that a call's dotted name means, or "".
func (r *readerCalls) named(callee string) string {
	if reader, ok := r.names[callee]; ok {
		return reader
	}
	dot := strings.LastIndexByte(callee, '.')
	// spark.table() takes a table's name.
	if last := callee[dot+1:]; last != genericReader || callee[:max(dot, 0)] == "showtable" {
		return r.names[last]
	}
	return ""
}

// of returns the reader that a passage is handed to, directly or through a variable, or "".
func (r *readerCalls) of(p *passage) string {
	// Most tables are in docstrings, for which the file need not be searched for readers.
	if !p.isLiteral() || r.file.isStatement(p.start) {
		return ""
	}
	if r.names == nil {
		r.findNames()
	}
	if len(r.names) == 0 {
		return ""
	}
	code := r.file.code()
	if call, found := syntax.Receiver(code, p.start); found && !r.file.opensBlock(call.Open) {
		return r.calledBy(call)
	}
	for _, use := range r.file.Outline().Appearances(p.start) {
		if call, found := syntax.Receiver(code, use.At); found && r.calledBy(call) != "" {
			return r.calledBy(call)
		}
	}
	return ""
}

func (r *readerCalls) calledBy(call syntax.Call) string {
	if r.file.code()[call.Open] != '(' {
		return ""
	}
	return r.named(call.Name)
}

func (f *File) opensBlock(bracket int) bool {
	return f.code()[bracket] == '{' && !f.language.bracesAreData
}

// isStatement reports whether a literal starts a file or a block, so that nothing takes its value.
func (f *File) isStatement(start int) bool {
	end := start
	for {
		end = len(strings.TrimRight(f.text[:end], " \t\r\n"))
		comment := f.tokenAt(end)
		if comment == nil || comment.quoting != nil {
			return end == 0 || f.text[end-1] == ':'
		}
		end = comment.start
	}
}

// isMarkdown reports whether a fixture is really a Markdown pipe table.
func isMarkdown(t *Table) bool {
	return len(t.Lines) > 1 && strings.Contains(t.Lines[1].Text, "--") && strings.Trim(t.Lines[1].Text, "|-: ") == ""
}
