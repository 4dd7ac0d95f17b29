import pytest

from kb_engine import InputError
from kb_engine.decoding import Decoder
from kb_engine.tables import decode_text

TEXT = "title: Brücke, 20 N/mm²\r\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_usual_encodings_need_no_option(encoding):
    assert decode_text(TEXT.encode(encoding), "case.yaml") == TEXT


def test_another_code_page_needs_its_name():
    data = "id\nМостовой\n".encode("cp1251")
    with pytest.raises(InputError, match=r"f, line 2: .*--encoding"):
        decode_text(data, "f")
    assert decode_text(data, "f", "cp1251") == "id\nМостовой\n"


@pytest.mark.parametrize("data", [b"\xc3\xa4 \xe4 ", b"\xe4 \xc3\xa4", b"abcdefgh\0ijklmnop", b"\xff\xfea"])
def test_mixed_or_binary_content_is_refused(data):
    with pytest.raises(InputError, match="UTF-8"):
        decode_text(data, "f")


@pytest.mark.parametrize("name", ["klingon", "zip", "rot13", "unicode_escape", "a\0"])
def test_unknown_encoding(name):
    with pytest.raises(InputError, match="not a known encoding"):
        decode_text(b"a", "f", name)


def test_a_code_page_may_show_late():
    assert "".join(Decoder("f").decode([b"abc", b"d\xe4", b"e"])) == "abcdäe"
