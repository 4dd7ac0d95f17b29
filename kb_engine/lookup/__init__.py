"""Finds details from a phrase: words to terms, terms to a joint, and the joint through the resolver."""

from kb_engine.lookup.found import DetailEntry, DetailList, Understood
from kb_engine.lookup.search import search_details

__all__ = ["DetailEntry", "DetailList", "Understood", "search_details"]
