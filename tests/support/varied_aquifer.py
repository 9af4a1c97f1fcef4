"""Random aquifers solved by finite volumes, with none of Riverwell's code.

ln T is drawn by circulant embedding. Each aquifer is factorised once, projected on a shift-and-
invert Krylov space, and then solved exactly in time. Banks cut the links at their true positions.
"""

import numpy as np
from scipy import fft, sparse
from scipy.sparse.linalg import splu


def graded(low, high, step, beyond, growth=1.25, below=True):
    """Even from low to high, and then ever wider for `beyond` metres."""
    tail = np.cumsum(step * growth ** np.arange(1, 200))
    tail = tail[: np.searchsorted(tail, beyond) + 1]
    middle = np.arange(low, high + step / 2, step)
    return np.concatenate([low - tail[::-1] if below else [], middle, middle[-1] + tail])


def around(centre, finest, widest, core, beyond):
    """Finest at the centre, at most `widest` apart within `core`, and then ever wider."""
    away = [0.0]
    while away[-1] < beyond:
        step = max(finest, 0.18 * away[-1])
        away.append(away[-1] + (min(step, widest) if away[-1] < core else step))
    return centre + np.concatenate([-np.array(away[:0:-1]), away])


class Grid:
    """Nodes at xs × ys. The bank, if there is one, is a line of vertices with land on each side."""

    def __init__(self, xs, ys, bank=None):
        self.xs, self.ys = xs, ys
        self.points = np.stack(np.meshgrid(xs, ys, indexing="ij"), -1).reshape(-1, 2)
        wide, tall = (np.gradient(np.r_[a[0], a, a[-1]])[1:-1] for a in (xs, ys))
        self.area = np.outer(wide, tall).ravel()
        index = np.arange(len(self.points)).reshape(len(xs), len(ys))
        self.first = np.r_[index[:-1].ravel(), index[:, :-1].ravel()]
        self.second = np.r_[index[1:].ravel(), index[:, 1:].ravel()]
        self.face = np.r_[np.tile(tall, len(xs) - 1), np.repeat(wide, len(ys) - 1)]
        start, end = self.points[self.first], self.points[self.second]
        self.span, self.middle = np.hypot(*(end - start).T), (start + end) / 2
        self.cut = np.full(len(start), np.nan)  # how far along each link the bank lies
        for a, b in zip(bank[:-1], bank[1:]) if bank is not None else ():
            reach = self.span / 2 + np.hypot(*(b - a)) / 2 + 1e-6
            near = np.flatnonzero((np.abs(self.middle - (a + b) / 2) <= reach[:, None]).all(axis=1))
            link, rest = end[near] - start[near], a - start[near]
            with np.errstate(divide="ignore", invalid="ignore"):
                along, across = (_cross(rest, v) / _cross(link, b - a) for v in (b - a, link))
            hit = (along >= 0) & (along <= 1) & (across >= 0) & (across <= 1)
            self.cut[near[hit]] = np.clip(along[hit], 0.01, 0.99)

    def nearest(self, points):
        return np.array([np.hypot(*(self.points - point).T).argmin() for point in points])

    def fields(self, length, seed, step=8.0, most=512):
        """Endless draws of ln T on the links, for σ = 1. The field is periodic, `most` steps wide,
        and is averaged over links that are long."""
        lag = step * np.minimum(np.arange(most), most - np.arange(most))
        size = np.sqrt(np.maximum(fft.fft2(np.exp(-np.hypot(lag[:, None], lag) / length)).real, 0))
        random = np.random.default_rng(seed)
        side = np.sqrt(self.span * self.face)
        shifts = np.random.default_rng(0).uniform(-0.5, 0.5, (8, *self.middle.shape))
        upright = self.points[self.first, 0] == self.points[self.second, 0]
        box = np.where(upright[:, None], np.c_[self.face, self.span], np.c_[self.span, self.face])
        places = self.middle + shifts * box * (side > length / 2)[:, None]
        i, j = np.round(places / step).astype(int).transpose(2, 0, 1) % most
        while True:
            noise = random.standard_normal((most, most, 2)) @ np.array([1, 1j])
            both = fft.fft2(size * noise) / most
            yield both.real[i, j].mean(axis=0)
            yield both.imag[i, j].mean(axis=0)

    def modes(self, diffusivity, wells, rate, pump=None, resistance=0.0, size=24):
        """Decay rates (1/d), and amplitudes at the wells, which are nodes. `diffusivity` is on the
        links, and `resistance` is R over the mean D. After a unit step of the river the level is
        1 − Σ a·exp(−kt); after one of pumping, S times the drawdown is Σ a·(1 − exp(−kt))/k."""
        open_, cut = np.isnan(self.cut), ~np.isnan(self.cut)
        flow = (diffusivity * self.face / self.span)[open_]
        count, a, b = len(self.points), self.first[open_], self.second[open_]
        own = np.bincount(a, flow, count) + np.bincount(b, flow, count)
        for node, share in ((self.first, self.cut), (self.second, 1 - self.cut)):
            leak = self.face / (share * self.span / diffusivity + resistance)
            own += np.bincount(node[cut], leak[cut], count)
        links = sparse.coo_matrix((flow, (a, b)), (count, count))
        matrix = (sparse.diags(own + rate * self.area) - links - links.T).tocsc()
        solve = splu(matrix, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}).solve
        load = source = self.area if pump is None else np.eye(1, count, pump)[0]
        basis = np.zeros((size, count))
        for k in range(size):
            vector = solve(load)
            for _ in range(2):
                vector -= (basis[:k] @ (self.area * vector)) @ basis[:k]
            basis[k] = vector / np.sqrt(vector @ (self.area * vector))
            load = self.area * basis[k]
        decay, turn = np.linalg.eigh(basis @ (matrix @ basis.T))
        shapes = turn.T @ basis
        return np.maximum(decay - rate, 1e-9), shapes[:, wells].T * (shapes @ source)


def flood_levels(modes, time, stage):
    """For a stage that is linear between evenly spaced times from 0."""
    decay, amplitudes = modes
    ramp = time + amplitudes / decay @ np.expm1(-np.outer(decay, time))
    bends = np.diff(np.diff(stage) / np.diff(time), prepend=0)
    return np.array([np.convolve(bends, row)[: len(time)] for row in ramp])


def drawdowns(modes, time, stop):
    """Times S, for a unit rate from 0 until `stop`."""
    decay, amplitudes = modes
    on, off = (np.expm1(-np.outer(decay, np.maximum(t, 0))) for t in (time, time - stop))
    return amplitudes / decay @ (off - on)


def _cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
