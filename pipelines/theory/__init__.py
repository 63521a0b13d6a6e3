"""The studies of the paper's theory, in which runs are judged by their cost to reach a tolerance.

Read `costs` first, and then `findings`, which has the rules. `smoothing`, `accuracy`, `variance`
and `scaling` each turn one study into a figure, a table and findings. `report` is the stage.
"""
