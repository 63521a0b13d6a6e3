"""Checkpoints that the first release wrote part of the way through runs with automatic steps."""

import shutil
from pathlib import Path

import pytest

import saddlekit as sk
import samples

STORED = Path(__file__).parent / "stored"
# The problem, the algorithm, the iteration of the checkpoint, and the least objective.
RUNS = {
    "pvr": (samples.logistic, sk.PVRSGDA(), 21, 0.4217774612),
    "vragda": (samples.Quadratic, sk.VRAGDA(), 4, 2.2914554790),
    # This run had already swung twice, and so has a back-off to carry over.
    "power": (lambda: sk.PowerControl.fading(4, 1), sk.SmoothedGDA(), 244, -0.8361557398),
}


@pytest.mark.parametrize("name", RUNS)
def test_a_stored_run_with_automatic_steps_resumes_to_the_optimum(tmp_path, name):
    make, algorithm, iteration, least = RUNS[name]
    path = shutil.copy(STORED / f"automatic-1-{name}.npz", tmp_path)
    result = sk.solve(make(), algorithm, tol=1e-8, epochs=5000, checkpoint=path, resume=True)
    assert result.history["iteration"][1] >= iteration  # a new run records its first iteration
    assert result.status == "converged"
    assert result.history["objective"].iloc[-1] == pytest.approx(least, abs=1e-7)
