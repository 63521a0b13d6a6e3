"""A small problem for each regime, and the runs whose iterates are stored."""

from functools import cache

import numpy as np
import torch
from torch import nn

import saddlekit as sk
import samples

ALGORITHMS = [
    sk.PVRSGDA,
    sk.ZeroSarahSGDA,
    sk.StocGDA,
    sk.VRAGDA,
    sk.SmoothedGDA,
    sk.AlternatingGDA,
    sk.Extragradient,
    sk.DoublySmoothedGDA,
    sk.SREDA,
    sk.SAPDPlus,
    sk.Catalyst,
]


class Uneven(samples.Quadratic):
    """It offers its curvature, and so is solved under a change of variables."""

    scales = np.array([0.01, 1, 100])

    def loss(self, x, y, batch):
        return super().loss(self.scales * x, y, batch)

    def gradient(self, x, y, batch):
        in_x, in_y = super().gradient(self.scales * x, y, batch)
        return self.scales * in_x, in_y

    def curvature_in_x(self, point, sigma):
        return self.scales**2


def _rows_and_module(*layers):
    """In double precision and from NumPy's generator, so that every machine has the same."""
    rng = np.random.default_rng(0)
    inputs = torch.tensor(rng.normal(size=(60, 3)))
    module = nn.Sequential(nn.Linear(3, 6), nn.Tanh(), *layers, nn.Linear(6, 2)).double()
    nn.utils.vector_to_parameters(torch.tensor(rng.normal(0, 0.4, 38)), module.parameters())
    return (inputs, (inputs[:, 0] * inputs[:, 1] > 0).long()), module


def _losses(module, inputs, labels):
    return nn.functional.cross_entropy(module(inputs), labels, reduction="none")


def network(*layers):
    rows, module = _rows_and_module(*layers)
    return sk.WorstGroup(module, _losses, rows, np.arange(60) % 3)


def constrained_network():
    def lagrangian(module, y, inputs, labels):
        return _losses(module, inputs, labels) + y[0] * (module(inputs)[:, 0] + 0.5)

    rows, module = _rows_and_module()
    y = torch.zeros(1).double()
    return sk.TorchProblem(module, y, lagrangian, rows, y_set=sk.sets.NonNegative())


@cache
def many_rows(n=100_000):
    return sk.RobustLogistic(*samples.labelled(n), 1 / n)


# Each regime's problem, the step sizes that are given, and the iterations.
REGIMES = {
    "given": (samples.logistic, samples.STEPS, 30),
    "automatic": (samples.logistic, {}, 90),
    "nonconvex": (lambda: sk.PowerControl.fading(3, 16), {}, 90),
    "preconditioned": (Uneven, {}, 90),
    "preconditioned, given": (Uneven, {"eta_x": 0.2, "eta_y": 0.1}, 90),
    "many rows": (many_rows, {}, 40),
    "network": (network, {}, 30),
    "constrained network": (constrained_network, {}, 30),
}


def run(regime, kind, **options):
    """`kind` is a class of algorithm, or else whatever else `solve` takes in its place."""
    make, steps, iterations = REGIMES[regime]
    algorithm = kind(**steps) if isinstance(kind, type) else kind
    return sk.solve(make(), algorithm, **{"iterations": iterations, "seed": 3} | options)


def summary(result):
    """x, a few entries of y, and the oracle calls."""
    return np.r_[result.x, result.y[:40], result.history["oracle_calls"].iloc[-1]]
