defaults:
  - schema/config@_global_
  - hydra/layout
  - _self_
  - algo: zerosarah
  - problem: robust_logistic
  - data: a9a
  - sweep: none
  - override hydra/sweeper: saddlekit
  - override hydra/hydra_logging: none
  - override hydra/job_logging: none

p: null # PVR-SGDA's probability of a full gradient; null leaves it to `steps`
seed: 0
epochs: 30 # the budget, in units of n oracle calls
iterations: null # a second budget; the run ends at the first that is spent
seconds: null # a third, in the solver's own time
tol: null # stop once both stationarity measures are this small
rtol: null # stop once the relative error, which has no units, is this small
consecutive: null # rows that are drawn together; null is 1, except for automatic steps on many rows
start_scale: 0.0 # the standard deviation of seeded noise added to the problem's x0
record_every: null # epochs between rows of the history; null gives about 50 rows

steps: tuned # fills in what `algo` leaves null: tuned, auto, theory, or a file of tuned steps
ablate: false # true keeps the tuned value of all that is not swept
smoothness: null # L, for steps=theory; null computes a bound
as_published: false # run the algorithm as its paper prints it, with constant steps and λ = 1/b
lr_multiplier: null # a factor on the learning rate of a network's Adam-like update

resume: false
checkpoint: null # a file; null keeps it in the run's folder under outputs/
checkpoint_every: 30 # seconds
