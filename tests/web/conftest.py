import pytest
from fastapi.testclient import TestClient

from kb_engine.web.app import create_app


@pytest.fixture(scope="session")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")
