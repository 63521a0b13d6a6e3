"""A report on a sweep over numeric settings: its figure, its tables and its verdicts."""

import json
import shutil

import numpy as np
import pandas as pd
import pytest

import commands
import samples
from saddlekit.experiment.commands.report import report
from saddlekit.experiment.report import drawing, histories, pages

STEPS_X, STEPS_Y = [0.3, 0.01, 0.1, 1000.0], [0.02, 0.2]


@pytest.fixture(scope="module")
def grid(tmp_path_factory, empty_store):
    """The table of a grid of step sizes on three seeds, in which one column diverges."""
    home = tmp_path_factory.mktemp("grid")
    shutil.copytree(empty_store, home / "mlruns")
    (home / "mine/problem").mkdir(parents=True)
    shutil.copy(commands.ROOT / "tests/toy.py", home / "mine")
    (home / "mine/problem/bowl.yaml").write_text("_target_: toy.Bowl\nname: bowl\nscale: 1.0\n")
    axes = {"algo.eta_x": STEPS_X, "algo.eta_y": STEPS_Y, "seed": [0, 1, 2]}
    keys = [f"{key}={','.join(map(str, values))}" for key, values in axes.items()]
    keys += ["problem=bowl", "algo=stocgda", "epochs=30", "sweep.output=runs.csv"]
    commands.run("train", home, "--config-dir", "mine", "-m", *keys)
    return home / "runs.csv"


@pytest.fixture
def figures(monkeypatch):
    """The figures that a report draws, by their names. None is saved, which takes most time."""
    found = {}
    monkeypatch.setattr(
        drawing, "save", lambda figure, path, dpi: found.update({path.stem: figure})
    )
    return found


def setting(runs, name):
    return runs["given"].map(lambda given: json.loads(given)[name])


def test_a_sweeps_table_gives_the_report_that_its_folder_does(grid, tmp_path, figures):
    report(grid, tmp_path / "table", None, solves=True)
    commands.run("report", grid.parent, "-o", str(tmp_path / "folder"))
    for name in ("table.md", "verdicts.md", "sensitivity.csv", "metrics.json"):
        assert (tmp_path / "table" / name).read_text() == (tmp_path / "folder" / name).read_text()


def test_two_settings_give_a_heat_map_in_numeric_order_with_diverged_cells_marked(
    grid, tmp_path, figures
):
    runs = histories.read(grid)
    pages.write(runs, tmp_path)
    axes = figures["sensitivity"].axes[0]
    assert [label.get_text() for label in axes.get_xticklabels()] == ["0.01", "0.1", "0.3", "1000"]
    assert [label.get_text() for label in axes.get_yticklabels()] == ["0.2", "0.02"]
    cells = {text.get_position(): text.get_text() for text in axes.texts}
    assert cells[3.5, 0.5] == cells[3.5, 1.5] == "∞\n× 3 of 3"

    own = runs[(setting(runs, "eta_x") == 0.01) & (setting(runs, "eta_y") == 0.2)]
    gaps = [
        np.interp(run["budget_calls"].iloc[0], run["oracle_calls"], run["objective"] - run["least"])
        for _, run in own.groupby("seed")
    ]
    assert float(cells[0.5, 0.5]) == pytest.approx(np.prod(gaps) ** (1 / 3), rel=0.05)
    assert len(figures["gap_oracle_calls"].legends[0].texts) == 1
    assert pd.read_csv(tmp_path / "gap_oracle_calls.csv")["curve"].nunique() == 8


def test_one_setting_gives_a_line_that_keeps_a_diverged_value_in_view(grid, tmp_path, figures):
    runs = histories.read(grid)
    pages.write(runs[setting(runs, "eta_y") == 0.2], tmp_path)
    [axes] = figures["sensitivity"].axes
    assert axes.get_xlabel() == "eta_x" and axes.get_xlim()[1] > 1000
    drawn = {tuple(line.get_xdata()): line.get_marker() for line in axes.lines}
    assert (0.01, 0.1, 0.3) in drawn and drawn[1000.0,] == "X"
    table = pd.read_csv(tmp_path / "table.csv")
    assert table["eta_x"].tolist() == STEPS_X and "eta_y" not in table
    assert "| StocGDA eta_y=0.2 | 0.3 |" in (tmp_path / "table.md").read_text()
    keys = json.loads((tmp_path / "metrics.json").read_text())["bowl"]
    assert keys["stocgda eta_x=1000"] == {"log10_gap": None, "digits": 0, "lost": 3}


