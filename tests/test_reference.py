"""Each public name's docstring is enough to use it, and its example runs as it is printed."""

import doctest
import inspect
import re
import tomllib

import numpy as np
import pytest
import torch

import commands
import saddlekit as sk
import saddlekit.torch as st

WITH_TORCH = ["TorchProblem", "TorchConstrained", "WorstGroup"]
PUBLIC = {f"sk.{name}": getattr(sk, name) for name in [*sk.__all__, *WITH_TORCH] if name != "sets"}
PUBLIC |= {f"sk.sets.{name}": getattr(sk.sets, name) for name in sk.sets.__all__}
PUBLIC |= {f"st.{name}": getattr(st, name) for name in st.__all__}

every_name = pytest.mark.parametrize("name", PUBLIC)


def is_exception(thing):
    return inspect.isclass(thing) and issubclass(thing, BaseException)


@every_name
def test_each_argument_and_the_result_are_documented(name):
    thing = PUBLIC[name]
    text = inspect.cleandoc(thing.__doc__ or "")
    assert text
    if is_exception(thing):
        return
    documented = re.findall(r"^    \*{0,2}(\w+): ", text, re.M)
    assert [each for each in inspect.signature(thing).parameters if each not in documented] == []
    if inspect.isfunction(thing) and thing.__annotations__.get("return") is not None:
        assert re.search(r"^(Returns|Yields):", text, re.M)


@every_name
def test_each_public_member_is_documented(name):
    if inspect.isclass(thing := PUBLIC[name]):
        members = {key: getattr(thing, key) for key in vars(thing) if not key.startswith("_")}
        callables = [key for key, each in members.items() if inspect.isfunction(each)]
        properties = [key for key, each in members.items() if isinstance(each, property)]
        assert [key for key in callables + properties if not inspect.getdoc(members[key])] == []


@every_name
def test_its_example_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    thing = PUBLIC[name]
    names = {"np": np, "sk": sk, "torch": torch} | {key: getattr(st, key) for key in st.__all__}
    example = doctest.DocTestParser().get_doctest(thing.__doc__ or "", names, name, None, 0)
    assert example.examples or is_exception(thing)
    said = []
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    assert not runner.run(example, out=said.append).failed, "".join(said)


def test_the_version_is_the_projects():
    project = tomllib.loads((commands.ROOT / "pyproject.toml").read_text())["project"]
    assert sk.__version__ == project["version"]
