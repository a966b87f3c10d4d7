"""One corpus, written in every format and form, must give one inventory."""

import re
import shutil
from contextlib import suppress

import numpy as np
import pytest
import soundfile
import soxr
from hypothesis import given, settings
from hypothesis import strategies as st
from praatio import textgrid

from tests.corpus.support import FORMATS, NAMES, PHONES, grid, rows
from tests.support import CATALAN, load
from ustune import UstuneError
from ustune.corpus.io.labels import read_labels
from ustune.corpus.timeline import in_seconds, normalize_labels
from ustune.corpus.utterance import Utterance

ENCODINGS = [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("latin-1", "\r\n"), ("utf-16-be", "\n\n")]


@pytest.fixture
def folder(tmp_path):
    """The audio of four sentences among stray files, with no labels yet."""
    (tmp_path / "wav").mkdir()
    for name in NAMES:
        shutil.copy(CATALAN / f"{name}.opus", tmp_path / "wav")
    for stray in ("README.txt", "notes.lab", "._ca_0002.lab", "wav/ca_0002.txt", "Thumbs.db"):
        (tmp_path / stray).write_text("Recorded in May.\nSecond take.\n")
    return tmp_path


@pytest.fixture(scope="module")
def clean(tmp_path_factory, runs_dir):
    folder = tmp_path_factory.mktemp("clean")
    for name in NAMES:
        for path in CATALAN.glob(f"{name}.*"):
            shutil.copy(path, folder)
    return load(folder, runs_dir)


def save(folder, form="long", change=lambda phones: phones):
    suffix, write = FORMATS[form]
    for name, (encoding, newline) in zip(NAMES, ENCODINGS, strict=True):
        text = write(change(PHONES[name]), name).replace("\n", newline)
        (folder / f"{name}{suffix}").write_bytes(text.encode(encoding))


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_in_every_encoding(form, folder, clean, runs_dir):
    save(folder, form)
    found = load(folder, runs_dir)
    assert (found.fingerprint, found.skipped) == (clean.fingerprint, ())


@pytest.mark.parametrize("suffix", [".mlf", ".ctm"])
def test_one_file_for_all_recordings(suffix, folder, clean, runs_dir):
    if suffix == ".mlf":
        text = "#!MLF!#\n" + "".join(
            f'"*/{n}.lab"\n{FORMATS["htk"][1](PHONES[n])}.\n' for n in NAMES
        )
    else:
        text = ";; by Kaldi\n" + "".join(
            rows("{name} A {a:.3f} {d:.3f} {p}_I")(PHONES[n], n) for n in NAMES
        )
    (folder / f"all{suffix}").write_text(text)
    assert load(folder, runs_dir).fingerprint == clean.fingerprint


def silence_as(name):
    return lambda phones: [(a, b, name if p == "pau" else p) for a, b, p in phones]


