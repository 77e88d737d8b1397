"""What each covariate does to the life, as figures and in words."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..config.errors import suggest
from ..config.findings import Code, Finding
from ..fitting.encoding import Term
from ..fitting.region import Z95
from ..fitting.selection import Model, Trial
from ..policies.words import as_long, number
from ..records.attributes import Attributes
from ..records.schema import key
from .life_model import LEAST_FAILURES, LifeModel
from .lifetime import Fitted
from .results import Effect

DOUBLED = "doubled"
_WORTH_A_HINT = math.log(1.15)  # between the longest and the shortest life that it gives


def _exp(value: float) -> float | None:
    return math.exp(value) if abs(value) < 700 else None


def _of_term(title: str, term: Term, model: Model, why_unused: str | None) -> Iterator[Effect]:
    place, fit = model.places(term), model.fit
    errors = np.sqrt(np.diag(fit.covariance)[1:][place])
    for column, value, error in zip(term.columns, fit.coefficients[place], errors, strict=True):
        low, middle, high = ((value + side * Z95 * error) / column.spread for side in (-1, 0, 1))
        if column.is_open:  # with no failure on one side, that side's life has no upper bound
            low, high = (-math.inf, high) if middle < 0 else (low, math.inf)
        step = 1.0 if column.level else term.step or 1.0
        if column.level:
            subject = f"With {title} {column.level}" + (
                f" in place of {term.against}" if term.against else ""
            )
        else:
            subject = (
                f"With {title} doubled"
                if term.form == "doubling"
                else f"For each {number(step)} more of {title}"
            )
        lasts = as_long(
            *(
                math.exp(min(step * end, 700)) if end < math.inf else end
                for end in (middle, low, high)
            )
        )
        yield Effect(
            covariate=title,
            level=column.level or (DOUBLED if term.form == "doubling" else None),
            against=term.against,
            coefficient=float(middle),
            life_ratio=_exp(middle),
            life_ratio_lower=_exp(low),
            life_ratio_upper=_exp(high),
            step=step,
            used=why_unused is None,
            summary=f"{subject}, it lasts {lasts}.",
            why_unused=why_unused,
        )


def _unmeasured(title: str, why: str) -> Effect:
    return Effect(
        covariate=title,
        used=False,
        summary=f"The effect of {title} is not measured.",
        why_unused=why,
    )


def _of_trial(title: str, trial: Trial, why: str, attributes: Attributes) -> list[Effect]:
    if trial.repeats:
        return [_unmeasured(title, f"it repeats {attributes.names[trial.repeats]}")]
    if trial.model is None:
        return [_unmeasured(title, "the failures are too few to measure it")]
    return list(_of_term(title, trial.term, trial.model, why))


def _why_unmeasured(fitted: Fitted, found: LifeModel, name: str) -> str:
    if name in found.suspect:
        return "it seems to follow from how each life went"
    if fitted.source == "readings":
        return "the class's lifetime comes from its readings"
    if fitted.chosen is None or fitted.lives.all_failures < LEAST_FAILURES:
        return f"it takes a fit, and {LEAST_FAILURES} failures, to measure an effect"
    return "it does not vary between enough of the lives"


def _is_material(effects: Sequence[Effect]) -> bool:
    logs = [0.0, *((effect.coefficient or 0) * (effect.step or 1) for effect in effects)]
    return max(logs) - min(logs) > _WORTH_A_HINT


def effects_of(
    fitted: Fitted, found: LifeModel, attributes: Attributes, named: Sequence[str]
) -> tuple[Effect, ...]:
    """Of the covariates in their order, and then of other attributes that seem to matter."""
    effects: list[Effect] = []
    used = {term.name: term for term in found.model.terms} if found.model else {}
    unused = {trial.term.name: trial for trial in found.unused}
    for name, written in zip(named, _as_written(fitted), strict=True):
        title = attributes.names.get(name, written)
        if name not in attributes.names:
            effects.append(_unmeasured(title, "no record of this class has it"))
        elif found.model and name in used:
            effects += _of_term(title, used[name], found.model, None)
        elif name in unused:
            effects += _of_trial(title, unused[name], "chance could explain its effect", attributes)
        else:
            effects.append(_unmeasured(title, _why_unmeasured(fitted, found, name)))
    for trial in found.hints:
        title = attributes.names[trial.term.name]
        own = _of_trial(title, trial, "it is not among the class's covariates", attributes)
        effects += own if _is_material(own) else ()
    return tuple(effects)


def _as_written(fitted: Fitted) -> list[str]:
    return list({key(name): name for name in fitted.settings.covariates or ()}.values())


def effect_findings(
    fitted: Fitted, found: LifeModel, attributes: Attributes, effects: Sequence[Effect]
) -> Iterator[Finding]:
    for name in _as_written(fitted):
        if key(name) not in attributes.names:
            near = suggest(name, attributes.names.values()) if attributes.names else ""
            message = (
                f'`covariates` names "{name}", which no record of this class has. {near} Import '
                "the file that has the column again, keeping it with `--attribute`."
            )
            yield Finding(Code.COVARIATE_UNKNOWN, " ".join(message.split()))
    for name in found.suspect:
        message = (
            f'"{attributes.names[name]}" seems to follow from how each life went: it is empty far '
            "more often for one outcome, or it counts the age or the failures. Its effect would be "
            "false, so it is not used. Give a value that was known when the part went in, for "
            "every life."
        )
        yield Finding(Code.COVARIATE_SUSPECT, message)
    for trial in found.hints:
        title = attributes.names[trial.term.name]
        if own := [effect for effect in effects if effect.covariate == title]:
            strongest = max(
                own, key=lambda effect: abs((effect.coefficient or 0) * (effect.step or 1))
            )
            message = (
                f'"{title}" seems to change the life, and is not in use. {strongest.summary} Add '
                "it to `covariates`, to give each asset advice for its own life."
            )
            yield Finding(Code.ATTRIBUTE_MATTERS, message)
