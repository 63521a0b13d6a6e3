"""The algorithms line by line, in plain NumPy, sharing nothing with saddlekit but the batches."""

import numpy as np


def project_simplex(u):
    ranked = np.sort(u)[::-1]
    thresholds = (np.cumsum(ranked) - 1) / np.arange(1, u.size + 1)
    return np.maximum(u - thresholds[ranked > thresholds][-1], 0)


class Logistic:
    """Robust logistic regression. Gradients are stacked as (in x, in y)."""

    def __init__(self, A, b, lambda1, lambda2=1e-3, alpha=10):
        self.A, self.b, (self.n, self.d) = A, b, A.shape
        self.lambda1, self.lambda2, self.alpha = lambda1, lambda2, alpha

    def samples(self, x, y, batch):
        """One row a sample: the gradient of n · y_i · loss_i(x)."""
        rows = np.zeros((len(batch), self.d + self.n))
        for row, i in zip(rows, batch, strict=True):
            margin = self.b[i] * self.A[i] @ x
            row[: self.d] = -self.n * y[i] * self.b[i] * self.A[i] / (1 + np.exp(margin))
            row[self.d + i] = self.n * np.log(1 + np.exp(-margin))
        return rows

    def mean(self, x, y, batch=None):
        return self.samples(x, y, range(self.n) if batch is None else batch).mean(axis=0)

    def shared(self, x, y, z=0, r=0):
        in_x = 2 * self.lambda2 * self.alpha * x / (1 + self.alpha * x**2) ** 2 + r * (x - z)
        return np.concatenate([in_x, -self.lambda1 * self.n * (self.n * y - 1)])

    def move(self, x, y, gradient, eta_x, eta_y):
        return x - eta_x * gradient[: self.d], project_simplex(y + eta_y * gradient[self.d :])


def stocgda(f, x, y, draw, eta_x, eta_y, batch_size):
    while True:
        gradient = f.mean(x, y, draw.batch(batch_size)) + f.shared(x, y)
        x, y = f.move(x, y, gradient, eta_x, eta_y)
        yield x, y


def vragda(f, x, y, draw, eta_x, eta_y, batch_size, inner_steps):
    def estimate(x, y):
        batch = draw.batch(batch_size)
        return full + f.mean(x, y, batch) - f.mean(*snapshot, batch) + f.shared(x, y)

    while True:
        snapshot, full = (x, y), f.mean(x, y)
        for _ in range(inner_steps):
            x, _ = f.move(x, y, estimate(x, y), eta_x, eta_y)
            _, y = f.move(x, y, estimate(x, y), eta_x, eta_y)
            yield x, y


def smoothed_gda(f, x, y, draw, eta_x, eta_y, r, rho):
    z = x
    while True:
        x, y = f.move(x, y, f.mean(x, y) + f.shared(x, y, z, r), eta_x, eta_y)
        z = z + rho * (x - z)
        yield x, y


def pvr(f, x, y, draw, eta_x, eta_y, r, rho, batch_size, p):
    """Algorithm 1 as printed, on the gradients of K."""

    def K(x, y, z, batch=None):
        return f.mean(x, y, batch) + f.shared(x, y, z, r)

    z, last, v = x, None, None
    while True:
        if last is None or draw.coin(p):
            v = K(x, y, z)
        else:
            batch = draw.batch(batch_size)
            v = v + K(x, y, z, batch) - K(*last, batch)
        last = x, y, z
        x, y = f.move(x, y, v, eta_x, eta_y)
        z = z + rho * (x - z)
        yield x, y


def zerosarah(f, x, y, draw, eta_x, eta_y, r, rho, batch_size, lam, printed=False):
    """Algorithm 2. As `printed`, the shared terms pass through the trackers too."""

    def samples(x, y, z, batch):
        return f.samples(x, y, batch) + (f.shared(x, y, z, r) if printed else 0)

    z, last = x, (x, y, x)
    v, trackers = np.zeros(f.d + f.n), np.zeros((f.n, f.d + f.n))
    while True:
        batch = draw.batch(batch_size)
        now, before = samples(x, y, z, batch), samples(*last, batch)
        v = (
            (now - before).mean(axis=0)
            + (1 - lam) * v
            + lam * ((before - trackers[batch]).mean(axis=0) + trackers.mean(axis=0))
        )
        trackers[batch] = now
        last = x, y, z
        x, y = f.move(x, y, v if printed else v + f.shared(x, y, z, r), eta_x, eta_y)
        z = z + rho * (x - z)
        yield x, y
