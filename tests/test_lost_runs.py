"""No run is left out of a report, and no two that differ are taken for one."""

import json
import re
import shutil
import zipfile

import numpy as np
import pandas as pd
import pytest

import commands
import saddlekit as sk
import toy
from saddlekit.experiment.commands.report import report
from saddlekit.experiment.contest import distinct
from saddlekit.experiment.report import text

STEPS = ["problem=bowl", "algo.eta_x=0.3", "algo.eta_y=0.3", "epochs=10"]
CAUSE = "failed with ZeroDivisionError: no | luck"


def train(home, *keys, code=0):
    return commands.run("train", home, "--config-dir=mine", "-m", *keys, code=code)


def read(folder, name):
    return pd.read_csv(folder / f"{name}.csv", keep_default_na=False)


def raises_on(seed):
    try:
        sk.solve(toy.Bowl(), toy.Brittle(0.3, 0.3), iterations=3, seed=seed)
    except ZeroDivisionError:
        return True
    return False


@pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
def test_a_run_that_raises_is_lost_in_every_table_figure_and_verdict(toys):
    (toys / "mine/algo/doomed.yaml").write_text(
        "_target_: toy.Brittle\nname: doomed\neta_x:\neta_y:\nshare: 1\n"
    )
    train(toys, *STEPS, "algo=stocgda")  # an earlier sweep, which has no failure
    keys = "algo=brittle,doomed,stocgda", "seed=range(2,8)", "sweep.output=all.csv"
    assert CAUSE in train(toys, *STEPS, *keys, code=1).split("\n\nrun ")[1]
    assert read(toys, "all").groupby("run").last()["status"].tolist().count("failed") == 6 + (
        lost := sum(map(raises_on, range(2, 8)))
    )
    commands.run("report", toys, "-o", "paper")
    table, verdicts = read(toys / "paper", "table"), read(toys / "paper", "verdicts")
    assert 0 < lost < 6
    assert table[["runs", "diverged"]].to_numpy().tolist() == [[6, lost], [6, 6], [6, 0]]
    assert table["causes"].tolist() == [f"{lost} {CAUSE}", f"6 {CAUSE}", ""]
    for name in ("table.md", "verdicts.md", "report.md"):
        assert f"lost 6 of 6: 6 {text.for_markdown(CAUSE)}" in (toys / "paper" / name).read_text()

    judged = verdicts.assign(**{side: verdicts[side].str.split().str[0] for side in "AB"})
    found = judged.set_index(["A", "B"])[["pairs", "lost_by_A", "lost_by_B", "verdict"]]
    assert found.loc["StocGDA", "doomed"].tolist()[:3] == [6, 0, 6]
    assert found.loc["brittle", "doomed"].tolist()[:3] == [6 - lost, lost, 6]
    # Its sound runs all end lower than StocGDA's, so leaving out the others would make it win.
    assert set(found.drop("doomed", level="B")["verdict"]) == {"inconclusive"}
    curves = pd.read_csv(toys / "paper/gap_oracle_calls.csv").groupby("algo").last()
    assert np.isinf(curves["high"][["brittle", "stocgda"]]).tolist() == [True, False]
    assert curves["at"]["doomed"] == 2 * 32  # where its runs raised


@pytest.mark.parametrize("stationarity", [[], ["--stationarity"]])
def test_a_sweep_whose_runs_all_fail_as_they_start_is_reported(toys, stationarity):
    (toys / "mine/toy.py").write_text(
        (toys / "mine/toy.py").read_text().replace("state.is_doomed = int(", "1 / 0 + (")
    )
    train(toys, *STEPS, "algo=brittle", "algo.share=0.1,0.2", code=1)
    commands.run("report", toys, "-o", "paper", *stationarity)
    assert set(read(toys / "paper", "table")["causes"]) == {
        "1 failed with ZeroDivisionError: division by zero"
    }
    assert read(toys / "paper", "verdicts").empty


def test_a_comparison_counts_the_runs_that_raise_and_goes_on(toys):
    keys = (
        "algo=brittle",
        "algo.share=0.3",
        "problem=bowl",
        "epochs=10",
        "sweep.algorithms=[stocgda]",
    )
    keys += "tune.trials=4", "tune.seeds=[100]", "compare.seeds=8", "hydra/launcher=basic"
    output = commands.run(
        "compare", toys, "--config-dir=mine", *keys, "compare.untuned=false", code=1
    )
    assert re.search(rf"in tuning, \d+ of \d+ runs {re.escape(CAUSE)}", output)
    runs = pd.read_csv(toys / "outputs/comparison/histories.csv.gz").groupby("run").last()
    lost = (runs["status"] == "failed").sum()
    table = read(toys / "outputs/comparison", "table").set_index("algorithm")
    assert 0 < lost < 8 and table["runs"].tolist() == [8, 8]
    assert table.loc["brittle share=0.3", ["diverged", "causes"]].tolist() == [
        lost,
        f"{lost} {CAUSE}",
    ]
    assert f"†{lost}" in (toys / "outputs/comparison/league.md").read_text()


