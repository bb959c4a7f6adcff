- id: arcgis-lint
  name: arcgis-lint
  description: Find silent faults in ArcGIS and Calcite markup.
  entry: arcgis-lint
  language: golang
  files: &read (?i)\.(html?|shtml|templ|go|gohtml|gotmpl|tmpl|tpl|jinja2?|j2|twig|hbs|handlebars|mustache|njk|nunjucks|liquid|[cm]?[jt]s|[jt]sx|vue|svelte|s?css|sass|less)$
  # Templates of what is not read, such as config.php.j2.
  exclude: &unread (?i)\.(m?js|[jt]sx|ts|go|vue|svelte|astro|mdx?|markdown|xhtml|xml|cshtml|razor|php|erb)\.(gohtml|gotmpl|tmpl|tpl|jinja2?|j2|twig|hbs|handlebars|mustache|njk|nunjucks|liquid)$
  require_serial: true

- id: arcgis-lint-fix
  name: arcgis-lint --fix
  description: Apply the safe fixes, and report what is left.
  entry: arcgis-lint --fix
  language: golang
  files: *read
  exclude: *unread
  require_serial: true
