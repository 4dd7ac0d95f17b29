"""Faults in rule files."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from kb_engine.errors import InputError


@dataclass(frozen=True)
class Finding:
    kind: str
    message: str
    file: str
    line: int | None = None
    rule: str | None = None

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def __str__(self) -> str:
        rule = f"rule {self.rule}: " if self.rule else ""
        return f"{self.place}: {self.kind}: {rule}{self.message}"

    def to_dict(self) -> dict[str, str | int | None]:
        return asdict(self)


class FaultyRules(InputError):
    def __init__(self, findings: Sequence[Finding]) -> None:
        more = f" ({len(findings) - 1} more: run `fatigue-kb rules validate` on the folder.)" if findings[1:] else ""
        super().__init__(f"{findings[0]}{more}")
        self.findings = tuple(findings)
