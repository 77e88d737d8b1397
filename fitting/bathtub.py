"""Two lifetimes with early failures and then wear-out. Both are stored as "bathtub"."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .competing import Competing
from .distributions import Distribution, Weibull
from .special import Values


@dataclass(frozen=True)
class Bathtub(Distribution):
    """Wear-out is a Weibull of `shape` and `scale`, and early failure one of the other two."""

    shape: Values
    scale: Values
    early_shape: Values
    early_scale: Values

    name = "bathtub"
    monotone = False

    @cached_property
    def early(self) -> Weibull:
        return Weibull(self.early_shape, self.early_scale)

    @cached_property
    def worn(self) -> Weibull:
        return Weibull(self.shape, self.scale)

    def worn_share(self, age: Values) -> Values:
        """The chance that a failure at this age is wear-out."""
        raise NotImplementedError


@dataclass(frozen=True)
class EarlyFailures(Bathtub):
    """Every unit can fail in either way: S = S_early S_worn."""

    @cached_property
    def _both(self) -> Competing:
        return Competing((self.early, self.worn))

    def cumulative_hazard(self, age: Values) -> Values:
        return self._both.cumulative_hazard(age)

    def hazard(self, age: Values) -> Values:
        return self._both.hazard(age)

    def age_at(self, cumulative_hazard: Values) -> Values:
        return self._both.age_at(cumulative_hazard)

    def survival_integral(self, age: Values) -> Values:
        return self._both.survival_integral(age)

    def mean_residual_life(self, age: Values) -> Values:
        return self._both.mean_residual_life(age)

    @property
    def limiting_hazard(self) -> Values:
        return self._both.limiting_hazard

    def worn_share(self, age: Values) -> Values:
        return self.worn.hazard(age) / self.hazard(age)


@dataclass(frozen=True)
class WeakShare(Bathtub):
    """A share w of the units is weak: S = w S_early + (1 − w) S_worn."""

    early_share: Values

    def _hazards(self, age: Values) -> tuple[Values, Values]:
        """The cumulative hazards of a weak unit and of a sound one."""
        return self.early.cumulative_hazard(age), self.worn.cumulative_hazard(age)

    def _log_survivors(self, early: Values, worn: Values) -> tuple[Values, Values]:
        weak = np.log(self.early_share) - np.minimum(early, 1e300)
        return weak, np.log1p(-self.early_share) - worn

    @np.errstate(over="ignore")
    def _among_survivors(self, age: Values, of_weak: Values, of_sound: Values) -> Values:
        """The mean of a quantity over the units that have reached this age."""
        weak, sound = self._log_survivors(*self._hazards(age))
        weak, sound = 1 / (1 + np.exp(sound - weak)), 1 / (1 + np.exp(weak - sound))
        return weak * np.where(weak > 0, of_weak, 0) + sound * np.where(sound > 0, of_sound, 0)

    def cumulative_hazard(self, age: Values) -> Values:
        return self._of_both(*self._hazards(age))

    @np.errstate(divide="ignore")
    def _of_both(self, early: Values, worn: Values) -> Values:
        """The cumulative hazard, from those of the two kinds."""
        share = self.early_share
        failed = -share * np.expm1(-early) - (1 - share) * np.expm1(-worn)
        late = -np.logaddexp(*self._log_survivors(early, worn))
        return np.where(failed < 0.1, -np.log1p(-np.minimum(failed, 1)), late)[()]

    def survival(self, age: Values) -> Values:
        weak = self.early_share * self.early.survival(age)
        return weak + (1 - self.early_share) * self.worn.survival(age)

    def hazard(self, age: Values) -> Values:
        return self._among_survivors(age, self.early.hazard(age), self.worn.hazard(age))

    @np.errstate(all="ignore")
    def age_at(self, cumulative_hazard: Values) -> Values:
        """Newton's method on log H against log t, kept between the two kinds' own ages."""
        target = np.asarray(cumulative_hazard, float)
        ends = np.array([self.early.age_at(target), self.worn.age_at(target)]).clip(1e-300, 1e300)
        low, high = np.log(ends.min(axis=0)), np.log(ends.max(axis=0))
        log_age = (low + high) / 2
        for _ in range(80):
            early, worn = self._hazards(np.exp(log_age))
            hazard = self._of_both(early, worn)
            miss = np.log(hazard / target)
            if not (np.abs(miss) > 1e-12).any(where=high - low > 1e-14):
                break
            low, high = np.where(miss < 0, log_age, low), np.where(miss < 0, high, log_age)
            weak, sound = (np.exp(own + hazard) for own in self._log_survivors(early, worn))
            slope = weak * self.early_shape * early + sound * self.shape * worn  # t h(t)
            guess = log_age - miss * hazard / slope
            log_age = np.where((guess >= low) & (guess <= high), guess, (low + high) / 2)
        return np.where((target > 0) & (target < np.inf), np.exp(log_age), target)[()]

    def survival_integral(self, age: Values) -> Values:
        weak = self.early_share * self.early.survival_integral(age)
        return weak + (1 - self.early_share) * self.worn.survival_integral(age)

    def mean_residual_life(self, age: Values) -> Values:
        left = self.early.mean_residual_life(age), self.worn.mean_residual_life(age)
        return self._among_survivors(age, *left)

    @property
    def limiting_hazard(self) -> Values:
        """That of the kind with the longer tail, since in the end it alone is left."""
        return np.minimum(self.early.limiting_hazard, self.worn.limiting_hazard)

    def worn_share(self, age: Values) -> Values:
        return self._among_survivors(age, 0.0, self.worn.hazard(age)) / self.hazard(age)
