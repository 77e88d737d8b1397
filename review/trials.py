"""The what-if form of a class's page."""

from collections.abc import Mapping

from ..advice.results import Study
from ..advice.what_if import what_if
from ..config.errors import InputError
from ..config.labels import title_of
from ..db.results import Row
from ..fitting.distributions import Gamma, Weibull
from ..policies.terms import COSTS
from . import cost_charts
from .class_form import validated
from .forms import as_typed, number_in

FIELDS = (*COSTS, "shape")


def present_values(study: Study) -> dict[str, str]:
    costs = {name: getattr(study.terms, name) for name in COSTS}
    return {name: as_typed(float(cost)) if cost else "" for name, cost in costs.items()} | {
        "shape": ""
    }


def try_out(study: Study, asked: Mapping[str, str]) -> Row:
    """`to_keep` has the fields that differ from the class's own."""
    terms, present = study.terms, present_values(study)
    changed = {name: text.strip() for name, text in asked.items() if text.strip() != present[name]}
    values = {
        name: number_in(text, title_of(name), name in COSTS) for name, text in changed.items()
    }
    given = terms.settings() | values | {"unit": study.unit}
    validated(given)
    life = study.life
    assert life is not None
    try:
        if shape := values.get("shape"):
            life = (Gamma if isinstance(life, Gamma) else Weibull).from_mean(shape, life.mean)
        tried = what_if(
            life,
            given,
            currency=terms.currency,
            ages=terms.present_ages,
            discount=terms.discount,
            reach=terms.repair_reach if life is study.life else None,
        )
        chart = cost_charts.cost_curves(tried.study)
    except InputError as error:
        text = str(error).removeprefix("what-if: ").replace("what-if needs", "A what-if needs")
        raise InputError(text) from None
    except (ArithmeticError, ValueError):
        raise InputError("These values are too extreme to price. Check them.") from None
    return {
        "trial": tried.study,
        "trial_findings": tried.findings,
        "trial_chart": chart,
        "to_keep": changed,
    }
