"""Files of tuned settings: writing them, and finding the entry that fits a run."""

import math
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from saddlekit._files import write_bytes
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import CONF, LOCAL_TUNED
from saddlekit.experiment.spec import Spec, in_words, setting
from saddlekit.experiment.steps.tuned_entries import checked
from saddlekit.method.base import STEP_NAMES

FORMAT = 2
# These values of `steps` name a rule. Any other names a file.
RULES = ("tuned", "auto", "theory")

# These two only put budgets in order. The first exceeds any log ratio that occurs in practice, and
# the second is small enough to do no more than break a tie.
_NO_COMMON_UNIT = 100
_NEGLIGIBLE = 1e-9


def read(path: Path) -> list[Node]:
    """Return the checked entries of a tuned file. They are cached, so do not change them.

    Raises:
        ValueError: If the file or one of its entries is malformed.
    """
    return _parse(path.resolve(), path.stat().st_mtime_ns)


@cache
def _parse(path: Path, _modified_ns: int) -> list[Node]:
    """Parse a tuned file. Its modification time is passed only to renew the cache."""
    refusal = f"{path} is not a file of tuned steps in format 1 to {FORMAT}"
    try:
        content = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        version = content["format"]
        entries = content["entries"]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ValueError(f"{refusal}: line {line}: {error.problem}") from None
    except (yaml.YAMLError, KeyError, TypeError):
        raise ValueError(refusal) from None
    if version not in (1, FORMAT) or not isinstance(entries, list):
        raise ValueError(refusal)
    found = []
    for number, entry in enumerate(entries, start=1):
        try:
            current = _from_format_1(entry, content["subject"]) if version == 1 else entry
            found.append(checked(current))
        except (ValueError, KeyError, TypeError) as error:
            why = f"{error.args[0]} is missing" if isinstance(error, KeyError) else error
            raise ValueError(f"{path}, entry {number}: {why}; mend or delete it") from None
    return found


def _from_format_1(entry: Node, about: Node) -> Node:
    """Convert an entry of format 1, whose file had one subject, `about`, for all its entries."""
    search = entry["search"]
    found = {"subject": about, **{key: value for key, value in entry.items() if key != "search"}}
    protocol = {"version": 1, "trials": search["trials"], "seeds": search["seeds"]}
    return found | {"budget": {"epochs": search["epochs"]}, "protocol": protocol}


class _Dumper(yaml.SafeDumper):
    """A YAML writer that makes no aliases, so that each entry can be read or deleted alone."""

    def ignore_aliases(self, data: Any) -> bool:
        return True


def write(path: Path, entries: list[Node]) -> None:
    """Write a tuned file with these entries, in place of any that is there."""
    style: Node = {"sort_keys": False, "default_flow_style": None, "allow_unicode": True}
    text = yaml.dump({"format": FORMAT, "entries": entries}, Dumper=_Dumper, width=200, **style)
    write_bytes(path, f"# Written by saddlekit-tune.\n{text}".encode())


def local_file(stem: str) -> Path:
    """Return the path of a tuned file in the working folder, where training looks first."""
    return LOCAL_TUNED / (re.sub(r"[^\w-]", "_", stem) + ".yaml")


def identity(entry: Node) -> str:
    """Return a key for an entry. Entries with the same key replace one another."""
    given = sorted(setting(*item) for item in entry["given"].items())
    return repr((sorted(entry["subject"].items()), entry["algo"], given, in_words(entry["budget"])))


def merge(path: Path, entries: list[Node]) -> None:
    """Add entries to a tuned file, in place of those that have the same `identity`."""
    earlier = read(path) if path.exists() else []
    write(path, list({identity(entry): entry for entry in [*earlier, *entries]}.values()))


def entries_for(spec: Spec, subject: Node) -> Iterator[Node]:
    """Yield every entry for this problem and algorithm, the working folder's before our own.

    If `steps` names a file, only that file is read.
    """
    name = spec.variant.algo.name
    files = [Path(spec.variant.steps)]
    if spec.variant.steps in RULES:
        folders = dict.fromkeys([LOCAL_TUNED.resolve(), CONF / "tuned"])
        files = [path for folder in folders for path in sorted(folder.glob("*.yaml"))]
        # Our own files are long, so those that never name the problem are not parsed.
        problem = subject["problem"].encode()
        files = [f for f in files if f.parent != CONF / "tuned" or problem in f.read_bytes()]
    for path in files:
        yield from (e for e in read(path) if (e["subject"], e["algo"]) == (subject, name))


def best_fit(spec: Spec, subject: Node, n: int, prefers_own: bool = True) -> Node | None:
    """Return the entry that suits a run best, or None if none fits.

    An entry that was tuned for this very variant comes first if `prefers_own`. Entries are then
    ranked by the fewest settings that were fixed in tuning but not in this run, by the nearest p,
    and by the nearest budget. A tie goes to the earliest file among the variant's own entries, and
    to the best score among any others.
    """
    asked = spec.variant.algo.given

    def is_own(entry: Node) -> bool:
        return prefers_own and entry["given"] == asked

    def rank(entry: Node) -> tuple[bool, int, float, float]:
        shortfall = asked["p"] - entry["settings"].get("p", 0) if "p" in asked else 0
        others = len(entry["given"].keys() - asked.keys() - {"p"})
        return (
            not is_own(entry),
            others,
            shortfall,
            _budget_distance(entry["budget"], spec.case.limits),
        )

    fitting = [entry for entry in entries_for(spec, subject) if _fits(entry, spec, n)]
    first = min(fitting, key=rank, default=None)
    if first is None or is_own(first):
        return first
    return min((e for e in fitting if rank(e) == rank(first)), key=lambda e: e["score"])


def _fits(entry: Node, spec: Spec, n: int) -> bool:
    """Return whether an entry's settings may be used for this run.

    A step size that the user sets replaces the tuned one, and p may be larger than the tuned p. Any
    other setting that the user gives must match.
    """
    algo = spec.variant.algo
    tuned = entry["settings"]
    asked = algo.given
    if not entry["given"].keys() & {*STEP_NAMES, "batch_size"} <= asked.keys():
        return False
    # Steps for a smaller p serve too: more full gradients only make the estimate better.
    if tuned.get("p", 0) > asked.get("p", 1):
        return False
    fixed = asked.keys() - {*STEP_NAMES, "p"}
    if "batch_size" in fixed and asked["batch_size"] != tuned.get("batch_size"):
        return False
    algorithm = build.algorithm(algo.completed(tuned).node, n)
    if spec.variant.as_published and algorithm.departures():
        return False
    return all(_same(tuned.get(key), algorithm.settings().get(key)) for key in fixed)


def _budget_distance(tuned_for: Node, asked: Node) -> float:
    """Return how far a tuning's budget is from a run's, as a sum of absolute log ratios."""
    shared = tuned_for.keys() & asked.keys()
    if not shared:
        # With no unit in common, the tuning with the most oracle calls is the best guide.
        return _NO_COMMON_UNIT + 1 / tuned_for.get("epochs", _NEGLIGIBLE)
    apart = sum(abs(math.log(tuned_for[key] / asked[key])) for key in shared)
    return apart + _NEGLIGIBLE * len(tuned_for.keys() ^ asked.keys())


def _same(a: Any, b: Any) -> bool:
    return math.isclose(a, b) if isinstance(a, float) and isinstance(b, float) else a == b
