"""The Python API. Each function does what the command of the same name does.

A case is a path or a mapping. Options: `rules` (folders of your own packs), `ledger`, `require_evidence`, and `id`
for one joint of a structure.
"""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from kb_engine.analysis.running import Runner, run_case, run_check, run_crack, run_resolve
from kb_engine.case.source import CaseLike, CaseSource, read_case
from kb_engine.packs.settings import Options, Settings
from kb_engine.results.model import Result
from kb_engine.results.record import Record
from kb_engine.yaml_files import Parsed

# What `check` does not need is imported on first use, to keep it quick to start.
if TYPE_CHECKING:
    from kb_engine.analysis.compare import Comparison
    from kb_engine.analysis.detail_card import DetailCard, RuleCard
    from kb_engine.analysis.diff import Diff
    from kb_engine.analysis.explain import Explanation, WhyNot
    from kb_engine.analysis.solve import Solution
    from kb_engine.analysis.verify import Verification
    from kb_engine.batching.run import BatchSummary
    from kb_engine.database.querying import QueryResult
    from kb_engine.lookup import DetailList
    from kb_engine.packs.validation import Validation
    from kb_engine.results.model import PackUsed
    from kb_engine.results.structure import StructureResult
    from kb_engine.structures.comparison import StructureComparison

PathLike = str | os.PathLike[str]


def _whole(case: CaseLike, runner: Runner, options: Options) -> "Result | StructureResult":
    source, settings = read_case(case), Settings.of(**options)
    if source.spec.joints is None and settings.joint_id is None:
        return runner(source, settings)
    from kb_engine.structures.run import run_whole

    return run_whole(source, settings, runner)


def _one_joint(case: CaseLike, options: Options) -> tuple[CaseSource, Settings]:
    from kb_engine.structures.members import chosen

    settings = Settings.of(**options)
    return chosen(read_case(case), settings.joint_id, settings.catalog), settings


def resolve(case: CaseLike, **options: Unpack[Options]) -> "Result | StructureResult":
    """The joint's details and categories, or the questions that remain."""
    return _whole(case, run_resolve, options)


def check(case: CaseLike, **options: Unpack[Options]) -> "Result | StructureResult":
    """Resolve the joint, and verify each crack site under its loading."""
    return _whole(case, run_check, options)


def crack(case: CaseLike, **options: Unpack[Options]) -> Result:
    """Assess a cracked joint; the answers are in `result.crack`."""
    return run_crack(*_one_joint(case, options))


def batch(
    table: PathLike,
    case: CaseLike,
    output: PathLike,
    *,
    read: Mapping[str, object] | None = None,
    progress: Callable[[int, int], None] | None = None,
    **options: Unpack[Options],
) -> "BatchSummary":
    """One check for each row, or for each `id`. `read` holds reading options; `progress` gets rows done and in all."""
    from kb_engine.batching.run import run_batch

    return run_batch(Path(table), read_case(case), Path(output), Settings.of(**options), read or {}, progress)


def report(subject: CaseLike | Record, file: PathLike, *, full: bool = False, **options: Unpack[Options]) -> None:
    """Write a report, `.html` or `.md`, of a case or of something worked out: the short form, unless `full`."""
    from kb_engine.views.report import check_report_file, write_report

    check_report_file(Path(file))
    worked_out = subject if isinstance(subject, Record) else run(subject, **options)
    write_report(worked_out, Path(file), Settings.of(**options).catalog, full=full)


def solve(
    case: CaseLike, target: str, *, between: tuple[float, float] | None = None, **options: Unpack[Options]
) -> "Solution":
    """The `stress_range`, `cycles`, `category`, numeric fact or variable at which the check just passes."""
    from kb_engine.analysis import solve as solving

    source, settings = _one_joint(case, options)
    return solving.solve(source, target, settings, between)


