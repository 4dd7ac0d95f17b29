"""Works out named quantities from facts and rules, on demand. Each value is a node of the trace."""

from kb_engine.inference.node import Node, Unused
from kb_engine.inference.scope import Scope
from kb_engine.inference.verdict import Verdict

__all__ = ["Node", "Scope", "Unused", "Verdict"]
