"""Choosing σ, and resting the model of Φ_σ on its curvature: at the start, and now and then.

A problem may offer that curvature. Otherwise a survey measures it.
"""

import math

import numpy as np

from saddlekit._vectors import norm
from saddlekit.algorithms.base import State
from saddlekit.algorithms.multipliers import inner, leap, probe, sigma
from saddlekit.algorithms.multipliers.survey import Survey, take
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import models

# How far σ may stay above what a fresh survey suggests.
_DRIFT = 1e4
_EASING = 30.0  # the most of its growth that σ gives back at once


def begin(state: State, oracle: Oracle, first: float | None, may_leap: bool = False) -> None:
    state.concavity = oracle.concavity_in_y
    if _is_told_all(oracle):
        state.sigma = first or sigma.plain(state.now, oracle)
        rebuild(state, oracle)
        return
    if not state.now.x.any():
        state.length = 0.1 * probe.natural_length(oracle, state.now)
    # Far from the start, f may have another basin or none.
    state.leash = 10 * norm(inner.sizes_of(state))
    survey = take(oracle, state.now, inner.sizes_of(state))
    state.sigma = first or sigma.surveyed(survey, oracle)
    if not oracle.offers("proximal_best_response"):
        state.concavity = survey.probe.concavity()
    if may_leap and state.now.x.size > models.TINY:  # a smaller x may need few iterations anyway
        survey = _after_leap(state, oracle, survey)
    rebuild(state, oracle, survey, is_first=True)


def renew(state: State, oracle: Oracle) -> None:
    """What suited the start may not suit this point."""
    if _is_told_all(oracle):
        _rest_model(state, oracle, None)
        return
    survey = _after_leap(state, oracle, take(oracle, state.now, inner.sizes_of(state)))
    fresh = sigma.surveyed(survey, oracle)
    boost = float(np.median(state.sigma / fresh))
    if len(state.falls) >= state.iteration - state.renewed:  # a round this long may be too stiff
        eased = min(state.raised, _EASING)
        boost, state.raised = min(boost / eased, _DRIFT), state.raised / eased
    state.sigma, state.residual = fresh * boost, math.inf
    rebuild(state, oracle, survey)


def rebuild(
    state: State, oracle: Oracle, survey: Survey | None = None, is_first: bool = False
) -> None:
    """After a change of σ or of the point."""
    vars(state).pop("y_model", None)
    state.model = State()
    inner.evaluate(state, oracle)
    _rest_model(state, oracle, survey, is_first)


def hasten(state: State) -> None:
    """The model has proved far off, so renew it soon."""
    state.renewal = min(state.renewal, state.renewed + 3 + (state.renewal - state.renewed) // 3)


def _after_leap(state: State, oracle: Oracle, survey: Survey) -> Survey:
    saddle = leap.saddle_of(survey, state, oracle)
    if saddle is None:
        return survey
    state.now, state.centre, state.falls = saddle, saddle.y, np.zeros(0)
    return take(oracle, saddle, inner.sizes_of(state))


def _rest_model(
    state: State, oracle: Oracle, survey: Survey | None, is_first: bool = False
) -> None:
    size, x_set = state.now.x.size, oracle.x_set
    offered = oracle.curvature_in_x(state.now, float(np.mean(state.sigma)))
    if offered is not None:
        if state.failures:
            state.model = State()
        models.begin_recent(state.model, offered, size, x_set)
        state.is_model_sound, gap = True, state.iteration + 2
    else:
        felt = np.ones(state.centre.size) / (1 / state.sigma + state.concavity)
        outside = None if is_first else state.centre + state.sigma * state.gradient.y
        survey = survey or take(oracle, state.now, inner.sizes_of(state))
        curvature = survey.curvature(felt, outside)
        models.begin(state.model, curvature, size, x_set)
        state.is_model_sound = curvature.ndim == 2
        gap = 20 + size if state.is_model_sound else 40 + state.iteration
    state.renewed, state.renewal = state.iteration, state.iteration + gap
    inner.aim(state, oracle)


def _is_told_all(oracle: Oracle) -> bool:
    return oracle.offers("proximal_best_response") and oracle.offers("curvature_in_x")
