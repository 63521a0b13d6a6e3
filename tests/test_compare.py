"""saddlekit-compare, on a user's algorithm and problem, and the league's own problems."""

import re

import cvxpy as cp
import numpy as np
import pandas as pd
import pytest

import commands
import saddlekit as sk
from saddlekit.experiment.outcome import WORST_CASE
from saddlekit.experiment.report import names, pages, standings
from sweeps_in_mlflow import Shown

HEAVY_BALL = """
from dataclasses import dataclass
import saddlekit as sk

@dataclass(frozen=True)
class Heavy(sk.Algorithm):
    batch_size: int | None = None
    beta: float = sk.setting(0.5, high=1, search=(0.1, 1))

    def step(self, state, oracle):
        fresh = oracle.zeros()
        oracle.gradient(state.now, oracle.sample(self.batch_size), out=fresh)
        for average, part in zip(state.estimate, fresh):
            average += self.beta * (part - average)
        oracle.descend(state.now, state.estimate.x, self.eta_x, out=state.before.x)
        oracle.ascend(state.now, state.estimate.y, self.eta_y, out=state.before.y)
        state.advance()
"""
NODE = "_target_: heavy.Heavy\nname: heavy\neta_x:\neta_y:\nbatch_size:\nbeta:\n"
EXPERIMENT = """# @package _global_
defaults:
  - override /algo: heavy
  - override /problem: neyman_pearson
  - override /data: a9a_part
algo: {beta: 0.9, batch_size: 20}
problem: {l2: 0.1}
data: {rows: 200}
epochs: 60
steps: auto
"""
ADAPTIVE = "adaptive steps with restarts"
SMALL = ["--config-dir", "mine", "algo=heavy", "compare.quick=true", "sweep.algorithms=[pvr]"]


@pytest.fixture
def mine(folder):
    (folder / "mine/algo").mkdir(parents=True)
    (folder / "mine/heavy.py").write_text(HEAVY_BALL)
    (folder / "mine/algo/heavy.yaml").write_text(NODE)
    return folder


@pytest.mark.release
def test_a_users_algorithm_joins_the_league(mine):
    keys = *SMALL, "problem=power_control", "hydra/launcher=basic", "tune.trials=8"
    output = commands.run("compare", mine, *keys)
    assert "tuning: 1 to do" in output  # ours is tuned already
    table = pd.read_csv(mine / "outputs/comparison/league.csv")
    assert table[["algorithm", "kind", "runs"]].values.tolist() == [
        [name, kind, 3]
        for name in ("PVR-SGDA", "heavy")
        for kind in ("tuned", "untuned", "untuned, longer")
    ]
    assert (table["digits"] > 0.3).all()
    assert table["departures"].tolist() == ["none", ADAPTIVE, ADAPTIVE] * 2
    page = (mine / "outputs/comparison/league.md").read_text()
    assert re.search(rf"\| heavy \|.*\| none \| {ADAPTIVE} \|", page) and ADAPTIVE in output

    store = commands.client(mine)
    runs = commands.logged_runs(store)
    [parent] = {run.data.tags["mlflow.parentRunId"] for run in runs}
    assert {"league.md", "profile.png", "gap_seconds.pdf"} < {
        file.path.removeprefix("report/") for file in store.list_artifacts(parent, "report")
    }
    view = Shown(store, output)
    assert len(view.runs) == 6 and all(WORST_CASE in run.data.metrics for run in view.runs)
    assert [run.info.status for run in runs] == ["FINISHED"] * 6
    assert sum("algo.beta" in run.data.params for run in runs) == 1
    assert sum(run.data.params["departures"] == ADAPTIVE for run in runs) == 4
    assert len(store.get_metric_history(runs[0].info.run_id, "objective")) > 5

    again = commands.run("compare", mine, *keys, "compare.output=null")
    assert "runs: 6 of 6 were finished before" in again and "tuning" not in again.split("\n\n")[0]
    assert len(commands.logged_runs(store)) == 6

    cut, gone = sorted(mine.glob("outputs/repeats/*/runs.csv"))[:2]
    cut.write_text("".join(cut.read_text().splitlines(keepends=True)[:-3]))
    gone.unlink()
    mended = commands.run("compare", mine, *keys)
    assert f"{cut.relative_to(mine)} is damaged" in mended and "runs.csv is missing" in mended
    assert "runs: 4 of 6 were finished before" in mended
    assert pd.read_csv(mine / "outputs/comparison/league.csv")["digits"].equals(table["digits"])

    # This change shows only after more iterations than a fingerprint takes.
    late = HEAVY_BALL.replace("+= self.beta", "+= (self.beta if state.iteration < 99 else 1)")
    (mine / "mine/heavy.py").write_text(late)
    changed = commands.run("compare", mine, *keys, "compare.output=null")
    assert "tuning: 1 to do" in changed and "runs: 3 of 6 were finished before" in changed


