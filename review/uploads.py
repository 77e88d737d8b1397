"""Uploaded files that wait, in a temporary folder, until their questions are settled."""

import re
import secrets
import shutil
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

from ..config.errors import InputError
from .flags import Flag

_MOST_WAITING = 8
_LONGEST_NAME = 200  # bytes


@dataclass
class Upload:
    token: str
    path: Path
    answers: list[Flag] = field(default_factory=list)


def _safe_name(name: str) -> str:
    """The file's own name, by which a later export of it is known, and never a path."""
    last = re.sub(r'[\0-\x1f\x7f<>:"|?*]', "_", re.split(r"[/\\]", name)[-1]).strip(" .")
    return last.encode(errors="replace")[-_LONGEST_NAME:].decode(errors="ignore") or "upload"


class Uploads:
    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._waiting: dict[str, Upload] = {}
        self._lock = threading.Lock()

    def add(self, name: str, data: IO[bytes]) -> Upload:
        token = secrets.token_hex(16)
        with self._lock:
            self._folder = self._folder or tempfile.TemporaryDirectory(prefix="wearout-")
            upload = self._waiting[token] = Upload(
                token, Path(self._folder.name, token, _safe_name(name))
            )
            oldest = list(self._waiting.values())[:-_MOST_WAITING]
        for old in oldest:
            self.drop(old)
        try:
            upload.path.parent.mkdir(parents=True)
            with upload.path.open("wb") as file:
                shutil.copyfileobj(data, file)
        except OSError as error:
            self.drop(upload)
            raise InputError(f"The upload could not be kept: {error.strerror}.") from None
        return upload

    def get(self, token: str) -> Upload:
        if (upload := self._waiting.get(token)) is None:
            raise InputError("That upload is loaded already, or has expired. See the Records page.")
        return upload

    def drop(self, upload: Upload) -> None:
        self._waiting.pop(upload.token, None)
        shutil.rmtree(upload.path.parent, ignore_errors=True)

    def close(self) -> None:
        if self._folder:
            self._folder.cleanup()
