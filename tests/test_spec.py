"""A run is a value: equal Specs are one run, and one rule scores it."""

import json
import pickle
from dataclasses import asdict, replace

import numpy as np
import pandas as pd
import pytest
from hydra.utils import get_method
from hypothesis import given
from hypothesis import strategies as st

import commands
import toy
from saddlekit.experiment.comparing.series import Series
from saddlekit.experiment.contest import Contestant
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.outcome import Outcome, score
from saddlekit.experiment.report import standings
from saddlekit.experiment.run import run
from saddlekit.experiment.spec import Spec, setting
from saddlekit.experiment.store import Record
from saddlekit.experiment.tuning.trials import Trials

SMALL = ["problem=power_control", "problem.channels=16"]


def spec(*keys):
    return commands.job(*SMALL, *keys).spec


def test_specs_are_equal_exactly_if_their_runs_are():
    same = [spec(), spec("p=0.3"), spec("data=a9a_part"), spec("checkpoint_every=1")]
    assert len(set(same)) == 1
    others = ["seed=1", "epochs=31", "algo=pvr", "problem.noise=0.10000001", "consecutive=2"]
    assert len({spec(), *map(spec, others)}) == 1 + len(others)
    assert spec("algo=vr_agda") == spec("algo=vragda")


def test_a_spec_survives_json_and_pickle():
    found = commands.job("algo=pvr", "p=0.3", "problem.lambda1=1/n", "tol=1e-3").spec
    assert found.settings
    assert Spec.from_stored(json.loads(json.dumps(asdict(found)))) == found
    assert pickle.loads(pickle.dumps(found)) == found


@given(st.floats(allow_nan=False))
def test_a_label_has_every_digit_of_a_number(value):
    assert float(setting("a", value).removeprefix("a=")) == value


def test_a_record_in_format_4_has_its_spec():
    stored = Record.load(commands.ROOT / "tests/stored/run-4")
    assert (stored.curve, stored.spec) == ("pvr p=0.5 channels=16", spec("algo=pvr", "p=0.5"))


@pytest.mark.release
@pytest.mark.parametrize("module", ["sweep", "tuning", "comparing.command"])
def test_the_conductors_that_saved_configs_name_still_conduct(module, folder):
    name = {"sweep": "train", "tuning": "tune"}.get(module, "compare")
    conductor = f"saddlekit.experiment.{module}.conduct"
    assert callable(get_method(conductor))
    keys = "-m", f"hydra.sweeper.conductor={conductor}", "algo=pvr", "p=2"
    assert "p must be a number" in commands.run(name, folder, *keys, code=1)


@pytest.mark.parametrize(
    ("status", "calls", "values", "expected"),
    [
        ("budget", [0, 8, 12], [9, 4, 2], 3),
        ("converged", [0, 8], [9, 4], 4),
        ("budget", [0, 8, 12], [9, np.nan, 2], 2),
        ("budget", [0, 8, 12], [9, 4, np.nan], np.inf),
        ("diverged", [0, 12], [9, 1], np.inf),
        ("failed", [0, 12], [9, 1], np.inf),
    ],
)
def test_a_run_is_scored_at_its_budget(status, calls, values, expected):
    history = pd.DataFrame({"oracle_calls": calls, "score": values})
    outcome = Outcome(status, "", history, budget_calls=10)
    assert score(outcome) == expected
    assert score(replace(outcome, has_tolerance=True)) == (8 if status == "converged" else np.inf)


@pytest.mark.parametrize("problem", ["power_control", "unknown_phi"])
@pytest.mark.parametrize(
    ("algo", "settings"),
    [
        ("pvr", {"eta_x": 0.01, "eta_y": 0.01, "batch_size": 2, "p": 0.5}),
        ("stocgda", {"eta_x": 0.01, "eta_y": 0.01, "batch_size": 7}),
        ("multipliers", {"sigma": 1.0}),
    ],
)
def test_the_tuner_gives_a_run_the_score_that_a_report_does(problem, algo, settings):
    config = commands.config(*SMALL, f"algo={algo}", "epochs=4.3", name="tune")
    if problem == "unknown_phi":
        config["problem"] = {"_target_": f"{__name__}.{problem}"}
    contestant = Contestant(config)
    series, overshoots = Series(contestant, "tuned", [0], {"seed": 0, "settings": settings}), []
    for seed in range(4):
        outcome = run(series.spec(seed))
        rows = series.labelled(series.rows(seed, outcome)).assign(run=0, least=-100.0)
        [reported] = standings.results(standings.with_gaps(rows))["outcome"]
        assert Trials(contestant, Context([])).rank(settings, seed) == pytest.approx(reported - 100)
        overshoots.append(outcome.history["oracle_calls"].iloc[-1] > outcome.budget_calls)
    assert any(overshoots)


def unknown_phi():
    return type("Hidden", (toy.Bowl,), {"worst_case": lambda self, x: None})()


def test_equal_specs_are_solved_once_and_each_is_logged(toys):
    source = toys / "mine/toy.py"
    noted = "        print('a solve starts')\n        super().start("
    source.write_text(source.read_text().replace("        super().start(", noted))
    keys = "problem=bowl", "algo=brittle", "algo.share=0", "algo.eta_x=0.3", "algo.eta_y=0.3"
    output = commands.run(
        "train", toys, "--config-dir=mine", "-m", *keys, "p=0.1,0.2,0.3", "seed=0,1"
    )
    assert output.count("a solve starts") == 2
    client = commands.client(toys)
    runs = commands.logged_runs(client)
    assert sorted(each.data.params["seed"] for each in runs) == ["0"] * 3 + ["1"] * 3
    assert sum("saddlekit.solved_as" in each.data.tags for each in runs) == 4
    for each in runs:
        assert len(client.get_metric_history(each.info.run_id, "objective")) == 31
        assert len(client.list_artifacts(each.info.run_id)) == 5


@pytest.mark.parametrize(
    "keys",
    ["seed=range(0,1000000)", "seed=shuffle(range(0,1e12))", "seed=range(400) epochs=range(1,401)"],
)
def test_a_sweep_past_the_limit_is_refused_before_any_job_is_composed(tmp_path, keys):
    [line] = commands.run("train", tmp_path, "-m", *keys.split(), code=1).splitlines()
    assert "jobs or more, and the limit is 100,000" in line


def test_a_large_sweep_says_its_size_first(tmp_path):
    process = commands.start(tmp_path, "-m", "seed=range(5000)")
    try:
        assert process.stdout.readline().startswith("This sweep has 5,000 jobs.")
    finally:
        process.kill()


def test_either_spelling_picks_an_algorithm_of_a_study(folder):
    keys = (
        "sweep=poisoning",
        "algo=vr_agda",
        "seed=0",
        "epochs=1",
        "problem.features=3",
        "steps=auto",
    )
    commands.run("train", folder, *keys)
    assert {each.data.params["algo"] for each in commands.logged_runs(commands.client(folder))} == {
        "vragda"
    }