def test_a_setting_of_the_problem_is_a_column_and_an_axis_too(grid, tmp_path, figures):
    runs = histories.read(grid)
    runs = runs[(setting(runs, "eta_x") == 0.1) & (setting(runs, "eta_y") == 0.2)]
    other = runs.assign(case=runs["case"].str.replace('"scale": 1.0', '"scale": 1.0000001'))
    pages.write(pd.concat([runs, other.assign(run=runs["run"] + 99)], ignore_index=True), tmp_path)
    assert figures["sensitivity"].axes[0].get_xlabel() == "scale"
    assert pd.read_csv(tmp_path / "table.csv")["scale"].tolist() == [1, 1.0000001]
    caption = (tmp_path / "table.md").read_text().splitlines()[-1]
    assert caption.startswith("Each row gives Φ(x) − Φ\\* after 30 epochs") and "=" not in caption


@pytest.mark.parametrize(("seeds", "count"), [(1, 0), (2, 0), (3, 28)])
def test_a_verdict_takes_three_seeds(grid, tmp_path, figures, seeds, count):
    runs = histories.read(grid)
    pages.write(runs[runs["seed"] < seeds], tmp_path)
    assert len(pd.read_csv(tmp_path / "verdicts.csv")) == count
    assert ("No verdict is given" in (tmp_path / "report.md").read_text()) == (count == 0)


@pytest.mark.parametrize(
    "name",
    ["eta_x=0.1 eta_y=0.2", "stocgda algo.eta_y=2e-1 algo.eta_x=.1", "StocGDA eta_x=0.1 eta_y=0.2"],
)
def test_only_the_pairs_with_the_baseline_are_judged(grid, tmp_path, figures, name):
    pages.write(histories.read(grid), tmp_path, against=name)
    verdicts = pd.read_csv(tmp_path / "verdicts.csv")
    assert len(verdicts) == 7 and set(verdicts["B"]) == {"StocGDA eta_x=0.1 eta_y=0.2"}
    assert (verdicts["figure"][verdicts["A"].str.contains("1000")] == np.inf).all()


@pytest.mark.parametrize(
    ("name", "cause"), [("stocgda", "fits several"), ("pvr", "fits no"), ("eta_x=7", "fits no")]
)
def test_a_baseline_that_is_not_one_curve_is_refused_with_the_choices(grid, tmp_path, name, cause):
    with pytest.raises(ValueError, match=f"{cause} .*StocGDA eta_x=0.3 eta_y=0.02"):
        report(grid, tmp_path / "report", None, solves=True, baseline=name)
    assert not (tmp_path / "report").exists()


def test_an_estimators_sweep_draws_its_headline_and_not_its_cost(folder, figures):
    samples.write_libsvm(folder / "rows.svm")
    keys = "data=file", "data.path=rows.svm", "problem.tail=0.8,1", "sweep.output=runs.csv"
    assert "no reference" not in commands.run("train", folder, "-m", *keys)
    runs = histories.read(folder / "runs.csv")
    pages.write(runs, folder / "report")
    [axes] = figures["sensitivity"].axes
    name = next(iter(json.loads(runs["headline"][0])))
    assert axes.get_ylabel() == f"{name} (higher is better)" and "accuracy" in name
    assert list(axes.lines[0].get_ydata()) == list(runs.groupby("run")[name].last())
    page = (folder / "report/report.md").read_text()
    assert f"{name} ↑" in page and "oracle" not in page and "interval" not in page
    assert "did not converge" not in page
    runs.loc[runs["run"] == 0, "status"] = "budget"
    pages.write(runs, folder / "report")
    assert "1 of the 2 fits did not converge" in (folder / "report/report.md").read_text()
