"""Reads each plain form of loading: constant amplitude, equivalent range, spectrum, history and standard spectrum."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike

from kb_engine import datafiles
from kb_engine.case.binding import Case
from kb_engine.case.model import CONSTANT, Loading, StandardSpectrumSpec
from kb_engine.case.parts import Block, DataFile
from kb_engine.case.source import validated
from kb_engine.case.values import converted, is_worked_out, refuse_lost_unit
from kb_engine.counting import CycleStore, Residue, count_chunks
from kb_engine.curves import REFERENCE_CYCLES
from kb_engine.datafiles.units import SECONDS_IN_A_YEAR, STEEL_MODULUS
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node, Unused
from kb_engine.inference.node import Details, Doubt
from kb_engine.inference.read_file import file_step
from kb_engine.loading.load import Blocks, Form, Load
from kb_engine.loading.standard_spectrum import StandardShape
from kb_engine.numeric import Numeric
from kb_engine.packs.conditions import figure
from kb_engine.packs.model import Bounds, StandardSpectrum
from kb_engine.stops import agreed, single
from kb_engine.text import show

MAX_STRESS = 1e5
"""MPa. Anything higher is a wrong unit."""
STRESS_RANGE = Bounds.model_construct(ge=0.0, le=MAX_STRESS)
STRESS = Bounds.model_construct(ge=-MAX_STRESS, le=MAX_STRESS)
CYCLES = Bounds.model_construct(ge=0.0, le=1e18)
POSITIVE = Bounds.model_construct(gt=0.0, le=1e18)
SHARE = Bounds.model_construct(ge=0.0, le=1.0)

_LARGEST_STRAIN = 0.01
_DAYS_IN_A_YEAR, _LONGEST_UNDATED = 365.25, 1.5
_LONGEST_IDLE = 10
"""A timed record is not likely to stand for over this many times its length."""


def load_node(key: str, text: str, uses: Sequence[Node] = (), /, **details: Unpack[Details]) -> Node:
    own: Details = {"title": "Loading", "name": key, "uses": uses, "working": text}
    return Node("loading", None, "loading", **(own | details))


def keys_of(nodes: Iterable[Node]) -> list[str]:
    return [key for node in nodes for key in node.keys]


def _block(case: Case, block: Block, key: str, cycles: Node | None) -> tuple[float, float, float, list[Node]]:
    """Range, count and mean, and the steps that gave them."""
    bounds = {"stress_range": STRESS_RANGE, "max_stress": STRESS, "min_stress": STRESS}
    nodes = {
        name: case.numbers.node(written, f"{key}.{name}", allowed, unit="MPa")
        for name, allowed in bounds.items()
        if (written := getattr(block, name)) is not None
    }
    span, top, bottom = (nodes[name].scalar if name in nodes else None for name in bounds)
    if top is not None and bottom is not None:
        if top < bottom:
            raise InputError(f"is {show(top)}, which is below min_stress ({show(bottom)}).", key=f"{key}.max_stress")
        if span is not None and abs(span - (top - bottom)) > 1e-6 * max(span, 1):
            cause = f"is {show(span)}, but max_stress less min_stress is {show(top - bottom)}."
            raise InputError(cause, key=f"{key}.stress_range")
        span = top - bottom
    if span is None:
        raise InputError("give stress_range, or both max_stress and min_stress.", key=key)
    count = cycles if block.cycles is None else case.numbers.node(block.cycles, f"{key}.cycles", CYCLES)
    if count is None:
        raise InputError("is missing: give the number of cycles.", key=f"{key}.cycles")
    mean = top - span / 2 if top is not None else bottom + span / 2 if bottom is not None else np.inf
    return span, count.scalar, mean, [*nodes.values(), count]


def _formulas(steps: Iterable[Node]) -> list[Node]:
    """A plain number is told in the loading's own step."""
    return [node for node in steps if is_worked_out(node)]


def _in_memory(form: Form, node: Node, ranges: ArrayLike, counts: ArrayLike, means: ArrayLike | None = None) -> Load:
    known = means is not None and bool(np.isfinite(means).any())
    blocks = Blocks(np.asarray(ranges, float), np.asarray(counts, float), np.asarray(means, float) if known else None)
    return Load(form, node, lambda: [blocks], mean_known=known)


