"""`resolve --ask`: asks about the joint and, for a case that is to be saved, its design choices and loading."""

import os
import shlex
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from kb_engine import InputError
from kb_engine.analysis.running import run_check, run_resolve
from kb_engine.case.layers import MODELS, keys_for
from kb_engine.case.source import CaseSource
from kb_engine.packs.model import LoadModel
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Question
from kb_engine.text import printable
from kb_engine.yaml_files import scalar

from .saved_case import design_questions

_FORMS = {
    "stress_range": "One stress range, for a number of cycles",
    "equivalent_stress_range": "An equivalent range at 2 million cycles",
    "spectrum": "A file of ranges and their cycles",
    "history": "A file with a stress history",
    "traffic": "Traffic, by a load model",
    "crane": "A crane, by a load model",
    "weibull": "A Weibull distribution of ranges",
}
_FILE_FORMS = ("spectrum", "history")
_REPEATS = ("repeats", "How many times does that occur in the design life?", None)
_LOADING: dict[str, list[tuple[str, str, str | None]]] = {
    "stress_range": [
        ("stress_range", "What is the stress range?", "MPa"),
        ("cycles", "How many cycles are there in the design life?", None),
    ],
    "equivalent_stress_range": [("equivalent_stress_range", "What is the equivalent range?", "MPa")],
    "spectrum": [("spectrum", "Which file holds the spectrum?", None), _REPEATS],
    "history": [("history", "Which file holds the history?", None), _REPEATS],
    "weibull": [
        ("weibull.shape", "What is the shape parameter?", None),
        ("weibull.max_stress_range", "What range is exceeded once in the design life?", "MPa"),
        ("weibull.cycles", "How many cycles are there in the design life?", None),
    ],
    "equivalent_model": [("stress_range", "What is the stress range under the model's load?", "MPa")],
    "vehicles": [
        ("influence_line.span_m", "How long is the simply supported span, with the detail at its middle?", "m"),
        ("influence_line.section_modulus", "What is the section modulus at the detail?", "mm³"),
        ("influence_line.load_share", "What share of each axle load does this member carry?", None),
    ],
}


class _EndOfInput(Exception):
    pass


