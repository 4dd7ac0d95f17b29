"""Reads HTML as a tree, for the tests of the report and the page."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from support import ROOT

VOID = {"meta", "link", "img", "input", "br", "wbr"}
HOSTILE = '<script>alert("x")</script></style></title> *a* [b](c) $d$ | e'


@dataclass(repr=False)
class Element:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    def walk(self):
        yield self
        for child in self.children:
            if isinstance(child, Element):
                yield from child.walk()

    def all(self, tag=None, css=None, **attributes):
        return [
            it
            for it in self.walk()
            if tag in (None, it.tag)
            and (css is None or css in it.attributes.get("class", "").split())
            and all(it.attributes.get(name) == value for name, value in attributes.items())
        ]

    def one(self, tag=None, css=None, **attributes):
        (found,) = self.all(tag, css, **attributes)
        return found

    @property
    def raw(self):
        return "".join(child if isinstance(child, str) else child.raw for child in self.children)

    @property
    def text(self):
        return " ".join(self.raw.split())

    def rows(self):
        """Each table row's first cell, with the text of its others."""
        cells = ([it.text for it in row.children if isinstance(it, Element)] for row in self.all("tr"))
        return {first: rest for first, *rest in cells}


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("document", {})]

    def handle_starttag(self, tag, attrs):
        element = Element(tag, dict(attrs))
        self.open[-1].children.append(element)
        if tag not in VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag, f"</{tag}> closes nothing"

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parsed(html):
    reader = _Reader()
    reader.feed(html)
    (document,) = reader.open
    return document


def assert_links_land(document):
    ids = [it.attributes["id"] for it in document.walk() if "id" in it.attributes]
    targets = {it.attributes["href"][1:] for it in document.all("a") if it.attributes["href"].startswith("#")}
    assert len(ids) == len(set(ids))
    assert targets <= set(ids)


def walk_through_pack(folder):
    """The company code of docs/writing-rules.md, with a sketch of its own that holds a script."""
    pack = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/writing-rules.md").read_text(encoding="utf-8"), re.S)[1]
    (folder / "sketches").mkdir(parents=True)
    (folder / "pack.yaml").write_text(pack.replace("    site: toe\n", "    site: toe\n    sketch: own\n"), "utf-8")
    (folder / "sketches/own.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>')
    return folder
