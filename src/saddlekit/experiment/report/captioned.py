"""A report's results and verdicts as tables for readers, each with a caption in sentences."""

from collections.abc import Iterable, Mapping

import pandas as pd

from saddlekit.experiment.outcome import CALLS
from saddlekit.experiment.report import settings, standings, text
from saddlekit.experiment.report.standings import NO_BUDGET, SWEPT, TUNED
from saddlekit.experiment.report.tables import Table

RESULTS_ON = "Results on "
_ARROWS = {"higher": "↑", "lower": "↓"}
_ARROWS_EXPLAINED = "A measure with an arrow is a median, and is better in that direction."


def results(sheet: pd.DataFrame, headline: Mapping[str, str]) -> list[Table]:
    """Return a table of results for each problem, with a column for each setting that varies.

    Args:
        sheet: The standings, joined with the settings of each curve and each problem's description.
        headline: The problems' own measures, each with the way in which it is better.
    """
    groups = sheet.groupby(["problem_name", "measure"], sort=False)
    return [_results_table(own, headline) for _, own in groups]


def verdicts(pairs: pd.DataFrame, sheet: pd.DataFrame) -> list[Table]:
    """Return a table of verdicts for each problem on which any pair was judged.

    Args:
        pairs: The table that `verdicts.of_pairs` returns.
        sheet: The standings, as for `results`.
    """
    ran = sheet[sheet["kind"].isin([TUNED, SWEPT])]
    groups = pairs.groupby("problem", sort=False)
    return [_verdicts_table(own, ran[ran["problem"] == problem]) for problem, own in groups]


def _results_table(own: pd.DataFrame, headline: Mapping[str, str]) -> Table:
    """Return one problem's table of results, with a caption that says how to read it."""
    first = own.iloc[0]
    values = own[["value", "value_low", "value_high"]].itertuples(index=False)
    shown = {name: way for name, way in headline.items() if own[name].notna().any()}
    cells = {
        "algorithm": own["name"],
        **settings.in_columns(own["varied"]).replace("", "–"),
        **({} if first["kind"] == SWEPT else {"steps": own["kind"]}),
        first["measure"]: [text.with_interval(*value) for value in values],
        "digits": own["digits"].map("{:.1f}".format),
        **{f"{name} {_ARROWS[way]}": own[name].map(_measure_cell) for name, way in shown.items()},
        **({"seconds": own["seconds"].map(text.rounded)} if "seconds" in own else {}),
        "lost": own["diverged"].astype(str) + " of " + own["runs"].astype(str),
        "departures": own["departures"],
    }
    arrows = [_ARROWS_EXPLAINED] if shown else []
    if first["is_estimator"]:
        # Every fit ends at its tolerance, so the question is how good the model is.
        del cells[first["measure"]], cells["digits"]
        sentences = ["Each row gives a model's measures on held-out rows.", *arrows]
        if missed := own.drop_duplicates("problem")["unconverged"].sum():
            sentences.append(f"{missed} of the {own['runs'].sum()} fits did not converge.")
    else:
        sentences = [f"Each row gives {_what_is_measured(own)}, and lower is better."]
        if own["runs"].max() == 1:
            sentences.append("Each is from one run.")
        else:
            sentences.append("A figure is a geometric mean, and brackets hold its 95% interval.")
        sentences += [*arrows, *_method_sentences(own)]
    sentences += standings.losses_in_words(own)
    problem = first["problem"] if own["problem"].nunique() == 1 else first["problem_name"]
    return Table(RESULTS_ON + problem, pd.DataFrame(cells), " ".join(sentences))


def _verdicts_table(pairs: pd.DataFrame, ran: pd.DataFrame) -> Table:
    """Return one problem's table of verdicts, with a caption on the runs that were judged."""
    ratios = pairs[["figure", "low", "high"]].itertuples(index=False)
    cells = {
        "A": pairs["A"],
        "B": pairs["B"],
        "A / B": [text.with_interval(*ratio) for ratio in ratios],
        "A beats B": pairs["verdict"],
        "pairs": pairs["pairs"].astype(str) + " of " + pairs["seeds"].astype(str),
        "lost by A, B": pairs["lost_by_A"].astype(str) + ", " + pairs["lost_by_B"].astype(str),
    }
    sentences = [f"The ratio is of {_what_is_measured(ran)}.", *_method_sentences(ran)]
    departed = ran[ran["departures"] != "none"]
    for departures, own in departed.groupby("departures", sort=False):
        who = own["algorithm"] if len(own) < len(ran) or len(own) == 1 else ["Each"]
        verb = "depart" if len(who) > 1 else "departs"
        sentences.append(f"{_joined(who)} {verb} from the published algorithm by: {departures}.")
    sentences += standings.losses_in_words(ran)
    title = f"Verdicts on {pairs['problem'].iloc[0]}"
    return Table(title, pd.DataFrame(cells), " ".join(sentences))


def _what_is_measured(own: pd.DataFrame) -> str:
    """Return a phrase such as "Φ(x) − Φ* after 30 epochs on the data set a9a"."""
    measure = own["measure"].iloc[0]
    budget = own["budget"].iloc[0] if own["budget"].nunique() == 1 else None
    if measure == CALLS:
        is_limited = budget not in (None, NO_BUDGET)
        found = f"the {measure}" + (f" within {budget}" if is_limited else "")
    else:
        found = f"{measure} after {budget}" if budget else f"{measure} at the end of its budget"
    if own["data_name"].nunique() == 1 and (data := own["data_name"].iloc[0]):
        found += f" on the data set {data}"
    return found


def _method_sentences(own: pd.DataFrame) -> list[str]:
    """Return the sentences of a caption that say how the runs were scored."""
    sentences = [f"{how[:1].upper()}{how[1:]}." for how in own["method"].unique()]
    if own["is_drawn"].any():
        sentences.append("Each seed draws a problem of its own.")
    if own["measure"].iloc[0] == CALLS:
        sentences.append("∞ means that the tolerance was missed.")
    return sentences


def _measure_cell(value: float) -> str:
    if pd.isna(value):
        return "–"
    return "lost" if abs(value) == float("inf") else f"{value:.4g}"


def _joined(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last
