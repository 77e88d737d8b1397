"""Tells a file's format from its content, and names those that cannot be read."""

import re
import zipfile
from enum import Enum

from ...config.errors import InputError
from .encodings import marked_encoding
from .sheet import File, damage


class Format(Enum):
    TEXT = "text"
    JSON = "JSON"
    HTML = "a web page"
    MHTML = "a packed web page"
    EXCEL_XML = "Excel's XML"
    FLAT_ODS = "flat OpenDocument"
    ODS = "an OpenDocument spreadsheet"
    XLSX = "an xlsx workbook"
    XLS = "an xls workbook"
    PARQUET = "Parquet"
    ZIP = "a zip archive"
    GZIP = "a gzip file"
    BZIP2 = "a bzip2 file"
    XZ = "an xz file"


_STARTS = (
    (rb"\x1f\x8b", Format.GZIP),
    (rb"BZh[1-9]1AY", Format.BZIP2),
    (rb"\xfd7zXZ", Format.XZ),
    (rb"PAR1[\0-\x1f]", Format.PARQUET),
    (rb"\x09[\0\x02\x04\x08][\x04-\x10]\0", Format.XLS),  # bare, as before Excel 5
)
_EXPORT = "Export the table as xlsx or CSV."
_UNPACK = "Unpack it, or pack it as zip."
_FOREIGN = (
    (rb"%PDF-", "a PDF document", _EXPORT),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*", "a picture", _EXPORT),
    (rb"\{\\rtf", "an RTF document", _EXPORT),
    (rb"SQLite format 3", "a SQLite database", "Read it through [sources] in the settings."),
    (rb"....Standard (Jet|ACE)", "an Access database", _EXPORT),
    (rb"ARROW1", "an Arrow file", "Save it as Parquet or CSV."),
    (rb"7z\xbc\xaf", "a 7z archive", _UNPACK),
    (rb"Rar!", "a RAR archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard file", _UNPACK),
    (rb".{257}ustar[ \0]", "a tar archive", _UNPACK),
    (rb"\x7fELF|MZ\x90\0", "a program", _EXPORT),
)
_FOREIGN_PARTS = {
    "xl/workbook.bin": "a binary workbook (xlsb)",
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "Index/Document.iwa": "an Apple Numbers or Pages document",
}
_FOREIGN_STREAMS = {
    "EncryptedPackage": ("an encrypted workbook", "Save it as xlsx with no password."),
    "WordDocument": ("a Word document", _EXPORT),
    "__substg1.0_": ("an Outlook message", "Save its attachment, and import that."),
}


def _refusal(file: File, what: str, advice: str) -> InputError:
    return InputError(f"{file.name} is {what}, which wearout cannot read. {advice}")


def identify(file: File) -> Format:
    with file.path.open("rb") as data:
        start = data.read(2**14)
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _zipped(file)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return _compound(file)
    for pattern, form in _STARTS:
        if re.match(pattern, start):
            return form
    for pattern, what, advice in _FOREIGN:
        if re.match(pattern, start, re.DOTALL):
            raise _refusal(file, what, advice)
    return _textual(file, start.decode(marked_encoding(start) or "utf-8", "replace").lstrip())


def _zipped(file: File) -> Format:
    with damage(file.name, "an xlsx workbook or a zip"), zipfile.ZipFile(file.path) as archive:
        names = set(archive.namelist())
        kind = archive.open("mimetype").read(100) if "mimetype" in names else b""
    for part, what in _FOREIGN_PARTS.items():
        if part in names:
            raise _refusal(file, what, _EXPORT)
    if b"opendocument" in kind and b"spreadsheet" not in kind:
        raise _refusal(file, "an OpenDocument text or presentation", _EXPORT)
    if "content.xml" in names:
        return Format.ODS
    return Format.XLSX if "[Content_Types].xml" in names else Format.ZIP


def _compound(file: File) -> Format:
    """Office's old container, whose streams have names in UTF-16."""
    with file.path.open("rb") as data:
        content = data.read(2**26)
    if "Workbook\0".encode("utf-16-le") not in content:
        for stream, (what, advice) in _FOREIGN_STREAMS.items():
            if stream.encode("utf-16-le") in content:
                raise _refusal(file, what, advice)
    return Format.XLS


def _textual(file: File, start: str) -> Format:
    # A header may begin with a bracket too, as in "[Part],[Age]".
    if re.match(r'\{\s*["}]|\[\s*[\[{\]]', start):
        return Format.JSON
    if re.match(r"(?i)(mime-version|content-type: multipart|from: <saved by)", start):
        return Format.MHTML
    if not re.match(r"<([?!]|[\w:]+[\s>])", start):
        return Format.TEXT
    if re.search(r"(?i)<(!doctype )?html", start):
        return Format.HTML
    if "urn:schemas-microsoft-com:office:spreadsheet" in start:
        return Format.EXCEL_XML
    if "urn:oasis:names:tc:opendocument" in start:
        return Format.FLAT_ODS
    if re.search(r"(?i)<(tr|body|meta|style)[\s>]", start):
        return Format.HTML
    if start.startswith("<?xml") or "</" in start:
        raise _refusal(file, "XML that is no spreadsheet", _EXPORT)
    return Format.TEXT
