"""The lanes or tracks that load a detail, each with its influence line and its flow."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import get_args

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import Direction, InfluenceSpec, LaneSpec, MovingLoadSpec, TrafficSpec
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.inference.node import Doubt
from kb_engine.loading.influence import Line
from kb_engine.loading.lines import LOAD_SHARE, read_line
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Bounds

FLOW_RATIO = Bounds.model_construct(gt=0.0, le=100.0)


@dataclass(frozen=True, eq=False)
class Lane:
    number: int | None
    """From 1. None where the case lists no lanes."""
    line: Line
    line_node: Node
    line_key: str
    directions: tuple[Direction, ...]
    """Those of which the worse is taken."""
    flow: Node | None
    keys: list[str]
    """The keys of the case that it reads, beside its line's."""

    @property
    def place(self) -> str:
        """For the end of a title."""
        return f" in lane {self.number}" if self.number else ""

    def named(self, step: str) -> str:
        return f"lane_{self.number}.{step}" if self.number else step


def _listed(spec: MovingLoadSpec) -> list[LaneSpec]:
    return (spec.lanes or []) if isinstance(spec, TrafficSpec) else []


def line_specs(spec: MovingLoadSpec, key: str) -> dict[str, InfluenceSpec]:
    """The lines that the lanes use, by key."""
    lanes = enumerate(_listed(spec) or [LaneSpec()])
    found = (_line_spec(spec, lane, key, f"{key}.lanes[{index}]") for index, lane in lanes)
    return {line_key: line for line_key, line in found if line}


def _line_spec(spec: MovingLoadSpec, lane: LaneSpec, key: str, lane_key: str) -> tuple[str, InfluenceSpec | None]:
    if lane.influence_line or (_listed(spec) and spec.influence_line is None):
        return f"{lane_key}.influence_line", lane.influence_line
    return f"{key}.influence_line", spec.influence_line


def read_lanes(case: Case, spec: MovingLoadSpec, key: str, *, shear: bool) -> list[Lane]:
    """One lane where the case lists none."""
    listed = _listed(spec)
    lanes = []
    for index, lane in enumerate(listed or [LaneSpec()]):
        at = f"{key}.lanes[{index}]"
        line_key, line_spec = _line_spec(spec, lane, key, at)
        if line_spec is None:
            raise InputError("is missing: give a file, points, or span_m and section_modulus.", key=line_key)
        share = None
        if lane.load_share is not None:
            if line_spec.load_share is not None:
                raise InputError(f"is also given as {line_key}.load_share; keep one.", key=f"{at}.load_share")
            share = case.numbers.node(lane.load_share, f"{at}.load_share", LOAD_SHARE)
        line, line_node = read_line(case, line_spec, line_key, shear=shear, share=share)
        flow = None if lane.flow_ratio is None else case.numbers.node(lane.flow_ratio, f"{at}.flow_ratio", FLOW_RATIO)
        direction = lane.direction or spec.direction
        keys = [f"{key}.lanes", *([] if lane.direction else [f"{key}.direction"])]
        directions = (direction,) if direction else get_args(Direction)
        lanes.append(Lane(index + 1 if listed else None, line, line_node, line_key, directions, flow, keys))
    return lanes


def opposite_lanes(lanes: Sequence[Lane], higher: Numeric) -> Doubt | None:
    """`higher` is the range from the peak of one lane to the trough of another, over that of the worst alone."""
    reason = (
        "They stress the detail in opposite senses. Vehicles in turn give larger cycles, and the joint may then fail."
    )
    return Doubt(lanes[0].keys[0], reason, higher) if np.any(higher > 1 + 1e-7) else None
