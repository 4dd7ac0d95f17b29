"""The calculation sheet of one joint."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile

from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result, SiteResult
from kb_engine.results.record import Figure
from kb_engine.results.wording import life_text
from kb_engine.text import show, with_unit
from kb_engine.views import plots
from kb_engine.views.blocks import Abreast, Block, Cell, Heading, Inline, Row, Span, Table, section
from kb_engine.views.chapter import Chapter
from kb_engine.views.crossing import crossing_plots
from kb_engine.views.given import Given, given_of, given_rows
from kb_engine.views.lines import LOADING, Line, Lines, lines_table
from kb_engine.views.remarks import Remark, remark_rows, remarks_of

_ROOM = {1: 27, 2: 72}
"""The lines, remarks and rows that leave room for a plot on so many pages."""
_ROWS_OF_A_PLOT = 11
_LISTED_HARMLESS = 4
_CRACK_ANSWERS = ("depth", "crack_size", "years_to_failure", "remaining_years", "residual_strength")
_CRACK_FIGURES = 7


@dataclass(frozen=True)
class Contents:
    """What joints may have in common."""

    given: Sequence[Given] = ()
    lines: Sequence[Line] = ()
    remarks: Sequence[Remark] = ()

    def without(self, shared: "Contents") -> "Contents":
        return Contents(
            [item for item in self.given if item not in shared.given],
            [line for line in self.lines if line.key not in {it.key for it in shared.lines}],
            [remark for remark in self.remarks if remark not in shared.remarks],
        )


def shared_by(sheets: Sequence["JointSheet"]) -> Contents:
    """What holds for every one of them. A site's own lines stay with it, even where they happen to agree."""
    first, *others = (sheet.contents for sheet in sheets)
    if not others:
        return Contents()
    keys = [{line.key for line in other.lines} for other in others]
    return Contents(
        [item for item in first.given if all(item in other.given for other in others)],
        [line for line in first.lines if not line.of_site and all(line.key in own for own in keys)],
        [remark for remark in first.remarks if all(remark in other.remarks for other in others)],
    )


