"""Surveys on ground with a known truth, modelled without QGIS."""

from dataclasses import replace

import numpy as np

from lvl_mapper.core import FitOptions, Log, Picks, Station, first_arrivals
from lvl_mapper.core.interpretation.base_rule import Base
from lvl_mapper.core.modelling import model_survey
from lvl_mapper.core.progress import silent
from lvl_mapper.core.synthetic.survey import GEOPHONES_M


def modelled(picks, others=(), base=Base.AUTOMATIC, **options):
    """The models of the stations that `picks` name and of `others`, with the `log` and the stations `by_name`."""
    known = {station.station_id for station in others}
    names = [name for name in dict.fromkeys(pick["station_id"] for pick in picks) if name not in known]
    stations, log = [Station(name, 100.0 * n, 0.0) for n, name in enumerate(names)], Log()
    models = model_survey([*stations, *others], picks, FitOptions(**options), False, log, silent, base)
    models.log, models.by_name = str(log), {station.station_id: station for station in models.stations}
    return models


def judged(models, truth):
    """Each station's relative depth error, and its standard deviation. No depth is wholly wrong."""
    found = [models.by_name[row["station_id"]].model for row in truth]
    errors = [abs(model.depth_m / row["depth_m"] - 1) for model, row in zip(found, truth)]
    return np.nan_to_num(errors, nan=1.0), np.array([m.depth_sd_m / row["depth_m"] for m, row in zip(found, truth)])


def shoot(model, sources=(0, 108), geophones=GEOPHONES_M, noise_ms=0.0, seed=0, **columns):
    count = len(sources) * len(geophones)
    picks = Picks(np.repeat(sources, len(geophones)), np.tile(geophones, len(sources)), np.zeros(count), **columns)
    return replace(picks, time_ms=first_arrivals(model, picks) + np.random.default_rng(seed).normal(0, noise_ms, count))


def as_rows(picks, name="A"):
    columns = ("source_m", "receiver_m", "time_ms", "source_elev_m", "receiver_elev_m", "source_depth_m")
    values = zip(*(getattr(picks, column).tolist() for column in columns))
    return [{"station_id": name, **dict(zip(columns, row))} for row in values]


def alone(picks, **options):
    """The fit of a survey of one station."""
    return modelled(as_rows(picks), **options).fits["A"][1]
