"""Every refusal of a layer, a workbook or a table of weather is met, and its remedy followed."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from support.dialects import write_xlsx
from support.reading import read
from support.refusals import note_refusals, unmet_refusals
from support.runs import rows, run

from riverwell.algorithms import import_records
from riverwell.algorithms.inputs import spreadsheets, table_sources, weather

TEXT = "time (h),A (m)\n1,0.5\n2,0.6\n"
ROWS = [["time (h)", "A (m)"], [1, 0.5], [2, 0.6]]


def refused(says):
    return pytest.raises(QgsProcessingException, match=says)


def saved(folder, text=TEXT, name="table.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return str(folder / name)


def levels(table, **values):
    return read(TABLE=table, **values).records[0].value.tolist()


def no_table(folder):
    with refused("could not be opened. Choose a layer or a file"):
        run("importrecords", FILES=[QgsRasterLayer("", "map")])
    with refused("is needed here. Give it a value"):
        run("importrecords", FILES=[""])
    for table in (saved(folder), QgsVectorLayer(saved(folder))):
        assert len(rows(run("importrecords", FILES=[table])["OUTPUT"])) == 2


def several_sheets(folder):
    path = write_xlsx(folder / "book.xlsx", {"Up": [ROWS[0], [1, 9]], "Down, east": ROWS})
    with refused("Name one in SHEET.*, or add each to the project as a layer"):
        levels(path)
    with refused("has the sheets “Up”, “Down, east”. Name one in SHEET"):
        levels(path, SHEET="Across")
    assert levels(path, SHEET="Down, east") == [0.5, 0.6]
    assert levels(QgsVectorLayer(f"{path}|layername=Down, east")) == [0.5, 0.6]


def unreadable_workbooks(folder):
    path = folder / "book.xlsx"
    with refused("damaged, or has a password. Export it as CSV"):
        levels(write_xlsx(path, {"S": ROWS}, "<a><b>"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(spreadsheets, "_MAX_UNPACKED_MEGABYTES", 1e-6)
        with refused("unpacks to over .* Export it as CSV"):
            levels(write_xlsx(path, {"S": ROWS}))
        assert levels(saved(folder)) == [0.5, 0.6]


def empty_selection(folder):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(saved(folder)))
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    with refused("leaves no rows. Select some rows, or use the whole table"):
        levels(selected)
    assert levels(layer) == [0.5, 0.6]
    layer.selectByIds([2])
    assert levels(selected) == [0.6]


def rows_that_qgis_counts_otherwise(folder):
    path = saved(folder, f"{TEXT}3,0.7\n\x1a")  # DOS's end of file, which is a row to QGIS
    layer = QgsVectorLayer(path)
    layer.setSubsetString("FID > 1")
    with refused("cannot be matched .* Import the file first, and filter the result"):
        levels(layer)
    imported = run("importrecords", FILES=[path])["OUTPUT"]
    imported.setSubsetString("time_h > 1")
    assert levels(imported) == [0.6, 0.7]


def weather_out_of_place(folder):
    def depths(period=None, **tables):
        found = read(lambda job: weather.read_weather(job, period=period), **tables)
        return [one and one.rate[0] for one in found]

    early, late = (
        saved(folder, f"time (d),rain (mm),PET (mm)\n{day},4,1\n{day + 1},0,2\n", f"{day}.csv")
        for day in (1, 8)
    )
    with refused("Give the rain too, or leave EVAPORATION"):
        depths(EVAPORATION=early)
    assert depths(RAIN=early, EVAPORATION=early) == [0.004, 0.001]
    assert depths() == [None, None]
    with refused("no value between .* Give a table for that period"):
        depths((8, 9), RAIN=early)
    assert depths((8, 9), RAIN=late) == [0.004, None]


def test_each_refusal_is_met_and_its_remedies_work(tmp_path_factory, monkeypatch):
    met = note_refusals(monkeypatch)
    for story in (
        no_table,
        several_sheets,
        unreadable_workbooks,
        empty_selection,
        rows_that_qgis_counts_otherwise,
        weather_out_of_place,
    ):
        story(tmp_path_factory.mktemp(story.__name__))
    modules = (import_records, spreadsheets, table_sources, weather)
    paths = [Path(module.__file__) for module in modules]
    assert unmet_refusals(paths, met) == []
