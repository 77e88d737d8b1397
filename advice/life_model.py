"""Finds what makes a class's lives differ: its covariates, and the positions themselves."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import special

from ..fitting.distributions import Weibull
from ..fitting.encoding import Evidence, Term, as_numbers, forms_of
from ..fitting.positions import Factors, expected_without_model, likeness
from ..fitting.sample import Sample
from ..fitting.selection import Model, Problem, Trial, select, try_adding
from ..records.attributes import Attributes
from .arrays import Bools, Floats, Texts
from .cohort import Cohort

LEAST_FAILURES = 8
_LIKENESS = 2.33  # standard errors, which chance passes once in 100 times
_GAIN = 2.71  # in log-likelihood, for a variance at the edge of its range: the same
_WITH_AGE = 0.75  # a rank correlation, among the running and among the failed
_HINT = 0.01  # the chance of pointing out any attribute, where none matters


@dataclass(frozen=True, eq=False)
class LifeModel:
    """`unused` are the covariates left out, and `hints` other attributes that seem to matter.

    The `suspect` ones follow from how a life went: by whether they are given, or by their value.
    """

    model: Model | None = None
    unused: tuple[Trial, ...] = ()
    hints: tuple[Trial, ...] = ()
    suspect: tuple[str, ...] = ()
    factors: Factors | None = None

    @property
    def differs(self) -> bool:
        return self.model is not None and bool(self.model.terms or self.factors)


def find_life_model(cohort: Cohort, attributes: Attributes, named: Sequence[str]) -> LifeModel:
    """`named` are the keys of the covariates."""
    sample = cohort.sample
    expected = expected_without_model(sample)
    if cohort.fitted.ageless:
        running = sample.count * sample.middle
        expected = running * sample.failures.sum() / running.sum()
    values = {name: cohort.values(attributes, name) for name in attributes.names}
    seen = {n: Evidence(own, sample.count, sample.failures, expected) for n, own in values.items()}
    suspect = [n for n in seen if _follows_outcome(seen[n]) or _counts_the_life(values[n], sample)]
    forms = {n: own for n in seen if n not in suspect and (own := list(forms_of(n, seen[n])))}
    candidates = [forms[name] for name in named if name in forms]
    others = [own for n, own in forms.items() if n not in named and _may_matter(own, seen[n])]
    found = LifeModel(suspect=tuple(name for name in suspect if name in named))
    if not (candidates or others or _may_differ(cohort, expected)):
        return found
    for problem in _problems(cohort, Problem(sample, values, False)):
        if base := problem.fit([], _start(cohort)):
            break
    else:
        return found
    model, unused = select(problem, base, candidates)
    factors = None
    if joint := _with_factors(cohort, problem, model):
        problem, base = joint
        model, unused = select(problem, base, candidates)
        factors = _factors(sample, model, model.fit.variance)
        if joint := _with_bad_actors_apart(problem, model, factors):
            problem, base = joint
            model, unused = select(problem, base, candidates)
            factors = _factors(sample, model, factors.overall_variance)
    trials = (try_adding(problem, model, own) for own in others)
    level = _HINT / max(len(forms) - len(candidates), 1)
    hints = tuple(trial for trial in trials if trial.chance < level)
    return replace(found, model=model, unused=tuple(unused), hints=hints, factors=factors)


def _factors(sample: Sample, model: Model, overall_variance: float) -> Factors:
    seen, expected = (sample.by_position(own) for own in (sample.failures, model.fit.expected))
    return Factors(model.fit.variance, seen, expected, overall_variance, model.centres)


def _with_base(problem: Problem, model: Model) -> tuple[Problem, Model] | None:
    """The problem, and its fit with no covariates."""
    start = replace(model.fit, coefficients=model.fit.coefficients[:1])
    base = problem.fit([], start) if model.terms else model
    return (problem, base) if base else None


def _with_bad_actors_apart(
    problem: Problem, model: Model, factors: Factors
) -> tuple[Problem, Model] | None:
    """A few bad actors give the factors a large variance, and then luck moves sound assets too.

    They get a mean of their own where that fits better, after paying for the choice of them.
    """
    copies = problem.sample.copies
    if not (bad := factors.bad_actors(copies)[0]).any():
        return None
    share = bad.sum() / copies.sum()
    problem = replace(problem, apart=bad - share)
    price = copies.sum() * float(special.entr([share, 1 - share]).sum()) + 1
    better = problem.fit(model.terms, model.fit)
    if better is None or better.fit.log_likelihood - price < model.fit.log_likelihood:
        return None
    return _with_base(problem, better)


def _start(cohort: Cohort) -> Weibull:
    fitted, sample = cohort.fitted, cohort.sample
    weibull = fitted.fits.get("weibull")
    shape = float(weibull.shape) if weibull else 1.0
    top = sample.middle.max()
    spent = sample.count @ ((sample.middle / top) ** shape - (sample.entry / top) ** shape)
    return Weibull(shape, top * float(spent / sample.failures.sum()) ** (1 / shape))


def _problems(cohort: Cohort, free: Problem) -> Iterator[Problem]:
    """The shape is held where it was set, or where the lives cannot fix it."""
    chosen = cohort.fitted.chosen
    if chosen and (chosen.shape_source == "data" or chosen.distribution != "weibull"):
        yield free
    yield replace(free, fixed_shape=True)


def _follows_outcome(seen: Evidence) -> bool:
    """As where only the orders for failures, or only today's register, give the value."""
    sides = np.array([pd.isna(seen.values), pd.notna(seen.values)])
    failures, expected = sides @ seen.failures, sides @ seen.expected
    low = int(np.argmin(failures / np.maximum(expected, 1e-9) + 1e9 * (expected < 5)))
    if expected[low] < 5 or not sides.any(axis=1).all():
        return False
    if failures[low] == 0:
        return True
    is_far = 5 * failures[low] * expected[1 - low] < failures[1 - low] * expected[low]
    varies = len(set(seen.values[sides[1]])) > 1
    return bool(varies and is_far and special.pdtr(failures[low], expected[low]) < 0.001)


