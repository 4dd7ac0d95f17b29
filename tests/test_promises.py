"""The engine's promises (docs/architecture.md). The seventh is tested in evaluation/test_accounting.py."""

import copy
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BS, BSK, EN, EXAMPLES, asked, case, check, constant

import kb_engine
from kb_engine import InputError
from kb_engine.packs.reading import common_joints

COMMON = {name: common.joint for name, common in common_joints().items()}
STIFFENER = {"type": "transverse_attachment", "attachment_length": 22}
FILLETS = {"type": "cruciform", "penetration": "none", "thickness": 20, "attachment_length": 40}


def resolve(joint, code=EN):
    return kb_engine.resolve({"code": code, "joint": joint})


class TestUnknownIsAValue:
    def test_the_partial_factor_is_asked_for_even_with_a_stated_category(self):
        result = kb_engine.check({"code": EN, "joint": {"category": 80}, "loading": constant(10)})
        assert (result.outcome, set(asked(result))) == ("needs_facts", {"assessment_method", "consequence"})

    @pytest.mark.parametrize("code", [EN, BSK, BS])
    def test_every_default_that_is_used_is_listed(self, code):
        result = check({**COMMON["butt-site"], "thickness": 20}, constant(10), code)
        assumed = [step for step in result.trace if step.kind == "assumed"]
        assert assumed
        assert all(any(step.working in text for text in result.assumptions) for step in assumed)

    def test_a_size_factor_is_asked_for_a_named_detail_and_assumed_for_a_stated_category(self):
        assert asked(check({"detail": "8.3/11"}, constant(10))) == ["thickness"]
        assert any("size effect" in text for text in check({"category": 80}, constant(10)).assumptions)

    def test_an_override_is_shown_as_one(self):
        result = check(STIFFENER, constant(10), gamma_Mf=1.25)
        assert result.step("gamma_Mf").kind == "overridden"
        assert any("overridden" in warning for warning in result.warnings)


class TestOnlyQuestionsThatMatter:
    def test_it_resolves_where_every_answer_agrees(self):
        site = resolve(STIFFENER).governing
        assert (site.category, {site.detail, *site.equal_details}) == ("80", {"8.4/6", "8.4/7", "8.4/8"})

    def test_otherwise_it_gives_the_candidates_and_their_range(self):
        result = resolve({"type": "longitudinal_attachment"})
        assert (result.outcome, asked(result), result.category_range) == (
            "needs_facts",
            ["attachment_length"],
            ("56", "80"),
        )
        assert {candidate.category for candidate in result.candidates} == {"80", "71", "63", "56"}

    def test_thickness_is_asked_only_where_the_grid_depends_on_it(self):
        joint = {"type": "cruciform", "penetration": "full"}
        assert resolve({**joint, "attachment_length": 120}).outcome == "resolved"
        assert asked(resolve({**joint, "attachment_length": 121})) == ["thickness"]

    def test_the_most_telling_question_comes_first(self):
        assert asked(resolve({"type": "cruciform", "penetration": "full"})) == ["attachment_length", "thickness"]
        assert asked(resolve({"type": "cope_hole"}))[0] == "cope_height"

    @pytest.mark.parametrize("code", [EN, BSK, BS])
    @pytest.mark.parametrize(
        "name", ["girder-stiffener", "butt-site", "cruciform-fillet", "web-flange-manual", "cover-plate", "long-gusset"]
    )
    def test_a_common_joint_takes_five_questions_or_fewer(self, name, code):
        answers = {"type": COMMON[name]["type"]}
        while (result := resolve(answers, code)).questions:
            fact = result.questions[0].fact
            answers[fact] = COMMON[name].get(fact, (result.questions[0].options or [20])[-1])
        assert result.outcome == "resolved"
        assert len(answers) - 1 <= 5

    @given(st.sampled_from(sorted(COMMON)), st.sampled_from([EN, BSK, BS]), st.data())
    def test_leaving_facts_out_never_raises_the_category(self, name, code, data):
        """It may only be lower where a listed assumption took the place of a fact."""
        joint = COMMON[name]
        kept = data.draw(st.sets(st.sampled_from(sorted(joint)))) | {"type"}
        whole, partial = resolve(joint, code), resolve({fact: joint[fact] for fact in kept}, code)
        if partial.outcome == "resolved":
            assumed = {step.quantity for step in partial.trace if step.kind == "assumed"} & set(joint)
            assert partial.governing.strength <= whole.governing.strength
            assert assumed or partial.governing.strength == whole.governing.strength
        else:
            assert partial.outcome == "needs_facts"
            assert not set(asked(partial)) & kept

    @pytest.mark.parametrize("circumstance", [{"environment": "seawater"}, {"temperature": 151}])
    def test_rare_circumstances_are_assumed_until_they_are_stated(self, circumstance):
        assert check(STIFFENER, constant(10)).outcome == "pass"
        assert check({**STIFFENER, **circumstance}, constant(10)).outcome == "not_covered"
        assert check({"category": 80, **circumstance}, constant(10)).outcome == "not_covered"


