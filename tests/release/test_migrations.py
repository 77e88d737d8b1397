"""A released migration is never edited."""

from pathlib import Path

import pytest
import wearout.db
from release.recordings import RELEASES, lines, migration_hashes


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_released_migrations_are_unedited(release):
    today = migration_hashes(Path(wearout.db.__file__).parent)
    edited = [line.split()[1] for line in lines(release / "migrations.sha256") if line not in today]
    assert not edited, f"Restore {', '.join(edited)}, and make the change in a new migration."


def test_a_hash_changes_with_the_text_but_not_with_line_endings(tmp_path):
    path = tmp_path / "migrations" / "versions" / "r0001.py"
    path.parent.mkdir(parents=True)
    hashes = []
    for text in (b"a = 1\n", b"a = 1\r\n", b"a = 2\n"):
        path.write_bytes(text)
        hashes.append(migration_hashes(tmp_path))
    assert hashes[0] == hashes[1] != hashes[2]


def test_the_first_release_is_on_record():
    assert "0001" in [folder.name for folder in RELEASES]
