"""A result's trace as numbered inputs and steps, each with an anchor that its figures link to."""

import re
from collections.abc import Iterable, Iterator, Mapping

from pydantic import JsonValue

from kb_engine.packs.model import Fact
from kb_engine.results.model import Result, Step
from kb_engine.results.wording import check_text, step_text
from kb_engine.text import ratio, show, with_unit
from kb_engine.views.blocks import Inline, Row, Span, Style, Table, Uses
from kb_engine.views.mathematics import beyond_arithmetic, equation

LISTED_ITEMS = 24
LISTED_ROWS = 8
_LEADS = {"assumed": "assumed: ", "table": "row: "}
_HELD_AGAINST_ONE = ("damage", "utilisation")


class Working:
    def __init__(self, result: Result, facts: Mapping[str, Fact], prefix: str | None = "") -> None:
        """`prefix` keeps apart the anchors of several results in one document. With None, nothing links to a step."""
        self.result, self.facts, self.prefix = result, facts, prefix
        self.steps = {step.id: step for step in result.trace}
        self._checks = {check.step: check for check in result.checks}
        self._several_sites = len({step.site for step in result.trace} - {None}) > 1
        sites = {site.site for site in result.sites}
        self.rejected = [step for step in result.trace if step.kind == "rejected" and step.site in sites]
        self.inputs = [step for step in result.trace if self._is_input(step)]
        placed, wanted = {step.id for step in (*self.rejected, *self.inputs)}, self._wanted()
        self.main = [step for step in result.trace if step.id not in placed and step.id in wanted]
        self.minor = [step for step in result.trace if step.id not in placed and step.id not in wanted]
        self.numbers = {step.id: number for number, step in enumerate((*self.inputs, *self.main), 1)}

    def _is_input(self, step: Step) -> bool:
        return step.kind in ("given", "assumed") and not step.expression and step.quantity in self.facts

    def _wanted(self) -> set[str]:
        """Steps that matter, those that a figure links to, and any whose number a shown formula uses."""
        result = self.result
        figures = [figure for site in result.sites for figure in (*site.factors, *site.reported)]
        figures += result.crack.figures if result.crack else ()
        linked = [*(name for site in result.sites for name in site.steps.values()), *(it.step for it in figures)]
        wanted = {self._telling(name) for name in linked} | {step.id for step in result.trace if not step.minor}
        for step in reversed(result.trace):
            if step.id in wanted:
                used = (self.steps[name] for name in step.inputs.values())
                wanted |= {it.id for it in used if not isinstance(it.value, bool | str)}
        return wanted

    def _telling(self, name: str) -> str:
        """Past any minor step that only hands a value on."""
        step = self.steps[name]
        same = [used for used in step.inputs.values() if self.steps[used].value == step.value]
        return self._telling(same[0]) if step.minor and len(step.inputs) == len(same) == 1 else name

    def anchor(self, name: str) -> str:
        return f"{self.prefix}step-{re.sub(r'[^A-Za-z0-9._]', lambda it: f'-{ord(it[0]):x}-', name)}"

    def link(self, text: str, step: str | None, style: Style = "text") -> Span:
        return Span(text, style, self.anchor(self._telling(step)) if step and self.prefix is not None else None)

    def short(self, words: str) -> str:
        """Without the name of the code, which the heading gives once."""
        return words.replace(f"{self.result.packs[0].document}, ", "") if self.result.packs else words

    def source(self, step: Step) -> list[Inline]:
        cited: list[Inline] = [self.short(step.ref)]
        if step.evidence:
            cited += [" ", Span(step.evidence, "evidence")]
        if step.evidence == "unverified" and not step.weighs:
            cited.append(Span("does not decide the result", "note"))
        if step.replaces:
            cited.append(Span(f"in place of {step.replaces}", "note"))
        return cited

    def input_table(self) -> Table:
        rows = []
        for step in self.inputs:
            fact = self.facts[step.quantity]
            value: list[Inline] = [Span(step.symbol, "symbol"), " = "] if step.symbol else []
            value.append(Span(with_unit(step.value, step.unit, 6), "strong"))
            if meaning := fact.options.get(str(step.value)):
                value.append(Span(meaning, "note"))
            source: list[Inline] = ["given", Span(step.working, "note")] if step.working else ["given"]
            if step.kind == "assumed":
                source = [Span("assumed", "strong"), Span(step.working, "note")]
            name: list[Inline] = [Span(step.quantity, "code"), Span(fact.question, "note")]
            rows.append(Row([str(self.numbers[step.id]), name, value, source], self.anchor(step.id)))
        return Table(("No.", "Fact", "Value", "Source"), rows, "inputs")

    def as_written(self, key: str) -> str:
        """A fact with the value that the case gives it; any other key as it is."""
        section, _, name = key.partition(".")
        if section in ("joint", "design", "crack") and name in self.result.case.get(section, {}):
            return f"{name} = {show(self.result.case[section][name], 6)}"
        return key

    def written_table(self) -> Table:
        """The rest of the case, as it was written."""
        case = self.result.case
        named = {name: value for name, value in case.get("joint", {}).items() if name not in self.facts}
        parts = {"joint": named, **{name: case.get(name) or {} for name in ("variables", "loading", "crack")}}
        told = {f"crack.{step.quantity}" for step in self.inputs}
        lines = (line for name, part in parts.items() for line in _flattened(name, part) if line[0] not in told)
        return Table(
            ("As written in the case", "Value"), [Row([Span(key, "code"), text]) for key, text in lines], "case"
        )

    def rejected_table(self, site: str) -> Table:
        rows = [
            Row([step.title, step.working, self.source(step)], self.anchor(step.id))
            for step in self.rejected
            if step.site == site
        ]
        return Table(("Not chosen", "Why", "Clause"), rows, "rejected")

    def step_table(self, steps: Iterable[Step]) -> Table:
        rows = [
            Row(
                [str(self.numbers.get(step.id, "")), self._told(step), self.source(step) + self._uses(step)],
                self.anchor(step.id),
            )
            for step in steps
        ]
        return Table(("No.", "Step", "Clause and evidence"), rows, "working")

    def _told(self, step: Step) -> list[Inline]:
        where = f" ({step.site})" if step.site and self._several_sites and step.site not in step.title else ""
        title = step.title.replace("_", " ") if step.title == step.quantity else step.title
        told: list[Inline] = [Span(title + where, "strong")]
        words = step.working
        if step.kind in ("limit", "rejected"):
            told, words = [step_text(step)], ""
        elif step.kind == "detail":
            told.append(Span(f"category {show(step.value)}", "line"))
            words = "; ".join(filter(None, [step.formula, step.numbers, words]))
        elif isinstance(step.value, tuple) or (isinstance(step.value, str) and not step.expression):
            told.append(Span(with_unit(step.value, step.unit), "line"))
        elif (step.value is not None or step.expression) and (
            line := equation(step, self.steps, self.value_text(step))
        ):
            told.append(line)
            words = beyond_arithmetic(step)
        if check := self._checks.get(step.id):
            told += [Span(f"{check_text(check)} ", "line"), Span(check.verdict, "verdict")]
        elif words:
            told.append(Span(f"{_LEADS.get(step.kind, '')}{words}", "line"))
        if len(step.rejected_rows) > LISTED_ROWS:
            told.append(Span(f"The table's {len(step.rejected_rows)} other rows do not apply.", "note"))
        elif step.rejected_rows and not step.minor:
            told.append(Span(f"Rows not taken: {' | '.join(step.rejected_rows)}", "note"))
        return told

    def value_text(self, step: Step) -> str | None:
        if check := self._checks.get(step.id):
            return ratio(check.value, check.limit)
        if isinstance(step.value, float) and step.quantity in _HELD_AGAINST_ONE:
            return ratio(step.value)
        return None if step.value is None else show(step.value)

    def _uses(self, step: Step) -> list[Inline]:
        used = sorted({self._telling(name) for name in step.uses} & self.numbers.keys(), key=self.numbers.__getitem__)
        return [Uses([Span(str(self.numbers[name]), link=self.anchor(name)) for name in used])] if used else []


def _flattened(key: str, value: JsonValue) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _flattened(f"{key}.{name}", item)
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
        for index, item in enumerate(value[:LISTED_ITEMS]):
            at = f"{key}[{index}]"
            yield at, ", ".join(f"{name.removeprefix(f'{at}.')} = {text}" for name, text in _flattened(at, item))
        if len(value) > LISTED_ITEMS:
            yield f"{key}[…]", f"{show(len(value) - LISTED_ITEMS)} more"
    else:
        count = f" ({show(len(value))} values)" if isinstance(value, list) and len(value) > LISTED_ITEMS else ""
        yield key, show(value, 6) + count
