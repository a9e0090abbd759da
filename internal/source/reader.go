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
	// wrappers hand their argument on as it is, or with less indentation.
	wrappers = []string{"", "dedent", "cleandoc"}

	readerAlias = lazyregexp.New(`\b(show_output_to_df|save_as_table|assert_table|table|showtable)\s+as\s+(\w+)`)
	assignment  = lazyregexp.New(`^(?:va[lr]\s+|let\s+)?([A-Za-z_][\w.]*)\s*(?::[^=]*)?=\s*(?:[\w.]*(?:dedent|cleandoc))?\(?\s*$`)
)

// readerCalls knows which literals of a file are handed to a reader.
type readerCalls struct {
	file *File
	// names maps each name by which a reader is called to the reader.
	names map[string]string
	// uses holds, for each variable that is a reader's argument, the offsets of the calls.
	uses map[string][]readerUse
}

type readerUse struct {
	reader string
	offset int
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
	if f.language != python {
		return
	}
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
	for at := p.start; ; {
		call, found := syntax.CallAround(code, at)
		if !found || code[call.Open] != '(' {
			break
		}
		if reader := r.named(call.Name); reader != "" {
			return reader
		}
		if !slices.Contains(wrappers, call.Method()) {
			return ""
		}
		at = call.Start
	}
	if r.file.isJVM() {
		return r.throughJVMVariable(p)
	}
	before := strings.TrimRight(code[:p.start], " \t\r\n\\")
	m := assignment().FindStringSubmatch(strings.TrimSpace(before[lineStart(before, len(before)):]))
	if m == nil {
		return ""
	}
	return r.throughVariable(m[1], len(before))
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

func (r *readerCalls) throughVariable(name string, assigned int) string {
	if r.uses == nil {
		r.findUses()
	}
	code := r.file.code()
	// A class's constant is used through self, cls or the class's name.
	if uses := r.uses["."+name]; len(uses) > 0 && name == strings.ToUpper(name) {
		return uses[0].reader
	}
	uses := r.uses[name]
	if len(uses) > 0 && indentAt(code, assigned) == "" {
		return uses[0].reader
	}
	// A local variable counts only up to its next assignment or the next function.
	i, _ := slices.BinarySearchFunc(uses, assigned, func(u readerUse, at int) int { return u.offset - at })
	if i == len(uses) {
		return ""
	}
	between := code[assigned:uses[i].offset]
	if strings.Contains(between, "def ") || strings.Contains(between, name+" = ") {
		return ""
	}
	return uses[i].reader
}

var argumentName = lazyregexp.New(`[(,=]\s*([A-Za-z_][\w.]*)\s*`)

func (r *readerCalls) findUses() {
	r.uses = map[string][]readerUse{}
	code := r.file.code()
	for name := range r.names {
		last := name[strings.LastIndexByte(name, '.')+1:]
		for _, at := range occurrences(code, last+"(", len(code)) {
			open := at + len(last)
			reader := r.named(syntax.NameBefore(code, open))
			arguments := code[open:min(open+300, len(code))]
			for _, m := range argumentName().FindAllStringSubmatchIndex(arguments, 4) {
				call, found := syntax.CallAround(code, open+m[2])
				if reader != "" && found && call.Start <= at && m[1] < len(arguments) && strings.IndexByte(",)", arguments[m[1]]) >= 0 {
					variable := arguments[m[2]:m[3]]
					r.uses[variable] = append(r.uses[variable], readerUse{reader, at})
					if dot := strings.LastIndexByte(variable, '.'); dot >= 0 {
						r.uses[variable[dot:]] = append(r.uses[variable[dot:]], readerUse{reader, at})
					}
				}
			}
		}
	}
	for _, uses := range r.uses {
		slices.SortFunc(uses, func(a, b readerUse) int { return a.offset - b.offset })
	}
}

// isMarkdown reports whether a fixture is really a Markdown pipe table.
func isMarkdown(t *Table) bool {
	return len(t.Lines) > 1 && strings.Contains(t.Lines[1].Text, "--") && strings.Trim(t.Lines[1].Text, "|-: ") == ""
}
