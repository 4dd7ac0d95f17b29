"""How crack size and strength run over life. Time is counted in periods of the loading."""

import math
from abc import ABC, abstractmethod

from kb_engine.fracture.driving import Driving
from kb_engine.fracture.growth import March
from kb_engine.fracture.study import Study
from kb_engine.inference import Node, Scope
from kb_engine.text import show


class Course(ABC):
    node: Node
    """The step that every life rests on."""

    @abstractmethod
    def size_at(self, time: float) -> float | None:
        """None where the geometry factor does not cover it."""

    @abstractmethod
    def unstable_at(self, time: float) -> float | None: ...

    @abstractmethod
    def when(self, size: float) -> float:
        """Infinite if it never gets there, or the geometry factor does not reach that size."""

    @abstractmethod
    def when_unstable(self, strength: float) -> float:
        """The first time that the strength against unstable growth is this low."""

    @abstractmethod
    def when_through(self) -> float: ...

    @abstractmethod
    def horizon(self, sizes: list[float]) -> float:
        """The time up to which it is known whether the crack has failed, or reached any of these sizes."""

    @abstractmethod
    def scope_at(self, time: float, label: str) -> Scope: ...


class Integrated(Course):
    def __init__(self, study: Study, depth: Node, driving: Driving, start: Scope) -> None:
        assert study.service is not None
        self._geometry, self._service = study.geometry, study.service
        rate, constant, exponent = start.nodes("growth_rate", "growth_constant", "growth_exponent")
        self._ahead = self._geometry.curve.beyond(depth.scalar)
        self._march = March(self._geometry.curve, depth.scalar, constant.scalar, exponent.scalar, driving.periods)
        self._toughness = study.answers.get("toughness")

        def working() -> str:
            sums = ", ".join(show(period.long.sums[-1]) for period in driving.periods[:8])
            each = "each range counting while it is over its threshold" if driving.has_threshold else "no threshold"
            of = "" if self._service.end else " for one cycle"
            return f"N = ∫ da / (C·ΔK^m) from {show(depth.scalar)} mm, with ΣnΔσ^m = {sums}{of}; {each}"

        uses = [depth, self._service.node, rate, start.node("growth_threshold")]
        self.node = Node("growth", None, "computed", "Crack growth", uses=uses, ref=rate.citation, working=working)
        self.node.site = None

    def size_at(self, time: float) -> float | None:
        size = self._march.size_at(time)
        return None if math.isinf(size) else size

    def unstable_at(self, time: float) -> float | None:
        size = self.size_at(time)
        return float(self._toughness.scalar / self._ahead.at(size)) if self._toughness and size else None

    def when(self, size: float) -> float:
        return self._march.when(size)

    def when_unstable(self, strength: float) -> float:
        assert self._toughness is not None
        return self.when(self._ahead.first_reaching(self._toughness.scalar / strength))

    def when_through(self) -> float:
        return self.when(self._ahead.high) if self._geometry.reaches_through else math.inf

    def horizon(self, sizes: list[float]) -> float:
        return math.inf if self._geometry.reaches_through else self.when(self._ahead.high)

    def scope_at(self, time: float, label: str) -> Scope:
        words = f"after {show(self._service.measure(time))} {self._service.unit}"
        return self._geometry.at(self.size_at(time), label, uses=[self.node], working=words, ref=self.node.ref)