class TestEverySiteIsChecked:
    def test_the_root_takes_its_stress_from_plate_and_throat(self):
        result = check({**FILLETS, "throat": 5}, constant(30, 2e6))
        assert (result.outcome, result.governing.site) == ("fail", "root")
        assert result.governing.utilisation == pytest.approx(30 * 20 / (2 * 5) / 36)

    def test_a_site_without_a_stress_never_passes(self):
        result = check(FILLETS, constant(1))
        assert (result.outcome, asked(result)) == ("needs_facts", ["throat"])
        assert asked(check({**FILLETS, "throat": 5}, {"sites": {"root": constant(1)}})) == ["loading.sites.toe"]

    def test_a_site_that_fails_decides_whatever_else_is_unknown(self):
        assert check({"type": "cruciform", "attachment_length": 40}, constant(200)).outcome == "fail"

    def test_a_stress_that_no_site_takes_is_not_dropped(self):
        assert asked(check({**STIFFENER, "attached_to": "plate"}, constant(1, shear=constant(500)))) == [
            "shear_category"
        ]
        assert asked(check({"shear_category": 80}, constant(500, shear=constant(1)))) == ["category"]
        assert check(STIFFENER, constant(1, sites={"root": constant(500)})).outcome == "not_covered"

    def test_a_named_detail_checks_its_own_site_and_names_the_others(self):
        result = check({"detail": "8.5/1", "attachment_length": 40}, constant(10))
        assert [site.site for site in result.sites] == ["toe"]
        assert any("8.5/3" in warning for warning in result.warnings)
        assert any("as the detail describes" in text for text in result.requirements)

    def test_a_further_site_of_a_named_detail_is_checked_once_its_stress_follows(self):
        lap = {"detail": "55", "weld_quality": "WB", "thickness": 15}
        assert [site.site for site in check(lap, constant(45), BSK).sites] == ["toe"]
        result = check({**lap, "throat": 3, "weld_length": 50, "plate_width": 200}, constant(45), BSK)
        assert (result.outcome, result.governing.largest_range) == ("fail", pytest.approx(900))

    def test_only_sites_that_the_joint_can_have_are_named(self):
        result = check({"detail": "46", "weld_quality": "WB", "thickness": 15}, constant(45), BSK)
        assert not any("may also crack" in warning for warning in result.warnings)

    def test_a_category_that_is_only_for_shear_may_be_stated_as_the_category(self):
        assert check({"category": "S"}, constant(100), BS).governing.damage == pytest.approx(1e6 * 100**8 / 2.08e22)

    def test_a_fact_in_one_codes_words_still_lowers_another(self):
        plate = {"type": "plain_member", "product": "plate", "edge_finish": "as_rolled", "surface": "rusting"}
        assert resolve(plate).governing.category == "140"

    @pytest.mark.parametrize(("throat", "times"), [(4, 2.5), (20, 1)])
    def test_a_named_root_takes_the_worse_reading_of_the_stress(self, throat, times):
        result = check({"detail": "8.5/3", "thickness": 20, "throat": throat}, constant(30))
        assert result.governing.largest_range == pytest.approx(30 * times)


