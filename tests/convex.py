"""The estimators' objectives in CVXPY, with each worst case written as its dual."""

import cvxpy as cp
import numpy as np
import scipy.sparse as sp
from scipy.special import logsumexp


def worst_case(losses, model, groups, weights=None):
    """An expression to minimise, and the constraints on its own variables."""
    shares = np.ones(len(groups)) if weights is None else weights
    shares, level = shares / shares.sum(), cp.Variable()
    kind, penalty, radius = model.uncertainty, model.penalty_, model.radius_
    if kind == "cvar":
        return level + shares @ cp.pos(losses - level) / model.tail, []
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
    if kind == "wasserstein":
        return shares @ losses, []
    own = [shares * (groups == group) for group in np.unique(groups)]
    means = cp.hstack([part / part.sum() @ losses for part in own])
    return cp.max(means - (model.baselines_.to_numpy() if kind == "regret" else 0)), []


def losses_of(scores, y, model):
    if getattr(model, "loss", None) == "quantile":
        errors = y - scores[:, 0]
        return cp.maximum(model.quantile * errors, (model.quantile - 1) * errors)
    if hasattr(model, "delta_"):
        errors = scores[:, 0] - y
        return (cp.huber(errors, model.delta_) if model.delta_ else cp.square(errors)) / 2
    if scores.shape[1] == 1:
        return cp.logistic(cp.multiply(1 - 2 * y, scores[:, 0]))
    return cp.log_sum_exp(scores, axis=1) - scores[np.arange(len(y)), y]


def penalties(W, model):
    total = model.l2 / 2 * cp.sum_squares(W) + (model.l1 and model.l1 * cp.sum(cp.abs(W)))
    if model.uncertainty != "wasserstein":
        return total
    slope = getattr(model, "delta_", 1) or max(model.quantile, 1 - model.quantile)
    return total + model.radius_ * slope * cp.norm(W, "fro")


def least(model, X, y, groups, weights=None):
    """The optimum for a fitted model's settings. CVXPY gets even columns, and a ridge to match."""
    dense = X.toarray() if sp.issparse(X) else X - model.fit_intercept * np.median(X, axis=0)
    scales = np.maximum(np.median(np.abs(dense), axis=0), 1)
    W = cp.Variable((X.shape[1], len(np.atleast_2d(model.coef_))))
    intercepts = np.full((len(y), 1), float(model.fit_intercept)) @ cp.Variable((1, W.shape[1]))
    losses = losses_of(sp.csr_array(dense / scales) @ W + intercepts, y, model)
    risk, limits = worst_case(losses, model, groups, weights)
    return _solved(risk + penalties(sp.diags_array(1 / scales) @ W, model), limits)


def reached(model, X, y, groups, weights=None):
    """The objective at a fitted model's coefficients."""
    coef = np.atleast_2d(model.coef_)
    scores = X @ coef.T + model.intercept_
    if scores.shape[1] > 1:
        losses = logsumexp(scores, axis=1) - scores[np.arange(len(y)), y]
    else:
        losses = losses_of(scores, y, model).value
    return _solved(*worst_case(losses, model, groups, weights)) + penalties(coef, model).value


def _solved(objective, limits):
    return cp.Problem(cp.Minimize(objective), limits).solve(cp.CLARABEL)
