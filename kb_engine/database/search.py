"""Searches the catalogue of details, forgiving typos and knowing synonyms."""

import json

from kb_engine.case.values import option_of
from kb_engine.database.records import words
from kb_engine.database.store import sealed
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.results.record import Record, html_table

MAX_WORDS = 30
_FILLERS = {"a", "an", "and", "at", "in", "of", "on", "or", "the", "to", "with"}

# A word is matched loosely only if nothing matches it well. Details with the most words matched are kept.
_SEARCH = """
WITH wanted AS (SELECT DISTINCT unnest(from_json($words, '["VARCHAR"]')) AS word),
listed AS (
    SELECT * FROM details
    WHERE ($code IS NULL OR code || '@' || edition = $code) AND ($type IS NULL OR list_contains(types, $type))
),
likeness AS (
    SELECT code, edition, detail, word, weight, CASE
        WHEN term = word OR term || 's' = word THEN 1.0
        WHEN regexp_matches(word, '[0-9]') OR length(word) < 4 THEN 0
        WHEN starts_with(term, word) THEN 0.9
        WHEN damerau_levenshtein(term, word) <= 1 + (length(word) > 6)::INT
            THEN 0.7 - 0.1 * damerau_levenshtein(term, word)
        ELSE 0 END AS closeness
    FROM search_terms, wanted
),
matched AS (
    SELECT * FROM likeness QUALIFY closeness > 0 AND closeness >= least(0.9, max(closeness) OVER (PARTITION BY word))
),
scores AS (
    SELECT code, edition, detail, count(*) AS found, sum(best) AS score
    FROM (SELECT code, edition, detail, word, max(weight * closeness) AS best FROM matched GROUP BY ALL) GROUP BY ALL
)
SELECT code, edition, detail, title, types, site, stress, categories, sketch, ref, evidence
FROM listed LEFT JOIN scores USING (code, edition, detail)
WHERE found > 0 OR NOT EXISTS (FROM wanted)
QUALIFY found IS NOT DISTINCT FROM max(found) OVER ()
ORDER BY round(score, 6) DESC, count(*) OVER (PARTITION BY code) DESC, code, edition, position
"""


class DetailEntry(Record):
    code: str
    edition: str
    detail: str
    title: str
    types: tuple[str, ...]
    site: str
    stress: str
    categories: tuple[str, ...]
    sketch: str
    ref: str
    evidence: str


class DetailList(Record):
    details: tuple[DetailEntry, ...]

    def _repr_html_(self) -> str:
        rows = [
            (item.code, item.detail, item.title, ", ".join(item.categories), item.evidence) for item in self.details
        ]
        return html_table(("code", "detail", "title", "categories", "evidence"), rows)


def search_details(
    catalog: Catalog, text: str = "", code: str | None = None, joint_type: str | None = None
) -> DetailList:
    text = text.encode(errors="replace").decode()
    wanted = [word for word in words(text[:2000]) if word not in _FILLERS] or ([text.strip()] if text.strip() else [])
    if len(wanted) > MAX_WORDS or len(text) > 2000:
        raise InputError(f"a search may have at most {MAX_WORDS} words.", key="words")
    parameters = {
        "words": json.dumps(wanted),
        "code": catalog.find(code, "code", "code").key if code else None,
        "type": option_of(catalog.all_facts()["type"], joint_type, "type") if joint_type else None,
    }
    with sealed(catalog, details_only=True) as connection:
        rows = connection.execute(_SEARCH, parameters).fetchall()
    return DetailList(
        details=tuple(DetailEntry(**dict(zip(DetailEntry.model_fields, row, strict=True))) for row in rows)
    )
