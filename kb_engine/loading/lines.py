"""Reads a case's influence line, as stress per kN."""

from dataclasses import replace

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import MAX_POINTS, InfluenceSpec
from kb_engine.case.values import is_worked_out, refuse_lost_unit
from kb_engine.datafiles import read_influence_line
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.inference.node import in_order
from kb_engine.inference.read_file import file_step
from kb_engine.loading.forms import STRESS
from kb_engine.loading.influence import Line
from kb_engine.loading.spans import read_beam
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.model import Bounds
from kb_engine.stops import single
from kb_engine.text import show

FARTHEST_M = 1e6
LONGEST_INLINE_M = 999
POSITION = Bounds.model_construct(ge=-FARTHEST_M, le=FARTHEST_M)
SECTION_MODULUS = Bounds.model_construct(ge=1.0, le=1e13)
SHEAR_AREA = Bounds.model_construct(ge=1.0, le=1e9)
LOAD_SHARE = Bounds.model_construct(gt=0.0, le=3.0)
"""Over 1 for a girder under an overhang."""
NMM_PER_KNM = 1e6
N_PER_KN = 1e3


def read_line(
    case: Case, spec: InfluenceSpec, key: str, *, shear: bool, share: Node | None = None
) -> tuple[Line, Node]:
    """`key` is that of the line, and `share` a lane's own share of the load."""
    uses: list[Node] = []
    assumptions: list[str] = []
    said: str | None = None
    if spec.file is not None:
        positions, ordinates, said, text = _from_file(case, spec, spec.file, key, uses)
    elif spec.points is not None:
        positions, ordinates = _from_points(case, spec, key, uses)
        text = f"{len(positions):,} points"
    else:
        beam = read_beam(case, spec, key)
        positions, ordinates = beam.line()
        said, text = beam.effect, beam.words
        uses += beam.steps
        assumptions += beam.assumptions
    scale: Numeric = 1.0
    effect = _effect(spec, said, key, shear=shear)
    if effect == "moment":
        at = f"{key}.section_modulus"
        modulus = case.numbers.node(spec.section_modulus, at, SECTION_MODULUS, unit="mm³", name="section_modulus")
        uses.append(replace(modulus, symbol="W"))
        scale = NMM_PER_KNM / modulus.number
    elif effect == "shear":
        area = case.numbers.node(spec.shear_area, f"{key}.shear_area", SHEAR_AREA, unit="mm²", name="shear_area")
        uses.append(replace(area, symbol="A_v"))
        scale = N_PER_KN / area.number
    if spec.load_share is not None:
        share = case.numbers.node(spec.load_share, f"{key}.load_share", LOAD_SHARE, name="load_share")
    if share:
        uses.append(share)
        scale = scale * share.number
    elif spec.is_beam:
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
        raise InputError("a moment gives no shear stress. Give `effect: shear`, or a line of shear stress.", key=key)
    if effect == "shear" and not shear:
        raise InputError("a shear force gives no direct stress. Put this traffic under loading.shear.", key=key)
    if effect == "shear" and spec.shear_area is None:
        cause = "is missing: give I·t/S at the detail, in mm², to turn shear force into stress."
        raise InputError(cause, key=f"{key}.shear_area")
    if effect != "shear" and spec.shear_area is not None:
        raise InputError("goes only with `effect: shear`.", key=f"{key}.shear_area")
    if effect == "moment" and spec.section_modulus is None:
        raise InputError("is missing: give it in mm³, to turn moment into stress.", key=f"{key}.section_modulus")
    if effect != "moment" and spec.section_modulus is not None:
        raise InputError(f"has no use, as the line is one of {effect}.", key=f"{key}.section_modulus")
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
    unit = {"moment": "kNm/kN", "shear": "kN/kN"}.get(spec.effect or "", "MPa/kN")
    for column, wanted in enumerate(("m", unit)):
        refuse_lost_unit((point[column] for point in spec.points or ()), wanted, at)
    rows = [
        (
            case.numbers.node(x, f"{at}[{index}][0]", POSITION, unit="m"),
            case.numbers.node(y, f"{at}[{index}][1]", STRESS, unit=unit),
        )
        for index, (x, y) in enumerate(spec.points or ())
    ]
    uses += [node for row in rows[:50] for node in row if is_worked_out(node)]
    positions, ordinates = np.array([[single(node.number) for node in row] for row in rows]).T
    if len(back := np.flatnonzero(np.diff(positions) < 0)):
        raise InputError("lies before the point above it. Sort the points by position.", key=f"{at}[{back[0] + 1}]")
    if len(thrice := np.flatnonzero(positions[2:] == positions[:-2])):
        raise InputError("is the third point at one position; a step takes two.", key=f"{at}[{thrice[0] + 2}]")
    if not 0 < positions[-1] - positions[0] <= LONGEST_INLINE_M:
        raise InputError(f"must cover some length, and at most {LONGEST_INLINE_M:,} m; positions are in m.", key=at)
    return positions, ordinates
