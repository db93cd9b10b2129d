"""Tables of edges, and of masses on nodes."""

import csv
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import barycentra as bc
import graphs
from barycentra._cli import main

STREETS = "from,to,length_m,name\nMill,=Dock,1.5,High St\n=Dock,Köln,2,Low St\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def edges(text, **keywords):
    Path("e.csv").write_text(text, "utf-8")
    return bc.GraphCost(bc.read("e.csv", kind="edges", **keywords), 1)


@pytest.mark.parametrize(
    ("text", "keywords", "there", "back"),
    [
        ("0,1,1.5\n1,2,2\n", {}, 3.5, 3.5),
        ("# Some roads of a town\n# FromNodeId ToNodeId\n2 10\n10 11\n", {}, 2, 2),
        ("u;v;length\n0;1;1,5\n1;2;2\n", {"directed": True}, 3.5, np.inf),
        ("source,target,weight,oneway\n0,1,1.5,False\n1,2,2,True\n2,0,9,True\n", {}, 3.5, 9),
        ("source,target\na,b\nb,c\n", {}, 2, 2),
        ("a,b\nb,c\n", {}, 2, 2),
        ("id,p,q,km,min\n7,0,1,1,5\n8,1.0,2,2,5\n", {"columns": ["p", "q", "min"]}, 10, 10),
    ],
)
def test_edge_lists(text, keywords, there, back):
    cost = edges(text, **keywords)
    assert cost.matrix([0, 2], [0, 2]).tolist() == [[0, there], [back, 0]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b,c\n0,1,1\n", "name those of an edge's two ends"),
        ("source,target,length,time\n0,1,1,2\n", "name those"),
        ("source,target,length\n0,1,1\n1,2,-2\n", "from 1 to 2 has the length -2"),
        ("source,target,length\n0,1,1\n1,,2\n", "line 3, column 'target': the cell is empty"),
        ("source,target,length,oneway\n0,1,1,maybe\n", "true or false"),
        ("source,target\n", "no rows"),
    ],
)
def test_bad_edge_lists(text, message):
    with pytest.raises(bc.InputError, match=message):
        edges(text)


@pytest.mark.parametrize("kind", graphs.KINDS)
def test_a_graph_is_written_whole(kind):
    cost = graphs.cost_of(
        graphs.lengths_of(kind, np.random.default_rng(0), 3000 if kind == "mesh" else 30), 2
    )
    cost = bc.GraphCost(cost, points=np.random.default_rng(1).random((cost.edges.shape[0], 2)))
    bc.write("e.tsv", cost)
    read = bc.read("e.tsv", kind="edges")
    assert read == cost
    np.testing.assert_array_equal(read.points, cost.points)


def test_names_stay_text():
    bc.write("e.csv", bc.GraphCost(nx.Graph([("=1+1", "@x")])))
    assert Path("e.csv").read_text().split() == ["source,target,length", "'=1+1,'@x,1.0"]
    assert bc.read("e.csv", kind="edges").labels.tolist() == ["=1+1", "@x"]


def test_the_commands_on_a_network():
    Path("streets.csv").write_text(STREETS, "utf-8")
    Path("d.csv").write_text("day,junction,count\nmon,Mill,1\ntue,Köln,2\nmon,Mill,1\n", "utf-8")
    Path("depots.csv").write_text("junction\nMill\nKöln\n", "utf-8")
    given = ["d.csv", "--group-by", "day", "--network", "streets.csv", "-o", "out.csv"]

    def written(*command):
        assert main([*command, *given, "--plot", "figure.png"]) == 0
        with open("out.csv", encoding="utf-8") as file:
            head, *rows = csv.reader(file)
        return head, {tuple(row[:-1]): float(row[-1]) for row in rows if float(row[-1]) > 1e-6}

    assert written("barycenter") == (["junction", "mass"], {("'=Dock",): pytest.approx(1)})
    assert written("center", "--support", "depots.csv")[1] == pytest.approx(
        {("Mill",): 0.5, ("Köln",): 0.5}
    )
    assert written("transport") == (["source", "target", "mass"], {("Mill", "Köln"): 2})
    assert (
        main(["transport", *given, "--directed", "--edge-columns", "to", "from", "length_m"]) == 4
    )


def test_names_that_look_alike_stay_two_nodes(tmp_path):
    (path := tmp_path / "e.csv").write_text('u,v,length\n1,2.0,5\n2.0,"1,000",7\n')
    assert bc.read(path, kind="edges").edges.shape == (3, 3)
    path.write_text("u,v,length\nmill,dock,5\ndock,MILL,7\n")
    with pytest.warns(bc.InputWarning, match="'MILL' and 'mill' .* two nodes"):
        assert bc.read(path, kind="edges").edges.shape == (3, 3)
