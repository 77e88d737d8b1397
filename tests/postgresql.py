"""A private server from the machine's own PostgreSQL, which listens only on a Unix socket."""

import os
import shutil
import subprocess
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

USER = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root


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

    def call(self, program, *arguments):
        command = [programs() / program, "--pgdata", self.folder / "data", *arguments]
        subprocess.run(command, user=USER, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)

    def start(self):
        private = f"-c listen_addresses='' -k {self.folder} -c fsync=off"
        self.call("pg_ctl", "start", "--wait", "--log", self.folder / "log", "--options", private)

    def stop(self, mode="fast"):
        self.call("pg_ctl", "stop", "--wait", f"--mode={mode}")

    def client(self, program, *arguments):
        command = [programs() / program, *arguments, "--dbname", self.url]
        return subprocess.check_output(command, encoding="utf-8")


@contextmanager
def running():
    with tempfile.TemporaryDirectory(prefix="wearout-pg-") as folder:
        if USER:
            shutil.chown(folder, USER)
        server = Server(Path(folder))
        server.call(
            "initdb", "--username=postgres", "--auth=trust", "-E", "UTF8", "--no-locale", "-N"
        )
        server.start()
        try:
            yield server
        finally:
            server.stop("immediate")


@contextmanager
def pooled(server, program):
    """PgBouncer in transaction mode, with one connection that all its clients share."""
    with tempfile.TemporaryDirectory(prefix="wearout-pool-") as folder:
        if USER:
            shutil.chown(folder, USER)
        Path(folder, "ini").write_text(
            f"[databases]\n* = host={server.folder} user=postgres\n[pgbouncer]\nauth_type = any\n"
            f"unix_socket_dir = {folder}\nlisten_port = 5432\npool_mode = transaction\n"
            "default_pool_size = 1\n"
        )
        with subprocess.Popen([program, "--quiet", f"{folder}/ini"], user=USER) as process:
            try:
                while not Path(folder, ".s.PGSQL.5432").exists():
                    assert process.poll() is None
                    time.sleep(0.02)
                yield folder
            finally:
                process.kill()
