"""Which contestants are compared, and with which tunings."""

from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.contest import Contestant, distinct
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.spec import BUDGETS
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.steps.choice import misfits
from saddlekit.experiment.tuning import task

_OWN = ("algo", "p")  # the keys that belong to one algorithm
_OF_A_PROBLEM = ("problem", "data", "start_scale", *BUDGETS)  # which a league's lines set
_QUICK_TRIALS = 48


def contestants(grid: Grid, arguments: list[str]) -> list[Contestant]:
    return distinct(map(_quickened, _configs(grid, arguments)))


def _quickened(config: Node) -> Node:
    if not config["compare"]["quick"]:
        return config
    tune = config["tune"]
    lighter = {"trials": min(tune["trials"], _QUICK_TRIALS), "seeds": tune["seeds"][:1]}
    return config | {"tune": tune | lighter}


def _configs(grid: Grid, arguments: list[str]) -> list[Node]:
    """`algo=` adds to a league's algorithms, and `problem=` takes the place of its problems.

    An experiment's config, as in `+experiment=mine`, does the same if it sets either.
    """
    if not grid.rivals:
        return grid.configs()
    theirs = grid.choices(arguments)
    is_set = _set_by_experiments(grid, arguments)
    own = [word for word in arguments if _group(word) in _OWN]
    shared = [word for word in arguments if word not in own and not word.startswith("problem=")]
    if own and "algo" not in theirs and not is_set["algo"]:
        raise ValueError(f"{own[0]} needs algo=, to say whose setting it is")
    lines = grid.variants
    if "problem" in theirs:
        lines = [
            line
            for problem in theirs["problem"]
            for line in [known for known in grid.variants if problem in known] or [[problem]]
        ]
    elif is_set["problem"]:
        lines = [[]]
    elif stray := [word for word in shared if _group(word) == "problem"]:
        raise ValueError(f"{stray[0]} needs problem=, to say whose setting it is")

    def composed(preset: list[str], given: list[str]) -> list[Node]:
        return grid.configs(grid.expand(preset, given))

    # Rivals take their own `algo` whole, so that nothing meant for another can reach them.
    rivals = composed(grid.rivals, [])
    found = []
    for line in lines:
        theirs_here = composed([*own, *line], shared)
        for config in theirs_here:
            found += [build.completed(config | {k: each[k] for k in _OWN}) for each in rivals]
        found += theirs_here if own or is_set["algo"] else []
    return found


def _set_by_experiments(grid: Grid, arguments: list[str]) -> dict[str, bool]:
    """Whether the choices from a user's own config groups change the algorithm, or the problem."""
    chosen = [word for word in arguments if _is_a_users_group(grid, word.partition("=")[0])]
    [plain] = grid.configs([[]])
    configs = grid.configs(grid.expand([], chosen))
    return {
        part: any(config[key] != plain[key] for config in configs for key in keys)
        for part, keys in {"algo": _OWN, "problem": _OF_A_PROBLEM}.items()
    }


def _is_a_users_group(grid: Grid, key: str) -> bool:
    name = key.lstrip("+").partition("@")[0]
    is_ours = name.partition("/")[0] in ("algo", "problem", "data", "sweep", "hydra")
    return not is_ours and bool(grid.hydra.config_loader.get_group_options(name))


def _group(override: str) -> str:
    return override.lstrip("+~").partition("=")[0].partition(".")[0]


def tunings(grid: Grid, contestants: list[Contestant], may_search: bool) -> list[list[Node]]:
    """Each one's stored tunings or, if it `may_search`, new ones where none is thorough enough."""
    if not may_search:
        return [_nearest_tunings(each) for each in contestants]
    stored = {each: entry for each in contestants if (entry := _stored(each))}
    new = task.tune(grid, [each for each in contestants if each not in stored])
    for name in dict.fromkeys(each.algo.name for each in new):
        entries = [entry for each, entry in new.items() if each.algo.name == name]
        tuned.merge(path := tuned.local_file(f"compared_{name}"), entries)
        console.say(f"Wrote {path}")
    return [_chosen(each.config, (stored | new)[each]["tunings"]) for each in contestants]


def _chosen(config: Node, tunings: list[Node]) -> list[Node]:
    """Those from `tune.seeds`, and with `compare.all_tunings` the rest after them."""
    seeds = config["tune"]["seeds"]
    ranked = sorted(tunings, key=lambda tuning: tuning["seed"] not in seeds)
    return ranked if config["compare"].get("all_tunings") else ranked[: len(set(seeds))]


def _stored(contestant: Contestant) -> Node | None:
    entry = task.stored(contestant)
    is_whole = entry and set(entry["protocol"]["seeds"]) >= set(contestant.config["tune"]["seeds"])
    return entry if is_whole else None


def _nearest_tunings(contestant: Contestant) -> list[Node]:
    """For a comparison that may not tune: the best fit that is stored, however poor."""
    entry = tuned.best_fit(contestant.spec, contestant.subject, contestant.n)
    if entry is None or "tunings" not in entry:
        raise ValueError(f"no tuning is stored for {contestant.name}; saddlekit-tune makes one")
    for note in misfits(contestant.spec, entry):
        console.say(f"{contestant.case.problem.name}: {note}")
    return _chosen(contestant.config, entry["tunings"])