class TestNotCovered:
    def test_it_names_the_nearest_details_and_what_the_code_says(self):
        result = check({**STIFFENER, "attachment_length": 81, "attached_to": "girder"}, constant(1))
        assert (result.outcome, result.nearest[0].detail) == ("not_covered", "8.4/7")
        assert "≤ 80 mm, but it is 81 mm" in result.nearest[0].missed
        assert any("hot-spot" in reason for reason in result.reasons)

    def test_a_named_detail_is_not_stretched_past_the_facts(self):
        assert check({"detail": "8.2/9", "cope_height": 61}, constant(1)).outcome == "not_covered"
        assert check({"detail": "8.6/3", "thickness": 13}, constant(1)).outcome == "not_covered"

    def test_a_derived_value_snaps_to_a_bound_and_a_given_one_does_not(self):
        assert (
            resolve({"type": "intermittent_weld", "weld_gap": 2.5 * (1 + 1e-12), "weld_length": 1}).outcome
            == "resolved"
        )
        assert resolve({**STIFFENER, "attachment_length": 50 * (1 + 1e-12)}).governing.category == "71"


class TestTheTraceIsTheComputation:
    @pytest.mark.parametrize("code", [EN, BSK, BS])
    @pytest.mark.parametrize("name", sorted(COMMON))
    def test_it_is_ordered_cited_and_holds_every_figure(self, name, code):
        result = check({"thickness": 20, "throat": 8, **COMMON[name]}, constant(70, period_years=1), code)
        assert result.outcome in ("pass", "fail")
        seen = {}
        for step in result.trace:
            assert step.id not in seen
            assert set(step.uses) <= set(seen)
            assert step.ref and (step.evidence or not step.rule)
            seen[step.id] = step.value
        for site in result.sites:
            assert all(
                seen[step] == getattr(site, figure) for figure, step in site.steps.items() if figure != "category"
            )

    def test_it_includes_rejected_rows(self):
        rejected = [step for step in check(STIFFENER, constant(10)).trace if step.kind == "rejected"]
        assert any(step.value == "71" and "22 mm" in step.working for step in rejected)

    def test_a_formula_shows_symbols_numbers_and_result(self):
        step = check({"detail": "8.3/11", "thickness": 40}, constant(10)).step("toe.size_factor")
        assert (step.formula, step.numbers, step.value) == ("(25 / t)^0.2", "(25 / 40)^0.2", pytest.approx(0.625**0.2))

    def test_the_same_case_gives_the_same_result_whatever_ran_between(self):
        given_case = case({**FILLETS, "throat": 5}, {"history": [0, 100, 20]})
        untouched = copy.deepcopy(given_case)
        first = json.dumps(kb_engine.check(given_case).to_dict())
        kb_engine.compare(EXAMPLES / "bridge-stiffener.yaml")
        assert json.dumps(kb_engine.check(given_case).to_dict()) == first
        assert given_case == untouched

    def test_evidence_is_the_weakest_that_decides(self):
        assert check(STIFFENER, constant(10)).evidence == "secondary"
        assert check(STIFFENER, constant(10), stress_concentration=1.2).evidence == "unverified"

    def test_results_are_frozen_and_keep_text_as_text(self):
        result = kb_engine.check({**case(STIFFENER, constant(10)), "title": "<script>"})
        with pytest.raises(ValueError, match="frozen"):
            result.outcome = "fail"
        assert "&lt;script&gt;" in result._repr_html_()


