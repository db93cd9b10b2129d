import io
import subprocess
import sys
import tracemalloc
import unicodedata

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import barycentra as bc
from barycentra._io import cells


@pytest.fixture
def table(tmp_path):
    def read(content, name="t.csv", **options):
        (tmp_path / name).write_bytes(content.encode())
        return bc.read(tmp_path / name, **options)

    return read


@pytest.mark.parametrize(
    "header",
    [
        "mz,intensity",
        "t,Counts",
        "x,density",
        "k,probability",
        "m/z,Intensity (a.u.)",
        "mass,intensity",
        "Var1,Freq",
        "frequency,count",
        ",count",
        "X,counts",
    ],
)
def test_a_plain_mass_is_one(header, table):
    measure = table(f"{header}\n100,3\n102,5\n")
    assert (measure.points.tolist(), measure.masses.tolist()) == ([[100], [102]], [3, 5])


def test_masses_can_be_declined_or_cleaned(table):
    assert table("x,count\n1,3\n", mass=False).points.tolist() == [[1, 3]]
    assert table("count\n1\n3\n").points.tolist() == [[1], [3]]
    signed = "x,intensity\n1,-3\n2,NA\n3,2\n"
    assert table(signed, negative="clip", missing="zero").masses.tolist() == [0, 0, 2]
    assert table(signed, negative="absolute", missing="zero").masses.tolist() == [3, 0, 2]
    with pytest.raises(bc.InputError, match=r"line 2.*negative="):
        table(signed)
    with pytest.raises(bc.InputError, match=r"line 3.*missing="):
        table(signed, negative="clip")


def test_columns_are_matched_by_name(table, tmp_path):
    first = table("lon,lat\n100,10\n120,20\n")
    second = table("Latitude,Longitude\n10,100\n20,120\n")
    assert bc.transport(first, second).value == 0
    bc.write(tmp_path / "mean.csv", bc.barycenter([first, second]))
    assert (tmp_path / "mean.csv").read_text().startswith("lon,lat,mass\n")
    with pytest.raises(bc.InputError, match="labels"):
        bc.transport(table("a,b\n1,2\n"), table("b,c\n1,2\n"))


def test_haversine_takes_its_order_from_the_names(table):
    west, east = table("lon,lat\n0,60\n"), table("lng,lat\n180,60\n", columns=["lng", "lat"])
    cost, pole = bc.Cost("haversine", 1), bc.Measure([[90, 0]])
    assert bc.transport(west, east, cost=cost).value == pytest.approx(np.pi / 3)
    (batched,) = bc.Transport().map([{"source": pole, "target": east, "cost": cost}])
    assert batched.value == pytest.approx(np.pi / 6)
    assert bc.pairwise_costs([west, east], cost=cost)[0, 1] == pytest.approx(np.pi / 3)
    for options in (
        {"support": table("lon,lat\n130,90\n")},
        {"size": 1},
        {"support": pole, "reg": 0.1},
    ):
        result = bc.barycenter([west, east], cost=cost, **options)
        assert result.value == pytest.approx(np.pi / 6, rel=1e-4)


