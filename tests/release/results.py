"""Runs a case through Processing, and boils what it wrote down to a few numbers."""

import math
import shutil

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
    QgsWkbTypes,
)
from release.cases import CRS, STORED, Drawn, Example

_ROWS, _CELLS = 9, 4  # sampled from a table, and along each side of a raster
_PROSE = ("note", "flag")  # may be worded anew


def copy_example(folder):
    """Opening a GeoPackage touches it, so the stored one is never opened."""
    return shutil.copytree(STORED / "example", folder / "example")


def run_case(algorithm, parameters, example, outputs=None):
    import processing

    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"riverwell:{algorithm}")
    if outputs is None:
        outputs = [one.name() for one in algorithm.destinationParameterDefinitions()]
        outputs = [name for name in outputs if name not in ("REPORT", "PLAN")]
    values = {name: _value(name, value, example) for name, value in parameters.items()}
    values |= dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    return processing.run(algorithm, values, feedback=QgsProcessingFeedback())


def run_model(name, parameters, example):
    """With the defaults that its dialog would fill in. Results are by each output's label."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(STORED / "models" / f"{name}.model3"))
    assert model.validate() == (True, [])
    defaults = {one.name(): one.defaultValue() for one in model.parameterDefinitions()}
    outputs = [one.name() for one in model.destinationParameterDefinitions()]
    results = run_case(model, {**defaults, **parameters}, example, outputs)
    return {key.partition(":")[2]: results[key] for key in outputs}


def _value(name, value, example):
    if isinstance(value, Example):
        return f"{example / 'riverwell_example.gpkg'}|layername={value.name}"
    if isinstance(value, Drawn):
        return _layer(value)
    return value


def _layer(drawn):
    shapes = [QgsGeometry.fromWkt(text) for text in drawn.shapes.values()]
    kind = QgsWkbTypes.displayString(shapes[0].wkbType())
    fields = "field=id:string" + ("&field=radius:double" if drawn.radii else "")
    layer = QgsVectorLayer(f"{kind}?{fields}", "drawn", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(CRS))
    for index, (name, shape) in enumerate(zip(drawn.shapes, shapes)):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(shape)
        feature.setAttributes([name, *drawn.radii[index : index + 1]])
        assert layer.dataProvider().addFeature(feature)
    return layer


def summarise(results):
    """{"NUMBER" or "OUTPUT.field": values}, and {"OUTPUT.field": its type}."""
    values, fields = {}, {}
    for name, result in results.items():
        if isinstance(result, str) and result.endswith(".tif"):
            values[f"{name}.cells"] = _cells(result)
        elif isinstance(result, QgsVectorLayer):
            values |= {f"{name}.{key}": column for key, column in _columns(result).items()}
            fields |= {f"{name}.{one.name()}": one.typeName() for one in result.fields()}
        elif isinstance(result, float):
            values[name] = [_plain(result)]
    return {"values": values, "fields": fields}


def _spread(count, most):
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))


def _cells(path):
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    cells = band.ReadAsArray().astype(float)
    cells[cells == band.GetNoDataValue()] = np.nan
    rows, columns = (_spread(size, _CELLS + 2)[1:-1] for size in cells.shape)
    return [_plain(value) for value in cells[np.ix_(rows, columns)].ravel().tolist()]


def _columns(layer):
    features = list(layer.getFeatures())
    chosen = [features[index] for index in _spread(len(features), _ROWS)]
    names = [name for name in layer.fields().names() if name not in _PROSE]
    columns = {name: [_plain(feature[name]) for feature in chosen] for name in names}
    if layer.isSpatial():
        centres = [feature.geometry().centroid().asPoint() for feature in chosen]
        columns["$x"] = [_plain(centre.x()) for centre in centres]
        columns["$y"] = [_plain(centre.y()) for centre in centres]
    return {**columns, "$count": [len(features)]}


def _plain(value):
    if isinstance(value, float):
        return float(f"{value:.8g}") if math.isfinite(value) else None
    return value if isinstance(value, (int, str)) else None