def compare(
    case: CaseLike, codes: str | Sequence[str] | None = None, **options: Unpack[Options]
) -> "Comparison | StructureComparison":
    """The case under each code, or under `codes`, which may be `all`. The first with an answer is the reference."""
    from kb_engine.structures.comparison import compare_whole

    names = [name.strip() for name in codes.split(",") if name.strip()] if isinstance(codes, str) else codes
    return compare_whole(read_case(case), names, Settings.of(**options))


def explain(
    case: "CaseLike | Result | StructureResult", quantity: str | None = None, **options: Unpack[Options]
) -> "Explanation":
    """The tree of steps and clauses behind a quantity, or behind the whole result or a structure's worst joint.

    Given a case rather than a result, it also tries the nearest changes of input.
    """
    from kb_engine.analysis import explain as explaining
    from kb_engine.structures.explaining import explain_case

    if not isinstance(case, Record):
        return explain_case(read_case(case), quantity, Settings.of(**options))[0]
    result = case
    if not isinstance(result, Result):
        result = result.joint(name) if (name := options.get("id")) else result.governing
    return explaining.explain(result, quantity)


def run(case: CaseLike, **options: Unpack[Options]) -> "Result | StructureResult":
    """Whatever the case holds enough for: a crack assessment, a check, or with no loading its categories."""
    return _whole(case, run_case, options)


def why_not(case: CaseLike, detail: str, **options: Unpack[Options]) -> "WhyNot":
    """The conditions that rule a detail out."""
    from kb_engine.analysis import explain as explaining

    source, settings = _one_joint(case, options)
    return explaining.why_not(source, detail, settings)


def verify(
    result: "PathLike | Mapping[str, Parsed] | Result | StructureResult", **options: Unpack[Options]
) -> "Verification":
    """Run a saved result again, and name the steps and rules that changed."""
    from kb_engine.analysis import verify as verifying

    if isinstance(result, Record):
        result = result.to_dict()
    saved = result if isinstance(result, Mapping) else Path(result)
    return verifying.verify(saved, Settings.of(**options))


def details(
    words: str = "", *, code: str | None = None, type: str | None = None, **options: Unpack[Options]
) -> "DetailList":
    """Search the catalogue."""
    from kb_engine.lookup import search_details

    return search_details(Settings.of(**options).catalog, words, code, type)


def show(code: str, detail: str, **options: Unpack[Options]) -> "DetailCard | RuleCard":
    """One detail: rows, conditions, requirements, curve, citation and evidence. Or any other rule, by its id."""
    from kb_engine.analysis.detail_card import detail_card, rule_card
    from kb_engine.analysis.review import book_of

    settings = Settings.of(**options)
    book = book_of(settings.catalog, code)
    if detail in book.rules and detail not in book.details:
        return rule_card(book, detail, settings.ledger)
    return detail_card(book, str(detail), settings.ledger)


def query(sql: str, **options: Unpack[Options]) -> "QueryResult":
    """Run one read-only SQL statement on the knowledge base."""
    from kb_engine.database import querying

    return querying.query(sql, Settings.of(**options).catalog)


def list_rules(**options: Unpack[Options]) -> "list[PackUsed]":
    """The packs, with their versions and hashes."""
    from kb_engine.results.trace import pack_record

    return [pack_record(pack.loaded) for pack in Settings.of(**options).catalog.packs]


def validate_rules(folder: PathLike | None = None, *, record: bool = False, **options: Unpack[Options]) -> "Validation":
    """Schema and lint for the packs in a folder, or for the shipped ones."""
    from kb_engine.packs.validation import validate

    return validate(Path(folder) if folder else None, options.get("rules") or (), record=record)


def diff_rules(a: PathLike, b: PathLike, **options: Unpack[Options]) -> "Diff":
    """What changed between two packs. Each is an id or a folder, with any overlays after `+`."""
    from kb_engine.analysis.diff import diff, open_side

    catalog = Settings.of(**options).catalog
    return diff(open_side(os.fspath(a), catalog), open_side(os.fspath(b), catalog))


def export_rules(file: PathLike, **options: Unpack[Options]) -> None:
    """Write the knowledge base as a DuckDB file."""
    from kb_engine.database.export import export

    export(Path(file), Settings.of(**options).catalog)
