"""Run the benchmarks named on the command line, or all but those that take long or need more."""

import subprocess
import sys

BENCHMARKS = (
    "search",
    "analysis",
    "festival",
    "calls",
    "costly",
    "commands",
    "sweep",
    "answers",
    "room",
)
ON_REQUEST = ("scale", "judge", "ratings", "release", "memory")

if __name__ == "__main__":
    for name in sys.argv[1:] or BENCHMARKS:
        if name not in BENCHMARKS + ON_REQUEST:
            sys.exit(f"No benchmark '{name}'. Choose from: {', '.join(BENCHMARKS + ON_REQUEST)}.")
        # In a process of its own, as the programs that it starts inherit its peak of memory.
        start = f"from benchmarks.{name} import main; main()"
        if status := subprocess.run([sys.executable, "-c", start]).returncode:
            sys.exit(status)
