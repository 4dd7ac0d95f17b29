"""All that qualifies a verdict: warnings, assumptions, requirements, unused input and weak evidence."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from kb_engine.packs.words import value_in_words
from kb_engine.results.model import Result, Step
from kb_engine.results.wording import key_name, unused_lines
from kb_engine.text import uncapitalised
from kb_engine.views.blocks import Block, Inline, Paragraph, Row, Span
from kb_engine.views.chapter import Chapter
from kb_engine.views.given import spoken
from kb_engine.views.lines import UNVERIFIED, Lines

_NAMED = 6


@dataclass(frozen=True)
class Remark:
    label: str
    words: tuple[Inline, ...]


def remarks_of(chapter: Chapter, lines: Lines) -> list[Remark]:
    result = chapter.result
    remarks = [Remark("Requires", tuple(chapter.remark(text))) for text in result.requirements]
    remarks += [Remark("Assumes", tuple(chapter.remark(text))) for text in result.assumptions]
    idle: dict[str, list[str]] = {}
    for item in result.unused:
        if not item.blocks and not item.accepted:
            idle.setdefault(lines.working.short(item.reason), []).append(_as_given(result, item.key))
    remarks += [Remark("No effect", (f"{', '.join(keys)} ", Span(f"({why})", "aside"))) for why, keys in idle.items()]
    return [*remarks, *_weak_evidence(lines)]


def _as_given(result: Result, key: str) -> str:
    section, _, name = key.partition(".")
    if section in ("joint", "design", "crack") and name in (given := result.case.get(section) or {}):
        return f"{spoken(name)} = {value_in_words(given[name], digits=6)}"
    return key_name(key)


def _weak_evidence(lines: Lines) -> list[Remark]:
    """Not every rule has a line to mark, so the clauses are listed too."""
    result, short, label = lines.result, lines.working.short, f"Unverified {UNVERIFIED}"
    titles: dict[str, list[str]] = {}
    for rule in result.weak_rules:
        titles.setdefault(short(rule.ref), []).append(uncapitalised(rule.title).rstrip("."))
    others: dict[str, list[Step]] = {}
    for step in result.trace:
        if step.evidence == "unverified" and step.kind != "rejected" and not step.minor:
            others.setdefault(short(step.ref), []).append(step)
    for ref, steps in others.items():
        about = list(dict.fromkeys(_subject(step, lines.working.steps) for step in steps))
        titles.setdefault(ref, about if any(step.weighs for step in steps) else [*about, "does not decide"])
    return [Remark(label, (f"{ref} ", Span(f"({'; '.join(about)})", "aside"))) for ref, about in titles.items()]


def _subject(step: Step, steps: Mapping[str, Step]) -> str:
    """A limit or a note is printed in full among the conditions, so it is only named here."""
    if step.kind not in ("limit", "note"):
        return uncapitalised(step.title).rstrip(".")
    facts = [uncapitalised(steps[name].title) for name in step.uses if not steps[name].minor]
    if facts:
        return f"{step.kind} on {facts[-1]}"
    return "what is assumed under it" if step.kind == "limit" else "the note that cites it"


def remark_rows(remarks: Iterable[Remark], *, run_on: bool = False) -> list[Row]:
    """Each remark starts a line, unless room is so short that they must `run_on`."""
    cells: dict[str, list[Inline]] = {}
    for remark in remarks:
        cell = cells.setdefault(remark.label, [])
        if cell:
            cell.append(" " if run_on else Span("", "line"))
        cell += ["▪\N{NO-BREAK SPACE}", *remark.words]
    return [Row([label, cell]) for label, cell in cells.items()]


def warnings_of(chapters: Mapping[str, Chapter]) -> list[Block]:
    """Each once, with the names of the joints or codes that it concerns, unless that is all of them."""
    return warnings_under({"": chapters})


def warnings_under(codes: Mapping[str, Mapping[str, Chapter]]) -> list[Block]:
    """The same for the joints under each of several codes."""
    found: dict[tuple[str, tuple[Inline, ...]], dict[str, list[str]]] = {}
    for code, chapters in codes.items():
        for name, chapter in chapters.items():
            result = chapter.result
            told = [line for line in unused_lines(result) if line[0] != "No effect"]
            for label, words in (*told, *(("Warning", text) for text in result.warnings)):
                found.setdefault((label, tuple(chapter.remark(words))), {}).setdefault(code, []).append(name)
    blocks: list[Block] = []
    for (label, cell), under in found.items():
        is_for_all = all(len(under.get(code, ())) == len(chapters) for code, chapters in codes.items())
        whose = "; ".join(_named(names, len(codes[code]), code) for code, names in under.items())
        blocks.append(
            Paragraph([Span(f"{label}. " if is_for_all else f"{label} ({whose}). ", "strong"), *cell], "warning")
        )
    return blocks


def _named(names: Sequence[str], count: int, code: str) -> str:
    more = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    joints = "all joints" if len(names) == count else f"{', '.join(names[:_NAMED])}{more}"
    return f"{joints} under {code}" if code else joints


def basis_rows(results: Sequence[Result], files: Mapping[str, str]) -> list[Row]:
    """The rules and data that were used, and how to read the sheet. `files` are any beside the results' own."""
    packs = dict.fromkeys(pack for result in results for pack in result.packs if pack.id != "vocabulary")
    rules = "; ".join(f"{pack.document} (rules {pack.version}, {pack.hash[:8]})" for pack in packs)
    reading = ". Factors of 1 are left out."
    if any(step.evidence == "unverified" for result in results for step in result.trace):
        reading += f" {UNVERIFIED} marks a rule for which no source was opened."
    if any(site.curve for result in results for site in result.sites):
        reading += " Between the corners of an S-N curve, N·Δσᵐ is constant."
    if any(site.binned for result in results for site in result.sites):
        reading += " A bin is named by its highest range; its N is that which gives the damage of all its cycles."
    if required := results[0].required_evidence:
        reading += f" The evidence was required to be at least {required}."
    rows = [Row(["Rules", rules + reading])]
    hashes = {**files, **{name: it for result in results for name, it in result.files.items()}}
    if hashes:
        rows.append(Row(["Files", "; ".join(f"{name} (SHA-256 {it[:16]}…)" for name, it in hashes.items())]))
    return rows
