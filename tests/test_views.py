"""What the dashboard is given: names, colours, saved views and links."""

import itertools
import json
import math
import os
import re
import socket

import numpy as np
import pandas as pd
import pytest

import commands
from saddlekit.experiment.commands import ui
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.report import drawing, names, plots
from saddlekit.experiment.tracking import links, views


@pytest.fixture
def store(folder, monkeypatch):
    monkeypatch.chdir(folder)
    return commands.client(folder)


def saved(store, number):
    """Each view's state, by its key."""
    return {
        tag.removeprefix(views.TAG): json.loads(json.loads(value)["state"])
        for tag, value in store.get_experiment(number).tags.items()
        if tag.startswith(views.TAG)
    }


def old_sweep(store, number, start, **settings):
    """As release 0.1.0 logged one: with no key, no view, and one colour."""
    parent = store.create_run(number, start, run_name=f"sweep {start}").info.run_id
    store.log_param(parent, "jobs", 2)
    tags = {"mlflow.parentRunId": parent, "version.saddlekit": "0.1.0"}
    for seed in range(2):
        run = store.create_run(number, start + 1, tags | {"mlflow.runColor": "#0072B2"})
        for item in ({"algo": "pvr", "problem": "it's `odd`", "seed": seed} | settings).items():
            store.log_param(run.info.run_id, *item)
    return parent


def shown(store, route):
    number, key = re.search(r"experiments/(\d+)/runs\?viewStateShareKey=([\w-]+)", route).groups()
    state = saved(store, number)[key]
    return state, store.search_runs([number], state["searchFilter"], order_by=[state["orderByKey"]])


def test_the_variants_of_a_figure_have_colours_that_are_far_apart():
    found = names.colours(["pvr p=0.1", "pvr p=0.3", "pvr p=0.8", "zerosarah", "pvr p=0.1"])
    assert found["zerosarah"] == names.colour("zerosarah")
    points = [bytes.fromhex(code[1:]) for code in found.values()]
    assert min(math.dist(*pair) for pair in itertools.combinations(points, 2)) > 100
    assert len(set(names.colours(f"pvr p={p}" for p in range(100)).values())) == 100


def test_settings_that_follow_from_others_do_not_count_as_varied():
    one = {"variant": "pvr p=0.1", "problem": "a", "problem.n": 1, "p": 0.1, "algo.eta_x": 1}
    two = one | {"variant": "pvr p=0.3", "p": 0.3, "algo.eta_x": 2, "seed": 1}
    other = {"variant": "pvr p=0.1", "problem": "b", "p": 0.1, "start_scale": 3, "data": "a9a"}
    assert names.varied([one, two, other], ["p"]) == ["problem", "p"]
    assert names.varied([one, one | {"problem.n": 2}], ["p"]) == ["problem.n"]


def test_problems_have_names_and_views_of_their_own(store, folder):
    commands.run("train", folder, "-m", "problem=power_control,robust_logistic", "epochs=1")
    commands.run("train", folder, "problem.lambda1=1/n", "epochs=1")
    assert [run.info.run_name for run in commands.logged_runs(store)] == [
        "zerosarah problem=power_control seed=0",
        "zerosarah problem=robust_logistic seed=0",
        "zerosarah lambda1=1/n seed=0",
    ]
    colours = [run.data.tags["mlflow.runColor"] for run in commands.logged_runs(store)]
    assert names.colour("zerosarah") == colours[0] == colours[1] != colours[2]
    routes = ui._routes(Address.from_environment(), None)
    for problem in ("power_control", "robust_logistic"):
        [run] = shown(store, routes[f"latest sweep, {problem}"])[1]
        assert run.data.params["problem"] == problem


def test_a_diverged_run_is_marked_and_ranked_last(store, folder):
    output = commands.run("train", folder, "-m", "algo.eta_x=1000,0.1", "epochs=2")
    state, (best, lost) = shown(store, output)
    assert "params.`algo.eta_x`" in state["selectedColumns"]
    assert (best.data.tags["status"], lost.info.run_name[:9]) == ("budget", "diverged:")
    assert np.isnan([lost.data.metrics["objective"], lost.data.metrics["stationarity_x"]]).all()
    assert not re.search(r"e-[3-9]\d", output)
    ends = [pd.read_csv(path).iloc[-1] for path in folder.glob("outputs/runs/*/history.csv")]
    assert min(end["stationarity_x"] for end in ends) < 1e-30


