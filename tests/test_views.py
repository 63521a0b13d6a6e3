"""What the dashboard is given: names, colours, saved views and links."""

import itertools
import json
import math
import os
import re
import socket
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import commands
from saddlekit.experiment.commands import ui
from saddlekit.experiment.commands.log import log
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.report import drawing, names, plots
from saddlekit.experiment.tracking import links, views
from sweeps_in_mlflow import Shown, old_sweep, saved

SMALL = ["problem=power_control", "problem.channels=16", "epochs=2"]


@pytest.fixture
def store(folder, monkeypatch):
    monkeypatch.chdir(folder)
    return commands.client(folder)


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
        [run] = Shown(store, routes[f"latest sweep, {problem}"]).runs
        assert run.data.params["problem"] == problem


def test_a_diverged_run_is_marked_and_ranked_last(store, folder):
    output = commands.run("train", folder, "-m", "algo.eta_x=1000,0.1", "epochs=2")
    view = Shown(store, output)
    best, lost = view.runs
    assert "params.`algo.eta_x`" in view.state["selectedColumns"]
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


def test_only_our_own_old_views_are_pruned_and_comparisons_take_no_sweeps_place(store):
    number = store.create_experiment("study")
    theirs = {"1700000000000abcdefgh": {}, f"{99:016x}-changed": {"updatedAt": 2}}
    for key, more in theirs.items():
        view = {"name": "mine", "createdAt": 1, "state": "{}"} | more
        store.set_experiment_tag(number, views.TAG + key, json.dumps(view))
    sweeps = [views.key_of(f"{at:016x}", "a") for at in range(17)]
    compared = [views.key_of(f"{views.COMPARED}{at:016x}", "a") for at in range(7)]
    for key in [views.LATEST, f"{99:016x}-changed", *sweeps, *compared]:
        views.save(store, store.get_experiment(number), key, "name", {"ours": True})
    found = saved(store, number)
    assert set(found) == {*theirs, "latest", *sweeps[-15:], *compared[-5:]}
    assert [found[key] for key in theirs] == [{}, {}]


def test_a_view_of_many_long_names_still_fits_in_a_tag(store):
    number = store.create_experiment("study")
    for start in (10, 20):
        settings = {f"problem.{'long_' * 30}{at}": start for at in range(12)}
        old_sweep(store, number, start, problem="é" * 200, **settings)
    [route] = ui._routes(Address.from_environment(), []).values()
    assert len(Shown(store, route).runs) == 4
    assert max(map(len, store.get_experiment(number).tags.values())) <= 5000


def test_old_sweeps_are_compared_and_a_lost_view_is_made_again(store):
    number, address = store.create_experiment("study"), Address.from_environment()
    first = old_sweep(store, number, 10, **{"problem.n": 10})
    with pytest.raises(
        ValueError, match=f"needs two sweeps.*\n  {first[:8]}  {first[:4]} sweep 10"
    ):
        ui._routes(address, [])
    last = old_sweep(store, number, 20, **{"problem.n": 2})
    [route] = ui._routes(address, []).values()
    view = Shown(store, route)
    # Two problems have no common ranking, and 2 comes before 10.
    assert [run.data.params["problem.n"] for run in view.runs] == ["2", "2", "10", "10"]
    assert [run.data.metrics["objective over seeds"] for run in view.summaries] == [20.5, 10.5]
    colours = [run.data.tags["mlflow.runColor"] for run in view.runs]
    assert colours[0] == colours[1] != colours[2] == colours[3] == "#0072B2"
    assert [*ui._routes(address, [last[:8], first]).values()] == [route]

    for key in saved(store, number):
        store.delete_experiment_tag(number, views.TAG + key)
    assert len(Shown(store, ui._routes(address, None)["latest sweep"]).runs) == 2
    for run in view.runs:
        store.delete_run(run.info.run_id)
    assert ui._routes(address, None) == {}
    assert store.get_run(view.summaries[0].info.run_id).info.lifecycle_stage == "deleted"


def test_no_link_spans_two_experiments_and_one_table_ranks_both(store, capsys):
    old_sweep(store, store.create_experiment("one"), 20)
    best = old_sweep(store, store.create_experiment("two"), 30)
    for run in store.search_runs(["2"], "params.algo = 'pvr'"):
        store.log_metric(run.info.run_id, "objective", 3, step=1)
    routes = ui._routes(Address.from_environment(), [])
    assert [len(Shown(store, route).runs) for route in routes.values()] == [2, 2]
    *_, first, second = capsys.readouterr().out.splitlines()
    assert (first.split()[:3], second.split()[2]) == ([best[:4], "pvr", "3"], "20.5")


def test_compared_runs_keep_their_own_names_and_colours(store, folder):
    keys = "-m", *SMALL, "algo=pvr", "seed=0,1"
    for _ in range(2):
        commands.run("train", folder, *keys)
    address = Address.from_environment()
    [route] = ui._routes(address, []).values()

    def looks():
        view = Shown(store, route)
        rows = view.summaries + view.runs
        return [(run.info.run_name[:18], run.data.tags["mlflow.runColor"]) for run in rows]

    names, colours = zip(*(before := looks()), strict=True)
    assert (len(set(names)), len(set(colours))) == (6, 2)
    assert len({sweep.info.run_name[:18] for sweep in Shown(store, route).sweeps}) == 2
    log(Path("outputs"))
    ui._routes(address, None)
    assert looks() == before

    # The ids that start the sweeps' names choose them too, and a user's own name stays.
    view = Shown(store, route)
    store.update_run(view.runs[0].info.run_id, name="my best")
    store.update_run(view.runs[1].info.run_id, name="my best")
    ids = [sweep.info.run_name.split()[0] for sweep in view.sweeps]
    assert [*ui._routes(address, ids).values()] == [route]
    assert [run.info.run_name for run in Shown(store, route).runs[:2]] == ["my best"] * 2


def test_a_grid_is_in_numeric_order_and_its_names_differ_where_they_show(store, folder):
    grid = "algo.eta_x=0.001,0.0015", "algo.eta_y=0.001", "epochs=10,2,100"
    view = Shown(store, commands.run("train", folder, "-m", *SMALL[:2], *grid))
    assert [float(run.data.params["epochs"]) for run in view.runs] == [2, 2, 10, 10, 100, 100]
    assert len({run.info.run_name[:18] for run in view.runs}) == 6
    assert not view.summaries
    assert "for each epochs" in view.heading


def test_links_have_the_port_of_this_stores_ui(tmp_path, monkeypatch):
    ours, copy = (Address.of_file(tmp_path / name) for name in ("ours.db", "copy.db"))
    with socket.create_server((links.HOST, 0)) as taken:
        port = taken.getsockname()[1]
        monkeypatch.delenv("MLFLOW_PORT", raising=False)
        monkeypatch.setattr(links, "_PORTS", range(port, port + 50))
        assert links.next_port() > port
    links.announce(ours, 4321, os.getpid())
    assert links.how_to_view(ours, {}) == "Compare the results at\n  http://127.0.0.1:4321/"
    (tmp_path / "copy.db.ui").write_bytes((tmp_path / "ours.db.ui").read_bytes())
    assert links.running_port(copy) is None
