# Apart from config.yaml, which `dvc exp run -S` can edit only if it has no interpolation.
output_subdir: null
job:
  name: saddlekit # on Slurm, the command and the study are added to it
run:
  dir: outputs
sweep:
  dir: outputs/sweeps/${now:%Y-%m-%d_%H-%M-%S_%f}
  subdir: .
help:
  template: |
    Solve a minimax problem and log the run to MLflow. Add -m to sweep:

      saddlekit-train -m algo=pvr,zerosarah p=0.1,0.3,0.8

    == Groups (choose with group=option) ==

    $APP_CONFIG_GROUPS
    == Settings (change with key=value) ==

    $CONFIG
    ${hydra.help.footer}
