"""Takes files out of zip, gzip, bzip2 and xz, within the size limit."""

import bz2
import gzip
import lzma
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO

from ...config.errors import InputError
from .. import table
from .identify import Format, identify
from .sheet import File, damage

_STREAMS = {Format.GZIP: gzip.open, Format.BZIP2: bz2.open, Format.XZ: lzma.open}
_DEEPEST = 3
_MOST_FILES = 1_000


class _Scratch:
    """A folder that takes only so many files and bytes in all."""

    def __init__(self, folder: Path, name: str) -> None:
        self._folder, self._name, self._numbers = folder, name, count()
        self._room = table.MAX_WORKBOOK

    def reserve(self, size: int) -> None:
        self._room -= size
        if self._room < 0:
            raise table.too_large(self._name)

    def keep(self, name: str, data: IO[bytes]) -> File:
        if (number := next(self._numbers)) >= _MOST_FILES:
            raise InputError(f"{self._name} holds more than {_MOST_FILES:,} files. Split it.")
        path = self._folder / str(number)  # never the archive's own name, which could lead anywhere
        with path.open("wb") as target:
            while block := data.read(2**22):
                self.reserve(len(block))
                target.write(block)
        return File(name, path)


def _is_content(member: zipfile.ZipInfo) -> bool:
    parts = PurePosixPath(member.filename).parts
    litter = any(part.startswith((".", "__MACOSX", "~$")) and part != ".." for part in parts)
    return not (member.is_dir() or litter or member.filename.endswith("Thumbs.db"))


def _unpacked(file: File, scratch: _Scratch, depth: int) -> list[File]:
    form = identify(file)
    if form in (Format.XLSX, Format.ODS):
        with damage(file.name, form.value), zipfile.ZipFile(file.path) as archive:
            scratch.reserve(sum(member.file_size for member in archive.infolist()))
    if form is not Format.ZIP and form not in _STREAMS:
        return [file]
    if depth == _DEEPEST:
        raise InputError(f"{file.name} is packed more than {_DEEPEST} times over. Unpack it.")
    with damage(file.name, form.value):
        if form in _STREAMS:
            with _STREAMS[form](file.path) as data:
                inner = [scratch.keep(file.name, data)]
        else:
            inner = []
            with zipfile.ZipFile(file.path) as archive:
                for member in filter(_is_content, archive.infolist()):
                    with archive.open(member) as data:
                        inner.append(scratch.keep(f"{file.name}[{member.filename}]", data))
    if not inner:
        raise InputError(f"{file.name} is an archive with no file in it.")
    return [found for part in inner for found in _unpacked(part, scratch, depth + 1)]


@contextmanager
def unpacked(path: Path) -> Iterator[list[File]]:
    """The file itself, or those that it holds."""
    with tempfile.TemporaryDirectory(prefix="wearout-") as folder:
        yield _unpacked(File(path.name, path), _Scratch(Path(folder), path.name), 0)
