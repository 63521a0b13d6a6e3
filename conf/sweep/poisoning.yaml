# @package _global_
# Figure 2 and Table I. 30 epochs are the paper's 200 iterations of ZeroSARAH-SGDA.
defaults:
  - /schema/sweep@sweep
  - _self_
  - override /problem: poisoning

hydra:
  mode: MULTIRUN

sweep:
  name: poisoning
  seeds: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  output: null
  variants:
    # The attack's budget is the paper's 2, or 0.2, which does not saturate. 5 epochs test early speed.
    - algo=stocgda,vragda,vragda_4b,pvr problem.epsilon=2,0.2 epochs=30,5
    - algo=zerosarah algo.lam=1/b problem.epsilon=2,0.2 epochs=30,5
    - algo=zerosarah
    # The paper's protocol. Where iterations are all that counts, tuning would take full gradients
    # alone, so the batch, p and the inner steps keep their defaults.
    - algo=stocgda algo.batch_size=53 epochs=null iterations=200
    - algo=vragda algo.inner_steps=14 algo.batch_size=53 epochs=null iterations=200
    - algo=pvr p=0.15 algo.batch_size=53 epochs=null iterations=200
    - algo=zerosarah algo.lam=1/b algo.batch_size=53 epochs=null iterations=200
    # The theorem's batch of 2√n, and then equal time.
    - algo=stocgda,vragda,pvr algo.batch_size=53
    - algo=zerosarah algo.lam=1/b,null algo.batch_size=53
    - algo=stocgda,vragda,pvr epochs=null seconds=0.01
    - algo=zerosarah algo.lam=1/b,null epochs=null seconds=0.01
