version: "2"
linters:
  default: standard
  enable: [depguard, errorlint, misspell, revive, unconvert]
  settings:
    # The layout of docs/architecture.md: what each package may import of ours, with what those import.
    depguard:
      rules:
        showtable: &layer
          files: ["${base-path}/showtable/*.go", "!$test"]
          list-mode: lax
          deny: [{pkg: showtable/, desc: see the layout in docs/architecture.md}]
        syntax:
          files: ["${base-path}/internal/syntax/*.go", "!$test"]
          <<: *layer
          allow: [&patterns showtable/internal/lazyregexp, &plural showtable/internal/plural, &terminal showtable/internal/terminal]
        source:
          files: ["${base-path}/internal/source/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, *patterns, *plural, *terminal]
        diagnostics:
          files: ["${base-path}/diagnostics/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, *patterns, *plural, *terminal]
        project:
          files: ["${base-path}/internal/project/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, *patterns, *plural, *terminal]
        compare:
          files: ["${base-path}/internal/compare/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, *patterns, *plural, *terminal]
        convert:
          files: ["${base-path}/internal/convert/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, *patterns, *plural, *terminal]
        pyframe:
          files: ["${base-path}/internal/pyframe/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, *patterns, *plural, *terminal]
        edit:
          files: ["${base-path}/internal/edit/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, showtable/internal/compare, showtable/internal/convert, showtable/internal/pyframe, *patterns, *plural, *terminal]
        origin:
          files: ["${base-path}/internal/origin/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, showtable/internal/project, *patterns, *plural, *terminal]
        capture:
          files: ["${base-path}/internal/capture/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, showtable/internal/project, showtable/internal/compare, showtable/internal/convert, showtable/internal/origin, *patterns, *plural, *terminal]
        testlog:
          files: ["${base-path}/internal/testlog/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, showtable/internal/project, showtable/internal/compare, showtable/internal/convert, showtable/internal/origin, showtable/internal/capture, *patterns, *plural, *terminal]
        bridge:
          files: ["${base-path}/internal/bridge/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, showtable/internal/project, showtable/internal/compare, showtable/internal/convert, showtable/internal/origin, showtable/internal/capture, *patterns, *plural, *terminal]
        doctor:
          files: ["${base-path}/internal/doctor/*.go", "!$test"]
          <<: *layer
          allow: [showtable/showtable, showtable/internal/syntax, showtable/internal/source, showtable/diagnostics, showtable/internal/project, showtable/internal/compare, showtable/internal/convert, showtable/internal/origin, showtable/internal/capture, *patterns, *plural, *terminal]
    errcheck:
      # Nothing useful can be done when a message cannot be printed.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    misspell:
      ignore-rules: [ect] # a time zone
  exclusions:
    paths: [node_modules, build]
formatters:
  enable: [gofmt]
