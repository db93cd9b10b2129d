import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import barycentra as bc
from barycentra._cli import main

DATA = Path(__file__).parents[2] / "examples/data"


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.csv").write_text("x\n0\n")
    Path("b.csv").write_text("x\n4\n")
    Path("line.csv").write_text("x\n0\n1\n2\n3\n4\n")
    Path("both.csv").write_text("who;x;y\n$\\frac;0;0\n$\\frac;0;9\n_b;2;0\n_b;7;9\n")
    for name, cell in (("p.png", (2, 2)), ("q.png", (6, 10))):
        image = np.full((9, 13), 255, np.uint8)
        image[cell] = 0
        Image.fromarray(image).save(name)


@pytest.fixture
def run(capsys):
    def summary(command, code=0):
        assert main([*command.split(), "--json"]) == code
        output = capsys.readouterr()
        return json.loads(output.out) if code in (0, 3) else output.err

    return summary


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "--method exact",
        "--method free",
        "--support line.csv",
        "--support line.csv --reg 0.001",
        "--support line.csv --method debiased --reg 0.001",
        "--support line.csv --cutoff 3",
    ],
)
def test_weighted_line_by_every_method(run, flags):
    summary = run(f"barycenter a.csv b.csv --weights 1 3 -o out.csv --plot out.png {flags}")
    assert summary["value"] == pytest.approx(3) and summary["costs"] == pytest.approx([9, 1])
    answer = bc.read("out.csv")
    assert answer.points[answer.masses.argmax()] == pytest.approx([3])
    assert Image.open("out.png").size[0] > 500


def test_a_period_takes_the_short_way_round(run):
    assert run("transport a.csv b.csv --period 5")["value"] == 1
    assert run("barycenter a.csv b.csv --period 6 -o out.csv")["value"] == pytest.approx(1)
    assert bc.read("out.csv").points == pytest.approx(5)
    assert run("center a.csv b.csv --period 6 --support line.csv")["value"] == pytest.approx(2)
    assert run("transport p.png q.png --invert --period inf,13")["value"] == 4**2 + 5**2
    assert "period has 2 entries" in run("transport a.csv b.csv --period 5,inf", 2)
    assert "--period" in run("transport p.png q.png --period 13 --method grid", 2)


def test_images(run, capsys):
    for command in ("barycenter", "center"):
        assert run(f"{command} p.png q.png --invert -o out.png --plot f.svg")[
            "value"
        ] == pytest.approx(20)
        assert bc.read("out.png", invert=True).values[4, 6] == 1
    main(["info", "p.png"])
    output = capsys.readouterr()
    assert "try --invert" in output.err and "Density(shape=(9, 13)" in output.out


def test_morph(run):
    assert run("morph p.png q.png --invert --frames 3 -o m.gif --plot f.png")[
        "value"
    ] == pytest.approx(80)
    assert Image.open("m.gif").n_frames == 3
    run("morph p.png q.png --invert --frames 3 -o m.png")
    assert bc.read("m_001.png", invert=True).values[4, 6] == 1


def test_grouped_table_with_awkward_labels(run):
    grouped = "both.csv --group-by WHO --plot f.png"
    summary = run(f"hub {grouped} -o picks.csv")
    assert (summary["indices"], summary["hub"], summary["labels"]) == (
        [0, 0],
        [1, 0],
        ["$\\frac", "_b"],
    )
    assert run(f"center {grouped} --groups u v")["group_costs"] == pytest.approx(
        {"u": 53 / 8, "v": 53 / 8}
    )
    assert run(f"transport {grouped} --cutoff 3 -o plan.csv")["transported"] == 0.5
    assert Path("plan.csv").read_text().split() == ["source,target,mass", "0,0,0.5"]
    run(f"transport {grouped} -o plan.npz")
    assert bc.load("plan.npz").value == 26.5


