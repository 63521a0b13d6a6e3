"""The settings that a run takes for those that its config leaves null."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from saddlekit.algorithms.base import Algorithm
from saddlekit.data import Dataset
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.spec import Spec, in_words
from saddlekit.experiment.steps import batches, staleness, tuned
from saddlekit.method.method import Method
from saddlekit.method.resolve import method_for
from saddlekit.method.theory import with_safe_steps
from saddlekit.problems.base import Problem
from saddlekit.run.schedule import Schedule

# These are the ways in which a run gets its step sizes, in the words that a warning uses.
GIVEN = "given"
TUNED = "tuned"
ADAPTED = "adapted from the tunings of other batches"
FROM_THEORY = "from the theory"
AUTOMATIC = "automatic"


class Steps(NamedTuple):
    """What a run takes for the settings that its config leaves null.

    Attributes:
        source: The run's parameter `steps`, which is given, tuned, theory or auto.
        settings: The values that it takes. The run itself chooses any that are missing here.
        notes: A sentence on each way in which the settings are not an exact fit.
        way: How the step sizes were found. It is None for an algorithm that has none.
    """

    source: str
    settings: Node
    notes: list[str]
    way: str | None


def choose(spec: Spec, problem: Problem, data: Dataset | None) -> Steps:
    """Choose a run's open settings by the rule that its config names as `steps`.

    If the user gave both step sizes, they stand. Otherwise `steps=tuned` takes the entry
    that fits best, then an adaptation of the entries for other batch sizes, and last automatic
    steps. A named file is searched in the same way, but has no such last resort.

    Raises:
        ValueError: If the rule is unknown, or a named file has no entry for the run's steps.
    """
    variant = spec.variant
    n = problem.n
    rule = variant.steps
    label = variant.algo.label
    asked = asked_algorithm(spec, n)
    if rule not in tuned.RULES and not Path(rule).is_file():
        raise ValueError(f"steps must be tuned, auto, theory or a tuned file, got {rule!r}")
    automatic = Steps("auto", {}, [], AUTOMATIC if asked.has_step_sizes else None)
    if asked.has_step_sizes and None not in (asked.eta_x, asked.eta_y):
        return Steps("given", {}, [], GIVEN)
    if rule == "theory" and asked.has_step_sizes:
        return Steps("theory", _with_safe_steps(asked, spec, problem).settings(), [], FROM_THEORY)
    if rule in ("auto", "theory") or (rule == "tuned" and variant.lr_multiplier):
        return automatic

    about = subject(spec, problem, data)
    entry = tuned.best_fit(spec, about, n)
    # An algorithm without step sizes gains from a tuning only at the budget that it was tuned for.
    if not asked.has_step_sizes and not (entry and entry["budget"] == spec.case.limits):
        return automatic
    if entry:
        way = TUNED if asked.has_step_sizes else None
        return Steps("tuned", entry["settings"], list(misfits(spec, entry)), way)
    if around := batches.neighbours(spec, about, n):
        sizes = " and ".join(str(entry["settings"]["batch_size"]) for entry in around)
        notes = [f"{label} adapts what was tuned for a batch of {sizes}."]
        notes += staleness.warnings(spec, *around)
        return Steps("tuned", batches.settings(variant.algo.node, around, n), notes, ADAPTED)
    if rule != "tuned":
        raise ValueError(f"steps: {rule} has no entry for {label} on this problem")
    instead = "its steps are probed once" if variant.as_published else "using steps=auto"
    return automatic._replace(notes=[f"{label} is not tuned for this problem: {instead}."])


def asked_algorithm(spec: Spec, n: int) -> Algorithm:
    """Build the algorithm with only the user's settings, and check them for n samples."""
    node = spec.variant.algo.node
    asked = build.algorithm(node, n)
    with build.keys_under("algo", node):
        asked.for_size(n)
    return asked


def subject(spec: Spec, problem: Problem, data: Dataset | None) -> Node:
    """Return what tuned steps are good for: one problem, on one data set."""
    found = {"problem": spec.case.problem.name, **spec.case.problem.arguments}
    if data is not None:
        shape = "×".join(map(str, data.X.shape))
        found["data"] = f"{data.name} {shape} {data.checksum[:12]}"
    asked = asked_algorithm(spec, problem.n)
    is_plain = spec.variant.as_published and asked.has_step_sizes
    if is_plain and method_for(problem, asked, "plain").precondition:
        # Steps that were tuned under that change of variables are in other units.
        found["as_published"] = True
    return found


def misfits(spec: Spec, entry: Node) -> Iterator[str]:
    """Yield a note for each way in which a tuned entry is not an exact fit for the run."""
    algo = spec.variant.algo
    if entry["given"] != algo.given:
        yield f"{algo.label} uses the tuning of {entry['variant']}."
    if entry["budget"] != spec.case.limits:
        yield f"{algo.label} was tuned for {in_words(entry['budget'])}."
    if (rows := entry["protocol"].get("consecutive", 1)) != (spec.variant.consecutive or 1):
        yield f"{algo.label} was tuned for consecutive={rows}."
    yield from staleness.warnings(spec, entry)


def _with_safe_steps(asked: Algorithm, spec: Spec, problem: Problem) -> Algorithm:
    """Return the algorithm with the step sizes that its theory gives for this run's budget."""
    n = problem.n
    smoothness = spec.variant.smoothness
    if smoothness is None and (smoothness := problem.smoothness()) is None:
        raise ValueError("smoothness is needed for steps=theory: the problem has no bound on L")
    batch_size = asked.for_size(n).settings().get("batch_size", n)
    schedule = Schedule(n, Method(asked), spec.case.budget)
    most_iterations = min(schedule.iterations, schedule.calls / min(2 * batch_size, n))
    with build.keys_under("algo", spec.variant.algo.node):
        return with_safe_steps(asked, n, smoothness, most_iterations)
