"""Runs a crack case: works out all that it holds enough for, and decides the outcome."""

from contextlib import suppress
from functools import partial

from kb_engine.case.binding import Case
from kb_engine.errors import InputError
from kb_engine.evaluation.checks import Checked
from kb_engine.fracture import tolerance
from kb_engine.fracture.course import Integrated
from kb_engine.fracture.driving import Driving, driving
from kb_engine.fracture.geometry import Geometry
from kb_engine.fracture.implied import THRESHOLD, credits_against_the_curve, implied_depth
from kb_engine.fracture.life import Life
from kb_engine.fracture.linearised import Linearised, derived_lines, given_lines
from kb_engine.fracture.margin import take_life_margin
from kb_engine.fracture.method import offered
from kb_engine.fracture.readings import other_readings
from kb_engine.fracture.service import Service, service_of
from kb_engine.fracture.stud import assess_stud
from kb_engine.fracture.study import Study, computed
from kb_engine.inference import Node, Scope, Unused
from kb_engine.packs.model import Note, ScopeLimit
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show, with_unit

_PARIS = ("paris_C", "paris_m", "paris_of")
_OVER_LIFE = {"final_depth", "inspection_loss", "inspection_share"}


def assess(case: Case) -> Study:
    study = _study(case)
    service = study.service
    if service is None or study.fails:
        return study
    if _lacks_only_a_peak(study) and service.least_peak:
        # The least peak that the loading implies can show a failure, but not a pass.
        at_least = _study(case, service, least_will_do=True)
        if at_least.fails:
            least = show(service.least_peak)
            at_least.warnings.append(
                f"No peak_stress is given. The loading reaches at least {least} MPa; that is used."
            )
            return at_least
    for other, loading, blocking in other_readings(case, service):
        with suppress(InputError):
            study.held_back += [blocking] * _study(other, loading).fails
    study.held_back += credits_against_the_curve(study)
    return study


def _lacks_only_a_peak(study: Study) -> bool:
    has_strength = "toughness" in study.answers or study.case.facts.keys() & {"tensile_strength", "static_strength"}
    return bool(has_strength) and study.geometry.scope.known("design_peak") is None


def _study(case: Case, service: Service | None = None, *, least_will_do: bool = False) -> Study:
    """`least_will_do` lets the loading's least peak stand for the real one."""
    study = Study(case, Geometry(case))
    method, optional = _method(case), () if case.source.spec.loading else ["loading"]
    take_life_margin(study, "asymptotic_endurance" if method == "stud" else "growth_constant")
    study.service = service or study.attempt(lambda: service_of(case), optional)
    if study.service:
        _offer_peak(study, either_sign=method == "stud", least_will_do=least_will_do)
        _offer_loading(study, method)
    if method == "stud":
        study.attempt(lambda: assess_stud(study))
        return study
    _assess_crack(study, method)
    _typical_values(study)
    if not study.answers and not study.fails and not study.problems:
        study.missing.append("depth")
    _notes(study)
    return study


def _method(case: Case) -> str:
    given = case.source.data["crack"]
    hints = {"linearised": ("segments", "segment_ends"), "stud": ("static_strength", "asymptotic_endurance")}
    method = case.facts["method"].text if "method" in case.facts else None
    for name, keys in hints.items():
        if key := next((key for key in keys if key in given), None):
            if method not in (None, name):
                raise InputError(f"goes with the method {name}, not {method}.", key=f"crack.{key}")
            method = name
    if method == "stud" and "depth" in given:
        raise InputError("a stud's envelope takes no account of a measured crack; leave one out.", key="crack.depth")
    return method or "integrated"


def _offer_peak(study: Study, *, either_sign: bool, least_will_do: bool) -> None:
    service, scope, peak = study.service, study.geometry.scope, study.case.facts.get("peak_stress")
    assert service is not None
    scope.local["least_peak"] = lambda: offered("least_peak", service.least_peak, uses=[service.node])
    highest = service.highest_stress(either_sign=either_sign)
    reaches = "reaches" if highest else "reaches at least"
    if highest is None and (least_will_do or (peak and service.least_peak > peak.scalar)):
        words = "at least: a known highest stress, that under a vehicle, or half of a range"
        highest = offered("highest_stress", service.least_peak, uses=[service.node], working=words)
    if highest:
        scope.local["highest_stress"] = highest
    if peak and highest and highest.scalar > peak.scalar:
        study.warnings.append(f"The loading {reaches} {show(highest.scalar)} MPa, over peak_stress; that is used.")
    elif peak and highest is None and service.largest_range > peak.scalar:
        largest = show(service.largest_range)
        study.warnings.append(
            f"A range of {largest} MPa is over peak_stress; that holds only if it reaches into compression."
        )


