"""Words the questions that remain."""

from collections.abc import Iterable

from kb_engine.case.binding import Case
from kb_engine.packs.contract import PROVIDED
from kb_engine.packs.model import Stress
from kb_engine.results.model import Question

_ABOUT_THE_CASE = {
    "loading": ("What is the loading? Give stress_range and cycles, a spectrum, a history or another form.", None),
    "period_years": ("How many years does the loading stand for? The design life is scaled from that.", "years"),
    "max_stress": ("What are the highest and lowest stresses of each cycle (max_stress and min_stress)?", "MPa"),
}


def questions_for(case: Case, facts: Iterable[str]) -> tuple[Question, ...]:
    return tuple(
        _question(case, name) for name in dict.fromkeys("loading" if name in PROVIDED else name for name in facts)
    )


def _question(case: Case, name: str) -> Question:
    book = case.book
    if name in _ABOUT_THE_CASE:
        return Question(fact=name, question=_ABOUT_THE_CASE[name][0], unit=_ABOUT_THE_CASE[name][1])
    if name.startswith("loading.sites."):
        site = name.rsplit(".", 1)[1]
        text = f"What is the loading at the site '{site}' ({book.sites[site].lower()})? No rule derives it."
        return Question(fact=name, question=text, unit="MPa")
    if name in ("category", "shear_category"):
        stress: Stress = "direct" if name == "category" else "shear"
        text = f"The case gives a {stress} stress that no site of this joint takes. Which category does it act on?"
        if name == "category" and not book.entries:
            text = f"Which category of {book.pack.document} has the joint? These rules do not hold its details."
        return Question(fact=name, question=text, options=book.pack.categories.get(stress, ()))
    fact = book.facts.get(name) or case.catalog.all_facts().get(name)
    if fact is None:
        return Question(fact=name, question=f"What is {name}? No rule gives it.")
    labels = fact.options
    if name == "type":
        labels = {kind: title for kind, title in labels.items() if book.entries_by_type[kind]}
    options = (True, False) if fact.kind == "boolean" else tuple(labels) or None
    return Question(
        fact=name, question=fact.question, options=options, labels=labels, unit=fact.unit, symbol=fact.symbol
    )
