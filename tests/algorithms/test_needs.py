"""What a dialog checks before a run starts, and the words that find each algorithm."""

import pytest
from qgis.core import QgsProcessingContext
from support.runs import straight_river, wells

from riverwell.algorithms.plumbing.needs import needed_labels
from riverwell.algorithms.plumbing.parameters import is_advanced
from riverwell.algorithms.provider import all_algorithms


@pytest.fixture
def tool(qgis_app):
    return lambda name: qgis_app.processingRegistry().algorithmById(f"riverwell:{name}")


def test_everything_that_is_lacking_is_named_by_label_and_id(tool):
    valid, message = tool("recommendwells").checkParameterValues({}, QgsProcessingContext())
    assert not valid
    assert "“River” (RIVER) is needed." in message
    assert (
        "“Flood's time to peak (h)” (TIME_TO_PEAK) is needed. This would do instead: “Rec"
        in message
    )
    assert "(TRANSMISSIVITY) + “Storativity, S” (STORATIVITY)" in message
    assert len(message.splitlines()) == 4


@pytest.mark.parametrize(
    ("aquifer", "enough"),
    [
        ({"TRANSMISSIVITY": 500, "STORATIVITY": 0.1}, True),
        ({"DIFFUSIVITY": 5000, "STORATIVITY": 0.1}, True),
        ({"DIFFUSIVITY": 5000, "TRANSMISSIVITY": 500}, True),
        ({"CONDUCTIVITY": 50, "THICKNESS": 10, "SPECIFIC_YIELD": 0.1}, True),
        ({"DIFFUSIVITY": 5000}, False),
        ({"TRANSMISSIVITY": 500}, False),
    ],
)
def test_others_may_stand_in(tool, aquifer, enough):
    values = {"PUMPING_WELLS": wells({"P": (0, 50)}), "RATE": 100, "OUTPUT": "TEMPORARY_OUTPUT"}
    checked = tool("recommendpiezometers").checkParameterValues(
        values | aquifer, QgsProcessingContext()
    )
    assert checked[0] == enough


def test_a_value_out_of_range_is_named_by_its_label(tool):
    values = {"RIVER": straight_river(), "WELLS": wells({"A": (0, 5)}), "RIVER_WIDTH": -3}
    values["OUTPUT"] = "TEMPORARY_OUTPUT"
    valid, message = tool("riverdistances").checkParameterValues(values, QgsProcessingContext())
    assert not valid
    assert "River width (m)" in message


def test_the_dialog_is_told_what_is_not_optional(tool):
    assert {"Flood's duration (h)", "Diffusivity, T/S (m²/d)"} < needed_labels(tool("scorenetwork"))
    assert "Pumping rate (m³/d)" in needed_labels(tool("fitpumpingtest"))


def test_each_algorithm_has_search_tags_of_its_own(qgis_app, tool):
    algorithms = qgis_app.processingRegistry().providerById("riverwell").algorithms()
    assert [one.name() for one in algorithms if "_" not in one.name() and len(one.tags()) < 5] == []
    assert {"Theis", "pumping test", "groundwater"} < set(tool("fitpumpingtest").tags())


def test_no_dialog_shows_more_than_a_dozen_inputs(tool):
    for name in (one.name() for one in all_algorithms()):
        every = tool(name).parameterDefinitions()
        shown = [one.name() for one in every if not (is_advanced(one) or one.isDestination())]
        assert len(shown) <= 12, (name, shown)
        assert set(tool(name).folded.split()) <= {one.name() for one in every}, name
