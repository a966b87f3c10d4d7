"""Run the benchmarks named on the command line, or all of them."""

import importlib
import sys

BENCHMARKS = ("search", "room")

if __name__ == "__main__":
    for name in sys.argv[1:] or BENCHMARKS:
        if name not in BENCHMARKS:
            sys.exit(f"No benchmark '{name}'. Choose from: {', '.join(BENCHMARKS)}.")
        importlib.import_module(f"benchmarks.{name}").main()
