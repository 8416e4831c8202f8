"""Invented points and fields."""

import numpy as np
from scipy.spatial.distance import cdist

from lvl_mapper.core import Samples


def scattered(count, seed=0):
    return np.random.default_rng(seed).uniform(0, 1000, (count, 2))


def lattice(count):
    axis = np.linspace(0, 1000, count)
    return np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)


def random_field(points, rng, range_m=400.0, anisotropy=1.0, azimuth_deg=30.0, nugget=0.0):
    """A Gaussian field of unit sill under an exponential variogram."""
    east, north = np.sin(np.radians(azimuth_deg)), np.cos(np.radians(azimuth_deg))
    stretched = points @ np.array([[east, north * anisotropy], [north, -east * anisotropy]])
    covariance = np.exp(-3 * cdist(stretched, stretched) / range_m) + (nugget + 1e-9) * np.eye(len(points))
    return np.linalg.cholesky(covariance) @ rng.normal(size=len(points))


def rmse(errors):
    return float(np.sqrt(np.nanmean(np.square(errors))))


def sampled(count, seed=0, **field):
    points = scattered(count, seed)
    return Samples.of(points, 10 + random_field(points, np.random.default_rng(seed), **field))
