"""Time limits under an injected clock, the warning of a long solve, and the machine's limits."""

import ctypes
import itertools
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial.distance import cdist

import barycentra as bc
import solver_jobs
from barycentra._runtime import clock as _clock
from barycentra._runtime import machine as _machine
from barycentra._runtime.native import kernels

LIMIT = 1000.0
EXTRA_JOBS = {
    "exact supervised transport": ("SupervisedTransport", bc.SupervisedTransport),
    "exact supervised barycenter": ("SupervisedBarycenter", bc.SupervisedBarycenter),
    "entropic grid": ("GridBarycenter", lambda **options: bc.EntropicBarycenter(30, **options)),
    "unbalanced grid": (
        "GridBarycenter",
        lambda **options: bc.UnbalancedBarycenter(30, 900, **options),
    ),
    "set amount": ("SupervisedTransport", bc.SupervisedTransport),
    "searched set amount": ("SupervisedTransport", bc.SupervisedTransport),
    "smooth set amount": ("SupervisedTransport", None),
    "searched transport": ("Transport", bc.Transport),
    "searched supervised transport": ("SupervisedTransport", bc.SupervisedTransport),
    "streamed kernel": ("Transport", lambda **options: bc.SupervisedTransport(0.01, **options)),
    "free support with fixed masses": ("EntropicBarycenter", bc.FreeSupportBallCenter),
    "screened center": ("BallCenter", bc.BallCenter),
    "first-order mean": (
        "FixedSupportBarycenter",
        lambda **options: bc.FixedSupportBarycenter(algorithm="halpern", tol=1e-5, **options),
    ),
    "first-order center": (
        "BallCenter",
        lambda **options: bc.BallCenter(algorithm="halpern", tol=1e-5, **options),
    ),
    "first-order supervised mean": (
        "SupervisedBarycenter",
        lambda **options: bc.SupervisedBarycenter(algorithm="halpern", tol=1e-5, **options),
    ),
    "center on a line": ("BallCenter", bc.BallCenter),
    "free center on a line": ("FreeSupportBallCenter", bc.FreeSupportBallCenter),
    "hub search": ("CheapestHub", bc.CheapestHub),
    "tuple scan": (
        "ExactBarycenter",
        lambda **options: bc.ExactBarycenter("best", max_iter=3, **options),
    ),
}


@pytest.fixture
def clock(monkeypatch):
    """Stands at 0 for `stands` readings, then at `later`. The kernels read it at every check."""
    state = SimpleNamespace(readings=0, stands=np.inf, later=0.0)

    def read():
        state.readings += 1
        return 0.0 if state.readings <= state.stands else state.later

    monkeypatch.setattr(_clock, "perf_counter", read)
    kernels.watch(_clock.poll, 0)
    yield state
    kernels.watch(_clock.poll, _clock.POLL_MILLISECONDS)


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("name", [*solver_jobs.NAMES, *EXTRA_JOBS])
def test_the_time_may_run_out_anywhere(name, clock, monkeypatch):
    if name.startswith(("searched", "streamed")):
        monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    base, kind = EXTRA_JOBS.get(name, (name, None))
    solver, data = solver_jobs.job(base, time_limit=LIMIT, threads=1)
    solver = kind(time_limit=LIMIT, threads=1) if kind else solver
    if name == "free support with fixed masses":
        monkeypatch.setattr("barycentra._solvers.free.alternation._TRIVIAL_WORK", 0)
        del data["support"]
    if name == "screened center":
        monkeypatch.setattr("barycentra._solvers.fixed.screening._LEAST_WORK", 0)
        monkeypatch.setattr("barycentra._solvers.fixed.screening._LEAST_GROUPS", 0)
    if name.endswith("on a line"):
        data["inputs"] = [bc.Measure(item.points[:, 0]) for item in data["inputs"]]
        data |= {"support": np.linspace(0, 1, 90)} if "support" in data else {}
    if name.endswith("set amount"):
        data["mass"] = 0.6
    if name in ("entropic grid", "unbalanced grid"):
        data = {"inputs": [bc.Density(image) for image in data["inputs"]]}
    whole, readings = solver.solve(**data), clock.readings
    keywords = {key: data.pop(key) for key in ("support", "cutoff", "mass") if key in data}
    statuses = set()
    moments = np.unique(np.geomspace(1, readings, 9).astype(int))
    for clock.stands, clock.later in itertools.product(moments, (1.001 * LIMIT, 2 * LIMIT)):
        clock.readings = 0
        result = solver.solve(**data, **keywords)
        statuses.add(result.status)
        if clock.later == 2 * LIMIT:  # past the allowance, nothing but the fallback may run
            assert clock.readings - clock.stands < 40
        report = bc.verify(
            result, *data.values(), **keywords, tol=1e-5 if result.converged else 1e9
        )
        assert report, report
        assert np.isfinite(result.value)
        assert (result.lower_bound or 0) <= (whole.upper_bound or np.inf) * (1 + 1e-12)
        assert (result.upper_bound or np.inf) >= (whole.lower_bound or 0) * (1 - 1e-12)
    assert "time_limit" in statuses <= {"time_limit", whole.status}


