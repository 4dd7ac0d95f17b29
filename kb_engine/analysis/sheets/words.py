"""A rule in an engineer's words, to hold against the printed page."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple, cast

from kb_engine.formula import names_in, parse, to_text
from kb_engine.packs.conditions import alternatives, describe_test, members
from kb_engine.packs.contract import COMBINED, PER_CYCLE
from kb_engine.packs.model import (
    BaseRow,
    BaseRule,
    Bounds,
    Check,
    Condition,
    Curve,
    Definition,
    Detail,
    DetailRow,
    Expression,
    FormulaRule,
    Parameter,
    Remarks,
    Rule,
    SiteRows,
    Table,
    TableRow,
    Test,
    ValueRule,
    dump,
)
from kb_engine.packs.references import formulas_of
from kb_engine.packs.rulebook import Rulebook
from kb_engine.text import plain_symbol, show

DIGITS = 8
_WITH_UNIT = {"axle_loads": "axle loads in kN", "axle_spacings_m": "axle spacings in m"}
_SAID_OF_ALL = {
    *BaseRule.model_fields,
    *("kind", "applies_when", "valid_when", "gives", "symbol", "unit", "sets", "if_unknown", "formula"),
    *("factor", "report_when", "ask", "shown_as"),  # these say how a result shows it, which no standard prints
}
_SAID: dict[type[BaseRule], set[str]] = {
    Detail: {*SiteRows.model_fields, "also", "sketch", "synonyms", "priority"},
    Parameter: {"value"},
    Table: {"rows"},
    Curve: {"segments", "fatigue_limit_cycles", "life_factor"},
    Check: {"term", "value", "limit"},
}


class RuleWords(NamedTuple):
    """Each is a list of lines."""

    conditions: list[str]
    values: list[str]
    notes: list[str]


def in_words(book: Rulebook, rule: BaseRule) -> RuleWords:
    writer = _Writer(book, rule)
    conditions, values, notes = list(writer.conditions()), list(writer.values()), list(writer.notes())
    return RuleWords(conditions, values, [*notes, *writer.legend()])


def _spaced(name: str) -> str:
    return name.replace("_", " ")


def _plainly(value: object) -> str:
    """Any data in full, however long."""
    if isinstance(value, Mapping):
        return "; ".join(f"{_WITH_UNIT.get(key) or _spaced(key)}: {_plainly(item)}" for key, item in value.items())
    if isinstance(value, list | tuple):
        return f"[{'; '.join(map(_plainly, value))}]"
    return (
        f"{value:,.0f}" if isinstance(value, float) and 1e4 <= value < 1e9 and value % 1 == 0 else show(value, DIGITS)
    )


class _Writer:
    def __init__(self, book: Rulebook, rule: BaseRule) -> None:
        self.book, self.rule = book, rule
        self.parts: list[SiteRows] = [rule, *rule.also] if isinstance(rule, Detail) else []
        self.named: list[str] = []
        """The quantities that the lines so far have used, for the legend."""

    def conditions(self) -> Iterator[str]:
        yield from self._condition_lines(getattr(self.rule, "applies_when", {}))
        if isinstance(self.rule, Detail | ValueRule) and self.rule.valid_when:
            yield from ("Covered only if:", *self._condition_lines(self.rule.valid_when))

    def values(self) -> Iterator[str]:
        rule = self.rule
        if isinstance(rule, Detail):
            for part in self.parts:
                yield from self._site(part)
        elif isinstance(rule, Table):
            yield from (self._row(row, self._result(rule, row)) for row in rule.rows)
        elif isinstance(rule, Parameter):
            yield self._equation(rule, _plainly(rule.value))
        elif isinstance(rule, FormulaRule):
            yield self._equation(rule, self._formula(rule.formula))
        elif isinstance(rule, Curve):
            yield from self._curve(rule)
        elif isinstance(rule, Check):
            if rule.term:
                yield f"Summed over the stresses that act together: {self._formula(rule.term)}"
            yield f"{self._formula(rule.value)} ≤ {self._formula(rule.limit)}"
        elif needed := getattr(rule, "valid_when", None):
            yield from ("Covered only if:", *self._condition_lines(needed))
        elif formula := getattr(rule, "formula", None):
            yield self._formula(formula)
        yield from self._other_fields()

    def notes(self) -> Iterator[str]:
        rows = [row for part in self.parts for row in self.book.rows(part)]
        rows_and_parts: list[Remarks] = [self.rule, *self.parts, *rows]
        rows_and_parts += self.rule.rows if isinstance(self.rule, Table) else ()
        lines = [f"Requires: {text}" for part in rows_and_parts for text in part.requirements]
        lines += [f"Assumes: {part.assumption}" for part in rows_and_parts if part.assumption]
        lines += [f"Our reading: {part.interpretation}" for part in rows_and_parts if part.interpretation]
        if fallback := getattr(self.rule, "if_unknown", None):
            lines.append(f"If not known, {show(fallback.value)} is taken: {fallback.reason}")
        if isinstance(self.rule, Detail) and self.rule.priority:
            lines.append(f"Rank {self.rule.priority}: of the details that fit, the highest in rank stands.")
        evidence = (getattr(part, "evidence", None) for part in rows_and_parts)
        lines += [f"On the sources: {item.note}" for item in evidence if item and item.note]
        yield from dict.fromkeys(lines)

    def legend(self) -> Iterator[str]:
        """What each symbol stands for. A limit may hide in a definition, so the pack's own are written out."""
        for name in self.named:  # it grows as definitions are written out
            giver, fact, label = self.book.givers.get(name), self.book.fact(name), self._symbol(name)
            if isinstance(giver, Definition) and self._is_of_facts(giver):
                meaning = self._formula(giver.formula, spelt=True)
                yield f"{label} = {meaning}" if giver.symbol else f"“{giver.title}”: {meaning}"
            elif giver and giver.symbol:
                yield f"{label}: {giver.title}"
            elif fact and fact.symbol:
                yield f"{label}: {fact.question if fact.section == 'detail' else _spaced(name)}"

    def _is_of_facts(self, definition: Definition) -> bool:
        names = names_in(definition.formula)
        return bool(names) and all(name in self.book.facts for name in names)

    def _other_fields(self) -> Iterator[str]:
        """Whatever has no words of its own is listed as it stands, so that nothing is confirmed unseen."""
        said = _SAID_OF_ALL | _SAID.get(type(self.rule), set())
        formulas = [source for source, _ in formulas_of(cast(Rule, self.rule))]

        def written(value: object) -> str:
            return self._formula(value) if isinstance(value, str) and value in formulas else _plainly(value)

        for name, value in dump(self.rule).items():
            label = _spaced(name).capitalize()
            if name in said:
                continue
            if isinstance(value, list) and isinstance(value[0], dict):
                yield from (f"{label}:", *(f"• {_plainly(item)}" for item in value))
            elif isinstance(value, dict):
                yield from (f"{label}, {_spaced(key)}: {written(item)}" for key, item in value.items())
            else:
                yield f"{label}: {written(value)}"
        if not self.parts:
            yield from self._settings(getattr(self.rule, "sets", {}))

    def _site(self, part: SiteRows) -> Iterator[str]:
        site = self.book.sites.get(part.site, part.site)
        site += ", in shear" if part.stress == "shear" and "shear" not in site else ""
        site += f" ({self._condition(part.applies_when)})" if part is not self.parts[0] and part.applies_when else ""
        site += f" (as {part.rows_of})" if part.rows_of and part.rows_of != self.rule.id else ""
        yield f"{site}:"
        for row in self.book.rows(part):
            yield self._row(row, "; ".join([self._category(row), *self._settings(row.sets)]))
        for kind, factor in (part.stress_from or {}).items():
            if factor != 1:
                yield f"Its stress: {kind} stress × ({self._formula(factor)})"
        if part.stress_of:
            yield f"Its stress: that of the site '{self.book.sites.get(part.stress_of, part.stress_of)}'"
        yield from self._settings(part.sets)

    def _settings(self, sets: Mapping[str, Test]) -> Iterator[str]:
        return (self._test(name, value) for name, value in sets.items())

    def _category(self, row: DetailRow) -> str:
        return f"category {row.category or self._formula(row.formula or '')}" if not row.not_covered else ""

    def _result(self, rule: Table, row: TableRow) -> str:
        return self._equation(rule, self._formula(row.formula) if row.formula else _plainly(row.value))

    def _row(self, row: BaseRow, result: str) -> str:
        result = f"not covered. {row.not_covered}" if row.not_covered else result
        line = f"{self._condition(row.when)} → {result}" if row.when else result
        return f"• {line}" + (f" [{row.ref}]" if row.ref else "")

    def _equation(self, rule: ValueRule, value: str) -> str:
        return " ".join(filter(None, [rule.symbol and f"{plain_symbol(rule.symbol)} =", value, rule.unit]))

    def _curve(self, curve: Curve) -> Iterator[str]:
        for segment in curve.segments:
            end = f"up to {self._formula(segment.to_cycles)} cycles" if segment.to_cycles else "with no cut-off"
            yield f"• slope {self._formula(segment.slope)} {end}"
        if curve.segments[-1].to_cycles:
            yield "• cut-off from there on"
        limit = curve.fatigue_limit_cycles
        yield f"Fatigue limit at {self._formula(limit)} cycles" if limit else "No constant-amplitude limit"
        if curve.life_factor != 1:
            yield f"Every endurance × {self._formula(curve.life_factor)}"

    def _condition_lines(self, condition: Condition) -> Iterator[str]:
        """What all the alternatives share is said once."""
        options = alternatives(condition)
        shared = {name: test for name, test in options[0].items() if all(it.get(name) == test for it in options)}
        yield from (self._test(name, test) for name, test in shared.items())
        rest = [{name: test for name, test in option.items() if name not in shared} for option in options]
        if all(rest):
            yield "And one of:" if shared else "One of:"
            yield from (f"• {self._condition(option)}" for option in rest)

    def _condition(self, condition: Condition) -> str:
        options = ("; ".join(self._test(name, test) for name, test in it.items()) for it in alternatives(condition))
        return " OR ".join(options)

    def _test(self, name: str, test: Test) -> str:
        fact, giver = self.book.fact(name), self.book.givers.get(name)
        if isinstance(test, Bounds):
            return describe_test(self._symbol(name) if giver else _spaced(name), test, self.book.units.get(name))
        if isinstance(test, bool):
            statement = self._title(name) if giver else fact.question if fact else _spaced(name)
            return f"{statement}{'' if statement.endswith('?') else ':'} {show(test)}"
        # A long list of joints reads better by their short names, and a grade such as WB is printed as it stands.
        options = fact.options if fact and (name != "type" or len(members(test)) < 3) else {}
        labels = {option: label for option, label in options.items() if not option.isupper()}
        answers = " / ".join(labels.get(str(member)) or _spaced(_plainly(member)) for member in members(test))
        return answers if name == "type" else f"{self._title(name) if giver else _spaced(name)}: {answers}"

    def _formula(self, source: Expression, *, spelt: bool = False) -> str:
        if not isinstance(source, str):
            return _plainly(source)

        def label(name: str) -> str:
            text = _spaced(name) if spelt else self._symbol(name)
            return f"({text})" if "/" in text and name != source else text

        return _spaced(to_text(parse(source), label))

    def _title(self, name: str) -> str:
        self._note(name)
        return self.book.givers[name].title

    def _symbol(self, name: str) -> str:
        self._note(name)
        known = self.book.givers.get(name) or self.book.fact(name)
        symbol = known.symbol if known else (PER_CYCLE | COMBINED).get(name)
        return plain_symbol(symbol) if symbol else _spaced(name)

    def _note(self, name: str) -> None:
        if name not in self.named and self.book.givers.get(name) is not cast(Rule, self.rule):
            self.named.append(name)
