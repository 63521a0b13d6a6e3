"""Table I: memory, time and accuracy under poisoning, beside the paper's own figures."""

import pandas as pd

from pipelines import studies
from pipelines.studies import COMPARED, PVR, SARAH_PAPER, STOC, VR

# Space, seconds and accuracy, as the paper's Table I prints them.
PAPER = {
    STOC: ["O(1)", "5.29", "0.49"],
    VR: ["O(n)", "9.87", "0.45"],
    PVR: ["O(1)", "3.2", "0.38"],
    SARAH_PAPER: ["O(n)", "3.08", "0.40"],
}
NOTE = (
    "Medians over {seeds} data sets, with the range in brackets, at equal oracle calls. Memory is "
    "the algorithm's state. Time is for the paper's 200 iterations, at the run's mean pace. "
    "PVR-SGDA has p = {p:g}. Retrained accuracy is {no attack:.2f} with no attack, and "
    "{constant shift:.2f} under a constant shift."
)


def spread(values: pd.Series) -> str:
    return f"{values.median():.2f} [{values.min():.2f}, {values.max():.2f}]"


def latex(table: pd.DataFrame, note: str) -> str:
    rows = [" & ".join(row) + r" \\" for row in [list(table), *table.to_numpy().tolist()]]
    lines = [
        *[r"\begin{table*}", r"\centering", rf"\caption{{{note}}}"],
        *[rf"\begin{{tabular}}{{l{'r' * (table.shape[1] - 1)}}}", r"\hline", rows[0], r"\hline"],
        *[*rows[1:], r"\hline", r"\end{tabular}", r"\end{table*}", ""],
    ]
    return "\n".join(lines).replace("λ", r"$\lambda$")


def main() -> None:
    runs = dict(list(studies.finals().query("study == 'poisoning'").groupby("curve")))
    rows = []
    for name in COMPARED:
        ours, (space, seconds, accuracy) = runs[name], PAPER.get(name, [""] * 3)
        rows.append(
            {
                "algorithm": name,
                "memory (kB)": f"{ours['state_bytes'].median() / 1e3:,.1f}",
                "paper: space": space,
                "time (ms)": f"{(200e3 * ours['seconds'] / ours['iteration']).median():.1f}",
                "paper: time (s)": seconds,
                "iterate's accuracy": spread(ours["accuracy"]),
                "retrained accuracy": spread(ours["retrained_accuracy"]),
                "paper: accuracy": accuracy,
            }
        )
    table, baselines = pd.DataFrame(rows), studies.references()["poisoning"]
    note = NOTE.format(seeds=len(runs[PVR]), p=runs[PVR]["p"].iloc[0], **baselines)
    text = f"# Table I\n\n{studies.markdown(list(table), table.to_numpy().tolist())}\n{note}\n"
    (studies.REPORTS / "table_1.md").write_text(text, "utf-8")
    (studies.REPORTS / "table_1.tex").write_text(latex(table, note), "utf-8")
    table.to_csv(studies.REPORTS / "table_1.csv", index=False)


if __name__ == "__main__":
    main()
