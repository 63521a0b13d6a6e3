# download → preprocess → behaviour → sweeps → aggregate → figures, table, claims
#                                   ↘ sweeps → theory ↗
#                                   ↘ sweeps → report
#                                   ↘ league_runs → league
#
# params.yaml lists the tuned studies, and conf/sweep/ defines each study. `behaviour` depends on all
# the code, and the costly stages on what it saw. The stages after them solve nothing.
stages:
  download:
    desc: Checksums fix its output, so it need not follow the rest of the code.
    cmd: python -m pipelines download data/raw
    deps: [pipelines/download.py]
    outs: [data/raw]

  preprocess:
    cmd: python -m pipelines preprocess data/raw
    deps: [requirements.lock, src, pipelines, data/raw]
    outs: [data/a9a.npz]

  tune:
    desc: From nothing it takes hours, so `make tune` alone runs it. Training warns of a tuning that is stale.
    frozen: true
    cmd: python -m pipelines tune
    deps: [conf/tune.yaml, conf/sweep, data/a9a.npz]
    params: [tuned, ranges, main, league]
    outs:
      # In git, since these are the defaults of src.train.
      - conf/tuned/lambda_n2.yaml: {cache: false, persist: true}
      - conf/tuned/lambda_0.yaml: {cache: false, persist: true}
      - conf/tuned/lambda_n.yaml: {cache: false, persist: true}
      - conf/tuned/poisoning.yaml: {cache: false, persist: true}
      - conf/tuned/smoothing.yaml: {cache: false, persist: true}
      - conf/tuned/accuracy.yaml: {cache: false, persist: true}
      - conf/tuned/variance.yaml: {cache: false, persist: true}
      - conf/tuned/scaling.yaml: {cache: false, persist: true}
      - conf/tuned/league.yaml: {cache: false, persist: true}

  behaviour:
    foreach:
      [lambda_n2, lambda_0, lambda_n, poisoning, power_control, theory, a9a_smoothing,
       smoothing, accuracy, variance, scaling, league]
    do:
      desc: Runs one seed of each of the study's curves, and writes the rounded results.
      cmd: python -m pipelines behaviour ${item}
      deps: [requirements.lock, src, pipelines, conf, params.yaml, data/a9a.npz]
      outs:
        - results/behaviour/${item}.json
        - results/behaviour/${item}.sources.json

  sweep:
    foreach: ${tuned}
    do:
      desc: Repeats only the runs of the curves whose behaviour has changed.
      cmd: python -m pipelines sweep ${key}
      deps: ["results/behaviour/${key}.json", data/a9a.npz]
      outs: ["results/${key}.csv"]

  untuned_sweep:
    foreach: [power_control, theory, a9a_smoothing]
    do:
      cmd: python -m pipelines sweep ${item}
      deps: ["results/behaviour/${item}.json"]
      outs: ["results/${item}.csv"]

  league_runs:
    cmd: python -m pipelines sweep league
    deps: [results/behaviour/league.json, data/a9a.npz]
    outs: [results/league.csv]

  controls:
    cmd: python -m pipelines controls
    deps: [requirements.lock, src, pipelines, conf, data/a9a.npz]
    params: [seeds, overrides, tuned.poisoning]
    outs: [results/controls.json]

  aggregate:
    cmd: python -m pipelines aggregate
    deps:
      - requirements.lock
      - src/saddlekit/experiment
      - pipelines
      - results/lambda_n2.csv
      - results/lambda_0.csv
      - results/lambda_n.csv
      - results/poisoning.csv
      - results/power_control.csv
      - results/theory.csv
    outs:
      - results/curves.csv
      - results/finals.csv
      - reports/finals.csv: {cache: false}
      - reports/plots: {cache: false}
    metrics:
      - reports/metrics.json: {cache: false}

  figures:
    cmd: python -m pipelines figures
    deps: [requirements.lock, src/saddlekit/experiment, pipelines, conf/tuned, results/curves.csv, results/controls.json, results/finals.csv]
    outs:
      - reports/figures: {cache: false}
      - reports/tuning.md: {cache: false}
      - reports/timed/seconds.csv: {cache: false}
      - reports/timed/seconds.pdf: {cache: false}
      - reports/timed/seconds.png: {cache: false}

  table:
    cmd: python -m pipelines table
    deps: [requirements.lock, src/saddlekit/experiment, pipelines, results/controls.json, results/finals.csv]
    outs:
      - reports/table_1.md: {cache: false}
      - reports/table_1.tex: {cache: false}
      - reports/table_1.csv: {cache: false}
      - reports/timed/table_1.md: {cache: false}
      - reports/timed/table_1.tex: {cache: false}
      - reports/timed/table_1.csv: {cache: false}

  theory:
    cmd: python -m pipelines theory.report
    deps:
      - requirements.lock
      - src/saddlekit/experiment
      - pipelines
      - results/controls.json
      - results/smoothing.csv
      - results/accuracy.csv
      - results/variance.csv
      - results/scaling.csv
    outs:
      - reports/theory: {cache: false}

  claims:
    cmd: python -m pipelines claims_report
    deps:
      - requirements.lock
      - src/saddlekit/experiment
      - pipelines
      - conf/tuned
      - results/controls.json
      - results/finals.csv
      - results/a9a_smoothing.csv
      - reports/theory
    outs:
      - reports/poisoning.png: {cache: false}
      - reports/poisoning.pdf: {cache: false}
      - reports/poisoning.csv: {cache: false}
      - reports/claims.md: {cache: false}
      - reports/evidence.md: {cache: false}
      - reports/claims.csv: {cache: false}
      - reports/timed/claims.md: {cache: false}
      - reports/timed/claims.csv: {cache: false}

  report:
    foreach: [lambda_n2, lambda_0, lambda_n, power_control, theory, a9a_smoothing]
    do:
      desc: The report that any study gets. It is logged to the study's run in MLflow too.
      cmd: python -m pipelines report ${item}
      deps: [requirements.lock, src/saddlekit/experiment, pipelines, "results/${item}.csv"]
      outs: ["results/reports/${item}"]

  league:
    cmd: python -m pipelines report league
    deps: [requirements.lock, src/saddlekit/experiment, pipelines, results/league.csv]
    outs:
      - reports/league: {cache: false}
      - reports/timed/league: {cache: false}

plots:
  - reports/plots/lambda_0.csv: &gap
      x: oracle_calls
      y: &algorithms
        [StocGDA, VR-AGDA, PVR-SGDA, "ZeroSARAH-SGDA, λ = 1/b", "ZeroSARAH-SGDA, λ tuned"]
      y_label: log10 of the gap
  - reports/plots/lambda_n2.csv: *gap
  - reports/plots/lambda_n.csv: *gap
  - reports/plots/poisoning.csv:
      x: oracle_calls
      y: *algorithms
      y_label: retrained accuracy
