"""The manual says what the code does: its reference is current, its examples work and its links lead somewhere."""

import re
from urllib.parse import unquote

import pytest
from support.files import ROOT

from lvl_mapper import core
from lvl_mapper.core import Log, schema
from lvl_mapper.core.io import geometry, picks, stations
from lvl_mapper.core.io.reader import read_text_table
from lvl_mapper.core.io.table import ReadOptions
from lvl_mapper.core.refraction.checks import flag_meanings
from lvl_mapper.processing_provider.reference import reference

DOCS = ROOT / "docs"
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text(encoding="utf-8")


def examples(page, language):
    return [code for kind, code in FENCED.findall(text_of(DOCS / page)) if kind == language]


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", FENCED.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_reference_of_the_algorithms_is_current(qgis):
    assert text_of(DOCS / "algorithms.md") == reference(qgis), "Run `make docs`."


def test_the_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks, names = examples("python.md", "python"), {}
    assert blocks
    for code in blocks:
        exec(compile(code, "python.md", "exec"), names)


def test_every_exported_name_is_described():
    page = text_of(DOCS / "python.md")
    assert [name for name in core.__all__ if not re.search(rf"`{name}\b", page)] == []


def test_every_stored_field_and_flag_is_described():
    page = text_of(DOCS / "formats.md")
    names = [*schema.STATION_FIELDS, *schema.PICK_FIELDS, *schema.FIT_FIELDS, *flag_meanings()]
    assert [name for name in names if f"`{name}`" not in page] == []


def test_the_example_tables_are_read_whole(tmp_path):
    readers = [
        (stations.VOCABULARY, stations.read_stations),
        *[(picks.VOCABULARY, picks.read_picks)] * 2,
        *[(geometry.VOCABULARY, geometry.read_geometry)] * 2,
    ]
    tables = examples("formats.md", "csv")
    assert len(tables) == len(readers)
    for text, (vocabulary, read) in zip(tables, readers):
        path, log = tmp_path / "example.csv", Log()
        path.write_text(text, encoding="utf-8")
        table = read_text_table(path, vocabulary, ReadOptions(), log)
        read(table)
        assert table.own_columns == []
        assert [str(note) for note in log.notes if note.is_warning] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda page: page.name)
def test_relative_links_lead_to_a_file_and_its_heading(page):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)", FENCED.sub("", text_of(page))):
        file, _, anchor = unquote(link).partition("#")
        target = page.parent / file if file else page
        if not target.exists() or (anchor and target.suffix == ".md" and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []
