"""The installer of ObsPy and PyKrige, with the real pip and a folder of stand-in wheels."""

import os
import sys
import zipfile
from functools import partial
from importlib.util import find_spec

import numpy as np
import pytest
from support.running import wait_until

from lvl_mapper.core import Cancelled, LvlError
from lvl_mapper.plugin import installer, packages


def write_wheel(folder, name, version="1.0", requires=()):
    info = f"{name}-{version}.dist-info"
    headers = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", "")
        wheel.writestr(f"{info}/METADATA", "\n".join([*headers, *(f"Requires-Dist: {r}" for r in requires)]))
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")


@pytest.fixture(autouse=True)
def wheels(tmp_path, monkeypatch):
    """The only place where pip may look. It offers a newer numpy, as the real index does."""
    folder = tmp_path / "wheels"
    folder.mkdir()
    write_wheel(folder, "numpy", "99.0")
    for name, value in (("CONFIG_FILE", os.devnull), ("NO_INDEX", "1"), ("FIND_LINKS", str(folder))):
        monkeypatch.setenv(f"PIP_{name}", value)
    return folder


@pytest.fixture
def target(tmp_path, monkeypatch):
    """The folder for the packages, in a profile whose path has a space and an accent."""
    folder = tmp_path / "profil de Zoé" / "packages"
    monkeypatch.setattr(sys, "path", list(sys.path))
    for module in (installer, packages):
        monkeypatch.setattr(module, "packages_folder", lambda: folder)
    return folder


def problem_of_task(monkeypatch, name):
    monkeypatch.setattr(installer, "install", partial(installer.install, packages=[name]))
    told = []
    task = installer.InstallTask(told.append)
    task.start()
    wait_until(lambda: told)
    return told[0]


def test_what_is_missing_is_installed_and_importable_but_no_second_numpy(wheels, target, monkeypatch):
    write_wheel(wheels, "lvl_reader", requires=["numpy", "lvl_helper"])
    write_wheel(wheels, "lvl_helper")
    assert problem_of_task(monkeypatch, "lvl_reader") is None
    assert {path.name for path in target.iterdir() if path.suffix != ".dist-info"} == {"lvl_reader", "lvl_helper"}
    assert find_spec("lvl_reader").origin.startswith(str(target))
    assert sys.path[-1] == str(target)


def test_a_package_that_needs_another_numpy_is_refused_with_pips_reason(wheels, target, monkeypatch):
    write_wheel(wheels, "lvl_reader", requires=["numpy>=99"])
    assert "conflict" in problem_of_task(monkeypatch, "lvl_reader")
    assert not target.exists()


def test_a_cancel_stops_pip_and_installs_nothing(wheels, target):
    write_wheel(wheels, "lvl_reader")
    with pytest.raises(Cancelled):
        installer.install(target, ["lvl_reader"], is_cancelled=lambda: True)
    assert not target.exists()


@pytest.mark.parametrize(
    ("executable", "prefix", "python"),
    [
        ("bin/qgis-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
        ("QGIS.app/Contents/MacOS/QGIS", "elsewhere", "QGIS.app/Contents/MacOS/bin/python3"),
    ],
)
def test_python_is_found_where_the_executable_is_qgis_itself(tmp_path, monkeypatch, executable, prefix, python):
    monkeypatch.setattr(sys, "executable", str(tmp_path / executable))
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path / prefix))
    with pytest.raises(LvlError, match="Python was not found"):
        installer.install(tmp_path / "packages")
    for name in (executable, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert installer.interpreter() == tmp_path / python


def test_the_command_for_doing_it_by_hand_holds_numpy_to_qgiss_own():
    assert f"obspy pykrige numpy=={np.__version__}" in installer.manual_command()
