"""Folders with an imported fleet, in which whole commands are timed from start-up to exit."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import pandas as pd
from fleets import TODAY

SETTINGS = "[defaults]\npreventive_cost = 1\nfailure_cost = 5\n"
RUN = ("run", "--direct", "--as-of", TODAY)
# pip compiles what it installs. A checkout that may not would compile itself at every start.
_AS_INSTALLED = {"PYTHONDONTWRITEBYTECODE": ""}


def report(work: str, figure: str, met: bool | None = None) -> None:
    verdict = "" if met is None else "met" if met else "MISSED"
    print(f"{verdict:6} {work}: {figure}", flush=True)


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The best of a few tries."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def memory(pid: int) -> int:
    """Bytes held by a process and its children, with shared pages counted once. Linux only."""
    total = 0
    with suppress(OSError, IndexError):
        shares = Path(f"/proc/{pid}/smaps_rollup").read_text().split("Pss:")[1]
        total = 1024 * int(shares.split()[0])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        total += sum(memory(int(child)) for child in children)
    return total


class Site:
    """`peak` is the most memory, in GiB, that the last watched command held."""

    def __init__(self, folder: Path, settings: str = SETTINGS) -> None:
        self.folder, self.peak = folder, 0.0
        folder.mkdir()
        (folder / "wearout.toml").write_text(settings)

    @classmethod
    def of(cls, folder: Path, rows: pd.DataFrame, settings: str = SETTINGS) -> "Site":
        (site := cls(folder, settings)).load("fleet.csv", rows)
        return site

    @property
    def size(self) -> int:
        return (self.folder / "wearout.db").stat().st_size

    def load(self, name: str, rows: pd.DataFrame) -> None:
        rows.to_csv(self.folder / name, index=False)
        self.command("import", name)
        self.keep()

    def keep(self) -> None:
        """The database as it is now becomes the one that `timed` starts from."""
        shutil.copy(self.folder / "wearout.db", self.folder / "kept.db")

    def restore(self) -> None:
        shutil.copy(self.folder / "kept.db", self.folder / "wearout.db")

    def command(self, *arguments: str, watch: bool = False, **environment: str) -> float:
        start, line = time.perf_counter(), [sys.executable, "-m", "wearout.cli", *arguments]
        quiet, peak = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}, 0
        variables = os.environ | _AS_INSTALLED | environment
        with subprocess.Popen(line, cwd=self.folder, env=variables, **quiet) as child:
            while watch and child.poll() is None:
                peak = max(peak, memory(child.pid))
                time.sleep(0.5)
        if child.returncode:
            raise RuntimeError(f"wearout {' '.join(arguments)} failed in {self.folder}")
        self.peak = peak / 2**30
        return time.perf_counter() - start

    def timed(
        self, *arguments: str, repeats: int = 3, watch: bool = False, **environment: str
    ) -> float:
        """The best of a few tries, each on the database that was kept."""
        times = []
        for _ in range(repeats):
            self.restore()
            times.append(self.command(*arguments, watch=watch, **environment))
        return min(times)
