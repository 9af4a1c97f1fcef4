"""Calls whose results the release gave. Each is named "algorithm/what is special about it"."""

from dataclasses import dataclass
from pathlib import Path

STORED = Path(__file__).with_name("stored")
DATA = Path(__file__).parents[1] / "data"
CRS = "PROJ:+proj=tmerc +lat_0=42.6 +lon_0=-76.2 +k=1 +ellps=WGS84 +datum=WGS84 +units=m"


@dataclass(frozen=True)
class Drawn:
    """A layer, as {id: WKT}, with a radius for each feature."""

    shapes: dict
    radii: tuple = ()


@dataclass(frozen=True)
class Example:
    """A layer of the release's example."""

    name: str


def points(radii=(), **places):
    return Drawn({name: f"POINT({x} {y})" for name, (x, y) in places.items()}, radii)


def box(west, south, east, north):
    ring = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return Drawn({"box": f"POLYGON(({', '.join(f'{x} {y}' for x, y in ring)}))"})


STRAIGHT = {"RIVER": Drawn({"r": "LINESTRING(-50000 0, 50000 0)"}), "RIVER_MODEL": 1}
VALLEY = {**STRAIGHT, "AQUIFER": box(-50000, -400, 50000, 400)}
BEND = {"RIVER": Drawn({"up": "LINESTRING(0 4000, 0 0)", "down": "LINESTRING(0 0, 4000 0)"})}
WALLED_BEND = {**BEND, "AQUIFER": box(-100, -100, 3000, 500), "RIVER_WIDTH": 10}
WALL = {"BARRIERS": Drawn({"wall": "LINESTRING(-50000 400, 50000 400)"})}
WELLS = {"WELLS": points((0.05, 1.5, 0.05), A=(150, 20), B=(160, 90), C=(200, 220))}
WIDE = {"RADIUS_FIELD": "radius"}
PUMP = {"PUMPING_WELLS": points(P=(120, 60)), "RATE": 1500, "PUMP_DURATION": 48}
PUMPING = {**PUMP, "RIVER": STRAIGHT["RIVER"]}
FLOOD = {"TIME_TO_PEAK": 24, "FLOOD_DURATION": 96}
SAND = {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.1}
TIGHT = {"TRANSMISSIVITY": 20, "STORATIVITY": 0.001}
SILTED = {"RESISTANCE": 80}
GRID = {"EXTENT": "0,400,0,360", "CELL_SIZE": 20}
LAND = {"ALLOWED": box(30, 0, 330, 300), "EXCLUDED": box(100, 100, 150, 150), "WELL_COUNT": 2}
DUG = {"WELL_RADIUS": 0.5, "CASING_RADIUS": 1.5}
SINGH = {
    "RIVER": Example("pumping_river"),
    "PUMPING_WELLS": Example("pumped_well"),
    "WELLS": Example("piezometers"),
    "LEVELS": Example("drawdowns"),
    "READINGS": 2,
}
CORTLAND = {"RIVER": Example("river"), "WELLS": Example("wells"), "READINGS": 2, "STAGE_WELL": "A"}

# Records to fit: simulated by the release, with 2 mm of noise, and stored.
_GAUGED = {
    "WELLS": points((0.01, 0.05, 1.5, 0.05), G=(150, 0), A=(150, 20), B=(160, 90), C=(200, 220))
}
_IN_PUMP = {"WELLS": points(P=(120, 60), B=(160, 90))}
_FLOOD = {**FLOOD, **WELLS, "INTERVAL": 3}
_TEST = {**PUMP, **WELLS, **SAND, "INTERVAL": 1.5, **GRID}
RECORDS = {
    "stage": ("simulatefloodwave", {**_FLOOD, **STRAIGHT, **SAND, "WELLS": points(G=(0, 0))}),
    "silted": ("simulatefloodwave", {**_FLOOD, **STRAIGHT, **SAND, **SILTED}),
    "valley": ("simulatefloodwave", {**_FLOOD, **VALLEY, **SAND, **_GAUGED}),
    "bend": ("simulatefloodwave", {**_FLOOD, **BEND, **SAND}),
    "wide": ("simulatefloodwave", {**_FLOOD, **STRAIGHT, **TIGHT, **WIDE}),
    "theis": ("simulatepumping", _TEST),
    "leaky": ("simulatepumping", {**_TEST, "STORATIVITY": 0.001, "AQUITARD_RESISTANCE": 200}),
    "river": ("simulatepumping", {**_TEST, **PUMPING}),
    "wall": ("simulatepumping", {**_TEST, **WALL, "STORATIVITY": 0.002}),
    "dug": ("simulatepumping", {**_TEST, **_IN_PUMP, **DUG, **TIGHT, "RATE": 50}),
}


