"""The search, its files, and which entry a run takes."""

import itertools
import json
import math
import re
import shutil
from dataclasses import dataclass, replace

import numpy as np
import pytest
import yaml
from hydra.utils import get_class

import commands
import saddlekit as sk
import samples
from saddlekit.algorithms.settings import declared
from saddlekit.experiment.comparing import lineup
from saddlekit.experiment.config import schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.contest import Contestant, distinct
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.run import run
from saddlekit.experiment.scoring.measures import natural_steps
from saddlekit.experiment.spec import Spec
from saddlekit.experiment.steps import staleness, tuned
from saddlekit.experiment.tuning import task
from saddlekit.experiment.tuning.scale import Scales
from saddlekit.experiment.tuning.search import search
from saddlekit.experiment.tuning.space import SearchSpace, left_out
from saddlekit.experiment.tuning.task import Tuning
from saddlekit.experiment.tuning.trials import Trials
from saddlekit.solve import loop_for

N = 10_000
BEST = {"batch_size": 60, "eta_x": 0.3, "eta_y": 0.05, "r": 0.1, "rho": 0.2, "p": 0.01}


def space_of(algorithm, **ranges):
    return SearchSpace(algorithm, N, {"eta_x": 1.0, "eta_y": 1.0}, ranges)


def bowl(best):
    def score(settings, seed):
        noise = np.random.default_rng([seed, settings.get("batch_size", 0)]).normal(0, 0.02)
        return sum(math.log(settings[name] / value) ** 2 for name, value in best.items()) + noise

    return score


@pytest.mark.parametrize("seed", range(3))
def test_the_search_finds_the_best_of_six_noisy_settings(seed):
    found = search(space_of(sk.PVRSGDA()), bowl(BEST), 160, itertools.count(1000 * seed))
    ratios = [found.best.settings[name] / value for name, value in BEST.items()]
    assert np.abs(np.log(ratios)).max() < math.log(2.5)
    first, *_, last = found.progress.values()
    assert last < first


def test_more_trials_refine_for_longer():
    space, score = space_of(sk.StocGDA(batch_size=200)), bowl({"eta_x": 1.0, "eta_y": 0.1})
    marks = [
        list(search(space, score, trials, itertools.count()).progress) for trials in (160, 640)
    ]
    assert [each[-1] - each[0] for each in marks] == [40, 160]


def test_a_declared_range_is_left_and_a_users_is_not():
    score = bowl({"eta_x": 100.0, "eta_y": 0.1})
    free = space_of(sk.StocGDA(batch_size=200))
    best = search(free, score, 160, itertools.count()).best
    assert (free.widened(best), best.at_edge) == (["eta_x"], {})
    assert best.settings["eta_x"] == pytest.approx(100, rel=0.5)

    held = space_of(sk.StocGDA(batch_size=200), eta_x=[0.1, 2])
    best = search(held, score, 160, itertools.count()).best
    assert 1.6 < best.settings["eta_x"] <= 2
    assert best.at_edge == {"eta_x": "tune.space.eta_x ends there"}


def test_the_search_keeps_off_a_brink_where_some_seeds_diverge():
    def score(settings, seed):
        brink = np.random.default_rng(seed).lognormal(0, 0.25)
        gap = math.log(settings["eta_y"]) ** 2 / 10 - math.log(settings["eta_x"])
        return math.inf if settings["eta_x"] > brink else gap

    space = space_of(sk.StocGDA(batch_size=200))
    steps = [search(space, score, 160, itertools.count(1000 * k)).best for k in range(9)]
    assert 0.5 < np.median([best.settings["eta_x"] for best in steps]) < 0.85


@pytest.mark.parametrize(
    "algorithm", [get_class(f"saddlekit.{name}") for name in schema.ALGORITHMS.values()]
)
@pytest.mark.parametrize("n", [1, 3, 700, 10**7])
def test_every_setting_is_searched_and_every_draw_is_valid(algorithm, n):
    space = SearchSpace(algorithm(), n, {"eta_x": 1e-7, "eta_y": 1e9}, {})
    assert space.ranges.keys() == declared(algorithm).keys() and not left_out(algorithm(), {})
    assert space.ranges.keys() <= schema.Tune().space.keys()
    for place in np.random.default_rng(n).normal(0.5, 2, (50, len(space.ranges))):
        drawn = space.draw(place)
        assert algorithm(**drawn.settings).for_size(n).settings().items() >= drawn.settings.items()


