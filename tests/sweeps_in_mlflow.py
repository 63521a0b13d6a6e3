"""Reading a view of MLflow as its UI would, and logging sweeps as earlier releases did."""

import json
import re

from saddlekit.experiment.tracking import views


def saved(store, number):
    """Each view's state, by its key."""
    return {
        tag.removeprefix(views.TAG): json.loads(json.loads(value)["state"])
        for tag, value in store.get_experiment(number).tags.items()
        if tag.startswith(views.TAG)
    }


class Shown:
    """The view that the first link in some text opens, with its rows in order."""

    def __init__(self, store, text):
        link = re.search(r"experiments/(\d+)/runs\?viewStateShareKey=([\w-]+)", text)
        self.state = saved(store, link[1])[link[2]]
        order = f"{self.state['orderByKey']} {'ASC' if self.state['orderByAsc'] else 'DESC'}"
        self.rows = store.search_runs([link[1]], self.state["searchFilter"], order_by=[order])
        self.runs = [run for run in self.rows if "algo" in run.data.params]
        self.sweeps = [run for run in self.rows if "jobs" in run.data.params]
        self.summaries = [run for run in self.rows if "saddlekit.summary_of" in run.data.tags]
        self.charts = [(each["type"], each["metricKey"]) for each in self.state["compareRunCharts"]]
        self.heading = self.state["compareRunSections"][0]["name"]


def old_sweep(store, number, start, **settings):
    """As release 0.1.0 logged one: with no key, no view, and one colour."""
    parent = store.create_run(number, start, run_name=f"sweep {start}").info.run_id
    store.log_param(parent, "jobs", 2)
    tags = {"mlflow.parentRunId": parent, "version.saddlekit": "0.1.0"}
    for seed in range(2):
        run = store.create_run(
            number, start + 1, tags | {"mlflow.runColor": "#0072B2"}, f"pvr seed={seed}"
        )
        for item in ({"algo": "pvr", "problem": "it's `odd`", "seed": seed} | settings).items():
            store.log_param(run.info.run_id, *item)
        store.log_metric(run.info.run_id, "objective", start + seed)
        store.set_terminated(run.info.run_id)
    store.set_terminated(parent)
    return parent
