"""The catalogue, a page for each detail, the sketches, and the page's own files."""

from urllib.parse import urlencode

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import Response

from kb_engine.analysis.review import book_of
from kb_engine.errors import InputError
from kb_engine.lookup import DetailList, search_details
from kb_engine.text import show
from kb_engine.views.sketches import read_sketch
from kb_engine.views.templating import TEMPLATES
from kb_engine.web.api import card_of
from kb_engine.web.context import BAD_INPUT, FOLDER, Rules, page
from kb_engine.web.fields import Field, code_options

router = APIRouter()

_STATIC = {
    "document.css": (TEMPLATES, "text/css"),
    "page.css": (FOLDER / "static", "text/css"),
    "page.js": (FOLDER / "static", "text/javascript"),
    "icon.svg": (FOLDER / "static", "image/svg+xml"),
}


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name not in _STATIC:
        raise HTTPException(404, "there is no such file.")
    folder, media_type = _STATIC[name]
    return Response((folder / name).read_bytes(), media_type=media_type)


@router.get("/sketches/{code}/{name}.svg")
def sketch(settings: Rules, code: str, name: str) -> Response:
    packs = [pack for pack in settings.catalog.packs if code in (pack.id, pack.key)]
    if (svg := read_sketch(name, (pack.folder for pack in packs))) is None:
        raise HTTPException(404, "there is no such sketch.")
    # Opened on its own, a user's drawing still runs and fetches nothing.
    headers = {"content-security-policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'"}
    return Response(svg, media_type="image/svg+xml", headers=headers | {"cache-control": "max-age=60"})


@router.get("/details")
def catalogue(settings: Rules, words: str = "", code: str = "", type: str = "") -> Response:
    catalog = settings.catalog
    fields = [
        Field("words", "Search", words, kind="search", hint="Such as: butt weld in 60 mm flange"),
        Field("code", "Code", code, options={"": "All codes", **code_options(catalog)}),
        Field("type", "Kind of joint", type, options={"": "Any", **catalog.all_facts()["type"].options}),
    ]
    found = DetailList(details=())
    try:
        found = search_details(catalog, words, code or None, type or None)
    except InputError as error:
        next((field for field in fields if field.name == error.key), fields[0]).error = error.cause
    documents = {pack.key: pack.header["document"] for pack in catalog.packs}
    status = BAD_INPUT if any(field.error for field in fields) else 200
    facts = found.understood.facts if found.understood else {}
    answers = [(f"{catalog.all_facts()[name].section}.{name}", show(value, 6)) for name, value in facts.items()]
    return page(
        "catalogue.html",
        status,
        fields=fields,
        found=found.details,
        understood=found.understood,
        unknown_words=found.unknown_words,
        remark=found.note,
        find_url="/?" + urlencode([("code", code), *answers] if code else answers),
        documents=documents,
    )


@router.get("/details/{code}/{detail:path}")
def detail(settings: Rules, code: str, detail: str) -> Response:
    card, book = card_of(settings, code, detail), book_of(settings.catalog, code)
    overlays = [("overlays", overlay.pack.id) for overlay in book.overlays]
    named = next(
        (name for name in code_options(settings.catalog) if settings.catalog.find(name).key == card.code), None
    )
    query = urlencode([("code", named), (f"joint.detail.{book.pack.id}", card.detail), *overlays])
    return page(
        "detail.html",
        card=card,
        book=book,
        owner=book.origin[card.detail].pack.key,
        check_url=f"/check?{query}" if named else None,
    )


@router.get("/api")
def operations(request: Request) -> Response:
    return page("operations.html", description=request.app.openapi())
