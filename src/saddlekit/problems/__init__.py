"""Finite-sum minimax problems, one to a file.

Read the files in this order:

1. `base` defines `Problem`, which is all that a solver may ask of a problem. `split` adds
`SplitProblem`, which stores each sample's gradient compactly, and `gradient_check` tests either
kind against finite differences.
2. `power_control`, `poisoning` and `consensus` are complete problems. `_graphs` builds the last
one's network.
3. `reweighted` is a linear model whose samples an adversary from `uncertainty` weights, and
`robust_logistic` is the paper's instance of it. `_design` checks the data, `_regulariser` is the
paper's regulariser, and `_curvature` estimates the Hessian.
4. `limits` and `constrained` pose named constraints as a Lagrangian. `linearity` tests whether any
other problem is linear in y too.
5. `torch_problem` takes gradients by autograd, with the help of the `_torch_*` files. `worst_group`
and `torch_constrained` build on it.
"""
