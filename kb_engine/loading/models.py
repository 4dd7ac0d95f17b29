"""Traffic and cranes."""

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.errors import InputError
from kb_engine.loading.load import Load


def model_loads(case: Case, loading: Loading, key: str, stress: str) -> dict[str, Load]:
    raise InputError("load models are not available.", key=key)
