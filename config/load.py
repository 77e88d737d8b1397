"""Reads the settings file, and turns its faults into messages."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from importlib import resources
from pathlib import Path
from typing import TypeGuard, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from .errors import InputError, suggest
from .models import Notify, Settings
from .toml_file import read_toml
from .urls import redact, resolve

FILE_NAME = "wearout.toml"
Model = TypeVar("Model", bound=BaseModel)


def load_settings(path: str | Path | None = None, database: str | None = None) -> Settings:
    """Read `path`, or `./wearout.toml` if there is one.

    The database is the first of `database`, the variable WEAROUT_DATABASE and the file's.
    """
    file = Path(FILE_NAME if path is None else path)
    found = path is not None or file.exists()
    settings = validate(Settings, read_toml(file) if found else {}, str(file))
    settings._path = file.absolute() if found else None
    if override := database or os.environ.get("WEAROUT_DATABASE"):
        url = resolve(override, Path.cwd(), "The database")
        settings._home = _home(settings)
    else:
        url = resolve(settings.database, settings.folder, "The database")
    return settings.model_copy(update={"database": url})


def _home(settings: Settings) -> str:
    """A file that leaves its database to the override is known by its folder."""
    if settings.database != "env:WEAROUT_DATABASE":
        with suppress(InputError):  # another variable need not be set
            return resolve(settings.database, settings.folder, "The database")
    return settings.folder.as_uri()


def notify_despite_faults(path: str | Path | None) -> Notify:
    """Whom to tell that the settings are at fault. Nobody, if that cannot be read either."""
    with suppress(InputError, ValidationError):
        table = read_toml(Path(path or FILE_NAME)).get("notify")
        if isinstance(table, dict):
            return Notify.model_validate({k: table[k] for k in Notify.model_fields if k in table})
    return Notify()


def validate(
    model: type[Model], data: Mapping[str, object], place: str, timezone: str | None = None
) -> Model:
    try:
        return model.model_validate(data, context={"timezone": data.get("timezone", timezone)})
    except ValidationError as error:
        lines = [f"{place}: {_explain(model, fault)}" for fault in error.errors()]
        raise InputError("\n".join(lines)) from None


def _explain(model: type[BaseModel], fault: ErrorDetails) -> str:
    path, value = [str(part) for part in fault["loc"]], fault["input"]
    if path[:1] == ["rules"] and path[1:]:  # people count rules from 1
        path[1] = str(int(path[1]) + 1)
    key = ".".join(path)
    if fault["type"] == "extra_forbidden":
        return f"{key} is not a setting. {suggest(path[-1], _keys_at(model, path[:-1]))}"
    if fault["type"] == "tuple_type" and key == "rules":
        return "Start each rule with [[rules]], in double square brackets."
    if fault["type"] == "tuple_type":
        return f"{key} is {value!r}. It must be a list, in square brackets."
    if fault["type"] == "missing":
        return f"{key} is missing."
    rule = fault["msg"].removeprefix("Value error, ").replace("Input should", "it must")
    if fault["type"] == "float_parsing":
        rule = "it must be a plain number, such as 3200 or 0.05, with no unit or thousands mark"
    if not key:
        return f"{rule}."
    # A misplaced value under these keys could be a URL with its password.
    if (
        isinstance(value, dict | list)
        or "://" in str(value)
        or path[-1:] in (["url"], ["database"])
        or path[0] == "notify"
    ):
        return f"{key}: {rule}."
    return f"{key} is {value!r}, but {rule}."


def _is_model(kind: object) -> TypeGuard[type[BaseModel]]:
    return hasattr(kind, "model_fields")


def _keys_at(model: type[BaseModel], path: list[str]) -> list[str]:
    for part in path:
        if field := model.model_fields.get(part):
            kinds = (field.annotation, *get_args(field.annotation))
            model = next(filter(_is_model, kinds), model)
    return list(model.model_fields)


def write_starter(path: Path, database: str | None = None) -> None:
    text = resources.files("wearout.config").joinpath(FILE_NAME).read_text("utf-8")
    if database:  # a URL with a password is not written down
        shown = database if redact(database) == database else "env:WEAROUT_DATABASE"
        text = text.replace('"sqlite:///wearout.db"', json.dumps(shown, ensure_ascii=False), 1)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise InputError(f"{path} exists already, and was left as it is.") from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
