- id: showtable-fmt
  name: showtable fmt
  description: Realign show() tables, except verbatim ones that the commit does not change.
  entry: showtable fmt --since HEAD
  language: golang
  files: (?i)\.(py|pyi|pyw|scala|sc|sbt|java|kt|kts|rs|go|sql|hql|md|markdown|mdx|rst|txt|text|adoc|doctest)$
  types: [text]
  require_serial: true
- id: showtable-check
  name: showtable check
  description: Report misaligned show() tables, unknown types and bad values.
  entry: showtable check
  language: golang
  files: (?i)\.(py|pyi|pyw|scala|sc|sbt|java|kt|kts|rs|go|sql|hql|md|markdown|mdx|rst|txt|text|adoc|doctest)$
  types: [text]
  require_serial: true
