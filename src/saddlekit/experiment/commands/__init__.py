"""One module for each command, which reads from top to bottom.

Start with `train`, which makes runs. `tune` and `compare` make the runs of a contest. `report`,
`log` and `ui` work on runs that are already stored, and `init` writes a new project.
"""
