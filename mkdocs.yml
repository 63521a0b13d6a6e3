# `make docs` copies the pages to build/pages, and then builds the site from there.
site_name: saddlekit
docs_dir: build/pages
site_dir: build/site
use_directory_urls: false # The pages then open from a folder too, though search needs a server.
exclude_docs: |
  hooks.py
  __pycache__/

theme:
  name: material
  font: false # No page asks another host for anything.
  features: [navigation.sections, navigation.footer, content.code.copy, search.highlight]
extra_css: [docs/manual.css]
hooks: [docs/hooks.py]

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [src]
          options:
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            show_bases: false
            members_order: source
            filters: ["!^_"]
            docstring_options: {warn_unknown_params: false, warn_missing_types: false}

markdown_extensions:
  - admonition
  - pymdownx.escapeall
  - pymdownx.superfences
  - pymdownx.details
  - toc: {permalink: true, toc_depth: 2}

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: README.md
  - The first ten minutes:
      - docs/start/paper.md
      - docs/start/study.md
      - docs/start/solve.md
      - docs/start/model.md
  - The paper:
      - The figures: reports/README.md
      - reports/claims.md
      - reports/theory/README.md
      - reports/evidence.md
      - reports/league/league.md
      - docs/algorithms.md
      - docs/rivals.md
      - docs/problems.md
      - docs/pipeline.md
  - Your own study:
      - docs/studies.md
      - docs/extending.md
      - docs/tuning.md
      - docs/reports.md
      - docs/dashboard.md
      - docs/clusters.md
  - Your own problem:
      - docs/minimax.md
      - docs/constraints.md
      - docs/examples.md
      - docs/solving-networks.md
  - Your own model:
      - docs/own-data.md
      - docs/estimators.md
      - docs/robustness.md
      - docs/limits.md
      - docs/networks.md
  - Reference:
      - docs/api.md
      - docs/reference/solving.md
      - docs/reference/algorithms.md
      - docs/reference/problems.md
      - docs/reference/sets.md
      - docs/reference/estimators.md
      - docs/reference/torch.md
      - docs/configuration.md
      - docs/benchmarks.md
  - For maintainers:
      - CONTRIBUTING.md
      - docs/architecture.md
      - docs/internals/solver.md
      - docs/internals/tuning.md
      - docs/internals/networks.md

# The reports above link to these.
not_in_nav: |
  /reports/table_1.md
  /reports/tuning.md
  /reports/league/table.md
  /reports/league/verdicts.md
  /reports/timed/
