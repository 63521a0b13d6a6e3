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

# These config keys belong to one algorithm.
_ALGORITHM_KEYS = ("algo", "p")
# These config keys describe a problem, and are set by the lines of a league.
_PROBLEM_KEYS = ("problem", "data", "start_scale", *BUDGETS)
# With `compare.quick`, a search has at most this many trials, a number chosen by judgement.
_QUICK_TRIALS = 48


def contestants(grid: Grid, arguments: list[str]) -> list[Contestant]:
    """Return the distinct contestants that a comparison's config and overrides ask for."""
    return distinct(map(_quickened, _configs(grid, arguments)))


def _quickened(config: Node) -> Node:
    """Return the config with one short search in place of its tuning, if it has `compare.quick`."""
    if not config["compare"]["quick"]:
        return config
    tune = config["tune"]
    lighter = {"trials": min(tune["trials"], _QUICK_TRIALS), "seeds": tune["seeds"][:1]}
    return config | {"tune": tune | lighter}


def _configs(grid: Grid, arguments: list[str]) -> list[Node]:
    """Return a config for each algorithm on each problem.

    `algo=` adds to a league's algorithms, and `problem=` takes the place of its problems.
    An experiment's config, as in `+experiment=mine`, does the same if it sets either.
    """
    if not grid.rivals:
        return grid.configs()
    theirs = grid.choices(arguments)
    is_set = _set_by_experiments(grid, arguments)
    own = [word for word in arguments if _group(word) in _ALGORITHM_KEYS]
    shared = [word for word in arguments if word not in own and not word.startswith("problem=")]
    if own and "algo" not in theirs and not is_set["algo"]:
        raise ValueError(f"{own[0]} needs algo=, to say whose setting it is")

    # Each line holds the overrides of one problem.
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
            found += [
                build.completed(config | {k: each[k] for k in _ALGORITHM_KEYS}) for each in rivals
            ]
        found += theirs_here if own or is_set["algo"] else []
    return found


def _set_by_experiments(grid: Grid, arguments: list[str]) -> dict[str, bool]:
    """Return whether choices from the user's own config groups set "algo" and "problem"."""
    chosen = [word for word in arguments if _is_a_users_group(grid, word.partition("=")[0])]
    [plain] = grid.configs([[]])
    configs = grid.configs(grid.expand([], chosen))
    return {
        part: any(config[key] != plain[key] for config in configs for key in keys)
        for part, keys in {"algo": _ALGORITHM_KEYS, "problem": _PROBLEM_KEYS}.items()
    }


def _is_a_users_group(grid: Grid, key: str) -> bool:
    """Return whether a key names a config group of the user's own, such as `experiment`."""
    name = key.lstrip("+").partition("@")[0]
    is_ours = name.partition("/")[0] in ("algo", "problem", "data", "sweep", "hydra")
    return not is_ours and bool(grid.hydra.config_loader.get_group_options(name))


def _group(override: str) -> str:
    """Return the first part of an override's key, such as "algo" for "+algo.eta_x=1"."""
    return override.lstrip("+~").partition("=")[0].partition(".")[0]


def tunings(grid: Grid, contestants: list[Contestant], may_search: bool) -> list[list[Node]]:
    """Return the results of the searches that each contestant is to run with.

    With `may_search`, a contestant that has no thorough enough tuning is tuned now, and the result
    is stored. Without it, each takes the nearest stored tuning.
    """
    if not may_search:
        return [_nearest_tunings(each) for each in contestants]
    stored = {each: entry for each in contestants if (entry := _stored(each))}
    new = task.tune(grid, [each for each in contestants if each not in stored])
    for name in dict.fromkeys(each.algo.name for each in new):
        entries = [entry for each, entry in new.items() if each.algo.name == name]
        path = tuned.local_file(f"compared_{name}")
        tuned.merge(path, entries)
        console.say(f"Wrote {path}")
    return [_searches_to_use(each.config, (stored | new)[each]["tunings"]) for each in contestants]


def _searches_to_use(config: Node, tunings: list[Node]) -> list[Node]:
    """Return the searches from `tune.seeds` and then, with `compare.all_tunings`, the rest."""
    seeds = config["tune"]["seeds"]
    ranked = sorted(tunings, key=lambda tuning: tuning["seed"] not in seeds)
    return ranked if config["compare"].get("all_tunings") else ranked[: len(set(seeds))]


def _stored(contestant: Contestant) -> Node | None:
    """Return the contestant's stored entry, if that has a search for each of `tune.seeds`."""
    entry = task.stored(contestant)
    is_whole = entry and set(entry["protocol"]["seeds"]) >= set(contestant.config["tune"]["seeds"])
    return entry if is_whole else None


def _nearest_tunings(contestant: Contestant) -> list[Node]:
    """Return the searches of the stored entry that fits best, however poorly."""
    entry = tuned.best_fit(contestant.spec, contestant.subject, contestant.n)
    if entry is None or "tunings" not in entry:
        raise ValueError(f"no tuning is stored for {contestant.name}; saddlekit-tune makes one")
    for note in misfits(contestant.spec, entry):
        console.say(f"{contestant.case.problem.name}: {note}")
    return _searches_to_use(contestant.config, entry["tunings"])
