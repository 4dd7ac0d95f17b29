import asyncio
import base64
import json
import socket
from unittest import mock

import jsonschema
import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, case, constant, run_cli
from views.markup import parsed

from kb_engine.web.app import create_app
from kb_engine.yaml_files import read_document

BRIDGE, CRACKED = EXAMPLES / "bridge-stiffener.yaml", EXAMPLES / "cracked-stiffener.yaml"
STRUCTURE = EXAMPLES / "old-bridge.yaml"
OPERATIONS = ("details", "show", "resolve", "check", "compare", "solve", "explain", "crack", "count", "report")


@pytest.fixture(scope="module")
def description(client):
    return client.get("/openapi.json").json()


def assert_as_described(description, path, method, response):
    schema = description["paths"][path][method]["responses"][str(response.status_code)]["content"]["application/json"]
    assert schema["schema"].keys() & {"$ref", "anyOf"}
    jsonschema.Draft202012Validator(schema["schema"] | {"components": description["components"]}).validate(
        response.json()
    )


@pytest.mark.parametrize(
    ("name", "path", "more", "flags"),
    [
        ("resolve", BRIDGE, {}, ()),
        ("check", BRIDGE, {}, ()),
        ("check", BRIDGE, {"require_evidence": "primary"}, ("--require-evidence", "primary")),
        ("compare", BRIDGE, {"codes": ["bsk", "bs5400-10"]}, ("--codes", "bsk,bs5400-10")),
        ("solve", BRIDGE, {"for": "cycles"}, ("--for", "cycles")),
        ("explain", BRIDGE, {"quantity": "damage"}, ("damage",)),
        ("explain", BRIDGE, {"why_not": "8.4/6"}, ("--why-not", "8.4/6")),
        ("crack", CRACKED, {}, ()),
        ("resolve", STRUCTURE, {}, ()),
        ("check", STRUCTURE, {}, ()),
        ("check", STRUCTURE, {"id": "W1"}, ("--id", "W1")),
        ("explain", STRUCTURE, {}, ()),
        ("compare", STRUCTURE, {"codes": ["bs5400-10", "en1993-1-9"]}, ("--codes", "bs5400-10,en1993-1-9")),
        ("solve", STRUCTURE, {"id": "S1", "for": "cycles"}, ("--id", "S1", "--for", "cycles")),
    ],
)
def test_an_operation_gives_what_its_command_prints(client, description, name, path, more, flags):
    response = client.post(f"/api/{name}", json={"case": read_document(path).data, **more})
    assert response.json() == run_cli(name, path, *flags, "--json").json
    assert_as_described(description, f"/api/{name}", "post", response)


def test_the_catalogue(client):
    assert client.get("/api/details?words=stifener").json() == run_cli("details", "stifener", "--json").json
    assert client.get("/api/show/en1993-1-9/8.4/7").json() == run_cli("show", "en1993-1-9", "8.4/7", "--json").json
    assert client.get("/api/show/en1993-1-9/8.4/77").status_code == 404


def test_count_gives_the_cycles_of_astm_e1049(client, description):
    samples = [-2, 1, -3, 5, -1, 3, -4, 4, -2]
    file = {"base64": base64.b64encode("\n".join(map(str, samples)).encode("utf-16")).decode()}
    for body in ({"samples": samples}, {"file": file}):
        response, counts = client.post("/api/count", json=body), {}
        for cycle in response.json()["cycles"]:
            counts[cycle["stress_range"]] = counts.get(cycle["stress_range"], 0) + cycle["count"]
        assert counts == {9: 0.5, 8: 1, 6: 0.5, 4: 1.5, 3: 0.5}
        assert_as_described(description, "/api/count", "post", response)


def test_count_tells_what_it_guessed_and_left_unread(client, description):
    response = client.post("/api/count", json={"file": {"text": "Scale factor;1,4\nt;stress\n0;0\n1;80\n2;0\n"}})
    assert "MPa" in response.json()["assumptions"][0]
    assert [it["key"] for it in response.json()["unused"] if it["blocks"]] == ["line 1"]
    assert_as_described(description, "/api/count", "post", response)


def test_count_takes_series_with_counts_as_repeating(client):
    file = {"text": "run,stress [MPa],count\na,0,10\na,80,10\n"}
    counted = client.post("/api/count", json={"file": file, "read": {"series_column": "run"}}).json()
    assert (counted["residue"], counted["total_cycles"]) == ("repeating", 10)


def test_a_case_reads_the_files_sent_with_it_and_gives_a_report(client):
    files = {"blocks.csv": {"text": "range,cycles\n80,1000000\n"}}
    body = {"case": case({"category": 80}, {"spectrum": "blocks.csv"}), "files": files}
    assert client.post("/api/check", json=body).json()["governing"]["damage"] == pytest.approx(0.5)
    assert "| Damage | 0.5 |" in client.post("/api/report", json=body | {"format": "md", "full": True}).text
    structure = {"case": body["case"] | {"joints": [{"id": "A"}, {"id": "B"}]}}
    assert {"A", "B"} <= set(
        parsed(client.post("/api/report", json=body | structure).text).one("table", "joints").rows()
    )
    assert "; damage 0.5 |" in client.post("/api/report", json=body | {"format": "md"}).text
    assert parsed(client.post("/api/report", json=body | {"compare": True}).text).one("table", "comparison")


