"""Options, limits, threads and signals, for every solver."""

import gc
import os
import pickle
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import threadpoolctl

import barycentra as bc
import paths
import solver_jobs
from barycentra._math.highs import LinearModel

every_solver = pytest.mark.parametrize("name", solver_jobs.NAMES)
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and signals")


def python(script, **options):
    command = [sys.executable, "-c", textwrap.dedent(script)]
    return subprocess.Popen(
        command, cwd=Path(__file__).parents[1], stdout=subprocess.PIPE, text=True, **options
    )


@every_solver
def test_unknown_option_is_an_error(name):
    with pytest.raises(TypeError, match="tolerance"):
        solver_jobs.job(name, tolerance=1)


@pytest.mark.parametrize(
    "option",
    [
        {"tol": -1},
        {"tol": float("nan")},
        {"max_iter": 1.5},
        {"threads": 0},
        {"time_limit": "1"},
        {"callback": 3},
    ],
)
def test_bad_option_is_named(option):
    with pytest.raises(bc.InputError, match=next(iter(option))):
        bc.Transport(**option)


@every_solver
@pytest.mark.parametrize(
    ("status", "option"),
    [("max_iter", 1), ("time_limit", 0), ("callback", lambda record: record.iteration >= 0)],
)
def test_limits_stop_with_a_warning_and_valid_bounds(name, status, option):
    with pytest.warns(bc.ConvergenceWarning, match=status) as caught:
        stopped = solver_jobs.solve(name, **{status: option})
    assert [warning.filename for warning in caught] == [solver_jobs.__file__]
    assert (stopped.converged, stopped.status) == (False, status)
    assert 0 <= stopped.value < float("inf")
    finished = solver_jobs.solve(name)
    if stopped.lower_bound is not None and finished.upper_bound is not None:
        assert stopped.lower_bound <= finished.upper_bound
    if stopped.upper_bound is not None and finished.lower_bound is not None:
        assert stopped.upper_bound >= finished.lower_bound


@every_solver
def test_callback_sees_the_history_and_progress_is_opt_in(name, capsys):
    seen = []
    result = solver_jobs.solve(name, callback=seen.append)
    assert seen == result.history and seen[-1].iteration == result.iterations
    assert tuple(capsys.readouterr()) == ("", "")
    solver_jobs.solve(name, progress=True)
    assert name in capsys.readouterr().err


@every_solver
def test_threads_and_concurrent_calls_agree(name):
    with paths.taken(switches=0):
        values = [solver_jobs.solve(name, threads=threads).value for threads in paths.THREADS]
    assert values == pytest.approx([values[0]] * 3, rel=1e-6)
    with paths.taken(switches=0), ThreadPoolExecutor(3) as pool:
        assert set(pool.map(lambda _: solver_jobs.solve(name, threads=2).value, range(3))) == {
            values[1]
        }


@every_solver
def test_solvers_inputs_and_results_pickle(name):
    solver, data = pickle.loads(pickle.dumps(solver_jobs.job(name)))
    result = pickle.loads(pickle.dumps(solver.solve(**data)))
    assert result.value == solver_jobs.solve(name).value
    assert result.history[-1].iteration == result.iterations
    assert len(repr(result)) < 200 and name in repr(solver)


@posix
def test_solving_after_fork():
    child = python("""
        import os, solver_jobs
        before = [solver_jobs.solve(name).value for name in solver_jobs.NAMES]
        if os.fork() == 0:
            os._exit(before != [solver_jobs.solve(name).value for name in solver_jobs.NAMES])
        print(os.wait()[1])
    """)
    assert child.communicate(timeout=120)[0].strip() == "0"


@posix
@every_solver
def test_ctrl_c_ends_a_solve_and_the_next_one_works(name):
    child = python(f"""
        import signal, solver_jobs
        signal.signal(signal.SIGINT, signal.default_int_handler)
        solver, data = solver_jobs.job({name!r}, slow=True)
        try:
            print("started", flush=True)
            solver.solve(**data)
        except KeyboardInterrupt:
            print("interrupted", solver_jobs.solve({name!r}).converged)
    """)
    assert child.stdout.readline() == "started\n"
    time.sleep(1)
    child.send_signal(signal.SIGINT)
    assert child.communicate(timeout=60)[0] == "interrupted True\n"


@pytest.mark.skipif(sys.platform != "linux", reason="needs an enforced address-space limit")
def test_too_large_for_memory_is_refused_with_an_estimate():
    child = python("""
        import resource, numpy as np, barycentra as bc
        resource.setrlimit(resource.RLIMIT_AS, (4 * 2**30,) * 2)
        cloud = bc.Measure(np.random.default_rng(0).random((50_000, 2)))
        center = bc.BallCenter(algorithm="interior-point").solve
        x = cloud.points
        for attempt in (lambda: bc.Cost().matrix(x, x), lambda: center([cloud] * 2)):
            try:
                attempt()
            except MemoryError as error:
                print(error)
    """)
    first, second = child.communicate(timeout=60)[0].splitlines()
    assert "20 GB" in first
    assert "GB" in second and "FreeSupportBallCenter" in second


def test_omp_num_threads_is_respected():
    script = "import barycentra as bc; print(bc.build_info()['threads'])"
    assert python(script, env=os.environ | {"OMP_NUM_THREADS": "1"}).communicate()[0] == "1\n"


@pytest.mark.skipif(sys.platform != "linux", reason="reads the resident size from /proc")
@every_solver
def test_repeated_solves_do_not_grow(name):
    solver, data = solver_jobs.job(name, max_iter=1)
    count = int(os.environ.get("BARYCENTRA_TEST_SOLVES", "100"))

    def resident_after(solves):
        for _ in range(solves):
            with pytest.warns(bc.ConvergenceWarning):
                solver.solve(**data)
        gc.collect()
        return 4096 * int(Path("/proc/self/statm").read_text().split()[1])

    before = resident_after(20)
    assert resident_after(count) - before < 5e6


def test_threads_govern_blas_while_a_solve_runs():
    def counts():
        return {
            pool["num_threads"]
            for pool in threadpoolctl.threadpool_info()
            if "openblas" in pool["internal_api"]
        }

    seen = []
    solver_jobs.solve("EntropicBarycenter", threads=1)
    with threadpoolctl.threadpool_limits(2, "blas"):
        solver_jobs.solve("EntropicBarycenter", threads=1, callback=lambda _: seen.append(counts()))
        if not counts():
            pytest.skip("NumPy and SciPy have another BLAS")
        assert seen[0] == {1} and counts() == {2}


def test_one_thread_gives_the_same_bits_whatever_blas_is_set_to():
    script = """
        import numpy as np, barycentra as bc
        images = map(bc.Density, np.random.default_rng(0).random((2, 16, 16)) > 0.5)
        print(bc.barycenter(images, reg=2, debiased=True, threads=1).barycenter.values.tolist())
    """
    children = [python(script, env=os.environ | {"OPENBLAS_NUM_THREADS": count}) for count in "12"]
    first, second = (child.communicate(timeout=120)[0] for child in children)
    assert first == second != ""


@pytest.mark.parametrize("threads", [1, 2])
def test_threads_govern_highs(threads, monkeypatch):
    seen, run = set(), LinearModel._run
    monkeypatch.setattr(
        LinearModel, "_run", lambda self: seen.add(self.highs.getOptions().threads) or run(self)
    )
    with paths.taken(switches=0):
        bc.SupervisedBarycenter(threads=threads).solve([[1, 2], [2, 1]], cost=[[0, 1], [1, 0]])
    assert seen == {threads}
