import pytest

from ustune import UstuneError
from ustune.base.files import write_csv
from ustune.base.tables import read_table


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "table").write_text(text, "utf-8")
        return read_table(tmp_path / "table", ["unit", "start_time"], **options)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "unit,start_time\na,-1.5\n",
        "sep=;\nMy table\n\nStart Time;UNIT\n\u22121,5;a\n",
        "unit\tstart-time\n# a comment\nunit\tstart-time\n a \t-15e-1\n",
        "unit start_time\na -1.5",
        "| unit | start_time |\n|:--- | --- |\n| a | –1.5 |",
    ],
)
def test_a_table_is_read_however_it_was_saved(text, read):
    assert [(row["unit"], row.number("start_time")) for row in read(text)] == [("a", -1.5)]


def test_a_header_may_be_missing_only_where_the_columns_have_an_order(read):
    assert read("a,1", header_if_none=["unit", "start_time"])[0]["start_time"] == "1"
    with pytest.raises(UstuneError, match="no header row with the columns unit, start_time"):
        read("a,1")


def test_errors_name_the_line(read):
    with pytest.raises(UstuneError, match="line 3: start_time is 'nan', not a number"):
        read("unit,start_time\n\na,nan")[0].number("start_time")
    with pytest.raises(UstuneError, match="line 2: 3 cells under 2 columns"):
        read("unit,start_time\na,1,2")


def test_text_that_looks_like_a_formula_is_escaped_and_read_back(tmp_path):
    write_csv(tmp_path / "table", [{"unit": "@"}])
    assert "'@" in (tmp_path / "table").read_text()
    assert read_table(tmp_path / "table", ["unit"])[0]["unit"] == "@"


@pytest.mark.parametrize(
    ("rows", "line"), [('a,1,"\nb,2\nc,3,"\nd,4', 4), ("a,1,\nb;2;", 3), ('a,1\n"b,2,"', 3)]
)
def test_a_row_that_has_slipped_into_a_cell_is_not_lost(rows, line, read):
    with pytest.raises(UstuneError, match=f"line {line}: one cell holds what looks like"):
        read(f"unit,start_time,note\n{rows}")


def test_a_cell_may_run_over_several_lines(read):
    assert read('unit,start_time,note\na,1,"Long,\nand loud."')[0]["note"] == "Long,\nand loud."
