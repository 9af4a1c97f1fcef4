import pytest
from qgis.core import QgsCoordinateTransformContext
from support.runs import layer

from riverwell.algorithms.inputs.layers import Layer
from riverwell.algorithms.inputs.wells import Wells, find_id_field
from riverwell.algorithms.plumbing.frame import Frame


def read(**columns):
    return Layer.read(layer(["POINT(0 1)", "POINT(0 2)", "POINT(0 3)"], **columns))


@pytest.mark.parametrize(
    ("columns", "known", "expected"),
    [
        ({"id": [1, 2, 3], "code": ["P1", "P 2", "x"]}, {"p1", "p2"}, "code"),
        ({"well": ["a", "b", "c"], "number": [7.0, 8.0, 9.0]}, {"7", "8"}, "number"),
        ({"remark": ["a", "b", "c"], "Well_ID": [4, 5, 6]}, set(), "Well_ID"),
        ({"id": [0, 0, 0], "well": ["a", "b", "c"]}, set(), "well"),
        ({"depth": [4.0, 5.0, 6.0], "owner": ["a", "a", "b"]}, set(), None),
    ],
)
def test_the_id_field_is_found(columns, known, expected):
    assert find_id_field(read(**columns), known) == expected


def test_a_bad_radius_spoils_only_its_well():
    source = read(radius=["0.6", "", "600"])
    wells = Wells.build(
        source, Frame.around(source, QgsCoordinateTransformContext()), None, "radius"
    )
    assert (wells.ids, list(wells.radii[:2])) == (["1", "2", "3"], [0.6, 0])
    assert list(wells.usable) == [True, True, False]
    assert "“600”" in wells.problems[2]
