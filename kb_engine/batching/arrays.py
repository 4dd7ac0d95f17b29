"""Puts columns in the place of a case's numbers, so that the ordinary engine checks many rows in one call."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from kb_engine.batching.cells import LARGEST, Mask, contradictory
from kb_engine.batching.columns import CONSTANT, EQUIVALENT, LOADING_KEYS
from kb_engine.batching.row_case import is_summed, places
from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.case.values import Numbers
from kb_engine.curves import REFERENCE_CYCLES
from kb_engine.errors import InputError
from kb_engine.evaluation.assessment import Assessment, assess, without_loads
from kb_engine.inference import Node
from kb_engine.loading import Loads, build_loads, forms
from kb_engine.loading.load import Blocks, Floats, Form, Load
from kb_engine.packs.conditions import satisfies
from kb_engine.packs.model import Bounds
from kb_engine.stops import Missing, NotCovered, Split, agreed, single

MOST_BLOCKS = 2**19
"""Blocks times checks in one call, which bounds the memory."""
LONG_LOADING = 20_000
"""With this many blocks in the case's own loading, arrays of checks gain nothing."""

_TAKES_ARRAYS = re.compile(rf"loading(\.sites\.\w+)?(\.shear)?\.({'|'.join(LOADING_KEYS)})")


class OneByOne(Exception):
    """These checks must each be run as an ordinary case."""


def assess_together(template: Case, columns: Mapping[str, Any], present: Mask) -> Assessment:
    """`template` is the case of any one of the rows, and `columns` holds the numbers of all by their keys in it.

    `present` tells real blocks from padding. An `InputError` holds for every one of the checks.
    """
    numbers = _ColumnNumbers(template, columns)
    for name in template.source.spec.variables:
        numbers.named(name)
    facts = {
        name: numbers.named(name) if isinstance(node.value, float) else node for name, node in template.facts.items()
    }
    case = replace(template, facts=facts, numbers=numbers)
    tabled = _Tabled(template, numbers, columns, present)
    try:
        loads = build_loads(replace(case, facts=_LoadingFacts(facts)), tabled.load)
    except (Missing, NotCovered) as stop:
        return without_loads(case, stop)
    return assess(case, Loads({name: _for_each(load, present.shape[1]) for name, load in loads.by_name.items()}))


class _Varies(Exception):
    """A formula of the case has a value for each check."""


class _ColumnNumbers(Numbers):
    def __init__(self, template: Case, columns: Mapping[str, Any]) -> None:
        super().__init__(template.numbers.written)
        self._columns = columns
        self._has_model = any(it.traffic or it.crane or it.periods for _, it in places(template.source.spec.loading))

    def node(
        self, written: Any, key: str, allowed: Bounds | None = None, *, unit: str | None = None, name: str | None = None
    ) -> Node:
        values, formula = self._columns.get(key, written), None
        try:
            if not isinstance(values, np.ndarray):
                return super().node(values, key, allowed, unit=unit, name=name)
        except _Varies as varies:
            values, formula = varies.args
        if values.dtype.kind != "f" or not agreed(
            _by_check((np.abs(values) <= LARGEST) & (satisfies(allowed, values) if allowed else True))
        ):
            raise OneByOne
        values = values if self._takes_arrays(key, name) else single(values)
        return Node(name or key, values, "given", name or key, unit=unit, formula=formula)

    def _takes_arrays(self, key: str, name: str | None) -> bool:
        _, own_key, fact = self.written.get(name or "", (None, None, None))
        if key == own_key:
            return not (fact and fact.whole)
        return bool(_TAKES_ARRAYS.fullmatch(key)) and not (self._has_model and key.endswith(".period_years"))

    def _evaluate(self, source: str, key: str, inputs: dict[str, Node]) -> Any:
        try:
            value = super()._evaluate(source, key, inputs)
        except InputError:
            # The fault may lie in some of the checks only.
            for node in inputs.values():
                single(node.value)
            raise
        if isinstance(value, np.ndarray):
            raise _Varies(value, source)
        return value


def _by_check(good: Any) -> Any:
    return good.all(axis=0) if np.ndim(good) == 2 else good


class _LoadingFacts(Mapping[str, Node]):
    """Load models work on plain numbers, so checks are parted by any fact that one reads."""

    def __init__(self, facts: Mapping[str, Node]) -> None:
        self._facts = facts

    def __getitem__(self, name: str) -> Node:
        node = self._facts[name]
        return replace(node, value=single(node.value)) if isinstance(node.value, np.ndarray) else node

    def __contains__(self, name: object) -> bool:
        return name in self._facts

    def __iter__(self) -> Iterator[str]:
        return iter(self._facts)

    def __len__(self) -> int:
        return len(self._facts)


class _Tabled:
    """Constant and equivalent ranges as blocks by checks."""

    def __init__(self, template: Case, numbers: Numbers, columns: Mapping[str, Any], present: Mask) -> None:
        self._template, self._numbers, self._columns, self._present = template, numbers, columns, present

    def _stress(self, loading: Loading, key: str, name: str) -> Any:
        written = getattr(loading, name)
        return (
            None
            if written is None
            else self._numbers.node(written, f"{key}.{name}", LOADING_KEYS[name][0], unit="MPa").value
        )

    def load(self, loading: Loading, key: str, cycles: Node | None) -> Load:
        present = self._present if is_summed(loading, key, self._columns) else self._present[:1]
        if loading.equivalent_stress_range is not None:
            return _load(
                "equivalent", key, self._stress(loading, key, EQUIVALENT), np.where(present, REFERENCE_CYCLES, 0.0)
            )
        span, top, bottom = (self._stress(loading, key, name) for name in CONSTANT)
        if top is not None and bottom is not None:
            if not agreed(_by_check(np.logical_not(contradictory(np.nan if span is None else span, top, bottom)))):
                raise OneByOne
            span = top - bottom
        if span is None or cycles is None:
            # The ordinary reader says what is missing.
            return forms.constant(self._template, loading, key, None)
        mean = top - span / 2 if top is not None else bottom + span / 2 if bottom is not None else None
        return _load("constant" if len(present) == 1 else "spectrum", key, span, cycles.value * present, mean)


def _load(form: Form, key: str, span: Any, counts: Floats, mean: Any = None) -> Load:
    means = None if mean is None else np.broadcast_to(mean, counts.shape)
    blocks = Blocks(np.broadcast_to(span, counts.shape), counts, means)
    return Load(form, forms.load_node(key, "from the table"), lambda: [blocks], mean_known=mean is not None)


def _for_each(load: Load, checks: int) -> Load:
    """A loading that the case gives, such as a history, with a column for each check."""
    if load.standard:
        raise OneByOne
    pieces, blocks = [], 0
    for piece in load.pieces():
        if piece.ranges.ndim == 2:
            return load
        pieces.append(piece)
        blocks += len(piece.ranges)
        if blocks > LONG_LOADING:
            raise OneByOne
    if not blocks:
        raise OneByOne
    if blocks * checks > MOST_BLOCKS:
        raise Split(np.arange(checks) < checks // 2)

    def wide(values: Floats) -> Floats:
        return np.broadcast_to(values[:, None], (len(values), checks))

    widened = [Blocks(wide(it.ranges), wide(it.counts), None if it.means is None else wide(it.means)) for it in pieces]
    return replace(load, pieces=partial(iter, widened))
