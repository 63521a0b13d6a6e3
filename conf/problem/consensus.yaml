defaults:
  - /schema/consensus@_here_
  - _self_

graph: ring # ring, grid, random, a list of pairs, or a file with a pair on each line
agents: null # 8, or as many as the edges name
graph_seed: 0
lambda2: 1e-3 # 0 makes the problem convex
alpha: 10
l2: 0
radius: 10 # of the ball for the multipliers
