from hypothesis import given
from hypothesis import strategies as st

from ustune.synthesis.frontend.text import marks_after, split_sentences


def test_sentences_end_where_a_reader_would_end_them():
    text = 'Dr. Lee paid 3.50, e.g. in coins. "Really?" So did I. Yes\n\nA title'
    assert list(split_sentences([text])) == [
        "Dr. Lee paid 3.50, e.g. in coins.",
        '"Really?"',
        "So did I.",
        "Yes",
        "A title",
    ]
    assert marks_after(["Dr", "Lee", "no"], "Dr. Lee, no?") == ["", ",", "?"]


@given(st.lists(st.sampled_from(["a", "Bb", ". ", ", ", " ", "\n", "x" * 200])), st.integers(1, 50))
def test_no_text_is_lost_however_it_arrives(parts, size):
    text = "".join(parts)
    found = list(split_sentences(text[n : n + size] for n in range(0, len(text), size)))
    assert "".join("".join(found).split()) == "".join(text.split())
    assert max(map(len, found), default=0) <= 280
