"""What a column seems to hold, by its header and its first values."""

import re
from collections.abc import Sequence

import numpy as np

from kb_engine.datafiles.headers import TIME, Column, header_key, words_of
from kb_engine.datafiles.units import Dimension, find_unit
from kb_engine.numeric import Floats

BY_CHANCE = 8
"""Fewer values may well rise evenly, or end in their own sum."""
_NUMBERING = r"(id|no|nr|num|number|name|label|tag)?"
HOT = 100
"""°C. A temperature above it may lower the strength."""
MANY = 100_000
"""A round number of this size is more likely cycles than a name."""
DITTO = ('"', '""', "''", "”", "〃", '-"-', "-''-", ",,", "^", "ditto", "dito", "do.", "same", "as above")
FACTOR = (
    r"(?<![^\W_])(?:(?<!gauge )(?<!gage )(?<!\bk-)[a-z]{0,20}fa[ck]tor|scal(?:e[d]?|ing)|multipl[a-z]+|repeat(?:s|ed)?"
    r"|repetitions|scf|daf|dlf|dff|fos|amplification|concentration|k_?[tfs]|k_m|[yg]_?[mf]f"
    r"|(?:gamma|lambda|phi|[γλφϕ])[\w,]{0,3}?)(?![^\W_])"
)
"""A factor's name. A gauge's own factor is already in its strains."""
SHEAR = r"τ|(?<![a-z])tau(?![a-z])|shear.?(?:stress|range)|schubsp|skjuvsp"
LOAD_NAME = re.compile(
    f"(vehicle|lorry|truck|train|load|loading|event|operation|activity|block|bin|seastate)(type)?{_NUMBERING}"
)
REMARK = re.compile("(remark|comment|note|info|anm|anmarkning|kommentar|bemerkung)(s|en|ar|er)?|")
"""The `header_key` of a column of remarks."""

_BEARING = re.compile(
    f"{FACTOR}|sf|impact|dynamic|allowance|increase|coefficient|category|cat|fat|kerbfall|curve|thickness|thk"
    "|environment|misalignment|crack|per|times|duration|daily|annual|hours|days|weeks|months|years|lanes|tracks|shifts"
)
_COUNT_WORD = re.compile(
    "n|cycles?|counts?|freq(uency)?|frekvens|haufigkeit|anzahl|antal|qty|quantity|occurrences?|events|passages"
    "|repeats|repetitions|zyklen|cykler|half|halves|trains|trucks|lorries|vehicles|lifts|crossings|passes|a?adtt?"
)
_LOAD = re.compile("force|kraft|moment|torque")
_OTHER_QUANTITY = re.compile("accel|displ|deflec|volt|temp|speed|veloc|batt|humid")
PLACE = re.compile(
    "(node|nod|knoten|element|elem|frame|member|beam|shell|stab|joint|weld|point|hotspot|gridpoint|location"
    f"|sensor|gauge|gage|straingauge|channel|kanal|givare|messstelle|device){_NUMBERING}|[ne]id|tag"
)
"""The `header_key` of a column that says where a stress acts."""
LOAD_CASE = re.compile(f"((load|output)?(case|step)|lc|(load)?comb(o|ination)|lastfall){_NUMBERING}")


def dimension(column: Column) -> Dimension | None:
    if column.unit == "N" and column.name != "cycles":
        return "force"
    unit = find_unit(column.unit or "")
    return unit.dimension if unit else None


def is_load(column: Column) -> bool:
    """A force or a moment."""
    if column.unit is not None:
        return dimension(column) in ("force", "moment")
    return column.name is None and bool(_LOAD.match(header_key(column.header)))


def is_other_quantity(column: Column) -> bool:
    """Whether the unit or, without one, the header names something that is not a stress."""
    if column.unit is not None:
        return dimension(column) not in (None, "stress", "strain", "count")
    return is_load(column) or (column.name is None and bool(_OTHER_QUANTITY.match(header_key(column.header))))


def is_time(column: Column) -> bool:
    if (column.name or TIME.get(header_key(column.title))) == "time" or dimension(column) == "time":
        return True
    return words_of(column.title)[:1] in (["time"], ["date"], ["timestamp"]) and not has_stress_unit(column)


def is_index(column: Column) -> bool:
    return (column.name or TIME.get(header_key(column.title))) == "index" and not has_stress_unit(column)


def has_stress_unit(column: Column) -> bool:
    return dimension(column) in ("stress", "strain")


def is_place(column: Column) -> bool:
    return column.unit is None and bool(PLACE.fullmatch(header_key(column.title)))


def bears_on_check(word: str) -> bool:
    """A word for a factor, a rate, a duration or a fact of the joint."""
    return bool(_BEARING.fullmatch(word))


def is_count_word(word: str) -> bool:
    return bool(_COUNT_WORD.fullmatch(word))


def is_round(value: float) -> bool:
    """Like an estimate of cycles, and unlike a serial number."""
    return value >= 1000 and value % 100 == 0


def is_hot(column: Column, values: Floats) -> bool:
    unit = header_key(column.unit or "")
    if not len(values) or not (header_key(column.title).startswith("temp") or unit in ("c", "degc", "f", "degf")):
        return False
    limit = {"f": HOT * 1.8 + 32, "degf": HOT * 1.8 + 32, "k": HOT + 273}.get(unit, HOT)
    return bool(values.max() > limit)


def counts_rows(values: Floats, starts: Sequence[int] | None = (0, 1)) -> bool:
    """Whether the values run 1, 2, 3, from one of `starts` or else from any whole number."""
    if len(values) < 3 or values[0] % 1 or (starts is not None and values[0] not in starts):
        return False
    return bool((np.diff(values) == 1).all())


def rises_evenly(values: Floats) -> bool:
    steps = np.diff(values)
    return len(steps) >= BY_CHANCE and bool(0 < steps.min() >= 0.9 * steps.max())


def never_falls(values: Floats) -> bool:
    return len(values) > 1 and bool((np.diff(values) >= 0).all() and values[-1] > values[0])


def why_harmless(column: Column, values: Floats) -> str | None:
    """Why a column that is not read can be neither stresses nor cycles; None if it can."""
    if is_time(column):
        return "It holds times."
    if is_index(column) or (counts_rows(values) and not has_stress_unit(column)):
        return "It numbers the rows."
    if is_other_quantity(column):
        return "It holds another quantity."
    key = header_key(column.title)
    is_name = column.name == "id" or is_place(column) or LOAD_CASE.fullmatch(key)
    are_whole = not (values % 1).any() or key == "location" or "step" in key
    if is_name and are_whole and not (len(values) and values.min() >= MANY and all(map(is_round, values))):
        return "It names the rows."
    return None
