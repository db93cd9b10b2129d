"""The hub with other builds of SciPy's LAPACK, which wrappers around this one stand for."""

import ctypes
import re

import numpy as np
import pytest
from scipy.linalg import cython_lapack

import barycentra as bc

SETS = np.random.default_rng(0).normal(size=(4, 5, 6))
ADDRESS, TEXT = ctypes.c_void_p, ctypes.c_char_p
name_of = ctypes.PYFUNCTYPE(TEXT, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
address_of = ctypes.PYFUNCTYPE(ADDRESS, ctypes.py_object, TEXT)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)
capsule_of = ctypes.PYFUNCTYPE(ctypes.py_object, ADDRESS, TEXT, ADDRESS)(
    ("PyCapsule_New", ctypes.pythonapi)
)
pytestmark = pytest.mark.skipif(
    not name_of(cython_lapack.__pyx_capi__["dsterf"]).startswith(b"void (int *"),
    reason="the wrappers need integers of 32 bits",
)


@pytest.fixture
def replace(monkeypatch):
    kept = []

    def routine(name, wrapper, integer=b"int"):
        signature = name_of(capsule := cython_lapack.__pyx_capi__[name])
        kind = ctypes.CFUNCTYPE(None, *[ADDRESS] * signature.count(b"*"))
        true = kind(address_of(capsule, signature))
        own = kind(lambda *given: wrapper(true, *given)), re.sub(rb"\bint\b", integer, signature)
        kept.append(own)
        monkeypatch.setitem(cython_lapack.__pyx_capi__, name, capsule_of(*own, None))

    return routine


def wide(address, count=1):
    return np.ctypeslib.as_array((ctypes.c_int64 * count).from_address(address))


def with_wide_integers(true, arguments, sizes):
    """`sizes`: by position, how many integers an argument has."""
    narrow = {k: wide(arguments[k], size).clip(-1, 2**30).astype("i4") for k, size in sizes.items()}
    true(*(narrow[k].ctypes.data if k in narrow else own for k, own in enumerate(arguments)))
    for k, size in sizes.items():
        wide(arguments[k], size)[:] = narrow[k]


@pytest.mark.parametrize("integer", [b"int64_t", b"long long", b"__pyx_t_cython_blas_blas_int"])
def test_integers_of_64_bits_give_the_same_bits(integer, replace):
    usual, calls = bc.CheapestHub("dnn").solve(SETS), []

    def dstein(true, *given):
        calls.append(count := wide(given[3])[0])
        sizes = {0: 1, 3: 1, 5: count, 6: 1, 8: 1, 10: wide(given[0])[0], 11: count, 12: 1}
        with_wide_integers(true, given, sizes)

    replace("dsterf", lambda true, *given: with_wide_integers(true, given, {0: 1, 3: 1}), integer)
    replace("dstein", dstein, integer)
    result = bc.CheapestHub("dnn").solve(SETS)
    assert calls and (result.value, result.lower_bound) == (usual.value, usual.lower_bound)


@pytest.mark.parametrize("info", [-4, 1])
@pytest.mark.parametrize("name", ["dsterf", "dstein"])
def test_a_failure_ends_the_solve(name, info, replace):
    def failing(true, order, *rest):
        true(order, *rest)
        if ctypes.c_int.from_address(order).value:
            ctypes.c_int.from_address(rest[-1]).value = info

    replace(name, failing)
    with (
        pytest.warns(bc.SolverFaultWarning),
        pytest.raises(bc.SolverFaultError, match=f"{name} failed with info = {info}"),
    ):
        bc.CheapestHub("dnn").solve(SETS)


@pytest.mark.parametrize("integer", [b"float", b"int *, int"])
def test_an_unknown_signature_is_never_called(integer, replace):
    calls = []
    replace("dsterf", lambda *given: calls.append(given), integer)
    with pytest.raises(ImportError, match="unknown signature"):
        bc.CheapestHub("dnn").solve(SETS)
    assert not calls
