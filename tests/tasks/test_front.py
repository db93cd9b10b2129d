import functools
from pathlib import Path

import numpy as np
import pytest

import barycentra as bc
from barycentra._tasks import choose
from barycentra._tasks.table import METHODS


def clouds(count, atoms, dimension):
    return [
        bc.Measure(cloud) for cloud in np.random.default_rng(0).random((count, atoms, dimension))
    ]


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize(
    ("inputs", "options", "method"),
    [
        (clouds(3, 9, 2), {}, "column-generation (auto)"),
        (clouds(3, 9, 2), {"strategy": "best"}, "column-generation (best)"),
        (clouds(2, 90, 30), {"cutoff": None}, "network-simplex"),
        (clouds(9, 12, 30), {}, "alternating (local)"),
        (clouds(3, 9, 2), {"cost": bc.Cost(power=1)}, "alternating (local)"),
        (clouds(3, 9, 2), {"size": 4}, "alternating (local)"),
        (clouds(1, 9, 2) * 2, {"reg": 0}, "interior-point"),
        ([bc.Density(np.eye(3))] * 2, {}, "sobolev-ascent"),
        ([bc.Density(np.eye(3))] * 2, {"cost": bc.Cost(power=1)}, "interior-point"),
        ([bc.Density(np.eye(3))] * 2, {"reg": 1}, "sweeps (separable)"),
        (clouds(2, 9, 2), {"cutoff": 0.5}, "linear-program"),
    ],
)
def test_barycenter_says_what_it_chose(inputs, options, method):
    assert bc.barycenter(inputs, max_iter=2, **options).method == method


@pytest.mark.parametrize(("side", "method"), [(4, "interior-point"), (25, "halpern")])
def test_large_images_with_another_cost_get_an_exact_ball_center(side, method):
    images = np.zeros((2, 100, 100))
    images[0, 10 : 10 + side, :side] = images[1, 70 : 70 + side, :side] = 1
    result = bc.ball_center(map(bc.Density, images), cost=bc.Cost(power=1))
    assert (result.method, result.barycenter.shape) == (method, (100, 100))
    assert result.value == pytest.approx(30, rel=1e-4)


@pytest.mark.parametrize(
    ("count", "shape", "word"),
    [
        (14, (50, 50), "fixed"),
        (50, (28, 28), "fixed"),
        (700, (50, 50), "grid"),
        (2, (70, 70), "grid"),
        (20, (9000,), "fixed"),
    ],
)
def test_a_ball_center_is_exact_where_that_takes_minutes(count, shape, word):
    assert choose("ball_center", "auto", [bc.Density(np.ones(shape))] * count, {}).word == word


LINE = [bc.Density(np.eye(5)[0]), bc.Density(np.eye(5)[4])]


@pytest.mark.parametrize("method", METHODS, ids=lambda m: f"{m.task}-{m.word}")
def test_every_word_runs_its_solver(method, monkeypatch):
    ran = []
    solver, solve = method.solver, method.solver.solve
    monkeypatch.setattr(
        solver, "solve", functools.wraps(solve)(lambda *a, **k: ran.append(a[0]) or solve(*a, **k))
    )
    inputs = [bc.Gaussian(0, 1), bc.Gaussian(0, 25)] if method.word == "gaussian" else LINE
    data, options = (
        inputs if method.task == "transport" else [inputs],
        {name: {"reg": 0.01, "relaxation": 1e9}[name] for name in method.needs},
    )
    result = getattr(bc, method.task)(*data, method=method.word, **options)
    assert result.value == pytest.approx(16 if method.task == "transport" else 4)
    assert [type(item) for item in ran] == [solver]
    assert getattr(ran[0], "debiased", False) == (method.word == "debiased")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "simplex"}, "method is 'simplex'; it must be one of 'auto'"),
        ({"method": "grid", "support": [1]}, "method grid does not take support"),
        ({"method": "exact", "cost": bc.Cost(power=1)}, "method exact does not take cost"),
        ({"method": "fixed", "reg": 1}, "method fixed does not take reg"),
        ({"method": "entropic"}, "method entropic needs reg"),
    ],
)
def test_a_method_refuses_what_it_cannot_use(options, message):
    with pytest.raises(bc.InputError, match=message):
        bc.barycenter(LINE, **options)


def test_the_manual_has_the_table_of_methods():
    rows = "\n".join(
        f'| `{m.task}` | `"{m.word}"` | `{m.solver.__name__}` | {m.when} | {m.growth} |'
        for m in METHODS
    )
    assert rows in (Path(__file__).parents[2] / "docs/reference/solvers.md").read_text("utf-8"), (
        rows
    )


def test_a_reg_of_zero_does_not_leave_mass_behind_silently():
    with pytest.warns(bc.InputWarning, match="only 2 moves"):
        bc.transport(bc.Measure([0, 10], [3, 1]), bc.Measure([1, 9], [1, 1]), reg=0)


def test_an_empty_barycenter_says_why():
    inputs = [bc.Measure([0]), bc.Measure([4])]
    with pytest.warns(bc.InputWarning, match="barycenter is empty"):
        assert bc.barycenter(inputs, cutoff=3).transported == 0
    assert bc.barycenter(inputs, cutoff=3, support=[2]).transported == 1


@pytest.mark.parametrize(
    ("solve", "options", "message"),
    [
        (bc.ball_center, {"weights": [1, 1]}, "^ball_center does not take weights"),
        (bc.ball_center, {"cutoff": 1}, "^ball_center does not take cutoff"),
        (bc.barycenter, {"groups": [0, 1]}, "^barycenter does not take groups"),
        (bc.barycenter, {"size": 1, "reg": 1, "relaxation": 1}, "not go with relaxation"),
    ],
)
def test_an_option_of_another_function_is_named(solve, options, message):
    with pytest.raises(bc.InputError, match=message):
        solve([bc.Measure([0]), bc.Measure([4])], **options)


def test_options_in_unusual_forms():
    inputs = [bc.Measure([0]), bc.Measure([4])]
    assert bc.barycenter(inputs, debiased=False, tol=np.array(1e-6)).value == 4
    images = list(map(bc.Density, np.random.default_rng(0).random((3, 6, 6))))
    result = bc.ball_center(images, groups=iter("aab"), resample=True)
    assert result.value == pytest.approx(bc.ball_center(images, groups=list("aab")).value)


def test_bare_images_are_not_compared_as_clouds_silently():
    with pytest.warns(bc.InputWarning, match="looks like an image"):
        bc.pairwise_costs(np.random.default_rng(0).random((2, 12, 12)))


def test_a_sort_counts_no_iteration_where_none_is_allowed():
    assert bc.transport(bc.Measure([0]), bc.Measure([4]), max_iter=0).iterations == 0
