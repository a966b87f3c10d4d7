"""Shipped phone sets, users' own, and labels that are not phones."""

from collections import Counter

import pytest

from tests.corpus.support import label, put
from tests.support import load
from ustune import UstuneError
from ustune.corpus.phoneset import choose_phoneset, read_phoneset
from ustune.corpus.units import cut_into_units
from ustune.synthesis.selection.selector import Selector


@pytest.mark.parametrize(
    ("labels", "name", "manners"),
    [
        ("AH0 OY1 CH", "arpabet", "mid diphthong affricate"),
        ("ˈəː ɔɪ t͡ʃ", "ipa", "mid diphthong affricate"),
        ("@: OI tS", "sampa", "mid diphthong affricate"),
        ("P1x Q2x R3x", "unknown", "unknown unknown unknown"),
    ],
)
def test_phone_sets_are_recognised(labels, name, manners):
    phoneset = choose_phoneset("auto", Counter(labels.split()))
    assert phoneset.name == name
    assert [
        phoneset[phoneset.canonical(label)].manner for label in labels.split()
    ] == manners.split()


def test_a_users_phone_set(few, runs_dir, tmp_path):
    table = tmp_path / "mine.txt"
    table.write_text("phone type voicing manner place\nax silence unvoiced none none\n")
    assert "ax" not in load(few, runs_dir, phoneset=str(table)).symbols
    table.write_text("ax vowl voiced mid central\n")
    with pytest.raises(UstuneError, match=r"line 1: 'vowl'\? Did you mean 'vowel'"):
        read_phoneset(table)


@pytest.mark.parametrize(
    "content",
    [
        "phone,type,voicing,manner,place\nax,silence,unvoiced,x,y\n",
        '"Place";"Phone";"Type";"Manner";"Voicing";\n"y";"ax";"Silence";"x";"unvoiced";\n;;;;;\n',
        "# mine\nax   silence unvoiced x y\n",
    ],
)
def test_a_phone_set_goes_by_its_columns(content, festvox, runs_dir):
    put(festvox / "set.csv", content, "utf-16")
    assert "ax" not in load(festvox, runs_dir, phoneset=str(festvox / "set.csv")).symbols


@pytest.mark.parametrize("noise", ["spn", "AP", "<unk>", "[noise]"])
@pytest.mark.slow
def test_noises_are_no_phones_and_are_never_selected(noise, festvox, runs_dir, config):
    label(festvox / "lab", lambda each: [*each[:5], (each[5][0], each[8][1], noise), *each[9:]])
    found = load(festvox, runs_dir)
    assert (found.phoneset.name, found.phone_is_noise.sum()) == ("catalan", 4)
    assert noise not in found.symbols
    selector = Selector(cut_into_units(found), range(4), config.cost, config.normalization, 50)
    offered = selector.lattices([0])[0].candidates.units
    assert not found.phone_is_noise[[offered.first_phone, offered.last_phone]].any()
