"""Requests in worker processes. The limit here is so short that a real job always overruns it."""

from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from support import EXAMPLES
from web.test_pages import Page, opened

from kb_engine.web.app import create_app
from kb_engine.web.time_limit import TimeLimit
from kb_engine.yaml_files import parse_yaml, read_document

RAILWAY = EXAMPLES / "railway-span.yaml"
LONG = read_document(RAILWAY).data
LONG["joints"] = [LONG["joints"][0] | {"id": f"S{number}", "span_m": 10 + number / 10} for number in range(500)]
QUICK = {"code": "en1993-1-9", "joint": {"category": 80}}


@pytest.fixture(scope="module")
def server():
    app = create_app(time_limit=60, max_body=200_000)
    client = TestClient(app, base_url="http://127.0.0.1")
    client.get("/")
    limit = app.middleware_stack
    while not isinstance(limit, TimeLimit):
        limit = limit.app
    yield client, limit
    app.state.workers.close()


def test_a_long_request_is_really_stopped_and_the_next_is_answered(server, client, monkeypatch):
    limited, limit = server
    expected = client.post("/api/resolve", json={"case": QUICK}).json()
    assert limited.post("/api/resolve", json={"case": QUICK}).json() == expected
    worker = limit.workers.idle[-1]
    with monkeypatch.context() as patch:
        patch.setattr(limit, "seconds", 0.05)
        response = limited.post("/api/check", json={"case": LONG})
    assert response.status_code == 503 and "`fatigue-kb check` has no time limit" in response.json()["error"]
    assert worker.process.poll() is not None and not Path(worker.scratch).exists()
    assert limited.post("/api/resolve", json={"case": QUICK}).json() == expected


def test_the_form_comes_back_whole_and_its_case_can_be_downloaded(server, client, monkeypatch):
    limited, limit = server
    values = opened(client, RAILWAY).values()
    with monkeypatch.context() as patch:
        patch.setattr(limit, "seconds", 0.01)
        page = Page(limited, limited.post("/compare", data=values))
    assert page.status == 503 and "run `fatigue-kb compare`" in page.html.one(role="alert").text
    saved = parse_yaml(page.submit({"download": "case"}).response.text, "case").data
    assert {"format": 1} | saved == read_document(RAILWAY).data


def test_a_worker_that_has_died_is_replaced_and_the_guard_still_holds(server):
    limited, limit = server
    for worker in limit.workers.idle:
        worker.process.kill()
        worker.process.wait()
    response = limited.get("/check")
    assert response.status_code == 200 and "default-src 'none'" in response.headers["content-security-policy"]
    assert limited.post("/api/check", content=iter([b"a" * 150_000] * 2)).status_code == 413
