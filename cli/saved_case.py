"""`resolve --save`: writes a case with comments that say what each line is, and what else it could hold."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from kb_engine import InputError, Result
from kb_engine.analysis.running import run_check
from kb_engine.case.binding import bind
from kb_engine.case.model import CaseSpec
from kb_engine.case.source import CaseSource
from kb_engine.files import FileKind, check_output, real_path, write_text
from kb_engine.packs.model import Fact
from kb_engine.packs.settings import Settings
from kb_engine.resolution.joint import root_scope
from kb_engine.results.model import Question
from kb_engine.results.questions import questions_for
from kb_engine.yaml_files import to_yaml

from .result_view import question_text

NEW_FILE = FileKind("empty", lambda _: False)
"""A saved case is there to be edited, so not even one of those is overwritten."""

_FORMS_OF_LOADING = """\
# The loading takes one of these forms, in MPa. File names start from this file's folder.
#   loading: {stress_range: 60, cycles: 2.0e+6}
#   loading: {max_stress: 90, min_stress: 30, cycles: 2.0e+6}
#   loading: {equivalent_stress_range: 55}
#   loading: {spectrum: [{stress_range: 55, cycles: 1}, {stress_range: 30, cycles: 2}], repeats: 1.0e+6}
#   loading: {spectrum: ranges.csv}
#   loading: {history: gauge.csv, repeats: 365, period_years: 1}
# With period_years, the result has a life in years. `shear` holds a loading in shear, in the same forms.
# For traffic or a crane, answer the prompts of `fatigue-kb resolve --ask --save`."""


def design_questions(source: CaseSource, settings: Settings) -> tuple[Question, ...]:
    """The design choices that any loading will need."""
    case = bind(source, settings.catalog)
    names = root_scope(case).facts_behind(["partial_factor"])
    return questions_for(case, [name for name in names if _section_of(name, case.book.facts) == "design"])


def to_be_saved(source: CaseSource, target: Path, settings: Settings) -> CaseSource:
    """The case as it will stand in the target's folder. It refuses what cannot be saved, before anything is asked."""
    check_output(target, NEW_FILE)
    moves = source.folder is not None and real_path(source.folder) != real_path(target.parent)
    if moves and run_check(source, settings).files:
        raise InputError(f"the case names data files, so save it in the same folder: {source.folder}.", key="--save")
    return replace(source, folder=target.parent)


def save_case(source: CaseSource, target: Path, settings: Settings) -> Result:
    """Gives what `check` makes of it, with every question that is still open."""
    result = run_check(source, settings)
    questions = {item.fact: item for item in (*result.questions, *design_questions(source, settings))}
    result = result.model_copy(update={"questions": tuple(questions.values())})
    facts = settings.catalog.all_facts()
    data = source.stored()
    lines = ["# A case for fatigue-kb. Run it with `fatigue-kb check`; `fatigue-kb rules facts` lists what it may say."]
    for key in CaseSpec.model_fields:
        if key in ("joint", "design"):
            lines += ["", *_section(key, data.get(key) or {}, result, facts)]
        elif data.get(key):
            lines += [""] * (key == "loading") + [_yaml(key, data[key])]
    open_points = [item for item in result.questions if item.fact != "loading" and not _section_of(item.fact, facts)]
    lines += [_comment(f"Still to give: {item.fact}. {question_text(item)}") for item in open_points]
    write_text(target, "\n".join([*lines, "", _FORMS_OF_LOADING, ""]), NEW_FILE)
    return result


def _section(section: str, given: Mapping[str, object], result: Result, facts: Mapping[str, Fact]) -> Iterator[str]:
    yield f"{section}:"
    for name, value in given.items():
        first, *rest = _yaml(name, value).splitlines()
        if name in facts and not rest:
            first += "  " + _comment(_meaning(facts[name], value))
        yield from (f"  {line}" for line in (first, *rest))
    for question in (*result.questions, *result.further_questions):
        if _section_of(question.fact, facts) == section:
            yield f"  # {question.fact}:  {_comment(question_text(question))}"
    assumed = {step.quantity: step for step in result.trace if step.kind == "assumed"}
    for name, step in assumed.items():
        if _section_of(name, facts) == section:
            yield f"  # {_yaml(name, step.value)}  {_comment(f'Assumed. {facts[name].question}')}"


def _section_of(name: str, facts: Mapping[str, Fact]) -> str | None:
    return facts[name].section if name in facts and facts[name].section in ("joint", "design") else None


def _meaning(fact: Fact, value: object) -> str:
    if label := fact.options.get(str(value)):
        return label
    return f"{fact.unit}. {fact.question}" if fact.unit else fact.question


def _yaml(key: str, value: object) -> str:
    return to_yaml({key: value}).rstrip("\n")


def _comment(words: str) -> str:
    """On one line, whatever a pack's text holds."""
    return "# " + " ".join(words.split())