def test_recolor(run):
    Image.new("RGBA", (4, 4), (200, 10, 10, 99)).save("red.png")
    Image.new("RGB", (4, 4), (10, 10, 200)).save("blue.png")
    run("recolor red.png blue.png -o out.png")
    assert Image.open("out.png").getpixel((0, 0)) == (10, 10, 200, 99)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("barycenter a.csv missing.csv", "missing.csv: No such file"),
        ("barycenter a.csv b.csv -o ./b.csv", "never overwritten"),
        ("barycenter p.png q.png --plot p.png", "never overwritten"),
        ("barycenter a.csv b.csv -o out.png", "cannot write"),
        ("barycenter a.csv b.csv -o nowhere/out.csv", "does not exist"),
        ("barycenter a.csv b.csv --weights 1", "weights has 1"),
        ("barycenter a.csv b.csv --method exact --reg 1", "does not take --reg"),
        ("barycenter a.csv b.csv --method grid", "is a Measure"),
        ("barycenter a.csv b.csv --invert", "applies to none"),
        ("barycenter a.csv --columns y", "the columns are 'x'"),
        ("barycenter a.csv b.csv --size 2 --reg 1", "size does not go"),
        ("barycenter a.csv --threads 0", "threads is 0"),
        ("transport a.csv", "two inputs"),
        ("hub p.png", "tables of points"),
        ("recolor a.csv p.png -o o.png", "a.csv: not a readable"),
    ],
)
def test_mistakes_get_a_message_and_change_nothing(run, command, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert message in run(command, 2)
    assert before == {path: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    ("side", "method", "tol"), [(4, "interior-point", 1e-8), (25, "halpern", 1e-4)]
)
def test_large_images_get_a_center_for_another_cost(side, method, tol, tmp_path, capsys):
    files = [str(tmp_path / name) for name in ("a.npy", "b.npy")]
    for file, top in zip(files, (10, 70), strict=True):
        image = np.zeros((100, 100))
        image[top : top + side, 20 : 20 + side] = 1
        np.save(file, image)
    assert main(["center", *files, "--kind", "density", "--power", "1", "--json"]) == 0
    summary = json.loads(capsys.readouterr().out)
    assert (summary["method"], summary["status"], summary["tol"]) == (method, "optimal", tol)
    assert summary["value"] == pytest.approx(30, rel=tol)


def test_the_readmes_command_and_no_convergence():
    command = [
        sys.executable,
        "-m",
        "barycentra",
        "barycenter",
        DATA / "shapes",
        "--invert",
        "-o",
        "mean.png",
    ]
    done = subprocess.run([*command, "--plot", "figure.png"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "") and "flower.png" in done.stdout
    Path("mean.png").unlink()
    short = subprocess.run(
        [*command, "--time-limit", "0", "--json"], capture_output=True, text=True
    )
    assert (short.returncode, json.loads(short.stdout)["status"]) == (3, "time_limit")
    assert bc.read("mean.png", invert=True).shape == (256, 256)


def test_the_center_of_large_images_and_of_large_clouds(run):
    x, y = np.meshgrid(*[np.arange(80)] * 2)
    for name, column in zip("ijk", (20, 24, 60), strict=True):
        Image.fromarray(np.hypot(x - column, y - 40) < 10).save(f"{name}.png")
        cloud = np.random.default_rng(0).random((1200, 3)) + np.array([column, 0, 0])
        np.savetxt(f"{name}.csv", cloud, delimiter=",", header="x,y,z", comments="")
    for suffix in ("png", "csv"):
        files = " ".join(f"{name}.{suffix}" for name in "ijk")
        summary = run(f"center {files} --groups a a b -o center.{suffix} --plot figure.png")
        radius = (38 / 2 + 4 / 76) ** 2  # (z - 22)^2 + 4 = (60 - z)^2
        assert summary["group_costs"] == pytest.approx({"a": radius, "b": radius}, rel=2e-3)
        assert summary["lower_bound"] == pytest.approx(radius, rel=2e-3)


@pytest.mark.parametrize("by", ["brightness", "channels"])
def test_colour_images_of_different_sizes(run, capsys, by):
    for name, shape, cell in (("r.png", (5, 7, 3), (2, 2)), ("s.png", (9, 13, 3), (6, 10))):
        image = np.zeros(shape, np.uint8)
        image[cell] = 200, 100, 50
        Image.fromarray(image).save(name)
    assert "padded" in run(f"barycenter r.png s.png --color {by} -o mean.png")["placement"]
    assert main(f"morph r.png s.png --color {by} --frames 3 -o frame.png".split()) == 0
    assert "covering grid of 9 x 13" in capsys.readouterr().out
    for name in ("mean.png", "frame_001.png"):
        assert np.asarray(Image.open(name))[4, 6] == pytest.approx([200, 100, 50], abs=2)
    run(f"morph r.png s.png --color {by} --frames 3 -o morph.gif")
    assert Image.open("morph.gif").n_frames == 3
    assert "--reg" in run(f"barycenter r.png s.png --color {by} --reg 1", 2)
    assert "stretched" in run("morph r.png s.png --resample -o morph.gif")["placement"]
    assert run("barycenter r.png s.png --plot figure.png")["gap"] < 1e-9


@pytest.mark.parametrize("flags", ["", "--method exact", "--reg 1 --method sinkhorn"])
def test_unequal_totals_name_the_flag(flags, run):
    Path("heavy.csv").write_text("x,mass\n3,5\n")
    message = run(f"transport a.csv heavy.csv {flags}", 2)
    assert "--normalize" in message and "Transport" not in message
    assert run("transport a.csv heavy.csv --normalize")["value"] == 9


def test_messages_name_flags_and_not_classes(run):
    Path("roads.csv").write_text("from,to\n0,1\n")
    Path("here.csv").write_text("node\n0\n")
    Path("there.csv").write_text("node\n1\n")
    message = run("transport there.csv here.csv --network roads.csv --directed", 4)
    assert "--method supervised moves what can be moved" in message
    assert "GridTransport.csv" in run("info GridTransport.csv", 2)


@pytest.mark.parametrize("command", ["barycenter", "center", "hub", "transport", "cluster -k 2"])
def test_one_table_gets_a_hint(command, capsys):
    main([*command.split(), "both.csv"])
    assert "--group-by" in capsys.readouterr().err
    main([*command.split(), "both.csv", "--group-by", "who"])
    assert "--group-by" not in capsys.readouterr().err


@pytest.mark.parametrize(
    "command",
    [
        "barycenter --weights 1 3 a.csv b.csv",
        "barycenter --columns x a.csv b.csv --weights 1 3",
        "barycenter --columns x --weights 1e0 3 a.csv b.csv",
        "hub --weights 1 3 a.csv b.csv",
    ],
)
def test_files_may_follow_a_list_of_values(command, run):
    usual = run(f"{command.split()[0]} a.csv b.csv --weights 1 3")
    assert run(command)["value"] == usual["value"] != run("barycenter a.csv b.csv")["value"]


def test_labels_may_be_files_names(run):
    assert run("center --groups u v a.csv b.csv")["value"] == pytest.approx(4)
    assert run("center a.csv b.csv --groups a.csv b.csv")["value"] == pytest.approx(4)


@pytest.mark.parametrize(
    ("command", "advice"),
    [
        ("barycenter a.csv b.csv --weights 1,3", "a.csv b.csv --weights 1 3"),
        ("barycenter a.csv --weights 1 3 b.csv", "a.csv b.csv --weights 1 3"),
        ("barycenter --weights 1 3", "name the input files"),
        ("morph a.csv -o m.gif", "required: FILE"),
        ("transport a.csv --columns x b.csv", "name all the files before it"),
    ],
)
def test_other_orders_say_what_to_type(command, advice, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(command.split())
    assert advice in capsys.readouterr().err


@pytest.mark.parametrize(
    "program",
    [
        "bc.FixedSupportBarycenter(progress=True, max_iter=1).solve(rows, cost=1 - np.eye(40))",
        "bc.FixedSupportBarycenter(progress=True, callback=slow).solve(rows, cost=1 - np.eye(40))",
        "sys.stderr.isatty = lambda: True; main('barycenter 0.npy 1.npy --max-iter 1'.split())",
    ],
    ids=["a stop", "during the solve", "a command"],
)
def test_a_warning_has_a_line_of_its_own(program):
    opening = """import sys, numpy as np, barycentra as bc
from barycentra._cli import main
from barycentra._runtime.errors import warn
slow = lambda *_: warn("slow", bc.SlowSolveWarning)
rows = np.random.default_rng(0).random((5, 40))
for k in range(2): np.save(f"{k}.npy", rows[k:k + 4, :8])
"""
    said = subprocess.run([sys.executable, "-c", opening + program], capture_output=True).stderr
    on_screen = [line.rstrip(b"\r").rpartition(b"\r")[2] for line in said.split(b"\n")]
    warnings = [line for line in on_screen if b"arning: " in line]
    assert b"it/s" in said and warnings
    assert all(line.startswith((b"<string>", b"barycentra: ")) for line in warnings)


def test_chosen_columns_keep_their_names(run):
    Path("c.csv").write_text("x,y,z\n1,100,7\n")
    Path("d.csv").write_text("x,y,z\n3,200,9\n")
    run("barycenter c.csv d.csv --columns z x -o o.csv")
    assert Path("o.csv").read_text().split() == ["z,x,mass", "8.0,2.0,1.0"]


def test_a_morph_as_one_video_and_from_a_table(run):
    run("morph p.png q.png --invert --frames 4 -o m.mp4")
    assert len(bc.read("m.mp4", time="all")) == 4
    bc.write("q.csv", bc.read("q.png", invert=True))
    run("morph q.png q.csv --frames 3 -o m.gif")
    assert Image.open("m.gif").size == (13, 9)


def test_a_missing_folder_is_called_missing(run):
    assert "No such file" in run("barycenter subjects", 2)
