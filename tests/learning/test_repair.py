"""BarycenterRepair, against quantiles and closed forms."""

import numpy as np
import pandas as pd
import pytest
import sklearn
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from sklearn.linear_model import LinearRegression
from sklearn.pipeline import make_pipeline

import barycentra as bc
from barycentra.sklearn import BarycenterRepair


def scores(count, seed=0):
    random = np.random.default_rng(seed)
    groups = random.choice(3, count, p=[0.6, 0.35, 0.05])
    return random.beta(np.array([6, 5, 2])[groups], 4), np.array(list("abc"))[groups]


def test_scores_go_to_the_weighted_mean_of_the_quantiles():
    random = np.random.default_rng(0)
    small, large = np.sort(random.normal(size=50)), np.sort(random.exponential(size=150))
    mean = 0.25 * small.repeat(3) + 0.75 * large
    model = BarycenterRepair()
    found = model.fit_transform(np.r_[small, large], groups=[0] * 50 + [1] * 150)
    np.testing.assert_allclose(found, np.r_[mean.reshape(-1, 3).mean(1), mean])
    assert model.costs_[1] == pytest.approx(np.mean((mean - large) ** 2))
    half = model.set_params(amount=0.5).transform(large[:, None], groups=[1] * 150)
    np.testing.assert_allclose(half[:, 0], (large + mean) / 2)
    assert model.set_params(amount=0).transform([1e9], groups=[0]).tolist() == [1e9]


def test_new_scores_have_parity_and_the_ball_protects_the_worst_hit():
    past, (new, groups), changes = scores(60_000), scores(60_000, 1), {}
    for center in ("barycenter", "ball"):
        found = BarycenterRepair(center).fit(past[0], groups=past[1]).transform(new, groups=groups)
        assert stats.ks_2samp(found[groups == "a"], found[groups == "c"]).statistic < 0.04
        changes[center] = pd.Series((found - new) ** 2)
    worst = {center: own.groupby(groups).mean().max() for center, own in changes.items()}
    assert worst["ball"] < 0.4 * worst["barycenter"]
    assert changes["barycenter"].mean() < changes["ball"].mean()


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    st.integers(1, 60),
    st.integers(0, 3),
    st.sampled_from([0.01, 0.7, 1]),
    st.booleans(),
    st.integers(0),
)
def test_order_and_range_are_kept(count, digits, amount, ball, seed):
    random = np.random.default_rng(seed)
    x, groups = random.standard_cauchy(count).round(digits), random.integers(4, size=count)
    model = BarycenterRepair("ball" if ball else "barycenter", amount).fit(x, groups=groups)
    tried = np.sort(np.r_[x, random.normal(0, 5, 50), -1e9, 1e9])
    for group in model.groups_:
        found = model.transform(tried, groups=[group] * len(tried))
        assert (np.diff(found) >= 0).all()
        found = found if amount == 1 else found[(tried >= x.min()) & (tried <= x.max())]
        assert x.min() <= found[0] <= found[-1] <= x.max()


@pytest.mark.parametrize("center", ["barycenter", "ball"])
@pytest.mark.parametrize("most_rows", [5000, 150])
def test_a_batch_effect_in_several_features_is_removed(center, most_rows, monkeypatch):
    monkeypatch.setattr("barycentra._learning.repair._MOST_ROWS", most_rows)
    random, stretch = np.random.default_rng(0), np.array([[2, 0.8, 0], [0.8, 1, 0], [0, 0, 0.5]])

    def batches(count):
        first, second = random.uniform(-1, 1, (2, count, 3))
        return (
            np.r_[first, second @ stretch + 3],
            np.repeat(["a", "b"], count),
            np.r_[first, second],
        )

    (past, labels, _), (new, groups, clean) = batches(600), batches(500)
    found = BarycenterRepair(center).fit(past, groups=labels).transform(new, groups=groups)
    errors = found - (clean @ (np.eye(3) + stretch) / 2 + 1.5)
    assert np.sqrt(np.mean(errors**2)) < 0.2
    assert (found >= past.min(0)).all() and (found <= past.max(0)).all()


