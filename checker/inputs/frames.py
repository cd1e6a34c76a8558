"""Steps on long, wide frames that take less time or memory than Polars' own."""

from collections.abc import Iterable, Sequence

import polars as pl

from checker.inputs.coding import FEW_CELLS, nulls_like

_HEAD_ROWS = 2000  # the rows of buildings and storeys come first, and are seldom more


def with_columns(frame: pl.DataFrame, columns: Iterable[pl.Series]) -> pl.DataFrame:
    """The frame with these columns added or replaced. A query would copy it all, if they are chunked differently."""
    new_columns = {column.name: column for column in columns}
    if not new_columns:
        return frame
    return pl.DataFrame(list((frame.to_dict() | new_columns).values()))


def take_over(frame: pl.DataFrame) -> pl.DataFrame:
    """Moves the columns to a new frame. Whoever still holds the old one no longer keeps them in memory."""
    return pl.DataFrame([frame.drop_in_place(name) for name in frame.columns])


def take_rows(frames: Sequence[pl.DataFrame], rows: pl.Series) -> pl.DataFrame:
    """These rows of the frames, which count as one. The frames are emptied on the way, so that memory is freed."""
    schema = pl.concat([frame.clear() for frame in frames], how="diagonal_relaxed").schema
    heights = [frame.height for frame in frames]
    columns_by_frame = [take_over(frame).to_dict() for frame in frames]
    columns = []
    for name, dtype in schema.items():
        empty = pl.Series(name, dtype=dtype)
        pieces = []
        for height, frame_columns in zip(heights, columns_by_frame, strict=True):
            if name in frame_columns:
                pieces.append(frame_columns.pop(name).cast(dtype))
            elif height:
                pieces.append(nulls_like(empty, height))
        column = pl.concat(pieces)
        if column.null_count() == len(column):
            columns.append(nulls_like(empty, len(rows)))
        else:
            columns.append(column.rechunk()[rows])
    return pl.DataFrame(columns)


def compacted(frame: pl.DataFrame, rows: pl.Series | None = None) -> pl.DataFrame:
    """The frame, or its `rows` in rising order, with each column in one chunk. A long one is emptied on the way."""
    height = frame.height
    if rows is None and height <= _HEAD_ROWS and set(frame.n_chunks("all")) == {1}:
        return frame
    head_rows = pl.int_range(_HEAD_ROWS, dtype=pl.UInt32, eager=True)
    if rows is not None:
        height = len(rows)
        head_rows = rows.filter(rows < _HEAD_ROWS)
    columns: dict[str, pl.Series] = {}
    heads: dict[pl.DataType, list[pl.Series]] = {}
    names = frame.columns
    for name in names:
        column = frame.drop_in_place(name)
        tail = column[_HEAD_ROWS:]
        if len(tail) > _HEAD_ROWS and tail.null_count() == len(tail):
            heads.setdefault(column.dtype, []).append(column[:_HEAD_ROWS].rechunk()[head_rows])
        elif rows is None:
            columns[name] = column.rechunk()
        else:
            columns[name] = column.rechunk()[rows]
    for same_type in heads.values():
        columns |= _lengthened(same_type, height)
    return pl.DataFrame([columns[name] for name in names])


def _lengthened(heads: list[pl.Series], height: int) -> dict[str, pl.Series]:
    """Each column with nulls added up to this height.

    A null takes as much memory as a value. So the columns are overlapping slices of one buffer, and in each slice
    the values of the others are hidden.
    """
    length = len(heads[0])
    buffer = pl.concat([*heads, nulls_like(heads[0], height)], rechunk=True)
    is_head = pl.int_range(height, dtype=pl.UInt32, eager=True) < length
    columns = {}
    for index, head in enumerate(heads):
        window = buffer.slice(index * length, height)
        columns[head.name] = window.zip_with(is_head, nulls_like(head, 1)).alias(head.name)
    return columns


def stable_order(keys: pl.DataFrame) -> pl.Series:
    """The indexes of the rows, sorted by all the columns. Rows that are alike keep their order."""
    return keys.select(pl.arg_sort_by(keys.columns, maintain_order=True)).to_series()


def has_repeats(rows: pl.DataFrame) -> bool:
    """False if no two rows are alike. True if some are, or may be."""
    return rows.hash_rows().n_unique() < rows.height


def first_of_group(frame: pl.DataFrame, keys: Sequence[str]) -> pl.Series:
    """For each row, the index of the first row that has the same keys. The frame may lack some of the keys."""
    present = set(frame.columns)
    labels = pl.DataFrame([frame[key] for key in dict.fromkeys(keys) if key in present])
    index = pl.int_range(frame.height, dtype=pl.UInt32, eager=True).alias("_first")
    if frame.height <= FEW_CELLS:
        first_by_labels: dict[tuple[object, ...], int] = {}
        rows = labels.rows() or [()] * frame.height
        firsts = [first_by_labels.setdefault(row, number) for number, row in enumerate(rows)]
        return pl.Series(index.name, firsts, pl.UInt32)

    # Rows with the same keys mostly stand together, so only the first row of each run is looked up.
    starts_run = index == 0
    varying = []
    for column in labels:
        changes = column[1:].ne_missing(column[:-1])
        if changes.any():
            varying.append(column.name)
            starts_run |= pl.Series([True]).append(changes).rechunk()
    if not varying:
        return pl.zeros(frame.height, pl.UInt32, eager=True).alias(index.name)
    runs = labels.select(varying).with_columns(index).filter(starts_run)
    firsts_of_runs = runs[index.name]
    if has_repeats(runs.drop(index.name)):
        firsts_of_runs = runs.select(pl.col(index.name).first().over(varying)).to_series()
    return firsts_of_runs[starts_run.cum_sum() - 1]
