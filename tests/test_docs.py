"""The examples in the README and the docs, run as a reader would run them."""

import re
import shlex

import pytest

import commands
import forking

PAGES = [commands.ROOT / "README.md", commands.ROOT / "CONTRIBUTING.md"]
PAGES += sorted(commands.ROOT.glob("docs/**/*.md"))
BLOCK = re.compile(r"^```(python|sh tested|yaml)(?: title=\"(.*?)\")?\n(.*?)^```", re.M | re.S)


def name(page):
    return page.relative_to(commands.ROOT).with_suffix("").as_posix()


@pytest.mark.parametrize("page", [p for p in PAGES if BLOCK.search(p.read_text())], ids=name)
def test_examples_run(page, folder):
    script = []

    def run_script():
        if script:
            lines = ["import sys; sys.path.insert(0, '')", *script]
            python = forking.Program("\n".join(lines), [], folder)
            output = python.communicate()[0]
            assert python.returncode == 0, output
            assert not re.search("(Convergence|ZeroModel|Data)Warning", output)
        script.clear()

    for kind, title, text in BLOCK.findall(page.read_text()):
        if title:
            (folder / title).parent.mkdir(parents=True, exist_ok=True)
            (folder / title).write_text(text)
        elif kind == "python":
            script.append(text)
        elif kind == "sh tested":
            run_script()
            for program, *arguments in map(shlex.split, text.splitlines()):
                output = commands.run(program.removeprefix("saddlekit-"), folder, *arguments)
                assert "not tuned" not in output
    run_script()


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page):
    for target, heading in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists()
        if heading:
            titles = re.findall(r"^#+ (.*)", path.read_text(), re.M)
            assert heading in [title.lower().replace(" ", "-") for title in titles]
