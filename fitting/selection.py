"""Chooses the covariates that the evidence supports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import special

from .distributions import Weibull
from .encoding import Objects, Term
from .regression import Regression, regress
from .sample import Sample
from .special import Floats, Values
from .stock_regression import by_lifelines

LEVEL = 0.05  # the chance of using any covariate, where none of them matters
_OTHER_FORM = 0.001  # the chance at which a number is taken by doublings, or as a code
_MANY_LEVELS = 6  # columns, from which the levels' effects are drawn toward each other


@dataclass(frozen=True, eq=False)
class Problem:
    """`values` has each attribute's, for the rows of `sample`.

    `apart` is a centred column, by position, for a group whose factors have a mean of their own.
    """

    sample: Sample
    values: Mapping[str, Objects]
    fixed_shape: bool
    has_factors: bool = False
    apart: Floats | None = None

    def design(self, terms: Sequence[Term]) -> Floats:
        return design_of(terms, self.values, self.sample.count.size)

    def fit(self, terms: Sequence[Term], start: Weibull | Regression) -> "Model | None":
        columns, ridge = self.design(terms), _ridge(terms)
        if self.apart is not None:
            columns = np.column_stack([columns, self.apart[self.sample.position]])
            ridge = np.append(ridge, 0)
        found = regress(
            self.sample,
            columns,
            start,
            fixed_shape=self.fixed_shape,
            has_factors=self.has_factors,
            ridge=ridge,
        )
        if found is None or self.apart is None:
            return found and Model(tuple(terms), found)
        centres = np.exp(-found.shape * found.coefficients[-1] * self.apart)
        rest = replace(
            found,
            coefficients=found.coefficients[:-1],
            covariance=found.covariance[:-1, :-1],
            expected=found.expected / centres[self.sample.position],
        )
        return Model(tuple(terms), rest, centres)


def _ridge(terms: Sequence[Term]) -> Floats:
    """An open column gets a normal prior, with a standard deviation of 1 in ln scale."""
    columns = [column for term in terms for column in term.columns]
    return np.array([c.is_open / (c.spread**2 if c.level else 1) for c in columns])


def design_of(terms: Sequence[Term], values: Mapping[str, Objects], size: int) -> Floats:
    return np.hstack([np.zeros((size, 0)), *(term.design(values[term.name]) for term in terms)])


@dataclass(frozen=True, eq=False)
class Model:
    """`centres` are the means of the positions' factors."""

    terms: tuple[Term, ...]
    fit: Regression
    centres: Values = 1.0

    def places(self, term: Term) -> slice:
        """Of its coefficients."""
        start = 1 + sum(len(own.columns) for own in self.terms[: self.terms.index(term)])
        return slice(start, start + len(term.columns))


class Trial(NamedTuple):
    """A covariate added to a model. `chance` is that of so large a gain if it did not matter.

    There is no `model` where it repeats those already there, or the lives are too few to fit it.
    """

    term: Term
    model: Model | None
    chance: float = 1.0
    gain: float = 0.0
    repeats: str | None = None


def _chance(gain: float, added: int, model: Model, failures: float) -> float:
    """A likelihood ratio overstates the evidence where the parameters are many for the failures."""
    freedom = max(1 - (model.fit.coefficients.size + 0.5) / failures, 0)
    return float(special.chdtrc(added, max(2 * gain * freedom, 0)))


def _repeated(problem: Problem, base: Model, term: Term) -> str | None:
    """The covariate in use that this one mostly repeats, if they leave it nothing to add."""
    own = problem.design([term])

    def left_by(terms: Sequence[Term]) -> float:
        others = np.column_stack([np.ones(len(own)), problem.design(terms)])
        rest = own - others @ np.linalg.lstsq(others, own)[0]
        return float(np.linalg.svd(rest, compute_uv=False).min() ** 2 / (own**2).sum(axis=0).min())

    if not base.terms or left_by(base.terms) > 0.002:
        return None
    return min(base.terms, key=lambda used: left_by([used])).name


def try_adding(problem: Problem, base: Model, forms: Sequence[Term]) -> Trial:
    """In its plainest form, unless another is clearly better."""
    trials, failures = [], float(problem.sample.failures.sum())
    for term in forms:
        if repeats := _repeated(problem, base, term):
            trials.append(Trial(term, None, repeats=repeats))
        elif model := problem.fit([*base.terms, term], base.fit):
            gain = model.fit.log_likelihood - base.fit.log_likelihood
            trials.append(
                Trial(term, model, _chance(gain, len(term.columns), model, failures), gain)
            )
        else:
            trials.append(Trial(term, None))
    best, *others = trials
    for other in others if best.repeats is None else ():
        added = max(len(other.term.columns) - len(best.term.columns), 1)
        if (
            other.model
            and _chance(other.gain - best.gain, added, other.model, failures) < _OTHER_FORM
        ):
            best = other
    return best


def select(
    problem: Problem, base: Model, candidates: Sequence[Sequence[Term]]
) -> tuple[Model, list[Trial]]:
    """The model, and the trial of each covariate that it leaves out.

    The strongest is added while it passes Holm's test. One that a later one makes needless goes.
    """
    model, left, dropped = base, list(candidates), []
    while left:
        trials = [try_adding(problem, model, forms) for forms in left]
        # Of two that are as good, the one that is listed first.
        at = min(
            range(len(left)),
            key=lambda i: (float(f"{trials[i].chance:.3g}"), -round(trials[i].gain, 2)),
        )
        if (added := trials[at].model) is None or trials[at].chance > LEVEL / len(left):
            break
        model = added
        del left[at]
        for term in model.terms[:-1]:
            without = problem.fit([t for t in model.terms if t is not term], base.fit)
            if without and try_adding(problem, without, [term]).chance > LEVEL:
                model, dropped = without, [*dropped, [term]]
    model = _confirmed(problem, model)
    return _shrunk(problem, model, base), [try_adding(problem, model, f) for f in (*left, *dropped)]


def _confirmed(problem: Problem, model: Model) -> Model:
    """lifelines' solution, once Newton's method has confirmed it, or finished the climb."""
    is_open = any(column.is_open for term in model.terms for column in term.columns)
    is_plain = not (problem.has_factors or problem.fixed_shape or problem.sample.unaged.any())
    if not model.terms or is_open or not is_plain:
        return model
    theirs = by_lifelines(problem.sample, problem.design(model.terms), model.fit)
    checked = theirs and problem.fit(model.terms, theirs)
    return (
        checked
        if checked and checked.fit.log_likelihood > model.fit.log_likelihood - 1e-6
        else model
    )


def _shrunk(problem: Problem, model: Model, base: Model) -> Model:
    """Among many levels, the extremes owe much to luck. James and Stein's factor takes that out."""
    coefficients = model.fit.coefficients.copy()
    for term in model.terms:
        if len(term.columns) >= _MANY_LEVELS:
            without = problem.fit([t for t in model.terms if t is not term], base.fit) or base
            gain = model.fit.log_likelihood - without.fit.log_likelihood
            coefficients[model.places(term)] *= max(1 - (len(term.columns) - 2) / (2 * gain), 0)
    return replace(model, fit=replace(model.fit, coefficients=coefficients))