class JointSheet:
    def __init__(self, result: Result, catalog: Catalog, prefix: str | None) -> None:
        """`prefix` is that of the full working's anchors, or None where the document has no such working."""
        self.result, self._catalog = result, catalog
        self.chapter = Chapter(result, catalog, prefix=prefix)
        self._lines = Lines(self.chapter.working)
        self.contents = Contents(
            given_of(self.chapter.working), self._lines.all(), remarks_of(self.chapter, self._lines)
        )

    def at_a_glance(self) -> list[Block]:
        """The sketch with the governing figures, and what decided them."""
        result, chapter, site = self.result, self.chapter, self.result.governing
        blocks: list[Block] = []
        if result.crack and result.crack.figures:
            figures = result.crack.figures
            leading = [figure for figure in figures if figure.quantity.endswith(_CRACK_ANSWERS)] or figures
            rows = [chapter.figure_row(figure) for figure in leading[:_CRACK_FIGURES]]
            blocks.append(chapter.sketched_crack(rows, "glance"))
        elif site and site.category:
            blocks.append(chapter.sketched(site.sketch, site.title or "", list(self._figures(site)), "glance"))
        return blocks

    def driver_rows(self) -> list[Row]:
        drivers = (self.chapter.remark(f"{it.text} [{it.ref}]" if it.ref else it.text) for it in self.result.drivers)
        return remark_rows(Remark("Decided by", tuple(words)) for words in drivers)

    def working(self, own: Contents, level: int, *, room: int) -> list[Block]:
        with_plots = room >= 0
        blocks: list[Block] = []
        sites = {self._lines.part_of_site(site.site): site for site in self.result.sites}
        for part, lines in groupby(own.lines, lambda line: line.part):
            blocks += [Heading(part, level), lines_table(lines)]
            if part == LOADING and room >= (_ROWS_OF_A_PLOT if any(map(_needs_table, sites.values())) else 0):
                blocks += crossing_plots(self.result, self._catalog)
            if site := sites.get(part):
                blocks += self._damage(site, with_plot=with_plots and site == self.result.governing)
        if with_plots and self.result.crack and (drawn := plots.crack_plots(self.result.crack, small=True)):
            blocks.append(Abreast(drawn))
        return blocks

    def body(self, shared: Contents, level: int, *, pages: int) -> list[Block]:
        """All but what is `shared`. It has plots, and a line for each remark, where that leaves it within `pages`."""
        own = self.contents.without(shared)
        lead = Table((), [*self.driver_rows(), *given_rows(own.given)], "remarks")
        rows = len(own.lines) + len(own.remarks) + sum(len(site.blocks) for site in self.result.sites)
        room = _ROOM.get(pages, 0) - rows - len(self.result.drivers) - 2 * len(self.result.warnings)
        return [
            *([lead] if lead.rows else []),
            *self.working(own, level, room=room),
            *section("Conditions", [Table((), remark_rows(own.remarks, run_on=room < 0), "remarks")], level),
        ]

    def _damage(self, site: SiteResult, *, with_plot: bool) -> list[Block]:
        if not _needs_table(site):
            return []
        rows = list(self.chapter.damage_table(site).rows)
        ordered = sorted(site.blocks, key=lambda block: -block.stress_range)
        harmless = list(takewhile(lambda block: block.endurance is None, reversed(ordered)))
        if len(harmless) > _LISTED_HARMLESS:
            top = f"≤ {show(harmless[-1].stress_range)}", f"≤ {show(max(it.design_range for it in harmless))}"
            rows[-len(harmless) :] = [Row([*top, show(sum(it.cycles for it in harmless)), "unlimited", "0"])]
        first = "Bin, MPa" if site.binned else "Range, MPa"
        table = Table((first, "Design", "Cycles n", "Endurance N", "n/N"), rows, "numbers")
        return [Abreast([table, plots.small_sn_plot(site)] if with_plot and site.curve else [table])]

    def _factors(self, factors: Sequence[Figure]) -> list[Inline]:
        told: list[Inline] = []
        for factor in (it for it in factors if it.value != 1):
            name = Span(factor.symbol, "symbol") if factor.symbol else factor.title
            told += ["; ", name, " = ", self.chapter.working.link(with_unit(factor.value, factor.unit), factor.step)]
        return told[1:]

    def _figures(self, site: SiteResult) -> Iterator[Row]:
        chapter = self.chapter
        others = f" (or {', '.join(site.equal_details)}, which give the same)" if site.equal_details else ""
        yield Row(["Detail", f"{site.detail}{others}: {site.title}" if site.detail else "category as stated"])
        in_shear = " in shear" if site.stress == "shear" else ""
        ref = Span(f"[{chapter.working.short(site.ref)}]" if site.ref else "", "aside")
        yield Row(["Category", [chapter.figure(site, "category"), f"{in_shear} ", ref]])
        if site.largest_range is not None:
            cycles = show(site.total_cycles)
            forms = {"equivalent": f", equivalent at {cycles} cycles", "constant": f" for {cycles} cycles"}
            counted = "" if site.total_cycles is None else f", in {cycles} cycles"
            how = forms.get(site.loading_form or "", f" at most{counted}")
            yield Row(["Stress range", [chapter.figure(site, "largest_range"), how]])
        if in_range := self._factors(site.load_factors):
            yield Row(["Load model", in_range])
        yield Row(["Factors", self._factors(site.factors) or "none other than 1"])
        if site.design_strength is not None:
            yield Row(["Design strength", [chapter.figure(site, "design_strength"), " at 2 million cycles"]])
        if site.utilisation is not None:
            used: Cell = chapter.figure(site, "utilisation")
            if site.damage is not None:
                used = [chapter.figure(site, "utilisation"), "; damage ", chapter.figure(site, "damage")]
            yield Row(["Utilisation", used])
        first = chapter.result.shortest_lived or site
        if life_text(first):
            yield Row(["Life" if first == site else f"Life ({first.site})", chapter.figure(first, "life_years")])


def _needs_table(site: SiteResult) -> bool:
    """One range that acts as it is given has its damage on one line."""
    return len(site.blocks) > 1 or any(block.design_range != site.largest_range for block in site.blocks)
