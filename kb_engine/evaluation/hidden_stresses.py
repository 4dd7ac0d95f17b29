"""A stress that is given for a site must not hide a failing one that follows from the rest of the case."""

from collections.abc import Callable, Iterator

from kb_engine.evaluation.findings import Findings, SiteCheck
from kb_engine.inference import Unused
from kb_engine.inference.node import in_order
from kb_engine.resolution.feeds import follows_from_main, stress_dimensions
from kb_engine.stops import agreed
from kb_engine.text import spaced

Stresses = dict[str, str]


def hidden_stresses(found: Findings, stresses: Stresses, check: Callable[[Stresses], Findings]) -> Iterator[Unused]:
    """`check` runs the case again with only the stresses named."""
    for item in found.sites:
        site = item.site
        if item.stresses[:1] != [site.name] or site.name == "shear" or found.undetermined:
            continue
        others = {name: key for name, key in stresses.items() if name != site.name}
        main = follows_from_main(site, others)
        if main and not agreed(found.fails) and agreed(check(others).fails):
            key = next(iter(_unread_dimensions(found, item)), stresses[main])
            more = f"the site '{spaced(site.name)}' a higher stress than {stresses[site.name]} states"
            yield Unused(key, f"It gives {more}, and the joint then fails.")


def _unread_dimensions(found: Findings, item: SiteCheck) -> list[str]:
    roots = [node for each in found.sites for node in (*each.site.nodes, each.utilisation) if node]
    read = {key for node in in_order(roots, deciding=True) for key in node.keys}
    # A formula names the plate's dimensions first, and last those of the part that it leads into.
    return [key for name in reversed(stress_dimensions(item.site)) if (key := found.key_of(name)) not in read]
