"""A code's limits of scope, and its notes."""

from kb_engine.inference import Node, Scope, Verdict
from kb_engine.packs.conditions import passes
from kb_engine.packs.model import Detail, Note, ScopeLimit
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
            working=valid.why_not if valid.false else "",
            assumptions=[limit.title] if is_open and scope.may_matter(limit.matters_when) else [],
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
        if not _could_apply(scope, applies) or not scope.may_matter(limit.matters_when):
            return
        text = f"{limit.title} To have this checked, give {', '.join(facts)}."
        node = Node("limit", None, limit.kind, text, site=scope.site, name=limit.id, book=scope.book, rule=limit)
        node.weighs, node.assumptions = False, [text]
        steps.append(node)


def _could_apply(scope: Scope, applies: Verdict) -> bool:
    """Whether a limit that waits for the joint's type is worth telling.

    It is for the type that a named detail is drawn for. For any other that the joint could be, the type alone must
    be enough to break it.
    """
    category = scope.known("table_category")
    detail = category.rule if category else None
    kinds = scope.book.types_of(detail) if isinstance(detail, Detail) else list(scope.book.joint_types)
    drawn_for = kinds[:1] if isinstance(detail, Detail) else []
    for unknown in applies.open:
        suspects = kinds if len(unknown) == 1 else drawn_for
        if "type" not in unknown or any(passes(unknown["type"], kind) for kind in suspects):
            return True
    return False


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
