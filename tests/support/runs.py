"""Building layers, running algorithms through Processing, and reading what they wrote."""

import csv

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsWkbTypes,
)

from riverwell.algorithms.plumbing.compat import is_null, make_field

# On the central meridian of UTM zone 18 the scale is 0.9996; this CRS is true to scale instead.
METRIC = "PROJ:+proj=tmerc +lat_0=42.6 +lon_0=-76.2 +k=1 +ellps=WGS84 +datum=WGS84 +units=m"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


def during_the_work(act):
    """A log that acts once, at the first progress, and keeps what that returns."""
    feedback, done = Log(), []
    feedback.progressChanged.connect(lambda share: done or done.append(act()))
    feedback.kept = done
    return feedback


def run(algorithm, feedback=None, **parameters):
    import processing

    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    return processing.run(f"riverwell:{algorithm}", parameters, feedback=feedback or Log())


def cortland_inputs(folder):
    """What fits the example's flood, once the example is written in this folder."""
    path = run("createexample", OUTPUT=str(folder))["GEOPACKAGE"]
    layers = {name: f"{path}|layername={name.lower()}" for name in ("RIVER", "WELLS", "LEVELS")}
    return {**layers, "STAGE_WELL": "A", "READINGS": 2}


def layer(wkts, crs=METRIC, name="layer", **columns):
    """A memory layer from WKT, with one keyword for each field."""
    geometries = [QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry() for wkt in wkts]
    kind = QgsWkbTypes.displayString(geometries[0].wkbType())
    result = QgsVectorLayer(kind, name, "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs))
    fields = [make_field(key, type(values[0])) for key, values in columns.items()]
    result.dataProvider().addAttributes(fields)
    result.updateFields()
    features = []
    for index, geometry in enumerate(geometries):
        feature = QgsFeature(result.fields())
        feature.setGeometry(geometry)
        feature.setAttributes([values[index] for values in columns.values()])
        features.append(feature)
    assert result.dataProvider().addFeatures(features)[0]
    return result


def wells(places, crs=METRIC, **columns):
    """Points from {id: (x, y)}."""
    points = [f"POINT({x} {y})" for x, y in places.values()]
    return layer(points, crs, "wells", id=list(places), **columns)


def line(points, crs=METRIC):
    return layer([f"LINESTRING({', '.join(f'{x} {y}' for x, y in points)})"], crs, "river")


def straight_river(half_length=200_000):
    """Along the x axis, so that a well's y is its distance."""
    return line([(-half_length, 0), (half_length, 0)])


def table(path, columns):
    """A CSV file from {header: values}."""
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values())])
    return str(path)


def rows(output):
    """Each feature's attributes, with None for NULL."""
    result = QgsVectorLayer(output) if isinstance(output, str) else output
    names = result.fields().names()
    return [
        {name: None if is_null(value) else value for name, value in zip(names, feature)}
        for feature in result.getFeatures()
    ]


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}
