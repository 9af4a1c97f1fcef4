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
    """Nodes at xs × ys. A bank or a drain is a line of vertices with land on each side."""

    def __init__(self, xs, ys, bank=None, drain=None):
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
        self.cut, self.flooded = np.full(len(start), np.nan), np.zeros(len(start), dtype=bool)
        for line in (line for line in (drain, bank) if line is not None):
            for a, b in zip(line[:-1], line[1:]):
                self._cut(a, b, line is bank)

    def _cut(self, a, b, floods):
        """Note how far along each link this stretch crosses it."""
        reach = self.span / 2 + np.hypot(*(b - a)) / 2 + 1e-6
        near = np.flatnonzero((np.abs(self.middle - (a + b) / 2) <= reach[:, None]).all(axis=1))
        start = self.points[self.first[near]]
        link, rest = self.points[self.second[near]] - start, a - start
        with np.errstate(divide="ignore", invalid="ignore"):
            along, across = (_cross(rest, v) / _cross(link, b - a) for v in (b - a, link))
        hit = (along >= 0) & (along <= 1) & (across >= 0) & (across <= 1)
        self.cut[near[hit]], self.flooded[near[hit]] = np.clip(along[hit], 0.01, 0.99), floods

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

    def system(self, diffusivity, resistance=0.0, bed=None, leakage=0.0):
        """All over S: the conductances, and what a unit stage feeds each node. `diffusivity` is on
        the links; `resistance` is R over the mean D, `bed` is λ/S, and `leakage` is D/L²."""
        cut, count = ~np.isnan(self.cut), len(self.points)
        open_ = ~cut | (bed is not None)
        flow = (diffusivity * self.face / self.span)[open_]
        a, b = self.first[open_], self.second[open_]
        own = np.bincount(a, flow, count) + np.bincount(b, flow, count) + leakage * self.area
        inflow = np.zeros(count)
        for node, share in ((self.first, self.cut), (self.second, 1 - self.cut)):
            leak = self.face / (share * self.span / diffusivity + resistance)
            leak = leak if bed is None else bed * self.face * (1 - share)
            own += np.bincount(node[cut], leak[cut], count)
            inflow += np.bincount(node[self.flooded], leak[self.flooded], count)
        links = sparse.coo_matrix((flow, (a, b)), (count, count))
        return (sparse.diags(own) - links - links.T).tocsr(), inflow

    def modes(self, matrix, sources, wells, rate, size=28):
        """For each source, decay rates k (1/d) and amplitudes a at the wells, which are nodes:
        after a unit step the level is Σ a·(1 − exp(−kt))."""
        shifted = (matrix + sparse.diags(rate * self.area)).tocsc()
        solve = splu(shifted, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}).solve
        for source in sources:
            basis, load = np.zeros((size, len(source))), source
            for k in range(size):
                vector = solve(load)
                for _ in range(2):
                    vector -= (basis[:k] @ (self.area * vector)) @ basis[:k]
                basis[k] = vector / np.sqrt(vector @ (self.area * vector))
                load = self.area * basis[k]
            decay, turn = np.linalg.eigh(basis @ (matrix @ basis.T))
            decay = np.maximum(decay, 1e-6)
            yield decay, basis[:, wells].T @ turn * (basis @ source @ turn / decay)


def after_ramps(modes, time, stage):
    """For a stage that is linear between evenly spaced times from 0."""
    decay, amplitudes = modes
    ramp = amplitudes @ (time + np.expm1(-np.outer(decay, time)) / decay[:, None])
    bends = np.diff(np.diff(stage) / np.diff(time), prepend=0)
    return np.array([np.convolve(bends, row)[: len(time)] for row in ramp])


def after_steps(modes, time, starts, rates):
    """For a rate that takes each value from its start on."""
    decay, amplitudes = modes
    since = np.maximum(time - np.reshape(starts, (-1, 1, 1)), 0)
    return amplitudes @ np.tensordot(
        np.diff(rates, prepend=0), -np.expm1(-decay[:, None] * since), 1
    )


def _cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
