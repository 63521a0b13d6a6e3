import numpy as np
import pytest
from numpy.testing import assert_array_equal
from pandas.testing import assert_frame_equal

import saddlekit as sk
import samples
from saddlekit.run import checkpoint

SHORT = {"epochs": 5, "x0": np.ones(5)}


@pytest.mark.parametrize("make", [samples.algorithm, samples.automatic])
@pytest.mark.parametrize("name", samples.NAMES)
def test_a_crashed_run_resumes_to_the_very_same_iterates(tmp_path, name, make):
    def crash(share):
        if share > 0.4:
            raise SystemError

    problem, saving = samples.logistic(), {"checkpoint": tmp_path / "c", "checkpoint_every": 0}
    whole = sk.solve(problem, make(name), epochs=80)
    with pytest.raises(SystemError):
        sk.solve(problem, make(name), epochs=80, progress=crash, **saving)
    shares = []
    resumed = sk.solve(
        problem, make(name), epochs=80, resume=True, progress=shares.append, **saving
    )
    assert shares[0] > 0.4
    assert_array_equal(np.r_[resumed.x, resumed.y], np.r_[whole.x, whole.y])
    assert_frame_equal(*(run.history.drop(columns="seconds") for run in (resumed, whole)))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seed": 1}, "another seed"),
        ({"x0": np.zeros(5)}, "another start"),
        ({"algorithm": samples.algorithm("pvr", p=0.5)}, "another algorithm"),
        ({"problem": samples.logistic(0.1)}, "another data or problem setting"),
        ({"problem": sk.RobustLogistic(*samples.labelled(seed=1), 1 / 40)}, "another data"),
    ],
)
def test_another_runs_checkpoint_is_refused_and_kept(tmp_path, change, message):
    run = {"problem": samples.logistic(), "algorithm": samples.algorithm("pvr"), **SHORT}
    sk.solve(**run, checkpoint=tmp_path / "c")
    before = (tmp_path / "c").read_bytes()
    with pytest.raises(ValueError, match=message):
        sk.solve(**run | change, checkpoint=tmp_path / "c", resume=True)
    assert (tmp_path / "c").read_bytes() == before


def test_damaged_pickled_and_newer_files_are_refused(tmp_path, monkeypatch):
    def resume(name):
        sk.solve(samples.logistic(), sk.PVRSGDA(), checkpoint=tmp_path / name, resume=True, **SHORT)

    with monkeypatch.context() as patch:
        patch.setattr(checkpoint, "FORMAT", 99)
        resume("newer")
    (tmp_path / "cut").write_bytes((tmp_path / "newer").read_bytes()[:500])
    np.savez(tmp_path / "pickled.npz", header=np.array([{}]))
    for name, message in [("newer", "format 99"), ("cut", "damaged"), ("pickled.npz", "damaged")]:
        with pytest.raises(ValueError, match=message):
            resume(name)


def test_a_checkpoint_that_cannot_be_written_does_not_end_the_run(tmp_path):
    (tmp_path / "file").touch()
    with pytest.warns(UserWarning, match="cannot write"):
        result = sk.solve(samples.logistic(), sk.StocGDA(), checkpoint=tmp_path / "file/c", **SHORT)
    assert result.status == "budget"
