"""saddlekit-init, and the project that it writes."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import commands
from saddlekit.experiment.commands.init import init
from saddlekit.experiment.commands.report import report

IDENTITY = {f"GIT_{who}_NAME": "test" for who in ("AUTHOR", "COMMITTER")}
IDENTITY |= {f"GIT_{who}_EMAIL": "test@localhost" for who in ("AUTHOR", "COMMITTER")}


@pytest.fixture(autouse=True)
def environment(monkeypatch, tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for name, value in (IDENTITY | {"PATH": path, "DVC_SITE_CACHE_DIR": tmp_path / "dvc"}).items():
        monkeypatch.setenv(name, str(value))


def call(folder, *command):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def typeset(folder, name):
    output = call(folder, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", name)
    assert "Overfull" not in output and (folder / name).with_suffix(".pdf").stat().st_size


def test_nothing_is_overwritten_or_committed_that_was_there(tmp_path, capsys):
    paper = tmp_path / "my paper"
    paper.mkdir()
    own = {"README.md": "mine", "notes.txt": "private"}
    for name, text in own.items():
        (paper / name).write_text(text)
    init(paper)
    assert "kept your own README.md" in capsys.readouterr().err
    committed = call(paper, "git", "ls-tree", "-r", "--name-only", "HEAD").split()
    assert {"dvc.yaml", ".dvc/config", ".gitignore"} <= set(
        committed
    ) and not own.keys() & committed

    own["params.yaml"] = "epochs: 1"
    (paper / "params.yaml").write_text(own["params.yaml"])
    (paper / "dvc.yaml").unlink()
    init(paper)
    assert {name: (paper / name).read_text() for name in own} == own
    assert (paper / "dvc.yaml").exists() and call(
        paper, "git", "rev-list", "--count", "HEAD"
    ) == "1\n"


@pytest.mark.parametrize("is_ignored", [False, True])
def test_a_folder_joins_the_repository_around_it_unless_that_ignores_it(tmp_path, is_ignored):
    call(tmp_path, "git", "init", "-q")
    (tmp_path / ".gitignore").write_text("paper/\n" * is_ignored)
    init(tmp_path / "paper")
    assert (tmp_path / "paper/.git").exists() == is_ignored and (tmp_path / "paper/.dvc").is_dir()
    assert not call(tmp_path, "git", "rev-list", "--all")


def test_a_file_is_no_folder(tmp_path):
    (tmp_path / "paper").touch()
    with pytest.raises(ValueError, match="is a file"):
        init(tmp_path / "paper")


@pytest.mark.release
def test_the_project_goes_from_nothing_to_a_paper_and_through_an_experiment(tmp_path):
    call(tmp_path, "saddlekit-init", "my paper")
    paper = tmp_path / "my paper"
    check = "import saddlekit as sk, study.worst_site as own\n"
    check += "data = sk.load_dataset('data/sites.csv', target='response', group='site')\n"
    call(paper, sys.executable, "-c", check + "sk.check_gradient(own.WorstSite(data, 1.0))")
    call(paper, "dvc", "repro")
    typeset(paper, "paper.tex")
    assert set(pd.read_csv(paper / "report/verdicts.csv")["B"]) == {"StocGDA"}
    assert "Running stage" not in call(paper, "dvc", "repro")

    call(paper, "git", "add", ".")
    call(paper, "git", "commit", "-qm", "Run the study")
    call(paper, "dvc", "exp", "run", "-S", "epochs=5", "-S", "seeds=3")
    changes = json.loads(call(paper, "dvc", "metrics", "diff", "--json"))["report/metrics.json"]
    assert changes["worst_site.pvr.log10_gap"]["diff"] > 0
    [plot] = json.loads(call(paper, "dvc", "plots", "diff", "--json"))["data"].popitem()[1]
    lines = {(point["rev"], point["curve"]) for point in plot["content"]["data"]["values"]}
    assert len(lines) == 6

    for block in (paper / "README.md").read_text().split("```bash\n")[-1:]:
        call(paper, "bash", "-ec", block.partition("```")[0])
    assert pd.read_csv(paper / "ablation/sensitivity.csv")["beta"].tolist() == [0, 0.5, 0.9, 0.99]


@pytest.mark.release
def test_a_report_is_typeset_whatever_its_names(toys):
    name = r"=50%_$\input{x}$&[λ₁]é"
    (toys / "mine/algo/odd.yaml").write_text(
        f"_target_: saddlekit.StocGDA\nname: '{name}'\neta_x: 0.1\neta_y: 0.1\n"
    )
    keys = "problem=bowl", "algo=odd,brittle", "algo.eta_x=0.1,1000", "seed=0,1,2", "epochs=20"
    commands.run("train", toys, "--config-dir", "mine", "-m", *keys, "algo.eta_y=0.1,0.3", code=1)
    commands.run("report", toys, "-o", "report")
    report(commands.ROOT / "tests/stored/histories-2.csv.gz", toys / "league", None, solves=False)
    body = [r"\includegraphics{report/sensitivity.pdf}\clearpage"]
    for folder in ("report", "league", commands.ROOT / "reports/league"):
        body += [rf"\input{{{folder}/{table}.tex}}\clearpage" for table in ("table", "verdicts")]
    start = r"\documentclass{article}\usepackage[margin=1.4cm]{geometry}\usepackage{graphicx}"
    document = [start, r"\begin{document}\noindent", *body, r"\end{document}"]
    (toys / "all.tex").write_text("\n".join(document))
    typeset(toys, "all.tex")
