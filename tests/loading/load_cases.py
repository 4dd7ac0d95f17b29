"""What the tests of load models share."""

import pytest
from support import case, check

from kb_engine import InputError
from kb_engine.case.binding import bind
from kb_engine.case.source import read_case
from kb_engine.loading import build_loads
from kb_engine.packs.catalog import open_catalog

AXLE = {"axle_loads": [100]}
SPAN = {"span_m": 20, "section_modulus": 1e6}
"""With this modulus, the stress in MPa equals the moment in kNm."""


def loads_of(loading, **design):
    return build_loads(bind(read_case(case({"category": 80}, loading, **design)), open_catalog())).by_name


def blocks(loading, **design):
    """Range, count, range, count and so on."""
    pieces = loads_of(loading, **design)["direct"].blocks()
    return tuple(value for piece in pieces for pair in zip(piece.ranges, piece.counts, strict=True) for value in pair)


def power_sum(loading, power=3, **design):
    return sum(piece.counts @ piece.ranges**power for piece in loads_of(loading, **design)["direct"].blocks())


def refusal(loading, **design):
    with pytest.raises(InputError) as caught:
        check({"category": 80}, loading, **design)
    return str(caught.value)


def traced(result, quantity):
    return next(step.value for step in result.trace if step.quantity == quantity)