@pytest.mark.release
def test_every_launcher_gives_the_same_table(mine):
    tables = []
    for launcher in ("basic", "joblib", "submitit_local"):
        keys = "problem=network", f"hydra/launcher={launcher}", "resume=false"
        commands.run("compare", mine, *SMALL, *keys)
        (mine / "conf/tuned/compared_heavy.yaml").unlink()
        tables.append(pd.read_csv(mine / "outputs/comparison/league.csv").drop(columns="seconds"))
    assert tables[0].equals(tables[1]) and tables[0].equals(tables[2])


def test_a_fault_in_a_users_step_is_named(mine):
    (mine / "mine/heavy.py").write_text(HEAVY_BALL.replace("self.beta * ", "self.bet * "))
    keys = "problem=power_control", "hydra/launcher=basic"
    output = commands.run("compare", mine, *SMALL, *keys, code=1)
    assert re.search("error: tuning heavy on power_control .* AttributeError.*'bet'", output)


@pytest.mark.release
def test_a_score_does_not_depend_on_the_field_and_an_experiment_is_compared(mine):
    (mine / "mine/experiment").mkdir()
    (mine / "mine/experiment/small.yaml").write_text(EXPERIMENT)
    keys = "--config-dir", "mine", "+experiment=small", "compare.quick=true", "tune.trials=8"
    keys += "hydra/launcher=basic", "compare.untuned=false"
    tables = []
    for rivals in ("stocgda", "stocgda,vragda"):
        commands.run("compare", mine, *keys, f"sweep.algorithms=[{rivals}]")
        tables.append(pd.read_csv(mine / "outputs/comparison/table.csv").set_index("algorithm"))
    few, many = (table[["digits", "value"]] for table in tables)
    # Nothing of the experiment's algorithm reaches its rivals.
    assert many.index.tolist() == ["StocGDA", "VR-AGDA", "heavy batch_size=20 beta=0.9"]
    assert many.loc[few.index].equals(few) and many["digits"].idxmax() == "VR-AGDA"
    assert set(tables[0]["budget"]) == {"60 epochs"} and "×123" in tables[0]["subject"].iloc[0]

    commands.run("report", mine, "-o", "again")
    for name in ("table.tex", "verdicts.csv", "gap_oracle_calls.pdf", "league.md"):
        assert (mine / "again" / name).read_bytes() == (
            mine / "outputs/comparison" / name
        ).read_bytes()


def history(run, variant, gaps, seed=0, status="budget"):
    about = {
        "problem": "p",
        "subject": "problem=p",
        "case": "{}",
        "is_drawn": False,
        "budget": "4 epochs",
    }
    about |= {"algo": variant, "variant": variant, "kind": "tuned", "tuning": 100, "seed": seed}
    about |= {"departures": "none", "measure": "gap", "how": "", "reference": "", "least": 5}
    calls = 10 * np.arange(len(gaps))
    columns = {"oracle_calls": calls, "seconds": calls / 10, "score": 5 + np.array(gaps)}
    about |= {"run": run, "status": status, "budget_calls": 40, "has_tolerance": False}
    return pd.DataFrame(columns | about)


RUNS = pd.concat(
    [
        history(0, "pvr", [1, 1e-2, 1e-4, 1e-6, 0], status="converged"),
        history(1, "=slow|$", [1, 1e-1, 1e-1, 1e-3, 1e-3]),
        history(2, "late", [1, 1, 1, 1, 1e-1, 1e-7], status="converged"),
        history(3, "lost", [1, 1e-3], status="diverged"),
    ],
    ignore_index=True,
)


