"""What the benchmarks share: stopwatches, the peer, and a line for each target."""

import compileall
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GEARCAD = [sys.executable, "-m", "gearcad"]
PEER = "py-gearworks==0.0.24"
# A child's peak memory starts from its parent's, so commands are run from a small process of their own.
_STOPWATCH = """
import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss)
"""

# As pip does on installing; otherwise a command in a checkout might be timed compiling itself.
compileall.compile_dir(ROOT / "gearcad", quiet=1)


def best_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The quickest of some runs, after one to warm up: other load on a machine only ever adds time."""
    times = []
    for _ in range(repeats + 1):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times[1:])


def command_cost(words: Sequence[str], repeats: int = 5) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole command."""
    costs = []
    for _ in range(repeats + 1):
        printed = subprocess.run(
            [sys.executable, "-S", "-c", _STOPWATCH, *words], capture_output=True, text=True
        )
        status, seconds, peak = map(float, printed.stdout.split())
        if status not in (0, 1):
            raise SystemExit(f"failed: {' '.join(words)}\n{printed.stderr}")
        costs.append((seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)))
    return min(seconds for seconds, _ in costs[1:]), min(peak for _, peak in costs)


def peer_python() -> str:
    """The peer's interpreter. It has its own venv, as its kernel package clashes with cadquery's."""
    venv = ROOT / ".venv-peer"
    python = str(venv / "bin" / "python")
    if not (venv / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", str(venv)], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", PEER], check=True)
        (venv / "ready").touch()
    return python


def peer_seconds(setup: str, statement: str, repeats: int = 3) -> float:
    """The quickest warm run of a statement in the peer's interpreter."""
    timed = f"timeit.repeat({statement!r}, {setup!r}, number=1, repeat={repeats + 1})"
    code = f"import timeit; print(min({timed}[1:]))"
    printed = subprocess.run([peer_python(), "-c", code], check=True, capture_output=True, text=True).stdout
    return float(printed.split()[-1])


def verdict(what: str, figure: float, *, least: float = 0.0, most: float = float("inf")) -> bool:
    met = least <= figure <= most
    target = f"at least {least:g}" if least else f"at most {most:g}"
    print(f"{'ok  ' if met else 'MISS'} {what}: {figure:.2f} ({target})", flush=True)
    return met
