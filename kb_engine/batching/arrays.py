"""Puts columns in the place of a case's numbers, so that the ordinary engine checks many rows in one call."""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from kb_engine.batching.cells import LARGEST, contradictory
from kb_engine.batching.columns import EQUIVALENT, LOADING_KEYS
from kb_engine.batching.row_case import is_summed
from kb_engine.case.binding import Case
from kb_engine.case.model import CONSTANT, Loading
from kb_engine.case.values import Numbers
from kb_engine.curves import REFERENCE_CYCLES
from kb_engine.errors import InputError
from kb_engine.evaluation.assessment import assess
from kb_engine.evaluation.findings import Findings
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.build import LoadBuilder, Slopes
from kb_engine.loading.load import Blocks, Form, Load
from kb_engine.loading.quadrature import POINTS_BETWEEN_KINKS
from kb_engine.loading.weibull import BLOCKS, Weibull
from kb_engine.numeric import Floats, Mask, Numeric, Truth
from kb_engine.packs.conditions import satisfies
from kb_engine.packs.model import Bounds
from kb_engine.stops import Split, agreed, single

MOST_BLOCKS = 2**19
"""Blocks times checks in one call, which bounds the memory."""
LONG_LOADING = 20_000
"""With this many blocks in the case's own loading, arrays of checks gain nothing."""

_TAKES_ARRAYS = re.compile(
    rf"loading(\.sites\.\w+)?(\.shear)?\.({'|'.join(LOADING_KEYS)}|(standard_spectrum|weibull|traffic|crane)(\.influence_line)?\.\w+)"
)
"""Other numbers, such as those in lists, have one value for all the checks that run together."""


Columns = Mapping[str, Numeric]
"""The numbers of many rows, by their keys in the case."""


class OneByOne(Exception):
    """These checks must each be run as an ordinary case."""


def assess_together(template: Case, columns: Columns, present: Mask) -> Findings:
    """`template` is the case of any one of the rows, and `columns` holds the numbers of all by their keys in it.

    `present` tells real blocks from padding. An `InputError` holds for every one of the checks.
    """
    numbers = _ColumnNumbers(template, columns)
    for name in template.source.spec.variables:
        numbers.named(name)
    facts = dict(template.facts)
    for name, node in template.facts.items():
        if isinstance(node.value, float):
            facts[name] = numbers.named(name)
    case = replace(template, facts=facts, numbers=numbers)
    return assess(case, lambda case, slopes: _ColumnLoads(case, slopes, template, columns, present).build())


class _Varies(Exception):
    """A formula of the case has a value for each check."""

    def __init__(self, values: Floats, formula: str, inputs: dict[str, Node]) -> None:
        super().__init__(formula)
        self.values, self.formula, self.inputs = values, formula, inputs


class _ColumnNumbers(Numbers):
    def __init__(self, template: Case, columns: Columns) -> None:
        super().__init__(template.numbers.written)
        self._columns = columns

    def node(
        self,
        written: object,
        key: str,
        allowed: Bounds | None = None,
        *,
        unit: str | None = None,
        name: str | None = None,
    ) -> Node:
        given = self._columns.get(key, written)
        formula = None
        inputs: dict[str, Node] = {}
        if isinstance(given, np.ndarray):
            values = given
        else:
            try:
                return super().node(given, key, allowed, unit=unit, name=name)
            except _Varies as varies:
                values, formula, inputs = varies.values, varies.formula, varies.inputs
        if values.dtype.kind != "f":
            raise OneByOne
        good = np.abs(values) <= LARGEST
        if allowed:
            good &= satisfies(allowed, values)
        _require(good)
        value = values if self._takes_arrays(key, name) else single(values)
        return Node(name or key, value, "given", name or key, unit=unit, formula=formula, inputs=inputs, keys=[key])

    def _takes_arrays(self, key: str, name: str | None) -> bool:
        _, own_key, fact = self.written.get(name or "", (None, None, None))
        if key == own_key:
            return not (fact and fact.whole)
        return bool(_TAKES_ARRAYS.fullmatch(key))

    def _evaluate(self, source: str, key: str, inputs: dict[str, Node]) -> object:
        try:
            value = super()._evaluate(source, key, inputs)
        except InputError:
            # The fault may lie in some of the checks only.
            for node in inputs.values():
                single(node.value)
            raise
        if isinstance(value, np.ndarray):
            raise _Varies(value, source, inputs)
        return value


def _require(good: Truth) -> None:
    """Checks in which it does not hold for every block are run apart, and so get the ordinary message."""
    if isinstance(good, np.ndarray) and good.ndim == 2:
        good = good.all(axis=0)
    if not agreed(good):
        raise OneByOne


class _ColumnLoads(LoadBuilder):
    """Constant and equivalent ranges as blocks by checks."""

    def __init__(self, case: Case, slopes: Slopes, template: Case, columns: Columns, present: Mask) -> None:
        super().__init__(case, slopes)
        self._template, self._columns, self._present = template, columns, present

    def widened(self, load: Load) -> Load:
        return _for_each(load, self._present.shape[1])

    def single_range(self, loading: Loading, key: str, cycles: Node | None) -> Load:
        present = self._present if is_summed(loading, key, self._columns) else self._present[:1]
        given: dict[str, Node] = {}
        for name in (*CONSTANT, EQUIVALENT):
            written = getattr(loading, name)
            if written is not None:
                bounds, unit = LOADING_KEYS[name]
                given[name] = self.case.numbers.node(written, f"{key}.{name}", bounds, unit=unit)
        if EQUIVALENT in given:
            counts = np.where(present, REFERENCE_CYCLES, 0.0)
            return _load("equivalent", key, [given[EQUIVALENT]], given[EQUIVALENT].number, counts)
        span, top, bottom = (given[name].number if name in given else None for name in CONSTANT)
        if top is not None and bottom is not None:
            stated = np.nan if span is None else span
            _require(np.logical_not(contradictory(stated, top, bottom)))
            span = top - bottom
        if span is None or cycles is None:
            # The ordinary reader says what is missing.
            return forms.constant(self._template, loading, key, None)
        mean = None
        if top is not None:
            mean = top - span / 2
        elif bottom is not None:
            mean = bottom + span / 2
        form: Form = "constant" if len(present) == 1 else "spectrum"
        return _load(form, key, [*given.values(), cycles], span, np.where(present, cycles.number, 0.0), mean)


def _load(form: Form, key: str, steps: list[Node], span: Numeric, counts: Floats, mean: Numeric | None = None) -> Load:
    means = None if mean is None else np.broadcast_to(mean, counts.shape)
    blocks = Blocks(np.broadcast_to(span, counts.shape), counts, means)
    return Load(form, forms.load_node(key, "from the table", steps), lambda: [blocks], mean_known=mean is not None)


def _for_each(load: Load, checks: int) -> Load:
    """With a column for each check, where that gains anything and fits in memory."""
    blocks = 4 * POINTS_BETWEEN_KINKS if load.standard else BLOCKS if isinstance(load, Weibull) else 0
    if load.is_continuous and not blocks:
        raise OneByOne
    for piece in () if blocks else replace(load.for_each(checks), stress_scale=1.0, cycle_scale=1.0).blocks():
        blocks += len(piece.ranges)
        if blocks > LONG_LOADING:
            raise OneByOne
    if not blocks:
        raise OneByOne
    if blocks * checks > MOST_BLOCKS and checks > 1:
        raise Split(np.arange(checks) < checks // 2)
    return load.for_each(checks)