def test_histories_in_format_2_keep_the_cause_of_a_failure(tmp_path):
    report(commands.ROOT / "tests/stored/histories-2.csv.gz", tmp_path, None, solves=False)
    table = read(tmp_path, "table")
    assert table[["runs", "causes"]].to_numpy().tolist() == [[8, ""], [8, f"3 {CAUSE}"]]


def check_two_cases_of_two_curves(folder):
    table = read(folder, "table")
    assert (
        table["problem"].tolist() == ["bowl, scale=1000001.0"] * 2 + ["bowl, scale=1000004.0"] * 2
    )
    assert table["algorithm"].str.split().str[-1].tolist() == ["p=0.9999999", "p=1"] * 2


def test_settings_that_agree_to_six_digits_stay_apart(toys):
    train(toys, *STEPS, "algo=pvr", "p=0.9999999,1", "problem.scale=1000001.0,1000004.0")
    assert len(commands.solutions(toys)) == 4
    commands.run("report", toys, "-o", "paper")
    check_two_cases_of_two_curves(toys / "paper")


def test_variants_that_differ_only_outside_algo_stay_apart(toys):
    for name in ("a", "b"):
        shutil.copy(commands.ROOT / "tests/stored/tuned-2.yaml", toys / f"{name}.yaml")
    train(toys, "problem=network", "algo=pvr", "steps=a.yaml,b.yaml", "epochs=1")
    assert set(commands.solutions(toys)) == {f"pvr steps={name}.yaml seed=0" for name in "ab"}
    report(toys, toys / "paper", None, solves=False)
    assert read(toys / "paper", "table")["algorithm"].tolist() == [
        f"PVR-SGDA steps={name}.yaml" for name in "ab"
    ]


def test_a_comparison_merges_no_contestants_that_differ():
    def configs(key, *values):
        shared = "problem=power_control", "algo=pvr"
        return [commands.config(*shared, f"{key}={each}", name="compare") for each in values]

    assert (
        len(distinct(configs("p", 0.9999999, 1)))
        == len(distinct(configs("epochs", 1, 1.0000001)))
        == 2
    )
    with pytest.raises(ValueError, match="start_scale takes one value"):
        distinct(configs("start_scale", 0.1, 0.2))


def test_the_sweeps_and_the_store_of_release_0_3_open_whole(tmp_path):
    """Its labels were rounded, and its failed runs have no history."""
    zipfile.ZipFile(commands.ROOT / "tests/stored/project-0.3.zip").extractall(tmp_path)
    shutil.copy(commands.ROOT / "tests/toy.py", tmp_path / "mine")
    with_failures, with_like_labels = sorted(tmp_path.glob("outputs/sweeps/*"))
    for sweep in (with_failures, with_like_labels):
        assert "no reference" not in commands.run("report", tmp_path, str(sweep))
    assert read(with_failures / "report", "table")["causes"].tolist() == [f"2 {CAUSE}", ""]
    check_two_cases_of_two_curves(with_like_labels / "report")

    before = {run.info.run_id for run in commands.logged_runs(commands.client(tmp_path))}
    output = train(tmp_path, *STEPS, "algo=brittle,stocgda", "seed=3,4,5,6", "resume=true", code=1)
    assert output.count("skipped") == 6
    assert {run.info.run_id for run in commands.logged_runs(commands.client(tmp_path))} == before
    assert (
        json.loads((next(tmp_path.glob("outputs/runs/brittle*")) / "record.json").read_text())[
            "format"
        ]
        == 4
    )


def test_a_sweep_with_runs_of_two_releases_has_one_curve_for_each_variant(tmp_path):
    zipfile.ZipFile(commands.ROOT / "tests/stored/project-0.3.zip").extractall(tmp_path)
    shutil.copy(commands.ROOT / "tests/toy.py", tmp_path / "mine")
    assert train(tmp_path, *STEPS, "algo=stocgda", "seed=6,7", "resume=true").count("skipped") == 1
    commands.run("report", tmp_path, "-o", "paper")
    assert read(tmp_path / "paper", "table")[["problem", "runs"]].to_numpy().tolist() == [
        ["bowl", 2]
    ]


def test_markdown_does_not_read_a_name_as_maths():
    assert text.for_markdown("$a$ ~b~") == r"\$a\$ \~b\~"
