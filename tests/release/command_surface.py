"""The commands, their flags and what they print and export, as lines of a surface."""

import csv
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from unittest import mock

import openpyxl
import typer
from wearout.cli import main


def wearout(*arguments):
    """What the command prints. It has to succeed."""
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        try:
            main(arguments)
        except SystemExit as ended:
            assert not ended.code, f"`wearout {' '.join(arguments)}` failed: {err.getvalue()}"
    return out.getvalue()


def parser():
    """The parser that `main` calls, wherever it is defined. It knows of hidden flags too."""
    with mock.patch.object(typer.Typer, "__call__", autospec=True) as call:
        main([])
    return typer.main.get_command(call.call_args.args[0])


def flags(subject, command):
    """An argument goes by its position, since a caller never types its name."""
    yield subject
    position = 0
    for parameter in command.get_params(typer.Context(command, **command.context_settings)):
        names = parameter.opts + parameter.secondary_opts
        if parameter.param_type_name == "argument":
            position += 1
            names = [f"argument {position}"]
        for name in names:
            yield f"{subject}: {name}" + (" (no value)" if getattr(parameter, "is_flag", 0) else "")
            for choice in parameter.type_descriptor.choices or ():
                yield f"{subject}: {name} = {choice}"
            if parameter.multiple:
                yield f"{subject}: {name} may be repeated"
            if parameter.envvar:
                yield f"{subject}: {name} from ${parameter.envvar}"
        if parameter.required:
            yield f"{subject}: requires {names[0]}"
    for name, inner in getattr(command, "commands", {}).items():
        yield from flags(f"{subject} {name}", inner)


def keys(value, path=""):
    if isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from keys(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from keys(item, f"{path}[]")


def json_keys(commands):
    for arguments in commands:
        name = " ".join(arguments[:2]) if arguments[0] == "show" else arguments[0]
        yield from (f"json {name}: {key}" for key in keys(json.loads(wearout(*arguments))))


def csv_columns(*arguments):
    wearout("export", "export.csv", *arguments)
    return next(csv.reader(Path("export.csv").read_text("utf-8-sig").splitlines()))


def exports():
    yield from (f"export csv: {column}" for column in csv_columns())
    (table,) = [p for p in parser().commands["export"].params if "--table" in p.opts]
    for name in table.type_descriptor.choices:
        yield from (f"export csv {name}: {column}" for column in csv_columns("--table", name))
    wearout("export", "export.xlsx")
    for sheet in openpyxl.load_workbook("export.xlsx"):
        yield from (f"export xlsx {sheet.title}: {cell.value}" for cell in sheet[1])
