"""Many listeners at once, against a real listening room on loopback."""

import asyncio
import random
import re
import subprocess
import sys
import time
from pathlib import Path

import httpx
import numpy as np

from benchmarks.common import default_config
from ustune.base.arrays import Row
from ustune.base.terminal import show_table
from ustune.listening.journal import FILE, read_journal

# The tuner, the listeners, the answers of each, and the mean seconds between them. Playing two
# phrases and choosing takes a person about eight seconds.
LOADS = (("bayes", 20, 30, 1), ("bayes", 100, 8, 8))


async def listen(link: str, pace: float, waits: list[float]) -> list[int]:
    """Answer at random. A wait runs from sending an answer to having all the next sounds."""
    given = []
    async with httpx.AsyncClient(base_url=link, timeout=60) as client:
        state = (await client.get("state")).json()
        while state["question"]:
            await asyncio.sleep(pace * random.uniform(0.5, 1.5))
            given.append(random.choice([-1, 0, 1]))
            started = time.perf_counter()
            answer = {"turn": state["turn"], "answer": given[-1]}
            state = (await client.post("answer", json=answer)).json()
            for sound in state["question"]["sounds"] if state["question"] else ():
                (await client.get(f"sound/{state['turn']}/{sound}")).raise_for_status()
            waits.append(time.perf_counter() - started)
    return given


async def everyone(links: list[str], pace: float, waits: list[float]) -> list[list[int]]:
    return await asyncio.gather(*(listen(link, pace, waits) for link in links))


def measure(tuner: str, listeners: int, comparisons: int, pace: float) -> Row:
    overrides = [f"corpus={default_config().corpus.name}", f"tuner={tuner}", "user=live"]
    overrides += [f"user.count={listeners}", f"tuner.comparisons={comparisons}"]
    command = [sys.executable, "-u", "-m", "ustune", *overrides, "mlflow_experiment=benchmarks"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        invitation = ""
        for line in server.stdout or ():
            invitation += line
            if "--resume" in line:
                break
        waits: list[float] = []
        given = asyncio.run(everyone(re.findall(r"http\S+/listen/\S+", invitation), pace, waits))
        server.communicate()
    kept = read_journal(Path(invitation.partition("--resume")[2].strip(" '\n")) / FILE).answers
    is_whole = given == [[entry.answer for entry in entries] for entries in kept.values()]
    median, slow = 1000 * np.quantile(waits, [0.5, 0.95])
    return {
        "tuner": tuner,
        "listeners": listeners,
        "seconds an answer": pace,
        "answers": len(waits),
        "all kept": str(is_whole),
        "median, ms": median,
        "95%, ms": slow,
    }


def main() -> None:
    show_table([measure(*load) for load in LOADS], "Scripted listeners")
