"""The quick ways to fit give what the plain way gives, on records that suit them badly too."""

import json
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from wearout.fitting import challengers
from wearout.fitting.batch import leads_for
from wearout.fitting.bathtub import EarlyFailures, WeakShare
from wearout.fitting.contest import challenge, rivals_of, winner
from wearout.fitting.delayed import DelayedWeibull
from wearout.fitting.estimate import fit_each, fit_plainly
from wearout.fitting.general import GeneralLikelihood
from wearout.fitting.lives import Lives
from wearout.fitting.quick import QuickLikelihood, exact_likelihood
from wearout.fitting.rays import is_smooth, smoothed
from wearout.fitting.sketch import sketch_of, sketches_of
from wearout.fitting.workings import Workings, digest_of

NAMES = ["weibull", "gamma"]
KINDS = ["plain", "young", "late", "tied", "counted", "mixed", "delayed", "steep", "falling"]
KINDS += ["tiny", "stray", "inspected", "few"]


def lives_of(kind, seed=0):
    rng = np.random.default_rng([seed, KINDS.index(kind)])
    size = {"young": 3000, "few": 8}.get(kind, rng.integers(60, 700))
    life = rng.weibull({"steep": 25, "falling": 0.5}.get(kind, rng.uniform(1.2, 4)), size)
    if kind == "mixed":
        life = np.where(rng.random(size) < 0.2, 0.05 * life, life)
    life += 0.6 * (kind == "delayed")
    seen = rng.uniform(0, 0.5 if kind == "young" else 2.5, size) + 2 * (kind == "few")
    ages = np.minimum(life, seen) * (1e-9 if kind == "tiny" else 900)
    ages = np.ceil(ages / 90) * 90 if kind == "tied" else ages
    ages[0] *= 1e-7 if kind == "stray" else 1
    return Lives.of(
        ages,
        life < seen,
        ages * rng.uniform(0.3, 0.95, size) if kind == "late" else None,
        ages * 0.8 if kind == "inspected" else None,
        rng.integers(1, 500, size) if kind == "counted" else None,
    )


def figures(fit):
    return [fit.shape, fit.scale, fit.log_likelihood], [*fit.shape_bounds, *fit.quantile_bounds()]


@pytest.mark.parametrize("seed", range(3))
def test_a_fit_from_its_lead_is_the_plain_fit(seed):
    classes = [lives_of(kind, seed) for kind in KINDS]
    every = leads_for(classes)
    for kind, lives, leads in zip(KINDS, classes, every, strict=True):
        quick, plain = fit_each(lives, NAMES, known=Workings(leads=leads)), fit_each(lives, NAMES)
        assert quick.keys() == plain.keys()
        for name in plain:
            (top, bounds), (plain_top, plain_bounds) = figures(quick[name]), figures(plain[name])
            assert top == approx(plain_top, rel=1e-6), (kind, name)
            assert bounds == approx(plain_bounds, rel=1e-3), (kind, name)
        if lead := leads.get("lognormal"):
            exact = fit_plainly(lives, "lognormal").log_likelihood
            assert lead.value == approx(exact, abs=0.05, rel=1e-5), kind
    traced = [bool(leads and leads["weibull"].radii.size) for leads in every]
    assert sum(traced) >= 8 and not any(traced[-2:])


def test_a_class_has_the_same_leads_to_the_last_bit_in_any_company():
    classes = [lives_of(kind, 5) for kind in KINDS]

    def written(leads):
        return json.dumps(Workings(leads=leads).as_json())

    together, backward = leads_for(classes), leads_for(classes[::-1])[::-1]
    for lives, one, other in zip(classes, together, backward, strict=True):
        assert written(one) == written(other) == written(leads_for([lives])[0])


def test_a_class_has_the_same_sketch_to_the_last_bit_in_any_company():
    together = sketches_of([lives_of(kind) for kind in KINDS])
    for kind, sketch in zip(KINDS, together, strict=True):
        assert all(map(np.array_equal, sketch, sketch_of(lives_of(kind)))), kind


