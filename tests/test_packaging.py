"""The main job from each form that the plugin is handed out in, away from the checkout. They hold the last commit."""

import configparser
import os
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import PurePosixPath

import pytest
from support.fields import lattice
from support.files import ORIGIN, ROOT, UTM, write
from support.gdal_files import value_at

pytestmark = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="packages are made from a git checkout")

# Debian 12's wrapper script passes an option that the program refuses.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"
PIP = (sys.executable, "-m", "pip", "--isolated", "--disable-pip-version-check", "--no-cache-dir")
OFFLINE = ("--no-index", "--no-deps", "--no-build-isolation")
SETTINGS = ("CELL_SIZE=50", "MAX_DISTANCE=0", "SHEETS=false", "FIGURES=false")
LEFT_OUT_OF_WHEELS = {"benchmarks", "docs", "tests"}


def call(*command, cwd, **variables):
    """Runs a program that cannot find the checkout, and returns what it printed."""
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "MAKEFLAGS")}
    environment.update({name: str(value) for name, value in variables.items()})
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def names_in(archive):
    with zipfile.ZipFile(archive) as opened:
        return {PurePosixPath(name) for name in opened.namelist() if not name.endswith("/")}


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clone")
    call("git", "clone", "--quiet", ROOT, ".", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def plugin_zip(clone):
    call("make", "zip", cwd=clone)
    return next(clone.glob("dist/*.zip"))


@pytest.fixture(scope="module")
def wheel(clone):
    call(*PIP, "wheel", *OFFLINE, "--wheel-dir", "dist", ".", cwd=clone)
    return next(clone.glob("dist/*.whl"))


@pytest.fixture(scope="module")
def metadata(clone):
    parser = configparser.ConfigParser()
    parser.read(clone / "metadata.txt", encoding="utf-8")
    return parser["general"]


@pytest.fixture
def site(tmp_path):
    """A folder with a station table, in which the LVL deepens from 5 m in the west to 15 m in the east."""
    stations = [f"S{i},{x + ORIGIN[0]},{y + ORIGIN[1]},400,1800,{5 + x / 100}" for i, (x, y) in enumerate(lattice(3))]
    write(tmp_path / "stations.csv", "\n".join(["station_id,x,y,v0_m_s,v1_m_s,z0_m", *stations]))
    return tmp_path


def assert_mapped(site):
    depth = site / "survey" / "rasters" / "depth_m.tif"
    assert [value_at(depth, ORIGIN + x) for x in (0, 500, 1000)] == pytest.approx([5, 10, 15], abs=1)
    assert (site / "survey" / "survey.qgz").is_file()


def clean_profile(site, plugin):
    """Returns the plugins folder of a new profile, in which `plugin` is ticked."""
    profile = site / "qgis" / "profiles" / "default"
    for folder in ("QGIS", "python/plugins"):
        (profile / folder).mkdir(parents=True)
    write(profile / "QGIS" / "QGIS3.ini", f"[PythonPlugins]\n{plugin}=true\n")
    return profile / "python" / "plugins"


def map_with_qgis_process(site, **variables):
    values = (f"STATIONS={site / 'stations.csv'}", f"CRS={UTM}", *SETTINGS, f"OUTPUT_FOLDER={site / 'survey'}")
    command = (QGIS_PROCESS, "run", "lvl:mapsurvey", "--", *values)
    call(*command, cwd=site, QGIS_CUSTOM_CONFIG_PATH=site / "qgis", **variables)


def map_with_command(program, site, **variables):
    settings = [f"--set={setting}" for setting in SETTINGS]
    call(program, "stations.csv", "--crs", UTM, "--output", "survey", *settings, cwd=site, **variables)


def test_the_zip_maps_in_a_clean_profile_without_pykrige_and_obspy(plugin_zip, site):
    shutil.unpack_archive(plugin_zip, clean_profile(site, "lvl_mapper"))
    write(site / "sitecustomize.py", "import sys\nsys.modules.update(pykrige=None, obspy=None)")
    map_with_qgis_process(site, PYTHONPATH=site)
    assert_mapped(site)
    versions = (site / "survey" / "report.html").read_text(encoding="utf-8")
    assert "scipy" in versions
    assert "pykrige" not in versions


def test_a_clone_of_any_name_maps_from_the_plugins_folder(clone, site):
    call("git", "clone", "--quiet", clone, "lvl-mapper-main", cwd=clean_profile(site, "lvl-mapper-main"))
    map_with_qgis_process(site)
    assert_mapped(site)


def test_the_wheel_maps_from_a_python_that_has_no_qgis(wheel, site):
    venv.create(site / "bare", symlinks=True)
    call(*PIP, "--python", site / "bare" / "bin" / "python", "install", "--no-compile", *OFFLINE, wheel, cwd=site)
    map_with_command(site / "bare" / "bin" / "lvl-mapper", site, QGIS_PYTHON=sys.executable)
    assert_mapped(site)


def test_pip_installs_a_working_command_from_git(clone, site):
    target = site / "packages"
    call(*PIP, "install", "--no-compile", *OFFLINE, "--target", target, f"git+{clone.as_uri()}", cwd=site)
    map_with_command(target / "bin" / "lvl-mapper", site, PYTHONPATH=target)
    assert_mapped(site)


def test_the_wheel_holds_every_module_and_data_file_and_the_plugins_version(wheel, clone, metadata):
    tracked = map(PurePosixPath, call("git", "ls-files", cwd=clone).splitlines())
    needed = {
        "lvl_mapper" / path
        for path in tracked
        if path.parts[0] not in LEFT_OUT_OF_WHEELS
        and (path.suffix in (".py", ".qm", ".svg", ".csv", ".geojson", ".model3") or path.name == "metadata.txt")
    }
    assert needed - names_in(wheel) == set(), "list these in pyproject.toml"
    assert wheel.name.split("-")[1] == metadata["version"]


def test_the_zip_meets_the_plugin_sites_rules(plugin_zip, metadata):
    names = names_in(plugin_zip)
    assert {name.parts[0] for name in names} == {"lvl_mapper"}
    assert {
        PurePosixPath("lvl_mapper", n) for n in ("__init__.py", "metadata.txt", "LICENSE", metadata["icon"])
    } <= names
    assert plugin_zip.stat().st_size < 25e6
    assert [name for name in names if any(part.startswith((".", "__pycache__")) for part in name.parts)] == []
    assert [name for name in names if name.suffix in (".pyc", ".so", ".dll", ".pyd", ".exe", ".sh", ".whl")] == []
    with zipfile.ZipFile(plugin_zip) as opened:
        assert [i.filename for i in opened.infolist() if not i.is_dir() and i.external_attr >> 16 & 0o111] == []


def test_the_metadata_has_the_required_fields_and_names_the_dependencies(metadata):
    assert all(metadata[field] for field in ("name", "version", "qgisMinimumVersion", "description", "author"))
    # The publisher fills these in: see docs/release.md.
    assert all(field in metadata for field in ("email", "repository", "tracker", "homepage"))
    assert all(name in metadata["about"] for name in ("numpy", "scipy", "matplotlib", "PyKrige", "ObsPy"))


def test_bandit_finds_nothing_in_the_zip(plugin_zip, tmp_path):
    shutil.unpack_archive(plugin_zip, tmp_path)
    assert "No issues identified" in call(sys.executable, "-m", "bandit", "--recursive", "lvl_mapper", cwd=tmp_path)
