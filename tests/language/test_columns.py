"""Running a rule on all subjects at once gives just what running it on each gives."""

import madde
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from madde.checking import running
from madde.language.block import Block

RULES = """
input column.k: number
let root(f) = sqrt(f * 1 MPa)
let column.rho = bars.area / (bx * by)
let limit = 350 mm
rule sides cites "1" en "a" for column require min(bx, by) >= limit require max(bx, by, 1 m) / bx < 3
rule steel cites "2" en "b" for column when k > -1 or by == 300 mm require rho <= 2 % require bars.count >= 8
rule rooted cites "3" en "c" for column require k * 1 MPa <= root(fck * k)
rule divided cites "4" en "d" for column require (if k >= 0 then bx else -by) / k >= 300 mm as m
rule excused cites "5" en "e" also cites "5a" when bx > by for column unless k == 2 because "x"
  require abs(k) * bx <= 300.0000001 mm excused when by >= 400 mm because "y"
"""
COLUMN = st.fixed_dictionaries(
    {
        "bx": st.sampled_from([300, 350, 350.0000001, 349.9999999, 349.99, 800, None]),
        "by": st.sampled_from([300, 350, 400, 600]),
        "bars": st.sampled_from(["4Ø14", "8Ø20", "20Ø28", None]),
        "k": st.sampled_from([1, 1.0, 2, 0.5, "1,5", 40, None]) | st.sampled_from([0, -1, -3.5]),
    }
)


@pytest.fixture(scope="module")
def packs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    (folder / "pack.yaml").write_text("id: flat")
    (folder / "a.rule").write_text(RULES, encoding="utf-8")
    return madde.load_packs(folder)


def checked(columns, packs, fewest_rows):
    members = [{"id": f"S{i}", "storey": "Z"} | column for i, column in enumerate(columns)]
    model = madde.model_from_data({"concrete": "C30", "storeys": [{"id": "Z"}], "columns": members})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(running, "FEWEST_FOR_COLUMNS", fewest_rows)
        return madde.check(model, packs)


@settings(max_examples=150)
@given(st.lists(COLUMN, min_size=1, max_size=5))
def test_both_ways_agree(packs, columns):
    at_once, one_by_one = checked(columns, packs, 1), checked(columns, packs, 99)
    assert at_once.counts == one_by_one.counts
    assert at_once.results == one_by_one.results
    assert at_once.explain(at_once.results[0]) == one_by_one.explain(one_by_one.results[0])


def test_these_rules_do_take_the_short_cut(packs):
    report = checked([{"bx": 300, "by": 400, "bars": "8Ø20", "k": 1}], packs, 1)
    assert [type(part) for part in report.results._parts].count(Block) == 5
