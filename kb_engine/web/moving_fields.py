"""The fields for traffic and cranes: the model with its facts, the influence line, lanes, vehicles and wheels."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from kb_engine.web.fact_fields import folded_facts, sorted_facts
from kb_engine.web.fields import Field, Group, Item, as_typed
from kb_engine.web.file_fields import file_fields, file_texts, table_fields, table_texts
from kb_engine.web.offered_models import Offered, offered_models
from kb_engine.web.spot import NUMBERS, POINTS, TEXT, Spot, first_of, part_of
from kb_engine.web.unused import Unused, in_words
from kb_engine.yaml_files import Parsed

LINE = "influence_line"
_LINES = {
    "span": "A simply supported span",
    "beam": "A continuous beam",
    "points": "An influence line, by points",
    "file": "An influence line, from a file",
}
_EFFECTS = {"moment": "Bending moment", "shear": "Shear force", "stress": "Stress"}
_DIRECTIONS = {"": "The worse way", "forward": "Towards higher positions", "backward": "Towards lower positions"}
_RANGE = "A stress range that I give"
_WHEELS = "The wheels alone: the stress under them"
LINE_NUMBERS = {
    "position_m": ("Position, from the first support", "m"),
    "section_modulus": ("Section modulus at the weld", "mm³"),
    "shear_area": ("Shear area at the weld, I·t/S", "mm²"),
    "load_share": ("Share of each load that the member carries", None),
}


def _way_of_line(data: Mapping[str, Parsed]) -> str:
    if file_texts(data.get(LINE), "line"):
        return "file"
    return first_of(part_of(data, LINE), {"span_m": "span", "spans_m": "beam", "points": "points"})


def _line(spot: Spot, way: str, *, in_shear: bool = False) -> list[Item]:
    """The fields of the line at `spot`, given in this way."""
    if way not in _LINES:
        return []
    items: list[Item] = []
    if way == "file":
        hint = "Positions and ordinates, under a header such as Position [m], Moment [kNm/kN]."
        items += file_fields(spot, LINE, "line", "File of the line", hint)
    line, is_beam = spot.at(LINE), way in ("span", "beam")
    if way == "span":
        items.append(line.ask("span_m", "Span", unit="m"))
    elif way == "beam":
        items.append(line.ask("spans_m", "Spans", NUMBERS, unit="m", placeholder="such as 30; 40; 30"))
    elif way == "points":
        hint = "One point a line: position in m, then the effect of 1 kN there, in kNm, kN or MPa."
        items.append(line.ask("points", "Points", POINTS, kind="area", hint=hint))
    effects = {name: label for name, label in _EFFECTS.items() if not (is_beam and name == "stress")}
    if in_shear:
        del effects["moment"]
    effect = line.ask("effect", "It is a line of", TEXT, options=effects, redraws=True)
    if not effect.value and "effect" not in line.shared and is_beam and not in_shear:
        effect.options = {"": effects.pop("moment"), **effects}
    chosen = effect.value or line.shared.get("effect") or ("moment" if is_beam else "")
    wanted = {"position_m": is_beam, "section_modulus": chosen in ("moment", ""), "shear_area": chosen in ("shear", "")}
    # A lane has its own field for the share.
    wanted["load_share"] = "lanes[" not in spot.key or line.has("load_share")
    items.append(effect)
    for name, (label, unit) in LINE_NUMBERS.items():
        if wanted[name]:
            items.append(line.ask(name, label, unit=unit, placeholder=_usual(name, way, chosen)))
        elif effect.value or spot["source"]:
            line.drop(name)
    return items


def _usual(name: str, way: str, effect: str) -> str:
    if name == "position_m" and (way, effect) == ("span", "moment"):
        return "midspan"
    return "1" if name == "load_share" else ""


def _line_of_its_own(spot: Spot, label: str, blank: str, *, in_shear: bool = False) -> list[Item]:
    choice, way = spot.switch("source", label, {"": blank, **_LINES}, _way_of_line)
    choice.key = spot.key + LINE
    return [choice, *_line(spot, way, in_shear=in_shear)]


def _source(spot: Spot, others: Mapping[str, str]) -> tuple[Field, str]:
    """Where the stress comes from: a line, or one of `others`."""

    def way_of(data: Mapping[str, Parsed]) -> str:
        if way := _way_of_line(data):
            return way
        loads = [data, *(it for it in part_of(data, "cranes").values() if isinstance(it, dict))]
        # A layer's wheels run on the shared line, unless it takes that away.
        has_line = data.get(LINE, spot.shared.get(LINE)) is not None
        ways = {
            "spectrum": table_texts(data.get("spectrum"), "spectrum") is not None,
            "range": "stress_range" in data or (not has_line and any("stress_range" in it for it in loads)),
            "wheels": not has_line and (LINE in data or any("wheels" in it for it in loads)),
        }
        return next((way for way in others if ways[way]), "")

    choice, way = spot.switch("source", "The stress comes from", {**_LINES, **others}, way_of)
    choice.key = spot.key + LINE
    # After a change of model, the way that was chosen may no longer be open.
    if way not in {*_LINES, *others}:
        choice.value, way = "", ""
        choice.options = {name: label for name, label in choice.options.items() if name in {"", *_LINES, *others}}
    for key, ways in ((LINE, _LINES), ("stress_range", ["range"]), ("spectrum", ["spectrum"])):
        if choice.value and way not in ways:
            spot.drop(key)
    return choice, way


def _model(spot: Spot, form: str, blank: str) -> tuple[list[Item], Offered | None]:
    layout = spot.layout
    models = offered_models(layout.catalog, form, tuple(layout.entries.lists.get("overlays", ())))
    options = {"": blank} | {it.name: it.title for it in models if it.stands_alone}
    choice = spot.ask("model", "Load model", TEXT, options=options, redraws=True)

    def found(name: object) -> Offered | None:
        wanted = str(name).strip().casefold()
        return next((it for it in models if wanted in (it.name.casefold(), it.path.casefold())), None)

    own, inherited = found(choice.value), found(spot.shared.get("model"))
    foreign = inherited.facts.keys() - own.facts.keys() - {"crossings_per_year"} if own and inherited else set()
    ticks = [tick for name in spot.shared if name in foreign for tick in _left_out(spot, name)]
    if form == "crane" and len(models) == 1 and not choice.value:
        return [], models[0]
    return [choice, *ticks], own if choice.value else inherited


def _left_out(spot: Spot, name: str) -> list[Field]:
    """A shared fact that a layer's own model does not read. It may be an adverse one, so only the user drops it."""
    tick, entries = f"{name}.left_out", spot.layout.entries
    if name in spot.given and spot.given[name] is None:
        spot.enter(tick, "yes")
    value = as_typed(spot.shared[name])
    if not spot[tick]:
        text = (
            f"{in_words(spot.prefix + name, entries)}: {value}, which is shared, and which its own model does not read"
        )
        spot.layout.unused.append(Unused(spot.prefix + tick, text, "yes"))
        return []
    spot.drop(name)
    return [spot.control(tick, f"Leave out what is shared. {in_words(name, entries)}: {value}", kind="kept")]


