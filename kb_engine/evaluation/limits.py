"""A code's limits of scope, and its notes."""

from kb_engine.inference import Node, Scope, Verdict
from kb_engine.packs.model import Note, ScopeLimit
from kb_engine.stops import Missing, NotCovered


def apply_limits(steps: list[Node], scope: Scope) -> None:
    """Adds a step for each limit that applies, the broken one too, before it raises `NotCovered`."""
    book = scope.book
    for limit in book.of_kind(ScopeLimit):
        if not (applies := scope.test(limit.applies_when)).true:
            _doubt(steps, scope, limit, applies)
            continue
        valid = scope.applies(limit.valid_when) if limit.ask else scope.test(limit.valid_when)
        node = Node(
            "limit",
            valid.true if valid.true or valid.false else None,
            limit.kind,
            limit.title,
            name=limit.id,
            book=book,
            rule=limit,
        )
        node.uses, node.weighs = (*applies.nodes, *valid.nodes), valid.false
        node.site = next((used.site for used in node.uses if used.site), None)
        node.assumptions = [limit.title] if node.value is None else []
        steps.append(node)
        if valid.false:
            raise NotCovered(
                f"Outside the scope of {book.cite(limit)}, which {valid.why_not()}. The rule is: {limit.title}"
            )


def _doubt(steps: list[Node], scope: Scope, limit: ScopeLimit, applies: Verdict) -> None:
    """A limit that is broken if it applies, where facts that the case could give would say whether it does."""
    if applies.false or scope.site is None or not scope.test(limit.valid_when).false:
        return
    facts = scope.facts_behind(name for option in applies.open for name in option)
    if facts and all(name in scope.book.facts for name in facts):
        if limit.ask:
            raise Missing(facts)
        text = f"This limit is taken not to apply; give {', '.join(facts)} to check it: {limit.title}"
        cited = {"book": scope.book, "rule": limit, "name": limit.id, "site": scope.site}
        steps.append(Node("limit", None, limit.kind, text, weighs=False, assumptions=[text], **cited))  # type: ignore[arg-type]


def apply_notes(steps: list[Node], scope: Scope) -> None:
    for note in scope.book.of_kind(Note):
        if (verdict := scope.test(note.applies_when)).true:
            node = Node(
                "note",
                None,
                note.kind,
                note.title,
                uses=verdict.nodes,
                name=note.id,
                book=scope.book,
                rule=note,
                weighs=False,
            )
            node.warnings, node.requirements = ([note.title], []) if note.shown_as == "warning" else ([], [note.title])
            steps.append(node)
