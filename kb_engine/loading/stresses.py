"""The names and keys of the stresses that a case gives, known before any of them is worked out."""

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading


def given_stresses(case: Case) -> dict[str, str]:
    """`direct`, `shear`, and each crack site that has its own, with the key in the case that gives it."""
    top = case.source.spec.loading
    if top is None:
        return {}
    stresses = _at(top, "loading", "direct", "shear")
    for site, loading in top.sites.items():
        stresses |= _at(loading, f"loading.sites.{site}", site, f"{site}_shear")
    return stresses


def _at(loading: Loading, key: str, direct: str, shear: str) -> dict[str, str]:
    stresses = {}
    crane = loading.crane
    crane_shear = crane.shear_key if crane else None
    only_shear = crane is not None and crane_shear and not crane.gives_direct_stress
    if loading.forms and not only_shear:
        stresses[direct] = f"{key}.{loading.forms[0]}" if key == "loading" else key
    if crane_shear:
        stresses[shear] = f"{key}.crane.{crane_shear}"
    if loading.shear:
        stresses[shear] = f"{key}.shear"
    return stresses