@pytest.mark.parametrize("kind", ["plain", "late", "mixed", "inspected", "counted"])
def test_the_quick_likelihood_is_the_general_one(kind):
    lives, shapes = lives_of(kind), np.array([1.1, 2.5, 6.0])
    general, exact = GeneralLikelihood(lives), exact_likelihood(lives)
    sketched = QuickLikelihood(lives, sketch_of(lives))
    for life in (
        DelayedWeibull(shapes, 1200.0, 0.8 * lives.lower[lives.failed].min()),
        EarlyFailures(shapes, 1200.0, 0.5, 9000.0),
        WeakShare(shapes, 1200.0, 2.0, 60.0, 0.15),
    ):
        assert exact(life) == approx(general(life), rel=1e-10)
    fit, errors = fit_plainly(lives, "weibull"), np.array([0.9, 1, 1.1])
    near = WeakShare(fit.shape * errors, fit.scale, 2.0, 0.1 * fit.scale, 0.01)
    assert sketched(near) == approx(general(near), abs=0.01 * lives.count.mean())
    assert sketch_of(lives).logs.size < 0.8 * lives.count.size * (1 + (kind == "late"))


@pytest.mark.parametrize("kind", ["plain", "mixed", "delayed", "late", "counted", "stray"])
def test_a_search_on_the_sketch_finds_the_winner_and_the_rivals_of_a_whole_one(kind, monkeypatch):
    def contest(lives):
        standard = fit_each(lives, NAMES)
        fits = challenge(standard["weibull"]).fits
        chosen = winner(standard, fits)
        others = [
            f for f in (*standard.values(), *fits) if type(f.lifetime) is not type(chosen.lifetime)
        ]
        return chosen, {type(r.fit.lifetime): r.weight for r in rivals_of(chosen, others)}

    classes = [lives_of(kind, seed) for seed in range(3)]
    quick = list(map(contest, classes))
    monkeypatch.setattr(challengers, "QuickLikelihood", lambda lives, _: GeneralLikelihood(lives))
    monkeypatch.setattr(challengers, "exact_likelihood", GeneralLikelihood)
    for (chosen, rivals), (plain, weights) in zip(quick, map(contest, classes), strict=True):
        assert chosen.distribution == plain.distribution
        assert chosen.log_likelihood == approx(plain.log_likelihood, abs=1e-4)
        assert rivals == approx(weights, abs=0.005)


@pytest.mark.parametrize("search", [challengers.fit_delayed, challengers.fit_weak_share])
def test_an_edge_that_is_traced_on_a_rough_surface_is_that_of_the_whole_lives(search):
    rng = np.random.default_rng(0)
    ages = 0.6 + rng.weibull(2.5, 900)
    if search is challengers.fit_weak_share:
        ages[:150] *= 0.1
    lives = Lives.of(ages, rng.random(900) < 0.8)
    hill = search(lives, fit_plainly(lives, "weibull").lifetime).hill
    plain = replace(hill, rough=None).edge()

    def misleading(points):
        return hill.surface(points) + 50 * np.maximum(points[0] - hill.point[0], 0)

    assert hill.rough is not None
    for rough in (hill.rough, misleading, lambda points: np.full(points.shape[1], -np.inf)):
        edge = replace(hill, rough=rough).edge()
        assert hill.surface(edge) == approx(hill.surface(plain), abs=0.01)


@pytest.mark.parametrize("rays", [10, 32])
def test_a_few_radii_give_the_whole_of_a_smooth_edge(rays):
    def radii(count, ripples=3):
        angles = np.arange(count) * 2 * np.pi / count
        return 2 + 0.3 * np.sin(angles) + 0.1 * np.cos(ripples * angles)

    assert smoothed(radii(rays)) == approx(radii(256))
    assert is_smooth(np.array([radii(rays), radii(rays, rays // 2)])).tolist() == [True, False]


def test_the_quick_likelihood_holds_where_both_kinds_of_unit_have_long_since_failed():
    lives = Lives.of([41.0, 42.0, 43.0], [True, False, True], entry_age=40.0)
    life = WeakShare(np.array([2.0, 3.0]), 1.0, 2.5, 0.5, 0.2)
    assert exact_likelihood(lives)(life) == approx(GeneralLikelihood(lives)(life), rel=1e-10)


def test_any_change_to_the_lives_changes_their_digest():
    ages, failed = np.arange(1.0, 9), np.arange(8) % 2
    variants = [
        Lives.of(ages, failed),
        Lives.of(ages, 1 - failed),
        Lives.of(ages * (1 + 1e-15), failed),
        Lives.of(ages, failed, entry_age=0.5),
        Lives.of(ages, failed, age_lower=0.5),
        Lives.of(ages, failed, count=2),
    ]
    assert len(set(map(digest_of, variants))) == len(variants)
    assert digest_of(Lives.of(ages, failed)) == digest_of(variants[0])
