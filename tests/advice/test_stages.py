"""Classes that go through the stages side by side get the advice that each gets alone."""

import pickle

import decisions
import numpy as np
from simulated import fit_all
from wearout.advice import stages
from wearout.advice.in_step import in_step
from wearout.advice.results import Failure


def test_each_stage_is_run_for_every_class_before_the_next():
    seen = []

    def counting(name, count):
        for stage in range(count):
            seen.append(f"{name}{stage}")
            yield
        return name

    assert in_step([counting("a", 3), counting("b", 0), counting("c", 2)]) == ["a", "b", "c"]
    assert seen == ["a0", "c0", "a1", "c1", "a2"]


def test_a_class_has_the_same_advice_in_any_company_and_a_bad_one_stops_no_other(monkeypatch):
    def fitted():
        rng = np.random.default_rng(3)
        lives = (rng.weibull(shape, size) for shape, size in ((3, 200), (0.8, 40), (2, 3), (2, 90)))
        return [fit_all([decisions.watched(rng, own, 3)])[0] for own in lives]

    alone, batch, decide = list(map(stages.advise_class, fitted())), fitted(), stages.decide

    def decide_or_raise(one, *rest):
        return 1 / 0 if one.lives is batch[1].lives else decide(one, *rest)

    monkeypatch.setattr(stages, "decide", decide_or_raise)
    unread = Failure("unread", "Its records clash.")
    passed_on, first, broken, *others = stages.advise_classes([unread, *batch])
    assert passed_on is unread and isinstance(broken, Failure)
    assert [*map(pickle.dumps, (first, *others))] == [*map(pickle.dumps, (alone[0], *alone[2:]))]
