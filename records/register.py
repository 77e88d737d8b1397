"""Lets a register start the assets' first lives, and take the retired ones out of service."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from . import meter
from .class_records import ClassRecords
from .history import History, has_failed
from .rows import Rows
from .schema import EMPTY, FIELDS
from .words import counted, listing

_SAME_JOB = 31  # days. A register's date so near an order's is that order's own replacement
_FEW_UNDATED = 0.05  # of the failures
_KEPT = ("asset_class", "asset_id", "import_id", "line", "imported_at", "location")


def with_machines(name: str, tables: dict[str, Rows], machines: Rows) -> dict[str, Rows]:
    """Adds a register of whole machines, for those of which this class has records."""
    ids = pd.Index(
        [a for rows in tables.values() if "asset_id" in rows.columns for a in rows["asset_id"]]
    )
    own = machines.take(pd.Index(machines["asset_id"]).isin(ids))
    if "assets" in tables:  # a row for the part itself says more
        own = own.take(~pd.Index(own["asset_id"]).isin(tables["assets"]["asset_id"]))
    if not len(own):
        return tables
    own = own.having(asset_class=np.full(len(own), name, object))
    return tables | {"assets": Rows.join([own, tables["assets"]]) if "assets" in tables else own}


def with_register(records: ClassRecords) -> ClassRecords:
    """The dates become `install` orders, where the asset's own records do not say otherwise."""
    tables = dict(records.rows)
    events, lives = tables.get("events"), tables.get("lifetimes")
    if events is not None and np.isnat(events["date"]).all():
        return records  # a log by meter alone counts from new
    listed = [tables["assets"]] if "assets" in tables else []
    listed = [rows.having(location=np.full(len(rows), None)) for rows in listed]  # they keep it
    if events is not None and lives is not None and (bare := _bare_register(lives)).any():
        listed.append(lives.take(bare))
        tables["lifetimes"] = lives = lives.take(~bare)
    dated = [rows.take(~np.isnat(rows["installed_at"])) for rows in listed]
    if not any(map(len, dated)) or (lives is not None and _has_nameless_survivors(lives)):
        return records
    starts = Rows.join([Rows({n: rows[n] for n in (*_KEPT, "installed_at")}) for rows in dated])
    starts = starts.take(~pd.Index(starts["asset_id"]).duplicated(keep="last"))
    if lives is not None:
        starts = starts.take(~pd.Index(starts["asset_id"]).isin(lives["asset_id"]))
    if events is not None:
        starts = starts.take(~_is_on_record(starts, events))
    size = len(starts)
    blank = {name: np.full(size, EMPTY[form]) for name, form in FIELDS["events"].items()}
    installs = Rows(blank | {name: starts[name] for name in _KEPT}).having(
        date=starts["installed_at"],
        event=np.full(size, "install", object),
        rule=np.full(size, None),
        unconfirmed=np.zeros(size, bool),
    )
    tables["events"] = installs if events is None else Rows.join([events, installs])
    return replace(records, rows={kind: rows for kind, rows in tables.items() if len(rows)})


def _bare_register(lives: Rows) -> np.ndarray:
    """The rows of imports that only list units in service with their dates."""
    listing = (lives["status"] == "in_service") & pd.notna(lives["asset_id"])
    listing &= np.isnan(lives["age"]) & np.isnan(lives["entry_age"]) & np.isnat(lives["ended_at"])
    listing &= ~np.isnat(lives["installed_at"]) & (lives["count"] == 1)
    return ~np.isin(lives["import_id"], lives["import_id"][~listing])


def _has_nameless_survivors(lives: Rows) -> bool:
    """Those may be the register's own units, which must not count twice."""
    return bool(
        (pd.isna(lives["asset_id"]) & np.isin(lives["status"], ["in_service", "censored"])).any()
    )


def _is_on_record(starts: Rows, events: Rows) -> np.ndarray:
    """Whether the orders already say when each part went in."""
    orders = pd.DataFrame(
        {"asset": events["asset_id"], "day": meter.days(events["date"]), "event": events["event"]}
    )
    orders = orders.loc[orders["event"] != "meter"].sort_values("day", kind="stable")
    listed = pd.Series(meter.days(starts["installed_at"]), starts["asset_id"])
    since = orders["day"].to_numpy() - listed.reindex(orders["asset"]).to_numpy()
    is_first, event = ~orders["asset"].duplicated().to_numpy(), orders["event"].to_numpy()
    # A failure soon after the register's date is an early failure, and no second word for it.
    replaced = (
        (event != "repair")
        & (since <= np.where(event == "failure", 0, _SAME_JOB))
        & (since > -_SAME_JOB)
    )
    installed = is_first & (event == "install") & (since > 0)
    return pd.Index(starts["asset_id"]).isin(orders["asset"][replaced | installed])


def without_retired(history: History, records: ClassRecords) -> History:
    """With no date of retirement, nothing is known of an asset after its last order."""
    ids = history.assets["asset_id"]
    if not (retired := ids[records.own_texts("asset_status", ids) == "retired"]).size:
        return history
    lives, first = history.lives, history.first_lives

    def is_running(rows: Rows) -> np.ndarray:
        return pd.Index(rows["asset_id"]).isin(retired) & (rows["outcome"] == "in_service")

    undated, findings = is_running(lives) & ~lives["written"], history.findings
    if undated.sum() > _FEW_UNDATED * lives["count"][has_failed(lives)].sum():
        message = (
            f"The register marks {counted(undated.sum(), 'asset')} as retired, with no date. The "
            "fit leaves out their last lives, which makes life look shorter. Add a `retire` order "
            f"for each: {listing(lives['asset_id'][undated])}."
        )
        findings = *findings, Finding(Code.JOBS_UNDATED, message)
    outcome = np.where(is_running(lives), "removed", lives["outcome"])
    return replace(
        history,
        lives=lives.having(outcome=outcome).take(~undated),
        assets=history.assets.take(~pd.Index(ids).isin(retired)),
        first_lives=first.take(~is_running(first)),
        findings=findings,
    )
