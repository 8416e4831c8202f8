from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.grid import Grid
from ..processing_provider.gis import geopackage
from .measure import measured, reference_data, run

_ROOT = Path(__file__).resolve().parents[1]
_PYGIMLI = """
import sys, time
import numpy as np
from pygimli.physics import traveltime
data = traveltime.load(sys.argv[1])
data["err"] = np.full(data.size(), 0.0006)
start = time.perf_counter()
manager = traveltime.TravelTimeManager(data)
velocity = manager.invert(secNodes=3, paraMaxCellSize=5, zWeight=0.2, vTop=500, vBottom=5000, verbose=False)
seconds = time.perf_counter() - start
rms = 1000 * np.sqrt(np.mean((np.array(manager.inv.response) - np.array(data["t"])) ** 2))
centres = np.array(manager.paraDomain.cellCenters())[:, :2]
np.savez(sys.argv[2], seconds=seconds, rms=rms, centres=centres, velocity=velocity, rays=manager.rayCoverage())
"""


def _pygimli_python() -> Path:
    """In a venv of its own, since it needs a newer numpy than QGIS may have."""
    python = _ROOT / "build" / "pygimli" / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "pygimli==1.6.*"], check=True)
    return python


def _sample(raster: Path, points: np.ndarray) -> np.ndarray:
    dataset = gdal.Open(str(raster))
    west, cell, _, north, *_ = dataset.GetGeoTransform()
    grid = Grid.covering((west, north - cell * dataset.RasterYSize, west + cell * dataset.RasterXSize, north), cell)
    band = dataset.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(band.YSize, band.XSize)
    return grid.sample(np.where(values == band.GetNoDataValue(), np.nan, values), points)


def bench_tomography(folder: Path) -> None:
    """Koenigsee with 0.6 ms errors: all of lvl:tomography against pyGIMLi's inversion."""
    picks, python = reference_data() / "picks" / "koenigsee.sgt", _pygimli_python()
    run("importpicks", INPUT=picks, OUTPUT=folder / "picks.gpkg")
    for _ in range(2):
        with measured() as cost:
            found = run("tomography", PICKS=folder / "picks.gpkg", PICK_ERROR=0.6, OUTPUT=folder / "section.tif")
        subprocess.run([python, "-I", "-c", _PYGIMLI, picks, folder / "peer.npz"], check=True, capture_output=True)
        peer = np.load(folder / "peer.npz")
        print(f"  ours {found['RMS_MS']:.3f} ms in {cost}; pyGIMLi {peer['rms']:.3f} ms in {peer['seconds']:.1f} s")
        print(f"  {peer['seconds'] / cost.seconds:.1f} times as fast")
    is_dense = peer["rays"] >= np.median(peer["rays"][peer["rays"] > 0])
    logs = np.log([_sample(folder / "section.tif", peer["centres"]), peer["velocity"]])[:, is_dense]
    logs = logs[:, ~np.isnan(logs[0])]
    difference, correlation = np.expm1(np.median(np.abs(logs[0] - logs[1]))), np.corrcoef(logs)[0, 1]
    print(f"  in {logs.shape[1]} cells with dense rays: median difference {difference:.0%}, r = {correlation:.2f}")


def bench_ethiopia(folder: Path) -> None:
    """The layered methods on a crustal line, whose published layers are in the docs."""
    run("importpicks", INPUT=_ROOT / "tests" / "data" / "ethiopia" / "picks.csv", OUTPUT=folder / "picks.gpkg")
    for method, name in enumerate(("time terms", "plus-minus", "GRM")):
        found = run("refractorprofile", PICKS=folder / "picks.gpkg", METHOD=method, OUTPUT=folder / "models.gpkg")
        rows = geopackage.read_rows(folder / "models.gpkg", "models")
        count = max(row["n_layers"] or 0 for row in rows)
        fields = [*(f"v{k}_m_s" for k in range(count)), *(f"z{k}_m" for k in range(count - 1))]
        medians = [
            f"{field} {np.median([row[field] for row in rows if row[field] is not None]):.0f}" for field in fields
        ]
        print(f"  {name}: {', '.join(medians)}; {found['RMS_MS']:.0f} ms RMS")


def bench_fontaines(folder: Path) -> None:
    """lvl:tomography on the author's picks of all 31 shots."""
    data = reference_data() / "records" / "fontaines"
    shots, receivers = (np.loadtxt(data / name)[:, 1] for name in ("shots.geo", "receivers.geo"))
    picks = [f"{shots[int(s) - 1]},{receivers[int(r) - 1]},{t}" for s, r, t in np.loadtxt(data / "picks.dat")[:, :3]]
    (folder / "picks.csv").write_text("\n".join(["source,receiver,time (s)", *picks]))
    run("importpicks", INPUT=folder / "picks.csv", OUTPUT=folder / "picks.gpkg")
    with measured() as cost:
        found = run("tomography", PICKS=folder / "picks.gpkg", OUTPUT=folder / "section.tif")
    print(f"  {len(picks)} picks: {found['RMS_MS']:.2f} ms RMS in {cost}")
