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
        is_open = not valid.true and not valid.false
        node = Node(
            "limit",
            None if is_open else valid.true,
            limit.kind,
            limit.title,
            uses=[*applies.nodes, *valid.nodes],
            name=limit.id,
            book=book,
            rule=limit,
            weighs=valid.false,
            assumptions=[limit.title] if is_open else [],
        )
        steps.append(node)
        if valid.false:
            raise NotCovered(
                f"Outside the scope of {book.cite(limit)}, which {valid.why_not()}. The rule is: {limit.title}"
            )


def _doubt(steps: list[Node], scope: Scope, limit: ScopeLimit, applies: Verdict) -> None:
    """A limit that is broken if it applies, where facts that the case could give would say whether it does."""
    if applies.false or scope.site is None or not scope.test(limit.valid_when).false:
        return
    facts = scope.facts_behind(applies.open_names)
    if facts and all(name in scope.book.facts for name in facts):
        if limit.ask:
            raise Missing(facts)
        text = f"This limit is taken not to apply; give {', '.join(facts)} to check it: {limit.title}"
        node = Node("limit", None, limit.kind, text, site=scope.site, name=limit.id, book=scope.book, rule=limit)
        node.weighs, node.assumptions = False, [text]
        steps.append(node)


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
            if note.shown_as == "warning":
                node.warnings = [note.title]
            else:
                node.requirements = [note.title]
            steps.append(node)
