"""Texts are found in prompt lists of the known layouts, and in files beside the audio."""

import pytest

from tests.corpus.support import FORMATS, put
from ustune import UstuneError
from ustune.corpus.io.listing import FolderOptions
from ustune.corpus.io.transcripts import read_sentences, read_transcribed

TEXTS = {
    "u1": '"Well" she said, at last.',
    "u2": "We walked; it rained.",
    "u3": "10 000 came, or so.",
}


def lines(template, head=""):
    quoted = {n: '"' + text.replace('"', '""') + '"' for n, text in TEXTS.items()}
    return head + "".join(template.format(n=n, t=t, q=quoted[n]) + "\n" for n, t in TEXTS.items())


LISTS = {
    "LJSpeech": ("metadata.csv", lines("{n}|{t} 2|{t}")),
    "Piper": ("metadata.csv", lines("{n}|anna|{t}")),
    "colons": ("prompts.txt", lines("{n}: {t}")),
    "quoted": ("metadata.csv", lines("{n},{q}")),
    "Coqui": ("metadata_train.csv", lines("wavs/{n}.wav|{t}|x", "audio_file|text|speaker_name\n")),
    "commas": ("metadata.csv", lines("{n}.wav,{q}", "file,text\n")),
    "bare commas": ("metadata.csv", lines("{n},{t}")),
    "semicolons": ("list.csv", lines("{q};{n}", "sep=;\nMy voice;\n\nSentence;ID\n")),
    "Windows paths": ("filelist.txt", lines("C:\\voice\\{n}.wav\t{t}")),
    "Common Voice": (
        "validated.tsv",
        lines("9f{n}x\t{n}.mp3\t{t}\t2", "client_id\tpath\tsentence\tup\n"),
    ),
    "LibriSpeech": ("u.trans.txt", lines("{n} {t}")),
    "equals signs": ("prompts.txt", lines("{n} = {t}")),
    "spaced header": ("metadata.csv", lines("{n}, {q}, 3.2", "file, text, seconds\n")),
    "titled": ("metadata.csv", lines("{n},{q}", "Transcript,\nFile,Text\n")),
    "titled, with no header": ("metadata.csv", lines("{n}|{t}", "Transcript\n")),
    "an empty last column": ("metadata.csv", lines("{n}|{t}|")),
    "dashes": ("prompts.txt", lines("{n} – {t}")),
    "Kaldi": ("text", lines("{n} {t}")),
}


def silent_recordings(folder, suffix=""):
    for name in TEXTS:
        put(folder / "wavs" / f"{name}{suffix}.wav", "")


def texts_in(folder, **options):
    return [each.text for each in read_transcribed(folder, FolderOptions(**options))[0]]


@pytest.mark.parametrize("layout", LISTS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_every_list_of_texts(layout, encoding, tmp_path):
    silent_recordings(tmp_path)
    put(tmp_path / LISTS[layout][0], LISTS[layout][1].replace("\n", "\r\n"), encoding)
    put(tmp_path / "durations.csv", "u1,3.2\nu2,1.1\nu3,2.0")
    assert texts_in(tmp_path) == list(TEXTS.values())


def test_transcripts_come_from_lists_or_from_beside(tmp_path):
    for name in "abcde":
        (tmp_path / f"{name}.wav").touch()
    (tmp_path / "metadata.csv").write_text("a|Dr. X|Doctor X\n")
    (tmp_path / "b.TXT").write_text("L'àvia\r\ncus.", "utf-16")
    (tmp_path / "c.txt").write_text("0 46797 She had your suit.")
    (tmp_path / "d.lab").write_text("0 1 a\n1 2 b\n")
    found, skipped = read_transcribed(tmp_path)
    assert [each.text for each in found] == ["Doctor X", "L'àvia cus.", "She had your suit."]
    assert [each.name for each in skipped] == ["d", "e"]


def test_vctk_libritts_and_textgrids(tmp_path):
    for microphone in ("_mic1", "_mic2"):
        silent_recordings(tmp_path, microphone)
    put(tmp_path / "txt" / "u1.txt", TEXTS["u1"])
    put(tmp_path / "u2.original.txt", "as printed")
    put(tmp_path / "u2.normalized.txt", TEXTS["u2"])
    grid = FORMATS["long"][1]([(0, 1, TEXTS["u3"])]).replace('"phones"', '"sentence"')
    put(tmp_path / "u3.TextGrid", grid)
    assert texts_in(tmp_path) == list(TEXTS.values())


@pytest.mark.parametrize(
    ("template", "column"),
    [
        ("{n}|{t}|anna", "2"),
        ("wavs/{n}.wav|{t}|3.{n[1]}", "2"),
        ("{t}|{t} 2|{n}", "1"),
        ("file|text|prompt\n{n}|{t}|Read it calmly.", "text"),
        ("{n}\t{t}\tword {n}", "2"),
        ("{n},{q},speaker {n}", "2"),
    ],
)
def test_any_other_layout_needs_its_column_named(template, column, tmp_path):
    silent_recordings(tmp_path)
    put(tmp_path / "metadata.csv", lines(template))
    with pytest.raises(UstuneError, match=r"corpus\.text_column"):
        texts_in(tmp_path)
    assert texts_in(tmp_path, text_column=column) == list(TEXTS.values())


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("u1|Another.", "lines 1 and 5: different"),
        *((each, "line 5: no text") for each in ("u4|a|b", "u4 Hello.", '( u4 "Hello." )')),
    ],
)
def test_a_bad_line_skips_only_its_recording(line, cause, tmp_path):
    silent_recordings(tmp_path)
    put(tmp_path / "u4.wav", "")
    put(tmp_path / "metadata.csv", lines("{n}|{t}") + f"\n{line}\n")
    found, skipped = read_transcribed(tmp_path)
    assert [each.text for each in found[-2:]] == [TEXTS["u2"], TEXTS["u3"]]
    assert cause in skipped[0].reason


@pytest.mark.parametrize(
    ("text", "page", "told"),
    [
        ("Příliš těžká věc.", "cp1250", {"language": "cs"}),
        ("Ağaç ışığı", "cp1254", {"language": "tr"}),
        ("Это не он", "koi8-r", {"encoding": "koi8-r"}),
        ("Сегодня хорошая погода, и мы идём гулять в парк.", "cp1251", {}),
        ("L'àvia cus un botó.", "cp1252", {"language": "ca"}),
    ],
)
def test_code_pages(text, page, told, tmp_path, capsys):
    put(tmp_path / "a.wav", "")
    put(tmp_path / "a.txt", text, page)
    assert texts_in(tmp_path, **told) == [text]
    assert ("corpus.encoding" in capsys.readouterr().err) == ("encoding" not in told)


def test_names_whose_zeros_a_spreadsheet_has_dropped_are_explained(tmp_path):
    put(tmp_path / "0001.wav", "")
    put(tmp_path / "0002.wav", "")
    put(tmp_path / "metadata.csv", "1|One.\n0002|Two.\n")
    assert "zeros and all" in read_transcribed(tmp_path)[1][0].reason


@pytest.mark.parametrize(
    ("between", "encoding"), [("\r\r\n", "koi8-r"), ("\n;\n", "cp866"), ("\u2028", "utf-8")]
)
def test_a_list_of_sentences_is_read_in_its_language(between, encoding, tmp_path):
    texts = ["Сегодня хорошая погода, и мы идём гулять в парк.", "Завтра будет сильный дождь."]
    (tmp_path / "list.txt").write_bytes(between.join(texts).encode(encoding))
    assert [each.text for each in read_sentences(tmp_path / "list.txt", "ru")] == texts
