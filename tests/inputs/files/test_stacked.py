"""Tables that stand one below another on a sheet."""


def test_a_member_whose_cells_are_also_headers_starts_no_table(read, workbook):
    head = ["id", "kind", "section", "system", "concrete", "b", "h", "support"]
    rows = [[name, "beam", "left", "frame", "C30", 250, 600, "cantilever"] for name in ("B1", "B2", "B3")]
    members, problems, *_ = read(workbook({"beams": [head, *rows]}))
    assert problems == []
    assert members["id"].to_list() == ["B1", "B2", "B3"]
    assert members["h"].to_list() == [600, 600, 600]