@pytest.mark.parametrize(
    ("content", "options", "points"),
    [
        ("x\n1,5\n2,25\n3,75\n", {}, [[1.5], [2.25], [3.75]]),
        ("x\n1,5\n2,25\n3,75\n", {"decimal": ","}, [[1.5], [2.25], [3.75]]),
        ("1,5\n2,25\n", {"decimal": ","}, [[1.5], [2.25]]),
        ("Größe\n1,05\n2\n", {}, [[1.05], [2]]),
        ("Some points\n1,5\n2,25\n", {}, [[1, 5], [2, 25]]),
        ("Points\n4,5\n2,25\n", {"decimal": "."}, [[4, 5], [2, 25]]),
        ("x,y,notes\n1,2,NA\n3,4,NA\n", {}, [[1, 2], [3, 4]]),
        ("# x y z\n1 2 3\n", {"columns": ["x", "y"]}, [[1, 2]]),
        ("# run 3 of 5\n#y,x\n1 2\n", {}, [[2, 1]]),
        ("# y x\n1,2\n", {}, [[2, 1]]),
        ("#,x,y\n1,5,6\n", {}, [[5, 6]]),
        ('"a" "b"\n"1" 0.5 2\n"7" 1.5 3\n', {}, [[0.5, 2], [1.5, 3]]),
        ("a\tb\n1\t0.5\t2\n2\t1.5\t3\n", {}, [[0.5, 2], [1.5, 3]]),
        ("a,b\nfirst,0.5,2\nsecond,1.5,3\n", {}, [[0.5, 2], [1.5, 3]]),
        ('"score"\n"1" 0.5\n"2" 0.7\n', {}, [[0.5], [0.7]]),
        ("score\n1 0.5\n2 0.7\n", {"header": True}, [[0.5], [0.7]]),
        ("X,score\n1,0.5\n2,0.7\n", {}, [[0.5], [0.7]]),
        ("X,x,y\n4,0.5,1\n9,0.7,2\n", {}, [[0.5, 1], [0.7, 2]]),
        ("X,Y\n1,0.5\n2,0.7\n", {}, [[1, 0.5], [2, 0.7]]),
        ("...1,score\n1,0.5\n2,0.7\n", {}, [[0.5], [0.7]]),
        (pd.Series([1.5, 2.5]).to_csv(), {}, [[1.5], [2.5]]),
        (pd.Series([7, 3], name="n").to_csv(), {}, [[7], [3]]),
        (pd.DataFrame([[1, 2], [3, 4]]).to_csv(), {}, [[1, 2], [3, 4]]),
        ("0\n0.5\n1\n", {}, [[0], [0.5], [1]]),
    ],
)
def test_as_numpy_r_and_pandas_write_them(content, options, points, table):
    assert table(content, **options).points.tolist() == points


@pytest.mark.parametrize(
    ("content", "message"),
    [
        *(
            (f"height,width\n1,{gap}\n2,{gap}\n4,5\n", "line 2, column 'width'")
            for gap in ("NA", "#N/A", "", "null", "-")
        ),
        ("height,width\n1,NA\n2,NA\n", "line 2, column 'width'"),
        ("Größe\n4,5\n2,25\n", "decimal commas"),
        ("score\n1 0.5\n2 0.7\n", "row numbers"),
        (pd.Series([1.5, 2.5, 3.5]).to_csv(index=False), "header or data"),
        (pd.Series([3, 4], [0.5, 1.5], name="n").to_csv(), "choose them"),
    ],
)
def test_doubt_is_named(content, message, table):
    with pytest.raises(bc.InputError, match=message):
        table(content)


def test_spellings_of_a_label(table):
    decomposed = unicodedata.normalize("NFD", "Köln")
    assert len(table(f"x,g\n1,Köln\n2,{decomposed}\n", group_by="g")["Köln"]) == 2
    for twin in ("oslo", "Oslo."):
        with pytest.warns(bc.InputWarning, match="differ only"):
            assert len(table(f"x,g\n1,Oslo\n2,{twin}\n", group_by="g")) == 2


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("delimiter", "decimal"), [",.", ",,", ";,", "\t.", "\t,", " .", "|."])
def test_long_tables_match_pandas(delimiter, decimal, newline, table, monkeypatch):
    monkeypatch.setattr(cells, "_FIRST_BLOCK", 300)
    monkeypatch.setattr(cells, "_BLOCK", 1000)
    random = np.random.default_rng(0)
    frame = pd.DataFrame(
        {
            "x": random.normal(size=300),
            "y": random.random(300) * 1e-7,
            "mass": random.integers(1, 9, 300),
        }
    )
    frame["site"] = random.choice(["a", "b. c", 'd,"e"', "f\ng"], 300)
    text = frame.to_csv(index=False, sep=delimiter, decimal=decimal, lineterminator=newline)
    if newline == "\r":
        frame["site"] = frame["site"].str.replace("\n", "-")
        text = frame.to_csv(index=False, sep=delimiter, decimal=decimal, lineterminator=newline)
    again = pd.read_csv(io.StringIO(text), sep=delimiter, decimal=decimal)
    groups = table(text, group_by="site")
    assert list(groups) == list(again["site"].unique())
    for label, rows in again.groupby("site"):
        assert np.allclose(groups[label].points, rows[["x", "y"]], rtol=1e-11, atol=0)
        assert groups[label].masses.tolist() == rows["mass"].tolist()