def _offer_loading(study: Study, method: str) -> None:
    assert study.service is not None
    scope, facts = study.geometry.scope, study.case.facts
    scope.local["in_periods"] = offered("in_periods", len(study.service.loads) > 1)
    scope.local["range_equivalent"] = offered("range_equivalent", study.service.equivalent)
    unbounded = any(load.is_unbounded for load in study.service.loads)
    if unbounded and facts.keys() & set(THRESHOLD):
        study.warnings.append("The distribution's ranges have no bound, so no threshold is applied.")
    elif not study.service.has_heaviest and not study.service.equivalent and facts.keys() & set(THRESHOLD):
        study.warnings.append("A model's vehicles are not the heaviest on the road, so no threshold is applied.")
    if study.service.equivalent:
        study.warnings.append(
            "An equivalent range stands for real ones that may be larger, so no threshold is applied to it. "
            "It gives the true growth only if the Paris exponent is the slope that it was made for."
        )
    typical = not study.service.has_heaviest
    if study.service.equivalent or typical or method == "linearised":
        words = f"none, with {'typical vehicles' if typical else 'an equivalent range or the hand method'}"
        words = "none, with ranges that have no bound" if unbounded else words
        scope.local["growth_threshold"] = computed("growth_threshold", 0.0, "Threshold", None, [], working=words)


def _assess_crack(study: Study, method: str) -> None:
    case, geometry, spec = study.case, study.geometry, study.case.source.spec.crack
    assert spec is not None
    depth = case.facts.get("depth")
    if depth is None and case.source.spec.code and not spec.segments:
        depth = study.attempt(lambda: implied_depth(study))
    study.answer("depth", depth)
    tolerance.limiting_sizes(study, depth)
    if depth and tolerance.is_through(study, depth):
        return
    drive = study.attempt(lambda: _driving(study, depth)) if study.service else None
    if drive and drive.has_threshold:
        study.answer("threshold_depth", study.attempt(lambda: tolerance.threshold_depth(study, depth, drive)))
    start = geometry.at(depth, "start", drive.cycle if drive else None) if depth else None
    if depth and start:
        study.deepest = depth.scalar
        tolerance.strengths(study, start, "start_")
        tolerance.check_as_it_is(study, depth)
    if study.fails or not _is_in_scope(study):
        _keep_start(study)
        return
    if drive and method == "linearised" and (depth or spec.segments):
        study.attempt(lambda: _by_hand(study, depth, drive))
    elif drive and depth and start:
        study.attempt(lambda: _by_integration(study, depth, drive, start))
    elif spec.segments or (depth and case.facts.keys() & _OVER_LIFE):
        if not study.service:
            study.missing.append("loading")
    elif not depth and not case.source.spec.code and _asks_for_a_life(study):
        study.missing.append("depth")
    if not _is_timed(study) or study.fields.get("grows") is False:
        _keep_start(study)
    if study.lasts:
        _ask_before_a_pass(study)
    if not study.fails and (study.service or study.checks) and (depth or spec.segments):
        _say_what_is_unchecked(study)


def _is_in_scope(study: Study) -> bool:
    scope = _validity_scope(study)
    if study.service:
        scope = scope.within(scope.site, {"cycle_range": offered("cycle_range", study.service.largest_range)})
    stops = len(study.problems) + len(study.missing)
    for limit in scope.book.of_kind(ScopeLimit):
        with suppress(Missing, NotCovered):
            if scope.test(limit.applies_when).true:
                verdict = scope.test(limit.valid_when)
                if verdict.false:
                    study.problems.append(f"{limit.title} [{scope.book.cite(limit)}]")
                elif limit.ask and not verdict.true:
                    study.missing += scope.facts_behind(verdict.open_names)
    return len(study.problems) + len(study.missing) == stops


def _is_timed(study: Study) -> bool:
    return bool(study.service and study.service.end)


def _asks_for_a_life(study: Study) -> bool:
    return _is_timed(study) or any(name in study.case.facts for name in ("final_depth", *_PARIS))


def _keep_start(study: Study) -> None:
    """Where no cycles act, the strengths at the start are the result's own."""
    for name in [name for name in study.answers if name.startswith("start_")]:
        study.fields[name.removeprefix("start_")] = study.answers[name].value


def _driving(study: Study, depth: Node | None) -> Driving:
    assert study.service is not None
    # Whether it grows does not depend on the exponent.
    if exponent := study.geometry.scope.known("growth_exponent"):
        study.service.refuse_other_slope(exponent.scalar)
    return driving(study.geometry, study.service, exponent.scalar if exponent else 1.0, depth.scalar if depth else 0.0)


