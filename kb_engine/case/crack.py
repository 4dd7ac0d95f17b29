"""The `crack` section of a case."""

from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from kb_engine.case.parts import Number, Spec

Points = Annotated[list[Number], Field(min_length=2, max_length=1000)]
MAX_SEGMENTS = 50


class MCurveSpec(Spec):
    """The geometry factor against crack size. It is never carried past its ends."""

    depths: Points | None = None
    """mm."""
    depth_ratios: Points | None = None
    """a/t."""
    factors: Points
    scale: Literal["linear", "log"] = "linear"
    """On which axes the points are joined by straight lines."""

    @model_validator(mode="after")
    def _pairs(self) -> Self:
        if (self.depths is None) == (self.depth_ratios is None):
            raise ValueError("give either depths or depth_ratios")
        if len(self.depths or self.depth_ratios or ()) != len(self.factors):
            raise ValueError("needs one factor for each depth")
        return self


class SegmentSpec(Spec):
    """One straight line of the hand method: an idealised weld."""

    geometry_factor: Number
    intercept: Number
    """MPa: its strength before any cycles."""
    down_to: Number | None = None
    """MPa: the strength at which the next line takes over. The last has none."""


class CrackSpec(Spec):
    """Besides these, it takes every fact of the fracture rules; docs/cracks.md lists them."""

    model_config = ConfigDict(extra="allow")

    depth: Number | None = None
    """mm. Left out, it is the crack that the S-N life under the case's code implies."""
    final_depth: Number | None = None
    geometry_factor: Number | None = None
    peak_stress: Number | None = None
    toughness: Number | None = None
    threshold: Number | None = None
    paris_C: Number | None = None
    paris_m: Number | None = None
    constants_in: str | None = Field(default=None, json_schema_extra={"enum": ["mm", "m", None]})
    """`mm`: N/mm^1.5 and mm per cycle. `m`: MPa√m and m per cycle. Depths are always mm."""
    m_curve: MCurveSpec | None = None
    segments: Annotated[list[SegmentSpec], Field(min_length=1, max_length=MAX_SEGMENTS)] | None = None
    segment_ends: Annotated[list[Number], Field(max_length=MAX_SEGMENTS)] | None = None
    """The depth ratios at which derived lines change."""
    site: str | None = None
    """The crack site whose S-N curve implies the initial crack."""
    pack: str | None = None
    """The library of fracture rules, where more than one is loaded."""


NOT_FACTS = ("m_curve", "segments", "segment_ends", "site", "pack")
