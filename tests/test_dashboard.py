"""The printed links, followed in a real browser."""

import re
import shutil
from contextlib import contextmanager

import psutil
import pytest
from mlflow import MlflowClient

import commands
import servers
from sweeps_in_mlflow import Shown

pytestmark = pytest.mark.release

SWEEP = ["-m", "algo=pvr,zerosarah", "p=0.1,0.3,0.8"]


@pytest.fixture
def browser():
    assert shutil.which("chromedriver"), "make test-release installs Chromium and its driver"
    import browser

    return browser


def links_in(output):
    return dict(re.findall(r"^(?:(.*):)? +(http://\S+)$", output, re.M))


def charts_link(output):
    return list(links_in(output).values())[-1]


@contextmanager
def ui(folder):
    """saddlekit-ui's links by title, while it serves them."""
    port = servers.free_port()
    process = commands.start(folder, f"--port={port}", name="ui")
    try:
        output = ""
        while "is ready" not in output:
            output += (line := process.stdout.readline())
            assert line, output
        assert servers.is_listening(port)
        yield links_in(output), process
    finally:
        process.terminate()
        output += process.communicate()[0]
    assert "Traceback" not in output and "Warning" not in output
    assert not servers.is_listening(port)


def drawn(browser, page, count):
    scale, curves = browser.curves(page, "stationarity_x", count)
    return scale, {curve["run"]: (curve["colour"], curve["y"]) for curve in curves}


def visit(page, link):
    page.get("about:blank")
    page.get(link)


def test_a_sweeps_link_opens_each_variant_in_its_colour(folder, browser):
    first = charts_link(commands.run("train", folder, *SWEEP))
    store, expected = commands.client(folder), {}
    for run in commands.logged_runs(store):
        points = store.get_metric_history(run.info.run_id, "stationarity_x")
        expected[run.info.run_id] = run.data.tags["mlflow.runColor"], [p.value for p in points]
    assert len({colour for colour, _ in expected.values()}) == 4
    commands.run("train", folder, "epochs=2")  # in the same study, but not in the sweep

    with ui(folder) as (links, _), browser.opened() as page:
        assert list(links) == ["latest sweep", "robust_logistic_a9a"]
        assert links["latest sweep"].partition("#")[2] == first.partition("#")[2]
        visit(page, links["latest sweep"])
        assert drawn(browser, page, 6) == ("log", expected)
        assert "zerosarah has no p" in page.page_source
        visit(page, links["robust_logistic_a9a"])
        assert drawn(browser, page, 7)[0] == "log"

        # Other commands find the UI at its port.
        assert links_in(commands.run("ui", folder)) == links
        second = charts_link(commands.run("train", folder, *SWEEP, "epochs=2"))
        assert second.partition("#")[0] == links["latest sweep"].partition("#")[0]
        [both] = links_in(commands.run("ui", folder, "--compare")).values()
        visit(page, both)
        scale, curves = whole = drawn(browser, page, 12)
        assert (scale, len({colour for colour, _ in curves.values()})) == ("log", 8)

        # Until this click MLflow forgets the view, as the docs say.
        page.refresh()
        browser.until(page, lambda: "Model metrics" in page.page_source)
        assert "is better" not in page.page_source
        visit(page, both)
        drawn(browser, page, 12)
        browser.click(page, "//button[.='Override saved view']")
        page.refresh()
        assert drawn(browser, page, 12) == whole
        browser.click(page, "//a[contains(., 'pvr p=0.1')]")
        browser.until(page, lambda: not page.execute_script(browser.CHARTS))
        page.back()
        assert drawn(browser, page, 12) == whole


def test_a_second_user_with_only_the_server_sees_the_answer_and_the_report(folder, browser):
    (author := folder / "author").mkdir()
    (reader := folder / "reader").mkdir()
    with servers.mlflow_server(folder) as address, browser.opened() as page:
        env = {"MLFLOW_TRACKING_URI": address}
        store = MlflowClient(address)
        keys = "-m", "problem=poisoning", "algo=pvr,stocgda", "epochs=3"
        commands.run("train", author, *keys, "sweep.name=first", env=env)
        link = charts_link(commands.run("train", author, *keys, "seed=0,1,2", env=env))
        assert link.startswith(address)
        view = Shown(store, link)
        store.log_text(view.sweeps[0].info.run_id, "of an earlier report", "report/earlier.md")
        commands.run("report", author, "--stationarity", env=env)
        shutil.rmtree(author)

        assert links_in(commands.run("ui", reader, env=env))["latest sweep"] == link
        visit(page, link)
        medians = {
            run.info.run_id: run.data.metrics["retrained_accuracy over seeds"]
            for run in view.summaries
        }
        assert browser.bars(page) == medians
        assert drawn(browser, page, 6)[0] == "log"
        browser.click(page, "//label[.//input[@value='TABLE']]")
        cells = browser.column(page, "metrics.`accuracy over seeds`", 9)
        accuracies = [run.data.metrics["accuracy over seeds"] for run in view.summaries]
        assert [float(text) for text, _ in cells[1:3]] == accuracies
        assert all(is_whole for _, is_whole in cells)

        browser.click(page, "//a[contains(., 'sweep of pvr')]")
        browser.click(page, "//a[.='report.md']")
        page.switch_to.window(browser.until(page, lambda: page.window_handles[1:])[0])
        browser.until(page, lambda: "PVR-SGDA" in page.page_source)
        assert "metrics.json" in page.page_source and "earlier.md" not in page.page_source

        # The two sweeps are in two experiments, so each has a link that MLflow can serve.
        output = commands.run("ui", reader, "--compare", env=env)
        for each, count in zip(links_in(output).values(), (2, 6), strict=True):
            visit(page, each)
            assert drawn(browser, page, count)[0] == "log"
        assert not list(reader.iterdir())


def test_the_servers_messages_go_to_a_file_and_its_end_is_one_line(folder):
    process = commands.start(folder, f"--port={servers.free_port()}", name="ui")
    try:
        assert any("is ready" in line for line in process.stdout)
        for each in psutil.Process(process.pid).children(recursive=True):
            each.kill()
        [line] = process.stdout.read().splitlines()
    finally:
        process.terminate()
    assert process.wait() == 1
    last = (folder / "mlruns/mlflow.db.ui.log").read_text().splitlines()[-1]
    assert line.startswith("error: MLflow's UI has ended") and line.endswith(last)
