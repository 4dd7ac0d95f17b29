"""Runs each joint of a structure."""

from collections.abc import Mapping

from kb_engine.analysis.running import Runner, run_check, run_crack, run_resolve
from kb_engine.case.source import CaseSource
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.structure import JointResult, StructureResult, overall
from kb_engine.structures.members import chosen, members, naming


def run_whole(source: CaseSource, settings: Settings, runner: Runner) -> Result | StructureResult:
    """A structure, unless the case is one joint's or one is chosen."""
    if source.spec.joints is None or settings.joint_id is not None:
        return runner(chosen(source, settings.joint_id, settings.catalog), settings)
    return run_members(source, members(source, settings.catalog), settings, runner)


def run_members(
    source: CaseSource, joints: Mapping[str, CaseSource], settings: Settings, runner: Runner
) -> StructureResult:
    is_loaded = any(joint.spec.loading or joint.spec.crack for joint in joints.values())
    checks = runner is run_check or (is_loaded and runner is not run_resolve)
    results = {}
    for name, joint in joints.items():
        with naming(name):
            results[name] = _assess(joint, settings) if checks else run_resolve(joint, settings)
    return structure_of(source, results, "check" if checks else "resolve")


def _assess(joint: CaseSource, settings: Settings) -> Result:
    return run_crack(joint, settings) if joint.spec.crack else run_check(joint, settings)


def structure_of(source: CaseSource, results: Mapping[str, Result], command: str) -> StructureResult:
    joints = tuple(JointResult(id=name, **vars(result)) for name, result in results.items())
    outcome, evidence, governing = overall(joints)
    files = source.file_hashes()
    return StructureResult(
        command=command,
        title=source.spec.title,
        code=next((joint.code for joint in joints if joint.command != "crack"), joints[0].code),
        outcome=outcome,
        evidence=evidence,
        governing_id=governing,
        joints=joints,
        case=source.stored(),
        files=files,
        folder=str(source.folder.resolve()) if files and source.folder else None,
    )
