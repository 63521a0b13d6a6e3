"""A headless Chromium that can reach this machine alone."""

import os
import shutil
from contextlib import contextmanager

from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync
--disable-background-networking --disable-component-update --window-size=2400,1800"""
CHARTS = """return [...document.querySelectorAll('.js-plotly-plot')].map(plot => ({
    scale: plot.layout.yaxis.type,
    axis: plot.querySelector('.xtitle')?.textContent,
    curves: plot.data.filter(curve => curve.hoverinfo != 'skip' && curve.y?.length).map(curve => ({
        run: curve.uuid, metric: curve.metricKey, y: [...curve.y], colour: curve.marker.color,
    })),
}))"""

BARS = """return [...document.querySelectorAll('.js-plotly-plot')]
    .map(plot => plot.data[0])
    .filter(bars => bars?.type == 'bar')
    .map(bars => Object.fromEntries(bars.y.map((run, at) => [run, bars.x[at]])))"""

CELLS = """return [...document.querySelectorAll('.ag-cell')]
    .filter(cell => cell.getAttribute('col-id') == arguments[0])
    .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
    .map(cell => [cell.textContent, cell.scrollWidth <= cell.clientWidth])"""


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


def click(page, path):
    """The element at this XPath, once it is there."""
    until(page, lambda: page.find_elements("xpath", path))[0].click()


def until(page, condition):
    return WebDriverWait(page, 60).until(lambda _: condition())


def column(page, name, count):
    """The table's cells from top to bottom, once it has `count`: their text, and if it is whole."""

    def filled():
        cells = page.execute_script(CELLS, name)
        return cells if len(cells) == count else None

    return until(page, filled)


def bars(page):
    """The first bar chart's values by run id, once it is drawn."""
    return until(page, lambda: next(iter(page.execute_script(BARS)), None))


def curves(page, metric, count):
    """The scale and the curves of the chart of `metric`, once it has `count` of them."""

    def drawn():
        for chart in page.execute_script(CHARTS):
            if [curve["metric"] for curve in chart["curves"]] == [metric] * count:
                assert chart["axis"] == "oracle_calls"
                return chart["scale"], chart["curves"]
        return None

    return until(page, drawn)
