"""Copying runs from their folders to MLflow, and laying out the dashboard's views of them.

A run's folder is the truth, and MLflow holds a copy. Read the files in this order:

1. `entries` turns a record into parameters, tags and metrics, `provenance` finds the code that it
came from, and `destination` reads where MLflow's variables send it.
2. `tracker` sends whatever the store lacks, with the help of `store`, `relocation`, `lookup` and
`liveness`. `uploader` calls it from a thread, through the process of `background`. `reports` adds a
written report to its sweep's run.
3. `dashboard` lays out a sweep from what MLflow holds. It uses `ranking` and `summaries` for the
order, `looks` for names and colours, and `layout` and `views` for the charts. `notes` writes the
descriptions.
4. `server` runs MLflow's UI, and `links` makes the links to it.
"""