def levels(name):
    return {"LEVELS": str(STORED / "records" / f"{name}.csv"), "READINGS": 2}


_FLOOD_FIT = {**WELLS, "STAGE": levels("stage")["LEVELS"]}
_SILTED_FIT = {**_FLOOD_FIT, **STRAIGHT, **levels("silted")}
_PUMP_FIT = {**PUMP, **WELLS, "JOINT": True}
_DUG_FIT = {**_PUMP_FIT, **_IN_PUMP, **DUG, **levels("dug"), "RATE": 50}
_DEPLETION = {**PUMP, **SAND, "INTERVAL": 12, "RECORD_DURATION": 240}
_MAP = {**FLOOD, **SAND, **GRID}

CASES = {
    "importrecords/table": {"FILES": [str(DATA / "cortland_flood.csv")]},
    "riverdistances/bend": {**BEND, **WELLS, "RIVER_WIDTH": 10},
    "riverdistances/polygon": {"RIVER": box(-900, -30, 900, 5), **WELLS},
    "imagewells/river": {**PUMPING, "EXTRA_DISTANCE": 30},
    "imagewells/strip": {**PUMPING, **WALL, "MAX_ORDER": 3},
    "amplituderatio/straight": {**_MAP, **STRAIGHT},
    "amplituderatio/silted valley": {**_MAP, **VALLEY, **SILTED, "PEAK_HOLD": 12},
    "amplituderatio/mapped": {**_MAP, **BEND},
    "amplituderatio/mapped, silted and walled": {**_MAP, **WALLED_BEND, **SILTED},
    "simulatefloodwave/straight": {**_FLOOD, **STRAIGHT, **SAND, "FLOOD_HEIGHT": 2},
    "simulatefloodwave/silted valley": {**_FLOOD, **VALLEY, **SAND, **SILTED},
    "simulatefloodwave/wide well": {**_FLOOD, **STRAIGHT, **TIGHT, **WIDE, **SILTED},
    "simulatefloodwave/mapped": {**_FLOOD, **WALLED_BEND, **SAND, **SILTED},
    "simulatefloodwave/recorded stage": {**_FLOOD_FIT, **STRAIGHT, "DIFFUSIVITY": 3e4},
    "simulatepumping/open aquifer": _TEST,
    "simulatepumping/river": {**_TEST, **PUMPING},
    "simulatepumping/silted river": {**_TEST, **PUMPING, **SILTED, "TIME": 30},
    "simulatepumping/leaky strip": {**RECORDS["leaky"][1], **PUMPING, **WALL},
    "simulatepumping/dug well": RECORDS["dug"][1],
    "streamdepletion/straight": {**_DEPLETION, **STRAIGHT},
    "streamdepletion/silted valley": {**_DEPLETION, **VALLEY, **SILTED},
    "streamdepletion/mapped": {**_DEPLETION, **BEND, **SILTED},
    "depletionmap/straight": {**STRAIGHT, **SAND, **SILTED, **GRID, "TIME": 240},
    "depletionmap/valley": {**VALLEY, **SAND, **GRID, "TIME": 240},
    "depletionmap/mapped": {**BEND, **SAND, **GRID, "TIME": 240},
    "transectwells/straight": {**STRAIGHT, **SAND, **FLOOD, "SITE": "100,100"},
    "transectwells/mapped": {**BEND, **SAND, **FLOOD, "SITE": "300,100", "THICKNESS": 12},
    "recommendwells/straight": {**STRAIGHT, **SAND, **FLOOD, **LAND},
    "recommendwells/silted": {
        **STRAIGHT,
        **SAND,
        **FLOOD,
        **LAND,
        **SILTED,
        "FIT_RESISTANCE": True,
        "NOISE_MEMORY": 6,
    },
    "recommendwells/wide well": {**STRAIGHT, **TIGHT, **FLOOD, **LAND, "FIT_STORAGE": True},
    "recommendwells/mapped": {**BEND, **SAND, **FLOOD, **LAND, "EXISTING": points(E=(200, 220))},
    "scorenetwork/straight": {**_FLOOD, **STRAIGHT, **SAND},
    "scorenetwork/silted valley": {**_FLOOD, **VALLEY, **SAND, **SILTED, "FIT_RESISTANCE": True},
    "scorenetwork/wide well": {**_FLOOD, **STRAIGHT, **TIGHT, **WIDE, "FIT_STORAGE": True},
    "scorenetwork/mapped": {**_FLOOD, **BEND, **SAND, "REST_KNOWN": True},
    "recommendpiezometers/open aquifer": {**PUMP, **SAND, **LAND, "INTERVAL": 1},
    "recommendpiezometers/river": {**PUMPING, **SAND, **LAND, "INTERVAL": 1, "FIT_DISTANCE": True},
    "fitfloodwave/cortland": {**CORTLAND, "LEVELS": Example("levels")},
    "fitfloodwave/cortland by transform": {**CORTLAND, "LEVELS": Example("levels"), "METHOD": 1},
    "fitfloodwave/silted": {**_SILTED_FIT, "FIT_RESISTANCE": True, "JOINT": True},
    "fitfloodwave/known bank": {
        **_SILTED_FIT,
        "KNOWN_RESISTANCE": 80,
        "READINGS": 0,
        "FIT_TREND": True,
    },
    "fitfloodwave/valley": {**VALLEY, **_GAUGED, **levels("valley"), "STAGE_WELL": "G"},
    "fitfloodwave/mapped": {**_FLOOD_FIT, **BEND, **levels("bend"), "JOINT": True},
    "fitfloodwave/wide well": {
        **_FLOOD_FIT,
        **STRAIGHT,
        **levels("wide"),
        **WIDE,
        "FIT_STORAGE": True,
        "JOINT": True,
    },
    "fitpumpingtest/singh": {**SINGH, "RATES": Example("rates"), "FIT_DISTANCE": True},
    "fitpumpingtest/capped error": {**SINGH, "RATE": 3715.2, "FIT_DISTANCE": True, "METHOD": 1},
    "fitpumpingtest/theis": {**_PUMP_FIT, **levels("theis"), "THICKNESS": 25},
    "fitpumpingtest/integral ratio": {**PUMP, **WELLS, **levels("theis"), "METHOD": 2, "END": "48"},
    "fitpumpingtest/slope matching": {**PUMP, **WELLS, **levels("theis"), "METHOD": 3, "END": "48"},
    "fitpumpingtest/leaky": {**_PUMP_FIT, **levels("leaky"), "LEAKY": True},
    "fitpumpingtest/river": {**_PUMP_FIT, **PUMPING, **levels("river")},
    "fitpumpingtest/barrier": {
        **_PUMP_FIT,
        **levels("wall"),
        "RIVER": WALL["BARRIERS"],
        "BOUNDARY": 2,
    },
    "fitpumpingtest/unmapped barrier": {**PUMP, **WELLS, **levels("wall"), "BOUNDARY": 2},
    "fitpumpingtest/dug well": {**_DUG_FIT, "FIT_CASING": True},
    "fitpumpingtest/skin": {**_DUG_FIT, "FIT_SKIN": True},
}

# The stored models, each run as it is. What follows from a design is checked for its fields alone.
MODELS = {
    "records_to_wells": {**CORTLAND, "FILES": [str(DATA / "cortland_flood.csv")]},
    "pumping_to_depletion": {**SINGH, "RATE": 3715.2},
    "land_to_design": {
        "RIVER": Example("meander"),
        "ALLOWED": Example("allowed"),
        "EXCLUDED": Example("excluded"),
        "DIFFUSIVITY": 3e5,
        "WELL_COUNT": 2,
    },
}
