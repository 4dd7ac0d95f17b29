"""The `traffic` and `crane` forms of loading."""

from kb_engine.case.parts import Spec


class TrafficSpec(Spec):
    pass


class CraneSpec(Spec):
    pass
