"""Compiled kernels are reused, but never once they are stale, and need no cache at all."""

import os
import shutil
import subprocess
import sys

import pytest

import commands
from saddlekit import _compile

PACKAGE = commands.ROOT / "src/saddlekit"
HEAD = "from saddlekit._compile import kernel\n"
SOURCES = {
    "__init__.py": "",
    "constants.py": "FACTOR = 2\n",
    "parts/__init__.py": "",
    "parts/inner.py": HEAD
    + "from saddlekit.constants import (\n    FACTOR,\n)\n"
    + "@kernel\ndef scaled(x): return FACTOR * x\n",
    "outer.py": HEAD
    + "from saddlekit.parts import inner\n@kernel\ndef total(x): return inner.scaled(x) + 1\n",
}


def python(code, folder, **variables):
    env = {k: v for k, v in os.environ.items() if k != "NUMBA_CACHE_DIR"} | variables
    env["PYTHONPATH"] = str(folder)
    done = subprocess.run([sys.executable, "-Bc", code], env=env, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.mark.release
@pytest.mark.parametrize("variable", ["SADDLEKIT_CACHE", "NUMBA_CACHE_DIR"])
def test_a_change_in_another_file_renews_a_kernel(tmp_path, variable):
    package = tmp_path / "saddlekit"
    (package / "parts").mkdir(parents=True)
    shutil.copy(PACKAGE / "_compile.py", package)
    for name, source in SOURCES.items():
        (package / name).write_text(source)

    def value_and_hits():
        code = "from saddlekit.outer import total; print(total(10), len(total.stats.cache_hits))"
        return python(code, tmp_path, **{variable: str(tmp_path / "cache")})

    assert value_and_hits() == "21 0"
    (package / "unrelated.py").write_text("")
    assert value_and_hits() == "21 1"
    (package / "parts/inner.py").write_text(SOURCES["parts/inner.py"].replace("* x", "+ x"))
    assert value_and_hits() == "13 0"
    (package / "constants.py").write_text("FACTOR = 3\n")
    assert value_and_hits() == "14 0"


def test_every_import_in_the_package_is_of_a_form_that_the_cache_follows():
    for file in PACKAGE.rglob("*.py"):
        source = file.read_text()
        assert "\nfrom ." not in source, file
        if "saddlekit._compile import" in source:
            assert "\nimport saddlekit" not in source, file
            assert _compile._digest(file)


def test_the_package_works_where_no_folder_is_writable(tmp_path):
    # A file in a folder's place stops even root, whom permissions do not.
    package = tmp_path / "saddlekit"
    shutil.copytree(PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__"))
    for folder in {file.parent for file in package.rglob("*.py")}:
        (folder / "__pycache__").touch()
    blocked = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "SADDLEKIT_CACHE"], f"{package}/__pycache__")
    code = "import saddlekit as sk; print(sk.sets.Box(0, 1).project([2]), sk.__file__)"
    assert python(code, tmp_path, **blocked) == f"[1.] {package}/__init__.py"
