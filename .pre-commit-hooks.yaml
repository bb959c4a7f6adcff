- id: arcgis-lint
  name: arcgis-lint
  description: Find silent faults in ArcGIS and Calcite markup.
  entry: arcgis-lint
  language: golang
  files: &markup (?i)(?<!\.go)(?<!\.md)(?<!\.js)(?<!\.ts)(?<!\.jsx)(?<!\.tsx)(?<!\.vue)(?<!\.xml)\.(html?|shtml|templ|gohtml|gotmpl|tmpl|tpl|jinja2?|j2|twig)$
  require_serial: true

- id: arcgis-lint-fix
  name: arcgis-lint --fix
  description: Apply the safe fixes, and report what is left.
  entry: arcgis-lint --fix
  language: golang
  files: *markup
  require_serial: true
