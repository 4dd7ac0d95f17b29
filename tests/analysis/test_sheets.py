"""Review sheets: what they hold, and what comes back from them."""

import random
import re
from pathlib import Path

import openpyxl
import pytest
from support import EXAMPLES, edit, run_cli

from kb_engine.analysis.review import book_of, cited_rules
from kb_engine.analysis.sheets.words import in_words
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.ledger import read_ledger
from kb_engine.packs.model import dump

ALL = dict.fromkeys(("A1", "safety-factor", "curve", "miner"), ("confirmed", 12))
HEADER_ROW = 5


def write(*what):
    ran = run_cli("rules", "review", *(what or ("--code", "acme")), "--rules", "acme", "--sheet", "s.xlsx")
    assert ran.status == 0, ran.err
    return lines()


def lines(book=None):
    """Each line's cells by header, under the id that it shows."""
    headers, *rows = (book or openpyxl.load_workbook("s.xlsx")).active.iter_rows(min_row=HEADER_ROW)
    found = [{header.value: cell for header, cell in zip(headers, row, strict=True)} for row in rows]
    return {line["Rule"].value.split("\n")[-1][1:-1]: line for line in found}


def fill(answers, change=None, by="Åsa Öberg"):
    book = openpyxl.load_workbook("s.xlsx")
    book.active["C4"] = by
    for rule, answer in answers.items():
        for header, value in zip(("Verdict", "Page", "Remark"), answer, strict=False):
            lines(book)[rule][header].value = value
    if change:
        change(book)
    book.save("s.xlsx")


def read(*flags):
    return run_cli(
        "rules", "review", "--from-sheet", "s.xlsx", "--rules", "acme", "--ledger", "l.yaml", "--json", *flags
    )


def recorded():
    return {review.rule: review.verdict for review in read_ledger(Path("l.yaml")).reviews}


def test_table_17_is_in_printed_order_in_words_and_marked(acme):
    found = write("--code", "bs5400-10")
    tables = [line["Reference"].value[:11] for line in found.values() if "Table 17" in line["Reference"].value]
    assert tables == sorted(tables)
    assert list(found).index("curve") < list(found).index("17a/polished") < list(found).index("17a/thread")
    line = found["17b/long-attachment"]
    assert "attachment length > 150 mm" in line["Applies to"].value
    assert "category F2" in line["Values"].value
    assert (line["Evidence"].value, line["Verdict"].value) == ("No source", None)
    assert line["Evidence"].fill.start_color != found["K0"]["Evidence"].fill.start_color
    for rule in (rule for rule in found if rule.startswith("17")):
        assert not any("_" in (found[rule][header].value or "") for header in ("Applies to", "Values"))


def test_details_follow_their_numbers_across_files(acme):
    numbers = [rule[:2] for rule in write("--code", "bsk") if re.match(r"\d\d(,|$)", rule)]
    assert numbers == sorted(numbers)
    assert numbers[0] == "01"


@pytest.mark.parametrize("pack", [pack.key for pack in open_catalog().packs])
def test_no_number_of_a_rule_is_left_off(pack):
    def numbers(data):
        if isinstance(data, dict | list):
            return {it for item in (data.values() if isinstance(data, dict) else data) for it in numbers(item)}
        return {abs(data)} if isinstance(data, float) else set()

    book = book_of(open_catalog(), pack)
    for rule in cited_rules(book, pack).values():
        text = " ".join(line for part in in_words(book, rule) for line in part)
        shown = [float(it) for it in re.findall(r"\d+\.?\d*(?:e-?\d+)?", re.sub(r"(?<=\d),(?=\d{3})", "", text))]
        data = {key: value for key, value in dump(rule).items() if key not in ("report_when", "if_unknown")}
        for number in numbers(data) - {1}:
            assert any(it == pytest.approx(number, rel=1e-5) for it in shown), (rule.id, number)


def test_a_case_gives_only_its_rules_and_heeds_own_packs(acme):
    assert set(write("bracket.yaml", "--set", "duty=light")) == set(ALL)
    found = set(write(EXAMPLES / "bridge-stiffener.yaml"))
    assert "8.4/7" in found
    assert "8.4/6" not in found


