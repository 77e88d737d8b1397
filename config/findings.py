"""The catalogue of findings: what wearout can tell a user to act on or to doubt.

It stands on the lowest floor, because the records, the advice and the database all raise findings.
A code is never renamed or removed: stored results and users' queries hold it.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, Self

Severity = Literal["info", "warning", "error"]
Confidence = Literal["none", "low", "medium", "high"]


class Code(StrEnum):
    """A kind of finding. It equals its stored name, so `Code.POOR_FIT == "poor_fit"`.

    `ceiling` is the most confidence that a class with this finding can have.
    """

    severity: Severity
    heading: str
    ceiling: Confidence

    def __new__(
        cls, code: str, severity: Severity, heading: str, ceiling: Confidence = "high"
    ) -> Self:
        member = str.__new__(cls, code)
        member._value_ = code
        member.severity, member.heading, member.ceiling = severity, heading, ceiling
        return member

    @classmethod
    def named(cls, code: str) -> Self:
        return cls[code.upper()]

    # The fit
    NO_LIVES = "no_lives", "warning", "No running time on record"
    NO_FAILURES = "no_failures", "warning", "No failures on record"
    TOO_FEW_FAILURES = "too_few_failures", "warning", "Too few failures"
    FAILURES_TIED = "failures_tied", "warning", "All failures at one age"
    SHAPE_NOT_IDENTIFIED = "shape_not_identified", "warning", "Shape cannot be estimated"
    SCALE_NOT_IDENTIFIED = "scale_not_identified", "warning", "Scale cannot be estimated"
    POOR_FIT = "poor_fit", "warning", "Poor fit to the records", "low"
    MIXED_FAILURES = "mixed_failures", "warning", "Early failures mixed with wear-out", "low"
    EARLY_FAILURES = "early_failures", "warning", "Early failures"
    TWO_KINDS = "two_kinds", "warning", "Two kinds of unit", "medium"
    FAILURE_CLUSTER = "failure_cluster", "warning", "Failures crowd at one age", "low"
    LIVES_SHORTER = "lives_shorter", "warning", "Lives are getting shorter", "low"
    LIVES_LONGER = "lives_longer", "warning", "Lives are getting longer", "low"
    REPAIRS_MORE_FREQUENT = "repairs_more_frequent", "info", "Repairs come ever faster"
    EXTRAPOLATED = "extrapolated", "warning", "Advice beyond the ages seen", "low"
    SHAPE_CONTRADICTED = "shape_contradicted", "warning", "Records contradict the set shape", "low"
    SHAPE_ASSUMED = "shape_assumed", "warning", "Shape taken from what is usual", "low"
    YOUNG_AGES_UNSEEN = "young_ages_unseen", "warning", "No young unit was watched", "medium"
    REPAIR_AGES_UNKNOWN = "repair_ages_unknown", "warning", "Repairs with no ages", "medium"
    SCALE_LOWER_BOUND = "scale_lower_bound", "warning", "Life taken at its lower bound"
    FAILURES_MISMATCH = "failures_mismatch", "warning", "The fit does not match the log", "low"
    MOST_NEVER_FAIL = "most_never_fail", "warning", "Most units may never fail", "low"
    OLD_SURVIVORS = "old_survivors", "warning", "Some units have outlived all others", "low"
    MODES_COMBINED = "modes_combined", "info", "Failure modes fitted apart"
    MODES_NOT_SEPARATED = "modes_not_separated", "info", "Failure modes fitted together"

    # Each asset's own life
    COVARIATE_UNKNOWN = "covariate_unknown", "warning", "A covariate is not on record"
    COVARIATE_SUSPECT = (
        "covariate_suspect",
        "warning",
        "A covariate follows from the outcome",
    )
    ATTRIBUTE_MATTERS = "attribute_matters", "warning", "An unused attribute matters", "medium"
    VALUES_UNSEEN = "values_unseen", "warning", "Values that few lives had"
    OWN_LIVES_UNSURE = "own_lives_unsure", "warning", "Some assets' lives are in doubt", "medium"
    POSITIONS_DIFFER = "positions_differ", "info", "Assets differ by more than chance", "medium"
    BAD_ACTOR = "bad_actor", "warning", "A bad actor"

    # The decision
    RECOMMENDATION_MOVED = "recommendation_moved", "warning", "Advice has changed"
    SAVING_NOT_SUPPORTED = "saving_not_supported", "warning", "Too little evidence to act", "low"
    COSTS_MISSING = "costs_missing", "warning", "Costs are missing", "low"
    POLICY_NOT_PRICED = "policy_not_priced", "warning", "An allowed policy has no costs"
    POLICY_NOT_DISCOUNTED = "policy_not_discounted", "warning", "A policy cannot be discounted"
    DISCOUNT_NOT_APPLIED = "discount_not_applied", "warning", "Nothing is discounted", "medium"
    COSTS_ESTIMATED = "costs_estimated", "warning", "Costs estimated from the records", "medium"
    FAILURE_COST_LOW = "failure_cost_low", "warning", "The two costs may be swapped", "low"
    ASSET_FAILURE_COST_LOW = "asset_failure_cost_low", "warning", "An asset's costs may be swapped"
    COSTS_FROM_ASSETS = "costs_from_assets", "info", "Costs taken from the assets"
    REPAIR_NOT_COMPARED = "repair_not_compared", "warning", "Repair was not compared", "low"
    REPAIR_IN_DOUBT = "repair_in_doubt", "warning", "Some failures may be past repair", "low"
    USED_AT_EDGE = "used_at_edge", "warning", "The price rule for used units gives out"
    NEW_PRICE_ASSUMED = (
        "new_price_assumed",
        "warning",
        "Labour taken as part of the price",
        "medium",
    )
    REPLACED_TOO_OFTEN = "replaced_too_often", "warning", "Parts are replaced too often"
    UNIT_MAY_BE_WRONG = "unit_may_be_wrong", "warning", "The unit may be wrong"
    NO_USAGE_RATE = "no_usage_rate", "info", "No rate of use"
    CLASS_FAILED = "class_failed", "error", "The class could not be computed"

    # The records
    REJECTED_ROW = "rejected_row", "warning", "A row was left out"
    CELL_NOT_READ = "cell_not_read", "warning", "A cell was left out"
    COLUMN_UNUSED = "column_unused", "warning", "A column that may matter is unused"
    READING_IN_DOUBT = "reading_in_doubt", "warning", "A source may be misread", "low"
    UNIT_CONVERTED = "unit_converted", "info", "Ages were converted"
    UNIT_IN_DOUBT = "unit_in_doubt", "warning", "The records' units disagree", "low"
    PLACEHOLDER_DATE = "placeholder_date", "warning", "A date that means unknown"
    JOBS_UNDATED = "jobs_undated", "warning", "Jobs with no date", "medium"
    FUTURE_DATE = "future_date", "warning", "Dates that are still to come", "medium"
    STRAY_DATE = "stray_date", "warning", "A date far before all others", "low"
    SIMILAR_ASSET_IDS = "similar_asset_ids", "warning", "One asset may have two ids", "medium"
    IDS_MAY_COLLIDE = "ids_may_collide", "warning", "Two assets may have one id", "medium"
    EXPORTS_DISAGREE = "exports_disagree", "warning", "A later export lacks some orders", "medium"
    ORDER_NUMBER_IN_DOUBT = "order_number_in_doubt", "warning", "One number, two jobs", "medium"
    CURRENCIES_DIFFER = "currencies_differ", "warning", "Costs in several currencies", "low"
    ORDERS_UNMATCHED = "orders_unmatched", "warning", "Orders that no rule covers"
    EVENTS_UNKNOWN = "events_unknown", "warning", "Many orders have no event", "low"
    RULE_UNUSED = "rule_unused", "warning", "A rule names an unknown column"
    SOURCE_EMPTY = "source_empty", "warning", "A source gave no rows"
    CLASS_WITHOUT_RECORDS = "class_without_records", "warning", "Settings with no records"
    SIMILAR_CLASS_NAMES = "similar_class_names", "warning", "Two classes with similar names"
    LIVES_MAY_BE_DOUBLED = "lives_may_be_doubled", "warning", "Lives may count twice", "low"
    QUICK_REPEAT = "quick_repeat", "warning", "One job may have two orders", "low"
    ORDERS_MERGED = "orders_merged", "warning", "Second orders counted as one job"
    RECORDS_END = "records_end", "warning", "The records stop early", "medium"
    RECORDS_START = "records_start", "warning", "Recording began late", "medium"
    GAP_IN_RECORDS = "gap_in_records", "warning", "A gap in the records", "medium"
    PLANNED_ORDERS_MISSING = "planned_orders_missing", "warning", "Orders seem lost", "medium"
    NO_SURVIVORS = "no_survivors", "warning", "Only failures are on record", "low"
    AGES_ROUNDED = "ages_rounded", "info", "Ages in coarse steps"
    DATES_TOO_COARSE = "dates_too_coarse", "warning", "Dates are too coarse", "low"
    DEAD_ON_ARRIVAL = "dead_on_arrival", "warning", "Dead on arrival"
    UNKNOWN_START = "unknown_start", "info", "First lives with no start"
    FALSE_START = "false_start", "warning", "Lives did not start on the first day"
    STARTS_IN_DOUBT = "starts_in_doubt", "warning", "The first lives are in doubt", "low"
    NO_REGISTER = "no_register", "warning", "Assets with no order are unknown", "medium"
    SILENT_ASSETS = "silent_assets", "warning", "Registered assets with no orders"
    USAGE_UNKNOWN = "usage_unknown", "warning", "Usage is unknown"
    ENTRY_AFTER_END = "entry_after_end", "warning", "Entry age after the end of a life"
    DUPLICATE_ORDERS = "duplicate_orders", "info", "Repeated orders"
    REPAIRS_TIED = "repairs_tied", "info", "Two repairs at one meter reading"
    AFTER_RETIREMENT = "after_retirement", "warning", "Orders after retirement"
    SEVERAL_IN_SERVICE = "several_in_service", "warning", "Several lives in service at once"
    ODD_COSTS = "odd_costs", "info", "Zero or negative costs"
    METER_RESET = "meter_reset", "info", "A meter was reset"
    STRAY_METER_READING = "stray_meter_reading", "warning", "A meter reading is out of line"
    METER_UNIT = "meter_unit", "info", "Meters and the unit disagree"
    USAGE_ASSUMED = "usage_assumed", "warning", "Usage taken from other assets"
    ROUND_THE_CLOCK = "round_the_clock", "warning", "Use taken as 24 hours a day"
    IDLE_ASSETS = "idle_assets", "info", "Idle assets"
    ENTRY_IN_DOUBT = "entry_in_doubt", "warning", "A recorded job and an order disagree"
    ENTRY_NOT_FITTED = "entry_not_fitted", "info", "A recorded failure is not in the fit"

    # Readings
    READINGS_NOT_PREDICTIVE = "readings_not_predictive", "warning", "Readings do not predict"
    READINGS_NOT_FOLLOWED = "readings_not_followed", "warning", "Readings warn, but give no date"
    READINGS_UNPROVEN = "readings_unproven", "info", "Too few failures to judge the readings"
    SIGNAL_UNKNOWN = "signal_unknown", "warning", "A limit or a name fits no one signal"
    READINGS_LEFT_OUT = "readings_left_out", "info", "Readings that are no measurements"
    READINGS_ODD = "readings_odd", "warning", "Readings that follow no path"
    READINGS_MISSING = "readings_missing", "warning", "Many assets are not being read", "medium"
    TOO_FEW_READINGS = "too_few_readings", "info", "Too few readings"
    READINGS_UNATTACHED = "readings_unattached", "warning", "Readings belong to no life"
    LIMIT_UNKNOWN = "limit_unknown", "warning", "The readings have no limit"
    CONDITION_NOT_MEASURED = "condition_not_measured", "info", "Monitoring was not compared"
    CONDITION_NOT_PRICED = "condition_not_priced", "info", "Monitoring has no price"
    LIMIT_ESTIMATED = "limit_estimated", "info", "Limit estimated from failures"
    LIFETIME_FROM_READINGS = "lifetime_from_readings", "info", "Lifetime taken from readings"
    CONDITION_IN_DOUBT = "condition_in_doubt", "warning", "Monitoring may not pay", "medium"
    CONDITION_MEASURED = "condition_measured", "info", "Monitoring measured by replay"
    FAILURES_WITHOUT_WARNING = "failures_without_warning", "info", "Failures with no warning"


@dataclass(frozen=True)
class Finding:
    """One problem, with a message that says what to do.

    `asset_class` is set only where a finding about the input as a whole points at one class.
    """

    code: Code
    message: str
    asset_id: str | None = None
    asset_class: str | None = None

    @property
    def severity(self) -> Severity:
        return self.code.severity

    @property
    def title(self) -> str:
        return self.code.heading
