"""SPS files, written and imported."""

from support.files import UTM
from support.gdal_files import rows
from support.running import run


def sps_file(folder, *records, ending="\n"):
    (folder / "in.sps").write_bytes("".join(record + ending for record in records).encode("latin-1"))
    return folder / "in.sps"


def imported(path, **parameters):
    outcome = run("importsps", **{"INPUT": path, "CRS": UTM, "OUTPUT": path.with_suffix(".gpkg"), **parameters})
    return rows(outcome["OUTPUT"]), outcome
