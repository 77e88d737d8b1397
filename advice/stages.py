"""From records to advice, stage by stage. Start reading here."""

from collections.abc import Mapping, Sequence

from ..fitting.batch import leads_for
from ..fitting.lead import Lead
from ..fitting.lives import Lives
from ..fitting.workings import NO_WORKINGS, Workings, digest_of
from ..records.class_records import ClassRecords
from ..records.history import AsOf
from .assignments import assign
from .bad_actors import with_bad_actors
from .checks import check_fit
from .confidence import rate_trust
from .cost_checks import check_costs
from .decision import decide
from .decision_checks import check_decision
from .estimates import class_fits, evidence_of, mode_fits, region_edge, rival_names
from .families import share_within_family
from .in_step import Stages, in_step
from .lifetime import Fitted, fit_class, read_class
from .own_lives import with_own_lives
from .practice import observe_practice
from .predictions import reading_findings
from .present_ages import with_present_ages
from .pricing import price
from .recommendations import recommend
from .results import Advice, Failure
from .savings import yearly_savings
from .signals import signal_results
from .timing import with_block_dates


def advise_class(fitted: Fitted) -> Advice:
    return in_step([_advising(fitted)])[0]


def _advising(fitted: Fitted) -> Stages[Advice]:
    """Each stage reads the results of those above it, and changes none of them.

    At each `yield`, the other classes of a batch catch up.
    """
    fitted = with_present_ages(fitted)
    checks = check_fit(fitted)
    yield
    pricing = price(fitted)
    today = observe_practice(fitted)
    yield
    decided = decide(fitted, pricing, today.practice)
    yield
    assignments = assign(fitted, pricing, decided)
    assets, date_findings = recommend(fitted, pricing, assignments)
    yield
    savings, assets = yearly_savings(fitted, pricing, today, decided, assignments, assets)
    assets, bad_actors = with_bad_actors(fitted, assignments, assets)
    findings = (
        *fitted.findings,
        *checks.findings,
        *pricing.findings,
        *check_costs(fitted, pricing, decided),
        *check_decision(fitted, today, decided),
        *date_findings,
        *reading_findings(fitted, assignments.predictions, decided.study.decision.policy),
        *bad_actors,
    )
    yield
    index = fitted.monitor.index if fitted.monitor else None
    return Advice(
        asset_class=fitted.records.name,
        as_of=fitted.as_of.datetime,
        evidence=evidence_of(fitted, checks, pricing.paths),
        fits=class_fits(fitted),
        modes=mode_fits(fitted),
        effects=fitted.effects,
        edge=region_edge(fitted),
        rivals=rival_names(fitted),
        paths=pricing.paths,
        index=index,
        signals=tuple(signal_results(index)),
        study=with_block_dates(decided.study, decided.comparison, fitted),
        trust=rate_trust(fitted, decided, findings),
        savings=savings,
        findings=findings,
        assets=assets,
    )


def fit_classes(
    classes: Sequence[ClassRecords],
    as_of: AsOf,
    stock: bool = False,
    kept: Mapping[str, Workings | None] | None = None,
) -> list[Fitted | Failure]:
    """The stage that sees several classes at once. A family must come whole.

    `stock` fits with lifelines' own optimiser. `kept` has the workings of earlier fits, by class.
    """
    fitted = {records.name: _read_or_fail(records, as_of) for records in classes}
    read = {name: one for name, one in fitted.items() if isinstance(one, Fitted)}
    known = {} if stock else _workings(read, kept or {})
    families: dict[str, list[Fitted]] = {}
    for name, one in read.items():
        try:
            fitted[name] = one = with_own_lives(
                fit_class(one, stock, known.get(name, NO_WORKINGS)), stock
            )
        except Exception as error:  # one bad class never stops the others
            fitted[name] = Failure.of(name, error)
            continue
        if one.settings.family:
            families.setdefault(one.settings.family, []).append(one)
    for members in families.values():
        try:
            fitted |= {member.records.name: member for member in share_within_family(members)}
        except Exception as error:  # nor does one bad family
            fitted |= {m.records.name: Failure.of(m.records.name, error) for m in members}
    return list(fitted.values())


def _workings(
    read: Mapping[str, Fitted], kept: Mapping[str, Workings | None]
) -> dict[str, Workings]:
    """The kept ones where the lives are as they were, and new leads for all the other classes."""
    digests = {name: digest_of(one.lives) for name, one in read.items()}
    same = {name: old for name, old in kept.items() if old and old.lives == digests.get(name)}
    others = [name for name in read if name not in same]
    leads = _leads([read[name].lives for name in others])
    return same | {n: Workings(digests[n], own) for n, own in zip(others, leads, strict=True)}


def _leads(classes: Sequence[Lives]) -> Sequence[Mapping[str, Lead]]:
    try:
        return leads_for(classes)
    except Exception:  # one bad class never stops the others, and can be fitted without
        return [own for lives in classes for own in _leads([lives])] if len(classes) > 1 else [{}]


def _read_or_fail(records: ClassRecords, as_of: AsOf) -> Fitted | Failure:
    if clash := records.settings.clash():
        return Failure(records.name, clash)
    try:
        return read_class(records, as_of)
    except Exception as error:  # one bad class never stops the others
        return Failure.of(records.name, error)


def advise_classes(classes: Sequence[Fitted | Failure]) -> list[Advice | Failure]:
    """Side by side, which is quicker than one after another and gives the same advice."""
    return in_step([_advising_or_failing(fitted) for fitted in classes])


def _advising_or_failing(fitted: Fitted | Failure) -> Stages[Advice | Failure]:
    if isinstance(fitted, Failure):
        return fitted
    try:
        return (yield from _advising(fitted))
    except Exception as error:  # one bad class never stops the others
        return Failure.of(fitted.records.name, error)


def advise_or_fail(fitted: Fitted | Failure) -> Advice | Failure:
    return advise_classes([fitted])[0]
