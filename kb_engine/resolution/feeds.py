"""Decides which of the case's stresses loads a crack site, and by what factor."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import partial
from typing import Unpack

import numpy as np

from kb_engine.formula import names_in
from kb_engine.inference import Node, Scope
from kb_engine.inference.node import Details
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Expression
from kb_engine.packs.references import names_read
from kb_engine.resolution.site import Site
from kb_engine.stops import Missing, NotCovered, agreed
from kb_engine.text import show


@dataclass(frozen=True)
class Feed:
    name: str
    """Which of the case's loads."""
    transfer: Callable[[], Node | None]


def feed_of(site: Site, loaded: Collection[str]) -> Feed | None:
    """None where the case gives nothing that could load the site."""
    if site.stress_of:
        return next((Feed(name, lambda: None) for name in (site.stress_of, site.stress) if name in loaded), None)
    if site.name in loaded:
        return Feed(site.name, lambda: None)
    sources = {site.stress: 1.0} if site.stress_from is None else site.stress_from
    offered = [factor for name, factor in sources.items() if name in loaded]
    if offered[:1] == [1] and any(not _lacks_facts(site, factor) for factor in offered[1:]):
        # One stress is given for it and another follows from the joint; only the user can say which holds.
        return None
    for name, factor in sources.items():
        if name in loaded and not (site.if_derivable and _lacks_facts(site, factor)):
            return Feed(name, partial(_transfer, site, factor))
    if site.asserted and not site.optional:
        for name in (site.stress, "direct"):
            if name in loaded:
                return Feed(name, partial(_as_given, site))
    return None


def follows_from_main(site: Site, loaded: Collection[str]) -> str | None:
    """The stress that would load the site by the joint's own dimensions, or as the plate's, had it none of its own."""
    if site.stress_from is None:
        return "direct" if site.stress == "direct" and "direct" in loaded else None
    return next((name for name, it in site.stress_from.items() if name in loaded and not _lacks_facts(site, it)), None)


def stress_dimensions(site: Site) -> list[str]:
    """The given dimensions from which the site's stress follows, unless the case gives that stress itself."""
    if site.scope is None:
        return []
    names = [name for factor in (site.stress_from or {}).values() for name in names_in(factor)]
    for name in names:
        if giver := site.scope.book.givers.get(name):
            names += [read for read in names_read(giver) if read not in names]
    return [name for name in names if name in site.scope.facts and site.scope.facts[name].unit]


def _lacks_facts(site: Site, factor: Expression) -> bool:
    if site.scope is None or not isinstance(factor, str):
        return True
    try:
        site.scope.compute(factor)
    except Missing:
        return True
    except NotCovered:
        pass
    return False


def _node(scope: Scope, value: Numeric, **details: Unpack[Details]) -> Node:
    described: Details = {
        "title": "Stress at the site over the stress given",
        "symbol": "Δσ_site/Δσ",
        "site": scope.site,
    }
    described.update(details)
    return Node("stress_transfer", value, "computed", **described)


def _as_given(site: Site) -> Node:
    assert site.scope is not None
    text = f"The stress given is the {site.stress} stress at the site '{site.name}' itself."
    return _node(site.scope, 1.0, assumptions=[text], working="as given")


def _transfer(site: Site, factor: Expression) -> Node | None:
    assert site.scope is not None
    if factor == 1:
        return None
    try:
        value, inputs = site.scope.compute_number(factor)
    except Missing:
        if site.asserted:
            return _as_given(site)
        raise
    if not agreed(value >= 0):
        raise NotCovered(f"The factor from the given stress to that at the site '{site.name}' is negative.")
    cited = site.nodes[0].citation
    if not site.asserted:
        return _node(site.scope, value, formula=factor if isinstance(factor, str) else None, inputs=inputs, ref=cited)
    # With a named detail the stress could be the plate's or the site's own.
    warning = (
        f"The stress given may be that of the plate or of the site '{site.name}'; the worse reading is used. "
        f"Give loading.sites.{site.name} to say that it is the site's own."
    )
    return _node(
        site.scope,
        np.maximum(value, 1.0),
        uses=list(inputs.values()),
        warnings=[warning],
        working=lambda: f"max(1; {show(value)})",
        ref=cited,
    )
