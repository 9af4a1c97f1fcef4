"""Lines as a drainage network, and the rivers that run through its junctions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point

from ..arrays import Array, IndexArray
from ..progress import SILENT, Progress
from .course import SAME_END, junctions, leaving
from .parts import distance_along, points_along
from .segments import SegmentIndex

GAP = 25.0  # m; a line that stops this short of another, as at a bridge, is taken to reach it
_MOST_OUTLETS = 200  # that are tried for a network whose lines are not all drawn downstream


@dataclass(frozen=True)
class Link:
    """A line from one junction to the next."""

    line: Array
    source: int  # the feature that it is part of
    name: str = ""
    weight: float = 1.0  # what each metre of it counts for
    size: float = 0.0  # a drainage area or a stream order, where the map has one

    @property
    def length(self) -> float:
        return float(distance_along(self.line)[-1])


@dataclass(frozen=True)
class Route:
    """Links in order downstream, each with 1 if it is drawn that way and −1 if not."""

    steps: Sequence[tuple[Link, int]]
    is_direction_sure: bool

    @property
    def links(self) -> list[Link]:
        return [link for link, _ in self.steps]

    @property
    def line(self) -> Array:
        line = np.concatenate([link.line[::way] for link, way in self.steps])
        return line[np.append(True, np.diff(line, axis=0).any(axis=1))]


def routes(links: Sequence[Link], progress: Progress = SILENT) -> list[Route]:
    """Every link is on one route. At a junction the route keeps to its name or its feature, or
    else the larger branch carries on: by the map's measure, or by the longest way from a source."""
    links = _split_at_mouths(links)
    ends = _bridged(links, junctions([link.line for link in links]))
    length = np.array([link.length for link in links])
    progress.report(0.4)
    way, sure = _directions(ends, length, progress.part(0.4, 0.7))
    head, mouth = np.where(way > 0, ends.T, ends.T[::-1])
    worth = length * [link.weight for link in links]
    above, below = _longest_way(head, mouth, worth), _longest_way(mouth, head, worth)

    arriving, departing = defaultdict(list), defaultdict(list)
    for link in range(len(links)):
        arriving[mouth[link]].append(link)
        departing[head[link]].append(link)
    following: dict[int, int] = {}
    for junction, inflows in arriving.items():
        progress.check()
        pairs = [(one, on) for one in inflows for on in departing[junction] if one != on]

        def preference(pair: tuple[int, int]) -> tuple[float, ...]:
            first, second = (links[link] for link in pair)
            keeps_name = bool(first.name) and first.name == second.name
            unbroken = first.source == second.source
            return keeps_name, unbroken, first.size, second.size, above[pair[0]], below[pair[1]]

        taken = set()
        for one, on in sorted(pairs, key=preference, reverse=True):
            if one not in following and on not in taken:
                following[one] = on
                taken.add(on)

    found, unused = [], set(range(len(links)))
    # Sources first; what is then left runs in rings.
    for first in [*sorted(unused - set(following.values())), *range(len(links))]:
        steps, link = [], first
        while link in unused:
            unused.remove(link)
            steps.append((links[link], int(way[link])))
            link = following.get(link, -1)
        if steps:
            found.append(Route(steps, bool(sure[first])))
    return found


