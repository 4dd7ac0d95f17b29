"""Find: from a sketch, through the questions that matter, to a category. All its state is in the address."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from urllib.parse import urlencode

from fastapi import APIRouter, Request
from fastapi.responses import Response

from kb_engine.analysis.running import run_resolve
from kb_engine.case.source import read_case
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Fact, JointType
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Candidate, Result
from kb_engine.text import show, with_unit
from kb_engine.web.context import BAD_INPUT, Rules, page
from kb_engine.web.fields import (
    SECTIONS,
    answers_to,
    as_typed,
    case_facts,
    code_options,
    fact_field,
    key_of,
    typed_fact,
)

router = APIRouter()
TYPE = "joint.type"


@dataclass(frozen=True)
class Search:
    code: str
    """Empty for every code."""
    answers: Mapping[str, str]
    """By the key in the case, in the order in which they were given."""
    skipped: tuple[str, ...]
    """Keys that were answered with "don't know"."""

    def pairs(self, without: str = "") -> list[tuple[str, str]]:
        pairs = [("code", self.code), *self.answers.items(), *(("skip", key) for key in self.skipped)]
        return [(name, value) for name, value in pairs if value and without != (value if name == "skip" else name)]

    def url(self, without: str = "", *more: tuple[str, str]) -> str:
        return f"/?{urlencode([*self.pairs(without), *more])}".rstrip("?")

    def onward(self, path: str, code: str) -> str:
        query = {"code": code, **self.answers} if code else self.answers
        return f"{path}?{urlencode(query)}"


@dataclass(frozen=True)
class Answer:
    key: str
    fact: Fact
    text: str
    assumed: bool = False


@router.get("/")
def find(request: Request, settings: Rules, code: str = "", ask: str = "") -> Response:
    catalog, query = settings.catalog, request.query_params
    given = {key: text.strip() for key, text in query.items() if key.partition(".")[0] in SECTIONS and text.strip()}
    search = Search(code, given, tuple(key for key in dict.fromkeys(query.getlist("skip")) if key not in given))
    usual = (pack for pack in catalog.codes() if not pack.loaded.pack.on_request)
    codes = [code] if code else [pack.id for pack in usual if catalog.book(pack.key).entries]
    if TYPE not in given:
        return page("find_type.html", types=_joint_types(catalog, codes), search=search, codes=code_options(catalog))
    facts = {key_of(name, fact): (name, fact) for name, fact in case_facts(catalog).items()}
    problem = None
    try:
        results = _resolved(given, codes, facts, settings)
    except InputError as error:
        if error.key not in facts or error.key == TYPE:
            raise
        # The answer stays in its field, beside its error, and the candidates stand as they were without it.
        problem, ask = error, error.key
        results = _resolved({key: text for key, text in given.items() if key != ask}, codes, facts, settings)
    keys = {name: key for key, (name, _) in facts.items()}
    questions = [(*result.questions, *result.further_questions) for result in results]
    in_turn = (item for rank in zip_longest(*questions) for item in rank if item)
    waiting = list(dict.fromkeys(keys[item.fact] for item in in_turn if item.fact in keys))
    waiting = [key for key in waiting if key not in search.skipped and key != ask]
    asked = None
    if ask in facts and ask != TYPE:
        asked = ask
    elif waiting:
        asked = waiting.pop(0)
    cause = problem.cause if problem else ""
    return page(
        "find.html",
        BAD_INPUT if problem else 200,
        joint=next((it for it in _joint_types(catalog, codes, every=True) if it[0] == given[TYPE]), None),
        question=fact_field(*facts[asked], given.get(asked, ""), error=cause) if asked else None,
        waiting=len(waiting),
        answers=list(_answers(search, results, facts)),
        columns=[(name, result, _grouped(result.candidates)) for name, result in zip(codes, results, strict=True)],
        search=search,
        codes=code_options(catalog),
    )


def _joint_types(catalog: Catalog, codes: Sequence[str], *, every: bool = False) -> list[tuple[str, JointType, str]]:
    """Each kind of joint that these codes have a detail for, with the pack to look for its sketch in."""
    books = [catalog.book(catalog.find(code, "code", "code").key) for code in codes]
    found: dict[str, tuple[str, JointType, str]] = {}
    for book in books:
        for name, joint in book.joint_types.items():
            if every or book.entries_by_type[name]:
                found.setdefault(name, (name, joint, book.pack.key))
    order = list(catalog.all_facts()["type"].options)
    return sorted(found.values(), key=lambda entry: order.index(entry[0]))


def _resolved(
    answers: Mapping[str, str], codes: Sequence[str], facts: Mapping[str, tuple[str, Fact]], settings: Settings
) -> list[Result]:
    case: dict[str, dict[str, bool | float | str]] = {section: {} for section in SECTIONS}
    for key, text in answers.items():
        section, _, name = key.partition(".")
        case[section][name] = typed_fact(facts[key][1] if key in facts else None, text)
    return [run_resolve(read_case({"code": code, **case}, folder=None), settings) for code in codes]


def _answers(search: Search, results: Sequence[Result], facts: Mapping[str, tuple[str, Fact]]) -> Iterator[Answer]:
    """What was said, what was passed over, and what the rules took for granted."""
    for key, text in search.answers.items():
        if key in facts and key != TYPE:
            fact = facts[key][1]
            yield Answer(key, fact, answers_to(fact).get(text) or with_unit(text, fact.unit))
    assumed = {step.quantity: step for result in results for step in result.trace if step.kind == "assumed"}
    for key, (name, fact) in facts.items():
        if name in assumed and key not in search.answers:
            value = assumed[name].value
            text = answers_to(fact).get(as_typed(value) or "") or with_unit(show(value), fact.unit)
            yield Answer(key, fact, text, assumed=True)
        elif key in search.skipped:
            yield Answer(key, fact, "Don't know")


def _grouped(candidates: Sequence[Candidate]) -> list[tuple[Candidate, list[str]]]:
    """Each detail once at each site, with the categories that it may still take, weakest first."""
    groups: dict[tuple[str, str], list[Candidate]] = {}
    for candidate in candidates:
        groups.setdefault((candidate.site, candidate.detail), []).append(candidate)
    ranked = (sorted(group, key=lambda it: it.strength or 0) for group in groups.values())
    return [(group[0], list(dict.fromkeys(it.category or "computed" for it in group))) for group in ranked]
