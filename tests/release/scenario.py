"""The simulated plant that a release is recorded on: its files, and the commands to give."""

import datetime as dt

import numpy as np

START, END = dt.date(2016, 1, 1), dt.date(2024, 1, 1)
DAYS = (END - START).days

SETTINGS = """\
currency = "EUR"
timezone = "America/Chicago"

[[rules]]
contains = ["belt", "torn"]
asset_class = "belt"
event = "failure"

[sources.bench]
url = "sqlite://"
kind = "lifetimes"
query = '''
select 'valve' as asset_class, 'V-' || column1 as asset_id, column2 as age, column3 as status from (
  values (1, 410, 'failed'), (2, 530, 'failed'), (3, 700, 'failed'), (4, 300, 'in_service'))
'''

[defaults]
preventive_cost = 100
failure_cost = 900

[classes.pump-seal]
preventive_cost = 400
failure_cost = {seal_failure_cost}
current_interval = 365
planned_hours = 4
spare_lead_time = 45

[classes.impeller]
covariates = ["duty"]
discount_rate = 0.08

[classes.fan-bearing]
preventive_cost = 600
failure_cost = 5200
condition = {{ lead_time = 14, monitoring_cost = 0.25 }}

[classes.compressor]
unit = "hours"
preventive_cost = 900
failure_cost = 4000
block_cost = 800
repair_cost = 2500
opportunity = {{ cost = 500, mean_interval = 3000 }}
used = {{ price_decay = 0.0002, resale = 50 }}
"""

CLASSES = """\
asset_class,unit,distribution,family,preventive_cost,failure_cost,block_cost,last_block
lamp,days,gamma,lighting,20,90,4,2023-09-01
gearbox,days,,,3000,20000,,
"""

ASSETS = """\
asset_class,asset_id,location,failure_cost,usage_per_day
pump-seal,P-1,Kühlhaus,9000,
pump-seal,P-2,Baker's yard,,
compressor,C-1,Hall 2,,16
"""

# Between the runs, one class gets a new cost and one a new order. The others stay with run 1.
LATE_ORDERS = """\
asset_class,asset_id,date,event,meter,order_id
compressor,C-2,2023-12-30,failure,35040,L-1
"""

# Left to the rules, with times of day, and one cancelled.
TEXT_ORDERS = """\
order_id,asset_id,date,description,order_status
T-1,B-1,2019-03-04 20:30,Belt torn at the splice,closed
T-2,B-1,2020-08-11 09:00,Belt torn,closed
T-3,B-1,2021-02-02 10:00,Belt torn,cancelled
T-4,B-1,2022-05-19 18:00,Main belt torn again,closed
T-5,B-1,2023-06-30 07:15,Painted the guard,closed
T-6,B-1,2023-11-20 21:45,Belt torn by a stone,closed
"""

WRITE = f"""\
import lifetimes.csv --skip-bad
import orders.csv
import text-orders.csv
import readings.csv
import impellers.csv --attribute duty
import assets.csv
import classes.csv
run --direct --as-of {END} --config first.toml
decide accept pump-seal --by Planning
decide override pump-seal/P-2 --by Planning --date 2024-04-12 --note "With the spring stop"
import late-orders.csv
record preventive pump-seal/P-3 --by Planning --date 2023-10-02
run --direct --as-of {END}
decide override compressor/C-1 --by "Zoë O'Neill" --policy run_to_failure
decide reject lamp/007 --by Planning --note "50% are due to go"
plan --months 3 --budget 1500 --hours 12
"""

COSTS = "--preventive-cost 1 --failure-cost 6 --block-cost 0.6 --repair-cost 4"
OFFERS = "--opportunity-cost 0.7 --opportunity-interval 50 --used-age 10 --used-cost 0.8"
MONITORING = "--life-fraction 0.8 --failure-probability 0.02 --monitoring-cost 0.001"
READ = f"""\
import lifetimes.csv --skip-bad --dry-run --json
run --direct --as-of {END} --json
show recommendations --json
show classes --json
show fits --json
show modes --json
show effects --json
show signals --json
show budget_curve --json
show schedule --json
show spares --json
show policies --json
show sensitivity --json
show findings --json
show plan --json
show decisions --json
show runs --json
show imports --json
explain pump-seal/P-1 --json
explain fan-bearing --json
explain compressor --json
explain lamp --json
explain gearbox --json
what-if --shape 3 --mean 100 {COSTS} {OFFERS} {MONITORING} --json
what-if --shape 3 --mean 100 --preventive-cost 1 --failure-cost 6 --horizon 500 --json
diff 1 2 --json
rules --json
lives P-1 --as-of {END} --json
lives 007 --as-of {END} --json
plan --months 3 --json
backtest --as-of 2021-01-01 --until {END} --json
"""


