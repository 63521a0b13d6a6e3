"""One module for each stage of dvc.yaml, and what they share.

Read `plans` and `studies` first, which name the commands, the curves and the files. The stages then
follow the flow of the data:

1. `download` and `preprocess` prepare a9a, and `tune` finds the algorithms' settings.
2. `behaviour` runs one seed of each curve, and `sweep` makes all the runs if that has changed.
`controls` works out the baselines, and `sources` guards every stage against edits.
3. `aggregate` reduces the histories to curves and final values.
4. `figures` (with `looks` and `tunings`), `table` and `report` present those.
5. `theory/` judges the paper's theory. `claims_report` writes the verdicts, from `claims`,
`overview`, `poisoning` and `a9a_smoothing`, into the templates of `pages/`.
"""

# Importing `src` makes a stage run the code of its own checkout.
import src  # noqa: F401
