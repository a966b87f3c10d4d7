"""`python -m ustune`: set the process up for a short run, then hand over to the command line."""

import gc
import io
import os
import sys

_ALLOCATIONS_PER_COLLECTION = 1_000_000


def main() -> None:
    if sys.flags.optimize:  # Hydra's parser does some of its work inside `assert` statements
        os.environ.pop("PYTHONOPTIMIZE", None)
        os.execv(sys.executable, [sys.executable, "-m", "ustune", *sys.argv[1:]])
    # Importing MLflow makes a million long-lived objects. Searching them for garbage again and
    # again, and once more on the way out, costs a short run a fifth of its time.
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)
    # Starting a pool that `parallel.threads` would only idle takes BLAS a tenth of a second.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal may lack the corpus's letters
    from ustune.cli.main import main as run_command_line

    status = run_command_line(sys.argv[1:])
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    main()
