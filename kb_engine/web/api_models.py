"""What the API takes, and those of its answers that have no model elsewhere."""

import base64
import json
from collections.abc import Mapping
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, SkipValidation, model_validator

from kb_engine.case.model import CaseSpec
from kb_engine.case.source import CaseSource, read_case
from kb_engine.counting import Residue
from kb_engine.datafiles.options import ReadOptions
from kb_engine.errors import InputError
from kb_engine.packs.model import Level
from kb_engine.views.report import Format


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _whole_characters(cls, data: object) -> object:
        try:
            json.dumps(data, ensure_ascii=False, default=str).encode()
        except (UnicodeError, RecursionError):
            raise ValueError("it holds half a surrogate pair, or nests too deep") from None
        return data


class FileContent(Body):
    """A data file, as one of text and base64."""

    text: str | None = None
    base64: str | None = None
    """For workbooks and other binary files, and text that is not UTF-8."""

    def data(self, key: str) -> bytes:
        if (self.text is None) == (self.base64 is None):
            raise InputError("give one of text and base64.", key=key)
        return decoded(self.base64 or "", key) if self.text is None else self.text.encode()


def decoded(text: str, key: str) -> bytes:
    try:
        return base64.b64decode("".join(text.split()), validate=True)
    except ValueError:
        raise InputError("is not valid base64.", key=key) from None


class CaseRequest(Body):
    # `read_case` checks it, in the words that the command uses.
    case: Annotated[CaseSpec, SkipValidation]
    """The case itself. A file's name is refused."""
    files: dict[str, FileContent] = Field(default={}, max_length=200)
    """The content of each file that the case names."""
    require_evidence: Level | None = None
    id: str | None = None
    """One joint of a structure, as a case of its own."""

    def source(self) -> CaseSource:
        written: object = self.case
        if not isinstance(written, Mapping):
            raise InputError("must be the case itself, as an object; files on the server are never read.", key="case")
        uploads = {name: content.data(f"files.{name}") for name, content in self.files.items()}
        return read_case(written, folder=None, uploads=uploads)


class CompareRequest(CaseRequest):
    codes: list[str] | None = Field(default=None, max_length=50)
    """The first is the reference. Default: every code."""


class SolveRequest(CaseRequest):
    target: str = Field(alias="for")
    """stress_range, cycles, category, a numeric fact or a variable."""
    between: tuple[float, float] | None = None


class ExplainRequest(CaseRequest):
    quantity: str | None = None
    why_not: str | None = None
    """A detail: say what ruled it out."""


class ReportRequest(CompareRequest):
    format: Format = "html"
    compare: bool = False
    """Implied by `codes`."""
    full: bool = False
    """The complete working, in place of the short form."""


class CountRequest(Body):
    """Give one of samples and file."""

    samples: list[Annotated[float, Field(strict=True)]] | None = None
    """Stresses in MPa."""
    file: FileContent | None = None
    read: ReadOptions = ReadOptions()
    residue: Residue | None = None
    """Default: repeating for series that have counts, and otherwise half_cycles."""


class CountedCycle(BaseModel):
    stress_range: float
    mean: float
    count: float


class UnreadNumbers(BaseModel):
    key: str
    reason: str
    blocks: bool


class Counted(BaseModel):
    cycles: list[CountedCycle]
    residue: Residue
    samples: int
    total_cycles: float
    warnings: list[str]
    assumptions: list[str]
    unused: list[UnreadNumbers]
    notes: list[str]


class Problem(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)

    error: str
    """The place, the cause and the fix."""
    key: str | None
    """The dotted key at fault, such as `joint.thickness`."""
    place: str | None
    """The file and line at fault."""