def test_a_ratio_follows_the_batch_that_is_tuned(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    keys = "problem=power_control", "algo.lam=1/b", "tune.trials=8", "epochs=5"
    found = Tuning(Contestant(commands.config(*keys, name="tune")), 100).run(Context([]))
    assert found["settings"]["lam"] == 1 / found["settings"]["batch_size"]


def tuning_of(*keys, kind=None, seed=100, **settings):
    config = commands.config("data=a9a_part", "data.rows=200", "tune.trials=48", *keys, name="tune")
    if kind:
        config["algo"] |= {"_target_": f"{__name__}.{kind.__name__}", "name": "own"} | settings
    return Tuning(Contestant(config), seed).find(Context([]))


@dataclass(frozen=True)
class Scaled(sk.StocGDA):
    of_x: float = 1
    of_y: float = 1

    def step(self, state, oracle):
        plain = sk.StocGDA(self.of_x * self.eta_x, self.of_y * self.eta_y, self.batch_size)
        plain.step(state, oracle)


@dataclass(frozen=True)
class Declared(Scaled):
    eta_x: float = sk.setting(search=(1e4, 1e7))


@pytest.mark.parametrize("problem", ["auc", "robust_logistic", "power_control"])
@pytest.mark.parametrize("factors", [(1e-9, 1), (1e12, 1e-7), (0.03, 300)])
def test_the_scale_of_each_step_is_found(problem, factors):
    job = commands.job(f"problem={problem}", "data=a9a_part", "data.rows=200", "steps=auto")
    natural = natural_steps(job.problem, job.x0, False)
    scales = Scales(job.problem, job.x0, Scaled(None, None, None, *factors), natural, list(natural))
    for found in (scales.found, scales({"batch_size": 9})):
        assert np.multiply(list(found.values()), factors) == pytest.approx([1, 1], rel=0.02)
    in_y = Scales(job.problem, job.x0, Scaled(1, None, None, *factors), natural, ["eta_y"]).found
    assert in_y == ({} if factors[1] == 1 else {"eta_y": scales.found["eta_y"]})
    assert Scales(job.problem, job.x0, sk.PVRSGDA(), natural, list(natural))({}) == {}


@pytest.mark.release
def test_scaled_steps_tune_to_the_same_result_whether_found_or_declared():
    keys = "problem=auc", "problem.l2=0.1", "algo=stocgda", "epochs=10"
    least = Contestant(
        commands.config(*keys, "data=a9a_part", "data.rows=200", name="tune")
    ).least_score(0)
    plain, found = tuning_of(*keys), tuning_of(*keys, kind=Scaled, of_x=1e-8, of_y=1e5)
    own = tuning_of(*keys, kind=Declared, of_x=1e-7)
    assert "scales" not in plain and "eta_x" not in own.get("scales", {})
    gaps = np.array([each["score"] for each in (plain, found, own)]) - least
    assert gaps.max() < 2 * gaps.min() < 0.2 * (1 - least)


def test_an_adaptive_rival_is_tuned_at_its_own_scale():
    keys = "problem.lambda1=1/n", "problem.lambda2=0.1", "epochs=10"
    ours, theirs = (tuning_of(*keys, f"algo={algo}") for algo in ("stocgda", "tiada"))
    assert theirs["scales"]["eta_x"] > 100 and theirs["score"] < 1.05 * ours["score"]


def test_a_search_says_that_it_still_improves_or_never_moved():
    solver = Contestant(commands.config("problem=wgan", "algo=smoothed_gda", name="tune"))  # Φ* = 0
    judge = Tuning(solver, 100)._is_improving
    assert [judge(means, [0]) for means in ([9, 1, 0.1], [9, 1, 0.9], [0.1, 9, 1])] == [1, 0, 0]
    found = tuning_of("problem=wgan", "algo=smoothed_gda", "tune.trials=6")
    assert found["unmoved"] == ["r", "rho"]
    moved = search(space := space_of(sk.PVRSGDA()), bowl(BEST), 160, itertools.count()).best
    assert space.unmoved(moved) == []
    improving, unmoved = task._doubts(found | {"is_improving": True})
    assert "still improving" in improving and "never left its starting value of r, rho" in unmoved


def test_a_tolerance_is_tuned_for_by_its_cost():
    keys = "problem=auc", "problem.l2=0.1", "algo=smoothed_gda", "epochs=300", "tol=0.01"
    found = tuning_of(*keys)
    problem = commands.job(*keys, "data=a9a_part", "data.rows=200").problem
    tuned_run, automatic = (
        sk.solve(problem, sk.SmoothedGDA(**settings), tol=0.01)
        for settings in (found["settings"], {})
    )
    calls = [run.history["oracle_calls"].iloc[-1] for run in (tuned_run, automatic)]
    assert found["score"] == calls[0] < calls[1]


def test_a_trial_far_behind_the_best_on_its_seed_is_cut_short_and_ranks_behind_it():
    keys = "problem=group_regression", "problem.spread=1", "algo=smoothed_gda", "tol=0.01"
    contestant = Contestant(commands.config(*keys, "epochs=5000", name="tune"))
    quick, slow = ({"eta_x": eta, "eta_y": 0.2, "r": 0.1, "rho": 0.5} for eta in (1.0, 0.02))
    trials = Trials(contestant, Context([]))
    best = trials.rank(quick, 0)
    cut_short, whole = trials.rank(slow, 0), trials.rank(slow, 1)
    assert whole == run(contestant.spec_for(slow, 1)).history["oracle_calls"].iloc[-1]
    assert 3 * best < cut_short < whole


def test_tuning_as_published_passes_over_settings_that_depart():
    keys = "problem=wgan", "algo=smoothed_gda", "as_published=true"
    trials = Trials(Contestant(commands.config(*keys, name="tune")), Context([]))
    steps = {"eta_x": 1e-3, "eta_y": 1e-3, "r": 1.0}
    assert trials.rank(steps | {"rho": 0.5}, 0) < trials.rank(steps | {"rho": 1.0}, 0) == np.inf
    assert trials.failures() == ""


def test_blocks_of_rows_are_drawn_recorded_and_kept_apart(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    keys = "problem=power_control", "algo=stocgda", "epochs=5"
    plain, blocks = (
        Contestant(commands.config(*keys, "tune.trials=8", f"consecutive={rows}", name="tune"))
        for rows in ("null", 4)
    )
    settings = {"eta_x": 0.01, "eta_y": 0.01, "batch_size": 8}
    ran = run(blocks.spec_for(settings, 0)).result
    expected = loop_for(blocks.problem(0), sk.StocGDA(**settings), epochs=5, consecutive=4).finish()
    assert ran.x.tolist() == expected.x.tolist() and ran.method.departures == ("blocks of 4 rows",)
    assert blocks.spec.parameters({})["consecutive"] == 4
    assert Tuning(plain, 100).marker != Tuning(blocks, 100).marker
    with pytest.raises(ValueError, match="consecutive takes one value"):
        distinct([plain.config, blocks.config])

    entry = task._entry(blocks, [Tuning(blocks, seed).run(Context([])) for seed in (100, 101, 102)])
    tuned.write(tmp_path / "conf/tuned/mine.yaml", [entry])
    assert (lineup._stored(blocks), lineup._stored(plain)) == (entry, None)
    assert commands.job(*keys).notes == ["stocgda was tuned for consecutive=4."]
    assert commands.job(*keys, "consecutive=4").notes == []


def test_tuning_on_new_data_becomes_the_default_there(tmp_path, monkeypatch):
    samples.write_libsvm(tmp_path / "mine.svm")
    ours = ["data=file", "data.path=mine.svm", "problem=robust_logistic", "problem.lambda1=1/n"]
    narrow = ["tune.trials=48", "tune.seeds=[7,8]", "tune.space.eta_x=[1e-4,1e-3]"]
    arguments = *ours, "algo=pvr,stocgda", "p=0.1,0.5", *narrow
    assert "the best eta_x lies at the edge" in commands.run("tune", tmp_path, *arguments)
    [file] = (tmp_path / "conf/tuned").iterdir()
    entries = {entry["variant"]: entry for entry in yaml.safe_load(file.read_text())["entries"]}
    assert list(entries) == ["pvr p=0.1", "pvr p=0.5", "stocgda"]
    for entry in entries.values():
        assert (entry["protocol"]["trials"], entry["budget"]) == (48, {"epochs": 30})
        assert [tuning["seed"] for tuning in entry["tunings"]] == [7, 8]
        assert entry["settings"] == min(entry["tunings"], key=lambda t: t["score"])["settings"]

    monkeypatch.chdir(tmp_path)
    job = commands.job(*ours, "algo=pvr", "p=0.5")
    assert (job.algorithm, job.notes) == (sk.PVRSGDA(**entries["pvr p=0.5"]["settings"]), [])
    assert commands.job(*ours, "algo=pvr", "p=0.7").algorithm == replace(job.algorithm, p=0.7)
    assert commands.job(*ours, "algo=pvr", "p=0.05").steps == "auto"
    assert commands.job(*ours, "algo=pvr", "p=0.5", "epochs=99").notes == [
        "pvr p=0.5 was tuned for 30 epochs."
    ]
    shutil.rmtree(tmp_path / "outputs")
    more = commands.run("tune", tmp_path, *arguments, "tune.seeds=[7,8,9]", "resume=true")
    assert "tuning: 3 to do" in more  # the stored searches are kept
    assert "apart from" in commands.run("tune", tmp_path, *ours, "tune.seeds=[0]", code=1)


@pytest.mark.release
def test_a_killed_tuning_resumes_to_the_same_file(tmp_path):
    keys = ["problem=power_control", "algo=pvr,vragda", "tune.trials=40", "resume=true"]
    file = tmp_path / "conf/tuned/power_control.yaml"
    process = commands.start(tmp_path, *keys, name="tune")
    commands.wait_for(lambda: any(tmp_path.glob("outputs/tunings/*.json")), process)
    process.kill()
    process.communicate()
    assert re.search("[1-6] of 6 were finished before", commands.run("tune", tmp_path, *keys))
    resumed = file.read_text()
    assert "finished before" not in commands.run("tune", tmp_path, *keys[:-1])
    assert file.read_text() == resumed


SHIPPED = [entry for path in sorted(CONF.glob("tuned/*.yaml")) for entry in tuned.read(path)]


def config_of(entry):
    problem, data = entry["subject"]["problem"], entry["subject"].get("data", "a9a").split()[0]
    config = commands.config(f"problem={problem}", f"data={data}")
    about = {key: value for key, value in entry["subject"].items() if key in config["problem"]}
    rows = re.findall(r"a9a_part (\d+)×", entry["subject"].get("data", ""))
    return config | {
        "algo": commands.config(f"algo={entry['algo']}")["algo"],
        "problem": config["problem"] | about,
        "data": config["data"] | dict(zip(["rows"], map(int, rows), strict=False)),
    }


def test_no_shipped_tuning_is_stale():
    one_of_each = {(entry["algo"], entry["subject"]["problem"]): entry for entry in SHIPPED}
    assert {algo for algo, _ in one_of_each} == {*schema.ALGORITHMS, "solve"}
    assert [
        key for key, e in one_of_each.items() if staleness.reason(Spec.from_config(config_of(e)), e)
    ] == []


def test_a_changed_algorithm_makes_its_tuning_stale(monkeypatch):
    def lazier(self, state, oracle):
        step(replace(self, eta_y=self.eta_y / 2), state, oracle)

    step = sk.VRAGDA.step
    monkeypatch.setattr(sk.VRAGDA, "step", lazier)
    staleness._moves.cache_clear()
    [note] = commands.job("algo=vragda").notes
    staleness._moves.cache_clear()
    assert "vragda is stale: the algorithm or the problem has changed" in note


@pytest.mark.parametrize(
    ("keys", "bound"),
    [("algo=pvr", 0.017), ("algo=vragda", 0.0062), ("algo=zerosarah algo.lam=1/b", 0.0044)],
)
def test_the_shipped_settings_end_near_the_optimum(keys, bound, tmp_path):
    jobs = [
        commands.job(*keys.split(), f"seed={seed}", "record_every=30") for seed in range(50, 55)
    ]
    assert [(job.steps, job.notes) for job in jobs] == [("tuned", [])] * len(jobs)
    ends = [job.solve().history["objective"].iloc[-1] for job in jobs]
    assert np.median(ends) - 0.693126 < 2 * bound


@pytest.mark.parametrize("keys", ["algo=pvr", "algo=vragda", "algo=zerosarah algo.lam=1/b"])
@pytest.mark.parametrize(("batch", "bound"), [(32, 0.05), (180, 0.05), (1000, 2)])
def test_a_users_batch_gets_steps_that_suit_it(keys, batch, bound, tmp_path):
    job = commands.job(*keys.split(), f"algo.batch_size={batch}", "record_every=30")
    result = job.solve()
    assert result.algorithm.batch_size == batch
    assert result.history["objective"].iloc[-1] - 0.693126 < bound  # from about 3


def _every_key(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield (*path, key)
        if isinstance(value, dict) or key in ("entries", "tunings"):
            yield from _every_key(value, (*path, key))


@pytest.mark.parametrize(("name", "keys"), [("1", "poisoning stocgda"), ("2", "network pvr")])
def test_a_damaged_tuned_file_is_refused_by_name_or_still_works(tmp_path, name, keys):
    text = (commands.ROOT / f"tests/stored/tuned-{name}.yaml").read_text()
    problem, algo = keys.split()
    config = commands.config(f"problem={problem}", f"algo={algo}")
    refused = []
    for number, (*above, last) in enumerate(_every_key(yaml.safe_load(text))):
        for damage in ("gone", None, "text", [], {}):
            node = content = yaml.load(text, yaml.CSafeLoader)
            for key in above:
                node = node[key]
            node.pop(last) if damage == "gone" else node.__setitem__(last, damage)
            (path := tmp_path / f"{number}-{damage}.yaml").write_text(json.dumps(content))
            try:
                for entry in tuned.read(path):
                    tuned.identity(entry)
                    spec = Spec.from_config(config | {"steps": str(path)})
                    tuned.best_fit(spec, entry["subject"], 1000, prefers_own=False)
                    staleness.reason(spec, entry)
            except ValueError as error:
                refused.append(str(error).removeprefix(str(path)))
    assert ", entry 1: settings is missing; mend or delete it" in refused


def test_a_step_that_yaml_reads_as_text_is_a_number(tmp_path):
    text = (commands.ROOT / "tests/stored/tuned-1.yaml").read_text()
    (tmp_path / "t.yaml").write_text(text.replace("0.07", "7e-2"))
    assert tuned.read(tmp_path / "t.yaml")[0]["settings"]["eta_x"] == 0.07


def test_a_trial_that_meets_its_tolerance_on_a_plateau_above_its_start_is_lost():
    keys = "problem=group_sigmoid", "data=a9a_part", "algo=smoothed_gda", "tol=0.1"
    contestant = Contestant(commands.config(*keys, "start_scale=0.1", name="tune"))
    leap = {"eta_x": 1e3, "eta_y": 1e3, "r": 0, "rho": 1}
    outcomes = {seed: run(contestant.spec_for(leap, seed)) for seed in range(5)}
    seed = next(seed for seed, each in outcomes.items() if each.status == "converged")
    assert outcomes[seed].history["objective"].iloc[-1] > 0.9
    assert Trials(contestant, Context([])).rank(leap, seed) == np.inf
