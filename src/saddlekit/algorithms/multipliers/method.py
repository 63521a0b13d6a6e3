import math
from dataclasses import dataclass, field

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.base import Algorithm, Known, State
from saddlekit.algorithms.multipliers import escape, inner, progress, renewal
from saddlekit.algorithms.multipliers.envelope import Envelope
from saddlekit.algorithms.oracle import Adrift, Oracle, Stalled, Unbounded
from saddlekit.algorithms.settings import setting

# A round ends once the fall left in x is under this share of what y's move is worth.
_ROUND_SHARE = 0.1
# σ grows unless a round cuts y's residual to this share.
_GOOD_ROUND = 0.25
_GROWTH = 4.0
_SHORT_ROUND, _LONG_ROUND = 8, 60  # iterations
# Growth of x, or of σ with no gain, that no solvable problem needs.
_RUNAWAY = 1e10
_ABYSS = -1e100  # an exponential takes f here, and on to overflow, while x is still small
_RETREATS = 4
_FAR_ITERATIONS = 300

_INFEASIBLE = (
    "y grows without bound, so the constraints are likely infeasible, "
    "or f has no maximum over y_set"
)
_UNBOUNDED = "x grows without bound as f falls, so the problem is likely unbounded below"
_UNDEFINED = "the loss or its gradient is NaN just beyond this point; x_set can keep x from there"
_STALLED = "f may have a kink in x, or rounding may hide what is left"


