PYTHON ?= python3
READY := .venv/.installed

export PATH := $(CURDIR)/.venv/bin:$(PATH)
export DVC_NO_ANALYTICS := 1
export MLFLOW_DISABLE_TELEMETRY := true
export RAY_USAGE_STATS_ENABLED := 0

.PHONY: reproduce tune test test-release lint bench ui setup lock

# The paper's results come first, and then the league.
reproduce: $(READY)
	.venv/bin/dvc repro figures table claims
	.venv/bin/dvc repro

# DVC never runs this frozen stage itself.
tune: $(READY)
	.venv/bin/dvc repro preprocess
	.venv/bin/python -m pipelines.tune data/a9a.npz
	.venv/bin/dvc commit --force tune

test: $(READY)
	.venv/bin/pytest -n 2

# The pipeline at a small size, clusters, the dashboard in a browser, and clean installs.
test-release: $(READY)
	.ci/tools
	.venv/bin/pytest -n 2 -m release

lint: $(READY)
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

bench: $(READY)
	.venv/bin/python -m benchmarks

ui: $(READY)
	.venv/bin/saddlekit-ui

setup: $(READY)

$(READY): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	.venv/bin/python -m pip install --quiet --constraint requirements.lock \
		--editable ".[torch,ray,slurm,libsvm,pipeline,peers,dev]"
	touch $@

# Records the versions in .venv, without build labels such as +cpu.
lock:
	.venv/bin/python -m pip list --format=freeze --exclude saddlekit --exclude pip \
		 | sed 's/+.*//' > requirements.lock
