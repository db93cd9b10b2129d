import csv
import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import barycentra as bc
from barycentra._cli import main


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("dots").mkdir()
    for k, cell in enumerate([(1, 1), (1, 3), (8, 9), (8, 11)]):
        image = np.full((10, 13), 255, np.uint8)
        image[cell] = 0
        Image.fromarray(image).save(f"dots/{k}.png")
    rows = [
        f"{who},{x + step},0"
        for who, x in (("=1+1", 0), ("$b", 1), ("c", 8), ("far", 99))
        for step in (0, 1)
    ]
    Path("people.csv").write_text("\n".join(["who,x,y", *rows]))


def labels(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def test_images_get_labels_centers_and_a_figure(capsys):
    assert main(["cluster", "dots", "--invert", "-k", "2"]) == 0
    rows = labels("clusters/labels.csv")
    assert [row["input"] for row in rows] == ["0.png", "1.png", "2.png", "3.png"]
    assert rows[0]["cluster"] == rows[1]["cluster"] != rows[2]["cluster"] == rows[3]["cluster"]
    assert [float(row["cost"]) for row in rows] == pytest.approx([1] * 4)
    center = bc.read(f"clusters/center-{rows[0]['cluster']}.png", invert=True)
    assert np.argwhere(center.values).tolist() == [[1, 2]]
    assert Path("clusters/clusters.png").read_bytes().startswith(b"\x89PNG")
    assert "sizes        2, 2" in capsys.readouterr().out
    assert main(["cluster", "dots", "--invert", "-k", "1"]) == 0
    assert "center-1.png is from an earlier run" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "place"), [("", 3.5), ("--center ball", 4.5), ("--power 1", 1.5)]
)
def test_a_tables_groups_are_clustered_and_their_names_stay_text(flags, place, capsys):
    command = (
        f"cluster people.csv --group-by who -k 2 -o out.csv --plot f.svg --tries 2 --json {flags}"
    )
    assert main(command.split()) == 0
    summary = json.loads(capsys.readouterr().out)
    assert sorted(summary["sizes"]) == [1, 3] and all(
        map(Path.exists, map(Path, summary["written"]))
    )
    assert labels("out.csv")[0]["input"] == "'=1+1" and summary["labels"][0] == "=1+1"
    center = bc.read(f"out-center-{summary['clusters'][0]}.csv")
    assert center.masses @ center.points[:, 0] == pytest.approx(
        place, abs=0.51 * ("power" in flags) + 1e-6
    )


def test_masses_on_a_network(capsys):
    Path("edges.csv").write_text(
        "from,to,length\n" + "".join(f"n{k},n{k + 1},1\n" for k in range(9))
    )
    for node in (0, 2, 7, 9):
        Path(f"m{node}.csv").write_text(f"node,mass\nn{node},1\n")
    command = "cluster m0.csv m2.csv m7.csv m9.csv --network edges.csv -k 2 --json"
    assert main(command.split()) == 0
    assert json.loads(capsys.readouterr().out)["costs"] == pytest.approx([1] * 4)
    assert "n1,1.0" in "".join(path.read_text() for path in Path("clusters").glob("center-*.csv"))


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("-k 9", "4 inputs"),
        ("-k 0", "-k is 0"),
        ("-k 2 --threads 0", "threads is 0"),
        ("-k 2 -o people.csv", "never overwritten"),
        ("-k 2 -o out.png", "a folder, or a table"),
        ("-k 2 -o no/such/folder", str(Path("no/such/folder"))),
    ],
)
def test_a_refusal_writes_nothing(flags, words, capsys):
    before = sorted(Path().rglob("*"))
    assert main(f"cluster people.csv --group-by who {flags}".split()) == 2
    assert words in capsys.readouterr().err and sorted(Path().rglob("*")) == before


def test_clusters_that_have_not_settled_are_written_with_a_warning(capsys):
    assert main(["cluster", "people.csv", "--group-by=who", "-k2", "--max-iter=1"]) == 3
    assert "not settled" in capsys.readouterr().err and len(labels("clusters/labels.csv")) == 4
