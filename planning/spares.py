"""The spares that a class needs under the policies that its assets follow."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..advice.results import UNDECIDED
from ..policies.lifetime import Floats, Lifetime, aged
from ..policies.policy import Rule
from ..policies.renewal import renewal_function
from ..records.units import YEAR
from .fleet import ReviewedClass
from .plan import Spares
from .rules import Rules
from .stock import Demand, at_random, on_order, poisson, renewing, stock_for

FILL_RATE = 0.95
_MOST_KINDS = 30  # of assets that are alike, in one group
_PHASES = (np.arange(40) + 0.5) / 40  # of a block's interval


class _Stream(NamedTuple):
    """Demands, and how many of them come in a day."""

    demand: Demand
    rate: float


class _Kind(NamedTuple):
    """Like assets, with ages counted as the typical one's. `pace` is the age gained in a day."""

    units: int
    time: float
    pace: float

    def renewing(self, running: Callable[[Floats], Floats], cycle: float, days: float) -> _Stream:
        demand = renewing(self.units, running, cycle, days * self.pace)
        return _Stream(demand, self.units * self.pace / cycle)

    def at_random(self, rate: float, days: float) -> _Stream:
        return _Stream(
            at_random(self.units, rate * days * self.pace), self.units * self.pace * rate
        )