FORMS = {
    **{
        f"silence as '{name}'": silence_as(name)
        for name in ("", "sil", "SIL", "sp", "_", "h#", "<p:>")
    },
    "gaps for silence": lambda phones: [each for each in phones if each[2] != "pau"],
    "a zero-length phone": lambda phones: [
        *phones[:3],
        (phones[3][0], phones[3][0], "t"),
        *phones[3:],
    ],
    "overlaps": lambda phones: [(max(a - 0.002, 0), b, p) for a, b, p in phones],
    "small gaps": lambda phones: [(a + 0.002, b, p) for a, b, p in phones],
    "past the audio": lambda phones: [*phones[:-1], (phones[-1][0], phones[-1][1] + 0.04, "pau")],
    "a split pause": lambda phones: [(0, 0.02, "sil"), (0.02, phones[0][1], "pau"), *phones[1:]],
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_untidy_labels(form, folder, clean, runs_dir):
    save(folder, change=FORMS[form])
    assert load(folder, runs_dir).fingerprint == clean.fingerprint


def test_every_kind_of_audio(folder, clean, runs_dir):
    save(folder)
    kinds = [("WAV", "WAVEX", "PCM_24", 16_000, 2), ("wav", "WAV", "FLOAT", 44_100, 1)]
    kinds += [("flac", "FLAC", "PCM_24", 48_000, 2), ("sph", "NIST", "PCM_24", 16_000, 1)]
    for name, (suffix, container, subtype, rate, channels) in zip(NAMES, kinds, strict=True):
        samples = soxr.resample(soundfile.read(CATALAN / f"{name}.opus")[0], 16_000, rate)
        soundfile.write(
            folder / "wav" / f"{name}.{suffix}",
            np.tile(samples, (channels, 1)).T,
            rate,
            subtype,
            format=container,
        )
    found = load(folder, runs_dir)
    assert np.array_equal(found.halves.end, clean.halves.end)
    assert np.median(abs(found.frames - clean.frames), axis=0).max() < 0.3


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        (
            "ca_0003.TextGrid",
            lambda old: old[: len(old) // 4 * 2],
            r"ca_0003.TextGrid, line \d+: expected",
        ),
        (
            "ca_0003.TextGrid",
            lambda old: grid(tier="x")(PHONES["ca_0003"]).encode(),
            "no phone tier among",
        ),
        (
            "ca_0003.TextGrid",
            lambda old: b"0 1 a\n0.5 2 b\n",
            "line 2: 'b' starts at 0.5 s, inside",
        ),
        ("ca_0003.TextGrid", lambda old: b"0 1 a\n1 x b\n", "line 2: 'x' is not a time"),
        ("ca_0003.TextGrid", lambda old: b" " * 17 * 2**20, "larger than the limit of 16 MB"),
        ("wav/ca_0003.opus", lambda old: old[: len(old) // 2], "but the audio lasts|unreadable"),
        ("wav/ca_0003.opus", lambda old: b"", "unreadable audio"),
    ],
)
def test_one_bad_utterance_is_skipped_with_its_reason(name, content, reason, folder, runs_dir):
    save(folder)
    (folder / name).write_bytes(content((folder / name).read_bytes()))
    (skipped,) = load(folder, runs_dir).skipped
    assert re.search(reason, skipped.reason)


def test_silent_overlong_and_unpaired_files(folder, runs_dir):
    save(folder)
    for name, seconds in (("silent", 1), ("long", 301)):
        soundfile.write(folder / f"{name}.flac", np.zeros(8000 * seconds), 8000)
        shutil.copy(folder / "ca_0002.TextGrid", folder / f"{name}.TextGrid")
    shutil.copy(folder / "ca_0002.TextGrid", folder / "lonely.TextGrid")
    reasons = {each.name: each.reason for each in load(folder, runs_dir).skipped}
    assert "empty or silent" in reasons["silent"]
    assert "limit of 5 minutes" in reasons["long"]
    assert "lonely" not in reasons
    for name in NAMES[:2]:
        (folder / f"{name}.TextGrid").unlink()
    with pytest.raises(UstuneError, match="only 2 of 6 utterances are usable"):
        load(folder, runs_dir)


def test_textgrids_read_as_praatio_reads_them():
    path = CATALAN / "ca_0021.TextGrid"
    grid, labels = textgrid.openTextgrid(str(path), False), read_labels(path)[path.stem]
    for tier, segments in (("phones", labels.phones), ("words", labels.words)):
        assert [segment[:3] for segment in segments] == [
            tuple(e) for e in grid.getTier(tier).entries
        ]
    assert labels.text == "L'àvia cus un botó a la jaqueta del seu nét."


# The audio's length, then the count of the labels and the second of them; or why there are none.
REAL_FILES = {
    "tg_short_crlf.TextGrid": (1.87, 16, (0.3154, 0.3853, "m")),
    "tg_long_utf16be_negzero.TextGrid": (1.87, 16, (0.3154, 0.3853, "m")),
    "tg_elan.TextGrid": (1.19, 15, (0.0647, 0.0844, "B")),
    "tg_old_short_header.TextGrid": (64, 104, (3.0, 3.12, "R")),
    "tg_mfa.TextGrid": (1.36, 18, (0.11, 0.2, "ɑ")),
    "htk_mono_padded.lab": (2.1, None, (0.085, 0.285, "pau")),
    "htk_mono_julius.lab": (3.2, None, (0.3125, 0.3525, "m")),
    "hts_full_state.lab": (3.4, None, (None, None, "ao")),
    "hts_full_seconds.lab": (0.32, 1, (0, 0.3125, "sil")),
    "ctm_scores.ctm": (0.4, None, (0.18, 0.2, "of")),
    "audacity_decimal_comma.txt": (43532, 2, (43512.447, 43531.3435, "speech_male")),
    "audacity_empty_label.txt": (9, 3, (4, 7, "")),
    "tg_short_newlines_quotes.TextGrid": "no phone tier",
    "tg_duplicate_tiers.TextGrid": "no phone tier",
    "tg_two_speakers.TextGrid": "several tiers could hold the phones",
}


def test_real_files_are_read_or_refused_for_a_true_reason(test_data):
    assert {path.name for path in (test_data / "labels").iterdir()} == {*REAL_FILES, "INDEX.tsv"}
    for name, expected in REAL_FILES.items():
        path = test_data / "labels" / name
        if isinstance(expected, str):
            with pytest.raises(UstuneError, match=expected):
                read_labels(path)
            continue
        duration, count, (start, end, label) = expected
        phones = in_seconds(next(iter(read_labels(path).values())), duration, 16_000).phones
        assert phones[:2][-1].label == label, name
        assert count in (None, len(phones)), name
        assert start is None or phones[:2][-1][:2] == pytest.approx((start, end), abs=1e-4), name
    assert read_labels(test_data / "labels" / "tg_two_speakers.TextGrid", "speaker 1 - PHONE")


damage = st.tuples(
    st.floats(0, 1),
    st.integers(0, 30),
    st.binary(max_size=6)
    | st.sampled_from(
        [b'"', b"\n", b"-", b"1e999", b"nan", b"#\n", b"[9]", b"9" * 400, b"1e-320", b"."]
    ),
)


@settings(max_examples=400)
@given(form=st.sampled_from(list(FORMATS)), changes=st.lists(damage, min_size=1, max_size=4))
@pytest.mark.slow
def test_damaged_files_give_our_error_or_a_sound_timeline(clean, tmp_path_factory, form, changes):
    content = FORMATS[form][1](PHONES["ca_0002"][:6], "x").encode()
    for place, length, inserted in changes:
        start = int(place * len(content))
        content = content[:start] + inserted + content[start + length :]
    path = tmp_path_factory.getbasetemp() / "damaged"
    path.write_bytes(content)
    with suppress(UstuneError):
        for labels in read_labels(path).values():
            phones = normalize_labels(
                Utterance("x", path, path, labels), 1.0, 16_000, clean.phoneset
            ).labels.phones
            assert [phone.start for phone in phones] == [0, *(phone.end for phone in phones[:-1])]
            assert all(phone.start < phone.end <= 1 for phone in phones)
