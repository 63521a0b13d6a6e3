"""The printed links, followed in a real browser."""

import re
import shutil
from contextlib import contextmanager

import pytest

import commands
import servers
from saddlekit.experiment.report.names import colour

pytestmark = pytest.mark.release


@contextmanager
def ui(folder, env):
    """saddlekit-ui's links by title, while it serves them."""
    process = commands.start(folder, name="ui", env=env)
    port = int(env["MLFLOW_PORT"])
    try:
        commands.wait_for(lambda: servers.is_listening(port), process)
        lines = iter(process.stdout.readline, "Starting MLflow's UI. Ctrl-C ends it.\n")
        yield dict(line.strip().split(": ") for line in lines)
    finally:
        process.terminate()
        process.communicate()
    assert not servers.is_listening(port)


def test_a_sweeps_link_opens_every_curve_on_a_log_scale(folder):
    assert shutil.which("chromedriver"), "make test-release installs Chromium and its driver"
    import browser

    env = {"MLFLOW_PORT": str(servers.free_port())}
    output = commands.run("train", folder, "-m", "algo=pvr,zerosarah", "p=0.1,0.3,0.8", env=env)
    [link] = re.findall(r"http://\S+", output)
    store = commands.client(folder)
    expected = {
        run.info.run_id: (
            colour(run.data.params["algo"]),
            [
                metric.value
                for metric in store.get_metric_history(run.info.run_id, "stationarity_x")
            ],
        )
        for run in commands.logged_runs(store)
    }
    commands.run("train", folder, "epochs=2")  # in the same study, but not in the sweep

    with ui(folder, env) as links, browser.opened() as page:
        assert list(links) == ["latest sweep", "robust_logistic_a9a"]
        assert links["latest sweep"] == link
        page.get(link)
        scale, curves = browser.curves(page, "stationarity_x", 6)
        assert scale == "log"
        assert {curve["run"]: (curve["colour"], curve["y"]) for curve in curves} == expected

        page.get("about:blank")
        page.get(links["robust_logistic_a9a"])
        assert browser.curves(page, "stationarity_x", 7)[0] == "log"
