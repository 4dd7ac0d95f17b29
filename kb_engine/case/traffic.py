"""The `traffic` and `crane` forms of loading. docs/load-models.md explains them."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from kb_engine.case.parts import MAX_BLOCKS, Block, FileSpec, Number, Spec, file_by_name
from kb_engine.datafiles.options import ReadOptions
from kb_engine.packs.load_models import MAX_AXLES, MAX_VEHICLES, MAX_WEIGHT_LEVELS

MAX_POINTS = 20_000
MAX_CRANES = 6
MAX_SPANS = 20
MAX_LANES = 8
LINE_SOURCES = ("file", "points", "span_m", "spans_m")

Direction = Literal["forward", "backward"]

Name = Annotated[str, Field(max_length=100, coerce_numbers_to_str=True)]
Loads = Annotated[list[Number], Field(min_length=1, max_length=MAX_AXLES)]
Spacings = Annotated[list[Number], Field(max_length=MAX_AXLES)]
Point = Annotated[list[Number], Field(min_length=2, max_length=2)]


def _listed(given: object) -> object:
    """A cell of a table holds its spans as text, such as `30; 40`."""
    if isinstance(given, str) and re.fullmatch(r"[\d. ]+([-+/x×*][\d. ]+)+", given):
        raise ValueError("part the spans with semicolons, as in 30; 40")
    return re.split(r"\s*;\s*|,?\s+", given.strip("[] ")) if isinstance(given, str) else given


SpanList = Annotated[list[Number], Field(min_length=1, max_length=MAX_SPANS)]
Spans = Annotated[SpanList, BeforeValidator(_listed, json_schema_input_type=SpanList | str)]


class InfluenceSpec(ReadOptions):
    """The effect of 1 kN at each position: a file, points, a simply supported span or a continuous beam."""

    file: str | None = None
    points: Annotated[list[Point], Field(min_length=2, max_length=MAX_POINTS)] | None = None
    """Pairs of position in m and ordinate. A position given twice is a step."""
    effect: Literal["stress", "moment", "shear"] | None = None
    """What the ordinates are: MPa per kN, kNm per kN, or kN of shear force per kN."""
    span_m: Number | None = None
    spans_m: Spans | None = None
    """Of a continuous beam of uniform section."""
    position_m: Number | None = None
    """Of the detail, from the first support. Default, for moment in a simple span: midspan."""
    section_modulus: Number | None = None
    """mm³, at the detail."""
    shear_area: Number | None = None
    """mm²: the shear force over the shear stress at the detail, I·t/S."""
    load_share: Number | None = None
    """The part of each axle load that this member carries."""

    @model_validator(mode="after")
    def _one_line(self) -> Self:
        if sum(getattr(self, name) is not None for name in LINE_SOURCES) != 1:
            raise ValueError("give exactly one of file, points, span_m and spans_m")
        if self.position_m is not None and not self.is_beam:
            raise ValueError("position_m goes only with span_m or spans_m")
        if self.file is None and (stray := sorted(self.model_fields_set & set(ReadOptions.model_fields))):
            raise ValueError(f"{stray[0]} goes only with a file")
        return self

    @property
    def is_beam(self) -> bool:
        return self.span_m is not None or self.spans_m is not None


LineSpec = Annotated[InfluenceSpec, BeforeValidator(file_by_name, json_schema_input_type=InfluenceSpec | str)]


class VehicleSpec(Spec):
    name: Name | None = None
    axle_loads: Loads
    """kN, from the front."""
    axle_spacings_m: Spacings = []
    share: Number | None = None
    """Its share of all crossings."""


class WheelsSpec(Spec):
    loads: Loads
    """kN: the largest wheel loads on one rail, with no dynamic factor."""
    spacings_m: Spacings = []


class WeightSpec(Spec):
    ratio: Number
    """Weight, against that of the vehicle whose stresses are known."""
    share: Number


class LaneSpec(Spec):
    """A lane or a track. What it leaves out is as the traffic has it."""

    influence_line: LineSpec | None = None
    load_share: Number | None = None
    """The part of each axle load in this lane that the member carries."""
    flow_ratio: Number | None = None
    """Its crossings, as a ratio to the number that the case or the model gives. Default: 1."""
    direction: Direction | None = None


class MovingLoadSpec(Spec):
    """Any further key is a fact of the load model."""

    model_config = ConfigDict(extra="allow")

    model: Name | None = None
    """The id of a load model in any pack."""
    influence_line: LineSpec | None = None
    direction: Direction | None = None
    """Forward is towards higher positions. Default: the worse."""
    stress_range: Number | None = None
    """For a model that gives an equivalent range: the range under its load, in place of an influence line."""

    @property
    def facts(self) -> dict[str, object]:
        return self.model_extra or {}


class TrafficSpec(MovingLoadSpec):
    """Vehicles that cross one at a time. Any further key is a fact of the load model."""

    vehicles: Annotated[list[VehicleSpec], Field(min_length=1, max_length=MAX_VEHICLES)] | FileSpec | None = None
    """A list, or a table with a row for each vehicle."""
    lanes: Annotated[list[LaneSpec], Field(min_length=1, max_length=MAX_LANES)] | None = None
    spectrum: Annotated[list[Block], Field(min_length=1, max_length=MAX_BLOCKS)] | FileSpec | None = None
    """The cycles of one crossing, in place of an influence line."""
    weights: Annotated[list[WeightSpec], Field(min_length=1, max_length=MAX_WEIGHT_LEVELS)] | str | None = None
    """A spectrum of weights, or the id of a load model that has one."""
    max_weight_ratio: Number | None = None
    """Heavier levels are left out, and the other shares stay as they are."""
    exponent: Number | None = None
    """Of the sums F and L in the trace. Default: 3."""
    crossings: Number | None = None
    crossings_per_year: Number | None = None


class OneCraneSpec(Spec):
    """One of several cranes. Any further key is a fact of the load model."""

    model_config = ConfigDict(extra="allow")

    wheels: WheelsSpec | None = None
    stress_range: Number | None = None
    shear_stress_range: Number | None = None


class ShearLineSpec(Spec):
    influence_line: LineSpec
    """Of the shear stress, for the same wheels."""


CraneName = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,29}$")]


class CraneSpec(MovingLoadSpec):
    """One or more cranes on a runway. Any further key is a fact of the load model."""

    wheels: WheelsSpec | None = None
    shear_stress_range: Number | None = None
    """Under the largest wheel loads, with no dynamic factor."""
    shear: ShearLineSpec | None = None
    cranes: Annotated[dict[CraneName, OneCraneSpec], Field(min_length=1, max_length=MAX_CRANES)] | None = None
    """By name, in their order along the runway. The facts beside this key hold for each that lacks its own."""

    @property
    def each(self) -> "Mapping[str, CraneSpec | OneCraneSpec]":
        """Each crane, by what its keys start with."""
        return {f"cranes.{name}.": own for name, own in self.cranes.items()} if self.cranes else {"": self}

    @property
    def has_wheels_alone(self) -> bool:
        """With no line or range of direct stress, the wheels stand for the local stress under them."""
        cranes = self.each.values()
        has_range = any(own.stress_range is not None for own in cranes)
        return self.influence_line is None and not has_range and any(own.wheels for own in cranes)

    @property
    def gives_direct_stress(self) -> bool:
        has_range = any(own.stress_range is not None for own in self.each.values())
        return has_range or self.influence_line is not None or self.has_wheels_alone

    @property
    def shear_key(self) -> str | None:
        """The first key that gives a shear stress."""
        keys = ["shear"] if self.shear else []
        keys += [f"{at}shear_stress_range" for at, own in self.each.items() if own.shear_stress_range is not None]
        keys += [f"{at}wheels" for at in self.each if self.has_wheels_alone]
        return keys[0] if keys else None
