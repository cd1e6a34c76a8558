"""The quick steps on long frames give what Polars' own give."""

import random

import polars as pl
import pytest

from checker.inputs.frames import compacted, first_of_group, take_rows


@pytest.mark.parametrize("height", [0, 50, 900])
@pytest.mark.parametrize("keys", [["name", "storey"], ["file"], ["file", "number"], ["name", "absent"], []])
def test_each_row_finds_the_first_of_its_group(height, keys):
    chance = random.Random(height)
    names = [chance.choice(["B1", "B2", None]) for _ in range(height // 3 + 1)]
    rows = [("a.csv", names[row // 3], chance.choice(["1", None]), row) for row in range(height)]
    frame = pl.DataFrame(rows, schema=["file", "name", "storey", "number"], orient="row")
    labels = [[row.get(key) for key in keys] for row in frame.to_dicts()]
    assert first_of_group(frame, keys).to_list() == [labels.index(label) for label in labels]


def test_rows_are_taken_from_frames_with_different_columns():
    frames = [pl.DataFrame({"id": ["a", "b"], "M": [None, None]}), pl.DataFrame({"id": ["c"], "M": [1.0], "V": [2.0]})]
    taken = take_rows(frames, pl.Series([2, 0, 2]))
    assert taken.to_dict(as_series=False) == {"id": ["c", "a", "c"], "M": [1.0, None, 1.0], "V": [2.0, None, 2.0]}
    assert [frame.width for frame in frames] == [0, 0]


@pytest.mark.parametrize("rows", [None, pl.Series(sorted([*range(6002), 1, 1, 5000]), dtype=pl.UInt32)])
def test_columns_that_share_a_buffer_keep_their_own_values(rows):
    storeys = pl.DataFrame({"mass": [1.0, None], "area": [3.0, 4.0], "site": ["II", None], "zone": [None, True]})
    frame = pl.concat([storeys, pl.DataFrame({"M": range(6000)})], how="diagonal")
    expected = frame.clone() if rows is None else frame[rows]
    result = compacted(frame, rows)
    assert result.equals(expected)
    assert result.sum()["area"].item() == expected["area"].sum()
    assert set(result.n_chunks("all")) == {1}