def _split_at_mouths(links: Sequence[Link]) -> list[Link]:
    """A tributary often ends on a line that is not broken there."""
    lines = [link.line for link in links]
    ends = junctions(lines)
    loose = (np.bincount(ends.ravel())[ends] == 1).ravel()
    tips = np.concatenate([line[[0, -1]] for line in lines])[loose]
    owners = np.repeat(np.arange(len(lines)), 2)[loose]
    outward = np.array(
        [-leaving(lines[at // 2], at % 2, SAME_END) for at in np.flatnonzero(loose)]
    ).reshape(-1, 2)
    index, cuts = SegmentIndex(lines), defaultdict(list)
    pending = np.ones(len(tips), dtype=bool)
    # Looking a little ahead of each tip finds another line before its own.
    for ahead in (SAME_END / 2, GAP / 2):
        found = index.nearest(tips + ahead * outward)
        meets = pending & (found.path != owners) & (found.distance < ahead)
        for path, tip in zip(found.path[meets], tips[meets]):
            cuts[path].append(LineString(lines[path]).project(Point(tip)))
        pending &= ~meets
    pieces = []
    for number, link in enumerate(links):
        cut = _cut(link.line, cuts[number]) if number in cuts else [link.line]
        pieces += [replace(link, line=line) for line in cut]
    return pieces


def _cut(line: Array, places: Sequence[float]) -> list[Array]:
    along, stops = distance_along(line), [0.0]
    for place in sorted(places):
        if stops[-1] + 2 * SAME_END < place < along[-1] - 2 * SAME_END:
            stops.append(place)
    stops.append(along[-1])
    corners = points_along(line, np.array(stops))
    return [
        np.vstack([corners[at], line[(along > low) & (along < high)], corners[at + 1]])
        for at, (low, high) in enumerate(zip(stops, stops[1:]))
    ]


def _bridged(links: Sequence[Link], ends: IndexArray) -> IndexArray:
    """The junctions, with each loose end joined to the nearest within the gap on another group
    of lines."""
    size = ends.max() + 1
    place = np.zeros((size, 2))
    place[ends] = [link.line[[0, -1]] for link in links]
    loose = np.bincount(ends.ravel()) == 1
    pairs = cKDTree(place).query_pairs(GAP, output_type="ndarray").reshape(-1, 2)
    pairs = pairs[loose[pairs].any(axis=1)]
    pairs = pairs[np.argsort(np.hypot(*(place[pairs[:, 0]] - place[pairs[:, 1]]).T))]
    group, joined = _groups(ends, size), []
    for first, second in pairs.tolist():
        if group[first] != group[second]:
            group[group == group[second]] = group[first]
            joined.append((first, second))
    return _groups(np.array(joined, dtype=np.intp).reshape(-1, 2), size)[ends]


def _groups(pairs: IndexArray, size: int) -> IndexArray:
    graph = coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), shape=(size, size))
    return connected_components(graph, directed=False)[1]


def _directions(ends: IndexArray, length: Array, progress: Progress) -> tuple[IndexArray, Array]:
    """For each link, 1 if it is drawn downstream and −1 if not; and whether that can be told."""
    size = ends.max() + 1
    out, into = (np.bincount(column, minlength=size) for column in ends.T)
    group = _groups(ends, size)
    meeting = out + into > 1
    clashes = np.bincount(group, meeting & ((out == 0) | (into == 0)))
    way, sure = np.ones(len(ends), dtype=np.intp), np.ones(len(ends), dtype=bool)
    for muddled in np.flatnonzero(clashes > 0.05 * np.bincount(group, meeting)):
        progress.check()
        own = group[ends[:, 0]] == muddled
        way[own], sure[own] = _toward_outlet(ends[own], length[own])
    return way, sure


def _toward_outlet(ends: IndexArray, length: Array) -> tuple[IndexArray, bool]:
    """The outlet is the end to which most of the lines are drawn. If they agree on none, it is
    an end of the longest way through the network."""
    ends = np.unique(ends, return_inverse=True)[1].reshape(-1, 2)
    size = ends.max() + 1
    graph = coo_matrix((length, tuple(ends.T)), shape=(size, size)).tocsr()
    first = int(dijkstra(graph, directed=False, indices=0).argmax())
    second = int(dijkstra(graph, directed=False, indices=first).argmax())
    sinks = np.flatnonzero((np.bincount(ends.ravel()) == 1) & ~np.isin(np.arange(size), ends[:, 0]))
    distance = dijkstra(graph, directed=False, indices=[first, second, *sinks[:_MOST_OUTLETS]])
    downhill = distance[:, ends[:, 0]] >= distance[:, ends[:, 1]]
    agreement = downhill @ length / length.sum()
    sure = bool(agreement.max() > 0.75)
    best = (agreement if sure else agreement[:2]).argmax()
    return np.where(downhill[best], 1, -1), sure


def _longest_way(head: IndexArray, mouth: IndexArray, worth: Array) -> Array:
    """From any source to each link's mouth. A ring is entered wherever it was reached."""
    size = max(head.max(), mouth.max()) + 1
    awaited, reached = np.bincount(mouth, minlength=size), np.zeros(size)
    departing = defaultdict(list)
    for link, junction in enumerate(head.tolist()):
        departing[junction].append(link)
    ready = np.flatnonzero(awaited == 0).tolist()
    while departing:
        junction = ready.pop() if ready else max(departing, key=reached.__getitem__)
        for link in departing.pop(junction, ()):
            reached[mouth[link]] = max(reached[mouth[link]], reached[junction] + worth[link])
            awaited[mouth[link]] -= 1
            if not awaited[mouth[link]]:
                ready.append(int(mouth[link]))
    return reached[head] + worth
