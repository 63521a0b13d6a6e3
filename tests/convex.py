"""The estimators' objectives in CVXPY, with each worst case written as its dual."""

import cvxpy as cp
import numpy as np
import scipy.sparse as sp
from scipy.special import logsumexp


def worst_case(losses, model, groups, weights=None):
    shares = np.ones(len(groups)) if weights is None else weights
    shares, level = shares / shares.sum(), cp.Variable()
    penalty = getattr(model, "penalty_", model.penalty)
    if model.uncertainty == "cvar":
        return level + shares @ cp.pos(losses - level) / model.tail
    if model.uncertainty == "chi2":
        return level + penalty / 2 * (shares @ cp.pos((losses - level) / penalty + 1) ** 2 - 1)
    if model.uncertainty == "kl":
        return penalty * cp.log_sum_exp(losses / penalty + np.log(shares))
    own = [shares * (groups == group) for group in np.unique(groups)]
    return cp.max(cp.hstack([part / part.sum() @ losses for part in own]))


def losses_of(scores, y, model):
    if hasattr(model, "delta_"):
        errors = scores[:, 0] - y
        return (cp.huber(errors, model.delta_) if model.delta_ else cp.square(errors)) / 2
    if scores.shape[1] == 1:
        return cp.logistic(cp.multiply(1 - 2 * y, scores[:, 0]))
    return cp.log_sum_exp(scores, axis=1) - scores[np.arange(len(y)), y]


def least(model, X, y, groups, weights=None):
    """The optimum for a fitted model's settings. CVXPY gets even columns, and a ridge to match."""
    dense = X.toarray() if sp.issparse(X) else X - model.fit_intercept * np.median(X, axis=0)
    scales = np.maximum(np.median(np.abs(dense), axis=0), 1)
    W = cp.Variable((X.shape[1], len(np.atleast_2d(model.coef_))))
    intercepts = np.full((len(y), 1), float(model.fit_intercept)) @ cp.Variable((1, W.shape[1]))
    losses = losses_of(sp.csr_array(dense / scales) @ W + intercepts, y, model)
    ridge = model.l2 / 2 * cp.sum_squares(sp.diags_array(1 / scales) @ W)
    return _solved(worst_case(losses, model, groups, weights) + ridge)


def reached(model, X, y, groups, weights=None):
    """The objective at a fitted model's coefficients."""
    scores = X @ np.atleast_2d(model.coef_).T + model.intercept_
    if scores.shape[1] > 1:
        losses = logsumexp(scores, axis=1) - scores[np.arange(len(y)), y]
    else:
        losses = losses_of(scores, y, model).value
    ridge = model.l2 / 2 * np.sum(model.coef_**2)
    return _solved(worst_case(losses, model, groups, weights)) + ridge


def _solved(objective):
    return cp.Problem(cp.Minimize(objective)).solve(cp.CLARABEL)
