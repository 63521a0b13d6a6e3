"""The names of studies and curves, and the files that pass between stages."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

RESULTS, REPORTS = Path("results"), Path("reports")
REFERENCES = RESULTS / "references.json"
CURVES = RESULTS / "curves.csv"
FINALS = REPORTS / "finals.csv"

SETTINGS = {"lambda_0": "λ₁ = 0", "lambda_n2": "λ₁ = 1/n²", "lambda_n": "λ₁ = 1/n"}
LOGISTIC = SETTINGS | {"small_batch": "λ₁ = 1/n², b = 32"}
STUDIES = [*LOGISTIC, "poisoning", "group_network", "power_control", "theory"]

STOC, VR, PVR, SARAH = "StocGDA", "VR-AGDA", "PVR-SGDA", "ZeroSARAH-SGDA"
SARAH_PAPER, SARAH_TUNED = f"{SARAH}, λ = 1/b", f"{SARAH}, λ tuned"
# In the comparisons, PVR-SGDA is the p that did best on the tuning seeds.
COMPARED = [STOC, VR, PVR, SARAH_PAPER, SARAH_TUNED]


def references() -> dict[str, Any]:
    return json.loads(REFERENCES.read_text())


def finals() -> pd.DataFrame:
    return pd.read_csv(FINALS)


def markdown(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)
