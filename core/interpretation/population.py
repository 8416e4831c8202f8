"""What a form's unknowns are across a survey: a normal distribution of each, fitted to the stations together.

One station often cannot tell how its velocity goes on rising under the deepest ray, or how thick a layer is that
never arrives first. The others can, and this is how they say so.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .forms import Form
from .solver import Trials

# How far stations are expected to differ, and the least that is believed, in natural logarithms. The least keeps a
# station on other ground from being pulled into line.
_VELOCITY_SPREAD, _THICKNESS_SPREAD = (0.3, 0.12), (0.5, 0.3)
# The same for a, b and c. The stations share the shape of a gradient more closely than its size.
_SHAPE_SPREAD = (0.35, 0.15, 0.25), (0.12, 0.07, 0.15)
# A buried layer's branch is short, and one station says little of its curve.
_BURIED_SHAPE_SPREAD = (0.2, 0.02, 0.1), (0.15, 0.02, 0.1)
# The rock's gradient has the longest branch to show it, and differs widely with the rock.
_ROCK_SHAPE_SPREAD = (0.4, 0.02, 0.1), (0.3, 0.02, 0.1)
# The expected spread counts as much as this many stations.
_PRIOR_STATIONS = 2.0
# A station that departs by more has other layers under the same letters, and loses its say.
_ODD_SIGMAS = 2.2
_ROUNDS = 12


class Population(NamedTuple):
    mean: np.ndarray
    sd: np.ndarray


def _spreads(form: Form) -> np.ndarray:
    spreads = np.zeros((2, form.size))
    spreads[:, form.velocities], spreads[:, form.thicknesses] = np.c_[_VELOCITY_SPREAD,], np.c_[_THICKNESS_SPREAD,]
    for layer in form.graded:
        buried = _ROCK_SHAPE_SPREAD if layer == form.n_layers - 1 else _BURIED_SHAPE_SPREAD
        spreads[:, form.shape(layer)] = buried if layer else _SHAPE_SPREAD
    return spreads


def fit_population(form: Form, trials: Trials, say: np.ndarray, loose: Population) -> Population:
    """`say` weighs each row. `loose` is what was known of the mean beforehand.

    Each fit's own prior is divided out, which leaves a normal likelihood of what its picks alone have measured.
    """
    own, identity = slice(form.size), np.eye(form.size)
    prior_precision = trials.prior_sd[:, own] ** -2.0
    precision = np.linalg.inv(trials.covariance[:, own, own])
    measured = precision - prior_precision[..., None] * identity
    pulls = (precision @ trials.unknowns[:, own, None])[..., 0] - prior_precision * trials.prior_mean[:, own]
    expected, least = _spreads(form)
    variance, full_say = expected**2, say
    for _ in range(_ROUNDS):
        covariance = np.linalg.inv(measured + identity / variance)
        gain = covariance / variance[:, None]
        mean_covariance = np.linalg.inv(np.tensordot(say, gain @ measured, 1) + identity / loose.sd**2)
        mean = mean_covariance @ (say @ (gain @ pulls[..., None])[..., 0] + loose.mean / loose.sd**2)
        departures = (covariance @ (pulls + mean / variance)[..., None])[..., 0] - mean
        counts = say @ (1 - np.diagonal(gain, axis1=1, axis2=2))
        variance = (say @ departures**2 + _PRIOR_STATIONS * expected**2) / (counts + _PRIOR_STATIONS)
        variance = np.clip(variance, least**2, np.maximum(loose.sd, expected) ** 2)
        say = full_say * np.minimum(_ODD_SIGMAS**2 / ((departures**2 / variance).max(axis=1) + 1e-9), 1) ** 2
    return Population(mean, np.sqrt(variance + np.diag(mean_covariance)))
