"""Header text to a canonical name and a unit."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

from kb_engine.datafiles.numerals import is_number
from kb_engine.datafiles.units import is_unit
from kb_engine.errors import quote

Vocabulary = Mapping[str, str]
"""Canonical names by `header_key`, and by `symbol_key` where case tells two apart."""

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau"
_SPELLED_OUT = {ord("α") + place: name for place, name in enumerate(f"{_GREEK} upsilon phi chi psi omega".split())}
_SPELLED_OUT |= str.maketrans({"∆": "delta", "ɣ": "gamma", "%": "percent"})
_WORDS = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\W\d_]")
_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_BREAK = re.compile(r"\s+in\s+|_in_|[\s_,/:-]+", re.IGNORECASE)
_UNIT_LIKE = re.compile(r"[a-z]+[/_]([cdm]?m|in|ft)\^?[2²]|[a-z]{1,2}pa", re.IGNORECASE)
_LONGEST_HEADER = 200


def header_key(text: str) -> str:
    """A header without case, accents, spacing or punctuation."""
    if text.strip() == "#":
        return "no"
    folded = unicodedata.normalize("NFKD", text).casefold().translate(_SPELLED_OUT)
    return "".join(filter(str.isalnum, folded))


def symbol_key(text: str) -> str:
    """A symbol with its case kept, as t is not T and ℓ is not L. Subscripts may be written γ_Mf, γMf or γ,Mf."""
    return "=" + re.sub(r"[\s_,{}]", "", unicodedata.normalize("NFKC", text))


def look_up(names: Vocabulary, text: str) -> str | None:
    return names.get(symbol_key(text)) or names.get(header_key(text))


def words_of(text: str) -> list[str]:
    """`LoadCase_2` as load, case and 2."""
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", text[:200]) if not unicodedata.combining(letter))
    return [header_key(word) for word in _WORDS.findall(plain)]


def vocabulary(**spellings: str) -> dict[str, str]:
    return {header_key(spelling): name for name, listed in spellings.items() for spelling in [*listed.split(","), name]}


LOADING = vocabulary(
    stress_range="range, ranges, stress ranges, Δσ, Δσi, Δσ Ed, ΔS, dσ, dS, delta stress, Sr, σr, σrd, "
    "range of stress, stress range Δσ, nominal stress range, strain range, Δε, spänningsvidd, Schwingbreite, "
    "Spannungsschwingbreite, étendue de contrainte",
    amplitude="amplitudes, stress amplitude, amp, ampl, stress amp, σa, Sa, alternating stress, strain amplitude, "
    "amplitud, spänningsamplitud, Spannungsamplitude",
    stress="stresses, σ, S, stress level, spänning, Spannung, contrainte",
    max_stress="max, maximum, σmax, Smax, stress max, maximum stress, upper stress, Oberspannung",
    min_stress="min, minimum, σmin, Smin, stress min, minimum stress, lower stress, Unterspannung",
    cycles="cycle, n, ni, nEi, count, counts, cycle count, number of cycles, no of cycles, nr of cycles, num cycles, "
    "n cycles, cycles n, applied cycles, occurrences, repetitions, antal, cykler, antal cykler, Anzahl, Zyklen, "
    "full cycles, whole cycles, cycles full, "
    "Lastspiele, Lastspielzahl, Lastwechsel, nombre de cycles",
    half_cycles="half cycle, halves, n half, number of half cycles, half cycle count, cycles half, count half, "
    "reversals, number of reversals, halvcykler, Halbzyklen, Halbschwingspiele",
    lower_edge="range from, from range, range min, min range, range lower, lower range, range low, stress range from, "
    "stress range min, min stress range, stress range lower, Δσ from, Δσ min, bin from, bin min, bin lower, bin low, "
    "bin start, lower bound, lower limit, lower bin edge, bin lower edge, left edge, class from, Untergrenze",
    upper_edge="range to, to range, range upper, upper range, range high, stress range to, stress range upper, Δσ to, "
    "bin to, bin max, bin upper, bin high, bin end, upper bound, upper limit, upper bin edge, bin upper edge, "
    "right edge, class to, Obergrenze",
    id="identifier",
)
TIME = vocabulary(
    time="t, timestamp, date, datetime, elapsed, elapsed time, seconds, sec, tid, Zeit, temps, Datum, time step, "
    "X_Value, Zeitstempel, Uhrzeit",
    index="i, idx, no, nr, sample, sample no, sample number, step, row, record, scan, unnamed 0, index level 0",
)


@dataclass(frozen=True)
class Column:
    index: int
    """Counted from 0."""
    header: str = ""
    """As the file has it; empty where there is none."""
    title: str = ""
    """The header without its unit."""
    name: str | None = None
    unit: str | None = None

    @property
    def label(self) -> str:
        """Short enough to type."""
        return " ".join(self.header.split())[:60] or str(self.index + 1)

    def __str__(self) -> str:
        return f"column {quote(self.header)}" if self.header else f"column {self.index + 1}"


def read_header(index: int, header: str, names: Vocabulary) -> Column:
    """Split a header such as `Δσ [MPa]`, `range_ksi` or `Stress range (Δσ), N/mm²`."""
    text = " ".join(header.split())
    if len(text) > _LONGEST_HEADER:
        return Column(index, header, text)
    bracketed = [inside.strip() for inside in _BRACKETS.findall(text)]
    if (name := look_up(names, text)) and "%" not in text and not any(map(is_unit, bracketed)):
        return Column(index, header, text, name)
    title, units = _BRACKETS.sub(" ", text).strip(), []
    if not look_up(names, title) and not any(map(is_unit, bracketed)):
        title, suffix = _split_unit(title, names)
        units += [suffix] if suffix else []
    name = look_up(names, title)
    for inside in filter(None, bracketed):
        if name and look_up(names, inside) == name:
            continue  # a symbol beside its name
        if not is_unit(inside) and (qualified := names.get(header_key(f"{title} {inside}"))):
            name = qualified
        else:
            units.append(inside)
    real = [unit for unit in units if is_unit(unit)]
    if len(real) == 1 < len(units) and not any(re.search(r"[\d/]", unit) for unit in units if unit not in real):
        # `Stress (top) [MPa]`; the remark may change the meaning, as in `Range (half)`, so the name is not kept.
        return Column(index, header, title, name if name in ("time", "stress") else None, real[0])
    if name is None and not units and len(title) > 1 and _is_plain_unit(title):
        units = [title]
    return Column(index, header, title, name or look_up(names, text), " ".join(units) or None)


def _is_plain_unit(text: str) -> bool:
    """Without brackets, the endings of `gauge 1`, `gauge S` and `axial strain` are part of the name."""
    if text.casefold() in ("foot", "n", "no", "nr", "strain") or (len(text) == 1 and text.isupper() and text != "V"):
        return False
    return is_unit(text) and not is_number(text)


def _split_unit(text: str, names: Vocabulary) -> tuple[str, str | None]:
    if is_unit(text):
        return text, None
    splits = [(text[: gap.start()], gap[0], text[gap.end() :]) for gap in _BREAK.finditer(text) if gap.start()]
    for title, _, suffix in splits:
        if _is_plain_unit(suffix):
            return title, suffix
    # What stands in a unit's place is kept as one, so that it is refused and not taken for MPa.
    for title, gap, suffix in splits:
        if _UNIT_LIKE.fullmatch(suffix) or (suffix and header_key(title) in names and gap.strip() in (",", "/", "in")):
            return title, suffix
    return text, None
