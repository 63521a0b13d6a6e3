"""A report's results as metrics.json, which `dvc metrics show` and `dvc metrics diff` read."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from saddlekit._files import write_bytes
from saddlekit.experiment.outcome import CALLS
from saddlekit.experiment.report import settings
from saddlekit.experiment.report.gaps import STATIONARITY
from saddlekit.experiment.report.standings import LONGER, UNTUNED


def write(path: Path, table: pd.DataFrame, headline: Mapping[str, str]) -> None:
    """Write the figures by problem and curve, from standings joined with `settings.of_curves`.

    A curve's key has only the settings that vary. So it stays the same when an experiment changes
    another, and DVC can give the difference.
    """
    content: dict[str, dict[str, Any]] = {}
    for row in table.to_dict("records"):
        curves = content.setdefault(row["problem_name"], {})
        key = settings.labelled(row["algo"], row["varied"])
        key += f", {row['kind']}" if row["kind"] in (UNTUNED, LONGER) else ""
        figures = _score(row) | {"digits": row["digits"]}
        figures |= {name: row[name] for name in headline if not pd.isna(row[name])}
        rounded = {name: _rounded(value) for name, value in figures.items()}
        curves[key] = rounded | {"lost": int(row["diverged"])}
    write_bytes(path, (json.dumps(content, indent=2, ensure_ascii=False) + "\n").encode())


def _score(row: Mapping[Any, Any]) -> dict[str, float]:
    """Return a row's score by name: its oracle calls, or the logarithm of its gap or stationarity.

    DVC shows five decimals, so it would round a small gap to 0 but not its logarithm.
    """
    if row["measure"] == CALLS:
        return {"oracle_calls": row["value"]}
    name = "log10_stationarity" if row["measure"] == STATIONARITY else "log10_gap"
    return {name: math.log10(row["value"]) if row["value"] > 0 else math.nan}


def _rounded(value: float) -> float | None:
    """Round to five digits, or return None for a value that is not finite, which JSON lacks."""
    return float(f"{value:.5g}") if math.isfinite(value) else None