class Interview:
    """Prompts go to standard error, so that --json stays clean. `source` is the case with the answers so far."""

    def __init__(self, source: CaseSource, settings: Settings) -> None:
        self.source, self._settings = source, settings
        self._passed: set[str] = set()
        self._answers: list[str] = []

    def run(self, *, whole_case: bool) -> None:
        with suppress(_EndOfInput):
            self._ask_all(self._about_the_joint)
            if whole_case:
                self._ask_all(lambda source: design_questions(source, self._settings))
                self._ask_loading()
                self._ask_all(self._for_the_check)
        if self._answers and not whole_case:
            _tell(f"\nYour answers: {' '.join(self._answers)}\n")

    def _about_the_joint(self, source: CaseSource) -> Sequence[Question]:
        result = run_resolve(source, self._settings)
        return (*result.questions, *result.further_questions)

    def _for_the_check(self, source: CaseSource) -> Sequence[Question]:
        return [question for question in run_check(source, self._settings).questions if question.fact != "loading"]

    def _ask_all(self, questions_of: Callable[[CaseSource], Sequence[Question]]) -> None:
        """Each answer decides what is asked next. One that is refused is asked for again."""
        questions = questions_of(self.source)
        while question := next((item for item in questions if item.fact not in self._passed), None):
            if answer := _prompt(question):
                try:
                    answered = self._with(question, answer)
                    self.source, questions = answered, questions_of(answered)
                except InputError as error:
                    _tell(f"  {error.cause}")
                    continue
                self._answers.append(f"--set {shlex.quote(f'{question.fact}={answer}')}")
            self._passed.add(question.fact)

    def _with(self, question: Question, answer: str) -> CaseSource:
        key = keys_for(self.source, [question.fact], self._settings.catalog)[question.fact]
        if key.startswith("loading.sites."):
            key += ".stress_range"
        return self.source.changed({key: answer if question.labels else scalar(answer)})

    def _ask_loading(self) -> None:
        """A fault that lies in no one answer starts the loading again."""
        while self.source.spec.loading is None and (form := _choose("loading", "What is the loading?", _FORMS)):
            try:
                loaded = self.source.changed(self._loading(form))
                run_check(loaded, self._settings)
                self.source = loaded
            except InputError as error:
                _tell(f"  {error}")

    def _loading(self, form: str) -> dict[str, object]:
        answers: dict[str, object] = {}
        place, asked = "loading", form
        if form in MODELS:
            models = {it.id: it for it in self._settings.catalog.load_models() if it.form == form and _has_load(it)}
            titles = {name: model.title for name, model in models.items()}
            name = next(iter(models)) if len(models) == 1 else _choose("model", "Which load model?", titles)
            if not name:
                return {}
            place, asked = f"loading.{form}", "equivalent_model" if models[name].equivalent_factor else "vehicles"
            answers[f"{place}.model"] = name
        questions = {
            f"{place}.{key}": Question(fact=key.rpartition(".")[2], question=text, unit=unit)
            for key, text, unit in _LOADING[asked]
        }
        waiting = list(questions)
        first = waiting[0]
        while waiting:
            key = waiting.pop(0)
            if answer := _prompt(questions[key]):
                answers[key] = self._from_the_case(answer) if questions[key].fact in _FILE_FORMS else scalar(answer)
            elif key == first:
                return {}
            # A fault in an answer may show only once the loading is whole, so 1 stands in for what is still to come.
            trial = dict.fromkeys(waiting, 1) | answers
            if refused := self._refused(trial, [key for key in questions if key in answers]):
                del answers[refused]
                waiting.insert(0, refused)
        return answers

    def _refused(self, answers: dict[str, object], keys: Sequence[str]) -> str | None:
        """The one of these keys whose answer is at fault."""
        try:
            run_check(self.source.changed(answers), self._settings)
        except InputError as error:
            if refused := next((key for key in keys if f"{error.key}.".startswith(f"{key}.")), None):
                _tell(f"  {error}")
            return refused
        return None

    def _from_the_case(self, name: str) -> str:
        """A name that is typed starts from the working folder, and one in a case from the case's."""
        path = Path(os.path.expanduser(name.strip("\"'")))
        return (path if path.is_absolute() else Path(os.path.relpath(path, self.source.folder))).as_posix()


def _has_load(model: LoadModel) -> bool:
    """Some models hold only weights, for another's vehicles."""
    return bool(model.vehicles or model.vehicles_of or model.equivalent_factor)


def _choose(name: str, text: str, labels: dict[str, str]) -> str:
    question = Question(fact=name, question=text, labels=labels)
    while (answer := _prompt(question)) and answer not in labels:
        _tell("  Give one of these, by its number or name.")
    return answer


def _prompt(question: Question) -> str:
    """Empty to skip."""
    choices = list(question.labels)
    numbered = not any(choice[0].isdigit() for choice in choices)
    lines = [question.question]
    if question.options and not choices:
        is_yes_or_no = isinstance(question.options[0], bool)
        lines[0] += " (yes or no)" if is_yes_or_no else f" ({', '.join(map(str, question.options))})"
    elif question.unit:
        lines[0] += f" ({question.unit})"
    for index, choice in enumerate(choices, 1):
        number = f"{index:>2}  " if numbered else ""
        lines.append(f"  {number}{choice}: {question.labels[choice]}")
    _tell("\n".join([*lines, f"{question.fact} (Enter to skip)> "]), end="")
    line = sys.stdin.readline()
    if not line:
        _tell("")
        raise _EndOfInput
    answer = line.strip()
    if numbered and answer.isdecimal() and len(answer) < 4 and 1 <= int(answer) <= len(choices):
        return choices[int(answer) - 1]
    return answer


def _tell(words: str, end: str = "\n") -> None:
    print(printable(words), end=end, file=sys.stderr, flush=True)