@pytest.mark.parametrize(("rows", "columns"), [(20, 50), (21, 20)])
def test_a_group_with_few_rows_does_not_distort_new_ones(rows, columns):
    random = np.random.default_rng(0)
    few, new = random.normal(size=(rows, columns)), random.normal(size=(500, columns))
    other = few + 1 if columns > rows else random.normal(size=(300, columns))
    model = BarycenterRepair().fit(np.r_[few, other], groups=[0] * rows + [1] * len(other))
    assert 0.8 < model.transform(new, groups=[0] * 500).var(0).mean() < 1.7


def test_intervals_and_dates_are_labels():
    for groups in (pd.cut([1, 2, 8, 9], 2), pd.to_datetime(["2020"] * 2 + ["2021"] * 2)):
        model = BarycenterRepair().fit([1, 2, 5, 6], groups=groups)
        assert model.transform([6], groups=groups[3:]).tolist() == [4]
    with pytest.raises(bc.InputError, match=r"groups\[1\] is <NA>"):
        model.fit([1, 2], groups=pd.array(["a", None], "string"))


def test_fitted_batches_of_one_size_become_the_same_cloud():
    x, groups = np.random.default_rng(0).normal(size=(80, 3)), np.arange(80) % 2
    found = BarycenterRepair().fit_transform(np.c_[x, np.ones(80)], groups=groups)
    np.testing.assert_allclose(np.sort(found[::2], 0), np.sort(found[1::2], 0), atol=1e-6)


def test_pandas_is_matched_by_its_labels():
    x, groups = scores(200)
    table = pd.DataFrame({"score": x, "region": pd.Categorical(groups), "old": x > 0.5})
    table.index = [f"row {k}" for k in range(200)]
    model = BarycenterRepair().set_output(transform="pandas")
    found = model.fit_transform(table[["score"]], groups=table.region[::-1])
    assert found.index.equals(table.index) and found.columns.tolist() == ["score"]
    np.testing.assert_array_equal(found.score, BarycenterRepair().fit_transform(x, groups=groups))
    assert model.transform(table.score, groups=table.region).equals(found)
    assert ("a", True) in BarycenterRepair().fit(
        table.score, groups=table[["region", "old"]]
    ).groups_
    with pytest.raises(bc.InputError, match="score"):
        model.transform(table[["old"]], groups=groups)


def test_groups_are_routed_through_a_pipeline():
    x, groups = scores(600)
    parity = BarycenterRepair().fit_transform(x, groups=groups)
    with sklearn.config_context(enable_metadata_routing=True):
        model = make_pipeline(BarycenterRepair(), LinearRegression())
        found = model.fit(x[:, None], parity, groups=groups).predict(x[:, None], groups=groups)
    np.testing.assert_allclose(found, parity)


@pytest.mark.parametrize(
    ("options", "x", "groups", "words"),
    [
        ({}, [1, 2], None, "groups is needed"),
        ({}, [1, 2], ["a"], "each of the 2 rows"),
        ({}, [1, 2], "ab", "must be a list"),
        ({}, [1, 2], ["a", None], r"groups\[1\] is None"),
        ({}, [1, 2], np.array([0, np.nan]), r"groups\[1\] is nan"),
        ({}, [1, np.nan], [0, 1], r"X\[1, 0\] is nan"),
        ({"amount": 2}, [1, 2], [0, 1], "amount is 2"),
        ({"center": "fair"}, [1, 2], [0, 1], "center is 'fair'"),
    ],
)
def test_bad_input_is_named(options, x, groups, words):
    with pytest.raises(bc.InputError, match=words):
        BarycenterRepair(**options).fit(x, groups=groups)


def test_a_group_that_the_fit_has_not_seen_is_named():
    model = BarycenterRepair().fit([1, 2, 3], groups=["a", "b", "c"])
    assert model.transform([3], groups=["c"]).tolist() == [2]
    with pytest.raises(bc.InputError, match=r"groups\[1\] is 'west'.*'a', 'b', 'c'"):
        model.transform([1, 2], groups=["a", "west"])
