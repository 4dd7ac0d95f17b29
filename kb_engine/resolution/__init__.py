"""From a described, named or stated joint to its crack sites and their categories."""

from kb_engine.resolution.joint import Resolution, resolve_joint
from kb_engine.resolution.site import Match, Site

__all__ = ["Match", "Resolution", "Site", "resolve_joint"]
