# `dvc repro` runs tune → run → report, and repeats only the stages whose inputs have changed.
stages:
  tune:
    desc: Gives every algorithm the same number of trials, on seeds that are never reported.
    cmd: >-
      saddlekit-tune --config-dir conf sweep=study epochs=${epochs}
      tune.trials=${trials} "tune.seeds=[100]" tune.output=conf/tuned/study.yaml
    deps: [study, data, conf/algo, conf/problem, conf/data, conf/sweep]
    outs:
      - conf/tuned/study.yaml: {cache: false}

  run:
    desc: Runs each tuned algorithm on every seed, and logs the runs to MLflow.
    cmd: >-
      saddlekit-train --config-dir conf sweep=study epochs=${epochs}
      "seed=range(0,${seeds})" steps=conf/tuned/study.yaml sweep.output=results/runs.csv
    deps: [study, data, conf]
    outs: [results/runs.csv]

  report:
    desc: Draws the figures and writes the tables. It solves nothing.
    cmd: saddlekit-report results/runs.csv --output report --baseline "${baseline}"
    deps: [results/runs.csv]
    metrics:
      - report/metrics.json: {cache: false}
    outs:
      - report/report.md: {cache: false}
      - report/gap_oracle_calls.pdf: {cache: false}
      - report/gap_oracle_calls.csv: {cache: false}
      - report/table.tex: {cache: false}
      - report/verdicts.tex: {cache: false}

plots:
  - report/gap_oracle_calls.csv:
      template: curves.json
      x: at
      y: median
      x_label: oracle calls
      y_label: median gap
