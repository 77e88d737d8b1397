"""A private server from the machine's own PostgreSQL, which listens only on a Unix socket."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


def programs():
    """The folder with `initdb`: the one on PATH, or else Debian's newest. None if there is none."""
    if found := shutil.which("initdb"):
        return Path(found).resolve().parent
    debian = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    newest = max(debian, key=lambda initdb: float(initdb.parts[-3]), default=None)
    return newest and newest.parent


@dataclass(frozen=True)
class Server:
    folder: Path

    @property
    def url(self):
        return f"postgresql://postgres@/postgres?host={self.folder}"

    def client(self, program, *arguments):
        command = [programs() / program, *arguments, "--dbname", self.url]
        return subprocess.check_output(command, encoding="utf-8")


@contextmanager
def running():
    with tempfile.TemporaryDirectory(prefix="wearout-pg-") as folder:
        user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
        if user:
            shutil.chown(folder, user)

        def call(program, *arguments):
            command = [programs() / program, "--pgdata", f"{folder}/data", *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "--username=postgres", "--auth=trust", "-E", "UTF8", "--no-locale", "-N")
        private = f"-c listen_addresses='' -k {folder} -c fsync=off"
        call("pg_ctl", "start", "--wait", "--log", f"{folder}/log", "--options", private)
        try:
            yield Server(Path(folder))
        finally:
            call("pg_ctl", "stop", "--wait", "--mode=immediate")
