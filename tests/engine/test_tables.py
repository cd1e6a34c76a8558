import polars as pl
import pytest

from checker.engine.tables import KeyValues, locate, read
from checker.rulebook.schema.table import Table


def lookup(keys, rows, *columns):
    table = Table.model_validate({"title": {"en": "T", "zh": "表"}, "keys": keys, "columns": {"v": {}}, "rows": rows})
    keys = [KeyValues(pl.Series(column), pl.Series(column).eq) for column in columns]
    return read(table, "v", locate(table, keys)).to_list()


def test_bands_keep_their_ends():
    rows = [["x < 7", "200"], ["7 <= x <= 9", "250"], ["9 < x < 20", "300"]]
    spans = [6999.0, 7000.0, 9000.0, 9001.0, 20000.0, None]
    assert lookup({"x": {"read": "band", "unit": "m"}}, rows, spans) == [200, 250, 250, 300, None, None]


@pytest.mark.parametrize(
    ("below", "above", "ends"), [("hold", "out_of_scope", [1.0, None]), ("out_of_scope", "hold", [None, 0.5])]
)
def test_interpolation_runs_the_right_way_and_stops_at_the_ends(below, above, ends):
    key = {"x": {"read": "interpolate", "below": below, "above": above}}
    found = lookup(key, [["20", "0.5"], ["8", "1.0"], ["10", "0.9"]], [7.0, 21.0, None, 8.0, 8.5, 10.0, 12.0, 20.0])
    assert found[:3] == [*ends, None]
    assert found[3:] == pytest.approx([1.0, 0.975, 0.9, 0.82, 0.5])


def test_two_keys_with_a_merged_and_a_blank_cell():
    keys = {"grade": {}, "x": {"read": "interpolate", "below": "hold", "above": "hold"}}
    rows = [["1", "0", "10"], ["1", "1", "-"], [["2", "3"], "0", "20"], [["2", "3"], "1", "40"]]
    assert lookup(keys, rows, ["1", "1", "2", "3", "4"], [0.0, 0.5, 0.5, 1.0, 0.0]) == [10, None, 30, 40, None]


def test_an_exact_number_has_no_neighbours():
    assert lookup({"d": {"unit": "mm"}}, [["6", "1"], ["8", "2"]], [6.0, 7.0, 8.0]) == [1, None, 2]
