"""Reads a case's influence line, as stress per kN."""

from dataclasses import replace

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import MAX_POINTS, InfluenceSpec
from kb_engine.datafiles import read_influence_line
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.inference.node import in_order
from kb_engine.inference.read_file import file_step
from kb_engine.loading.forms import STRESS
from kb_engine.loading.influence import Line
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.conditions import describe_test
from kb_engine.packs.model import Bounds
from kb_engine.stops import agreed, single
from kb_engine.text import show

FARTHEST_M = 1e6
LONGEST_INLINE_M = 999
SPAN = Bounds.model_construct(ge=0.01, le=500.0)
POSITION = Bounds.model_construct(ge=-FARTHEST_M, le=FARTHEST_M)
SECTION_MODULUS = Bounds.model_construct(ge=1.0, le=1e13)
LOAD_SHARE = Bounds.model_construct(gt=0.0, le=3.0)
"""Over 1 for a girder under an overhang."""
NMM_PER_KNM = 1e6


def span_of(case: Case, spec: InfluenceSpec, key: str) -> Node:
    return replace(case.numbers.node(spec.span_m, f"{key}.span_m", SPAN, unit="m", name="span_m"), symbol="L")


def read_line(case: Case, spec: InfluenceSpec, key: str, *, shear: bool) -> tuple[Line, Node]:
    """`key` is that of the line."""
    uses: list[Node] = []
    assumptions: list[str] = []
    said: str | None = None
    if spec.file is not None:
        positions, ordinates, said, text = _from_file(case, spec, spec.file, key, uses)
    elif spec.points is not None:
        positions, ordinates = _from_points(case, spec, key, uses)
        text = f"{len(positions):,} points"
    else:
        positions, ordinates = _simple_span(case, spec, key, uses, assumptions)
        said, text = "moment", f"simply supported span of {show(positions[2])} m, moment at {show(positions[1])} m"
    scale: Numeric = 1.0
    if _effect(spec, said, key, shear=shear) == "moment":
        at = f"{key}.section_modulus"
        modulus = case.numbers.node(spec.section_modulus, at, SECTION_MODULUS, unit="mm³", name="section_modulus")
        uses.append(replace(modulus, symbol="W"))
        scale = NMM_PER_KNM / modulus.number
    if spec.load_share is not None:
        uses.append(case.numbers.node(spec.load_share, f"{key}.load_share", LOAD_SHARE, name="load_share"))
        scale = scale * uses[-1].number
    elif spec.span_m is not None:
        assumptions.append("The member carries the whole of each load (influence_line.load_share is 1).")
    if not ordinates.any():
        raise InputError("is zero everywhere, so no load stresses the detail.", key=key)
    text += f"; from {show(ordinates.min() * scale)} to {show(ordinates.max() * scale)} MPa per kN"
    if ordinates[[0, -1]].any():
        assumptions.append("The influence line drops to zero at once beyond its first and last points.")
    node = Node(
        "influence_line",
        None,
        "loading",
        "Influence line",
        uses=uses,
        working=text,
        assumptions=assumptions,
        keys=[key],
    )
    return Line(positions, ordinates, scale), node


def bends(stress: Node) -> bool:
    """Whether a stress was worked out from a line of bending moment."""
    return any(node.quantity == "section_modulus" for node in in_order([stress]))


def _effect(spec: InfluenceSpec, said: str | None, key: str, *, shear: bool) -> str:
    effect = said or spec.effect
    if effect is None:
        cause = (
            "does not say what its ordinates are. Add `effect: stress` (MPa per kN) or `effect: moment` (kNm per kN)."
        )
        raise InputError(cause, key=key)
    if spec.effect not in (None, effect):
        raise InputError(f"is {spec.effect}, but the line is one of {effect}.", key=f"{key}.effect")
    if effect == "moment" and shear:
        raise InputError("a moment gives no shear stress. Give a file or points of shear stress per kN.", key=key)
    if effect == "moment" and spec.section_modulus is None:
        raise InputError("is missing: give it in mm³, to turn moment into stress.", key=f"{key}.section_modulus")
    if effect == "stress" and spec.section_modulus is not None:
        raise InputError("has no use, as the line is already one of stress.", key=f"{key}.section_modulus")
    return effect


def _from_file(
    case: Case, spec: InfluenceSpec, file: str, key: str, uses: list[Node]
) -> tuple[Floats, Floats, str | None, str]:
    table = case.source.once(key, lambda: read_influence_line(case.source.file(file, key), spec))
    if len(table.ordinates) > MAX_POINTS:
        raise InputError(f"has {len(table.ordinates):,} points; the limit is {MAX_POINTS:,}.", key=key)
    if np.abs(table.positions_m).max() > FARTHEST_M:
        raise InputError(f"has a position beyond {show(FARTHEST_M)} m; check its unit.", key=key)
    uses.append(file_step(file, table, f"{key}.file"))
    return table.positions_m, table.ordinates, table.effect, f"{len(table.ordinates):,} points from {file}"


def _from_points(case: Case, spec: InfluenceSpec, key: str, uses: list[Node]) -> tuple[Floats, Floats]:
    at = f"{key}.points"
    rows = [
        (
            case.numbers.node(x, f"{at}[{index}][0]", POSITION, unit="m"),
            case.numbers.node(y, f"{at}[{index}][1]", STRESS),
        )
        for index, (x, y) in enumerate(spec.points or ())
    ]
    uses += [node for row in rows[:50] for node in row if node.inputs]
    positions, ordinates = np.array([[single(node.value) for node in row] for row in rows]).T
    if len(back := np.flatnonzero(np.diff(positions) < 0)):
        raise InputError("lies before the point above it. Sort the points by position.", key=f"{at}[{back[0] + 1}]")
    if len(thrice := np.flatnonzero(positions[2:] == positions[:-2])):
        raise InputError("is the third point at one position; a step takes two.", key=f"{at}[{thrice[0] + 2}]")
    if not 0 < positions[-1] - positions[0] <= LONGEST_INLINE_M:
        raise InputError(f"must cover some length, and at most {LONGEST_INLINE_M:,} m; positions are in m.", key=at)
    return positions, ordinates


def _simple_span(
    case: Case, spec: InfluenceSpec, key: str, uses: list[Node], assumptions: list[str]
) -> tuple[Floats, Floats]:
    uses.append(span_of(case, spec, key))
    span = uses[-1].number
    position = span / 2
    if spec.position_m is None:
        assumptions.append("The detail is at midspan; influence_line.position_m moves it.")
    else:
        at = f"{key}.position_m"
        uses.append(case.numbers.node(spec.position_m, at, unit="m", name="position_m"))
        position = uses[-1].number
        if not agreed((position > 0) & (position < span)):
            within = describe_test("position_m", Bounds.model_construct(gt=0.0, lt=single(span)), "m")
            raise InputError(f"{show(single(position), 8)} is out of range; it needs {within}.", key=at)
    start, position, span = np.broadcast_arrays(0.0, position, span)
    return np.array([start, position, span]), np.array([start, position * (span - position) / span, start])
