"""The manual's examples run, and its lists are complete."""

import re
import shlex

import pytest
from support import HERE
from wearout.config import load_settings
from wearout.config.findings import Code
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


@pytest.mark.parametrize("example", blocks("docs/python.md", "python"), ids=["advise", "parts"])
def test_the_python_examples_run(example, capsys):
    exec(example)
    assert len(capsys.readouterr().out.splitlines()) >= example.count("print(")


def test_the_example_settings_are_valid(plant):
    examples = [text for page in (ROOT / "docs").glob("*.md") for text in blocks(page, "toml")]
    assert len([load_settings(plant.write("example.toml", text)) for text in examples]) == 7


def test_every_class_key_is_documented():
    settings = (ROOT / "docs" / "settings.md").read_text("utf-8")
    assert [key for key in ClassSettings.model_fields if f"`{key}`" not in settings] == []


def test_the_manual_lists_the_findings_of_the_catalogue_and_no_others():
    manual = (ROOT / "docs" / "findings.md").read_text("utf-8")
    listed = re.findall(r"^\| `(\w+)`( [†‡])? \| (.*?) \| (\w+) \|", manual, re.MULTILINE)
    marks = {"high": "", "medium": " ‡", "low": " †"}
    assert listed == [(code, marks[code.ceiling], code.heading, code.severity) for code in Code]


def test_every_link_leads_to_a_page_and_a_heading():
    def headings(page):
        found = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
        return {"", *(re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in found)}

    links = [
        (page.parent / target if target else page, anchor)
        for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))
        for target, anchor in re.findall(
            r"\]\(([\w/-]+\.md)?(?:#([\w-]+))?\)", page.read_text("utf-8")
        )
    ]
    assert len(links) > 50
    assert [(page.name, anchor) for page, anchor in links if anchor not in headings(page)] == []
