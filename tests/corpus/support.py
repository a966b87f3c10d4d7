"""Four sentences of the embedded corpus, and writers of their audio and labels."""

import numpy as np
import soundfile
import soxr

from tests.support import CATALAN
from ustune.corpus.io.labels import read_labels

NAMES = [f"ca_{number:04}" for number in (2, 3, 8, 21)]

PHONES = {n: [s[:3] for s in read_labels(CATALAN / f"{n}.TextGrid")[n].phones] for n in NAMES}


def rows(template, scale=1):
    """Return a writer of one line a phone: start a, end b, duration d and name p."""

    def write(phones, name=""):
        return "".join(
            template.format(a=a * scale, b=b * scale, d=(b - a) * scale, p=p, name=name) + "\n"
            for a, b, p in phones
        )

    return write


def grid(style="long", tier="phones", others=("words",)):
    """Return a writer of TextGrids with a point tier, the `others`, and the phones."""

    def write(phones, name=""):
        end, count = phones[-1][1], len(others) + 1
        text = f'File type = "ooTextFile"\nObject class = "TextGrid"\n\nxmin = -0\nxmax = {end}\n'
        text += f"tiers? <exists>\nsize = {count + 1}\nitem []:\n"
        text += f'item [1]:\nclass = "TextTier"\nname = "tones"\nxmin = 0\nxmax = {end}\n'
        text += 'points: size = 1\npoints [1]:\nnumber = 0.5\nmark = "H*"\n'
        for number, title in enumerate([*others, tier], start=2):
            entries = phones if title == tier else [(0, end, "àvia" if title == "words" else "")]
            text += f'item [{number}]:\nclass = "IntervalTier"\nname = "{title}"\n'
            text += f"xmin = 0\nxmax = {end}\n"
            text += f"intervals: size = {len(entries)}\n"
            for n, (a, b, p) in enumerate(entries, start=1):
                text += f'intervals [{n}]:\nxmin = {a}\nxmax = {b}\ntext = "{p}"\n'
        if style == "elan":
            return text.replace("item [", "item[").replace("]:\nxmin", "]\nxmin")
        if style == "short":
            lines = text.split("\n")
            return "\n".join(
                lines[:2] + [line.partition("= ")[2] for line in lines[2:] if "= " in line]
            )
        return text

    return write


def xlabel(header, template="{b:.4f} 125 {p}"):
    return lambda phones, name="": header + rows(template)(phones)


def states(phones, name=""):
    """Write HTS labels with five states a phone."""
    fifths = [
        (a + (b - a) * n / 5, a + (b - a) * (n + 1) / 5, f"x^x-{p}+x=x@x[{n + 2}]")
        for a, b, p in phones
        for n in range(5)
    ]
    return rows("{a:.0f} {b:.0f} {p}", 1e7)(fifths)


def chronological(phones, name=""):
    end = phones[-1][1]
    head = f'"Praat chronological TextGrid text file"\n0 {end} ! Time domain.\n2 ! Tiers.\n'
    head += (
        f'"TextTier" "tones" 0 {end}\n"IntervalTier" "phones" 0 {end}\n\n! tones:\n1 0.5\n"H*"\n'
    )
    return head + rows('! phones:\n2 {a} {b}\n  "{p}"')(phones)


# For each format: its suffix, and a function from (start, end, phone) triples to its text.
FORMATS = {
    "long": (".TextGrid", grid()),
    "short": (".textgrid", grid("short", "phone")),
    "elan": (".TEXTGRID", grid("elan", "MAU", ("ORT-MAU", "KAN-MAU"))),
    "an empty second phone tier": (".TextGrid", grid(others=("phonetic notes",))),
    "festival": (".lab", xlabel("#\n")),
    "esps": (
        ".LAB",
        xlabel("signal à\ntype 0\nseparator ;\nnfields 2\n#\n", "  {b:.4f}  -1 {p}; note"),
    ),
    "xlabel without header": (".lab", xlabel("")),
    "htk": (".lab", rows("{a:10.0f} {b:10.0f} {p} -85.3", 1e7)),
    "hts": (".lab", rows("{a:.0f} {b:.0f} x^x-{p}+x=x@1_2/A:0", 1e7)),
    "hts in seconds": (".lab", rows("{a:.4f} {b:.4f} x^x-{p}+x=x@1_2/A:0")),
    "hts states": (".lab", states),
    "timit": (".PHN", rows("{a:.0f} {b:.0f} {p}", 16_000)),
    "audacity": (".txt", rows("{a:.6f}\t{b:.6f}\t{p}\n\\\t100\t2000")),
    "audacity with commas": (
        ".txt",
        lambda p, name="": rows("{a:.6f}\t{b:.6f}\t{p}")(p).replace(".", ","),
    ),
    "chronological": (".TextGrid", chronological),
    "esps with bare times": (".lab", lambda p, name="": xlabel("#\n")(p).replace(" 125 pau", "")),
    "ctm": (".ctm", rows("{name} 1 {a:.3f} {d:.3f} {p} 0.9")),
}

LAB = xlabel("#\n")


def tiers(**named):
    """Write a short TextGrid with these interval tiers."""
    text = f'"ooTextFile" "TextGrid" 0 9 <exists> {len(named)}\n'
    for name, spans in named.items():
        text += f'"IntervalTier" "{name}" 0 9 {len(spans)}\n' + rows('{a} {b} "{p}"')(spans)
    return text


def put(path, content, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode(encoding))


def record(folder, rate=16_000, names=NAMES, channels=(1,)):
    """Write the sentences as WAV files, with one channel for each gain in `channels`."""
    folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        samples = soxr.resample(soundfile.read(CATALAN / f"{name}.opus")[0], 16_000, rate)
        soundfile.write(folder / f"{name}.wav", np.outer(samples, channels), rate)


def label(folder, change=lambda phones: phones, write=LAB, names=NAMES):
    for name in names:
        put(folder / f"{name}.lab", write(change(PHONES[name])))
