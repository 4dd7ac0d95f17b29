"""What a document says of one result."""

import re
from collections.abc import Iterator, Sequence

from kb_engine.packs.catalog import Catalog
from kb_engine.results.crack import life_words
from kb_engine.results.model import Result, SiteResult
from kb_engine.results.record import Figure
from kb_engine.results.wording import (
    EVIDENCE,
    HOW_TO_ACCEPT,
    VERDICTS,
    check_text,
    detail_text,
    governing_check,
    is_held_back,
    life_text,
    unused_lines,
)
from kb_engine.text import ratio, show, with_unit
from kb_engine.views import plots
from kb_engine.views.blocks import (
    Banner,
    Block,
    Bullets,
    Cell,
    Folded,
    Inline,
    Paragraph,
    Row,
    Sketched,
    Span,
    Table,
    section,
)
from kb_engine.views.sketches import data_uri, read_sketch
from kb_engine.views.working import Working

DECIDED = ("pass", "fail", "resolved")
LISTED_CANDIDATES = 30
LEADING_FIGURES = 5


def documents_of(*results: Result) -> str:
    packs = (pack for result in results for pack in result.packs if pack.id != "vocabulary")
    return " + ".join(dict.fromkeys(pack.document for pack in packs))


class Chapter:
    def __init__(self, result: Result, catalog: Catalog, *, prefix: str | None = "", level: int = 2) -> None:
        self.result, self.level = result, level
        used = [f"{pack.id}@{pack.edition}" for pack in result.packs]
        # Overlays come after their base, and their sketches go before its own.
        self._packs = [pack for key in reversed(used) for pack in catalog.packs if pack.key == key]
        self.working = Working(result, catalog.all_facts(), prefix)

    def verdict(self) -> list[Block]:
        return [self.banner(), *self.open_points(), *self.warnings()]

    def banner(self) -> Banner:
        result, site, link = self.result, self.result.governing, self.working.link
        if result.outcome not in DECIDED:
            words = "No verdict has been reached. Any figure below is part of an unfinished check."
            return Banner(result.outcome, f"Undetermined: {VERDICTS[result.outcome].lower()}", [words])
        lines: list[Cell] = [result.crack.verdict] if result.crack else []
        if site and site.category and not result.crack:
            line: list[Inline] = ["Category ", link(site.category, site.steps.get("category"), "strong")]
            line.append(f" at the site '{site.site}'")
            check = governing_check(result)
            if check:
                line += [f". {check.title} governs: ", link(check_text(check), check.step, "strong")]
            elif site.utilisation is not None:
                line += [", utilisation ", link(ratio(site.utilisation), site.steps["utilisation"], "strong")]
            lines.append([*line, "." if result.outcome != "resolved" else ". No loading has been checked."])
        lines += [
            [f"Fails: {check.title}, ", link(check_text(check), check.step), "."]
            for check in result.checks
            if check.verdict == "fail"
        ]
        lines.append(["Evidence ", Span(result.evidence, "evidence"), f" {EVIDENCE[result.evidence]}"])
        return Banner(result.outcome, VERDICTS[result.outcome], lines)

    def body(self, *, on_page: bool = False) -> list[Block]:
        """A report gives the inputs first. On the page they are in the form, so the figures lead."""
        result, working = self.result, self.working
        unread = [self._no_effect()] if result.outcome in DECIDED else []
        inputs = self._section("Inputs", [working.input_table(), *unread, working.written_table()])
        findings = [*self._crack(), *(block for site in self.sites() for block in self._site(site))]
        steps: list[Block] = [working.step_table(working.main)]
        if on_page and working.minor:
            steps.append(Folded("Switches, and rules that change nothing here", [working.step_table(working.minor)]))
        remarks = [
            *self._section("Requirements", [self._remarks(result.requirements)]),
            *self._section("Assumptions", [self._remarks(result.assumptions)]),
        ]
        return [
            *self._section("Checks", [self._checks(), self._site_summary()]),
            *([*findings, *remarks, *inputs] if on_page else [*inputs, *findings, *remarks]),
            *self._section("Working", steps),
            *self._section("Rules and evidence", list(self._provenance())),
        ]

    def _section(self, title: str, blocks: Sequence[Block]) -> list[Block]:
        return section(title, blocks, self.level)

    def remark(self, remark: str) -> list[Inline]:
        words, *clause = re.split(r" (\[[^\[\]]*\])$", self.working.short(remark))
        return [words, " ", Span(clause[0], "aside")] if clause else [words]

    def _remarks(self, remarks: Sequence[str]) -> Bullets:
        return Bullets([self.remark(remark) for remark in remarks])

    def warnings(self) -> list[Block]:
        lines = [line for line in unused_lines(self.result) if line[0] != "No effect"]
        lines += [("Warning", warning) for warning in self.result.warnings]
        return [Paragraph([Span(f"{label}. ", "strong"), *self.remark(words)], "warning") for label, words in lines]

    def _no_effect(self) -> Table:
        keys: dict[str, list[str]] = {}
        for item in self.result.unused:
            if not item.blocks and not item.accepted:
                keys.setdefault(item.reason, []).append(self.working.as_written(item.key))
        rows = [Row([", ".join(names), self.working.short(reason)]) for reason, names in keys.items()]
        return Table(("Given, with no effect here", "Why"), rows)

    def open_points(self) -> Iterator[Block]:
        result, short = self.result, self.working.short
        yield from (Paragraph(short(reason)) for reason in result.reasons)
        if is_held_back(result):
            yield Paragraph(HOW_TO_ACCEPT, "note")
        if result.questions:
            rows = [Row([Span(item.fact, "code"), item.question]) for item in result.questions]
            yield Table(("Still needed", "Question"), rows)
        if result.nearest:
            rows = [Row([f"{miss.detail}: {miss.title}", miss.missed]) for miss in result.nearest]
            yield Table(("Nearest detail", "Why it does not apply"), rows)
        if result.outcome in ("needs_facts", "ambiguous") and result.category_range:
            yield Paragraph(f"Possible categories: {' to '.join(dict.fromkeys(result.category_range))}.")
            rows = [
                Row([f"{it.detail}: {it.title}", it.site, it.condition, it.category or "computed"])
                for it in result.candidates
            ]
            if len(rows) <= LISTED_CANDIDATES:
                yield Table(("Possible detail", "Site", "Where", "Category"), rows)

    def _checks(self) -> Table:
        working = self.working
        rows = [
            Row(
                [
                    f"{check.title} ({check.site})" if check.site and len(self.result.sites) > 1 else check.title,
                    working.link(check_text(check), check.step),
                    Span(check.verdict, "verdict"),
                    working.short(check.ref),
                ]
            )
            for check in self.result.checks
        ]
        return Table(("Check", "Value and limit", "Verdict", "Clause"), rows, "checks")

    def sites(self) -> list[SiteResult]:
        known = [site for site in self.result.sites if site.category or self.working.rejected_table(site.site).rows]
        return sorted(known, key=lambda site: site != self.result.governing)

    def figure(self, site: SiteResult, name: str) -> Span:
        value = getattr(site, name)
        if name == "life_years":
            text = life_text(site) or show(None)
        elif name in ("damage", "utilisation") and value is not None:
            text = ratio(value)
        else:
            text = with_unit(value, None if name == "category" else "MPa")
        step = site.steps.get(name)
        if not step and name == "life_years" and site.unlimited_life:
            step = site.steps.get("fatigue_limit_ratio") or site.steps.get("damage")
        return self.working.link(text, step)

    def _site_summary(self) -> Table:
        names = ("category", "design_strength", "damage", "utilisation")
        sites = self.result.sites if len(self.result.sites) > 1 and self.result.checks else ()
        rows = [Row([site.site, show(site.detail), *(self.figure(site, name) for name in names)]) for site in sites]
        return Table(("Site", "Detail", "Category", "Design strength", "Damage", "Utilisation"), rows)

    def figure_row(self, figure: Figure) -> Row:
        symbol: list[Inline] = [Span(figure.symbol, "symbol"), " = "] if figure.symbol else []
        text = with_unit(figure.value, figure.unit)
        if self.result.crack and figure.unit in ("cycles", "crossings") and isinstance(figure.value, float):
            text = life_words(figure.value, figure.unit)
        return Row([figure.title, [*symbol, self.working.link(text, figure.step)]])

    def _site_rows(self, site: SiteResult) -> Iterator[Row]:
        yield Row(["Detail", detail_text(site) if site.detail else "category as stated"])
        row = f", row {site.row}: {site.row_condition}" if site.row_condition else ""
        chosen = Span(f"{self.working.short(site.ref or '')}{row}", "note")
        in_shear = " in shear" if site.stress == "shear" else ""
        yield Row(["Category", [self.figure(site, "category"), in_shear, chosen]])
        yield Row(["Strength at 2 million cycles", self.figure(site, "strength")])
        yield from map(self.figure_row, site.factors)
        for name in ("design_strength", "largest_range", "damage", "utilisation"):
            if getattr(site, name) is not None:
                yield Row([name.replace("_", " ").capitalize(), self.figure(site, name)])
        if life_text(site):
            yield Row(["Life", self.figure(site, "life_years")])
        yield from map(self.figure_row, site.reported)

    def _sketch(self, name: str | None) -> bytes | None:
        return read_sketch(name, (pack.folder for pack in self._packs))

    def sketched(self, name: str | None, title: str, rows: Sequence[Row], style: str = "figures") -> Sketched:
        sketch = self._sketch(name)
        return Sketched(data_uri(sketch) if sketch else None, f"Sketch: {title}", Table((), rows, style))

    def _site(self, site: SiteResult) -> list[Block]:
        blocks: list[Block] = []
        if site.category:
            blocks.append(self.sketched(site.sketch, site.title or "", list(self._site_rows(site))))
        if site.curve:
            blocks.append(plots.sn_plot(site))
        if site.blocks:
            blocks += [plots.damage_plot(site), self.damage_table(site)]
        governs = site == self.result.governing and len(self.result.sites) > 1 and self.result.outcome in DECIDED
        title = f"Site '{site.site}', which governs" if governs else f"Site '{site.site}'"
        return self._section(title, [*blocks, self.working.rejected_table(site.site)])

    def damage_table(self, site: SiteResult) -> Table:
        rows = []
        for number, block in sorted(enumerate(site.blocks, 1), key=lambda pair: -pair[1].stress_range):
            own = f"{site.site}.damage[{number}]"
            step = own if own in self.working.numbers else site.steps.get("damage")
            endurance = "unlimited" if block.endurance is None else show(block.endurance)
            figures = (show(block.design_range), show(block.cycles), endurance, ratio(block.damage))
            cells = (plots.range_text(site, block), *figures)
            rows.append(Row([self.working.link(text, step) for text in cells]))
        first = "Bin of ranges, MPa" if site.binned else "Range, MPa"
        return Table((first, "Design range, MPa", "Cycles", "Endurance", "Damage"), rows, "numbers")

    def sketched_crack(self, rows: Sequence[Row], style: str = "figures") -> Sketched:
        # A kind of crack has its sketch under its own name, such as `surface-crack`.
        names = (f"{step.value}-crack" for step in self.working.inputs if isinstance(step.value, str))
        name = next((name for name in names if self._sketch(name)), None)
        return self.sketched(name, (name or "").replace("-", " "), rows, style)

    def _crack(self) -> list[Block]:
        if not (crack := self.result.crack):
            return []
        rows = [self.figure_row(figure) for figure in crack.figures]
        sketch = self.sketched_crack(rows[:LEADING_FIGURES])
        rest = Table((), rows[LEADING_FIGURES:], "figures")
        return self._section("The crack", [*([sketch] if rows else []), *plots.crack_plots(crack), rest])

    def _provenance(self) -> Iterator[Block]:
        result = self.result
        packs = [
            Row([pack.document, f"{pack.id}@{pack.edition}", pack.version, Span(pack.hash, "code")])
            for pack in result.packs
        ]
        yield Table(("Document", "Pack", "Version", "Content hash"), packs)
        yield Table(("File", "SHA-256"), [Row([name, Span(it, "code")]) for name, it in result.files.items()])
        seen: dict[tuple[str, str], dict[str, None]] = {}
        for step in result.trace:
            if step.evidence and step.weighs and step.kind != "rejected":
                seen.setdefault((step.evidence, step.evidence_note or ""), {})[self.working.short(step.ref)] = None
        rows = [Row(["; ".join(refs), Span(level, "evidence"), note]) for (level, note), refs in seen.items()]
        yield Table(("Clauses that decide", "Evidence", "What was seen"), rows, "seen")
        named = {word.strip(".") for _, note in seen for word in re.split(r"[,\s]+", note)}
        sources = {name: text for pack in self._packs for name, text in pack.loaded.pack.sources.items()}
        rows = [Row([name, text]) for name, text in sources.items() if name in named]
        yield Table(("Source", "Which is"), rows, "sources")
        if result.required_evidence:
            yield Paragraph(f"The evidence was required to be at least {result.required_evidence}.", "note")
