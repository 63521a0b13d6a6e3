"""Runs that end for a reason outside the problem: an idle step, or SIGTERM."""

import signal
from dataclasses import dataclass

import pytest

import saddlekit as sk
from saddlekit.run.loop import Follower

PROBLEM = sk.PowerControl.fading(users=3, channels=8)


@dataclass(frozen=True)
class Idle(sk.Algorithm):
    busy: int = 0

    def step(self, state, oracle):
        if state.iteration < self.busy:
            oracle.gradient(state.now, oracle.sample(1), out=state.estimate)


@pytest.mark.parametrize("algorithm", [Idle(0.1, 0.1), Idle(0.1, 0.1, busy=5), Idle()], ids=repr)
@pytest.mark.parametrize("budget", [{"epochs": 1e6}, {}], ids=str)
def test_a_step_that_makes_no_oracle_call_ends_with_a_message(algorithm, budget):
    with pytest.warns(sk.ConvergenceWarning, match="no oracle call"):
        assert sk.solve(PROBLEM, algorithm, **budget).status == "failed"


@pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
def test_such_a_step_may_spend_a_budget_of_iterations():
    assert sk.solve(PROBLEM, Idle(0.1, 0.1), iterations=3000).iteration == 3000


def test_sigterm_that_was_made_an_interrupt_keeps_the_result():
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    handlers = []

    def terminate(share):
        handlers.append(signal.getsignal(signal.SIGTERM))
        signal.raise_signal(signal.SIGTERM)

    try:
        with pytest.raises(sk.Interrupted) as caught:
            sk.solve(PROBLEM, sk.PVRSGDA(), epochs=1e9, progress=terminate)
    finally:
        restored = signal.signal(signal.SIGTERM, previous)
    assert caught.value.result.iteration > 0
    assert restored is signal.default_int_handler is not handlers[0]


def test_a_follower_sees_the_history_grow():
    followed, lengths = [], []
    follower = Follower(lambda share: lengths.append(len(followed[0])), followed.append)
    history = sk.solve(PROBLEM, sk.PVRSGDA(), epochs=200, progress=follower).history
    assert followed == [history.to_dict("records")]
    assert lengths[0] < 5 < lengths[-1]
