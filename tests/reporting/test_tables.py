"""Stored tables keep their types, and those of released runs still show."""

import json
import math
import re

import numpy as np
import pytest

import ustune
from tests.support import ROOT, table
from ustune import UstuneError
from ustune.base.files import write_csv
from ustune.reporting.page import Report
from ustune.runs.tables import read_table, write_table
from ustune.statistics.intervals import Interval
from ustune.statistics.significance import PValue

RELEASED = ROOT / "tests" / "data" / "ced8e4b"
ROWS = [
    {"A": "1.10", "Uses": 3, "Mean": 0.5, "A - B": Interval(0.25, -1.0, 1.5), "p, t": PValue(2e-7)},
    {"A": "-0.123456", "Uses": 12, "Mean": 1e-20, "A - B": Interval(2.0, math.nan, math.nan)},
]
SHOWN = [
    *("1.10", "3", "0.500", "0.250 [-1.000, 1.500]", "2.0e-07"),
    *("-0.123456", "12", "0.000", "2.000", ""),
]


def cells(html):
    return re.findall("<td[^>]*>(.*?)</td>", html)


def shown(folder, name):
    report = Report("")
    report.stored_table("Heading", folder, name)
    return report.html()


def test_a_stored_table_shows_as_it_did_in_memory(tmp_path):
    odd = {"name": "2.50000", "x low": np.float64("inf"), "p, text": "none", "n": np.int64(4)}
    rows = [*ROWS, odd | {"name": "'quoted", "n": None}, odd]
    write_table(tmp_path.joinpath, "cluster_1/t", rows)
    report = Report("")
    report.heading("Heading")
    report.table(rows)
    assert shown(tmp_path, "cluster_1/t") == report.html()
    types = [
        type(cell) for row in read_table(tmp_path, "cluster_1/t")[::3] for cell in row.values()
    ]
    assert types == [str, int, float, Interval, PValue, str, float, str, int]


def test_the_csv_file_has_plain_numbers(tmp_path):
    write_table(tmp_path.joinpath, "t", ROWS)
    assert (tmp_path / "t.csv").read_text().splitlines() == [
        'A,Uses,Mean,A - B,A - B low,A - B high,"p, t"',
        "1.10,3,0.5,0.25,-1.0,1.5,2e-07",
        "'-0.123456,12,1e-20,2.0,,,",
    ]


def test_text_cannot_become_a_formula(tmp_path):
    write_csv(tmp_path / "t.csv", [{"name": "=cmd()", "number": -1.5}])
    assert table(tmp_path / "t.csv") == [{"name": "'=cmd()", "number": "-1.5"}]


def test_the_typed_file_is_strict_json_with_a_format(tmp_path):
    write_table(tmp_path.joinpath, "t", ROWS)
    typed = tmp_path / "tables" / "t.json"
    assert json.loads(typed.read_text(), parse_constant=pytest.fail)["format"] == 1
    typed.write_text('{"format": 2}')
    with pytest.raises(UstuneError, match="Upgrade ustune"):
        read_table(tmp_path, "t")


def test_a_csv_file_alone_is_read_by_its_columns(tmp_path):
    write_table(tmp_path.joinpath, "t", ROWS)
    assert cells(shown(tmp_path, "t")) == SHOWN
    (tmp_path / "tables" / "t.json").unlink()
    assert cells(shown(tmp_path, "t")) == SHOWN
    assert "Heading" not in shown(tmp_path, "missing")


def test_a_released_run_shows_in_a_notebook():
    html = ustune.load_result(RELEASED / "aiga")._repr_html_()
    assert cells(html) == ["all", "0.130", "0.000", "0.000", "0.047", "0.701", "0.000", "0.121"]


def test_a_released_child_shows_in_the_report_of_a_resumed_study():
    row = cells(shown(RELEASED / "functions", "table_5_functions"))[:6]
    assert row == ["F0.T", "portions=4", "gaussian", "2.820", "582.7", "0.000"]
