"""A lifetime and costs to a decision."""

from .age import Age
from .ageing import ageing_classes
from .berg_epstein import age_threshold, block_boundary, block_threshold
from .block import Block
from .condition import ConditionBased
from .first_last import ReplaceFirst, ReplaceLast
from .horizon import TimeToFailure, expected_counts
from .lifetime import Lifetime, aged
from .minimal_repair import MinimalRepair
from .next_opportunity import NextOpportunity
from .opportunities import Opportunities
from .policy import Optimum
from .renewal import renewal_function
from .repair_then_replace import RepairThenReplace
from .run_to_failure import RunToFailure
from .sensitivity import relative_cost, windows
from .simulator import simulate
from .used import ExponentialPrice, LinearPrice, Used

__all__ = [
    "Age",
    "Block",
    "ConditionBased",
    "ExponentialPrice",
    "Lifetime",
    "LinearPrice",
    "MinimalRepair",
    "NextOpportunity",
    "Opportunities",
    "Optimum",
    "RepairThenReplace",
    "ReplaceFirst",
    "ReplaceLast",
    "RunToFailure",
    "TimeToFailure",
    "Used",
    "age_threshold",
    "aged",
    "ageing_classes",
    "block_boundary",
    "block_threshold",
    "expected_counts",
    "relative_cost",
    "renewal_function",
    "simulate",
    "windows",
]
