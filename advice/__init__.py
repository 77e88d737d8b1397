"""One class's records and settings to its advice, and the sentences that explain it."""

from .notebook import advise
from .results import Advice

__all__ = ["Advice", "advise"]
