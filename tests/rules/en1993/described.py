"""Reads the described joints in cases/, whose expectations come from the tables of EN 1993-1-9:2005.

A file is a list of groups. A group has a `joint`, and `cases` that add facts to it and say what it `is`:
an outcome such as `not_covered`, or every site as `[site] [detail] category`, joined by ` + `.
The group may give the usual `site` (else the toe), the usual `detail`, and under `and` the sites its cases share.
A value written `~50` makes three cases: just under, on and just over. `is` then lists all three, or gives one for all.
"""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from ruamel.yaml import YAML
from support import EN

import kb_engine

TABLES = sorted((Path(__file__).parent / "cases").glob("*.yaml"))
NUDGE = 1e-6
OUTCOMES = ("not_covered", "needs_facts", "ambiguous")
DESIGN_FACTS = ("stress_method",)


@dataclass
class Described:
    table: str
    facts: dict
    outcome: str
    sites: dict
    """For each site, its detail and category."""

    @cached_property
    def result(self):
        joint = dict(self.facts)
        design = {name: joint.pop(name) for name in DESIGN_FACTS if name in joint}
        return kb_engine.resolve({"code": EN, "joint": joint, "design": design})


def expected_sites(text, group):
    sites = {}
    for part in filter(None, [*group.get("and", "").split(" + "), *text.split(" + ")]):
        *names, category = part.split()
        site = next((name for name in names if "/" not in name), group.get("site", "toe"))
        sites[site] = (next((name for name in names if "/" in name), group.get("detail")), category)
    return sites


def expand(table, group, case):
    """One joint, or the three round a bound."""
    facts = group["joint"] | case
    answers = facts.pop("is")
    variants = [facts]
    for name, value in facts.items():
        if str(value).startswith("~"):
            bound = float(value[1:])
            variants = [facts | {name: bound + side * NUDGE * abs(bound)} for side in (-1, 0, 1)]
    for variant, answer in zip(
        variants, answers if isinstance(answers, list) else [answers] * len(variants), strict=True
    ):
        if answer in OUTCOMES:
            yield Described(table, variant, answer, {})
        else:
            yield Described(table, variant, "resolved", expected_sites(str(answer), group))


@cache
def written_cases():
    """Each is a list of one joint, or of the three round a bound."""
    return [
        list(expand(path.stem, group, case))
        for path in TABLES
        for group in YAML(typ="safe").load(path)
        for case in group["cases"]
    ]


def described_joints():
    return [described for case in written_cases() for described in case]