@settings(max_examples=500, deadline=None, derandomize=True)
@given(
    st.lists(st.text('019.,;e- "nai\t_', max_size=9), max_size=3),
    st.sampled_from([",.", ";,", "\t.", "\t,", " ."]),
)
def test_both_parsers_agree_on_odd_rows(tmp_path_factory, odd, marks):
    path, outcomes = tmp_path_factory.getbasetemp() / "odd.csv", []
    plain = "0.5,1,a\n".translate(str.maketrans(",.", marks))
    path.write_text(
        f"sep={marks[0]}\n"
        + marks[0].join("xyg")
        + "\n"
        + plain * 40
        + "".join(plain + marks[0].join(np.roll([cell, "2", "3"], len(odd))) + "\n" for cell in odd)
        + plain
    )
    for size in (200, 10**6):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(cells, "_FIRST_BLOCK", size)
            try:
                outcomes.append(
                    {k: m.points.tolist() for k, m in bc.read(path, group_by="g").items()}
                )
            except bc.InputError as error:
                outcomes.append(str(error))
    assert outcomes[0] == outcomes[1]


@pytest.mark.parametrize(
    ("cell", "message"),
    [("nan", "not a number"), ("", "empty"), ("1e200", "too large"), ("1,2", "3 cells")],
)
def test_a_late_fault_has_its_line(cell, message, table):
    with pytest.raises(bc.InputError, match=f"line 300002.*{message}"):
        table("x,y\n" + "1.5,2\n" * 300_000 + f"3,{cell}\n4,5\n")


def test_memory_is_a_small_multiple_of_the_file(tmp_path):
    path = tmp_path / "t.csv"
    path.write_text("x,y,mass\n" + "0.12345678901,1.12345678901,3.25\n" * 500_000)
    tracemalloc.start()
    measure = bc.read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert len(measure) == 500_000 and peak < 3 * path.stat().st_size


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")
def test_too_little_memory_is_refused_with_sizes(tmp_path):
    (tmp_path / "t.csv").write_text("x,y\n" + "1,2\n" * 24_000_000)
    command = f'ulimit -v 1500000; "{sys.executable}" -m barycentra info t.csv'
    done = subprocess.run(["sh", "-c", command], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 2 and "96 MB" in done.stderr and "GB" in done.stderr


def test_rows_longer_than_a_block(table):
    names = ",".join(f"feature{k}" for k in range(8000))
    assert table(f"{names}\n" + ("1.5," * 7999 + "2\n") * 30).points.shape == (30, 8000)


def test_long_tables_with_quoted_and_missing_numbers(table, monkeypatch):
    monkeypatch.setattr(cells, "_FIRST_BLOCK", 300)
    found = table("x,mass\n" + "1,2\n" * 200 + '"3",\n4 ,"5"\n', missing="zero")
    assert found.points[-2:, 0].tolist() == [3, 4] and found.masses[-2:].tolist() == [0, 5]


@pytest.mark.parametrize("word", ["Subtotal", '"GRAND TOTAL"', "sub-total:", "Subtotal A"])
@pytest.mark.parametrize("place", [0, 1, 3, 9000])
@pytest.mark.parametrize("options", [{}, {"group_by": "name"}])
def test_a_row_of_subtotals_is_named_wherever_it_stands(word, place, options, table):
    rows = [f"summer {k % 2},{k},1" for k in range(max(3, 2 * place))]
    rows.insert(place, f"{word},3,3")
    with pytest.raises(bc.InputError, match=f"line {place + 2}: .* totals"):
        table("\n".join(["name,x,mass", *rows]), **options)


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        ("Total;7;7 a;1;1 b;2;1", 2),
        ("a;1;1,5 b;2;1,25 Total;9;2,75 c;4;1", 4),
        ("a;1;1 b;2;1 East_Total;3;2 c;4;1 d;5;1 West_Total;9;2", 4),
        ("sum;1;5 a;1;2 b;2;3 sum;1;2 c;4;1 d;5;1", 2),
    ],
)
@pytest.mark.parametrize("options", [{}, {"kind": "nodes", "columns": ["name"]}])
def test_a_row_that_opens_the_table_or_adds_up_is_named(rows, line, options, table):
    with pytest.raises(bc.InputError, match=f"line {line}: .* totals"):
        table("name;x;mass\n" + rows.replace(" ", "\n").replace("_", " "), **options)


