"""Sharing runs out: from a sweep's overrides to tasks, and from tasks to a launcher's workers.

Read these in order:

1. `grid` expands the overrides into configs, and `ablation` prepares a job from each.
2. `tasks` defines the unit of work and hands it to Hydra's launcher, along with a `context`.
3. `training` is the task of one run, and `scores` gives that run its score.
4. `parent` nests the runs under one in MLflow. `overview` and `summary` present their results.

`claims` keeps two commands from taking up the same runs. `launchers`, `cluster` and `slurm` hold
what particular launchers need.
"""
