"""The settings, as types. docs/settings.md explains each key."""

import datetime as dt
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PrivateAttr,
    StrictBool,
    StringConstraints,
    ValidationInfo,
    model_validator,
)

from .urls import redact, resolve, without_passwords
from .zones import check_zone, from_utc

MAX_GRID = 2_500  # cells of a sensitivity table, each of which is an optimisation


def _not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("it must be a number")
    return value


def _moment(value: object) -> object:
    if isinstance(value, int | float) or str(value) == "NaT":
        raise ValueError("it must be a date, such as 2015-01-01")
    return value if isinstance(value, dt.date) else str(value)  # NumPy's dates are read as text


def _on_plant_clock(value: dt.datetime, info: ValidationInfo) -> dt.datetime:
    if value.tzinfo is None:
        return value
    zone = (info.context or {}).get("timezone")
    return from_utc(value, zone and check_zone(str(zone)))


def _plain_label(text: str) -> str:
    if not (text.isprintable() and 1 <= len(text.strip()) <= 12):
        raise ValueError('it must be a short label, such as "EUR" or "$"')
    return text.strip()


def _has_words(text: str) -> str:
    if not all(any(map(str.isalnum, choice)) for choice in text.split("|")):
        raise ValueError("it must have a word, on each side of any |")
    return text


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=500)]
Words = Annotated[
    tuple[Annotated[Name, AfterValidator(_has_words)], ...], BeforeValidator(_as_list)
]
Names = Annotated[tuple[Name, ...], BeforeValidator(_as_list)]
Number = Annotated[float, BeforeValidator(_not_a_flag), Field(allow_inf_nan=False)]
Positive = Annotated[Number, Field(gt=0)]
NotNegative = Annotated[Number, Field(ge=0)]
Share = Annotated[Number, Field(ge=0, lt=1)]
Factors = Annotated[tuple[Annotated[Number, Field(ge=0.05, le=20)], ...], Field(min_length=1)]
Moment = Annotated[dt.datetime, BeforeValidator(_moment), AfterValidator(_on_plant_clock)]
Seconds = Annotated[Positive, Field(le=1_000_000)]  # servers count these in 32 bits of milliseconds
Zone = Annotated[str, AfterValidator(check_zone)]
Currency = Annotated[str, AfterValidator(_plain_label)]
Kind = Literal["lifetimes", "events", "assets", "classes", "readings"]
PolicyName = Literal[
    "run_to_failure",
    "age",
    "block",
    "condition",
    "minimal_repair",
    "repair_then_replace",
    "block_first",
    "block_last",
    "minimal_repair_first",
    "minimal_repair_last",
    "next_opportunity",
    "used_age",
    "used_minimal_repair",
    "used_repair_then_replace",
]


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, hide_input_in_errors=True)


class Opportunity(Table):
    cost: NotNegative
    mean_interval: Positive


class UsedOffer(Table):
    age: NotNegative | None = None
    cost: Positive | None = None
    price_decay: Positive | None = None
    price_slope: Positive | None = None
    resale: NotNegative | None = None

    @model_validator(mode="after")
    def _one_price(self) -> Self:
        if sum(x is not None for x in (self.cost, self.price_decay, self.price_slope)) != 1:
            raise ValueError("give exactly one of cost, price_decay and price_slope")
        if self.cost is not None and self.age is None:
            raise ValueError("give the age of the units that cost buys")
        if self.cost is not None and (self.resale or 0) > self.cost:
            raise ValueError("resale must not be above cost")
        return self


class Condition(Table):
    life_fraction: Annotated[Number, Field(gt=0, le=1)] | None = None
    failure_probability: Share | None = None
    monitoring_cost: NotNegative = 0.0
    limit: Number | None = None
    lead_time: NotNegative = 0.0
    signal: Name | None = None


class Sensitivity(Table):
    """Multiples of the estimates at which the table is made."""

    shape: Factors = (0.5, 1.0, 2.0)
    cost_ratio: Factors = (0.5, 1.0, 2.0)


