"""What the attributes of a layer of hydrography tell: names, kinds and sizes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from qgis.core import QgsFeature
from shapely.geometry import GeometryCollection
from shapely.geometry.base import BaseGeometry

from ...core.geometry.main_river import Kind, Watercourse
from .layers import Layer
from .wells import as_text

# Fields in lower case and in order of preference: NHD, 3DHP, OpenStreetMap, HydroRIVERS, and
# the national layers that name theirs plainly.
_NAMES = ("gnis_name", "gnisidlabel", "name", "name1", "river_name", "rivername", "nom", "naam")
_KINDS = ("fcode", "ftype", "featuretypelabel", "waterway", "water", "natural", "fclass", "kind")
_SIZES = (
    "totdasqkm",
    "upland_skm",
    "arbolatesu",
    "arbolatesum",
    "streamorde",
    "streamorder",
    "ord_stra",
    "strahler",
)
_NO_NAME = ("none", "null", "nan", "<null>", "unnamed")
_TAG = re.compile(r'"([^"]+)"=>"([^"]*)"')  # as GDAL packs OpenStreetMap's rarer tags
# By the word, or by the first three digits of NHD's code. None is not open water.
_WORDS: dict[Kind | None, str] = {
    Kind.RIVER: "river riverbank tidal_channel",
    Kind.STREAM: "stream streamriver 460 artificialpath 558 connector 334",
    Kind.CANAL: "canal canalditch 336",
    Kind.DITCH: "ditch drain",
    Kind.LAKE: "lake lakepond 390 reservoir 436 pond oxbow water",
    Kind.WETLAND: "wetland swampmarsh 466",
    None: "dam damweir 343 weir lock_gate pipeline 428 pressurised coastline 566 levee 568",
}
_BY_WORD = {word: kind for kind, words in _WORDS.items() for word in words.split()}
_SEASONAL = ("46003", "46007", "39001", "39005", "39006")


def read_watercourses(source: Layer, shapes: Sequence[BaseGeometry]) -> list[Watercourse]:
    """One for each feature. What is not water, such as a dam or a road, has no geometry."""
    rows = [tags(feature) for feature in source.features]
    size = next((key for key in _SIZES if any(row.get(key) for row in rows)), "")
    # An extract of OpenStreetMap holds roads and fields too, which have none of these tags.
    mixed = any(key in rows[0] for key in ("highway", "building", "landuse", "other_tags"))
    found = []
    for row, shape in zip(rows, shapes):
        words = [_word(row[key]) for key in _KINDS if row.get(key)]
        kinds = [_BY_WORD[word] for word in words if word in _BY_WORD]
        unknown = None if mixed else Kind.LAKE if shape.area else Kind.STREAM
        kind = kinds[0] if kinds else unknown
        name = _name(row)
        if kind is Kind.STREAM and (shape.area or name.casefold().endswith(" river")):
            kind = Kind.RIVER
        found.append(
            Watercourse(GeometryCollection())
            if kind is None
            else Watercourse(shape, name, kind, _number(row.get(size, "")))
        )
    return found


def tags(feature: QgsFeature) -> dict[str, str]:
    names = (name.casefold() for name in feature.fields().names())
    found = dict(zip(names, map(as_text, feature.attributes())))
    return {**dict(_TAG.findall(found.get("other_tags", ""))), **found}


def name_of(feature: QgsFeature) -> str:
    return _name(tags(feature))


def is_seasonal(feature: QgsFeature) -> bool:
    row = tags(feature)
    return row.get("fcode") in _SEASONAL or "yes" in (row.get("intermittent"), row.get("seasonal"))


def is_path_in_water(feature: QgsFeature) -> bool:
    row = tags(feature)
    return any(_word(row.get(key, "")) in ("artificialpath", "558") for key in _KINDS)


def _name(row: Mapping[str, str]) -> str:
    names = (row.get(key, "") for key in _NAMES)
    return next((name for name in names if name and name.casefold() not in _NO_NAME), "")


def _word(text: str) -> str:
    return text[:3] if text.isdigit() else re.sub("[ /]", "", text.casefold())


def _number(text: str) -> float:
    return float(text) if re.fullmatch(r"\d+(\.\d*)?", text) else 0.0
