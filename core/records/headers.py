"""What a column's header says: its name, its unit and what it holds."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from .units import Quantity, Unit, find_unit


class Role(Enum):
    TIME = auto()
    ZONE = auto()
    WELL = auto()
    LEVEL = auto()
    PRESSURE = auto()
    BAROMETER = auto()
    RATE = auto()
    UNIT = auto()
    FLAG = auto()
    OTHER = auto()  # a temperature, a remark, a row number
    UNKNOWN = auto()  # most likely a well's id


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


DATE_WORDS = _words("date datetime timestamp datum fecha dt serial दिनांक तारीख дата")
ELAPSED_WORDS = _words("elapsed since duration after")
_TIME = (DATE_WORDS - {"serial"}) | _words(
    "time elapsed epoch zeit uhrzeit tijd temps heure hora tiempo tempo ora tid समय время"
)
_WELL = _words(
    "well wells wellid site station name location loc piezometer borehole bore hole logger point"
    " gauge pump obs observation monitoring id no number nr code brunnen messstelle peilbuis put"
    " pozo puits कुआँ कूप"
)
_LEVEL = _words(
    "level levels waterlevel lvl wl gwl swl head stage height elevation elev depth dtw drawdown dd"
    " rise displacement observed wasserstand pegel absenkung abstich stand waterstand"
    " stijghoogte waterhoogte niveau nivel rabattement जलस्तर स्तर уровень"
)
_PRESSURE = _words("pressure pres press druck druk pression presión presion")
_AIR = _words("baro barom barometer barometric atmospheric atm air luftdruck luchtdruk")
_RATE = _words("rate discharge flow inflow pumping abstraction extraction yield debit débit caudal")
_FILLER = _words(
    "water ground groundwater gw to of the in below above surface sensor abs absolute diff"
    " differential gage gauge value reading measured compensated corrected table top casing toc"
    " land bgl bgs msl datum change residual piezometric hydraulic at जल"
)
_RAIN = _words(
    "rain rainfall precipitation precip prec prcp ppt niederschlag regen neerslag pluie"
    " précipitation précipitations lluvia precipitación precipitacion वर्षा बारिश осадки"
)
_EVAPORATION = _words(
    "evap evaporation evapotranspiration eto et0 etp etref epot verdunstung verdamping"
    " évaporation évapotranspiration evaporación evapotranspiración वाष्पीकरण испарение"
)
_OTHER = _words(
    "temp temperature temperatur temperatuur température temperatura cond conductivity"
    " conductance leitfähigkeit salinity tds turbidity oxygen battery batt voltage density"
    " resistivity note notes remark remarks comment comments observer quality status qualifier"
    " cd latitude longitude lat lon easting northing dist distance radius"
    " coupler volume fitted modified updated tmax tmin tmean tavg source category"
).union(_RAIN, _EVAPORATION)
_ROW_NUMBERS = _words("# fid ogc_fid objectid index row record rec no nr s_no sr_no sl_no sno")
_COUNTS = _words("water_year wateryear doy day_of_year")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_SERIAL_NUMBER = re.compile(r"\([^()]*S/N[^()]*\)|\(\d{5,}\)|^Ch: ?\d+ ?-")
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,/_:\s]\s*")
_LONGEST = 300


@dataclass(frozen=True)
class Header:
    text: str
    name: str  # without the unit
    unit: Unit | None
    role: Role
    words: frozenset[str]
    own: str  # the part of the name that does not just say "level": "OW1" in "Drawdown OW1"

    @property
    def is_depth(self) -> bool:
        """Whether the values grow as the water falls."""
        down = "depth" in self.words and bool(self.words & {"to", "below", "bgl", "bgs", "toc"})
        return down or bool(self.words & {"dtw", "abstich"})

    @property
    def is_rain(self) -> bool:
        return bool(self.words & _RAIN) or self.name.casefold() in ("p", "rr", "pr")

    @property
    def is_evaporation(self) -> bool:
        return bool(self.words & _EVAPORATION) or self.name.casefold() in ("e", "et", "pe", "pet")


@lru_cache(maxsize=4096)
def parse_header(text: str) -> Header:
    plain = _SERIAL_NUMBER.sub("", unicodedata.normalize("NFKC", text[:_LONGEST])).strip()
    name, unit = _split_unit(plain)
    parts = _parts(name)
    words = frozenset(part.casefold() for part in parts)
    role = _role(name, words, unit)
    common = _LEVEL | _PRESSURE | _AIR | _RATE | _FILLER
    own = " ".join(part for part in parts if part.casefold() not in common)
    if role is Role.UNKNOWN and name in ("s", "h", "value", "Value", "reading", "Reading"):
        role, own = Role.LEVEL, ""
    if role is Role.RATE and name in ("Q", "q"):
        own = ""
    return Header(text, name, unit, role, words, name if role is Role.UNKNOWN else own)


def _parts(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name)
    return [part for part in re.split(r"[\s_/,:;.()\[\]]+|(?<=[a-z]{2})-", spaced) if part]


def _split_unit(text: str) -> tuple[str, Unit | None]:
    for bracket in _BRACKETS.finditer(text):
        inside = bracket[1]
        ways = (inside, inside.split(",")[0], f" {inside}".rpartition(" in ")[2])
        unit = next(filter(None, map(find_unit, ways)), None)
        if unit and not _is_suffix_of_id(text[: bracket.start()], bracket[1], unit):
            return f"{text[: bracket.start()]}{text[bracket.end() :]}".strip(" ,_"), unit
    # "100 ms" is a logger's column of tenths of a second.
    alone = find_unit(text.removeprefix("100 ")) if len(text) > 1 else None
    if alone:
        return "", alone
    for gap in _BEFORE_UNIT.finditer(text):
        name, rest = text[: gap.start()], text[gap.end() :]
        unit = find_unit(rest)
        if unit is None or _is_suffix_of_id(name, rest, unit) or _is_distance(name, gap[0]):
            continue
        # A word after an id is more likely part of it, unless it is set off as a unit is.
        suffix = gap[0] == "_" and unit.quantity is not Quantity.TIME and rest.lower() != "in"
        set_off = suffix or gap[0].strip() in (",", "in") or rest in ("ft", "cm", "mm")
        if set_off or _says_quantity(name):
            return name, unit
    return text, None


def _is_distance(name: str, gap: str) -> bool:
    """In “OW1 at 100 ft” the unit belongs to the number, not to the readings."""
    return gap.isspace() and bool(re.search(r"(\bat\s|[@=]|\d\s)\s*\d[\d.,]*$", name))


def _says_quantity(name: str) -> bool:
    words = {part.casefold() for part in _parts(name)}
    return name in ("t", "T", "Q") or bool(words & (_TIME | _LEVEL | _PRESSURE | _RATE | _OTHER))


def _is_suffix_of_id(name: str, suffix: str, unit: Unit) -> bool:
    """MW1_s and MW1 (d) are a shallow and a deep well, not seconds and days."""
    is_id = any(character.isdigit() for character in name) or len(name.strip()) == 1
    return (
        unit.quantity is Quantity.TIME
        and suffix.casefold() in ("s", "d")
        and is_id
        and not _says_quantity(name.strip())
    )


def _role(name: str, words: frozenset[str], unit: Unit | None) -> Role:
    quantity = unit.quantity if unit else None
    joined = "_".join(part.casefold() for part in _parts(name))
    if quantity is None:
        if words & {"tz", "timezone"} or joined in ("zone", "time_zone", "utc_offset", "offset"):
            return Role.ZONE
        if joined in ("unit", "units", "unit_of_measure"):
            return Role.UNIT
        if joined in ("flag", "suspect"):
            return Role.FLAG
    if quantity is Quantity.TIME:
        return Role.TIME
    if quantity is Quantity.RATE:
        return Role.RATE
    if quantity is Quantity.FLUX:
        return Role.TIME if words & DATE_WORDS else Role.OTHER  # "date (m/d)"
    if quantity is Quantity.OTHER or words & _OTHER or joined in _ROW_NUMBERS | _COUNTS:
        return Role.OTHER
    if (quantity is None and words & _TIME and not words & _LEVEL) or joined == "time":
        return Role.TIME
    if words & _AIR and (words & _PRESSURE or words <= _AIR or quantity is Quantity.PRESSURE):
        return Role.BAROMETER
    if quantity is Quantity.PRESSURE or words & _PRESSURE:
        return Role.PRESSURE
    if words & _LEVEL or (quantity is Quantity.LENGTH and not name):
        return Role.LEVEL
    if quantity is None and words & _RATE and not words & {"well"}:
        return Role.RATE
    if quantity is None and words and words <= _WELL:
        return Role.WELL
    return Role.UNKNOWN
