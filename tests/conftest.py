import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from support import walk_through

# Property tests are seeded and quick.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Keep the user's own cache out of it. Entries are keyed by content, so runs can share this folder.
os.environ["FATIGUE_KB_CACHE"] = str(Path(tempfile.gettempdir()) / "fatigue-kb-test-cache")
os.environ.pop("FATIGUE_KB_LEDGER", None)


@pytest.fixture
def acme(tmp_path, monkeypatch):
    """The company pack of the docs, in the working folder beside its case and overlay."""
    walk_through(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "acme" / "pack.yaml"
