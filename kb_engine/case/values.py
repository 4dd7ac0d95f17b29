"""Turns what a case says into checked numbers and options."""

import difflib
import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress

from kb_engine.datafiles.units import factor_between, find_influence_unit, find_measure
from kb_engine.errors import InputError, quote, suggest
from kb_engine.formula import FormulaError, evaluate, parse
from kb_engine.formula.tree import CONSTANTS
from kb_engine.inference import Node
from kb_engine.numeric import Numeric
from kb_engine.packs.conditions import describe_test, passes
from kb_engine.packs.model import Bounds, Fact
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show
from kb_engine.yaml_files import COUNTS, POINT_GROUPED

MAX_CHAIN = 40

# "1 000 000" and "1,000,000" can mean one thing only; "1,250" cannot, and is refused.
_GROUPED = re.compile(r"-?[1-9]\d{0,2}((?:[ '’\u00a0\u202f\u2009]\d{3})+|(?:,\d{3}){2,})(\.\d+)?")
_WITH_UNIT = re.compile(
    r"""(?P<sign>[-+]?)
    (?: (?:(?P<whole>\d+)[ -])? (?P<over>\d+)/(?P<under>0*[1-9]\d*) | (?P<plain>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) )
    \s* (?P<unit>(?:[^\W\d_]|[°%]).*|["″'′])""",
    re.VERBOSE,
)
_MIXED_FRACTION = re.compile(r"[1-9]\d?-\d\d?/(2|4|8|16|32)")
_MARKS = {'"': "in", "″": "in", "'": "ft", "′": "ft"}
_LONGEST_WITH_UNIT = 60
_TRUTHS = {"true": True, "yes": True, "y": True, "1": True, "false": False, "no": False, "n": False, "0": False}

Written = tuple[object, str, Fact | None]
"""A name's value as written, its key in the case, and its fact if it is one."""


class Numbers:
    """Works out a case's numbers, which may be formulas of its variables and numeric facts."""

    def __init__(self, named: Mapping[str, Written]) -> None:
        self.written = named
        self._nodes: dict[str, Node] = {}
        self._under_way: list[str] = []

    def named(self, name: str) -> Node:
        if name not in self._nodes:
            written, key, fact = self.written[name]
            if name in self._under_way or len(self._under_way) > MAX_CHAIN:
                chain = " → ".join([*self._under_way[-8:], name])
                raise InputError(f"the formulas run in a circle, or more than {MAX_CHAIN} deep: {chain}.", key=key)
            self._under_way.append(name)
            node = self.node(written, key, fact.range if fact else None, unit=fact.unit if fact else None, name=name)
            self._under_way.pop()
            if fact and fact.whole and node.scalar != round(node.scalar):
                raise InputError(f"must be a whole number, not {show(node.value, 8)}.", key=key)
            node.symbol = fact.symbol if fact else None
            self._nodes[name] = node
        return self._nodes[name]

    def node(
        self,
        written: object,
        key: str,
        allowed: Bounds | None = None,
        *,
        unit: str | None = None,
        name: str | None = None,
    ) -> Node:
        """A number given at `key` of the case, as a step of the trace."""
        inputs: dict[str, Node] = {}
        source, working = None, ""
        if isinstance(written, str):
            text = written.strip().replace("−", "-").removesuffix(f" {unit}")
            if _MIXED_FRACTION.fullmatch(text):
                raise InputError(f"{quote(text)} looks like inches. Write its unit, as in '{text} in'.", key=key)
            if key.rpartition(".")[2] in COUNTS and POINT_GROUPED.fullmatch(text):
                raise InputError(
                    f"{text} could be {float(text):g} or {text.replace('.', '')}. Write one of these.", key=key
                )
            if (value := converted(text, unit, key)) is not None:
                written, working = value, f"written as {text}"
            else:
                source = _ungrouped(text)
                written = self._evaluate(source, key, inputs)
        if isinstance(written, bool) or not isinstance(written, int | float):
            raise InputError(f"must be a number, not {quote(written)}.", key=key)
        if abs(written) > 1e300 or math.isnan(written):
            raise InputError(f"must be a finite number, not {quote(written)}.", key=key)
        if allowed and not passes(allowed, written):
            within = describe_test(key.rsplit(".", 1)[-1], allowed, unit)
            only_positive = passes(allowed, 1) and not passes(allowed, -1e-9)
            what = "must not be negative" if written < 0 and only_positive else "is out of range"
            given = f"{show(written, 8)} ({working})" if working else show(written, 8)
            raise InputError(f"{given} {what}; it needs {within}.", key=key)
        formula = source if source and parse(source).kind != "value" else None
        label = name or key
        return Node(
            label,
            float(written),
            "given",
            label,
            unit=unit,
            formula=formula,
            inputs=inputs,
            working=working,
            keys=[key],
        )

    def _evaluate(self, source: str, key: str, inputs: dict[str, Node]) -> object:
        def lookup(name: str) -> Numeric:
            if name.lower() in ("nan", "inf", "infinity"):
                raise InputError(f"must be a finite number, not {name}.", key=key)
            if name not in self.written:
                hint = suggest(name, self.written) or " Give it under `variables`."
                raise InputError(f"{quote(name)} is not a number, a variable or a given numeric fact.{hint}", key=key)
            inputs[name] = self.named(name)
            return inputs[name].number

        try:
            return evaluate(parse(source), lookup)
        except (FormulaError, NotCovered, Missing) as error:
            raise InputError(str(error), key=key) from None


