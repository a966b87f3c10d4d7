"""A Multisyn voice from Debian's festvox-ru. It needs `festival` and `speech-tools`.

Usage: python -m scripts.build_multisyn FOLDER [SENTENCES]
"""

import shlex
import subprocess
import sys
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.parallel import parallel_map, threads
from ustune.base.scheme import Interpreter, SchemeError, scheme_string
from ustune.base.terminal import say
from ustune.corpus.analysis import COLUMNS, ENERGY, FIRST_MFCC, HOP, PITCH, VOICED, analyse
from ustune.corpus.audio import length_of, read_audio
from ustune.corpus.io.folder import read_folder
from ustune.corpus.phoneset import find_phoneset, read_phoneset
from ustune.corpus.sources import Russian
from ustune.corpus.timeline import normalize_labels
from ustune.corpus.utterance import Utterance

VOICE = "msu_ru_nsh_multisyn"
_SOURCE, _FRONT_END = Russian().path, Russian().festival_voice
_PITCH_RANGE = (45.0, 250.0)

_FRONT_END_ONLY = f"""
(require 'clunits)
(define ({VOICE}_front_end)
  (let ((load_db clunits:load_db))
    (set! clunits:load_db (lambda (parameters) t))
    (voice_{_FRONT_END})
    (set! msu_ru_nsh::clunits_loaded nil)
    (set! clunits:load_db load_db)))
"""
# The front end's words and syllables, with the recording's pauses and times.
_UTTERANCE = """
(define (save_utterance name text labels file)
  (let ((utterance (eval (list 'Utterance 'Text text))) segment previous)
    (mapcar
      (lambda (module) (module utterance))
      (list Initialize Text Token_POS Token POS Phrasify Word Pauses Intonation PostLex))
    (mapcar
      (lambda (each) (if (string-equal (item.name each) "pau") (item.delete each)))
      (utt.relation.items utterance 'Segment))
    (set! segment (utt.relation.first utterance 'Segment))
    (mapcar
      (lambda (label)
        (cond
          ((string-equal (car label) "pau")
           (set! previous
             (if segment
               (item.insert segment '("pau") 'before)
               (item.insert previous '("pau") 'after))))
          ((and segment (string-equal (car label) (item.name segment)))
           (set! previous segment)
           (set! segment (item.next segment)))
          (t (error "the labels are not the text's phones")))
        (item.set_feat previous "start" (cadr label))
        (item.set_feat previous "end" (car (cddr label))))
      labels)
    (if segment (error "the text has more phones than the labels"))
    (utt.set_feat utterance "fileid" name)
    (utt.save utterance file)))
"""
_DEFINITION = """\
;; Built from festvox-ru, by Nickolay V. Shmyrev.
(set! load-path (cons (path-append datadir "multisyn/") load-path))
(require 'multisyn)
{front_end}
(defvar {voice}_units nil)
(define (voice_{voice})
  ({voice}_front_end)
  (if (not {voice}_units)
    (set! {voice}_units
      (multisyn_load_voice_modules '{voice} 16000 '({backoff}) {folder}
        '((({folder} {folder} {folder} {folder} ".utt" ".res" ".lpc" ".coef") "utts.data")))))
  (set! currentMultiSynVoice {voice}_units)
  (Param.set 'Synth_Method 'MultiSyn)
  (Param.set 'unisyn.window_symmetric 0)
  (set! current-voice '{voice}))
"""


def save_utterance(festival: Interpreter, utterance: Utterance, folder: Path) -> bool:
    labels = " ".join(
        f'("{each.label}" {each.start} {each.end})' for each in utterance.labels.phones
    )
    name, text, file = map(
        scheme_string, (utterance.name, utterance.text, f"{folder / utterance.name}.utt")
    )
    with suppress(SchemeError):
        festival.evaluate(f"(save_utterance {name} {text} '({labels}) {file})", 60)
        return True
    return False


def analyse_signal(utterance: Utterance, folder: Path) -> Floats:
    """Write the LPC and their residual, and give 12 cepstra, energy, F0 and voicing."""
    audio, stem = utterance.audio, folder / utterance.name
    marks = _SOURCE / "mcep" / f"{utterance.name}.mcep"
    shape = (
        "-preemph 0.95 -factor 3 -window_type hamming -lpc_order 16 -coefs lpc -otype est_binary"
    )
    subprocess.run(
        ["sig2fv", audio, "-o", f"{stem}.lpc", "-pm", marks, *shape.split()],
        check=True,
        stderr=subprocess.DEVNULL,
    )
    residual = ["-o", f"{stem}.res", "-otype", "riff", "-lpcfilter", f"{stem}.lpc", "-inv_filter"]
    subprocess.run(["sigfilter", audio, *residual], check=True)
    frames = analyse(read_audio(audio), _PITCH_RANGE)
    return frames[:, [*range(FIRST_MFCC, COLUMNS), ENERGY, PITCH, VOICED]]


def save_join_coefficients(features: dict[Utterance, Floats], folder: Path) -> None:
    """Standardised, at the middle of each phone. An F0 of -1 means unvoiced."""
    everything = np.concatenate(list(features.values()))
    mean, deviation = everything.mean(axis=0)[:-1], everything.std(axis=0)[:-1]
    for utterance, frames in features.items():
        times = np.array([(each.start + each.end) / 2 for each in utterance.labels.phones])
        chosen = frames.take((times / HOP).round().astype(int), axis=0, mode="clip")
        values = (chosen[:, :-1] - mean) / deviation
        values[chosen[:, -1] == 0, -1] = -1
        header = "EST_File Track\nDataType ascii\nBreaksPresent true\n"
        header += f"NumFrames {len(times)}\nNumChannels {values.shape[1]}\nEST_Header_End"
        rows = np.column_stack([times, np.ones(len(times)), values])
        np.savetxt(folder / f"{utterance.name}.coef", rows, "%g", header=header, comments="")


def build(folder: Path, count: int) -> Path:
    """The Scheme file that defines the voice."""
    (folder := folder.absolute()).mkdir(parents=True, exist_ok=True)
    phoneset = read_phoneset(find_phoneset("russian"))
    festival = Interpreter(f"{_FRONT_END_ONLY}({VOICE}_front_end){_UTTERANCE}")
    lengths = ((each, length_of(each.audio)) for each in read_folder(_SOURCE)[0])
    tidied = (
        normalize_labels(each, length[0], length[1], phoneset) for each, length in lengths if length
    )
    kept = list(islice((each for each in tidied if save_utterance(festival, each, folder)), count))
    with threads(None):
        features = list(parallel_map(partial(analyse_signal, folder=folder), kept))
    save_join_coefficients(dict(zip(kept, features, strict=True)), folder)
    (folder / "utts.data").write_text("".join(f'({each.name} "")\n' for each in kept))
    # A missing diphone falls back on a plainer vowel or consonant, and at last on a pause.
    plainer = {name: name[0] for name in phoneset.phones if name[1:] == name[0]}
    plainer |= {"ae": "a", "ay": "a", "ur": "u", "_": "pau"}
    backoff = " ".join(
        f"({rare} {usual})" for rare, usual in plainer.items() if usual in phoneset.phones
    )
    place = scheme_string(f"{folder}/")
    text = _DEFINITION.format(voice=VOICE, front_end=_FRONT_END_ONLY, folder=place, backoff=backoff)
    (definition := folder / f"{VOICE}.scm").write_text(text, "utf-8")
    return definition


if __name__ == "__main__":
    built = build(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 620)
    say(f"engine=multisyn engine.voice={VOICE} engine.definition={shlex.quote(str(built))}")
