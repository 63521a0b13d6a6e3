"""Methods: what runs around an algorithm, how it is chosen, and how it is carried out.

Read the files in this order:

1. `method.py` defines `Method`, and `budget.py` what the user asks of a run.
2. `resolve.py` chooses a method from the budget, and `structure.py` from the problem's structure.
`needs.py` checks that it suits the problem. `automatic.py` names that choice in a config.
3. `stepper.py` carries a method out.
4. `base.py` is the interface of a step rule. `estimated.py` is the usual rule: `probe.py` and
`slopes.py` measure the problem's constants, `step_sizes.py` turns them into steps, and `gauge.py`
measures progress. `newton.py` is the rule for damped Newton steps, and `theory.py` gives the steps
of the paper's propositions.
5. `updates.py` holds the moves other than a projected gradient step, and `preconditioning.py` the
change of variables.
"""
