package source

import (
	"slices"
	"strings"

	"showtable/internal/lazyregexp"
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

// mostCallLength bounds the search for the bracket that opens a call.
const mostCallLength = 1 << 16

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
	if !p.isLiteral() || r.file.isStatement(p) {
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
		callee, start := enclosingCall(code, at)
		if start < 0 {
			break
		}
		if reader := r.named(callee); reader != "" {
			return reader
		}
		if !slices.Contains(wrappers, callee[strings.LastIndexByte(callee, '.')+1:]) {
			return ""
		}
		at = start
	}
	before := strings.TrimRight(code[:p.start], " \t\r\n\\")
	m := assignment().FindStringSubmatch(strings.TrimSpace(before[lineStart(before, len(before)):]))
	if m == nil {
		return ""
	}
	return r.throughVariable(m[1], len(before))
}

// isStatement reports whether a literal starts a file or a block, so that nothing takes its value.
func (f *File) isStatement(p *passage) bool {
	end := p.start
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
			reader := r.named(calleeBefore(code, open))
			arguments := code[open:min(open+300, len(code))]
			for _, m := range argumentName().FindAllStringSubmatchIndex(arguments, 4) {
				_, start := enclosingCall(code, open+m[2])
				if reader != "" && start >= 0 && start <= at && m[1] < len(arguments) && strings.IndexByte(",)", arguments[m[1]]) >= 0 {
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

// enclosingCall returns the dotted name of the call whose brackets hold the
// offset, and where that name starts, or -1 if the nearest bracket is not a call's.
func enclosingCall(code string, at int) (callee string, start int) {
	depth := 0
	for i := at - 1; i >= max(at-mostCallLength, 0); i-- {
		switch c := code[i]; c {
		case ')', ']', '}':
			depth++
		case '(', '[', '{':
			if depth--; depth < 0 && c == '(' {
				callee = calleeBefore(code, i)
				return callee, i - len(callee)
			} else if depth < 0 {
				return "", -1
			}
		case '\n':
			// Within brackets, a line ends with the bracket, a comma or an operator.
			before := strings.TrimRight(code[:i], " \t\r\n")
			if depth == 0 && (before == "" || strings.IndexByte("([{,=+\\", before[len(before)-1]) < 0) {
				return "", -1
			}
		}
	}
	return "", -1
}

func calleeBefore(code string, open int) string {
	start := open
	for start > 0 && (isWordByte(code[start-1]) || code[start-1] == '.' || code[start-1] == '!') {
		start--
	}
	return code[start:open]
}

// isMarkdown reports whether a fixture is really a Markdown pipe table.
func isMarkdown(t *Table) bool {
	return len(t.Lines) > 1 && strings.Contains(t.Lines[1].Text, "--") && strings.Trim(t.Lines[1].Text, "|-: ") == ""
}

var (
	formatMethod = lazyregexp.New(`^[\s)]*(?:\.\w+(?:\(\))?\s*)*?(\.format(?:ted|_map)?\(|%)`)
	formatCall   = lazyregexp.New(`(?:^|\.)(?:format!?|formatdoc!|e?print(?:ln)?!|write(?:ln)?!|[SF]?[pP]rintf|Errorf)$`)
)

// templateMarks returns the characters that start a placeholder if the passage is a format string, or "".
func (f *File) templateMarks(p *passage) string {
	// Two searches for a byte are several times quicker than one for either.
	if text := f.text[p.start:p.end]; !p.isLiteral() || strings.IndexByte(text, '{') < 0 && strings.IndexByte(text, '%') < 0 {
		return ""
	}
	how := ""
	after := f.text[p.end:min(p.end+200, len(f.text))]
	if rest := strings.TrimLeft(after, " \t\r\n)"); rest != "" && (rest[0] == '.' || rest[0] == '%') {
		if m := formatMethod().FindStringSubmatch(after); m != nil {
			how = m[1]
		}
	}
	before := strings.TrimRight(f.text[:p.start], " \t\r\n")
	if f.language != python && (strings.HasSuffix(before, "(") || strings.HasSuffix(before, ",")) {
		if callee, _ := enclosingCall(f.code(), p.start); formatCall().MatchString(callee) {
			how = callee
		}
	}
	switch {
	case how == "":
		return ""
	case f.language == rust || f.language == python && how != "%":
		return "{}"
	}
	return "%"
}