class ClassSettings(Table):
    """Every key is optional here. The layers are merged for each class when it is read."""

    unit: Annotated[str, Field(min_length=1)] | None = None
    min_saving: Share | None = None
    distribution: Literal["auto", "weibull", "gamma", "lognormal", "weibull3", "bathtub"] | None = (
        None
    )
    preventive_cost: Positive | None = None
    failure_cost: Positive | None = None
    block_cost: Positive | None = None
    repair_cost: Positive | None = None
    repair_horizon: Positive | None = None
    new_unit_price: Positive | None = None
    opportunity: Opportunity | None = None
    used: UsedOffer | None = None
    condition: Condition | None = None
    policies: tuple[PolicyName, ...] | None = None
    family: str | None = None
    shape: Annotated[Number, Field(ge=0.05, le=200)] | None = None
    usage_per_day: Positive | None = None
    observed_from: Moment | None = None
    observed_until: Moment | None = None
    all_failed: StrictBool | None = None
    ages: Literal["completed", "nearest", "started", "exact"] | None = None
    same_job_days: Annotated[Number, Field(ge=0, le=366)] | None = None
    merge_ids: StrictBool | None = None
    current_policy: Literal["run_to_failure", "minimal_repair", "age", "block"] | None = None
    current_interval: Positive | None = None
    last_block: Moment | None = None
    sensitivity: Sensitivity | None = None
    covariates: Annotated[Names, Field(max_length=40)] | None = None
    discount_rate: Annotated[Number, Field(ge=0, lt=1)] | None = None
    planned_hours: Positive | None = None
    spare_lead_time: Annotated[Number, Field(ge=0, le=3650)] | None = None
    fill_rate: Annotated[Number, Field(gt=0, le=0.9999)] | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if clash := self.clash():
            raise ValueError(clash.replace("`", ""))
        return self

    def clash(self) -> str | None:
        """Keys from several layers can be sound one by one, and wrong together."""
        if self.observed_from and self.observed_until and self.observed_until < self.observed_from:
            return "`observed_until` must not be before `observed_from`"
        if (self.new_unit_price or 0) > (self.preventive_cost or math.inf):
            return "`new_unit_price` is part of `preventive_cost`, so must not be above it"
        if self.current_policy == "run_to_failure" and self.current_interval:
            return "a `current_policy` of run_to_failure has no `current_interval`"
        return None

    @classmethod
    def key_by_key(cls, given: Mapping[str, object]) -> Self:
        """Each value is checked, but not whether they clash."""
        values = {key: getattr(cls.model_validate({key: given[key]}), key) for key in given}
        return cls().model_copy(update=values)

    def given(self) -> dict[str, object]:
        return self.model_dump(exclude_none=True)


class Source(Table):
    url: str = Field(repr=False)
    kind: Kind | None = None
    table: str | None = None
    query: str | None = None
    columns: dict[str, str] = {}
    values: dict[str, dict[str, str]] = {}
    set: dict[str, str | int | float] = {}
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    decimal: Literal[".", ","] | None = None
    timezone: Zone | None = None
    ignore: tuple[str, ...] = ()
    attributes: Names = ()
    signals: Names = ()
    max_loss: Annotated[Number, Field(ge=0, le=1)] = 0.2

    @model_validator(mode="after")
    def _table_or_query(self) -> Self:
        if (self.table is None) == (self.query is None):
            raise ValueError("give either table or query")
        return self


class Rule(Table):
    """Sets fields of the work orders whose text has all of `contains`, and none of `without`."""

    column: Name | None = None
    contains: Annotated[Words, Field(min_length=1)]
    without: Words = ()
    asset_class: Name | None = None
    event: Literal["install", "failure", "preventive", "repair", "retire", "ignore"] | None = None
    failure_mode: Name | None = None

    @model_validator(mode="after")
    def _sets_a_field(self) -> Self:
        if not (self.asset_class or self.event or self.failure_mode):
            raise ValueError("give an asset_class, an event or a failure_mode for it to set")
        return self


class Dask(Table):
    workers: Annotated[int, Field(ge=1)] | None = None
    address: str | None = None

    @model_validator(mode="after")
    def _local_or_existing(self) -> Self:
        if (self.workers is None) == (self.address is None):
            raise ValueError("give either workers or address")
        return self


class Limits(Table):
    """With no `lock_seconds`, a source is given a minute, and another wearout's write ten."""

    query_seconds: Seconds = 1800
    lock_seconds: Seconds | None = None
    run_seconds: Seconds = 4 * 3600
    retry_seconds: Annotated[NotNegative, Field(le=1800)] = 90
    max_age_hours: Positive | None = None


