"""The plot: what it paints, and what the mouse does to it."""

import numpy as np
import pytest
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QColor, QImage
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtTest import QTest
from support.input import LEFT, drag, move, turn_wheel

from riverwell.core.errors import RiverwellError
from riverwell.core.plotting.axes import Scale
from riverwell.ui.plot.chart import Band, Chart, Look, Pane, Trace
from riverwell.ui.plot.plot import Plot

RED, BLUE = "#ff0000", "#0000ff"
X = np.linspace(1, 101, 11)


@pytest.fixture
def plot(show):
    plot = show(Plot(), 700, 400)
    traces = [Trace("low", X, 0 * X + 1, RED, key="L"), Trace("high", X, 0 * X + 9, BLUE, key="H")]
    plot.show_chart(Chart("Time (h)", [Pane("Level (m)", traces)]))
    return plot


def pixel(plot, x, y):
    placed = plot.drawing().panes[0]
    return QPoint(round(float(placed.x(x))), round(float(placed.y(y))))


def is_red_near(image, at):
    around = [image.pixelColor(at.x() + x, at.y() + y) for x in range(-4, 5) for y in range(-4, 5)]
    return any(one.red() > one.green() + 100 for one in around)


@pytest.mark.parametrize("scale", Scale)
@pytest.mark.parametrize("look", Look)
def test_each_look_is_painted_where_its_readings_are(plot, look, scale):
    bands = [Band(70, 90, "#200000ff", "left out")]
    plot.show_chart(Chart("t", [Pane("s", [Trace("W", X, X, RED, look)])], scale, bands))
    image = plot.grab().toImage()
    assert is_red_near(image, pixel(plot, 51, 51))
    assert not is_red_near(image, pixel(plot, 21, 90))
    assert (
        image.pixelColor(pixel(plot, 83, 95)).blue() > image.pixelColor(pixel(plot, 83, 95)).red()
    )


def test_one_spike_in_a_million_readings_is_seen(plot):
    x, y = np.arange(1e6), np.zeros(1_000_000)
    y[400_000] = 1
    plot.show_chart(Chart("t", [Pane("s", [Trace("W", x, y, RED)])]))
    assert is_red_near(plot.grab().toImage(), pixel(plot, 400_000, 0.9))


def test_with_nothing_to_show_it_gives_its_hint(plot):
    plot.show_chart(None)
    blank = plot.grab().toImage()
    plot.hint = "Choose a table"
    assert plot.grab().toImage() != blank


def test_the_wheel_zooms_about_the_pointer_a_drag_pans_and_a_double_click_shows_all(plot):
    whole, at = plot.view, pixel(plot, 31, 5)
    turn_wheel(plot, at, 3)
    assert plot.view.high - plot.view.low == pytest.approx(0.8**3 * (whole.high - whole.low))
    assert (pixel(plot, 31, 5) - at).manhattanLength() <= 1
    target = pixel(plot, 41, 5)
    drag(plot, at, target)
    assert (pixel(plot, 31, 5) - target).manhattanLength() <= 1
    QTest.mouseDClick(plot, LEFT, pos=at)
    assert plot.view == whole


def test_a_period_is_shaded_as_it_is_dragged_and_reported_with_the_nearest_trace(plot, heard):
    spans, start, end = heard(plot.spanned), pixel(plot, 60, 8), pixel(plot, 20, 8)
    plot.let_span(True)
    QTest.mousePress(plot, LEFT, pos=start)
    move(plot, end)
    assert plot.grab().toImage().pixelColor(pixel(plot, 43, 4.3)) != QColor("white")
    QTest.mouseRelease(plot, LEFT, pos=end)
    assert spans == [("H", pytest.approx(20, abs=0.2), pytest.approx(60, abs=0.2))]


def test_it_is_saved_as_png_or_svg_or_says_why_not(plot, tmp_path):
    plot.save(tmp_path / "a.png")
    image = QImage(str(tmp_path / "a.png"))
    assert image.size() == plot.size() * 2
    assert is_red_near(image, pixel(plot, 51, 1) * 2)
    plot.save(tmp_path / "a.svg")
    assert QSvgRenderer(str(tmp_path / "a.svg")).viewBox() == plot.rect()
    assert "Level (m)" in (tmp_path / "a.svg").read_text()
    with pytest.raises(RiverwellError, match="cannot be written"):
        plot.save(tmp_path / "none" / "a.png")