def _by_integration(study: Study, depth: Node, drive: Driving, start: Scope) -> None:
    acting, threshold, unit = start.nodes("intensity_range", "growth_threshold", "unit_intensity")
    study.answer("intensity_range", acting)
    if drive.has_threshold:
        study.answer("growth_threshold", threshold)
        study.answer("threshold_range", start.node("threshold_range"))
    grows = study.fields["grows"] = any(period.at(depth.scalar, unit.scalar) > 0 for period in drive.periods)
    counts = any(period.at(depth.scalar, unit.scalar) < period.long.sums[-1] for period in drive.periods)
    study.geometry.scope.local["threshold_counts"] = offered("threshold_counts", counts)
    facts = study.case.facts
    if grows and (_is_timed(study) or facts.keys() & {*_OVER_LIFE, *_PARIS}):
        Life(study, Integrated(study, depth, drive, start)).follow()
        return
    if grows and not drive.has_threshold:
        study.warnings.append("Growth is not assessed; give a threshold, or the Paris constants.")
        return
    study.check("growth", "ΔK against the threshold", acting, threshold, Checked)
    if grows:
        study.verdict = "The crack grows, so its life is limited; give the Paris constants to learn how long it is."
        return
    study.verdict, study.fields["unlimited_life"] = "The crack does not grow under this loading.", True
    study.fields["end_depth"] = depth.scalar if _is_timed(study) else None
    study.lasts = "final_depth" in facts or any(check.node.quantity == "fracture" for check in study.checks)


def _by_hand(study: Study, depth: Node | None, drive: Driving) -> None:
    spec, scope = study.case.source.spec.crack, study.geometry.scope
    assert spec is not None
    scope.nodes("fracture_toughness", "growth_constant", "growth_exponent")
    if spec.segments:
        lines = given_lines(study, spec.segments)
    else:
        assert depth is not None
        study.geometry.at(depth).node("magnification")
        lines = derived_lines(study, depth, spec.segment_ends)
    course = Linearised(study, lines, [float(period.long.sums[-1]) for period in drive.periods], depth)
    if not depth:
        start = course.scope_at(0.0, "start")
        if size := study.answer("depth", start.known("crack_size")):
            study.deepest = size.scalar
        tolerance.strengths(study, start, "start_")
        tolerance.check_as_it_is(study, size)
    if study.fails:
        _keep_start(study)
    else:
        study.fields["grows"] = any(course.totals)
        Life(study, course).follow()


def _validity_scope(study: Study) -> Scope:
    answers = study.answers
    local = {name: answers[name] for name in ("critical_depth",) if name in answers}
    if "depth" in answers:
        local["initial_size"], local["reached_size"] = answers["depth"], answers.get("end_depth", answers["depth"])
    if study.deepest is None:
        return study.geometry.scope.within(None, local)
    return study.geometry.at(study.deepest, "deepest", local, working="the largest that an answer rests on")


def _ask_before_a_pass(study: Study) -> None:
    scope = _validity_scope(study)
    if "toughness" in study.answers and scope.known("design_peak") is None:
        study.missing.append("peak_stress")
    elif (valid := scope.known("linear_valid")) and not valid.value and "collapse_depth" not in study.answers:
        # The steel yields before the crack runs, so the check of fracture alone shows nothing.
        study.missing += scope.facts_behind(["collapse_depth"])
    elif (yields := scope.known("section_yields")) and yields.value:
        study.missing += [name for name in scope.facts_behind(["collapse_depth"]) if name != "peak_stress"]


def _say_what_is_unchecked(study: Study) -> None:
    scope = study.geometry.scope
    fracture = scope.facts_behind(["design_peak", "fracture_toughness"])
    collapse = scope.facts_behind(["collapse_depth"])
    modes = " and ".join(name for name, gaps in (("fracture", fracture), ("plastic collapse", collapse)) if gaps)
    if gaps := [name for name in dict.fromkeys([*fracture, *collapse]) if name not in study.missing]:
        study.warnings.append(f"Not checked: {modes}, which may come sooner. Give {', '.join(gaps)}.")
    if not study.verdict and study.checks:
        peak = with_unit(scope.node("design_peak").scalar, "MPa")
        study.verdict = f"The crack as it is carries {peak}; its growth is not assessed."


def _typical_values(study: Study) -> None:
    scope = study.geometry.scope
    for name, rule in scope.book.givers.items():
        if (wanted := getattr(rule, "report_when", None)) is not None and scope.test(wanted).true:
            study.answer(name, study.attempt(partial(scope.node, name)))


def _notes(study: Study) -> None:
    scope = _validity_scope(study)
    for note in scope.book.of_kind(Note):
        with suppress(Missing, NotCovered):
            if (verdict := scope.test(note.applies_when)).true:
                node = Node(
                    "note", None, note.kind, note.title, uses=verdict.nodes, name=note.id, book=scope.book, rule=note
                )
                node.weighs, node.warnings = False, [note.title]
                study.nodes.append(node)
                held = (study.case.facts[name] for name in note.holds_back if name in study.case.facts)
                study.held_back += [Unused(fact.keys[0], note.title) for fact in held]
