"""The report and the exported tables of a survey."""

import re

from support.files import UTM, write
from support.gdal_files import rows
from support.report import Page
from support.running import run


def test_the_report_stands_alone_and_leads_with_the_findings(magadi):
    page = Page(magadi.folder / "report.html")
    assert all(source.startswith(("data:image/", "#")) for _, source in page.sources)
    pictures = [name for name, _ in page.sources if name]
    assert {"Depth to base of LVL (m)", "Line 4", "By line", "Station 8-17"} <= set(pictures)
    assert sum(name.startswith("Station ") for name in pictures) == 7
    text = "\n".join(page.texts)
    assert text.index("thinnest at 3-7 (8.50 m) and thickest at 2-18/4-11 (64.4 m)") < text.index("Regional trends")
    assert "the picks of 6-9\nthere is no station of that name" in text
    assert re.search(r"stations.csv\n[0-9a-f]{64}\n", text)
    assert re.search(r"qgis_process run lvl:mapsurvey -- \S*STATIONS=.* CRS=EPSG:32737 .*PREFER=1", text)
    assert not re.search(r"\b\w+_(m|m_s|ms|deg)\b", text[: text.index("The whole log")])


def test_exported_csv_holds_no_formula_and_reads_back(tmp_path):
    table = write(tmp_path / "s.csv", "id,x,y,note\n=1+1,400000,9700000,@cmd\n")
    run("importstations", INPUT=table, CRS=UTM, OUTPUT=tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text().splitlines()[1].startswith("'=1+1,")
    picks = write(tmp_path / "p.csv", "station,source,receiver,time\n'=1+1,0,5,10\n")
    run("importpicks", INPUT=picks, OUTPUT=tmp_path / "p.gpkg")
    assert rows(tmp_path / "p.gpkg")[0]["station_id"] == "=1+1"


def test_without_sheets_and_figures_the_report_keeps_its_tables(synthetic):
    page = Page(synthetic.folder / "report.html")
    assert "img" not in page.tags
    assert {"Borehole ties", "Mis-ties where lines cross", "By geological unit", "Station 4-12", "BH04"} <= set(
        page.texts
    )
    assert not (synthetic.folder / "maps.pdf").exists()
