# `make docs` builds the manual into site/. The site loads nothing from elsewhere.
site_name: ustune
use_directory_urls: false
hooks: [scripts/manual/site_hooks.py]
extra_css: [site.css]

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.footer, navigation.sections, search.highlight]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      # The same anchors as where the pages are read as Markdown.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}

nav:
  - Start:
      - Overview: index.md
      - concepts.md
  - Tutorials:
      - tutorial-sweep.md
      - ablation.md
      - tutorial.md
      - experiment.md
  - The voice:
      - corpora.md
      - selection.md
      - cost-functions.md
      - speaking.md
  - Tuning:
      - objectives.md
      - tuners.md
      - judges.md
      - by-ear.md
      - engines.md
      - extending.md
  - Comparing:
      - runs.md
      - listening.md
      - ratings.md
      - results.md
      - performance.md
  - Reference:
      - glossary.md
      - reports.md
      - config.md
      - api.md
      - formats.md
      - changelog.md
  - Development:
      - contributing.md
      - code-map.md