def constant(case: Case, loading: Loading, key: str, cycles: Node | None) -> Load:
    span, count, mean, steps = _block(case, loading, key, cycles)
    between = f" (from {show(mean - span / 2)} to {show(mean + span / 2)})" if np.isfinite(mean) else ""
    node = load_node(key, f"{show(count)} cycles of {show(span)} MPa{between}", _formulas(steps), keys=keys_of(steps))
    return _in_memory("constant", node, [span], [count], [mean])


def equivalent_load(node: Node, stress_range: Numeric) -> Load:
    return _in_memory("equivalent", node, np.array([stress_range]), [REFERENCE_CYCLES])


def equivalent(case: Case, loading: Loading, key: str) -> Load:
    span = case.numbers.node(
        loading.equivalent_stress_range, f"{key}.equivalent_stress_range", STRESS_RANGE, unit="MPa"
    )
    text = f"equivalent range of {show(span.value)} MPa at 2 million cycles"
    return equivalent_load(load_node(key, text, _formulas([span]), keys=span.keys), span.number)


def spectrum(case: Case, given: Sequence[Block] | DataFile, key: str, years: Numeric | None = None) -> Load:
    """`key` is that of the loading, and `years` what it says that the spectrum, unrepeated, stands for."""
    doubt = None
    if isinstance(given, DataFile):
        table = case.source.once(
            key, lambda: datafiles.read_spectrum(case.source.file(given.file, f"{key}.spectrum"), given)
        )
        ranges, counts, means = table.ranges, table.counts, table.means
        steps, origin = [file_step(given.file, table, f"{key}.file")], f" from {given.file}"
        refuse_wrong_unit(ranges.max(), f"{key}.spectrum")
        doubt = too_few_days(f"{key}.period_years", years, table.days)
    else:
        for name in CONSTANT:
            refuse_lost_unit((getattr(block, name) for block in given), "MPa", f"{key}.spectrum")
        rows = [_block(case, block, f"{key}.spectrum[{index}]", None) for index, block in enumerate(given)]
        ranges, counts, means = np.array([row[:3] for row in rows]).T
        steps, origin = _formulas(step for row in rows[:50] for step in row[3]), ""
    text = f"spectrum of {len(ranges):,} block{'s' * (len(ranges) != 1)}, "
    text += f"{show(counts.sum())} cycles up to {show(ranges.max())} MPa"
    node = load_node(key, text + origin, steps, keys=[f"{key}.spectrum"])
    node.doubt = doubt
    return _in_memory("spectrum", node, ranges, counts, means)


def _samples(written: ArrayLike, key: str) -> tuple[ArrayLike, list[Node]]:
    """An inline history in MPa, where its samples have their units written."""
    if not isinstance(written, list | tuple) or str not in set(map(type, written)):
        return written, []
    refuse_lost_unit(written, "MPa", key)
    texts = dict.fromkeys(it for it in written if isinstance(it, str))
    values = {text: value for text in texts if (value := converted(text.strip(), "MPa", key)) is not None}
    largest = sorted(values, key=lambda text: abs(values[text]))[-1:]
    steps = [
        Node(key, values[text], "given", "Largest sample", unit="MPa", working=f"written as {text}") for text in largest
    ]
    return [values.get(it, it) if isinstance(it, str) else it for it in written], steps


def history(
    case: Case, loading: Loading, key: str, *, repeated: bool, timed: bool, years: Numeric | None = None
) -> Load:
    """`years` is the time that one pass of it stands for, if the case says so."""
    asked: Residue | None = loading.residue or ("repeating" if repeated else None)

    def count() -> tuple[CycleStore, list[Node], float | None]:
        from kb_engine.loading.counted import count_table

        try:
            if not isinstance(loading.history, str | dict):
                samples, steps = _samples(loading.history, f"{key}.history")
                return count_chunks([samples], asked or "half_cycles"), steps, None
            given = {"file": loading.history} if isinstance(loading.history, str) else loading.history
            file = validated(DataFile, given, f"{key}.history")
            table = datafiles.read_history(case.source.file(file.file, f"{key}.history"), file)
            # A history is checked as it is counted, so only then is all known about its file.
            return count_table(table, asked), [file_step(file.file, table, f"{key}.file")], table.least_seconds
        except InputError as error:
            raise error if error.place or error.key else InputError(error.cause, key=f"{key}.history") from None

    store, files, seconds = case.source.once((key, asked), count)
    residue = store.residue
    refuse_wrong_unit(store.largest_range, f"{key}.history")
    how = "residue: half_cycles" if residue == "half_cycles" else "residue: repeating (reservoir)"
    text = f"history of {store.samples:,} samples; rainflow, {how}: "
    text += f"{show(store.total_cycles, 7)} cycles up to {show(store.largest_range)} MPa."
    warnings = list(store.warnings)
    if (repeated or timed) and residue == "half_cycles":
        warnings.append(
            "Over a life the history repeats, but half cycles miss the swing from its end to its start: see residue."
        )

    def pieces() -> Iterator[Blocks]:
        return (Blocks(piece.ranges, piece.counts, piece.means) for piece in store)

    node = load_node(key, text, files, warnings=warnings, keys=[f"{key}.history", f"{key}.residue"])
    if not files and 0 < store.largest_range < _LARGEST_STRAIN:
        reason = "If these are strains, the joint fails. Give stresses in MPa."
        node.doubt = Doubt(f"{key}.history", reason, factor=STEEL_MODULUS)
    if seconds and years is not None:
        reason = "The record is far shorter. If it goes on without a break, the joint fails. Give its repeats."
        node.doubt = _too_short(f"{key}.period_years", years * SECONDS_IN_A_YEAR / seconds, _LONGEST_IDLE, reason)
    return Load("spectrum", node, pieces, mean_known=True)


