PYTHON ?= python3
# Each of these files says that .venv has been given what its targets need.
FOR_REPRODUCING := .venv/.reproducing
FOR_DEVELOPING := .venv/.installed
INSTALL := .venv/bin/python -m pip install --quiet --constraint requirements.lock --editable

export PATH := $(CURDIR)/.venv/bin:$(PATH)
export DVC_NO_ANALYTICS := 1
export MLFLOW_DISABLE_TELEMETRY := true
export RAY_USAGE_STATS_ENABLED := 0

.PHONY: reproduce release-reproduce tune ui test-quick test test-release lint docs hooks bench setup lock

# The paper's figures and table come first, then the verdicts, and then the league.
reproduce: $(FOR_REPRODUCING)
	.venv/bin/dvc repro figures table
	.venv/bin/dvc repro claims
	.venv/bin/dvc repro

# Every stage and every run is repeated, since one seed can miss a change of behaviour.
release-reproduce: $(FOR_REPRODUCING)
	RERUN=1 .venv/bin/dvc repro --force

# DVC never runs this frozen stage itself.
tune: $(FOR_REPRODUCING)
	.venv/bin/dvc repro preprocess
	.venv/bin/python -m pipelines tune
	.venv/bin/dvc commit --force tune

ui: $(FOR_REPRODUCING)
	.venv/bin/saddlekit-ui

# The solver against its references, and the rules of scoring. No command is started.
test-quick: $(FOR_DEVELOPING)
	.venv/bin/pytest -n 2 @tests/quick.txt

test: $(FOR_DEVELOPING)
	.venv/bin/pytest -n 2

# The pipeline at a small size, clusters, the dashboard in a browser, and clean installs.
test-release: $(FOR_DEVELOPING)
	.ci/tools
	.venv/bin/pytest -n 2 -m release

lint: $(FOR_DEVELOPING)
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

# The pages link to each other as they lie in the repository, so the site is built from a copy of that.
docs: $(FOR_DEVELOPING)
	rm -rf build/pages
	mkdir -p build/pages
	cp -R README.md CONTRIBUTING.md LICENSE CITATION.cff docs examples reports build/pages
	NO_MKDOCS_2_WARNING=1 .venv/bin/mkdocs build --strict

hooks: $(FOR_DEVELOPING)
	.venv/bin/pre-commit install

bench: $(FOR_DEVELOPING)
	.venv/bin/python -m benchmarks

setup: $(FOR_DEVELOPING)

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

$(FOR_REPRODUCING): pyproject.toml requirements.lock | .venv/pyvenv.cfg
	$(INSTALL) ".[pipeline]"
	touch $@

$(FOR_DEVELOPING): pyproject.toml requirements.lock | .venv/pyvenv.cfg
	$(INSTALL) ".[torch,ray,slurm,libsvm,pipeline,peers,docs,dev]"
	touch $@ $(FOR_REPRODUCING)

# Records the versions in .venv, without build labels such as +cpu.
lock: $(FOR_DEVELOPING)
	.venv/bin/python -m pip list --format=freeze --exclude saddlekit --exclude pip \
		 | sed 's/+.*//' > requirements.lock
