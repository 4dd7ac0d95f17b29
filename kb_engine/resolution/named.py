"""A detail that the user names, and thereby asserts."""

from dataclasses import replace

from kb_engine.inference import Scope, Verdict
from kb_engine.packs.conditions import alternatives
from kb_engine.packs.model import Bounds, Detail, Scalar
from kb_engine.packs.rulebook import Entry
from kb_engine.packs.unknowns import Holds, explore, telling_names
from kb_engine.resolution.matching import Outcome, Tested, effects, settle
from kb_engine.resolution.other_sites import typed
from kb_engine.resolution.site import Site, every_row
from kb_engine.stops import Missing, NotCovered


def named_sites(root: Scope, detail: Detail) -> list[Site]:
    """The detail's own site first, then any others that it classifies."""
    sites = []
    for entry in root.book.entries:
        if entry.detail is not detail:
            continue
        try:
            site = _named_site(root, entry)
        except Missing as gap:
            site = Site(entry.part.site, "needs_facts", missing=gap.facts, matches=every_row(entry), base=root)
        except NotCovered as stop:
            site = Site(entry.part.site, "not_covered", problem=str(stop))
        if entry.part is not detail and root.test(entry.part.applies_when).false:
            continue
        site.optional = entry.part is not detail and not entry.part.stress_of
        site.asserted = not site.optional or entry.part.acts_with == detail.site
        site.if_derivable = not site.asserted
        sites.append(site)
    return sites


def _named_site(root: Scope, entry: Entry) -> Site:
    """Only what chooses among the detail's rows is asked. A given fact that contradicts it is never overruled."""
    root = _kept_to_its_type(root, entry.detail)
    given = root.as_given()
    description = given.test(*entry.applies_when)
    cited = root.book.cite(entry.detail)
    asserted = {
        name: root.provided(name, value, "asserted", ref=cited, working=f"as detail {entry.detail.id} describes")
        for name, value in _implied(description).items()
        if name in root.book.facts
    }
    scope = root.within(None, asserted)
    tested = Tested.under(scope, entry, guards=given)
    limits = tested.valid
    if not limits.false:
        tested = replace(tested, valid=Verdict([{}], limits.nodes))

    def decide(holds: Holds) -> Outcome:
        return (tested.match(holds),) if holds(description.open) else None

    cells = explore([verdict.open for verdict in tested.verdicts], root.book.fact, decide)
    cells = [cell for cell in cells if cell.outcome]
    covered = [cell for cell in cells if cell.outcome and cell.outcome[0].covered]
    if len({effects(cell.outcome) for cell in covered}) == 1:
        # One category remains, and naming the detail asserts the row that gives it.
        cells = [min(covered, key=lambda cell: [match.number or 0 for match in cell.outcome or ()])]
    outcomes = [cell.outcome for cell in cells] or [()]
    site = settle(scope, entry.part.site, [tested], outcomes, telling_names(cells, effects))
    if site.scope and (number := site.matches[0].number):
        conditions = [verdict.open for verdict in (description, limits, tested.rows[number - 1]) if not verdict.true]
        unchecked = "; ".join(root.book.words.condition(condition) for condition in conditions)
        text = f"The joint is as the detail describes: {entry.detail.title}"
        text += f" ({unchecked})." if unchecked else "."
        site.nodes[0].requirements = (text, *site.nodes[0].requirements)
        site.nodes[0].keys = ["joint.detail"]
    if site.status == "not_covered":
        site.problem = f"The facts given do not fit detail {entry.detail.id}."
    return site


def _kept_to_its_type(root: Scope, detail: Detail) -> Scope:
    """A dimension that rules out the joint that the detail is drawn for is not escaped by a type that ignores it."""
    drawn = typed(root, detail)
    missed = {miss.name for miss in drawn.as_given().test(detail.applies_when).nearest_miss if miss.node.unit}
    standing = [way for way in alternatives(detail.applies_when) if not root.as_given().test(way).false]
    return root if missed <= {name for way in standing for name in way} else drawn


def _implied(description: Verdict) -> dict[str, Scalar]:
    """The facts that have one value in every way that the description can still hold."""
    first, *others = description.open or [{}]
    return {
        name: test
        for name, test in first.items()
        if not isinstance(test, Bounds | list) and all(other.get(name) == test for other in others)
    }
