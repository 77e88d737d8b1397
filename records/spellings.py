"""Finds one asset that is spelt in two ways, and joins the two when asked."""

import re
import string
import unicodedata
from collections import Counter
from dataclasses import replace
from functools import lru_cache
from itertools import chain

import numpy as np

from ..config.findings import Code
from .class_records import ClassRecords
from .words import counted, listing

_NOISE = str.maketrans("", "", string.punctuation + " 0–—")
_LONG = 6  # digits. Marks inside a shorter number may tell 1-11 from 11-1
_SIMPLE = re.compile(r"([A-Za-z]+)[-_ ]?0*([1-9][0-9]*|0)")  # such as P-012


@lru_cache(100_000)
def plain_id(asset: str) -> tuple[str, ...]:
    """Letters and numbers, with no case, punctuation or zeros in front."""
    if simple := _SIMPLE.fullmatch(asset):
        return simple[1].lower(), simple[2]
    return _plain_parts(asset)


def _plain_parts(asset: str) -> tuple[str, ...]:
    text = unicodedata.normalize("NFKC", asset).casefold()
    text = re.sub(r"(?<=\d)\.0$", "", text)
    text = re.sub(r"\d+(\W\d{3})+(?!\d)", _ungrouped, text)
    text = re.sub(r"(?<=[^\W\d_])[\W_]+(?=[^\W\d_])", "", text)
    parts = re.findall(r"\d+|[^\W\d_]+|[+'′]$|(?<=\w)-$", text)
    return tuple(part.lstrip("0") or "0" for part in parts) or (asset,)


def _ungrouped(number: re.Match[str]) -> str:
    digits = re.sub(r"\W", "", number[0])
    return digits if len(digits) > _LONG else number[0]


def _other_spellings(records: ClassRecords) -> dict[str, str]:
    """Each id that another spelt first, with that first spelling."""
    parts = sorted(records.rows.values(), key=lambda rows: rows["import_id"][0])
    named = dict.fromkeys(chain.from_iterable(rows["asset_id"].tolist() for rows in parts))
    ids: list[str] = list(filter(None, named))
    # This is quick, and errs toward alike. No id has a NUL in it.
    rough = "\0".join(ids).casefold().translate(_NOISE).split("\0")[: len(ids)]
    if len(set(rough)) == len(ids):
        return {}
    repeated, first = Counter(rough), {}
    alike = (asset for asset, key in zip(ids, rough, strict=True) if repeated[key] > 1)
    return {a: usual for a in alike if (usual := first.setdefault(plain_id(a), a)) != a}


def with_one_spelling(records: ClassRecords) -> ClassRecords:
    if records.settings.merge_ids is False or not (others := _other_spellings(records)):
        return records
    if records.settings.merge_ids:
        tables = {
            kind: rows.having(
                asset_id=np.array([others.get(a, a) for a in rows["asset_id"]], object)
            )
            for kind, rows in records.rows.items()
        }
        return replace(records, rows=tables)
    pairs = listing((f'"{first}" and "{other}"' for other, first in others.items()), 10)
    message = (
        f"{counted(len(others), 'id')} differed from another only in case, padding or punctuation, "
        f"and each is taken as an asset of its own: {pairs}. To join them, set `merge_ids = true` "
        "for this class or under [defaults]. If they are different assets, set it to false."
    )
    return records.with_finding(Code.SIMILAR_ASSET_IDS, message)
