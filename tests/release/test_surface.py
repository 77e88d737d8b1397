"""Nothing that a release offered to programs is gone, and the comparison notices when it is."""

import pytest
from release.python_surface import parameters
from release.recordings import DOCS, HERE, RELEASES, lines
from release.surface import breaks, surface


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_all_that_was_released_is_still_offered(release):
    found = breaks(set(lines(release / "surface.txt")), surface(release, DOCS))
    if found:
        heading = f"This breaks programs written against release {release.name}:"
        pytest.fail("\n".join([heading, *found]), pytrace=False)


@pytest.mark.parametrize(
    "line",
    [
        "command wearout prune",
        "command wearout run: --force (no value)",
        "command wearout show: argument 1 = modes",
        "command wearout review: --token from $WEAROUT_REVIEW_TOKEN",
        "setting classes.*.used.resale",
        "setting defaults.policies[]: = block_last",
        "field events: order_id",
        "view current_recommendations: effective_due_date",
        "finding poor_fit",
        "route POST /decide",
        "json what-if: .policies[].horizon_cost",
        "export xlsx Plan: spend",
        "python fitting.fit: keyword entry_age",
        "python flows.import_file().stored: attribute added",
    ],
)
def test_what_is_missing_is_named(line):
    released = set(lines(HERE / "0001" / "surface.txt"))
    assert breaks(released, released - {line}) == [f"gone: {line}"]


def breaks_of_signature(function):
    released = parameters("f", lambda a, b=1, *, c=2: None)
    return breaks(set(released), set(parameters("f", function)))


@pytest.mark.parametrize(
    ("function", "complaint"),
    [
        (lambda a, b=1: None, "gone: f: keyword c"),
        (lambda a, c=2, b=1: None, "gone: f: position 2 b"),
        (lambda a, *, b=1, c=2: None, "gone: f: position 2 b"),
        (lambda a, /, b=1, *, c=2: None, "gone: f: keyword a"),
        (lambda a, b, *, c=2: None, "new demand: f: requires b"),
        (lambda a, b=1, *, c=2, d: None, "new demand: f: requires d"),
    ],
)
def test_a_signature_that_refuses_an_old_call_is_a_break(function, complaint):
    assert breaks_of_signature(function) == [complaint]


def test_additions_and_fewer_demands_are_no_break():
    assert breaks_of_signature(lambda a=0, b=1, c=2, d=3: None) == []
    assert breaks({"f"}, {"f", "g", "g: requires a"}) == []