def traffic_fields(loading: Spot, *, in_shear: bool) -> list[Item]:
    spot = loading.at("traffic")
    choice, model = _model(spot, "traffic", "None: my own vehicles")
    is_counted = model is None or model.rule.is_counted
    facts = model.facts if model else {}
    shown, folded = sorted_facts(spot, facts, model.first_questions if model else ())
    source, way = _source(spot, {"spectrum": "The cycles of one crossing"} if is_counted else {"range": _RANGE})
    items: list[Item] = [*choice, *shown, *folded_facts(spot, folded, "Other facts of the model")]
    if is_counted and way != "spectrum" and not (model and model.carrier.rule.has_vehicles):
        items += _vehicles(spot)
    has_flow = model is not None and model.rule.crossings_per_year is not None
    if is_counted:
        flow = [spot.ask("crossings_per_year", "Crossings a year"), spot.ask("crossings", "Or: in all")]
        pair = Group("", flow[1:] if "crossings_per_year" in facts else flow, "pair")
        items.append(Group("Your own number of crossings", [pair], name=f"{spot.prefix}flow") if has_flow else pair)
    items += [source, *_line(spot, way, in_shear=in_shear)]
    if way == "range":
        return [*items, spot.ask("stress_range", "Stress range under the model's load", unit="MPa")]
    if way == "spectrum":
        items += table_fields(spot, "spectrum")
    else:
        runs: list[Item] = [spot.ask("direction", "Direction of travel", TEXT, options=_DIRECTIONS)]
        if not (model and model.rule.equivalent_factor):
            runs.append(spot.listing("lanes", "lane", partial(_lane, is_counted=is_counted, in_shear=in_shear)))
        items.append(Group("Direction and lanes" if runs[1:] else "Direction", runs, name=f"{spot.prefix}runs"))
    return [*items, _weights(spot)] if is_counted else items


def _lane(row: Spot, *, is_counted: bool, in_shear: bool) -> list[Item]:
    items: list[Item] = [row.ask("load_share", "Share of this lane's load that the member carries")]
    if is_counted:
        items.append(row.ask("flow_ratio", "Its crossings, as a ratio to the traffic's", placeholder="1"))
    items.append(row.ask("direction", "Direction", TEXT, options=_DIRECTIONS | {"": "As the traffic"}))
    return items + _line_of_its_own(row, "Its influence line", "As the traffic", in_shear=in_shear)


