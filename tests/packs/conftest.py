import pytest
from support import walk_through


@pytest.fixture
def acme(tmp_path, monkeypatch):
    """The company pack of the docs, in the working folder beside its case and overlay."""
    walk_through(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "acme" / "pack.yaml"