def test_a_figure_keeps_problems_apart_and_ends_a_curve_where_it_diverged(tmp_path, monkeypatch):
    monkeypatch.setattr(drawing, "save", lambda figure, *_: parts.extend(figure.subfigs))
    history, parts = pd.DataFrame({"oracle_calls": [0, 5, 9], "stationarity_x": [2, 1, 1e-80]}), []
    problems = {end: [plots.Curve("_a", "red", end, history)] for end in ("budget", "diverged")}
    plots.comparison(problems, tmp_path)
    assert [min(part.axes[0].lines[0].get_ydata()) < 1 for part in parts] == [True, False]
    assert parts[1].legends[0].texts[0].get_text() == "_a\n1 of 1 diverged"


def test_a_runs_figure_keeps_nothing_of_the_one_before(tmp_path):
    def drawn(algo, calls, values):
        measures = dict.fromkeys(["objective", "stationarity_x", "stationarity_y"], values)
        history = pd.DataFrame({"oracle_calls": calls} | measures)
        plots.convergence(history, algo, algo, tmp_path / "figure.png")
        return (tmp_path / "figure.png").read_bytes()

    runs = [
        ("pvr", [0, 10**7], [1e9, 1e-9]),
        ("mine", [0, 5, 9], [3, 0.01, 0]),
        ("stocgda", [0, 50], [1e7 + 1, 1e7]),
        ("sreda", [0, 3], [np.nan, np.inf]),
        ("vragda", [0], [2.0]),
    ]
    in_turn = [drawn(*run) for run in runs]
    assert [drawn(*run) for run in reversed(runs)] == in_turn[::-1]
    assert len(set(in_turn)) == len(runs)


def test_only_our_own_old_views_are_pruned(store):
    number = store.create_experiment("study")
    theirs = {"1700000000000abcdefgh": {}, f"{99:016x}-changed": {"updatedAt": 2}}
    for key, more in theirs.items():
        view = {"name": "mine", "createdAt": 1, "state": "{}"} | more
        store.set_experiment_tag(number, views.TAG + key, json.dumps(view))
    ours = [views.of_sweep(f"{at:016x}", "a", "sweep", [], "") for at in range(20)]
    for at, view in enumerate([views.LATEST, *ours], start=1):
        views.save(store, store.get_experiment(number), view, at)
    assert set(saved(store, number)) == {*theirs, "latest", *(view.key for view in ours[-15:])}


def test_the_longest_view_fits_in_a_tag():
    varied = [f"problem.a_rather_long_name_{at}" for at in range(50)]
    assert len(views.of_sweep("0" * 16, "p" * 200, "n" * 999, varied, "r" * 999).saved(1e9)) < 5000


def test_old_sweeps_are_compared_and_a_lost_view_is_made_again(store):
    number, address = store.create_experiment("study"), Address.from_environment()
    first = old_sweep(store, number, 10, **{"problem.n": 1})
    with pytest.raises(ValueError, match=f"needs two sweeps.*\n  {first[:8]}  sweep 10"):
        ui._routes(address, [])
    last = old_sweep(store, number, 20, **{"problem.n": 2})
    [route] = ui._routes(address, []).values()
    state, runs = shown(store, route)
    assert state["orderByKey"] == "params.`problem.n`"  # two problems have no common ranking
    colours = [run.data.tags["mlflow.runColor"] for run in runs]
    assert "#0072B2" == colours[0] == colours[1] != colours[2] == colours[3]
    assert [*ui._routes(address, [last[:8], first]).values()] == [route]

    for key in saved(store, number):
        store.delete_experiment_tag(number, views.TAG + key)
    assert len(shown(store, ui._routes(address, None)["latest sweep"])[1]) == 2
    for run in runs:
        store.delete_run(run.info.run_id)
    assert ui._routes(address, None) == {}


def test_links_have_the_port_of_this_stores_ui(tmp_path, monkeypatch):
    ours, copy = (Address.of_file(tmp_path / name) for name in ("ours.db", "copy.db"))
    with socket.create_server((links.HOST, 0)) as taken:
        port = taken.getsockname()[1]
        monkeypatch.delenv("MLFLOW_PORT", raising=False)
        monkeypatch.setattr(links, "_PORTS", range(port, port + 50))
        assert links.next_port() > port
    links.announce(ours, 4321, os.getpid())
    assert links.how_to_view(ours, {}) == "Compare the curves at\n  http://127.0.0.1:4321/"
    (tmp_path / "copy.db.ui").write_bytes((tmp_path / "ours.db.ui").read_bytes())
    assert links.running_port(copy) is None
