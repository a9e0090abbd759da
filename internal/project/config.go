package project

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
	"github.com/pelletier/go-toml/v2"

	"showtable/internal/lazyregexp"
	"showtable/internal/source"
)

const (
	configFile    = "showtable.toml"
	pyprojectFile = "pyproject.toml"
	maxConfigSize = 1 << 20
)

// A Config is a project's settings.
type Config struct {
	// Root is the project's folder, as [Root] gives it.
	Root string
	// File holds the settings. It is empty if the project has none.
	File string

	folder           string // of File; patterns start there
	keyPrefix        string
	severities       map[string]any
	include, exclude []string
	readers          []string
	encoding         string
}

// Load returns the settings for a file or folder: those of the nearest
// showtable.toml or [tool.showtable] at or above it, within its git repository.
func Load(path string) (*Config, error) {
	c, err := nearestConfig(folderOf(path))
	if err == nil {
		c.Root = Root(path)
	}
	return c, err
}

func nearestConfig(start string) (*Config, error) {
	for folder := range upFrom(start) {
		if c, err := configIn(folder); c != nil || err != nil {
			return c, err
		}
		if exists(filepath.Join(folder, ".git")) {
			break
		}
	}
	return &Config{}, nil
}

// configIn returns the settings that a folder itself holds, or nil.
func configIn(folder string) (*Config, error) {
	for _, name := range []string{configFile, pyprojectFile} {
		file := filepath.Join(folder, name)
		settings, prefix, err := readSettings(file)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
		if settings == nil {
			continue
		}
		c := &Config{Root: folder, File: file, folder: folder, keyPrefix: prefix}
		if err := c.set(settings); err != nil {
			return nil, err
		}
		return c, nil
	}
	return nil, nil
}

// readSettings returns a file's table of settings, or nil, and what its keys are prefixed with.
func readSettings(file string) (settings map[string]any, prefix string, err error) {
	info, err := os.Stat(file)
	shared := filepath.Base(file) == pyprojectFile
	switch {
	case errors.Is(err, fs.ErrNotExist), err != nil && shared:
		return nil, "", nil
	case err != nil:
		return nil, "", errors.Unwrap(err)
	case !info.Mode().IsRegular() || info.Size() > maxConfigSize:
		return nil, "", errors.New("the configuration must be a regular file of at most 1 MB")
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, "", errors.Unwrap(err)
	}
	text, err := source.Decode(data)
	// A fault in a pyproject.toml that does not mention us is not ours to report.
	if shared && !strings.Contains(text, "tool.showtable") && !strings.Contains(text, "[tool]") {
		return nil, "", nil
	}
	if err != nil {
		return nil, "", err
	}
	settings = map[string]any{}
	if err := toml.Unmarshal([]byte(text), &settings); err != nil {
		var syntax *toml.DecodeError
		if errors.As(err, &syntax) {
			line, _ := syntax.Position()
			return nil, "", fmt.Errorf("line %d: %w", line, err)
		}
		return nil, "", err
	}
	if !shared {
		return settings, "", nil
	}
	tools, _ := settings["tool"].(map[string]any)
	settings, _ = tools["showtable"].(map[string]any)
	return settings, "tool.showtable.", nil
}

var functionName = lazyregexp.New(`^[\pL_][\pL\pN_.]*!?$`)

func (c *Config) set(settings map[string]any) error {
	isPattern := func(pattern string) bool { return pattern != "" && doublestar.ValidatePattern(pattern) }
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		var err error
		switch value := settings[key]; key {
		case "include":
			c.include, err = stringList(value, "pattern", isPattern)
		case "exclude":
			c.exclude, err = stringList(value, "pattern", isPattern)
		case "readers":
			c.readers, err = stringList(value, "function name", functionName().MatchString)
		case "encoding":
			c.encoding = fmt.Sprint(value)
			err = source.CheckEncoding(c.encoding)
		case "severity":
			c.severities, _ = value.(map[string]any)
			if c.severities == nil {
				err = errors.New("must be a table of finding codes")
			}
		default:
			err = errors.New("no such key; the keys are include, exclude, readers, encoding and severity")
		}
		if err != nil {
			return c.faultIn(key, err)
		}
	}
	return nil
}

func (c *Config) faultIn(key string, err error) error {
	return fmt.Errorf("%s: %s%s: %w", c.File, c.keyPrefix, key, err)
}

func stringList(value any, noun string, valid func(string) bool) ([]string, error) {
	items, ok := value.([]any)
	if !ok {
		return nil, errors.New("must be a list of strings")
	}
	list := make([]string, len(items))
	for i, item := range items {
		text, isString := item.(string)
		if !isString || !valid(text) {
			return nil, fmt.Errorf("%#v is not a %s", item, noun)
		}
		list[i] = text
	}
	return list, nil
}

// Severities returns the configured severity of each finding code. Only parse knows which codes and severities there are.
func Severities[S any](c *Config, parse func(code string, severity any) (S, error)) (map[string]S, error) {
	severities := map[string]S{}
	for _, code := range slices.Sorted(maps.Keys(c.severities)) {
		severity, err := parse(code, c.severities[code])
		if err != nil {
			return nil, c.faultIn("severity."+code, err)
		}
		severities[code] = severity
	}
	return severities, nil
}

// Source returns the options with which the project's files are read.
func (c *Config) Source() source.Options {
	return source.Options{Readers: c.readers, Encoding: c.encoding}
}

// Includes reports whether the settings let a file be checked. It need not exist.
func (c *Config) Includes(file string) bool {
	return !c.matches(c.exclude, file) && (len(c.include) == 0 || c.matches(c.include, file))
}

// matches reports whether a pattern matches the file or a folder above it.
// As in .gitignore, a pattern without a slash matches at any depth.
func (c *Config) matches(patterns []string, file string) bool {
	if len(patterns) == 0 {
		return false
	}
	rel, inside := relative(c.folder, absolute(file))
	for ; inside && rel != "."; rel = path.Dir(rel) {
		for _, pattern := range patterns {
			pattern = strings.TrimSuffix(pattern, "/")
			name := rel
			if !strings.Contains(pattern, "/") {
				name = path.Base(rel)
			}
			if doublestar.MatchUnvalidated(strings.TrimPrefix(strings.TrimPrefix(pattern, "./"), "/"), name) {
				return true
			}
		}
	}
	return false
}

// wants reports whether a walk reads the file: one in a host language, or one whose extension include names.
func (c *Config) wants(file string) bool {
	if !source.Supported(file) {
		named := slices.DeleteFunc(slices.Clone(c.include), func(pattern string) bool {
			return path.Ext(pattern) == "" || strings.HasSuffix(pattern, "*")
		})
		if !c.matches(named, file) {
			return false
		}
	}
	return c.Includes(file)
}
