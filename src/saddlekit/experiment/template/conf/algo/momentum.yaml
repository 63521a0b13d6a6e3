# The stage `tune` searches for every setting that is null.
_target_: study.momentum.MomentumGDA
name: momentum
eta_x: null
eta_y: null
batch_size: null
beta: null
