"""Runs every check of a table: together where they take the same path through the rules, and apart where not."""

import gc
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np

from kb_engine.batching.arrays import MOST_BLOCKS, OneByOne, assess_together
from kb_engine.batching.cells import Cells, partition
from kb_engine.batching.row_case import check_case, row_case
from kb_engine.batching.together import Together
from kb_engine.batching.verdicts import FIGURES, REMARKS, Verdict, Verdicts, verdicts_of
from kb_engine.case.binding import Case, bind
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError
from kb_engine.evaluation.assessment import assess
from kb_engine.inference import Unused
from kb_engine.numeric import Indices
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.reading import LoadedPack
from kb_engine.packs.settings import Settings
from kb_engine.stops import Split

Progress = Callable[[int, int], None]


class Results:
    """For each check, its place among `verdicts` and its figures."""

    def __init__(self, checks: int) -> None:
        self.verdicts: dict[Verdict, int] = {}
        self.codes = np.full(checks, -1, np.int32)
        self.figures = {name: np.full(checks, np.nan) for name in FIGURES}
        self.remarks: dict[str, Counter[str]] = {kind: Counter() for kind in REMARKS}
        self.unused: Counter[Unused] = Counter()
        self.packs: dict[LoadedPack, None] = {}

    def mark(self, checks: Indices | int, verdict: Verdict) -> None:
        self.codes[checks] = self.verdicts.setdefault(verdict, len(self.verdicts))

    def add(self, checks: Indices, found: Verdicts, *, alike: bool = False) -> None:
        """`alike` is for the verdict of one check that stands for all of these."""
        for verdict, part in found.parts:
            self.mark(checks if alike else checks[part], verdict)
        for name, values in found.figures.items():
            if not np.isnan(values).all():
                self.figures[name][checks] = values
        for kind, texts in found.remarks.items():
            self.remarks[kind].update(dict.fromkeys(texts, len(checks)))
        self.unused.update(dict.fromkeys(found.unused, len(checks)))
        self.packs |= dict.fromkeys(found.packs)


class Checker:
    def __init__(self, cells: Cells, source: CaseSource, settings: Settings, progress: Progress | None) -> None:
        self._cells, self._source, self._settings, self._progress = cells, source, settings, progress
        self._results = Results(len(cells.first))
        self._done = 0
        self._faults: dict[str, InputError] = {}

    def run(self) -> Results:
        cells, results = self._cells, self._results
        for check, message in cells.errors.items():
            results.mark(check, Verdict("error", message=message))
        self._advance(np.fromiter(cells.errors, np.intp))
        for group in cells.groups():
            self._run_group(group)
        if len(self._faults) == 1 and all(verdict.outcome == "error" for verdict in results.verdicts):
            (fault,) = self._faults.values()
            if self._lies_in_the_case(fault):
                with self._source.locating():
                    raise fault
        return results

    def _lies_in_the_case(self, fault: InputError) -> bool:
        columns = {target.key for target in self._cells.layout.inputs}
        return not self._cells.errors and len(self._cells.first) > 1 and fault.key not in {*columns, "detail"}

    def _advance(self, checks: Indices) -> None:
        if self._progress:
            self._done += int(self._cells.sizes[checks].sum())
            self._progress(self._done, self._cells.table.rows)

    def _add(self, checks: Indices, found: Verdicts, *, alike: bool = False) -> None:
        self._results.add(checks, found, alike=alike)
        self._advance(checks)

    def _refuse(self, checks: Indices, error: InputError) -> None:
        # A place in the case file would point at a value that the row may have replaced.
        in_case = error.place is None or error.place.startswith(self._source.document.name or "\0")
        message = str(InputError(error.cause, key=error.key) if in_case else error)
        self._faults.setdefault(message, error)
        self._results.mark(checks, Verdict("error", message=message))
        self._advance(checks)

    def _run_group(self, group: Indices) -> None:
        """The first of its checks that makes a valid case is the template for the rest."""
        cells, catalog = self._cells, self._settings.catalog
        for start, check in enumerate(group):
            try:
                template = bind(row_case(self._source, cells.filled(cells.first[check]), catalog), catalog)
            except InputError as error:
                if self._may_be_numeric(error):
                    self._refuse(group[start : start + 1], error)
                    continue
                self._refuse(group[start:], error)
                return
            size = max(1, MOST_BLOCKS // int(cells.sizes[group].max()))
            for first in range(start, len(group), size):
                self._run_together(template, group[first : first + size])
            return

    def _may_be_numeric(self, error: InputError) -> bool:
        """Whether the fault may come from a number, and so may spare other rows of the group."""
        section, _, name = (error.key or "").partition(".")
        fact = self._settings.catalog.all_facts().get(name) if section in ("joint", "design") else None
        return section == "variables" or (fact is not None and fact.kind == "number")

    def _run_together(self, template: Case, group: Indices) -> None:
        pending = [Together.of(self._cells, group)]
        while pending:
            together = pending.pop()
            try:
                with _collector_paused():
                    pending += self._attempt(template, together)
            except OneByOne:
                self._run_apart(together.checks)

    def _attempt(self, template: Case, together: Together) -> list[Together]:
        """Records what is found. Where the checks take different paths, it returns the parts to try instead."""
        checks = together.checks
        try:
            findings = assess_together(template, together.columns(), together.present)
            found = verdicts_of(findings, len(checks), self._settings)
        except Split as split:
            if split.mask.shape == checks.shape and 0 < np.count_nonzero(split.mask) < len(checks):
                return [together.part(split.mask), together.part(~split.mask)]
            raise OneByOne from None
        except InputError as error:
            self._refuse(checks, error)
        else:
            self._add(checks, found)
        return []

    def _run_apart(self, checks: Indices) -> None:
        """Single rows that are equal are checked once."""
        cells, catalog = self._cells, self._settings.catalog
        rows = cells.first[checks]
        own_spectrum = np.where(cells.sizes[checks] > 1, checks + 1, 0)
        row_values = [cells.column(target)[rows] for target in cells.layout.inputs]
        for alike in partition(checks, [own_spectrum, *row_values]):
            try:
                case = bind(case_of(cells, self._source, int(alike[0]), catalog), catalog)
                found = verdicts_of(assess(case), 1, self._settings)
            except InputError as error:
                self._refuse(alike, error)
            else:
                self._add(alike, found, alike=True)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """An assessment's steps all die at its end. Searching them for garbage before then costs a quarter of its time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def case_of(cells: Cells, source: CaseSource, check: int, catalog: Catalog) -> CaseSource:
    return check_case(source, [cells.filled(row) for row in cells.rows_of(check).tolist()], catalog)