def _counts_the_life(values: Texts, sample: Sample) -> bool:
    """As a count of greasings rises with a part's age, or one of failures is the record itself."""
    numbers = pd.Series(as_numbers(values))
    if len(set(numbers.dropna())) < 4:
        return False

    def rises_with(other: Floats, rows: Bools) -> float:
        ranks = pd.DataFrame({"own": numbers, "other": other})[rows].dropna().rank().to_numpy()
        varies = len(ranks) >= 10 and ranks.std(axis=0).all()
        return float(np.corrcoef(ranks.T)[0, 1]) if varies else 0.0

    failures = sample.by_position(sample.failures)[sample.position]
    by_age = min(rises_with(sample.middle, rows) for rows in (sample.failed, ~sample.failed))
    return by_age > _WITH_AGE or rises_with(failures, sample.count > 0) > 0.97


def _may_matter(forms: Sequence[Term], seen: Evidence) -> bool:
    """A score test, which spares most attributes a fit."""
    for term in forms:
        columns = term.design(seen.values)
        columns = columns - seen.expected @ columns / seen.expected.sum()
        score = (seen.failures - seen.expected) @ columns
        size = score @ np.linalg.pinv((columns.T * seen.expected) @ columns) @ score
        if special.chdtrc(score.size, size) < 5 * _HINT:
            return True
    return False


def _has_histories(sample: Sample) -> bool:
    """Failures found at rare inspections have no ages fine enough to compare positions by."""
    coarse = sample.failures @ (sample.upper > 2 * sample.lower)
    repeats = sample.position.size > sample.copies.size
    return bool(repeats and sample.copies.size > 2 and coarse < sample.failures.sum() / 2)


def _may_differ(cohort: Cohort, expected: Floats) -> bool:
    if cohort.fitted.ageless:
        return cohort.sample.copies.size > 2
    return _has_histories(cohort.sample) and likeness(cohort.sample, expected) > _LIKENESS


def _with_factors(cohort: Cohort, plain: Problem, model: Model) -> tuple[Problem, Model] | None:
    """The problem with a factor for each position, and its base, if the evidence calls for one."""
    ratios = np.exp(model.fit.log_scale(plain.design(model.terms)) - model.fit.coefficients[0])
    if not _may_differ(cohort, expected_without_model(plain.sample, ratios)):
        return None
    exact = replace(plain, sample=plain.sample.at_middles())
    without = exact.fit(model.terms, model.fit)
    for problem in (exact, replace(exact, fixed_shape=True)):
        problem = replace(problem, has_factors=True)
        if without and (joint := problem.fit(model.terms, without.fit)):
            if joint.fit.log_likelihood < without.fit.log_likelihood + _GAIN:
                return None
            return _with_base(problem, joint)
    return None