def test_a_kernel_sees_the_deadline(clock):
    cost, masses = np.random.default_rng(0).random((600, 600)), np.ones(600)
    simplex = kernels.NetworkSimplex(kernels.CostRows(cost), masses, masses, 0, 2)
    clock.stands, clock.later, _clock.watch.deadline = 3, 2.0, 1.0
    try:
        with pytest.raises(_clock.OutOfTime):
            simplex.advance(2**62, 2**62)
    finally:
        _clock.watch.deadline = np.inf
    assert simplex.advance(2**62, 2**62) == "optimal"


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_curves_that_are_out_of_time_still_get_their_quantile_mean(clock):
    bins = np.arange(400)
    curves = [bc.Density(np.exp(-(((bins - c) / 10) ** 2))) for c in (100, 300)]
    clock.stands, clock.later = 1, 2 * LIMIT
    result = bc.ball_center(curves, time_limit=LIMIT)
    assert (result.status, result.value) == ("time_limit", pytest.approx(100**2, rel=1e-3))


@pytest.mark.parametrize(
    "shapes", [[(50, 45)] * 3, [(14, 13, 12)] * 3, [(50, 45), (9, 30), (4, 50)]]
)
def test_an_entropic_grid_that_is_out_of_time_quotes_the_costs_of_real_plans(shapes, clock):
    random, weights = np.random.default_rng(0), np.array([0.2, 0.5, 0.3])
    spacing = (0.5, 2.0, 1.0)[: len(shapes[0])]
    images = [
        bc.Density((random.random(s) - 0.3).clip(0), spacing=spacing, origin=0.3 * k)
        for k, s in enumerate(shapes)
    ]
    clock.stands, clock.later = 1, 2 * LIMIT
    with pytest.warns(bc.ConvergenceWarning, match="time_limit"):
        result = bc.barycenter(images, weights, reg=30, time_limit=LIMIT)
    center, costs = result.barycenter.to_measure(), []
    for measure in (image.to_measure() for image in images):
        plan = np.outer(center.masses, measure.masses / measure.masses.sum())
        costs.append((plan * cdist(center.points, measure.points, "sqeuclidean")).sum())
    assert result.costs == pytest.approx(costs, rel=1e-10)
    assert result.value == pytest.approx(weights @ costs, rel=1e-10)
    assert result.objective == np.inf


@pytest.mark.parametrize("barycenter", [False, True])
def test_an_entropic_run_cut_short_quotes_its_real_error(barycenter):
    x, y = np.random.default_rng(0).random((2, 80, 2))
    pair = [bc.Measure(x), bc.Measure(3 * y)]
    with pytest.warns(bc.ConvergenceWarning, match="marginal error") as caught:
        result = (
            bc.barycenter(pair, reg=1e-4, max_iter=4)
            if barycenter
            else bc.transport(*pair, reg=1e-4, max_iter=2)
        )
    plans = result.plans if barycenter else [result.plan]
    error = np.mean([np.abs(plan.sum(0) - 1 / 80).sum() for plan in plans])
    assert result.history[-1].residual == pytest.approx(error, abs=1e-9)
    assert f"error of {result.history[-1].residual:.2g}" in str(caught[0].message)


