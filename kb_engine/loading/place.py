"""Where in a case a load model stands, and what follows from that."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import takewhile

from kb_engine.case.binding import Case
from kb_engine.case.layers import places
from kb_engine.case.model import Loading
from kb_engine.case.traffic import MovingLoadSpec
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.loading.forms import POSITIVE
from kb_engine.loading.load import CurveSlopes
from kb_engine.packs.model import Stress


@dataclass(frozen=True)
class Place:
    loading: Loading
    loading_key: str
    form: str
    stress: Stress
    slopes: Callable[[Stress], Mapping[str, CurveSlopes]]
    """The sites that each kind of stress loads from here, with the slopes of their curves."""

    @property
    def key(self) -> str:
        return f"{self.loading_key}.{self.form}"

    @property
    def in_period(self) -> bool:
        return self.loading_key.endswith("]")

    @property
    def site(self) -> str | None:
        parts = self.loading_key.split(".")
        return parts[2] if parts[1:2] == ["sites"] else None

    def is_shear(self, case: Case) -> bool:
        """Under a site's name the stress is of that site's kind."""
        return self.stress == "shear" or ".shear." in self.loading_key or case.book.is_shear_site(self.site)

    def period_years(self, case: Case) -> Node | None:
        """The loading's own, or the one that it inherits."""
        for loading, key in self._outwards(case):
            if loading.period_years is not None:
                node = case.numbers.node(loading.period_years, f"{key}.period_years", POSITIVE, unit="years")
                return replace(node, symbol="T_p")
        return None

    def earlier(self, case: Case) -> dict[str, MovingLoadSpec]:
        """Loadings of its form that it stands in, or that come before it in time; the nearest last."""
        found: dict[str, Loading] = {}
        for key, loading in places(case.source.spec.loading):
            if self.loading_key.startswith(f"{key}."):
                found[key] = loading
            if self.loading_key.startswith(f"{key}.periods["):
                before = takewhile(lambda period: period is not self.loading, loading.periods or ())
                found |= {f"{key}.periods[{index}]": period for index, period in enumerate(before)}
        return {f"{key}.{self.form}": spec for key, it in found.items() if (spec := getattr(it, self.form))}

    def _outwards(self, case: Case) -> Iterator[tuple[Loading, str]]:
        yield self.loading, self.loading_key
        if (top := case.source.spec.loading) and not self.in_period:
            if self.site:
                yield top.sites[self.site], f"loading.sites.{self.site}"
            yield top, "loading"

    def refuse(self, spec: MovingLoadSpec, names: Iterable[str], rival: str) -> None:
        """A key that would be passed over is bad input."""
        for name in names:
            if getattr(spec, name, None) is not None:
                raise InputError(f"does not go with {rival}.", key=f"{self.key}.{name}")
