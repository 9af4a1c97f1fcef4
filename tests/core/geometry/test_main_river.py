import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from riverwell.core.geometry.main_river import Kind, Watercourse, main_river
from riverwell.core.geometry.river import River


def course(*points, **more):
    return Watercourse(LineString(points), **more)


def ends(found):
    return [tuple(np.round(found.line.coords[at])) for at in (0, -1)]


def random_network(seed, reversed_share):
    """A river from the west in shuffled pieces, with forked tributaries that end on it anywhere."""
    random = np.random.default_rng(seed)
    x = np.arange(0, 20_001, 100.0)
    stem = np.column_stack([x, 200 * np.sin(x / 700 + seed)])
    cuts = [0, *sorted(random.choice(np.arange(5, 195), 9, replace=False)), 200]
    lines = [stem[low : high + 1] for low, high in zip(cuts, cuts[1:])]
    for at in random.choice(np.arange(50, 150, 8), 8, replace=False):
        mouth = stem[at] + random.choice([0, 0.4]) * (stem[at + 1] - stem[at])
        fork = mouth + np.array([0, random.choice([-1, 1]) * random.uniform(600, 1500)])
        lines += [
            [fork, mouth],
            *([fork + (fork - mouth) + (side, 0), fork] for side in (-200, 200)),
        ]
    lines = [np.array(line)[:: -1 if random.random() < reversed_share else 1] for line in lines]
    return LineString(stem), [
        Watercourse(LineString(lines[at])) for at in random.permutation(len(lines))
    ]


@pytest.mark.parametrize("reversed_share", [0, 0.1, 0.5])
@pytest.mark.parametrize("seed", range(8))
def test_the_stem_is_found_in_bare_lines_and_nothing_is_lost(seed, reversed_share):
    stem, courses = random_network(seed, reversed_share)
    found = main_river(courses)
    total = sum(one.geometry.length for one in courses)
    assert found.line.length + sum(one.length for one in found.others) == pytest.approx(
        total, abs=2
    )
    assert found.line.intersection(stem.buffer(0.1)).length > 0.99 * stem.length
    if not reversed_share:
        assert found.is_direction_sure
        assert ends(found) == [tuple(np.round(stem.coords[at])) for at in (0, -1)]


def test_one_reversed_piece_does_not_stop_a_long_river():
    pieces = [[(x, 0), (x + 100, 0)] for x in range(0, 10_000, 100)]
    pieces[40:42] = [piece[::-1] for piece in pieces[40:42]]
    assert ends(main_river([course(*piece) for piece in pieces])) == [(0, 0), (10_000, 0)]


FORK = [
    course((0, 0), (3000, 0), name="Big River", kind=Kind.RIVER),
    course((3000, 0), (6000, 0), name="Big River", kind=Kind.RIVER),
    course((3000, 5000), (3000, 0), name="Long Creek"),
    course((1000, 400), (2000, 400), kind=Kind.DITCH),
]


def test_a_river_keeps_to_its_name_past_a_longer_tributary():
    found = main_river(FORK)
    assert (found.names, ends(found)) == (["Big River"], [(0, 0), (6000, 0)])
    assert found.rival.name == "Long Creek"
    assert [one.length for one in found.others] == [0, 0, 5000, 1000]


def test_a_drainage_area_outweighs_length():
    found = main_river(
        [
            course((0, 0), (1000, 0), size=900),
            course((1000, 0), (2000, 0), size=950),
            course((1000, 9000), (1000, 0), size=40),
        ]
    )
    assert ends(found) == [(0, 0), (2000, 0)]


@pytest.mark.parametrize(
    ("site", "head"),
    [((1500, 330), (0, 0)), ((1500, 405), (1000, 400)), ((3100, 3000), (3000, 5000))],
)
def test_a_site_takes_the_river_beside_it_and_a_click_the_line_under_it(site, head):
    assert ends(main_river(FORK, np.array(site)))[0] == head


def test_gaps_doubles_side_channels_and_a_ditch_at_its_head():
    river = {"name": "Big", "kind": Kind.RIVER}
    found = main_river(
        [
            course((0, 0), (1000, 0), **river),
            course((0, 0), (1000, 0), **river),
            course((1020, 0), (2000, 0), (3000, 0), (5000, 0), **river),
            course((2000, 0), (2500, 100), (3000, 0), **river),
            course((0, 900), (0, 0), kind=Kind.DITCH),
        ]
    )
    assert ends(found) == [(0, 0), (5000, 0)]
    assert found.line.length + found.channels[0].length == pytest.approx(5000 + 1019.8, abs=0.1)
    assert [one.length for one in found.others] == [0, 0, 0, 0, 900]


@pytest.mark.parametrize(
    ("second", "names", "length"),
    [
        ([(2100, 0), (3000, 0)], ("", ""), 3000),
        ([(2000, 100), (2000, 900)], ("", ""), 2000),
        ([(2000, 100), (2000, 900)], ("Aa", "Aa"), 2900),
        ([(2100, 0), (3000, 0)], ("Aa", "Bb"), 2000),
    ],
)
def test_a_long_gap_is_bridged_only_within_one_river(second, names, length):
    found = main_river([course((0, 0), (2000, 0), name=names[0]), course(*second, name=names[1])])
    assert (found.line.length, found.longest_gap) == (length, 100 * (length > 2000))


@pytest.mark.parametrize("drawn_through", [True, False])
def test_through_a_lake(drawn_through):
    lake, pond = box(1000, -300, 3000, 300), Point(500, 500).buffer(50)
    lines = [course((-2000, 0), (1000, 0)), course((3000, 0), (5000, 0))]
    lines += [course((1000, 0), (3000, 0))] * drawn_through
    lines += [course((2000, 900), (2000, 300))]
    found = main_river(
        [*lines, Watercourse(lake, kind=Kind.LAKE), Watercourse(pond, kind=Kind.LAKE)]
    )
    assert ends(found) == [(-2000, 0), (5000, 0)]
    assert found.line.length == pytest.approx(7000, rel=0.01)
    assert found.water.equals(lake)
    assert [one.length for one in found.others if one.length] == pytest.approx([600, pond.length])


def test_among_polygons_alone():
    shapes = [box(0, 0, 3000, 40), box(3005, 0, 6000, 40), box(0, 500, 900, 1400)]
    courses = [Watercourse(shape, kind=Kind.LAKE) for shape in shapes]
    assert main_river(courses).water.area == pytest.approx(40 * 5995)
    assert main_river(courses, np.array([400, 900])).water.equals(shapes[2])


WHOLE = [(0, y) for y in range(-5000, 5001, 500)]


@pytest.mark.parametrize(
    "lines",
    [
        [WHOLE, WHOLE],
        [WHOLE, WHOLE[::-1]],
        [WHOLE[8:13][::-1], WHOLE],
        [WHOLE[:9], WHOLE[8:13], WHOLE[12:], WHOLE[8:13]],
        [WHOLE, [(0, -5000), (0.2, 100), (0, 5000)]],
    ],
    ids=["copy", "reversed copy", "part", "one piece of three", "traced again"],
)
def test_a_doubled_line_changes_neither_side_nor_chainage(lines):
    nearest = River([LineString(line) for line in lines]).nearest(
        [(100, 0), (100, 700), (-9, -700)]
    )
    assert nearest.side.tolist() == [-1, -1, 1]
    assert nearest.chainage == pytest.approx([5000, 5700, 4300], abs=0.1)
