"""A user's own problem, set or algorithm can do what a built-in one does, by public names."""

from dataclasses import dataclass

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import saddlekit as sk
import samples
from textbook import CASES, Posed

CENTRE = samples.Quadratic().centres.mean(axis=0)


class Batched(samples.Quadratic):
    def per_sample_gradients(self, x, y, batch):
        return x - self.centres[batch] + y, np.tile(x - y, (len(batch), 1))


class Split(sk.SplitProblem):
    """The same problem, storing three numbers a sample, with the rest as shared terms."""

    row_width, concavity_in_y = 3, 1.0

    def __init__(self, scales=1.0):
        super().__init__(30, 3, 3)
        self.plain, self.scales = samples.Quadratic(), scales

    def loss(self, x, y, batch):
        return self.plain.loss(self.scales * x, y, batch)

    def gradient_rows(self, point, batch):
        return self.scales * point.x - self.plain.centres[batch]

    def add_rows(self, rows, batch, weight, out):
        out.x[:] += weight * self.scales * rows.sum(axis=0)

    def add_shared_x(self, point, out):
        out += self.scales * point.y

    def add_shared_y(self, point, out):
        out += self.scales * point.x - point.y


class Structured(Split):
    def proximal_best_response(self, x, centre, sigma):
        point = sk.Pair(x, (self.scales * x + centre / sigma) / (1 + 1 / sigma))
        return point.y, self.value_at(point), self.gradient_at(point)

    def curvature_in_x(self, point, sigma):
        return self.scales**2 * (2 - 1 / (1 + sigma))


@pytest.mark.parametrize("name", ["zerosarah", "vragda"])
def test_a_batch_of_per_sample_gradients_replaces_the_calls_one_by_one(name):
    sizes, problem = [], Batched()
    problem.has_checked_derivatives = True
    problem.gradient = lambda x, y, b: sizes.append(len(b)) or Batched.gradient(problem, x, y, b)
    found, plain = (
        sk.solve(each, samples.algorithm(name), iterations=200)
        for each in (problem, samples.Quadratic())
    )
    assert_allclose(found.x, plain.x, atol=1e-12)
    assert 1 not in sizes


def test_per_sample_gradients_that_are_wrong_are_named():
    problem = Batched()
    problem.per_sample_gradients = lambda x, y, batch: (np.ones((len(batch), 3)),) * 2
    with pytest.warns(sk.ConvergenceWarning, match="per_sample_gradients differs"):
        assert sk.solve(problem, sk.ZeroSarahSGDA()).status == "failed"
    problem.per_sample_gradients = lambda x, y, batch: (x, y)
    with pytest.raises(ValueError, match=r"per_sample_gradients returned shape \(3,\)"):
        sk.solve(problem, sk.ZeroSarahSGDA())


@pytest.mark.parametrize("name", samples.NAMES[1:])
def test_a_problem_may_choose_its_rows_and_shared_terms(name):
    assert_allclose(sk.solve(Split(), samples.automatic(name), tol=1e-8).x, CENTRE / 2, atol=1e-7)


@pytest.mark.parametrize("algorithm", [None, sk.SmoothedGDA(), sk.ZeroSarahSGDA()])
def test_a_curvature_preconditions_every_algorithm_and_resumes(algorithm, tmp_path):
    problem, saving = Structured(np.array([1e-4, 1, 1e4])), {"checkpoint": tmp_path / "c"}
    result = sk.solve(problem, algorithm, rtol=1e-7, epochs=2000)
    assert_allclose(result.x * problem.scales, CENTRE / 2, rtol=1e-5)
    if algorithm:
        sk.solve(problem, algorithm, iterations=25, **saving)
        resumed = sk.solve(problem, algorithm, iterations=60, resume=True, **saving)
        assert_array_equal(resumed.x, sk.solve(problem, algorithm, iterations=60).x)


class HalfSpace(sk.sets.FeasibleSet):
    """Σxᵢ ≤ 0, from its projection alone."""

    def project_in_place(self, point):
        point -= max(point.mean(), 0)


class FirstHalfSpace(sk.sets.FeasibleSet):
    """The same, under the names of the first release."""

    def _project(self, point):
        point -= max(point.mean(), 0)

    def _tangent(self, point, direction):
        return direction - (max(direction.mean(), 0) if point.sum() > -1e-9 else 0)


class HelpedHalfSpace(sk.sets.FeasibleSet):
    """Its own helper happens to have a name of the first release."""

    def project_in_place(self, point):
        point[:] = self._project(point)

    def _project(self, point):
        return point - max(point.mean(), 0)


@pytest.mark.parametrize("kind", [HalfSpace, FirstHalfSpace, HelpedHalfSpace])
@pytest.mark.parametrize("algorithm", [None, sk.PVRSGDA()])
def test_a_set_needs_only_its_projection(kind, algorithm):
    problem = samples.Quadratic()
    problem.x_set = kind()
    result = sk.solve(problem, algorithm)
    assert result.status == "converged"
    assert_allclose(result.x, (CENTRE - CENTRE.mean()) / 2, atol=1e-4)


def test_a_users_set_serves_y_too():
    class Disc(sk.sets.FeasibleSet):
        def project_in_place(self, point):
            point /= max(np.linalg.norm(point), 1)

    plain = CASES["x_in_a_box_raw"]()
    problem = Posed(plain.n, plain.terms, plain.x0, plain.y0, None, 0, plain.x_set, Disc())
    result = sk.solve(problem)
    assert result.status == "converged"
    assert plain.error(result.x) < 1e-6


@dataclass(frozen=True)
class Averaged(sk.Smoothed):
    draws: int = sk.setting(lambda n, _: n // 10, whole=True, high=9, search=(1, 9))

    def step(self, state, oracle):
        oracle.gradient(state.now, oracle.sample(10 * self.draws), out=state.estimate)
        self.move(state, oracle)


def test_an_algorithm_declares_its_own_settings():
    result = sk.solve(samples.Quadratic(), Averaged())
    assert result.algorithm.draws == 3
    assert_allclose(result.x, CENTRE / 2, atol=1e-3)
    with pytest.raises(ValueError, match="draws must be a whole number from 1 to 9"):
        Averaged(draws=10)


def test_plain_fields_behave_as_the_built_in_settings_of_their_names():
    @dataclass(frozen=True)
    class Plain(sk.Algorithm):
        p: float | None = None
        batch_size: int | None = None
        beta: float = -1

        def step(self, state, oracle):
            pass

    assert Plain().for_size(100) == Plain(p=0.4, batch_size=20)
    with pytest.raises(ValueError, match=r"p must be a number in \(0, 1\]"):
        Plain(p=2)


def test_a_problem_may_use_the_names_of_the_second_release():
    class Former(samples.Quadratic):
        is_vetted = True

        def proximal_reply(self, x, centre, sigma):
            y = (sigma * x + centre) / (sigma + 1)
            self.responses = getattr(self, "responses", 0) + 1
            return y, self.value_at(sk.Pair(x, y)), self.gradient_at(sk.Pair(x, y))

    problem = Former()
    assert problem.has_checked_derivatives and problem.offers("proximal_reply")
    assert sk.solve(problem).status == "converged" and problem.responses