def test_total_may_be_a_name_a_category_or_a_column(table):
    assert table("x,total\n1,2\n3,4\n", mass="total").masses.tolist() == [2, 4]
    with pytest.warns(bc.InputWarning, match="line 2: the row 'total'"):
        groups = table("eclipse,x\ntotal,1\ntotal,2\npartial,3\n", group_by="eclipse")
    assert groups["total"].points.tolist() == [[1], [2]]
    with pytest.warns(bc.InputWarning, match="line 4: the row 'Total'"):
        assert len(table("brand,x,y\nAral,1,2\nEsso,2,3\nTotal,4,1\nAvia,0,0\n")) == 4


@pytest.mark.parametrize(
    ("text", "line", "numbers"),
    [
        ("1,5\n2,05\n0,003\n", 2, [1.5, 2.05, 0.003]),
        ("-1,5\r\n2,25\r\n3\r\n", 3, [-1.5, 2.25, 3]),
        ("1.000,5\n2,05\n", 2, [1000.5, 2.05]),
    ],
)
def test_decimal_commas_without_a_header_are_asked_about(text, line, numbers, table):
    with pytest.raises(bc.InputError, match=f"line {line}: .*--decimal"):
        table(text)
    assert table(text, decimal=",").points.ravel().tolist() == numbers


def test_an_identifier_stays_if_it_is_all_there_is_or_has_fractions(table):
    for mass in ("count", "mass"):
        histogram = table(f"bin_id,{mass}\n0,100\n1,700\n")
        assert (histogram.points.tolist(), histogram.masses.tolist()) == ([[0], [1]], [100, 700])
    assert table("pipe_od,pipe_id\n2,1.5\n").points.tolist() == [[2, 1.5]]


@pytest.mark.parametrize("cell", ["NaN", "-inf", "#DIV/0!", "#N/A"])
def test_a_lost_first_number_is_not_taken_for_a_header(cell, table):
    with pytest.raises(bc.InputError, match="line 1: this may be a header or data"):
        table(f"{cell}\n2\n3\n")
    assert len(table(f"{cell}\n2\n3\n", header=True)) == len(table("Na\n2\n3\n")) == 2


def test_two_columns_of_whole_numbers_stay_two(table):
    assert table("1,5\n2,0\n").points.tolist() == [[1, 5], [2, 0]]
    assert table("1,5\n2,05\n", decimal=".").points.tolist() == [[1, 5], [2, 5]]


@pytest.mark.parametrize(
    "name",
    [
        "cell_id",
        "Cell ID",
        "CellID",
        "cellId",
        "id_cell",
        "spot.idx",
        "uid",
        "OBJECTID",
        "FID",
        "cell_no",
        "cell_ids",
        "row_number",
    ],
)
def test_identifiers_are_not_coordinates(name, table, tmp_path):
    assert table(f"{name},x\n17,0.5\n4,2\n").points.tolist() == [[0.5], [2]]
    assert table(f"y,{name},x,mass\n1,17,2,3\n").points.tolist() == [[2, 1]]
    assert table(f"{name},x\n17,0.5\n", columns=[name]).points.tolist() == [[17]]
    bc.write(tmp_path / "b.csv", bc.Measure(pd.DataFrame({name: [1.0], "x": [2.0]})))
    assert bc.read(tmp_path / "b.csv").points.tolist() == [[1, 2]]


@pytest.mark.parametrize(
    "name", ["centroid", "LIPID", "refractive_index", "idle", "Id (A)", "x_idx", "row_idx"]
)
def test_names_that_only_resemble_identifiers(name, table):
    assert table(f"{name},x\n17,0.5\n").points.tolist() == [[17, 0.5]]
