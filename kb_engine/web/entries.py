"""What has been entered in the check form, and the case that it stands for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.source import CaseSource, read_case
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.web.fields import SECTIONS, case_facts, typed_fact, typed_number
from kb_engine.web.reading_fields import READING_FIELDS, typed_options
from kb_engine.yaml_files import Parsed, ParsedMapping, parse_yaml

MAIN, SHEAR, SITES = "loading", "loading.shear", "loading.sites"
MORE = "more"
"""The field for whatever has no field of its own, in YAML."""
NUMBERS_OF_FORM = {
    "constant": ("stress_range", "cycles", "max_stress", "min_stress"),
    "equivalent": ("equivalent_stress_range",),
}
TABLE_FORMS = ("spectrum", "history")
SHARED_NUMBERS = ("repeats", "period_years", "scale")
MAX_SITES = 30

_SITE_FORM = re.compile(r"(loading\.sites\.\w{1,60})\.form")
_WORD = re.compile(r"[^\W\deE_]")


def pasted_name(slot: str, form: str) -> str:
    """What typed or pasted text is called in messages and in the trace."""
    return " ".join(["pasted", *slot.split(".")[1:][-1:], form])


@dataclass
class Entries:
    values: dict[str, str] = field(default_factory=dict)
    lists: dict[str, list[str]] = field(default_factory=dict)
    """The values of fields that may have several."""
    files: dict[str, bytes] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "").strip()

    @property
    def slots(self) -> list[str]:
        """The keys at which the form holds a loading."""
        sites = [found[1] for name in self.values if (found := _SITE_FORM.fullmatch(name)) and self[name]]
        return [MAIN, SHEAR, *sites[:MAX_SITES]]

    def classifiers(self, name: str) -> dict[str, str]:
        """The detail or category that is named for each code."""
        start = f"joint.{name}."
        return {key.removeprefix(start): self[key] for key in self.values if key.startswith(start) and self[key]}

    def more(self) -> ParsedMapping:
        data = parse_yaml(self.values.get(MORE, ""), MORE).data if self[MORE] else None
        if data is not None and not isinstance(data, dict):
            raise InputError("must be keys of a case, such as `variables:` or `crack:`.", key=MORE)
        return data or {}

    def used_files(self) -> dict[str, bytes]:
        named = {self[f"{slot}.file"] for slot in self.slots}
        return {name: data for name, data in self.files.items() if name in named or name in self[MORE]}

    def source(self, catalog: Catalog, *, comparing: bool = False) -> CaseSource:
        case: ParsedMapping = {"format": 1}
        uploads = self.used_files()
        for name in ("title", "code"):
            _put(case, name, self[name] or None)
        _put(case, "overlays", self.lists.get("overlays") or None)
        self._put_facts(case, catalog, comparing)
        for slot in self.slots:
            for name, value in self._loading(slot, uploads).items():
                _put(case, f"{slot}.{name}", value)
        for name in SHARED_NUMBERS:
            _put(case, f"{MAIN}.{name}", self._number(f"{MAIN}.{name}"))
        return read_case(_merged(case, self.more(), ""), folder=None, uploads=uploads)

    def _number(self, name: str) -> float | str | None:
        return typed_number(self[name]) if self[name] else None

    def _put_facts(self, case: ParsedMapping, catalog: Catalog, comparing: bool) -> None:
        facts = case_facts(catalog)
        for key in self.values:
            section, _, name = key.partition(".")
            if section in SECTIONS and self[key] and name.partition(".")[0] not in CLASSIFIERS:
                case.setdefault(section, {})[name] = typed_fact(facts.get(name), self[key])
        own = self["code"].partition("@")[0]
        for name in CLASSIFIERS:
            named = self.classifiers(name)
            if list(named) == [own] and not comparing:
                _put(case, f"joint.{name}", named[own])
            elif named:
                _put(case, f"joint.{name}", named)

    def _loading(self, slot: str, uploads: dict[str, bytes]) -> ParsedMapping:
        form = self[f"{slot}.form"]
        if form not in TABLE_FORMS:
            return {name: self._number(f"{slot}.{name}") for name in NUMBERS_OF_FORM.get(form, ())}
        key, file = f"{slot}.{form}", self[f"{slot}.file"]
        options = typed_options({name: self[f"{slot}.read.{name}"] for name in READING_FIELDS}, form, slot)
        if bool(self[key]) == bool(file):
            cause = (
                f"clear this, or untick the file {file}." if file else f"type or paste the {form}, or choose a file."
            )
            raise InputError(cause, key=key)
        if not file:
            file = pasted_name(slot, form)
            uploads[file] = self.values[key].encode(errors="replace")
            options.pop("encoding", None)
            # The field's own label is the header of figures that have none.
            if form == "spectrum" and not _WORD.search(self[key].partition("\n")[0]):
                options.setdefault("stress_is", "range")
        residue = self[f"{slot}.residue"] if form == "history" else ""
        return {form: {"file": file, **options}, "residue": residue or None}


def _put(case: ParsedMapping, key: str, value: object) -> None:
    if value is not None:
        *parents, last = key.split(".")
        for name in parents:
            case = case.setdefault(name, {})
        case[last] = value


def _merged(form: Parsed, more: Parsed, key: str) -> Parsed:
    if not (isinstance(form, Mapping) and isinstance(more, Mapping)):
        if form != more:
            raise InputError(f"{key} is given both here and in the form; keep one.", key=MORE)
        return form
    both = {name: _merged(form[name], more[name], f"{key}.{name}".lstrip(".")) for name in form if name in more}
    return {**form, **more, **both}
