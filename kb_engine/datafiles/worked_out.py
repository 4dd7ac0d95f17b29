"""Columns that a sheet works out from its spectrum: the endurance, the damage, a share, a running total."""

import re

import numpy as np

from kb_engine.datafiles.headers import Column, header_key
from kb_engine.numeric import Floats

ENDURANCE = ("N", "Ni", "N_i")

_RESULT = re.compile(
    "(cum|cumulative|accumulated|total|partial|relative|fatigue|miners?|palmgrenminer|(share|percent)(of)?(total)?)*"
    "(damage|(del)?skada|(teil)?schadigung|miners?|di?|ni?nr?i?|utili[sz]ation)"
    "(sum|ratio|share|fraction|contribution|index|percent|di?|ni?nr?i?|per(block|bin|cycle|year))*"
    "|((number|no)of)?(cyclestofailure|endurance(cycles)?|(allowable|allowed|permissible)(numberof)?(cycles|n))"
    "(n[rf]?[id]?)?|n[rf][id]?|(fatigue)?life(years)?|fatiguelifecycles|r|(stress|r)ratio(r)?|m|slope(m)?"
    "|log(10)?(n[rf]?i?|s|(delta)?sigma|(stress)?range|cycles)"
)
_SLOPES = (3, 4, 5)
_LARGEST_RATIO = 100
_ROUNDING = 0.02


def names_a_result(column: Column) -> bool:
    """By its whole header: `Life` does, and `Life cycles` does not."""
    key = header_key(column.title if re.search(r"[\[(]", column.header) else column.header)
    if re.fullmatch("ni?ni?", key):  # n/N, but not N
        return "/" in column.title
    return column.title in ENDURANCE or (bool(_RESULT.fullmatch(key)) and column.title.rstrip(".") not in ("Nr", "nr"))


def is_result(column: Column, values: Floats, ranges: Floats) -> bool:
    """Large numbers under such a header are an endurance only if they fall as the range rises."""
    if not names_a_result(column):
        return False
    if len(values) != len(ranges) or not np.ptp(ranges) or values.max() <= _LARGEST_RATIO or not values.all():
        return True
    return bool(values[ranges.argmax()] < values[ranges.argmin()])


def follows_from(values: Floats, ranges: Floats, counts: Floats) -> bool:
    """Whether the values are a function of the rows' stresses and cycles. One row cannot show that."""
    if not len(values) == len(ranges) > 1 or not counts.any() or not ranges.all():
        return False
    running = [np.cumsum(counts), np.cumsum(counts[::-1])[::-1]]
    if any(np.allclose(values, sums, rtol=1e-6) for sums in running):
        return True
    levels = ranges / ranges.max()
    shares = [levels, *(part / counts.sum() for part in (counts, *running))]
    if any(np.allclose(values / whole, share, 0, _ROUNDING / 4) for share in shares for whole in (1, 100)):
        return True
    if len(set(ranges)) < 3 or not values.all() or not counts.all():
        return False
    with np.errstate(all="ignore"):
        curves = [curve for slope in _SLOPES for curve in (levels**slope, levels**-slope, counts * levels**slope)]
        return any(np.allclose(values / values[0], curve / curve[0], _ROUNDING, 0) for curve in curves)