@dataclass(frozen=True)
class Multipliers(Algorithm):
    """Proximal steps in y around a quasi-Newton solve in x. It has no step size to choose.

        Φ_σ(x) = max over y of f(x, y) − ‖y − ŷ‖²/(2σ)

    An iteration is one quasi-Newton step on Φ_σ, which is smooth even where Φ has kinks. Once
    little is left to gain, a round ends: ŷ moves to the maximiser, and σ grows unless y's residual
    fell well. For a Lagrangian this is the method of multipliers. `sigma` is the first σ.
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)
    sigma: float = setting(search=(0.1, 1e5), unit=lambda _, given: given["eta_y"])

    has_step_sizes = False
    default_rtol = 1e-6

    def start(self, state: State, oracle: Oracle) -> None:
        inner.prepare(state)
        progress.prepare(state)
        vars(state).pop("before", None)  # it steps in no place, and y may be long
        state.centre = state.now.y
        state.safe = state.now  # the point of least residual
        state.falls = np.zeros(0)  # of Φ_σ, in each of the round's iterations
        state.residual = state.mark = math.inf  # y's: the last, and the last to halve
        state.growth = state.raised = 1.0  # of σ: since then, and in all
        state.reach = state.depth = 0.0  # the first sizes of x and of f
        state.retreats = state.far = state.effort = 0

    def step(self, state: State, oracle: Oracle) -> None:
        if not hasattr(state, "sigma"):
            renewal.begin(state, oracle, self.sigma, may_leap=True)
        elif state.iteration >= state.renewal or state.failures:
            renewal.renew(state, oracle)
        x, level = state.now.x, state.envelope
        state.depth = state.depth or abs(level) + state.decrease
        share = inner.step(state, oracle)
        state.reach = state.reach or (norm(x) or state.length) + norm(state.now.x - x)
        is_far = norm(state.now.x) > _RUNAWAY * 1e3**state.retreats * state.reach
        if (is_far and state.envelope < 0) or state.envelope < _ABYSS:
            self._retreat(state, oracle)
            return
        state.far += state.envelope < 0 and norm(state.now.x) > _RUNAWAY * state.reach
        if state.far > _FAR_ITERATIONS:
            raise Adrift(_UNBOUNDED)
        if (not 1e-3 < share < 100 and state.decrease) or len(state.falls) == _LONG_ROUND:
            renewal.hasten(state)
        state.falls = np.append(state.falls[-1000:], level - state.envelope)

        pull = Envelope(state, oracle).pull(state.now.y)
        state.failures = 0 if share or pull > state.noise else state.failures + 1
        if pull > 0 and (not share or self._left_in_x(state) <= _ROUND_SHARE * pull):
            self._end_round(state, oracle, pull)
        if progress.is_stuck(state, pull):
            self._start_afresh(state, oracle)

    def known(self, state: State) -> Known | None:
        if not hasattr(state, "target"):
            return None
        left = state.decrease / 2
        if np.any(state.sigma < math.inf):
            residual = state.now.y - state.centre
            residual /= state.sigma
            left += dot(np.abs(residual, out=residual), np.abs(state.now.y))
        return Known(state.value, state.gradient, left)

    def escape(self, state: State, oracle: Oracle, margin: float) -> Array | None:
        """From a stationary point, a nearby x that is lower by over `margin`, if one is found."""
        if not hasattr(state, "sigma"):
            renewal.begin(state, oracle, self.sigma)
        return escape.way_down(state, oracle, margin)

    def _left_in_x(self, state: State) -> float:
        if state.is_model_sound:
            return state.decrease
        # A model with a poor base promises too little, so the round's last quarter counts too.
        if len(state.falls) < 5:
            return math.inf
        return state.decrease + state.falls[-min(max(len(state.falls) // 4, 4), 30) :].sum()

    def _end_round(self, state: State, oracle: Oracle, pull: float) -> None:
        residual = norm((state.now.y - state.centre) / state.sigma)
        if residual < state.mark / 2:
            state.mark, state.growth, state.safe = residual, 1.0, state.now
        is_rounding = pull < 100 * oracle.precision * state.noise
        # Where a long round ends on a rough model, a stiffer Φ_σ would be solved worse still.
        # On a poor base one round may be short by luck, so the last few count too.
        state.effort = max(len(state.falls), 0 if state.is_model_sound else 0.8 * state.effort)
        is_hard = oracle.y_set.is_bounded and state.effort > _SHORT_ROUND
        if residual > _GOOD_ROUND * state.residual and not (is_rounding or is_hard):
            state.sigma, state.growth = state.sigma * _GROWTH, state.growth * _GROWTH
            state.raised *= _GROWTH
        if state.growth > _RUNAWAY and not oracle.y_set.is_bounded:
            self._try_elsewhere(state, oracle)
            return
        state.centre, state.residual = state.now.y, residual
        state.falls = np.zeros(0)
        inner.evaluate(state, oracle)
        inner.aim(state, oracle)

    def _retreat(self, state: State, oracle: Oracle) -> None:
        """Where f is nonconvex, x may run away merely because σ is small or a move too long."""
        state.now, state.centre, state.retreats = state.safe, state.safe.y, state.retreats + 1
        if state.retreats > _RETREATS:
            raise Unbounded(_UNBOUNDED)
        state.extent = np.minimum(state.extent, state.reach)
        state.sigma, state.leash = state.sigma * 30, state.reach / 30**state.retreats
        renewal.rebuild(state, oracle)

    def _try_elsewhere(self, state: State, oracle: Oracle) -> None:
        """x may be caught where the violation is stationary, though feasible points exist."""
        if hasattr(state, "has_tried_elsewhere"):
            raise Unbounded(_INFEASIBLE)
        state.has_tried_elsewhere = 1
        state.now = Pair(escape.shaken(state, oracle)[0], oracle.y_set.centre(state.centre.size))
        self.start(state, oracle)
        renewal.begin(state, oracle, None)

    def _start_afresh(self, state: State, oracle: Oracle) -> None:
        """What was learnt on the way may hold the run back. This is tried while it helps."""
        if (
            norm(state.now.x) > _RUNAWAY * state.reach > 0
            or -state.value > _RUNAWAY * state.depth > 0
        ):
            raise Adrift(_UNBOUNDED)
        if not state.value < getattr(state, "stuck_at", math.inf) - 1e-4 * abs(state.value):
            raise Stalled(_UNDEFINED if state.iteration - state.met_nan < 5 else _STALLED)
        state.stuck_at = state.value
        self.start(state, oracle)
        renewal.begin(state, oracle, None)
