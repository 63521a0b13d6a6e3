"""The paper's data poisoning, on synthetic data that is drawn from the run's seed."""

import saddlekit as sk


def build(
    seed: int, *, n: int, features: int, share: float, epsilon: float, ridge: float
) -> sk.Problem:
    return sk.DataPoisoning.synthetic(seed, n, features, share=share, epsilon=epsilon, ridge=ridge)
