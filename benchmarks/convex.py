"""A fitted estimator's objective in CVXPY, with each worst case written as its dual."""

from typing import Any

import cvxpy as cp
import numpy as np


def worst_case(losses: Any, model: Any, groups: Any, weights: Any = None) -> tuple[Any, list[Any]]:
    """An expression to minimise, and the constraints on its own variables."""
    shares = np.ones(len(groups)) if weights is None else weights
    shares, level = shares / shares.sum(), cp.Variable()
    kind, penalty, radius = model.uncertainty, model.penalty_, model.radius_
    if kind == "wasserstein" or (kind == "cvar" and model.tail == 1):
        return shares @ losses, []
    if kind == "cvar":
        return level + shares @ cp.pos(losses - level) / (model.tail or model.tail_), []
    if kind == "chi2" and radius:
        excesses = cp.multiply(np.sqrt(shares), cp.pos(losses - level))
        return level + np.sqrt(1 + 2 * radius) * cp.norm(excesses), []
    if kind == "chi2":
        return level + penalty / 2 * (shares @ cp.pos((losses - level) / penalty + 1) ** 2 - 1), []
    if kind == "kl" and radius:
        factor, tilts = cp.Variable(), cp.Variable(len(shares))
        limits = [losses + cp.rel_entr(factor, tilts) <= level, shares @ tilts <= factor]
        return level + radius * factor, limits
    if kind == "kl":
        return penalty * cp.log_sum_exp(losses / penalty + np.log(shares)), []
    if kind == "spectral":
        rows = np.repeat(np.arange(len(shares)), 1 if weights is None else weights)
        ranks, a = np.linspace(0, 1, len(rows) + 1), model.aversion
        totals = ranks**a if model.spectrum == "extremile" else np.expm1(a * ranks) / np.expm1(a)
        return cp.dotsort(losses[rows], np.diff(totals)), []
    own = [shares * (groups == group) for group in np.unique(groups)]
    means = cp.hstack([part / part.sum() @ losses for part in own])
    return cp.max(means - (model.baselines_.to_numpy() if kind == "regret" else 0)), []


def losses_of(scores: Any, y: Any, model: Any) -> Any:
    if getattr(model, "loss", None) == "quantile":
        errors = y - scores[:, 0]
        return cp.maximum(model.quantile * errors, (model.quantile - 1) * errors)
    if hasattr(model, "delta_"):
        errors = scores[:, 0] - y
        return (cp.huber(errors, model.delta_) if model.delta_ else cp.square(errors)) / 2
    if scores.shape[1] == 1:
        return cp.logistic(cp.multiply(np.where(y > 0, -1, 1), scores[:, 0]))
    return cp.log_sum_exp(scores, axis=1) - scores[np.arange(len(y)), y]


def penalties(W: Any, model: Any) -> Any:
    ridge = cp.sum(model.l2_ @ cp.square(W)) / 2
    total = ridge + (model.l1 and model.l1 * cp.sum(cp.abs(W)))
    if model.uncertainty != "wasserstein":
        return total
    slope = getattr(model, "delta_", 1) or max(model.quantile, 1 - model.quantile)
    return total + model.radius_ * slope * cp.norm(W, "fro")


def clarabel(model: Any, X: Any, y: Any) -> tuple[float, float]:
    """Clarabel's own seconds, asked for no more accuracy than we are, and its value."""
    W = cp.Variable((X.shape[1], 1))
    risk, limits = worst_case(losses_of(X @ W + cp.Variable(), y, model), model, y)
    problem = cp.Problem(cp.Minimize(risk + penalties(W, model)), limits)
    problem.solve(cp.CLARABEL, tol_gap_abs=1e-4, tol_gap_rel=1e-4, tol_feas=1e-6)
    return problem.solver_stats.solve_time or np.nan, problem.value