def test_a_filled_sheet_makes_a_result_primary_and_can_be_read_twice(acme):
    write()
    fill(ALL | {"curve": ("OK ", "12-13", "=see\nnote " + "x" * 2000)}, lambda book: keep_text(book, "curve"))
    assert read().status == 0
    before = Path("l.yaml").read_text(encoding="utf-8")
    assert "verdict" not in before
    assert read().status == 0
    assert Path("l.yaml").read_text(encoding="utf-8") == before
    entries = {review.rule: review for review in read_ledger(Path("l.yaml")).reviews}
    assert (entries["A1"].by, entries["A1"].page, len(entries["curve"].note)) == ("Åsa Öberg", "12", 2010)
    result = run_cli("check", "bracket.yaml", "--rules", "acme", "--ledger", "l.yaml", "--json")
    assert result.json["evidence"] == "primary"


def keep_text(book, rule):
    lines(book)[rule]["Remark"].data_type = "s"


@pytest.mark.parametrize("seed", range(3))
def test_it_survives_sorting_filtering_and_new_columns(acme, seed):
    def rearrange(book):
        sheet, chance = book.active, random.Random(seed)
        rows = [list(row) for row in sheet.iter_rows(min_row=HEADER_ROW + 1, values_only=True)]
        chance.shuffle(rows)
        for number, row in enumerate(rows, HEADER_ROW + 1):
            sheet.row_dimensions[number].hidden = chance.random() < 0.5
            for column, value in enumerate(row, 1):
                sheet.cell(number, column).value = value
        sheet.insert_cols(chance.randint(1, 11))
        sheet.insert_rows(1)
        book.create_sheet("Sums", 0)["A1"] = 3

    write()
    fill({"A1": ("confirmed", 3), "curve": ("Wrong",)}, rearrange)
    assert read().status == 0
    assert recorded() == {"A1": "confirmed", "curve": "wrong"}


def type_over(book):
    lines(book)["A1"]["Values"].value = "category 71"


def swap_keys(book):
    one, other = (lines(book)[rule]["Key"] for rule in ("A1", "curve"))
    one.value, other.value = other.value, one.value


@pytest.mark.parametrize(
    ("answer", "change", "cause"),
    [
        (("confirmed", 3), lambda _: edit(Path("acme/pack.yaml"), "le: 40}}\n", "le: 45}}\n"), "has changed"),
        (("confirmed", 3), type_over, "text was changed"),
        (("confirmed", 3), swap_keys, "hidden Key"),
        (("confirmed",), None, "no page"),
        (("not ok", 3), None, "not a verdict"),
        ((None, None, "75 is 71"), None, "no verdict"),
    ],
)
def test_a_bad_line_is_refused_by_name_and_costs_no_other(acme, answer, change, cause):
    write()
    fill({"A1": answer, "miner": ("confirmed", 4)}, change)
    ran = read()
    (refusal,) = ran.json["refused"]
    assert (ran.status, refusal["row"]) == (1, lines()["A1"]["Rule"].row)
    assert cause in refusal["cause"]
    assert recorded() == {"miner": "confirmed"}


def test_a_long_rule_needs_all_its_lines(acme):
    found = write("--code", "bsk")
    assert all(it.height <= 409 for it in openpyxl.load_workbook("s.xlsx").active.row_dimensions.values())
    first, *rest = [rule for rule in found if rule.startswith("standard-spectrum,")]
    fill({first: ("confirmed", 1)})
    assert "not all of them" in read().json["refused"][0]["cause"]
    fill(dict.fromkeys(rest, ("confirmed", 2)))
    assert [(it["rule"], it["page"]) for it in read().json["recorded"]] == [("standard-spectrum", "1, 2")]


def test_a_filled_sheet_is_not_overwritten(acme):
    write()
    write()
    fill({"A1": ("confirmed", 3)})
    before = Path("s.xlsx").read_bytes()
    assert run_cli("rules", "review", "--code", "bsk", "--sheet", "s.xlsx").status == 2
    assert Path("s.xlsx").read_bytes() == before


def test_users_text_stays_text(acme):
    edit(acme, "title: Safety factor", 'title: "=1+1\\x01"')
    line = write("--code", "acme", "--by", "=A1")["safety-factor"]
    name = openpyxl.load_workbook("s.xlsx").active["C4"]
    assert (line["Rule"].data_type, name.data_type, name.value) == ("s", "s", "=A1")


def test_what_cannot_be_read_is_said(acme):
    write()
    assert "no verdicts" in read().err
    fill(ALL, by=None)
    assert "--by" in read().err
    fill({}, lambda book: book.active.delete_cols(11))
    assert "lost its column Key" in read().err
    Path("s.xlsx").write_text("a,b\n1,2\n")
    assert "not a review sheet" in read().err
    assert not Path("l.yaml").exists()
