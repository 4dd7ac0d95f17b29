"""The fields for a loading in any of its forms, with its shear and its sites."""

import re
from collections.abc import Mapping
from dataclasses import replace

from kb_engine.case.model import CONSTANT, FORMS
from kb_engine.packs.model import StandardSpectrum
from kb_engine.web.entries import MAIN
from kb_engine.web.fields import Field, Group, Item
from kb_engine.web.file_fields import TABLE_FORMS, table_fields, table_texts
from kb_engine.web.moving_fields import crane_fields, traffic_fields
from kb_engine.web.spot import TEXT, Spot
from kb_engine.yaml_files import Parsed

ADD_SITE = "add_site"
MAX_SITES = 30

_FORM_OF_KEY = {key: key for key in FORMS} | dict.fromkeys(CONSTANT, "constant")
_FORM_OF_KEY["equivalent_stress_range"] = "equivalent"
_LABELS = {form: form.replace("_", " ").capitalize() for form in _FORM_OF_KEY.values()} | {"": "None"}
_RESIDUES = {
    "": "Repeating if the history repeats, else half cycles",
    "half_cycles": "Half cycles",
    "repeating": "Repeating (reservoir)",
}
_SITE = re.compile(r"\w{1,60}")


def form_of(loading: Mapping[str, Parsed]) -> str:
    return next((form for key, form in _FORM_OF_KEY.items() if loading.get(key) is not None), "")


class LoadingFields:
    def __init__(self, layer: Spot) -> None:
        self.layout = layer.layout
        self.joint_facts: set[str] = set()
        """Those that this loading may read."""
        spot = layer.at(MAIN)
        if layer.layer in self.layout.as_written:
            spot = replace(spot, given={})
        self._asks = not layer.layer
        main = self._slot(spot, "Direct stress", needed=self._asks and MAIN in self.layout.asked)
        self.form = spot["form"]
        """Empty in a layer that keeps the shared form."""
        timing, scale = self._timing(spot), self._scale(spot)
        others = [*self._slot(spot.at("shear"), "Shear stress", in_shear=True), *self._sites(spot), scale]
        # Traffic and cranes bring their own cycles.
        if (self.form or form_of(spot.shared)) in ("traffic", "crane"):
            self.items = [*main, Group("Shear, sites, scale and period", [*others, timing], name=f"{spot.prefix}rest")]
        else:
            self.items = [*main, timing, Group("Shear, sites and scale", others, name=f"{spot.prefix}rest")]

    def _timing(self, spot: Spot) -> Group:
        needed = self._asks and spot.key == f"{MAIN}." and "period_years" in self.layout.asked
        period = spot.ask("period_years", "In a period of", unit="years", needed=needed)
        return Group("", [spot.ask("repeats", "Repeats", placeholder="1"), period], "pair")

    def _scale(self, spot: Spot) -> Field:
        return spot.ask("scale", "Factor on every stress", placeholder="1")

    def _sites(self, loading: Spot) -> list[Item]:
        layout, sites = self.layout, loading.at("sites")
        titles = {name: title for book in layout.books for name, title in book.sites.items() if name != "stated"}
        asked = [name.rpartition(".")[2] for name in layout.asked if name.startswith(f"{MAIN}.sites.")]
        # In a structure the question is the joint's, and not the whole case's.
        is_asked_here = bool(loading.layer) == bool(layout.entries.rows("joints"))
        wanted = [name for name in asked if is_asked_here]
        wanted += [name for name in [layout.entries.values.pop(loading.layer + ADD_SITE, "")] if name in titles]
        filled = [name.removesuffix(".form") for name in layout.entries.under(sites.prefix)]
        names = [name for name in dict.fromkeys([*filled, *sites.given, *wanted]) if _SITE.fullmatch(name)]
        items: list[Item] = []
        for name in names[:MAX_SITES]:
            if name in wanted and not sites[f"{name}.form"] and name not in sites.shared:
                sites.enter(f"{name}.form", "constant")
            title = f"Stress at the site '{name}': {titles.get(name, name).lower()}"
            in_shear = any(book.is_shear_site(name) for book in layout.books)
            items += self._slot(sites.at(name), title, needed=name in asked, in_shear=in_shear)
        unused = {"": "–"} | {name: f"{name}: {title}" for name, title in titles.items() if name not in names}
        label = "Give a crack site a stress of its own"
        return [*items, Field(loading.layer + ADD_SITE, label, options=unused, redraws=True)]

    def _slot(self, spot: Spot, title: str, *, needed: bool = False, in_shear: bool = False) -> list[Item]:
        def way_of(data: Mapping[str, Parsed]) -> str:
            form = form_of(data)
            is_beyond_the_fields = form in TABLE_FORMS and data is spot.given and not table_texts(data[form], form)
            return "" if is_beyond_the_fields else form

        in_period = "]" in spot.key
        options = {form: label for form, label in _LABELS.items() if not (in_period and form == "periods")}
        choice, form = spot.switch("form", title, options, way_of)
        choice.kind, choice.needed = "radio", needed
        return [choice, *self._fields(spot, form if form in options else "", in_shear)]

    def _fields(self, spot: Spot, form: str, in_shear: bool) -> list[Item]:
        match form:
            case "constant":
                return [self._constant(spot)]
            case "equivalent":
                return [spot.ask("equivalent_stress_range", "Equivalent range at 2 million cycles", unit="MPa")]
            case "spectrum":
                return table_fields(spot, form)
            case "history":
                residue = spot.ask("residue", "Ranges that never close", TEXT, options=_RESIDUES)
                return [*table_fields(spot, form), residue]
            case "standard_spectrum":
                return self._standard_spectrum(spot.at(form))
            case "weibull":
                own = spot.at(form)
                return [
                    own.ask("shape", "Shape parameter"),
                    own.ask("max_stress_range", "Range that is exceeded once in these cycles", unit="MPa"),
                    own.ask("cycles", "Cycles", placeholder="such as 1e8"),
                ]
            case "traffic":
                return traffic_fields(spot, in_shear=in_shear)
            case "crane":
                items, facts = crane_fields(spot, in_shear=in_shear)
                self.joint_facts |= facts
                return items
            case "periods":
                return [spot.listing(form, "period", lambda row: self._period(row, in_shear))]
        return []

    def _period(self, row: Spot, in_shear: bool) -> list[Item]:
        return [*self._slot(row, "Its loading", in_shear=in_shear), self._timing(row), self._scale(row)]

    def _constant(self, spot: Spot) -> Group:
        extremes = self._asks and "max_stress" in self.layout.asked
        fields = [
            spot.ask("stress_range", "Stress range", unit="MPa"),
            spot.ask("cycles", "Cycles", placeholder="such as 2e6"),
            spot.ask("max_stress", "Or: highest", unit="MPa", needed=extremes),
            spot.ask("min_stress", "and lowest", unit="MPa", needed=extremes),
        ]
        return Group("", fields, "pair")

    def _standard_spectrum(self, spot: Spot) -> list[Item]:
        books = (*self.layout.books, *self.layout.catalog.books())
        rule = next((rule for book in books for rule in book.of_kind(StandardSpectrum)), None)
        kinds = {name: typical.title for name, typical in rule.typical.items()} if rule else {}
        return [
            spot.ask("max_stress_range", "Largest stress range", unit="MPa"),
            spot.ask("structure", "Take what is typical of", TEXT, options=kinds),
            Group("", [spot.ask("kappa", "Or: κ", placeholder="such as 1/3"), spot.ask("cycles", "Cycles")], "pair"),
        ]
