from pathlib import Path

import pocketsphinx
import pytest

from ustune import UstuneError
from ustune.corpus.io.lexicon import read_lexicon
from ustune.corpus.phoneset import find_phoneset, read_phoneset

ARPABET = read_phoneset(find_phoneset("arpabet"))
SYMBOLS = {*ARPABET.phones, "pau"}
ROWS = [("route", "R UW1 T"), ("d'or", "D AO1 R"), ("café", "K AE0 F EY1")]
ENTRIES = {"route": ["r", "ˈuw", "t"], "d'or": ["d", "ˈao", "r"], "café": ["k", "ae", "f", "ˈey"]}


def rows(template):
    return "".join(template.format(w=w, p=p, n=n) + "\n" for n, (w, p) in enumerate(ROWS, 1))


FORMS = {
    "CMUdict": rows("{w} {p} # a place, french\n{w}(2) AH0"),
    "CMUdict 0.7": ";;; # about\n" + rows("{w}  {p}\n{w}(1)  AH0").upper(),
    "Montreal": "<unk>\tspn\n" + rows("{w}\t0.99\t0.12\t1.0\t1.5\t{p}\n{w}\t0.01\tAH0"),
    "Kaldi": "!SIL 1.0 SIL\n" + rows("{w} 1 {p}"),
    "HTK": rows("{w} [{w}] {p} sp"),
    "title and header": "My words\n\nExported\t2024-01-02\nWord\tPhones\n" + rows("{w}\t{p}"),
    **{f"typed with {sign}": rows(f"{{w}}{sign} {{p}}") for sign in (":", " =", " –", " :")},
    "reversed": "phones;word\n" + rows("{p};{w}"),
    "numbered, with notes": rows("{n},{w},{p},a note"),
    "quoted": "sep=,\n" + rows('"{w}","{p}",') + ",,\n",
    "a cell for each phone": rows("{w} {p}").replace(" ", ","),
    "copied": "```text\n" + rows(" {w}\xa0\t{p} ").replace("'", "’") + "```\n",
}


@pytest.fixture
def read(tmp_path):
    def read(text, symbols=SYMBOLS, encoding="utf-8"):
        (tmp_path / "words").write_text(text, encoding)
        return read_lexicon(tmp_path / "words", ARPABET, symbols, "en")

    return read


@pytest.mark.parametrize("form", FORMS)
def test_every_layout_gives_the_first_pronunciations(form, read):
    assert read(FORMS[form]) == ENTRIES


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "cp1252"])
def test_every_encoding_does_too(encoding, read):
    assert read(rows("{w}\t{p}"), encoding=encoding) == ENTRIES


def test_signs_are_words_too(read):
    text = '#HASH  HH AE1 SH\n;SEMI  S EH1 M IY0\n"QUOTE  K W OW1 T\n,COMMA  K AA1 M AH0\n'
    assert list(read(text)) == ["#hash", ";semi", '"quote', ",comma"]


@pytest.mark.slow
def test_a_whole_cmudict_loads(capsys):
    path = Path(pocketsphinx.get_model_path("en-us/cmudict-en-us.dict"))
    entries = read_lexicon(path, ARPABET, SYMBOLS)
    lines = path.read_text().splitlines()
    assert len(entries) == sum("(" not in line for line in lines) > 120_000
    assert entries["either"] == ["iy", "dh", "er"]
    assert not capsys.readouterr().err


def test_entries_that_cannot_apply_are_named(read, capsys):
    text = rows("{w}\t{p}") + "beige\tB EY1 ZH\nnew york\tN UW1\n"
    assert read(text, SYMBOLS - {"zh"}) == ENTRIES
    assert "2 entries of" in (warning := capsys.readouterr().err)
    assert "line 4: the corpus has no phone 'zh'" in warning


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rows("{w}\t{p}") + "bad\tB QQ D\n", "line 4: the corpus has no phone 'qq'"),
        (rows("{w} {p} QQ").replace(" ", "\t"), "line 1: the corpus has no phone 'qq'"),
        (rows("{w}\t{p}") + "bad\n", "line 4: no phones for 'bad'"),
        (rows("{w}\t"), "line 1: no phones for 'route'"),
    ],
)
def test_a_faulty_line_is_named(text, message, read):
    with pytest.raises(UstuneError, match=message):
        read(text)


def test_a_catalan_middle_dot_matches_however_it_was_typed(read):
    assert list(read("coŀla K OW1 L AH0\n")) == ["col·la"]
