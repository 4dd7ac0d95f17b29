"""Explains a case of one joint, or the worst joint of a structure."""

from kb_engine.analysis.changes import nearest_changes
from kb_engine.analysis.explain import Explanation, explain
from kb_engine.analysis.running import run_case
from kb_engine.case.assembly import one_case
from kb_engine.case.source import CaseSource
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.structures.members import chosen, members
from kb_engine.structures.run import run_members


def explain_case(
    source: CaseSource, quantity: str | None, settings: Settings
) -> tuple[Explanation, Result | StructureResult]:
    """With the result of the whole case. For the outcome as a whole, it also tries what would change it."""
    catalog = settings.catalog
    whole: Result | StructureResult
    if source.spec.joints is None or settings.joint_id is not None:
        source = one_case(chosen(source, settings.joint_id, catalog), catalog)
        result = whole = run_case(source, settings)
    else:
        joints = {name: one_case(joint, catalog) for name, joint in members(source, catalog).items()}
        whole = run_members(source, joints, settings, run_case)
        result, source = whole.governing, joints[whole.governing_id]
    changes = () if quantity else nearest_changes(result, source, settings)
    return explain(result, quantity, changes), whole