def too_few_days(key: str, years: Numeric | None, days: int | None) -> Doubt | None:
    if years is None or days is None:
        return None
    reason = f"The dates in the file span {days:,} days. If such loading goes on all the time, the joint fails."
    return _too_short(key, years * _DAYS_IN_A_YEAR / days, _LONGEST_UNDATED, reason)


def _too_short(key: str, times: Numeric, most: float, reason: str) -> Doubt | None:
    """For a record that is said to stand for so many `times` its own length."""
    return Doubt(key, reason, cycles=np.where(times > most, times, 1.0)[()]) if np.any(times > most) else None


def standard_spectrum(case: Case, given: StandardSpectrumSpec, key: str) -> Load:
    """The shape comes from the case's code, or else from the first pack that defines one."""
    at = f"{key}.standard_spectrum"
    books = [case.book] if case.book.of_kind(StandardSpectrum) else case.catalog.books()
    book, rule = next((book, rule) for book in books for rule in book.of_kind(StandardSpectrum))
    written = {"kappa": given.kappa, "cycles": given.cycles}
    assumptions = []
    if given.structure is not None:
        name = "_".join(given.structure.casefold().replace("-", " ").split())
        if (typical := rule.typical.get(name) or rule.typical.get(name.removesuffix("s"))) is None:
            cause = f"{quote(given.structure)} is not a listed structure.{suggest(name, rule.typical)}"
            raise InputError(cause, key=f"{at}.structure")
        usual = {"kappa": max(map(figure, typical.kappa)), "cycles": typical.cycles}
        taken = {name: value for name, value in usual.items() if written[name] is None and value is not None}
        written |= taken
        values = ", ".join(f"{name} = {show(value)}" for name, value in taken.items())
        assumptions = [
            f"Typical of '{typical.title}' ({rule.typical_ref}; the fuller end of a range): {values}."
        ] * bool(taken)
    for name, value in written.items():
        if value is None:
            raise InputError("is missing.", key=f"{at}.{name}")
    kappa = case.numbers.node(written["kappa"], f"{at}.kappa", SHARE)
    cycles = case.numbers.node(written["cycles"], f"{at}.cycles", POSITIVE)
    peak = case.numbers.node(given.max_stress_range, f"{at}.max_stress_range", STRESS_RANGE, unit="MPa")
    text = f"standard spectrum, κ = {show(kappa.value)}, {show(cycles.value)} cycles up to {show(peak.value)} MPa"
    steps = [kappa, cycles, peak]
    keys = keys_of(steps) + [f"{at}.structure"] * bool(assumptions)
    unused = [Unused(f"{at}.structure", "κ and the cycles are given.", blocks=False)] if given.structure else []
    node = load_node(
        key, text, _formulas(steps), book=book, rule=rule, assumptions=assumptions, keys=keys, unused=unused
    )
    return Load("standard_spectrum", node, standard=StandardShape(book, rule, kappa.number, peak.number, cycles.number))


def refuse_wrong_unit(largest: Numeric, key: str) -> None:
    if agreed(largest > MAX_STRESS):
        raise InputError(
            f"holds a range of {show(single(largest))} MPa, which no steel takes; check its unit.", key=key
        )
