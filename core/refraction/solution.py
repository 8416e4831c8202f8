"""What a method makes of a station's picks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..survey import LayerModel

# The stated pick error counts as much as this many residuals in the estimate of the scatter.
_PRIOR_PICKS = 3


@dataclass(frozen=True)
class Segment:
    """One straight branch of one shot, as a person would draw it."""

    shot: str
    source_m: float
    is_forward: bool
    layer: int
    n_picks: int
    first_offset_m: float
    last_offset_m: float
    velocity_m_s: float
    intercept_ms: float
    """As read off the graph: any trigger delay is still in it."""


@dataclass(frozen=True)
class Solution:
    """A model whose `depth_m` is not yet set, and how it explains each pick."""

    model: LayerModel
    tops_sd_m: tuple[float, ...]
    """For the top of each layer. Errors in neighbouring thicknesses partly cancel, so they cannot simply be added."""
    layer: np.ndarray
    predicted_ms: np.ndarray
    delay_ms: np.ndarray
    is_stray: np.ndarray
    segments: tuple[Segment, ...] = ()
    gradients_per_s: tuple[float, ...] = ()
    """The mean rise of velocity with depth in each layer, if the method allows one."""
    shared_sd_m: float = math.nan
    """The part of the base's error that lies in the choice of form, and so is much the same at every station."""
    reciprocal_ms: np.ndarray | None = None
    """Times that are the same there and back, where `predicted_ms` are not."""


def variance_factor(scaled_residuals: np.ndarray, unknowns: int) -> float:
    """The squared scatter of the picks in units of their errors, steady even when there are few to spare."""
    spare = max(len(scaled_residuals) - unknowns, 0)
    return float(_PRIOR_PICKS + scaled_residuals @ scaled_residuals) / (_PRIOR_PICKS + spare)


def deviations(gradient: np.ndarray, covariance: np.ndarray) -> tuple[float, ...]:
    """Standard deviations of results whose derivatives by the unknowns are the rows of `gradient`."""
    return tuple(np.sqrt(np.abs(np.einsum("ij,jk,ik->i", gradient, covariance, gradient))).tolist())