def _kinds(times: Floats, paces: Floats) -> Iterator[_Kind]:
    logs = np.log([np.clip(times, 1e-300, 1e300), paces]).T
    width, labels = 0.01, np.arange(times.size)
    while (
        labels := np.unique(logs // width, axis=0, return_inverse=True)[1].ravel()
    ).max() >= _MOST_KINDS:
        width *= 2
    for label in range(labels.max() + 1):
        own = labels == label
        yield _Kind(int(own.sum()), float(times[own].mean()), float(paces[own].mean()))


def _by_age(life: Lifetime, kind: _Kind, days: float) -> tuple[_Stream, _Stream]:
    """Between two failures come any number of planned jobs."""
    if math.isinf(time := kind.time):
        stream = kind.renewing(
            lambda t: np.asarray(life.survival_integral(t)), float(life.mean), days
        )
        return stream, stream
    spent, cycle = (
        max(float(life.cumulative_hazard(time)), 1e-12),
        float(life.survival_integral(time)),
    )
    between = cycle / -math.expm1(-spent)

    def until_failure(ages: Floats) -> Floats:
        jobs, rest = np.divmod(ages, time)
        return between * -np.expm1(-spent * jobs) + np.exp(-spent * jobs) * life.survival_integral(
            rest
        )

    every = kind.renewing(
        lambda t: np.asarray(life.survival_integral(np.minimum(t, time))), cycle, days
    )
    return every, kind.renewing(until_failure, between, days)


def _in_block(
    life: Lifetime, rule: Rule, kinds: Sequence[_Kind], days: float
) -> tuple[_Stream, _Stream]:
    """The block counts as one position. Its failures crowd toward the end of each interval."""
    units, interval = (
        sum(k.units for k in kinds),
        float(np.median([k.time / k.pace for k in kinds])),
    )

    def failures(by: Floats) -> Floats:
        if rule.repair_cost is not None:
            return np.zeros(by.size)
        rounds, rest = np.divmod(by, interval)
        each = (
            (k.units, renewal_function(life, k.pace * np.append(rest, interval))) for k in kinds
        )
        total = np.array([count * own for count, own in each]).sum(axis=0)
        return rounds * total[-1] + total[:-1]

    moments = np.append(_PHASES, 1 - 1e-9) * interval
    means, whole = failures(moments) - failures(moments - days), float(failures(moments[-1:])[0])
    blocks = -np.floor((moments - days) / interval).astype(int)
    shares = np.diff(failures(np.linspace(0, 1 - 1e-9, _PHASES.size + 1) * interval))
    size = poisson(float(means.max())).size + units * (int(blocks.max()) + 1)

    def mixed(weights: Floats, batch: int) -> Floats:
        """Over the phases, and last over the units of a block, which are drawn one by one."""
        total = np.zeros(size)
        for at, (weight, mean) in enumerate(zip(weights, means.tolist(), strict=True)):
            own = poisson(max(mean, 0))
            own = (
                np.convolve(own, np.full(batch, 1 / batch)) if batch and at == _PHASES.size else own
            )
            total[batch * blocks[at] :][: own.size] += weight * own
        return total / (weights.sum() or 1)

    def stream(batch: int) -> _Stream:
        own, other = (
            mixed(np.append(shares, batch), batch),
            mixed(np.append(np.ones(shares.size), 0), batch),
        )
        rate = (whole + batch) / interval
        return _Stream(Demand(1, rate * days, own, other), rate)

    return stream(units), stream(0)


def _streams(
    life: Lifetime, rule: Rule, kind: _Kind, days: float, rates: tuple[float, float]
) -> tuple[_Stream, _Stream]:
    """Of all demands, and of failures alone. `rates` are the policy's failures and planned jobs."""
    life, repairs = (
        aged(life, rule.start_age) if rule.start_age else life,
        rule.repair_cost is not None,
    )
    if rule.monitoring:
        used, missed = rule.monitoring[0] * (1 - rule.monitoring[1] / 2), rule.monitoring[1]
        cycle = used * float(life.mean)
        every = kind.renewing(
            lambda t: used * np.asarray(life.survival_integral(t / used)), cycle, days
        )
        return every, kind.at_random(missed / cycle, days)
    if rule.opportunities is not None:  # stops come at random
        failures = 0.0 if repairs else rates[0]
        return kind.at_random(failures + rates[1], days), kind.at_random(failures, days)
    if not repairs:
        return _by_age(life, kind, days)
    none, time = kind.at_random(0.0, days), kind.time
    if math.isinf(time):
        return none, none
    if rule.at_time == "replace":
        return kind.renewing(lambda t: np.minimum(t, time), time, days), none
    rest = aged(life, time)
    stream = kind.renewing(
        lambda t: np.minimum(t, time) + rest.survival_integral(np.maximum(t - time, 0)),
        time + float(rest.mean),
        days,
    )
    return stream, stream


def _stock(streams: Sequence[_Stream], fill_rate: float) -> tuple[int, float]:
    if not (streams := [stream for stream in streams if stream.rate > 0]):
        return 0, 1.0
    demands, rates = [stream.demand for stream in streams], [stream.rate for stream in streams]
    return stock_for(on_order(demands, rates), fill_rate)


def spares_for(reviewed: ReviewedClass) -> Spares | None:
    """In the long run, for the assets in service. None with no lead time, or no rate of use."""
    life, days, target = reviewed.life, reviewed.spare_lead_time, reviewed.fill_rate or FILL_RATE
    if life is None or days is None:
        return None
    assets = reviewed.assets
    if (is_fitted := assets.in_service | ~np.isnan(assets.current_age)).any():
        assets = assets.where(is_fitted)
    is_used = np.nan_to_num(assets.usage_per_day) != 0
    assets = assets.where(is_used & (assets.effective_policy != UNDECIDED))
    pairs, units = list[tuple[_Stream, _Stream]](), 0
    for group in Rules(reviewed, life).groups(assets, max(len(assets), 1)):
        if (rule := group.rule) is None:
            continue
        ratios, pace = group.assets.life_ratios, group.assets.usage_per_day
        is_block = rule.together and rule.opportunities is None and np.isfinite(group.times).all()
        times = group.times * pace / np.median(pace) if is_block else group.times
        kinds, units = list(_kinds(times / ratios, pace / ratios)), units + len(group.assets)
        name = group.assets.effective_policy[0]
        rates = reviewed.failure_rates.get(name) or 0.0, reviewed.planned_rates.get(name) or 0.0
        if is_block:
            pairs.append(_in_block(life, rule, kinds, days))
        else:
            pairs += [_streams(life, rule, kind, days, rates) for kind in kinds]
    if not pairs:
        return None
    every, failures = zip(*pairs, strict=True)
    demand, failing = (sum(stream.rate for stream in own) for own in (every, failures))
    (stock, fill_rate), (for_failures, its_rate) = _stock(every, target), _stock(failures, target)
    return Spares(
        asset_class=reviewed.asset_class,
        stock=stock,
        fill_rate=fill_rate,
        demand_per_year=YEAR * demand,
        stock_for_failures=for_failures,
        failure_fill_rate=its_rate,
        failures_per_year=YEAR * failing,
        planned_per_year=YEAR * max(demand - failing, 0),
        poisson_stock=stock_for(poisson(demand * days), target)[0] if demand else 0,
        lead_time=days,
        target_fill_rate=target,
        units=units,
    )