class TestBadInput:
    @pytest.mark.parametrize(
        ("text", "line", "cause"),
        [
            ("code: en1993-1-9\njoint:\n  thicknes: 20\n", 3, "Did you mean 'thickness'"),
            ("code: en1993-1-9\njoint:\n  t: 20\n", 3, "Did you mean 'thickness'"),
            ("code: en1993-1-9\njoint:\n  type: crucifrom\n", 3, "Did you mean 'cruciform'"),
            ("code: en1993-1-9\njoint:\n  thickness: -2\n", 3, "negative"),
            ("code: en1993-1-9\njoint:\n  thickness: .nan\n", 3, "finite"),
            ("code: en1993-1-9\njoint:\n  thickness: 2026-01-05\n", 3, "neither a number"),
            ("code: en1993-1-9\njoint:\n  detail: 8.4/17\n", 3, "Did you mean '8.4/"),
            ("code: en1993-1-9\njoint:\n  category: 800\n", 3, "no category '800'"),
            ("code: en1993-1-9\njoint: {category: 80, detail: 8.4/7}\n", 2, "not both"),
            ("code: en1993-1-9\njoint: {toe_governs: true}\n", 2, "cannot give it"),
            ("code: en1993-1-9\nloading: {cycles: 1,000}\n", 2, "without commas"),
            ("code: en1993\n", 1, "Did you mean 'en1993-1-9'"),
            ("code: en1993-1-9@2025\n", 1, "en1993-1-9@2005"),
            ("code: en1993-1-9\noverlays: [na-ku]\n", 2, "Did you mean 'na-uk'"),
            ("code: bsk\njiont: {}\n", 2, "Did you mean 'joint'"),
            ("code: bsk\ncode: bsk\n", 2, "twice"),
            ("format: 2\n", 1, "format 1"),
            ("code: bsk\njoint:\n\ttype: hole\n", 3, "tabs"),
            ("code: !!python/object/apply:os.getcwd []\n", 1, "tag"),
            ("code: bsk\n---\ncode: bsk\n", 2, "second document"),
            ("code: bsk\nvariables: {a: b, b: a}\n", 2, "circle"),
            ("joint: " + "[" * 500 + "]" * 500, 1, "nests"),
        ],
    )
    def test_it_names_file_line_and_cause(self, tmp_path, text, line, cause):
        path = tmp_path / "case.yaml"
        path.write_text(text)
        with pytest.raises(InputError, match=cause) as refusal:
            kb_engine.check(path)
        assert refusal.value.place == f"{path}:{line}"

    def test_an_alias_bomb_is_refused(self, tmp_path):
        layers = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 12)]
        (tmp_path / "bomb.yaml").write_text("\n".join(["l0: &l0 [x]", *layers]))
        with pytest.raises(InputError, match="aliases"):
            kb_engine.check(tmp_path / "bomb.yaml")

    @pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
    def test_a_case_may_be_saved_as_windows_saves_it(self, tmp_path, encoding):
        text = "title: Brücke\r\ncode: EN1993-1-9\r\njoint: {type: Transverse attachment, attachment_length: 22}\r\n"
        (tmp_path / "case.yaml").write_bytes(text.encode(encoding))
        result = kb_engine.resolve(tmp_path / "case.yaml")
        assert (result.title, result.governing.category) == ("Brücke", "80")

    def test_a_fact_that_only_another_code_reads_is_no_error(self):
        assert check({**STIFFENER, "weld_returned": True}, constant(10), safety_class=2, gamma_Mf=1).outcome == "pass"

    @given(st.data())
    def test_nothing_but_input_error_escapes(self, data):
        leaf = (
            st.none()
            | st.booleans()
            | st.floats()
            | st.integers()
            | st.text(max_size=8)
            | st.sampled_from(["80", "8.5/3", "root"])
        )
        junk = st.recursive(
            leaf,
            lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
            max_leaves=4,
        )
        whole = case({**FILLETS, "throat": 5}, constant(50), data.draw(st.sampled_from([EN, BSK, BS])))
        sections = {
            "joint": ["type", "throat", "detail", "category", "ndt"],
            "design": ["gamma_Mf", "design_life_years"],
        }
        sections["loading"] = ["stress_range", "cycles", "repeats", "shear", "sites", "history", "spectrum", "periods"]
        for _ in range(5):
            mutated = copy.deepcopy(whole)
            section = data.draw(st.sampled_from([*sections, "title", "code", "overlays", "variables"]))
            target, key = (
                (mutated[section], data.draw(st.sampled_from(sections[section])))
                if section in sections
                else (mutated, section)
            )
            target[key] = data.draw(junk)
            try:
                assert json.dumps(kb_engine.check(mutated).to_dict(), allow_nan=False)
            except InputError as refusal:
                assert refusal.cause
