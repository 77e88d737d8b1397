"""A seeded, simulated plant: seven years of work orders, readings, and settings."""

import csv
import datetime as dt
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..config.errors import InputError
from ..config.load import FILE_NAME, load_settings
from ..config.models import Settings
from ..config.urls import sqlite_url
from .importing import import_file

_DAYS = 7 * 365
_MARK = "# A simulated plant, written by `wearout demo`."
_SETTINGS = f"""{_MARK}
database = "sqlite:///wearout.db"
currency = "EUR"

# Wears out, and a failure stops a pump: replace by age.
[classes.pump-seal]
preventive_cost = 400
failure_cost = 3200
current_interval = 730
family = "seals"

# Few failures of its own, so it borrows its shape from the pump seals.
[classes.mixer-seal]
preventive_cost = 650
failure_cost = 4200
family = "seals"

# One lamp needs the lift as much as all of them do: replace them together.
[classes.high-bay-lamp]
unit = "hours"
usage_per_day = 16
preventive_cost = 170
failure_cost = 210
block_cost = 35

# Fails at random, so a new card is no better than an old one.
[classes.plc-card]
preventive_cost = 900
failure_cost = 2600

# Is repaired when it fails, and fails more often as it ages.
[classes.air-compressor]
unit = "years"
preventive_cost = 14000
failure_cost = 24000
repair_cost = 2400

# Much cheaper to change while the line is down for something else.
[classes.conveyor-belt]
preventive_cost = 5200
failure_cost = 12500
opportunity = {{ cost = 1900, mean_interval = 60 }}

# Vibration, in mm/s, warns of failure.
[classes.fan-bearing]
preventive_cost = 600
failure_cost = 5200
condition = {{ limit = 7.1, lead_time = 14, monitoring_cost = 0.25 }}

# Ages by the hour meter.
[classes.forklift-brake]
unit = "hours"
preventive_cost = 320
failure_cost = 1900

# Has failed once, which is too little to go on.
[classes.transformer]
unit = "years"
preventive_cost = 40000
failure_cost = 150000
"""


@dataclass(frozen=True)
class _Part:
    """A Weibull life in days. `interval` is the age at which the plant replaces it today."""

    name: str
    tag: str
    units: int
    shape: float
    scale: float
    interval: float = math.inf
    repaired: bool = False
    metered: bool = False
    all_changed: float = math.inf  # the day on which every unit was last replaced together


_PARTS = (
    _Part("pump-seal", "P", 36, 3.0, 760, 730),
    _Part("mixer-seal", "M", 4, 3.0, 1500),
    _Part("high-bay-lamp", "L", 60, 4.0, 1000, all_changed=_DAYS - 330),
    _Part("plc-card", "IO", 40, 0.95, 3600),
    _Part("air-compressor", "C", 8, 2.3, 950, repaired=True),
    _Part("conveyor-belt", "CV", 12, 3.2, 800),
    _Part("forklift-brake", "FL", 10, 2.8, 700, metered=True),
)
_AREAS = ("Intake", "Mixing", "Filling", "Packing", "Utilities")


def _orders(part: _Part, rng: np.random.Generator) -> Iterator[tuple[float, str]]:
    """One asset's events, as days since the records began."""
    born = day = rng.uniform(0, 1200 if part.repaired else 400)
    yield day, "install"
    while True:
        spent = ((day - born) / part.scale) ** part.shape
        age = part.scale * (spent + rng.exponential()) ** (1 / part.shape)
        planned = min(
            part.interval, part.all_changed - born if born < part.all_changed else math.inf
        )
        if (day := born + min(age, planned)) >= _DAYS:
            return
        day = part.all_changed if math.isclose(day, part.all_changed) else day
        yield day, "repair" if part.repaired else "failure" if age < planned else "preventive"
        born = born if part.repaired else day


def _bearing(rng: np.random.Generator) -> Iterator[tuple[float, str, float | None]]:
    """Vibration grows exponentially, each bearing at its own rate, and is read every four weeks."""
    born = float(rng.integers(0, 400))
    yield born, "install", None
    while born < _DAYS:
        start, rate = rng.normal(1.6, 0.1), rng.lognormal(math.log(0.0021), 0.35)
        life = round(math.log(rng.normal(7.1, 0.2) / start) / rate)
        for age in range(7, int(min(life, _DAYS - born)), 28):
            yield (
                born + age,
                "reading",
                round(start * math.exp(rate * age + rng.normal(0, 0.03)), 2),
            )
        if (born := born + life) < _DAYS:
            yield born, "failure", None


def _tables(today: dt.date) -> dict[str, list[list[object]]]:
    rng, start = np.random.default_rng(11), today - dt.timedelta(_DAYS)
    orders: list[list[object]] = []
    readings: list[list[object]] = []

    def date(day: float) -> dt.date:
        return start + dt.timedelta(int(day))

    for part in _PARTS:
        for unit in range(101, 101 + part.units):
            hours = rng.uniform(5.5, 6.5)
            for day, event in _orders(part, rng):
                meter = round(int(day) * hours) if part.metered else ""
                orders.append([date(day), part.name, f"{part.tag}-{unit}", event, meter])
    for unit in range(101, 115):
        for day, event, value in _bearing(rng):
            if value is None:
                orders.append([date(day), "fan-bearing", f"F-{unit}", event, ""])
            else:
                readings.append([date(day), "fan-bearing", f"F-{unit}", value])
    orders += [[date(20 * unit), "transformer", f"T-{unit}", "install", ""] for unit in (1, 2, 3)]
    orders.append([date(1900), "transformer", "T-2", "failure", ""])
    assets = sorted({(str(row[1]), str(row[2])) for row in orders})
    key: list[object] = ["asset_class", "asset_id"]
    return {
        "work_orders.csv": [["date", *key, "event", "meter"], *sorted(orders)],  # pyright: ignore[reportArgumentType]
        "vibration.csv": [["date", *key, "value"], *readings],
        # The two boiler feed pumps stop the whole plant when they fail.
        "assets.csv": [
            [*key, "location", "failure_cost"],
            *(
                [name, tag, _AREAS[index % 5], 12000 if tag in ("P-101", "P-102") else ""]
                for index, (name, tag) in enumerate(assets)
            ),
        ],
    }


def write_demo(folder: Path, database: str | None = None) -> Settings:
    """Write the plant's files into `folder`, and import them."""
    settings_file, tables = folder / FILE_NAME, _tables(dt.date.today())
    try:
        ours = settings_file.is_file() and settings_file.read_bytes().startswith(_MARK.encode())
        taken = [
            name
            for name in (FILE_NAME, "wearout.db", "report.html", *tables)
            if (folder / name).exists()
        ]
        if taken and not ours:
            raise InputError(
                f"{folder} already has a {taken[0]} that is not the demo's. Name another folder."
            )
        folder.mkdir(parents=True, exist_ok=True)
        settings_file.write_text(_SETTINGS, "utf-8")
        for name, rows in tables.items():
            with (folder / name).open("w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows(rows)
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}. Name another folder.") from None
    # Named outright, so that WEAROUT_DATABASE cannot send simulated records to a real database.
    settings = load_settings(settings_file, database or sqlite_url(folder / "wearout.db"))
    for name in tables:
        import_file(folder / name, settings, replace_earlier=True, announce=False, fresh=True)
    return settings
