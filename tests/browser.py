"""A headless Chromium that can reach this machine alone."""

import os
import shutil
from contextlib import contextmanager

from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync
--disable-background-networking --disable-component-update --window-size=1500,900"""
CHARTS = """return [...document.querySelectorAll('.js-plotly-plot')].map(plot => ({
    scale: plot.layout.yaxis.type,
    curves: plot.data.filter(curve => curve.hoverinfo != 'skip').map(curve => ({
        run: curve.uuid, metric: curve.metricKey, y: [...curve.y], colour: curve.marker.color,
    })),
}))"""


@contextmanager
def opened():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in FLAGS.split():
        options.add_argument(flag)
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as page:
        yield page


def until(page, condition):
    return WebDriverWait(page, 120).until(lambda _: condition())


def curves(page, metric, count):
    """The scale and the curves of the chart of `metric`, once it has `count` of them."""

    def drawn():
        for chart in page.execute_script(CHARTS):
            if [curve["metric"] for curve in chart["curves"]] == [metric] * count:
                return chart["scale"], chart["curves"]
        return None

    return until(page, drawn)
