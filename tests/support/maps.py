"""Reading rasters back, and drawing layers as a user would see them."""

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from scipy.ndimage import map_coordinates
from support.runs import METRIC, Log


def cells(path):
    """The x and y of every cell's centre in the raster's CRS, and its value (NaN for none)."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    values[values == band.GetNoDataValue()] = np.nan
    left, width, _, top, _, height = dataset.GetGeoTransform()
    rows, columns = np.indices(values.shape) + 0.5
    return left + width * columns, top + height * rows, values


def reproject(points, source, target):
    source, target = QgsCoordinateReferenceSystem(source), QgsCoordinateReferenceSystem(target)
    transform = QgsCoordinateTransform(source, target, QgsProject.instance())
    moved = [transform.transform(QgsPointXY(float(x), float(y))) for x, y in points]
    return np.array([(point.x(), point.y()) for point in moved])


def sample(path, points, crs=METRIC):
    """The raster at these points, straight between the cells' centres."""
    x, y = reproject(points, crs, QgsRasterLayer(str(path)).crs()).T
    left, width, _, top, _, height = gdal.Open(str(path)).GetGeoTransform()
    place = [(y - top) / height - 0.5, (x - left) / width - 0.5]
    return map_coordinates(cells(path)[2], place, order=1, cval=np.nan)


def load(algorithm, outputs=("OUTPUT",), feedback=None, **parameters):
    """Run as the dialog does, and give each output's layer, styled, from the project."""
    import processing

    parameters = {**dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **parameters}
    results = processing.runAndLoadResults(
        f"riverwell:{algorithm}", parameters, feedback=feedback or Log()
    )
    layers = QgsProject.instance().mapLayers().values()
    return {
        name: next(one for one in layers if results[name] in (one.id(), one.source()))
        for name in outputs
    }


def render(layers, path=None, extent=None, crs=None, width=1000):
    """An image of the layers, the first on top; `extent` is (xmin, ymin, xmax, ymax)."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs or layers[-1].crs()))
    whole = settings.layerExtentToOutputExtent(layers[-1], layers[-1].extent())
    area = QgsRectangle(*extent) if extent else whole
    size = np.array([area.width(), area.height()]) * width / max(area.width(), area.height())
    settings.setOutputSize(QSize(*np.ceil(size).astype(int).tolist()))
    settings.setExtent(area)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    if path:
        assert image.save(str(path))
    return image
