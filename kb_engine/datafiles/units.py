"""Units in headers, and their factors to MPa, mm and plain counts."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

Dimension = Literal[
    "stress", "strain", "length", "area", "section_modulus", "inertia", "time", "count", "force", "moment", "other"
]
_POWERS_OF_LENGTH: dict[str, Dimension] = {"2": "area", "3": "section_modulus", "4": "inertia"}
CONVERTED: tuple[Dimension, ...] = ("stress", "length", "force", "moment", *_POWERS_OF_LENGTH.values())
"""What a case's numbers can be converted in."""

_POUND_FORCE = 4.4482216152605  # N, exact by definition
_PSI = _POUND_FORCE / 25.4**2
_KILOGRAM_FORCE = 9.80665

_FACTORS: dict[Dimension, dict[str, float]] = {
    "stress": {
        "mpa n/mm2 nmm-2 mn/m2 megapascal megapascals": 1,
        "gpa kn/mm2": 1e3,
        "kpa kn/m2": 1e-3,
        "pa n/m2": 1e-6,
        "kn/cm2": 10,
        "ksi kip/in2 kips/in2": 1e3 * _PSI,
        "psi lbf/in2 lb/in2": _PSI,
        "kgf/mm2 kp/mm2": _KILOGRAM_FORCE,
        "kgf/cm2 kp/cm2": _KILOGRAM_FORCE / 100,
    },
    "strain": {
        "microstrain microstrains με μe ue uε μstrain ustrain μs ustr μm/m um/m μin/in uin/in": 1e-6,
        "millistrain mm/m ‰": 1e-3,
        "strain m/m mm/mm in/in": 1,
    },
    "length": {"mm": 1, "cm": 10, "m metre metres meter meters": 1e3, "km": 1e6, "in inch inches": 25.4}
    | {"ft foot feet": 304.8},
    "area": {"mm2": 1},
    "section_modulus": {"mm3": 1},
    "time": {"s sec secs second seconds ms msec minutes h hr hours hh:mm:ss": 1},
    "count": {
        "- – — 1 # n no nr st stk pcs cycle cycles count counts cykler zyklen lastspiele": 1,
        "halfcycle halfcycles reversals": 0.5,
        "103 x103 1e3 1000 x1000 thousand thousands": 1e3,
        "106 x106 1e6 x1e6 million millions mio": 1e6,
    },
    "force": {"newton newtons": 1e-3, "kn": 1, "mn": 1e3, "kip kips": _POUND_FORCE, "lbf": _POUND_FORCE / 1e3},
    "moment": {"knm": 1, "nm": 1e-3, "nmm": 1e-6, "knmm": 1e-3, "kncm": 1e-2, "mnm": 1e3}
    | {"kipft": 0.3048 * _POUND_FORCE, "kipin": 0.0254 * _POUND_FORCE},
    "other": {
        "% v mv mv/v volt volts g m/s2 hz bar kg t psf ksf tsi deg degree degrees ° °c degc year years yr": 1,
        "°f degf rpm kw m/s km/h rad rad/s deg/s ohm ml": 1,
    },
}


@dataclass(frozen=True)
class Unit:
    dimension: Dimension
    factor: float
    """To MPa, plain strain, mm, cycles, kN or kNm."""


_UNITS = {
    spelling: Unit(dimension, factor)
    for dimension, groups in _FACTORS.items()
    for spellings, factor in groups.items()
    for spelling in spellings.split()
}


def _fold(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold().replace("×", "x").replace("−", "-").replace("ϵ", "ε")
    return re.sub(r"[\s^*·⋅.()\[\]]|(?<=[a-z])-(?=[a-z])", "", re.sub(r"[\s_]per[\s_]", "/", text)).replace("_", "/")


SECONDS_IN_A_YEAR = 365.25 * 86400
STEEL_MODULUS = 210_000.0


def find_unit(text: str) -> Unit | None:
    return _UNITS.get(_fold(text))


def find_measure(text: str) -> Unit | None:
    """Also any power of a length. Only for what is known to be a unit: in a header, M3 or IN2 may be a name."""
    folded = _fold(text)
    length, dimension = _UNITS.get(folded[:-1]), _POWERS_OF_LENGTH.get(folded[-1:])
    if dimension and length and length.dimension == "length":
        return Unit(dimension, length.factor ** int(folded[-1]))
    return _UNITS.get(folded)


def factor_between(given: str, wanted: str) -> float | None:
    """None where the two do not measure the same thing."""
    if _fold(given) == _fold(wanted):
        return 1.0
    one, other = find_measure("newton" if given == "N" else given), find_measure(wanted)
    if one and other:
        return one.factor / other.factor if one.dimension == other.dimension and one.dimension in CONVERTED else None
    if "/" not in given or "/" not in wanted:
        return None
    effect, load = (factor_between(given.rpartition("/")[at], wanted.rpartition("/")[at]) for at in (0, 2))
    return effect / load if effect and load else None


def load_in_kn(text: str) -> float:
    """The load that an ordinate's unit, such as kN/N, is for. One that is not named is 1 kN."""
    effect, _, load = _fold(text).rpartition("/")
    per = _UNITS.get("newton" if load == "n" else load)
    return per.factor if effect and per and per.dimension == "force" else 1.0


def find_influence_unit(text: str) -> Unit | None:
    """An ordinate's unit, with its factor to MPa per kN or kNm per kN. A load that is not named is 1 kN."""
    folded = _fold(text)
    if folded == "m":  # kNm per kN
        return Unit("moment", 1)
    effect, _, load = folded.rpartition("/")
    per = Unit("force", 1e-3) if load == "n" else _UNITS.get(load)
    if folded in _UNITS:
        unit, per = _UNITS[folded], Unit("force", 1)
    elif effect in _UNITS:
        unit = _UNITS[effect]
    else:
        return None
    if per is None or per.dimension != "force" or unit.dimension not in ("stress", "strain", "moment"):
        return None
    return Unit(unit.dimension, unit.factor / per.factor)


def is_unit(text: str) -> bool:
    return len(text) < 40 and bool(find_unit(text) or find_influence_unit(text))
