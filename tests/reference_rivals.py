"""The rival algorithms with their loops nested, in plain NumPy, in the manner of `reference`.

Each yields (x, y, the oracle calls of that iteration).
"""

from itertools import count

import numpy as np

import reference


class Coupled(reference.Logistic):
    """With a further shared term ⟨y, Cx⟩, as the consensus problem has."""

    def __init__(self, A, b, lambda1, C):
        super().__init__(A, b, lambda1)
        self.C = C

    def shared(self, x, y, z=0, r=0):
        return super().shared(x, y, z, r) + np.r_[y @ self.C, self.C @ x]


def alternating_gda(f, x, y, draw, eta_x, eta_y, batch_size):
    while True:
        x, _ = f.move(x, y, f.mean(x, y, draw.batch(batch_size)) + f.shared(x, y), eta_x, eta_y)
        _, y = f.move(x, y, f.mean(x, y, draw.batch(batch_size)) + f.shared(x, y), eta_x, eta_y)
        yield x, y, 2 * batch_size


def extragradient(f, x, y, draw, eta_x, eta_y, batch_size):
    while True:
        batch = draw.batch(batch_size)
        ahead = f.move(x, y, f.mean(x, y, batch) + f.shared(x, y), eta_x, eta_y)
        x, y = f.move(x, y, f.mean(*ahead, batch) + f.shared(*ahead), eta_x, eta_y)
        yield x, y, 2 * batch_size


def sreda(f, x, y, draw, eta_x, eta_y, batch_size, inner_steps, period):
    def change(now, last):
        batch = draw.batch(batch_size)
        return f.mean(*now, batch) + f.shared(*now) - f.mean(*last, batch) - f.shared(*last)

    last = None
    for k in count():
        if k % period == 0:
            v, calls = f.mean(x, y) + f.shared(x, y), f.n
        else:
            v, calls = v + change((x, y), last), 2 * batch_size
        last = x, y
        x, _ = f.move(x, y, v, eta_x, eta_y)
        yield x, y, calls
        for _ in range(inner_steps):
            v = v + change((x, y), last)
            last = x, y
            _, y = f.move(x, y, v, eta_x, eta_y)
            yield x, y, 2 * batch_size


def sapd_plus(f, x, y, draw, eta_x, eta_y, batch_size, period, r, inner_steps):
    def change(now, last):
        batch = draw.batch(batch_size)
        return f.mean(*now, batch) - f.mean(*last, batch)

    theta, clock, last_for_y = 256 ** (-1 / inner_steps), count(), None
    while True:
        z, earlier = x, None
        for _ in range(inner_steps):
            if next(clock) % period == 0:
                v = w = f.mean(x, y)
                last_for_x, calls = (x, y), f.n + 2 * batch_size
            else:
                w, calls = w + change((x, y), last_for_y), 4 * batch_size
            last_for_y = x, y
            coupling = w + np.r_[0 * x, f.C @ x]
            momentum = 0 if earlier is None else coupling - earlier
            earlier = coupling
            _, y = f.move(x, y, w + f.shared(x, y) + theta * momentum, eta_x, eta_y)

            v = v + change((x, y), last_for_x)
            last_for_x = x, y
            x, _ = f.move(x, y, v + f.shared(x, y, z, r), eta_x, eta_y)
            yield x, y, calls


def catalyst(f, x, y, draw, eta_x, eta_y, batch_size, period, r, inner_steps, rounds):
    z, tau, clock = x, r * eta_x / eta_y, count()
    while True:
        alpha, v, ends, weights = 1.0, y, [], []
        for _ in range(rounds):
            u, last_y = alpha * v + (1 - alpha) * y, y
            y = reference.project_simplex(u)
            for _ in range(inner_steps):
                calls = batch_size
                if next(clock) % period == 0:
                    snapshot, full, calls = (x, y), f.mean(x, y), calls + f.n
                batch = draw.batch(batch_size)
                estimate = full + f.mean(x, y, batch) - f.mean(*snapshot, batch)
                exact = f.shared(x, y, z, r) - np.r_[0 * x, tau * (y - u)]
                x, y = f.move(x, y, estimate + exact, eta_x, eta_y)
                yield x, y, calls
            v = last_y + (y - last_y) / alpha
            ends.append(x)
            weights.append(1 / alpha)
            alpha = np.roots([1, alpha**2, -(alpha**2)]).max()
        z = np.average(ends, axis=0, weights=weights)


def doubly_smoothed_gda(f, x, y, draw, eta_x, eta_y, r, rho, r_y, rho_y):
    z, u = x, y
    while True:
        x, _ = f.move(x, y, f.mean(x, y) + f.shared(x, y, z, r), eta_x, eta_y)
        gradient = f.mean(x, y) + f.shared(x, y) - np.r_[0 * x, r_y * (y - u)]
        _, y = f.move(x, y, gradient, eta_x, eta_y)
        z, u = z + rho * (x - z), u + rho_y * (y - u)
        yield x, y, 2 * f.n


def tiada(f, x, y, draw, eta_x, eta_y, batch_size, alpha, beta):
    v_x = v_y = 0
    while True:
        g = f.mean(x, y, draw.batch(batch_size)) + f.shared(x, y)
        v_x, v_y = v_x + np.sum(g[: f.d] ** 2), v_y + np.sum(g[f.d :] ** 2)
        x, y = f.move(x, y, g, eta_x / max(v_x, v_y) ** alpha, eta_y / v_y**beta)
        yield x, y, batch_size


def adam_gda(f, x, y, draw, eta_x, eta_y, batch_size, beta1, beta2):
    m = v = 0
    for t in count(1):
        g = f.mean(x, y, draw.batch(batch_size)) + f.shared(x, y)
        m, v = beta1 * m + (1 - beta1) * g, beta2 * v + (1 - beta2) * g**2
        direction = m / (1 - beta1**t) / (np.sqrt(v / (1 - beta2**t)) + 1e-8)
        x, y = f.move(x, y, direction, eta_x, eta_y)
        yield x, y, batch_size


def storm_gda(f, x, y, draw, eta_x, eta_y, batch_size, momentum, delay):
    def gradient(x, y):
        return f.mean(x, y, batch) + f.shared(x, y)

    batch = draw.batch(batch_size)
    v, calls = gradient(x, y), batch_size
    for t in count():
        share, last = delay ** (1 / 3) / (delay + t) ** (1 / 3), (x, y)
        x, y = f.move(x, y, v, share * eta_x, share * eta_y)
        yield x, y, calls
        batch, calls = draw.batch(batch_size), 2 * batch_size
        v = gradient(x, y) + (1 - momentum * share**2) * (v - gradient(*last))
