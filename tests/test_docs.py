"""The manual's examples run, and its lists are complete."""

import re
import shlex

from support import HERE
from wearout.config import load_settings
from wearout.config.models import ClassSettings

ROOT = HERE.parent


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


def test_the_readme_leads_from_a_spreadsheet_to_a_plan(plant):
    plant.write("orders.csv", blocks("README.md", "text")[0])
    plant.write("wearout.toml", blocks("README.md", "toml")[0])
    for line in "".join(blocks("README.md", "sh")[1:]).splitlines():
        arguments = shlex.split(line, comments=True)[1:]
        plant(*arguments, *["--direct"] * (arguments == ["run"]))
    assert plant.one("recommendations", asset_id="P-2").review_decision == "accept"
    assert plant.one("classes").policy == "age"
    assert plant.view("plan")


def test_the_python_example_runs(capsys):
    exec(blocks("docs/python.md", "python")[0])
    assert len(capsys.readouterr().out.splitlines()) > 6


def test_the_example_settings_are_valid(plant):
    examples = [text for page in (ROOT / "docs").glob("*.md") for text in blocks(page, "toml")]
    assert len([load_settings(plant.write("example.toml", text)) for text in examples]) == 3


def test_every_class_key_and_finding_is_documented():
    settings, findings = (
        (ROOT / "docs" / name).read_text("utf-8") for name in ("settings.md", "findings.md")
    )
    assert [key for key in ClassSettings.model_fields if f"`{key}`" not in settings] == []
    source = "".join(
        p.read_text("utf-8")
        for f in ("db", "fitting", "flows", "records")
        for p in (ROOT / f).glob("*.py")
    )
    codes = set(re.findall(r'(?:Finding|FitError)\(\s*"(\w+)"', source))
    assert len(codes) > 30
    assert [code for code in codes if f"`{code}`" not in findings] == []
