"""What `wearout import` and `wearout rules` print."""

from dataclasses import asdict

from ..config.findings import Finding
from ..flows.importing import Imported
from ..flows.reading import rejected_lines
from ..records.rule_report import RuleReport, Tally
from ..records.summary import Understood
from ..records.words import counted, listing
from .terminal import say, section, table, warn

_MOST_CLASSES = 12
_MOST_FINDINGS = 12
_EXAMPLE = '[[rules]]\ncontains = ["seal", "leak"]\nasset_class = "pump-seal"\nevent = "failure"'


def _placed(finding: Finding, file: str) -> str:
    if finding.message.startswith(file) or not finding.asset_class:
        return finding.message
    return f"{finding.asset_class}: {finding.message}"


def print_warnings(done: Imported) -> None:
    for one in (done, *done.more):
        told = list(dict.fromkeys(_placed(finding, one.records.name) for finding in one.findings))
        if left := told[_MOST_FINDINGS:]:
            told[_MOST_FINDINGS:] = [f"And {len(left):,} more findings, which the next run lists."]
        for line in (*one.records.notes, *rejected_lines(one.records), *told):
            warn(line)
    if done.announcement:
        warn(done.announcement)


def as_json(done: Imported, dry_run: bool) -> dict[str, object]:
    """The counts are for the whole file. With several tables, `tables` has each by itself."""

    def described(one: Imported) -> dict[str, object]:
        records = one.records
        return {
            "name": records.name,
            "kind": records.kind,
            "columns": records.columns,
            "dry_run": dry_run,
            **vars(one.stored),
            "rejected": [vars(row) for row in records.rejected],
            "left_out": records.left_out,
            "understood": [vars(own) for own in one.understood],
            "findings": [vars(finding) for finding in one.findings],
            "rules": one.rules and rules_as_json(one.rules),
        }

    if not done.more:
        return described(done)
    parts = (done, *done.more)
    counts = "added", "known", "replaced", "new_failures"
    sums = {name: sum(getattr(one.stored, name) for one in parts) for name in counts}
    return described(done) | sums | {"tables": list(map(described, parts))}


def print_import(done: Imported, dry_run: bool) -> None:
    tables = done, *done.more
    for one in tables:
        _print_stored(one, dry_run)
    for one in tables:
        if one.rules:
            _print_coverage(one.rules)
        if one.records.kind != "classes" and one.understood:
            _print_understood(one.understood, one.records.kind)


def _print_stored(done: Imported, dry_run: bool) -> None:
    records, stored = done.records, done.stored
    found = ", ".join(f if f == c else f'{f} from "{c}"' for f, c in records.columns.items())
    say(f"Read {records.name} as {records.kind}: {found}.")
    names = listing(filter(None, records.rows["asset_class"].unique()))
    verb = "Would add" if dry_run else "Added"
    parts = [f"{verb} {counted(stored.added, 'row')}{names and ' of '}{names}"]
    if stored.known and records.kind == "lifetimes":
        parts.append(f"{stored.known:,} of them equal rows already on record")
    elif stored.known:
        parts.append(f"{stored.known:,} were already on record")
    if stored.replaced:
        parts.append(f"they replace {stored.replaced:,} earlier rows")
    if records.rejected:
        parts.append(f"{counted(len(records.rejected), 'bad row')} left out and kept as findings")
    if stored.same_as:
        parts = [f"Nothing changed: these records were already imported from {stored.same_as}"]
    say("; ".join(parts) + ".")
    if stored.revised:
        warn(
            f"{counted(stored.revised, 'order')} on record had another version, and this one now "
            "holds. If this export is the older, forget the newer one and import it again."
        )
    if stored.still_cancelled:
        warn(
            f"A later file cancelled {counted(stored.still_cancelled, 'order')} of these, and that "
            "still holds. If it should not, forget that file."
        )
    if stored.also_as:
        warn(f"This file also counts as {stored.also_as}. If it should not, add --replace")


def _print_coverage(report: RuleReport) -> None:
    say(report.sentence)
    if report.unmatched:
        say(f"The commonest words in the rest: {_tally(report.words)}.")
        advice = "They count for nothing until [[rules]] cover them. `wearout rules` helps."
        if report.no_class and not report.rules:
            advice += " If all are about one part, import again with --set asset_class=NAME"
        say(advice)


def _print_understood(classes: list[Understood], kind: str) -> None:
    say("Understood:")
    if len(classes) > _MOST_CLASSES:
        classes = sorted(classes, key=lambda own: -(own.failures + own.repairs))
    for own in classes[:_MOST_CLASSES]:
        say(own.sentence(kind), "  ")
    if len(classes) > _MOST_CLASSES:
        say(Understood.total(classes).sentence(kind) + " --json lists each.", "  ")


def _tally(tally: Tally) -> str:
    return ", ".join(f"{text} {number:,}" for text, number in tally)


def rules_as_json(report: RuleReport) -> dict[str, object]:
    rules = [
        vars(own) | {"rule": own.rule.model_dump(exclude_defaults=True)} for own in report.rules
    ]
    return asdict(report) | {
        "rules": rules,
        "unmatched": report.unmatched,
        "share_covered": report.share_covered,
    }


def print_rules(report: RuleReport, word: str | None) -> None:
    say(report.sentence)
    if report.rules:
        say()
        table(
            [">rule", "contains", "sets", ">matches", ">decides", "such as"],
            (
                [
                    str(own.number),
                    " + ".join(own.rule.contains)
                    + "".join(f" − {term}" for term in own.rule.without),
                    listing((own.rule.asset_class, own.rule.event, own.rule.failure_mode)),
                    f"{own.matches:,}",
                    f"{own.decides:,}",
                    "; ".join(text[:50] for text, _ in own.examples),
                ]
                for own in report.rules
            ),
        )
    among = f'unmatched orders with "{word}"' if word else "unmatched orders"
    for title, tally in (("words", report.words), ("pairs", report.pairs)):
        if tally:
            section(f"Commonest {title} in {among}", [_tally(tally)])
    if report.texts:
        section(
            f"Commonest {among}",
            (f"{number:,} × {text[:100] or '(no text)'}" for text, number in report.texts),
        )
    if report.unmatched and not report.rules:
        section("A rule, as it is written in the settings")
        for line in _EXAMPLE.splitlines():
            say(line, "  ")
