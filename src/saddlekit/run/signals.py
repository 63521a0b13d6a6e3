"""Holding Ctrl-C back until an iteration is over, so that the state is whole."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any


class _Deferral:
    """A signal handler that notes the first interrupt, and puts the previous handlers back."""

    def __init__(self, on_interrupt: Callable[[], None]) -> None:
        self._on_interrupt = on_interrupt
        on_int = signal.getsignal(signal.SIGINT)
        on_term = signal.getsignal(signal.SIGTERM)
        self.previous: dict[int, Any] = {signal.SIGINT: on_int} if callable(on_int) else {}
        if on_term is signal.default_int_handler or isinstance(on_term, _Deferral):
            self.previous[signal.SIGTERM] = on_term

    def __call__(self, *_: object) -> None:
        self.end()
        self._on_interrupt()

    def end(self) -> None:
        """Put the previous handlers back."""
        for number, handler in self.previous.items():
            signal.signal(number, handler)


@contextmanager
def deferred_interrupt(on_interrupt: Callable[[], None]) -> Iterator[None]:
    """Call `on_interrupt` at the first Ctrl-C. A second one acts as it would have.

    SIGTERM counts too, in a program that has made it raise KeyboardInterrupt.
    """
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    deferral = _Deferral(on_interrupt)
    for number in deferral.previous:
        signal.signal(number, deferral)
    try:
        yield
    finally:
        deferral.end()
