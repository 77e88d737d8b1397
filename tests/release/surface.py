"""All that a program can rely on in the installed wearout, found through public names only.

A surface is a set of lines, each `SUBJECT` or `SUBJECT: FACT`. A later release may add lines but
not lose any. The fact `requires NAME` is the reverse: a subject may lose one but not gain one.
"""

import re
import shutil
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import sqlalchemy as sa
from release.command_surface import exports, flags, json_keys, parser, wearout
from release.python_surface import python_surface
from release.recordings import commands, lines
from wearout.config import Settings, load_settings
from wearout.db import Database
from wearout.records import read_file
from wearout.review.guard import Guard
from wearout.review.server import create_app


def setting_keys(schema, definitions, path):
    """Walks a JSON schema. `*` stands for a name of the user's choice."""
    subject = f"setting {path}"
    if "$ref" in schema:
        schema = definitions[schema["$ref"].split("/")[-1]]
    yield subject
    yield from (f"{subject}: = {value}" for value in schema.get("enum", ()))
    yield from (f"{subject}: requires {key}" for key in schema.get("required", ()))
    for option in schema.get("anyOf", ()):
        yield from setting_keys(option, definitions, path)
    for key, inner in schema.get("properties", {}).items():
        yield from setting_keys(inner, definitions, f"{path}.{key}")
    if "items" in schema:
        yield from setting_keys(schema["items"], definitions, f"{path}[]")
    if isinstance(schema.get("additionalProperties"), dict):
        yield from setting_keys(schema["additionalProperties"], definitions, f"{path}.*")


def settings():
    schema = Settings.model_json_schema()
    for key, inner in schema["properties"].items():
        yield from setting_keys(inner, schema["$defs"], key)


def import_fields():
    """A file's rows come back with every field of their kind, and their line."""
    for path in Path().glob("*.csv"):
        records = read_file(path)
        yield from (f"field {records.kind}: {name}" for name in records.rows if name != "line")


def view_columns():
    inspector = sa.inspect(sa.create_engine(load_settings().database, poolclass=sa.NullPool))
    for view in inspector.get_view_names():
        yield from (f"view {view}: {column['name']}" for column in inspector.get_columns(view))


def routes():
    loaded = load_settings()
    app = create_app(Database(loaded.database), loaded, Guard())
    for path, methods in app.openapi()["paths"].items():
        yield from (f"route {method.upper()} {path}" for method in methods)


def finding_codes(docs):
    for line in lines(docs / "findings.md"):
        if line.startswith("|"):
            yield from (f"finding {code}" for code in re.findall(r"`(\w+)`", line.split("|")[1]))


def surface(release, docs):
    """Plays the release's own commands on its own files, in a new database."""
    found = {*flags("command wearout", parser()), *settings(), *finding_codes(docs)}
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        shutil.copytree(release / "inputs", folder, dirs_exist_ok=True)
        found.update(import_fields())
        for arguments in commands(Path("write.txt")):
            wearout(*arguments)
        found.update(json_keys(commands(Path("read.txt"))))
        found.update(view_columns(), routes(), exports(), python_surface())
    return found


def breaks(released, today):
    """What would stop a program that was written against the released surface."""
    subjects = {line.partition(": ")[0] for line in released}
    gone = [f"gone: {line}" for line in released - today if ": requires " not in line]
    demanded = [
        f"new demand: {line}"
        for line in today - released
        if ": requires " in line and line.partition(": ")[0] in subjects
    ]
    return sorted(gone + demanded)


if __name__ == "__main__":
    print("\n".join(sorted(surface(Path(sys.argv[1]), Path(sys.argv[2])))))
