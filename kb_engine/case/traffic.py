"""The `traffic` and `crane` forms of loading. docs/load-models.md explains them."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from kb_engine.case.parts import MAX_BLOCKS, Block, FileSpec, Number, Spec, file_by_name
from kb_engine.datafiles.options import ReadOptions
from kb_engine.packs.model import MAX_AXLES, MAX_VEHICLES, MAX_WEIGHT_LEVELS

MAX_POINTS = 20_000
MAX_CRANES = 6

Name = Annotated[str, Field(max_length=100, coerce_numbers_to_str=True)]
Loads = Annotated[list[Number], Field(min_length=1, max_length=MAX_AXLES)]
Spacings = Annotated[list[Number], Field(max_length=MAX_AXLES)]
Point = Annotated[list[Number], Field(min_length=2, max_length=2)]


class InfluenceSpec(ReadOptions):
    """The effect of 1 kN at each position: a file, points, or a simply supported span."""

    file: str | None = None
    points: Annotated[list[Point], Field(min_length=2, max_length=MAX_POINTS)] | None = None
    """Pairs of position in m and ordinate. A position given twice is a step."""
    effect: Literal["stress", "moment"] | None = None
    """What the ordinates are: MPa per kN, or kNm per kN."""
    span_m: Number | None = None
    position_m: Number | None = None
    """Of the detail, from the first support. Default: midspan."""
    section_modulus: Number | None = None
    """mm³, at the detail."""
    load_share: Number | None = None
    """The part of each axle load that this member carries."""

    @model_validator(mode="after")
    def _one_line(self) -> Self:
        if sum(given is not None for given in (self.file, self.points, self.span_m)) != 1:
            raise ValueError("give exactly one of file, points and span_m")
        if self.position_m is not None and self.span_m is None:
            raise ValueError("position_m goes only with span_m")
        if self.file is None and (stray := sorted(self.model_fields_set & set(ReadOptions.model_fields))):
            raise ValueError(f"{stray[0]} goes only with a file")
        return self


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


class MovingLoadSpec(Spec):
    """Any further key is a fact of the load model."""

    model_config = ConfigDict(extra="allow")

    model: Name | None = None
    """The id of a load model in any pack."""
    influence_line: LineSpec | None = None
    direction: Literal["forward", "backward"] | None = None
    """Forward is towards higher positions. Default: the worse."""
    stress_range: Number | None = None
    """For a model that gives an equivalent range: the range under its load, in place of an influence line."""

    @property
    def facts(self) -> dict[str, Any]:
        return self.model_extra or {}


class TrafficSpec(MovingLoadSpec):
    """Vehicles that cross one at a time. Any further key is a fact of the load model."""

    vehicles: Annotated[list[VehicleSpec], Field(min_length=1, max_length=MAX_VEHICLES)] | None = None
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
