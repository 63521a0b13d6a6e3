"""saddlekit-report, on sweeps that a user has run."""

import gzip
import re
import shutil

import pandas as pd
import pytest

import commands
import saddlekit as sk
from saddlekit.experiment.commands.report import report
from saddlekit.experiment.report import tables, text

NAME = r"=50%_$\input{x}$&"
BOWL = """
import numpy as np
import saddlekit as sk

class Bowl(sk.Problem):
    '''Φ = ‖x − c‖²/2 + ‖x‖²/2 + a constant, which it does not give.'''
    def __init__(self, n):
        super().__init__(n, 2, 2)
        self.centres = np.random.default_rng(0).normal(1, 1, (n, 2))

    def loss(self, x, y, batch):
        return ((x - self.centres[batch]) ** 2).sum(axis=1).mean() / 2 + x @ y - y @ y / 2

    def gradient(self, x, y, batch):
        return x - self.centres[batch].mean(axis=0) + y, x - y
"""
FILES = [f"gap_{cost}.{kind}" for cost in ("oracle_calls", "seconds") for kind in ("pdf", "png")]
FILES += [f"{stem}.{kind}" for stem in ("table", "verdicts") for kind in ("tex", "md", "csv")]


@pytest.fixture(scope="module")
def swept(tmp_path_factory, empty_store):
    """A project with two sweeps, which has been moved since."""
    home = tmp_path_factory.mktemp("swept") / "before"
    shutil.copytree(empty_store, home / "mlruns")
    for name, content in {
        "bowl.py": BOWL,
        "problem/bowl.yaml": "_target_: bowl.Bowl\nname: bowl\nn: 50\n",
        "algo/odd.yaml": f"_target_: saddlekit.StocGDA\nname: '{NAME}'\neta_x: 0.001\neta_y: 0.001",
    }.items():
        (home / "mine" / name).parent.mkdir(parents=True, exist_ok=True)
        (home / "mine" / name).write_text(content)
    own = "problem=bowl", "algo=odd,pvr", "seed=0,1,2", "hydra.sweep.dir=own", "epochs=10"
    commands.run("train", home, "--config-dir", "mine", "-m", *own)
    keys = "problem=wgan", "algo=zerosarah,stocgda", "p=0.1,0.5", "seed=0,1", "epochs=5"
    commands.run("train", home, "-m", *keys, "steps=auto")
    return home.rename(home.with_name("after"))


@pytest.fixture
def home(swept, tmp_path):
    return shutil.copytree(swept, tmp_path / "my work")


def test_the_latest_sweep_is_reported_with_true_gaps(home):
    output = commands.run("report", home)
    [folder] = home.glob("outputs/sweeps/*/report")
    assert all((folder / name).stat().st_size for name in [*FILES, "report.md"])
    table = pd.read_csv(folder / "table.csv").set_index("algorithm")
    # Neither has a p, so the sweep ran each seed twice.
    assert table["runs"].to_dict() == {"ZeroSARAH-SGDA": 2, "StocGDA": 2}
    assert table["departures"].str.contains("adaptive steps").all() and "adaptive steps" in output

    problem = commands.job("problem=wgan").problem  # its Φ* is 0
    runs = [sk.solve(problem, sk.StocGDA(), epochs=5, seed=seed).history for seed in (0, 1)]
    ends = [run.set_index("oracle_calls")["objective"] for run in runs]
    gaps = [end.reindex(end.index.union([5000])).interpolate("index")[5000] for end in ends]
    assert table.loc["StocGDA", "value"] == pytest.approx((gaps[0] * gaps[1]) ** 0.5, rel=1e-3)


def test_a_users_problem_and_names_are_reported_from_anywhere(home, tmp_path):
    commands.run("report", tmp_path, str(home / "own"), "-o", "paper")
    table = pd.read_csv(tmp_path / "paper/table.csv")
    assert table["algorithm"][0].startswith(f"'{NAME}")
    assert "inner solve" in table["method"][0] and table["digits"][0] < 0.2 < 2 < table["digits"][1]
    [verdict] = pd.read_csv(tmp_path / "paper/verdicts.csv").itertuples()
    assert (verdict.A, verdict.verdict) == ("PVR-SGDA", "holds")
    for name in ("table.tex", "verdicts.tex"):
        assert r"=50\%\_\$\textbackslash{}input\{x\}\$\&" in (tmp_path / "paper" / name).read_text()


def test_a_problem_that_has_changed_is_scored_by_stationarity_and_says_so(home):
    (home / "mine/bowl.py").write_text(BOWL.replace("normal(1,", "normal(2,"))
    assert "has changed since the sweep" in commands.run("report", home, "own")
    assert set(pd.read_csv(home / "own/report/table.csv")["measure"]) == {"stationarity"}


def test_what_cannot_be_reported_is_named(home, tmp_path):
    def refusal(source):
        with pytest.raises(ValueError) as error:
            report(source, None, None, solves=False)
        return str(error.value)

    (tmp_path / "other.csv").write_text("a,b\n1,2\n")
    run = next(home.glob("outputs/runs/pvr*"))
    assert "does not exist" in refusal(tmp_path / "nowhere")
    assert "no finished sweep" in refusal(home / "mine")
    assert "it has no column" in refusal(tmp_path / "other.csv")
    assert "holds one run" in refusal(run)
    (run / "history.csv").write_text("cut")
    assert "history.csv is damaged" in refusal(home / "own")


def test_a_comparisons_stored_histories_open_whole_or_not_at_all(tmp_path):
    stored = commands.ROOT / "tests/stored/histories-1.csv.gz"
    report(stored, tmp_path, None, solves=False)
    gaps = pd.read_csv(tmp_path / "table.csv").set_index("algorithm")["value"]
    assert gaps["PVR-SGDA"] == pytest.approx((0.007162 * 0.00993 * 0.008297) ** (1 / 3), rel=1e-3)
    whole = stored.read_bytes()
    for name, content in {"a.csv.gz": whole[:-99], "b.csv": gzip.decompress(whole)[:-9]}.items():
        (tmp_path / name).write_bytes(content)
        with pytest.raises(ValueError, match="is no table of a comparison's histories"):
            report(tmp_path / name, None, None, solves=False)


def test_no_character_is_left_for_latex_to_act_on():
    escaped = text.for_latex("".join(map(chr, range(33, 127))) + " λ₁ ≠ 2√n\n\nΦ")
    plain = re.sub(r"\\ensuremath\{[^{}]+\}|\\text[a-z]+\{\}|\\[&%$#_{}]|\{[\[*]\}", "", escaped)
    assert plain.isascii() and not set(plain) & set("\\{}$&%#_^~<>|[*\n")
    assert r"\ensuremath{\lambda}\ensuremath{_1}" in escaped and r"{\Phi}" in escaped


@pytest.mark.parametrize(("note", "floats"), [("short", 1), ("so long that it wraps again", 2)])
def test_a_latex_table_is_split_before_its_lines_overrun_a_page(note, floats):
    latex = tables.Table("t", pd.DataFrame({"row": range(100, 130), "note": note}), "").in_latex()
    assert latex.count(r"\begin{table*}") == floats
    assert re.findall(r"^1\d\d", latex, re.M) == [str(row) for row in range(100, 130)]
