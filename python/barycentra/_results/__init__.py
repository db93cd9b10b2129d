"""Results, and the gate that each passes. Pickles of the releases look for these names here."""

from .._runtime.records import Record
from .averages import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    GlobalProof,
    HubResult,
    Label,
    SupervisedBarycenterResult,
    UnbalancedBarycenterResult,
)
from .base import Result, load
from .gaussians import (
    GaussianBallCenterResult,
    GaussianBarycenterResult,
    GaussianTransportResult,
)
from .transports import SupervisedTransportResult, TransportResult, UnbalancedTransportResult
from .weights import WeightsResult

__all__ = [
    "BallCenterResult",
    "BarycenterResult",
    "EntropicBarycenterResult",
    "ExactBarycenterResult",
    "GaussianBallCenterResult",
    "GaussianBarycenterResult",
    "GaussianTransportResult",
    "GlobalProof",
    "HubResult",
    "Label",
    "Record",
    "Result",
    "SupervisedBarycenterResult",
    "SupervisedTransportResult",
    "TransportResult",
    "UnbalancedBarycenterResult",
    "UnbalancedTransportResult",
    "WeightsResult",
    "load",
]
