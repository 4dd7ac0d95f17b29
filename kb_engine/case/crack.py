"""The `crack` section of a case."""

from kb_engine.case.parts import Spec


class CrackSpec(Spec):
    pass
