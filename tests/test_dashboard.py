"""The printed links, followed in a real browser."""

import re
import shutil
from contextlib import contextmanager

import pytest

import commands
import servers

pytestmark = pytest.mark.release

SWEEP = ["-m", "algo=pvr,zerosarah", "p=0.1,0.3,0.8"]


@pytest.fixture
def browser():
    assert shutil.which("chromedriver"), "make test-release installs Chromium and its driver"
    import browser

    return browser


def links_in(output):
    return dict(re.findall(r"^(?:(.*):)? +(http://\S+)$", output, re.M))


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
        yield links_in(output)
    finally:
        process.terminate()
        process.communicate()
    assert not servers.is_listening(port)


def drawn(browser, page, count):
    scale, curves = browser.curves(page, "stationarity_x", count)
    return scale, {curve["run"]: (curve["colour"], curve["y"]) for curve in curves}


def visit(page, link):
    page.get("about:blank")
    page.get(link)


def test_a_sweeps_link_opens_each_variant_in_its_colour(folder, browser):
    [first] = links_in(commands.run("train", folder, *SWEEP)).values()
    store, expected = commands.client(folder), {}
    for run in commands.logged_runs(store):
        points = store.get_metric_history(run.info.run_id, "stationarity_x")
        expected[run.info.run_id] = run.data.tags["mlflow.runColor"], [p.value for p in points]
    assert len({colour for colour, _ in expected.values()}) == 4
    commands.run("train", folder, "epochs=2")  # in the same study, but not in the sweep

    with ui(folder) as links, browser.opened() as page:
        assert list(links) == ["latest sweep", "robust_logistic_a9a"]
        assert links["latest sweep"].partition("#")[2] == first.partition("#")[2]
        visit(page, links["latest sweep"])
        assert drawn(browser, page, 6) == ("log", expected)
        assert "zerosarah has no p" in page.page_source
        visit(page, links["robust_logistic_a9a"])
        assert drawn(browser, page, 7)[0] == "log"

        # Other commands find the UI at its port.
        assert links_in(commands.run("ui", folder)) == links
        [second] = links_in(commands.run("train", folder, *SWEEP, "epochs=2")).values()
        assert second.partition("#")[0] == links["latest sweep"].partition("#")[0]
        [both] = links_in(commands.run("ui", folder, "--compare")).values()
        visit(page, both)
        scale, curves = whole = drawn(browser, page, 12)
        assert (scale, len({colour for colour, _ in curves.values()})) == ("log", 8)

        # Until this click MLflow forgets the view, as the docs say.
        page.refresh()
        browser.curves(page, "objective", 10)
        visit(page, both)
        drawn(browser, page, 12)
        browser.click(page, "//button[.='Override saved view']")
        page.refresh()
        assert drawn(browser, page, 12) == whole
        browser.click(page, "//a[contains(., 'pvr p=0.1')]")
        browser.until(page, lambda: not page.execute_script(browser.CHARTS))
        page.back()
        assert drawn(browser, page, 12) == whole


def test_a_tracking_server_has_the_same_links_and_a_table_of_results(folder, browser):
    (here := folder / "client").mkdir()
    with servers.mlflow_server(folder) as address, browser.opened() as page:
        env = {"MLFLOW_TRACKING_URI": address}
        keys = "-m", "problem=power_control", "problem.channels=16", "algo=pvr", "steps=auto"
        commands.run("train", here, *keys, "seed=0,1", "sweep.name=first", env=env)
        output = commands.run("train", here, *keys, "epochs=1,30,3", env=env)
        [link] = links_in(output).values()
        assert link.startswith(address)
        assert links_in(commands.run("ui", here, env=env))["latest sweep"] == link

        visit(page, link)
        assert drawn(browser, page, 3)[0] == "log"
        browser.click(page, "//label[.//input[@value='TABLE']]")
        objectives = [float(text) for text, _ in browser.column(page, "metrics.`objective`", 3)]
        assert objectives == sorted(objectives)
        for name in ("tags.`status`", "metrics.`stationarity_x`", "params.`epochs`"):
            assert all(is_whole for _, is_whole in browser.column(page, name, 3))
        browser.column(page, "params.`departures`", 3)

        [both] = links_in(commands.run("ui", here, "--compare", env=env)).values()

        def is_open():
            """Across two experiments, MLflow at times leaves for the first, as the docs say."""
            if "compare-experiments" not in page.current_url:
                visit(page, both)
            return "compare-experiments" in page.current_url and page.execute_script(browser.CHARTS)

        browser.until(page, is_open)
        assert drawn(browser, page, 5)[0] == "log"