@pytest.mark.parametrize(("scale", "shift"), [(1, 0), (1e6, -3e7)])
def test_standings_are_read_at_the_budget_in_any_units(scale, shift):
    runs = standings.with_gaps(RUNS.assign(**scale * RUNS[["score", "least"]] + shift))
    results = standings.results(runs)
    assert results["digits"].tolist() == pytest.approx([8, 3, 1, 0])
    assert results["lost"].tolist() == [False, False, False, True]
    assert standings.goals(results).tolist() == [2]
    ratios = standings.ratios(runs, results, "oracle_calls")["ratio"]
    assert ratios.tolist() == pytest.approx([1, 2.5, np.inf, np.inf])


def test_runs_that_stop_at_a_tolerance_are_judged_by_their_cost():
    results = standings.results(standings.with_gaps(RUNS.assign(has_tolerance=True)))
    assert results["outcome"].tolist() == [40, np.inf, 50, np.inf]


def test_a_users_name_stays_text_and_no_interval_is_infinite(tmp_path):
    pages.write(RUNS, tmp_path)
    assert r"| =slow\|\$ | 3.0 |" in (tmp_path / "league.md").read_text()
    table = pd.read_csv(tmp_path / "table.csv")
    assert "'=slow|$" in table["algorithm"].tolist()
    assert table[["low", "high"]].isna().all(axis=None)


def test_several_problems_get_a_mean(tmp_path):
    swapped = RUNS["variant"].replace({"pvr": "late", "late": "pvr"})
    other = RUNS.assign(
        problem="q",
        subject="problem=q",
        case='{"problem": "q"}',
        run=RUNS["run"] + 4,
        variant=swapped,
    )
    rows = pages.write(pd.concat([RUNS, other], ignore_index=True), tmp_path)
    assert rows["mean of all 2"].tolist() == ["4.5", "3.0", "4.5", "0.0 †2"]


def test_no_two_algorithms_share_a_colour():
    algos = [*commands.config("sweep=league")["sweep"]["algorithms"], "a users own"]
    assert len({names.colour(algo) for algo in algos}) == len(algos) == 17


@pytest.mark.parametrize("problem", ["network", "neyman_pearson"])
def test_the_leagues_problems_have_the_right_gradient_and_worst_case(problem):
    problem = commands.job(f"problem={problem}", "data=a9a_part", "steps=auto").problem
    sk.check_gradient(problem)
    x = np.random.default_rng(0).normal(0, 0.3, problem.x_size)
    corners = [problem.y_set.maximise(s * e) for e in np.eye(problem.y_size) for s in (1, -1)]
    values = [problem.loss(x, y, problem.all_samples) for y in corners]
    assert problem.worst_case(x) == pytest.approx(max(values))


def test_neyman_pearson_has_the_constrained_optimum():
    job = commands.job("problem=neyman_pearson", "data=a9a_part", "data.rows=300", "steps=auto")
    X, y = job.data.X.toarray(), job.data.y
    w = cp.Variable(X.shape[1])
    minus, plus = (cp.mean(cp.logistic(-sign * X[y == sign] @ w)) for sign in (-1, 1))
    best = cp.Problem(cp.Minimize(minus + 5e-4 * cp.sum_squares(w)), [plus <= 0.3]).solve()
    assert job.problem.worst_case(sk.solve(job.problem).x) == pytest.approx(best, rel=1e-4)


def test_a_comparison_may_start_at_any_seed_and_go_without_references(folder):
    keys = "problem=network", "sweep.algorithms=[pvr]", "compare.untuned=false", "compare.seeds=3"
    keys += "compare.first_seed=50", "compare.references=false", "hydra/launcher=basic"
    assert "a report needs Φ*" in commands.run("compare", folder, *keys, code=1)
    commands.run("compare", folder, *keys, "compare.output=null", "sweep.output=runs.csv")
    assert sorted(pd.read_csv(folder / "runs.csv")["seed"].unique()) == [50, 51, 52]
    assert not list(folder.glob("outputs/references/*"))
    assert "compare.references=true" in commands.run("report", folder, "runs.csv", code=1)
