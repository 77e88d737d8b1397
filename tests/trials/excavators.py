"""How far the example rules agree with the labels of Hodkiewicz and Ho.

Give it the folder that has their two files: excavators.csv and excavators-cleaned.csv.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from wearout.config import load_settings
from wearout.records import ReadOptions, read_file
from wearout.records.options import Known
from wearout.records.text_rules import Matches, with_rules

RULES = Path(__file__).parents[2] / "docs" / "examples" / "excavators.toml"
# What each class is called among their systems and parts. An order may have several of those.
LABELS = {
    "air conditioner": {"Air Conditioning"},
    "bucket": {"Bucket"},
    "bucket teeth": {"GET", "Adaptor", "Wear Items"},
    "cab": {"Drivers Cabin"},
    "cylinders": {"Hydraulic Cylinders", "Hydraulic Cylinder", "Cylinder"},
    "engine": {"Engine"},
    "exhaust": {"Induction and Exhaust"},
    "fans": {"Fan"},
    "filters": {"Filter"},
    "final drive": {"Final Drive", "Propel Motor"},
    "fire suppression": {"Fire Suppression"},
    "fuel system": {"Fuel System"},
    "grease system": {"Grease System"},
    "hoses": {"Hydraulic System"},
    "hydraulics": {"Hydraulic System"},
    "ladder": {"Ladder"},
    "lights": {"Lights"},
    "pumps": {"Pump", "Engine Pumps", "Slew Pumps"},
    "radiator": {"Radiator"},
    "radio": {"Radio"},
    "slew drive": {"Slew", "Slew Gearbox", "Slew Pumps", "Superstructure"},
    "starting system": {"Starting System"},
    "tracks": {"Track", "Idler", "Sprocket"},
    "turbocharger": {"Turbochargers"},
}


def compared(folder):
    """A row for each order: our class and event, their labels and action, and what agrees."""
    rules = load_settings(RULES).rules
    rows = read_file(folder / "excavators.csv", ReadOptions(known=Known(rules))).as_rows()
    rows = with_rules(rows, Matches.of(rows["wording"], rules))
    theirs = pd.read_csv(folder / "excavators-cleaned.csv").iloc[rows["line"] - 2].fillna("")
    labels = [set(text.split("_")) - {""} for text in theirs.MajorSystem + "_" + theirs.Part]
    ours = rows["asset_class"]
    return pd.DataFrame(
        {
            "ours": ours,
            "labels": labels,
            "both_name_a_part": (ours != "") & np.array([bool(own) for own in labels]),
            "agrees": [bool(LABELS.get(a, set()) & b) for a, b in zip(ours, labels, strict=True)],
            "we_replace": np.isin(rows["event"], ["failure", "preventive"]),
            "we_repair": rows["event"] == "repair",
            "action": theirs.Action.to_numpy(),
        }
    )


def agreement(orders):
    """Of the part and of the job, each among the orders for which both sides name one."""
    jobs = orders[
        orders.action.isin(["Replace", "Repair"]) & (orders.we_replace | orders.we_repair)
    ]
    same_job = (jobs.action == "Replace") == jobs.we_replace
    return orders.agrees[orders.both_name_a_part], same_job


if __name__ == "__main__":
    orders = compared(Path(sys.argv[1]))
    parts, jobs = agreement(orders)
    labelled = orders.labels.map(bool)
    print(f"{len(orders):,} orders. We class {(orders.ours != '').mean():.1%}.")
    print(
        f"They label {labelled.mean():.1%}, and we agree on {orders.agrees[labelled].mean():.1%}."
    )
    print(f"Where both name a part: {parts.mean():.1%} of {parts.size:,} agree.")
    print(f"Where both say replaced or repaired: {jobs.mean():.1%} of {jobs.size:,} agree.")
    by_class = orders[orders.both_name_a_part].groupby("ours").agrees.agg(["size", "mean"])
    print(by_class.sort_values("mean").round(2).to_string())