def _ungrouped(text: str) -> str:
    grouped = _GROUPED.match(text)
    return (
        re.sub(r"[^\d.-]", "", grouped[0]) + text[grouped.end() :] if grouped and _ends(text, grouped.end()) else text
    )


def _ends(text: str, at: int) -> bool:
    """Nothing follows but a word."""
    return at == len(text) or text[at:].lstrip()[:1].isalpha()


def converted(text: str, unit: str | None, key: str) -> float | None:
    """A number with its unit written, such as `3/4 in`, in `unit`. None for any other text, and for any formula."""
    found = _WITH_UNIT.fullmatch(_ungrouped(text)) if len(text) <= _LONGEST_WITH_UNIT else None
    if found is None:
        return None
    with suppress(FormulaError):
        parse(_ungrouped(text))
        return None
    given = _MARKS.get(found["unit"], found["unit"])
    factor = factor_between(given, unit) if unit else None
    if factor is None:
        if not (find_measure(given) or find_influence_unit(given)):
            if unit and given.isalpha():
                raise InputError(f"{quote(given)} is not a known unit. Give the value in {unit}.", key=key)
            return None
        cause = f"is in {unit}, and {quote(text)} cannot be converted to that." if unit else "takes no unit."
        if key.startswith("variables."):
            cause = "a variable's unit is not known, so it cannot be converted. Give a plain number."
        raise InputError(cause, key=key)
    size = float(found["plain"] or int(found["whole"] or 0) + int(found["over"]) / int(found["under"]))
    # Rounded, so that 3 in is 76.2 mm and not a hair under a table's bound.
    return float(f"{found['sign']}{size * factor:.14g}")


def refuse_lost_unit(values: Iterable[object], unit: str, key: str) -> None:
    """In a list whose other values are converted, a bare number is most likely meant in their unit."""
    listed = list(values)
    texts = (it for it in listed if isinstance(it, str) and not it.endswith(unit) and converted(it.strip(), unit, key))
    bare = next((it for it in listed if isinstance(it, int | float) and it != 0), None)
    if bare is not None and (other := next(texts, None)):
        raise InputError(f"has {quote(other)}, but no unit on {quote(bare)}. Write the unit on each.", key=key)


def is_worked_out(node: Node) -> bool:
    """By a formula or from another unit, so that it needs a step of its own in the trace."""
    return bool(node.inputs or node.working)


def check_variable_name(name: str) -> None:
    if not name.isidentifier() or name in CONSTANTS or len(name) > 60:
        raise InputError("a variable's name must be one word of letters, digits and _.", key=f"variables.{name[:60]}")


def option_text(written: object) -> str:
    """`2`, `2.0` and `"2"` all name the option "2"."""
    return f"{written:g}" if isinstance(written, float) else str(written).strip()


def option_node(name: str, fact: Fact, written: object, key: str) -> Node:
    """An option or truth value given at `key` of the case, as a step of the trace."""
    return Node(name, option_of(fact, written, key), "given", name, symbol=fact.symbol, keys=[key])


def option_of(fact: Fact, written: object, key: str) -> str | bool:
    """The option or truth value that was meant, whatever its case and spacing."""
    text = option_text(written).casefold()
    if fact.kind == "boolean":
        if text not in _TRUTHS:
            raise InputError(f"must be true or false, not {quote(written)}.", key=key)
        return _TRUTHS[text]
    for word, option in [*((option, option) for option in fact.options), *fact.aliases.items()]:
        if word.casefold() in (text, re.sub(r"[\s-]+", "_", text)):
            return option
    raise InputError(f"{quote(written)} is not an option.{_options_hint(fact, text)}", key=key)


def _options_hint(fact: Fact, text: str) -> str:
    """A guess is offered only for a slip of the keys or for the same words: a near name can be a far category."""
    words = set(re.findall(r"[^\W_]+", text[:200]))
    worded = [
        name
        for name, label in fact.options.items()
        if words and words <= set(re.findall(r"[^\W_]+", f"{name} {label}".casefold()))
    ]
    near = worded or difflib.get_close_matches(text[:200], fact.options, n=1, cutoff=0.75)
    guess = f" Did you mean {' or '.join(map(repr, near[:3]))}?" if near else ""
    if len(fact.options) > 10:
        return guess or f" Valid: {', '.join(fact.options)}."
    return f"{guess} Valid: {'; '.join(f'{name} ({label})' for name, label in fact.options.items())}."


def unknown_fact(name: str, facts: Mapping[str, Fact], key: str, others: tuple[str, ...] = ()) -> InputError:
    meant = [known for known, fact in facts.items() if name in fact.synonyms]
    hint = f" Did you mean '{meant[0]}'? ({facts[meant[0]].question})" if meant else suggest(name, [*others, *facts])
    return InputError(f"unknown fact.{hint or ' `fatigue-kb rules facts` lists them.'}", key=key)
