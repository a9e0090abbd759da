- id: showtable-fmt
  name: showtable fmt
  description: Realign show() tables, except verbatim ones that the commit does not change.
  entry: showtable fmt --since HEAD
  language: golang
  files: \.(pyi?|scala|sc|java|kts?|rs|go|sql|md|rst|txt|adoc)$
  types: [text]
  require_serial: true
- id: showtable-check
  name: showtable check
  description: Report misaligned show() tables, unknown types and bad values.
  entry: showtable check
  language: golang
  files: \.(pyi?|scala|sc|java|kts?|rs|go|sql|md|rst|txt|adoc)$
  types: [text]
  require_serial: true
