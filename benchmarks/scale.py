"""Time and peak memory for ten times the fleet from orders, and for a very long file: `make scale`.

PostgreSQL is a private server from this machine's own installation. Its memory is not counted.
"""

import sys
import tempfile
from pathlib import Path

import fleets
from sites import RUN, SETTINGS, Site, report

sys.path.append(str(Path(__file__).parent.parent / "tests"))

import postgresql


def tenfold(folder: Path) -> None:
    with postgresql.running() as server:
        homes = {"SQLite": "", "PostgreSQL": f'database = "{server.url}"\n'}
        fleets.orders(10_000, 200).to_csv(log := folder / "orders.csv", index=False)
        for name, home in homes.items():
            site = Site(folder / name, home + SETTINGS)
            for work, arguments in (("import", ("import", str(log))), ("run", RUN)):
                took = site.command(*arguments, watch=True)
                figure = f"{took:.0f} s in {site.peak:.2f} GiB"
                report(f"the {work} of 10,000 classes × 200 from orders, on {name}", figure)


def long_file(folder: Path) -> None:
    rows, site = fleets.lifetimes(1000, 10_000), Site(folder / "long")
    rows.to_csv(site.folder / "lives.csv", index=False)
    took = site.command("import", "lives.csv", watch=True)
    report(f"an import of {len(rows):,} lives", f"{took:.0f} s in {site.peak:.2f} GiB")


if __name__ == "__main__":
    for measure in (long_file, tenfold):
        with tempfile.TemporaryDirectory() as scratch:
            measure(Path(scratch))