class Notify(Table):
    urls: Annotated[tuple[str, ...], BeforeValidator(_as_list)] = Field(default=(), repr=False)
    name: Name | None = None


@dataclass(frozen=True)
class Changes:
    """What people have set in the pages. A class key of None is set to have no value."""

    classes: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    rules: tuple[Rule, ...] = ()
    currency: str | None = None


class PlanLimits(Table):
    """For planned jobs, each month."""

    budget: Annotated[Number, Field(ge=0, le=1e15)] | None = None
    hours: Annotated[Number, Field(ge=0, le=1e15)] | None = None
    months: Annotated[int, BeforeValidator(_not_a_flag), Field(ge=1, le=240)] | None = None


class Settings(Table):
    database: str = Field(default="sqlite:///wearout.db", repr=False)
    schedule: str = "0 2 * * *"
    timezone: Zone | None = None
    currency: Currency | None = None
    optimiser: Literal["fast", "stock"] = "fast"
    workers: Annotated[int, Field(ge=1)] | None = None
    dask: Dask | None = None
    defaults: ClassSettings = ClassSettings()
    classes: dict[str, ClassSettings] = {}
    sources: dict[str, Source] = {}
    rules: tuple[Rule, ...] = ()
    limits: Limits = Limits()
    notify: Notify = Notify()
    plan: PlanLimits = PlanLimits()

    _path: Path | None = PrivateAttr(None)
    _home: str | None = PrivateAttr(None)
    _changes: Changes = PrivateAttr(Changes())
    _unchanged: "Settings | None" = PrivateAttr(None)

    @model_validator(mode="after")
    def _grids_fit(self) -> Self:
        # Checked here and not in `Sensitivity`, which also reads the settings of stored runs.
        tables = {f"classes.{name}": keys for name, keys in self.classes.items()}
        for place, keys in ({"defaults": self.defaults} | tables).items():
            grid = keys.sensitivity
            if grid and (cells := len(grid.shape) * len(grid.cost_ratio)) > MAX_GRID:
                raise ValueError(
                    f"{place}.sensitivity has {cells:,} pairs of a shape and a cost ratio. Shorten "
                    f"the lists to {MAX_GRID:,} pairs at most"
                )
        return self

    @property
    def path(self) -> Path | None:
        """The settings file, if there is one."""
        return self._path

    @property
    def home(self) -> str:
        """The database that the file itself names, whatever has overridden it."""
        return self._home or self.database

    @property
    def folder(self) -> Path:
        return self._path.parent if self._path else Path.cwd()

    @property
    def unchanged(self) -> "Settings":
        """As the file has them."""
        return self._unchanged or self

    def with_changes(self, changes: Changes) -> "Settings":
        """They take the place of any earlier ones. Their rules go before the file's."""
        base = self.unchanged
        update = {
            "rules": changes.rules + base.rules,
            "currency": changes.currency or base.currency,
        }
        changed = self.model_copy(update=update)
        changed._changes, changed._unchanged = changes, base
        return changed

    def changed(self, asset_class: str) -> dict[str, object]:
        """The keys of a class that were set in the pages."""
        given = self._changes.classes.get(asset_class, {})
        return {key: value for key, value in ClassSettings.key_by_key(given) if key in given}

    @property
    def covariates(self) -> tuple[str, ...]:
        """Those that the file names for any class."""
        tables = self.defaults, *self.classes.values()
        return tuple(dict.fromkeys(name for keys in tables for name in keys.covariates or ()))

    def source_url(self, name: str) -> str:
        return resolve(self.sources[name].url, self.folder, f"The url of source {name}")

    def public(self) -> dict[str, object]:
        """The settings as JSON with no password, fit to store."""
        data = self.model_dump(mode="json", exclude_none=True)
        data["database"] = redact(self.database)
        for source in data["sources"].values():
            source["url"] = redact(source["url"])
            if "query" in source:
                source["query"] = without_passwords(source["query"])
        if "://" in (address := data.get("dask", {}).get("address", "")):
            data["dask"]["address"] = redact(address)
        # The whole of such a URL may be its secret.
        data["notify"]["urls"] = [u if u.startswith("env:") else "***" for u in self.notify.urls]
        return data
