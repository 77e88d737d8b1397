"""Records a release in a new folder beside this file, for every later version to be tested against.

    PYTHONPATH=tests .venv/bin/python -m release.record RELEASE/.venv/bin/wearout 0002

The command has to be in a virtual environment that holds the release and its `postgres` extra.
Commit the folder, and never edit it. It holds:

    inputs/            simulated records and settings, the commands that wrote the databases
                       (write.txt), and those whose JSON is in the surface (read.txt)
    sqlite.sql         the database that the release wrote
    postgresql.sql     the same on PostgreSQL
    diff.json          what the release gave as the changes between its two runs
    migrations.sha256  the hash of each of its migrations
    surface.txt        what a program can rely on: see surface.py
"""

import argparse
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import postgresql
from release import scenario
from release.dumps import dump_postgresql, dump_sqlite
from release.recordings import DOCS, HERE, commands, migration_hashes


def call(work, *command, **variables):
    """Runs in `work`, out of reach of the user's own database and Prefect server."""
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("WEAROUT_", "PREFECT_"))}
    own = {"PREFECT_HOME": str(work / "prefect"), "PYTHONPATH": str(HERE.parent), "PYTHONUTF8": "1"}
    return subprocess.check_output(command, cwd=work, env=kept | own | variables, encoding="utf-8")


def write_database(wearout, work, url):
    for arguments in commands(work / "write.txt"):
        call(work, wearout, *arguments, WEAROUT_DATABASE=url)


def sqlite_dump(wearout, work):
    write_database(wearout, work, "sqlite:///wearout.db")
    return dump_sqlite(work / "wearout.db").replace(f"{work}/", "")


def postgresql_dump(wearout, work):
    with postgresql.running() as server:
        write_database(wearout, work, server.url)
        query = "COPY (SELECT settings::json ->> 'database' FROM runs) TO STDOUT"
        url = server.client("psql", "--command", query).splitlines()[0]
        return dump_postgresql(server).replace(url, "postgresql://localhost/wearout")


def record(wearout, docs, folder, work):
    (folder / "inputs").mkdir(parents=True)
    for name, text in scenario.files().items():
        (folder / "inputs" / name).write_text(text, "utf-8")
    shutil.copytree(folder / "inputs", work, dirs_exist_ok=True)
    python = wearout.with_name("python")
    package = call(work, python, "-c", "import wearout.db; print(*wearout.db.__path__)")
    texts = {
        "sqlite.sql": sqlite_dump(wearout, work),
        "postgresql.sql": postgresql_dump(wearout, work),
        "diff.json": call(work, wearout, "diff", "1", "2", "--json"),
        "migrations.sha256": "\n".join(migration_hashes(Path(package.strip()))) + "\n",
        "surface.txt": call(work, python, "-m", "release.surface", folder, docs),
    }
    for name, text in texts.items():
        assert work.name not in text, f"{name} holds a path of this machine"
        (folder / name).write_text(text, "utf-8")


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("wearout", type=Path, help="the release's wearout command")
    parser.add_argument("name", help="the new folder's name")
    parser.add_argument(
        "--docs",
        type=Path,
        default=DOCS,
        help="the release's docs folder, by default this checkout's",
    )
    given = parser.parse_args()
    if (HERE / given.name).exists():
        parser.error(f"{given.name} is recorded already")
    with tempfile.TemporaryDirectory(prefix="wearout-record-") as temporary:
        folder, work = Path(temporary).resolve() / given.name, Path(temporary).resolve()
        record(given.wearout.absolute(), given.docs.absolute(), folder, work)
        shutil.move(folder, HERE / given.name)


if __name__ == "__main__":
    main()
