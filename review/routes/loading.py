"""Uploading a file, settling its questions, and loading it."""

from dataclasses import replace

from fastapi import APIRouter, Request, Response
from pydantic import TypeAdapter, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile

from ...config.errors import InputError
from ...db import imports
from ...db.entries import listed_entries
from ...db.results import Row, read_results
from ...flows.importing import Imported, import_files
from ...flows.reading import rejected_lines
from ...records.files import EVERY_SHEET, glance_at
from ...records.words import counted
from .. import flags
from ..forms import Fields, Form, require_csrf
from ..limits import MOST_UPLOAD_BYTES, UPLOAD_PATH
from ..questions import overrides, questions_in, unit_question
from ..rendering import url
from ..site import Here, Refusal, Site
from ..stamps import on_plant_clock
from ..uploads import Upload

router = APIRouter()
_ANSWER = TypeAdapter(list[tuple[str, str]])
_MOST_REMARKS, _MOST_ENTRIES = 30, 20


def _records_page(site: Site, request: Request, refused: Refusal | None = None) -> Response:
    zone = site.live.latest().timezone
    with read_results(site.database) as results:
        page = {
            "imports": on_plant_clock(results.rows("imports"), zone)[::-1],
            "entries": on_plant_clock(listed_entries(results.connection)[:_MOST_ENTRIES], zone),
            "has_sources": bool(site.live.latest().sources),
            "kinds": flags.KINDS,
            "most_bytes": MOST_UPLOAD_BYTES,
        }
    return site.show(request, "records", "Records", page, refused=refused)


def _imported(site: Site, upload: Upload, dry_run: bool) -> list[Imported]:
    options, choices = flags.as_options(upload.answers)
    settings, choices = site.live.sound(), replace(choices, dry_run=dry_run)
    (done,) = import_files([upload.path], settings, options, choices)
    return [done, *done.more]


def _check(site: Site, upload: Upload) -> Row:
    """`questions` stop the import, and `remarks` do not."""
    options = flags.as_options(upload.answers)[0]
    glance = glance_at(upload.path, options)
    page: Row = {"upload": upload, "glance": glance, "kinds": flags.KINDS}
    try:
        tables = _imported(site, upload, dry_run=True)
    except InputError as error:
        lines = str(error).replace(str(upload.path), upload.path.name).splitlines()
        named = (s for s in glance.sheets if lines[0].startswith(f"{upload.path.name}[{s}]"))
        if options.sheet == EVERY_SHEET and (sheet := next(named, None)):
            page["glance"] = glance = glance_at(upload.path, replace(options, sheet=sheet))
            lines.append(
                "An answer holds for every sheet. If they hold different things, take back “Read "
                "every sheet”, and upload the file once for each."
            )
        asked = questions_in(lines, glance)
        return page | {"questions": asked, "overrides": overrides(options.kind, glance)}
    lines = [
        line
        for table in tables
        for line in (
            *table.records.notes,
            *rejected_lines(table.records),
            *(finding.message for finding in table.findings),
        )
    ]
    remarks = questions_in(lines, glance)
    if unit := next((u.unit for t in tables for u in t.understood if u.unit_is_assumed), None):
        remarks.insert(0, unit_question(unit))
    return page | {
        "tables": tables,
        "remarks": remarks[:_MOST_REMARKS],
        "more_remarks": max(len(remarks) - _MOST_REMARKS, 0),
        "overrides": overrides(tables[0].records.kind, glance),
    }


def _answers(fields: Fields) -> list[flags.Flag]:
    try:
        chosen = [
            p for text in fields.getlist("answer") if text for p in _ANSWER.validate_json(text)
        ]
    except ValidationError:
        raise InputError("That is not one of the answers on offer.") from None
    for key, text in fields.multi_items():
        if key.startswith("typed ") and text.strip():
            name, _, topic = key.removeprefix("typed ").partition(" ")
            chosen.append((name, topic + text.strip()))
    return [flags.checked(*pair) for pair in chosen]


@router.get("/records")
def records(site: Here, request: Request) -> Response:
    return _records_page(site, request)


@router.post(UPLOAD_PATH)
async def upload(site: Here, request: Request) -> Response:
    async with request.form(max_files=1, max_fields=5) as form:
        require_csrf(request, form.get("csrf"))
        if not (isinstance(file := form.get("file"), UploadFile) and file.filename):
            refused = Refusal("upload", {}, InputError("Choose a file to upload."))
            return await run_in_threadpool(_records_page, site, request, refused)
        kept = await run_in_threadpool(site.uploads.add, file.filename, file.file)
    return site.done(url("/check", upload=kept.token))


@router.get("/check")
def check(site: Here, request: Request, upload: str = "") -> Response:
    kept = site.uploads.get(upload)
    return site.show(request, "check", kept.path.name, _check(site, kept))


@router.post("/check")
def answer(site: Here, fields: Form) -> Response:
    """It takes the answers. With `load`, and no new answer to be seen first, it loads the file."""
    kept, new = site.uploads.get(fields.get("upload", "")), _answers(fields)
    withdrawn = fields.get("withdraw")
    earlier = [flag for flag in kept.answers if " ".join(flag) != withdrawn]
    kept.answers = flags.with_answers(earlier, new)
    again = url("/check", upload=kept.token)
    if new or "load" not in fields:
        told = ["Your answers change the reading. Look at it, and then load."]
        return site.done(again, told if "load" in fields else ())
    try:
        tables = _imported(site, kept, dry_run=False)
    except InputError:
        return site.done(again)  # which says why
    site.uploads.drop(kept)
    added = sum(table.stored.added for table in tables)
    told = [f"Loaded {counted(added, 'new row')} from {kept.path.name}."]
    told += [table.announcement for table in tables if table.announcement]
    has_open_text = any(table.rules and table.rules.unmatched for table in tables)
    return site.done("/rules" if has_open_text else "/costs", told)


@router.post("/forget")
def forget(site: Here, fields: Form) -> Response:
    count = imports.forget(site.database, name := fields.get("name", ""))
    return site.done("/records", [f"Removed the {counted(count, 'row')} of {name}."])