def day(number):
    return START + dt.timedelta(int(number))


def lifetimes(rng):
    rows = ["asset_class,asset_id,age,status,entry_age,age_lower,count"]
    rows += [f"lamp,,{age:.0f},failed,,," for age in rng.gamma(6, 80, 12)]
    rows += ["lamp,,520,failed,,430,2", "lamp,,610,removed,200,,"]
    rows += ["lamp,007,122,in_service,,,", "lamp,008,60,in_service,,,"]
    rows += ["lamp,009,unreadable,failed,,,", "gearbox,G-1,1500,in_service,,,"]
    return rows


def seal_orders(rng):
    """Seals wear out, and some leak at random before they do."""
    rows = []
    for asset in ("P-1", "P-2", "P-3", "P-4"):
        rows.append(f"pump-seal,{asset},{START},install,,,")
        now = 0
        while True:
            life, mode = min((520 * rng.weibull(5), "wear"), (5 + 800 * rng.weibull(1), "leak"))
            now += life
            if now >= DAYS:
                break
            rows.append(f"pump-seal,{asset},{day(now)},failure,,{mode},{rng.normal(3000, 200):.0f}")
    return rows


def compressor_orders(rng):
    """Compressors run for 12 hours a day."""
    rows = []
    for asset in ("C-1", "C-2"):
        rows.append(f"compressor,{asset},{START},install,0,,")
        now = 0
        for event in ("failure", "failure", "preventive", "failure", "failure"):
            now += int(520 * rng.weibull(3.5))
            rows.append(f"compressor,{asset},{day(now)},{event},{12 * now},,")
        rows.append(f"compressor,{asset},{day(now + 90)},repair,{12 * (now + 90)},,")
    return rows


def bearing_orders_and_readings(rng):
    """Vibration and temperature rise over each life, and are read every 90 days."""
    orders, readings = [], ["asset_class,asset_id,date,signal,value"]
    for asset, fitted in (("F-1", 1100), ("F-2", 1250), ("F-3", 1400)):
        orders.append(f"fan-bearing,{asset},{day(fitted)},install,,,")
        while fitted < DAYS:
            life = int(rng.uniform(450, 950))
            for age in range(30, min(life, DAYS - fitted), 90):
                value = 2 + 5.1 * age / life + rng.normal(0, 0.05)
                heat = 40 + 25 * age / life + rng.normal(0, 0.5)
                visit = f"fan-bearing,{asset},{day(fitted + age)}"
                readings += [f"{visit},vibration,{value:.2f}", f"{visit},temperature,{heat:.1f}"]
            fitted += life
            if fitted < DAYS:
                orders.append(f"fan-bearing,{asset},{day(fitted)},failure,,,")
    return orders, readings


def impellers(rng):
    """Those on slurry last a third as long as those on water."""
    rows = ["asset_class,asset_id,age,status,duty"]
    for duty, scale in (("water", 1500), ("slurry", 500)):
        rows += [f"impeller,,{age:.1f},failed,{duty}" for age in scale * rng.weibull(3, 12)]
        rows += [f"impeller,{duty}-{n},{100 * n}.5,in_service,{duty}" for n in (1, 2, 3)]
    return rows


def files():
    """Each file's name and text."""
    rng = np.random.default_rng(1)
    bearings, readings = bearing_orders_and_readings(rng)
    jobs = seal_orders(rng) + compressor_orders(rng) + bearings
    orders = ["order_id,asset_class,asset_id,date,event,meter,failure_mode,cost"]
    orders += [f"W-{number},{job}" for number, job in enumerate(jobs, 1)]
    return {
        "lifetimes.csv": "\n".join(lifetimes(rng)) + "\n",
        "orders.csv": "\n".join(orders) + "\n",
        "impellers.csv": "\n".join(impellers(rng)) + "\n",
        "readings.csv": "\n".join(readings) + "\n",
        "late-orders.csv": LATE_ORDERS,
        "text-orders.csv": TEXT_ORDERS,
        "assets.csv": ASSETS,
        "classes.csv": CLASSES,
        "first.toml": SETTINGS.format(seal_failure_cost=1600),
        "wearout.toml": SETTINGS.format(seal_failure_cost=3200),
        "write.txt": WRITE,
        "read.txt": READ,
    }
