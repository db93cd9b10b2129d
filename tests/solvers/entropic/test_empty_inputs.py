"""Inputs without mass, and answers with too much."""

import json

import numpy as np
import pytest
from PIL import Image

import barycentra as bc
from barycentra._cli import main

_y, _x = np.indices((9, 11))
RAIN = [bc.Density(np.exp(-((_y - a) ** 2 + (_x - b) ** 2) / 4)) for a, b in ((3, 3), (5, 7))]
DRY = bc.Density(np.zeros((9, 11)))


@pytest.mark.parametrize("relaxation", [2.0, (2.0, np.inf), (5.0, 1.0)])
def test_one_atom_and_an_empty_input(relaxation):
    """The objective, over the plan's mass p and the barycenter's q, by a general minimiser."""
    from scipy.optimize import minimize_scalar
    from scipy.special import kl_div

    first, second = np.broadcast_to(relaxation, 2)

    def objective(p):  # the best q is the plans' mean, p / 2
        kept = 0 if second == np.inf else second * kl_div(p, 4)
        return 0.1 * p * (np.log(p) - 1) + first * (kl_div(p, p / 2) + p / 2) + kept

    moved = (
        4
        if second == np.inf
        else minimize_scalar(objective, bounds=(1e-9, 9), options={"xatol": 1e-12}).x
    )
    for inputs in (
        [bc.Density([4]), bc.Density([0])],
        [bc.Measure([0], [4]), bc.Measure([0], [0])],
    ):
        result = bc.barycenter(inputs, reg=0.1, relaxation=relaxation, tol=1e-10)
        assert result.transported == pytest.approx(moved / 2, rel=1e-6)
        assert bc.verify(result, inputs)


@pytest.mark.parametrize("place", range(3))
def test_a_dry_forecast_on_a_grid_and_on_points(place):
    inputs, options = [*RAIN[:place], DRY, *RAIN[place:]], {"reg": 1, "relaxation": 50, "tol": 1e-9}
    points = [item.to_measure() for item in inputs]
    on_grid, on_points = (bc.barycenter(items, [1, 2, 3], **options) for items in (inputs, points))
    assert on_grid.plans is None and on_grid.objective == pytest.approx(
        on_points.objective, rel=1e-7
    )
    np.testing.assert_allclose(
        on_grid.barycenter.values.ravel(), on_points.barycenter.masses, atol=1e-7
    )
    assert bc.verify(on_grid, inputs, [1, 2, 3]) and bc.verify(on_points, points, [1, 2, 3])
    assert bc.barycenter(inputs, [1, 2, 3], **options, warm_start=on_grid).iterations == 0


@pytest.mark.parametrize("kind", [lambda item: item, bc.Density.to_measure])
def test_where_nothing_can_move(kind):
    rain, dry, total = kind(RAIN[0]), kind(DRY), RAIN[0].values.sum()
    for inputs, relaxation in (([dry, dry], 5), ([rain, dry], (np.inf, 5))):
        result = bc.barycenter(inputs, reg=1, relaxation=relaxation)
        assert result.transported == 0 and bc.verify(result, inputs)
    result = bc.transport(rain, dry, reg=1, relaxation=5)
    assert result.objective == pytest.approx(5 * total) and bc.verify(result, rain, dry)
    with pytest.raises(bc.InfeasibleError, match="source"):
        bc.transport(rain, dry, reg=1, relaxation=(np.inf, 5))


@pytest.mark.parametrize("kind", [lambda item: item, bc.Density.to_measure])
@pytest.mark.parametrize("place", [0, 1])
def test_other_solvers_name_the_empty_input(kind, place):
    inputs = [kind(RAIN[0]), kind(DRY)][:: 1 if place else -1]
    for options in (
        {},
        {"reg": 1},
        {"cutoff": 3},
        {"size": 3},
        {"method": "exact"},
        {"method": "fixed"},
    ):
        with pytest.raises(bc.InputError, match=rf"inputs\[{place}\] is all zero"):
            bc.barycenter(inputs, **options)
    for solve in (bc.ball_center, bc.pairwise_costs, bc.GridBallCenter().solve):
        with pytest.raises(bc.InputError, match=rf"inputs\[{place}\] is all zero"):
            solve(inputs)
    for options in ({}, {"normalize": True}, {"method": "exact"}, {"reg": 1}):
        with pytest.raises(bc.InputError, match=f"{('source', 'target')[place]} is all zero"):
            bc.transport(*inputs, **options)


def test_empty_files_are_read_for_unbalanced_problems(tmp_path, capsys):
    files = [str(tmp_path / name) for name in ("rain.png", "dry.png")]
    for file, item in zip(files, (RAIN[0], DRY), strict=True):
        Image.fromarray((255 * item.values).astype(np.uint8)).save(file)
    assert not bc.read(files[1], empty=True).values.any()
    assert (
        main(["barycenter", *files]) == 2
        and "dry.png: the image is empty" in capsys.readouterr().err
    )
    assert main(["barycenter", *files, "--reg", "1", "--relaxation", "50", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["transported"] > 0


@pytest.mark.filterwarnings("error")
def test_mass_that_the_entropy_makes_is_named():
    fields = [bc.Density(item.values / 999, 0.01) for item in RAIN]
    for solve in (lambda **k: bc.barycenter(fields, **k), lambda **k: bc.transport(*fields, **k)):
        with pytest.warns(
            bc.InputWarning, match=r"times the inputs' mass.*entropy.*relaxation=0.001"
        ):
            assert solve(reg=0.005, relaxation=0.001).transported > 1
        assert solve(reg=0.005, relaxation=1).transported < 0.02