@pytest.mark.filterwarnings("error::barycentra.SlowSolveWarning")
def test_a_long_solve_is_announced_before_it_starts(clock):
    curves = [bc.Density(row) for row in np.random.default_rng(0).random((20, 64, 64))]
    with pytest.raises(
        bc.SlowSolveWarning, match=r"roughly \d+ (minutes|hours).*FreeSupportBallCenter"
    ):
        bc.ball_center(curves, method="interior-point")
    clock.readings, clock.stands, clock.later = 0, 3, 1e6
    with pytest.warns(bc.ConvergenceWarning) as caught:
        bc.ball_center(curves, method="interior-point", time_limit=20)
    assert len(caught) == 1


@pytest.mark.filterwarnings("error::barycentra.SlowSolveWarning")
def test_long_scans_and_tables_of_costs_are_announced():
    clouds = np.random.default_rng(0).random((3000, 300, 2))
    with pytest.raises(bc.SlowSolveWarning, match="default strategy"):
        bc.ExactBarycenter("best").solve(clouds[:4])
    with pytest.raises(bc.SlowSolveWarning, match="comparing 3000 inputs"):
        bc.pairwise_costs(clouds)


def fake_process(folder, groups, mounts, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    (folder / "cgroup").write_text(groups)
    lines = [
        f"3{k} 25 0:26 {root} {folder / top} rw shared:4 - {kind}"
        for k, (root, top, kind) in enumerate(mounts)
    ]
    (folder / "mountinfo").write_text("\n".join(["20 1 8:1 / / rw - ext4 /dev/sda1 rw", *lines]))
    return _machine._container_cores(folder), _machine._container_memory(folder)


@pytest.mark.skipif(sys.platform != "linux", reason="control groups are Linux's")
def test_nested_control_groups(tmp_path):
    files = {
        "v2/jobs/cpu.max": "150000 100000",
        "v2/jobs/memory.max": "4000",
        "v2/jobs/mine/cpu.max": "max 100000",
        "v2/jobs/mine/memory.max": "3000",
        "v2/jobs/other/memory.max": "10",
    }
    assert fake_process(
        tmp_path / "new", "0::/jobs/mine\n", [("/", "v2", "cgroup2 none rw")], files
    ) == (1.5, 3000)
    files = {
        "cpu/cpu.cfs_quota_us": "-1",
        "cpu/cpu.cfs_period_us": "100000",
        "cpu/task/cpu.cfs_quota_us": "300000",
        "cpu/task/cpu.cfs_period_us": "100000",
        "the memory/memory.limit_in_bytes": "5000",
        "the memory/task/memory.limit_in_bytes": "9223372036854771712",
    }
    mounts = [
        ("/box", "cpu", "cgroup none rw,cpu,cpuacct"),
        ("/box", r"the\040memory", "cgroup none rw,memory"),
    ]
    groups = "4:cpu,cpuacct:/box/task\n3:cpuset:/\n2:memory:/box/task\n"
    assert fake_process(tmp_path / "old", groups, mounts, files) == (3, 5000)


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_the_memory_size_is_asked_of_other_systems(platform, monkeypatch):
    def memory_status(words):
        words[1] = 2**34
        return words[0] == ctypes.sizeof(words)

    def sysctl(name, size, *rest):
        size.contents.value = 2**34
        return name != b"hw.memsize"

    kernel32 = SimpleNamespace(GlobalMemoryStatusEx=memory_status)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel32), raising=False)
    monkeypatch.setattr(ctypes, "CDLL", lambda name: SimpleNamespace(sysctlbyname=sysctl))
    monkeypatch.setattr(_machine, "sys", SimpleNamespace(platform=platform))
    assert _machine._physical_memory.__wrapped__() == 2**34
