"""A file's data skips the careful copy only if that would change nothing and find no fault."""

from hypothesis import example, given
from hypothesis import strategies as st
from madde.readers.plain_data import is_plain, plain_copy

TEXT = st.sampled_from(["", "a", "Ø", "8", "\ud800"])
LEAVES = st.none() | st.booleans() | TEXT | st.floats() | st.integers(-(10**16), 10**16) | st.just(10**400)
DATA = st.recursive(
    LEAVES, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXT, inner, max_size=3)
)


@given(DATA)
@example({"height": 2, "8": None})
@example([[float("nan")]])
def test_plain_data_is_its_own_copy(data):
    faults = []
    copy = plain_copy(data, faults)
    if is_plain(data):
        assert (copy, faults) == (data, [])


def test_an_ordinary_model_is_plain_and_a_very_deep_one_is_not():
    deep = {"name": "Şişli", "storeys": [{"id": "Z", "height": 2.8, "G": None, "weak_slab": False}]}
    assert is_plain(deep)
    for _ in range(40):
        deep = [deep]
    assert not is_plain(deep)
