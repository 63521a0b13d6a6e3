"""A stopwatch that leaves out the time Numba spends compiling or loading kernels."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter

from numba.core.event import install_timer


class Stopwatch:
    """Adds up, in `seconds`, the time that is spent inside `running`."""

    def __init__(self) -> None:
        self.seconds = 0.0

    @contextmanager
    def running(self) -> Iterator[None]:
        """Time this block, less the time for which Numba holds its compiler lock."""
        with install_timer("numba:compiler_lock", self._discount):
            started = perf_counter()
            try:
                yield
            finally:
                self.seconds += perf_counter() - started

    def _discount(self, seconds: float) -> None:
        self.seconds -= seconds