def test_every_operation_is_described_and_listed_with_no_outside_assets(client, description):
    assert {path.split("/")[2] for path in description["paths"]} == set(OPERATIONS)
    assert "loading" in description["components"]["schemas"]["CaseSpec"]["properties"]
    listing = parsed(client.get("/api").text).text
    assert all(f"/api/{name}" in listing for name in OPERATIONS)
    assert client.get("/docs").status_code == 404


def test_no_request_can_name_a_file_on_the_server(client, tmp_path):
    table = tmp_path / "blocks.csv"
    table.write_text("range,cycles\n80,1000000\n")
    good = case({"category": 80}, constant(80))
    for body, words in [
        ({"case": str(BRIDGE)}, "never read"),
        ({"case": case({"category": 80}, {"spectrum": str(table)})}, "never read"),
        ({"case": case({"category": 80}, {"history": {"file": str(table)}})}, "never read"),
        ({"case": good, "rules": [str(tmp_path)]}, "rules"),
        ({"case": good, "ledger": str(table)}, "ledger"),
        ({"case": good | {"overlays": [str(tmp_path)]}}, "there is no overlay"),
    ]:
        for name in ("check", "compare", "report"):
            response = client.post(f"/api/{name}", json=body)
            assert response.status_code == 422 and words in response.json()["error"]
    assert (
        "never read"
        in client.post(
            "/check", data={"joint.category.en1993-1-9": 80, "loading.form": "spectrum", "loading.file": str(table)}
        ).text
    )
    assert client.get("/static/..%2Fapp.py").status_code == client.get("/sketches/bsk/..%2Fx.svg").status_code == 404


@pytest.mark.parametrize(
    ("content", "key"),
    [
        ('{"case": {"code": "bsk", "joint": {"thickness": -1}}}', "joint.thickness"),
        ('{"case": {"code": "bsk", "joint": {"thickness": NaN}}}', "joint.thickness"),
        ('{"case": {"code": "bsk", "title": "\\ud800"}}', None),
        ('{"case": {}, "files": {"a": {"base64": "?"}}}', "files.a"),
        ("{}", "case"),
        ("{", None),
        ("[]", None),
    ],
)
def test_bad_input_is_a_422_with_its_message(client, description, content, key):
    response = client.post("/api/check", content=content, headers={"content-type": "application/json"})
    assert (response.status_code, response.json()["key"]) == (422, key)
    assert_as_described(description, "/api/check", "post", response)


anything = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.sampled_from(["", "x", "1/0", "80", "bsk", "\0"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["file", "cycles", "bsk"]), inner),
    max_leaves=4,
)
KEYS = ["joint.category", "joint.type", "joint.thickness", "design.gamma_Mf", "loading.cycles", "loading.shear"]


@given(st.sampled_from([*KEYS, "loading.history", "crack.depth", "variables.a"]), anything)
@settings(max_examples=40)
def test_odd_values_never_give_a_500(client, key, value):
    written = case({"category": 80}, {} if key == "loading.history" else constant(50))
    section, name = key.split(".")
    written.setdefault(section, {})[name] = value
    response = client.post(
        "/api/report", content=json.dumps({"case": written}), headers={"content-type": "application/json"}
    )
    assert response.status_code in (200, 422)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "localhost:8000", "origin": "http://localhost:8000", "sec-fetch-site": "same-origin"}, 200),
        ({"host": "other.example"}, 400),
        ({"host": "localhost.other.example"}, 400),
        ({"origin": "http://other.example"}, 403),
        ({"origin": "http://127.0.0.1:9"}, 403),
        ({"origin": "null"}, 403),
        ({"sec-fetch-site": "cross-site"}, 403),
    ],
)
def test_foreign_hosts_and_sites_are_refused(client, headers, status):
    response = client.post("/check", data={"title": "x"}, headers=headers)
    assert response.status_code == status
    assert response.headers["content-security-policy"].startswith("default-src 'none'")
    assert "unsafe" not in response.headers["content-security-policy"]


@pytest.mark.parametrize(
    ("path", "kind"), [("/api/check", b"application/json"), ("/check", b"application/x-www-form-urlencoded")]
)
def test_a_body_over_the_limit_is_refused_declared_or_streamed(path, kind):
    app, sent, chunks = create_app(max_body=1000), [], []
    assert TestClient(app, base_url="http://127.0.0.1").post(path, content=b"a" * 1001).status_code == 413

    async def receive():
        chunks.append(b"a=1&" * 75)
        return {"type": "http.request", "body": chunks[-1], "more_body": len(chunks) < 100}

    async def send(message):
        sent.append(message)

    headers = [(b"host", b"127.0.0.1"), (b"content-type", kind)]
    asyncio.run(
        app({"type": "http", "method": "POST", "path": path, "headers": headers, "query_string": b""}, receive, send)
    )
    assert (sent[0]["status"], len(chunks)) == (413, 4)


def test_serve_explains_a_busy_port_a_missing_extra_and_bad_rules(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        busy = run_cli("serve", "--port", port)
        with mock.patch.dict("sys.modules", {"fastapi": None}):
            bare = run_cli("serve", "--port", port)
        empty = run_cli("serve", "--port", port, "--rules", tmp_path)
    assert (busy.status, bare.status, empty.status) == (2, 2, 2)
    assert f"{port} is in use" in busy.err and '".[web]"' in bare.err and "no pack" in empty.err
