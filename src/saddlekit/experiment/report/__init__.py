"""The figures, tables and verdicts of runs, sweeps and comparisons.

A report is made from one table of histories, with a row for each recorded point of each run. Read
the files in this order:

1. `pages` writes a whole report, and so shows how the other files fit together.
2. `sweeps` builds the table of histories from a sweep, and `histories` reads a stored one.
3. `standings` scores each run and each curve. `statistics` gives the intervals, and `verdicts` the
paired tests. `settings` finds what varies, and `baseline` the curve to judge against.
4. `captioned`, `tables` and `metrics` write the tables, and `text` escapes and rounds their cells.
5. `gaps`, `sensitivity` and `league` draw a report's figures, and `plots` those that runs log. They
all draw through `drawing`, with medians from `curves` and colours from `names`.

A curve is one variant of an algorithm on one problem, over all its seeds.
"""