def _vehicles(spot: Spot) -> list[Item]:
    def way_of(data: Mapping[str, Parsed]) -> str:
        return "table" if file_texts(data.get("vehicles"), "vehicles") else ""

    options = {"": "Listed here", "table": "A table, such as weigh-in-motion records"}
    choice, way = spot.switch("fleet", "The vehicles are", options, way_of)
    choice.key = f"{spot.key}vehicles"
    if way != "table":
        return [choice, spot.listing("vehicles", "vehicle", _vehicle)]
    hint = "A row for each vehicle, under headers such as axle 1 [kN] and spacing 1 [m]."
    return [choice, *file_fields(spot, "vehicles", "vehicles", "Table of vehicles", hint)]


def _vehicle(row: Spot) -> list[Item]:
    return [
        row.ask("name", "Name", TEXT),
        row.ask("axle_loads", "Axle loads, from the front", NUMBERS, unit="kN", placeholder="such as 70; 130"),
        row.ask("axle_spacings_m", "Spacings of the axles", NUMBERS, unit="m"),
        row.ask("share", "Share of all crossings"),
    ]


def _weights(spot: Spot) -> Group:
    models = offered_models(spot.layout.catalog, "traffic", tuple(spot.layout.entries.lists.get("overlays", ())))
    options = {"": "The model's, or those listed here"} | {it.name: it.title for it in models if it.rule.weights}
    named = spot.ask("weights", "Levels of weight", TEXT, options=options, redraws=True)
    items: list[Item] = [named]
    if not named.value:
        items.append(spot.listing("weights", "level", _level))
    items.append(spot.ask("max_weight_ratio", "Leave out levels over the ratio"))
    items.append(spot.ask("exponent", "Exponent of the sums F and L", placeholder="3"))
    return Group("Spectrum of weights", items, name=f"{spot.prefix}levels")


def _level(row: Spot) -> list[Item]:
    return [Group("", [row.ask("ratio", "Weight, over the vehicle's"), row.ask("share", "Share")], "pair")]


def crane_fields(loading: Spot, *, in_shear: bool) -> tuple[list[Item], set[str]]:
    """With the facts of the joint that the stress under a wheel may need."""
    spot = loading.at("crane")
    choice, model = _model(spot, "crane", "–")
    source, way = _source(spot, {"wheels": _WHEELS, "range": _RANGE})
    ways = {"": "One", "several": "Several"}
    count, several = spot.switch("count", "How many cranes?", ways, partial(first_of, ways={"cranes": "several"}))
    shear = _line_of_its_own(spot.at("shear"), "The shear comes from", "No line of shear", in_shear=True)
    has_wheels = (way != "range" or len(shear) > 1) and not (model and model.carrier.rule.has_vehicles)
    own_facts, first = (model.facts_of_one, model.first_questions) if model else ({}, ())

    def one(crane: Spot) -> list[Item]:
        shown, folded = sorted_facts(crane, own_facts, first)
        items: list[Item] = [*shown, *folded_facts(crane, folded, "Other ways to give these")]
        if has_wheels:
            wheels, hint = crane.at("wheels"), "The largest on this rail, with no dynamic factor."
            items.append(
                wheels.ask("loads", "Wheel loads", NUMBERS, unit="kN", placeholder="such as 90; 90", hint=hint)
            )
            items.append(wheels.ask("spacings_m", "Spacings of the wheels", NUMBERS, unit="m"))
        if way == "range":
            items.append(crane.ask("stress_range", "Stress range under the largest wheel loads", unit="MPa"))
        if len(shear) == 1 and not in_shear:
            items.append(crane.ask("shear_stress_range", "The girder's range of shear stress, if any", unit="MPa"))
        return items

    cranes: list[Item]
    if several:
        if count.value and not (spot.has("cranes.rows") or "cranes" in {*spot.given, *spot.shared}):
            spot.enter("cranes.rows", "1 2")
        alike, folded = sorted_facts(spot, own_facts, asks=False)
        rest = {name: fact for name, fact in (model.facts if model else {}).items() if name not in own_facts}
        together, _ = sorted_facts(spot, rest, rest)
        common = {name: it for name, it in {**spot.shared, **spot.made}.items() if name in own_facts}
        each = spot.listing(
            "cranes", "crane", lambda row: one(replace(row, shared=common | {**row.shared})), named=True
        )
        alike_items = [*alike, *folded_facts(spot, folded, "Other facts")] if alike else folded
        cranes = [each, Group("The same for every crane", alike_items, name=f"{spot.prefix}alike"), *together]
    else:
        cranes = one(spot)
    items = [source, *_line(spot, way, in_shear=in_shear), count, *cranes]
    items.append(Group("Shear in the girder, from a line", shear, name=f"{spot.prefix}shear"))
    if way in _LINES or len(shear) > 1:
        direction = spot.ask("direction", "Direction of travel", TEXT, options=_DIRECTIONS)
        items.append(Group("Direction", [direction], name=f"{spot.prefix}runs"))
    under_wheel = model.facts_under_wheel if model and way == "wheels" else set()
    return [*choice, *items], under_wheel
