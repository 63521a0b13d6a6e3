"""What CVXPY makes of a fitted estimator's objective."""

import cvxpy as cp
import numpy as np
import scipy.sparse as sp
from scipy.special import logsumexp

from benchmarks.convex import losses_of, penalties, worst_case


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
    return _solved(*worst_case(losses, model, groups, weights)) + penalties(coef.T, model).value


def _solved(objective, limits):
    return cp.Problem(cp.Minimize(objective), limits).solve(cp.CLARABEL)
