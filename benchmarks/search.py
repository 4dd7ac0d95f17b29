"""How often a phrase finds the right detail: python benchmarks/search.py [PHRASES.yaml] [-v]

The file is a list of {phrase, language, accept: [detail ids]}.
"""

import argparse
from collections import defaultdict
from pathlib import Path

import kb_engine
from kb_engine.yaml_files import read_document

PHRASES = Path(__file__).parent / "unseen-phrases.yaml"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("phrases", nargs="?", type=Path, default=PHRASES)
    parser.add_argument("--code", default="en1993-1-9", help="the code whose details `accept` lists")
    parser.add_argument("-v", "--verbose", action="store_true", help="list the phrases whose first detail is wrong")
    arguments = parser.parse_args()
    hits: dict[str, list[tuple[bool, bool]]] = defaultdict(list)
    for sample in read_document(arguments.phrases).data:
        accepted = [str(detail) for detail in sample["accept"]]
        found = kb_engine.details(str(sample["phrase"]), code=arguments.code)
        best = [item.detail for item in found.details[:3]]
        right = [detail in accepted for detail in best]
        for group in ("all", sample["language"]):
            hits[group].append((any(right[:1]), any(right)))
        if arguments.verbose and not any(right[:1]):
            unknown = f"; unknown: {' '.join(found.unknown_words)}" if found.unknown_words else ""
            print(f"{sample['phrase']}: wanted {' '.join(accepted)}; got {' '.join(best) or 'nothing'}{unknown}")
    print(f"{'language':<10}{'phrases':>8}{'first':>8}{'in three':>10}")
    for group, results in hits.items():
        first, in_three = (sum(column) / len(results) for column in zip(*results, strict=True))
        print(f"{group:<10}{len(results):>8}{first:>8.1%}{in_three:>10.1%}")


if __name__ == "__main__":
    main()
