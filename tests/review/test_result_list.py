import math

import polars as pl

import checker
from checker.base.bundled import data_root
from checker.review.result_list import Filter, ResultList

SEVERITY = ["fail", "incomplete", "out_of_scope", "advisory", "pass"]
# Strength, axial ratio, crack width and deflection say how much of a member is used. The other checks are limits.
UTILISATIONS = {"flexure", "shear", "shear_section", "axial_compression", "eccentric_compression"}
UTILISATIONS |= {"axial_ratio", "crack_width", "deflection"}


def test_results_stand_by_status_and_then_by_falling_ratio():
    rows = pl.read_csv(data_root() / "examples" / "frame.csv", infer_schema=False, skip_lines=1)
    audit = checker.check(rows.with_columns(pl.when(pl.int_range(pl.len()) % 9 > 0).then(rows.columns[-1])))
    listed = ResultList(audit).results(Filter())

    def order(place, ratio):
        outcome = audit.outcomes[place]
        if ratio is None:
            ratio = -math.inf if outcome.status == "pass" else math.inf
        broken_mandatory = outcome.status == "fail" and outcome.force == "mandatory"
        only_meets_limit = outcome.status == "pass" and outcome.check not in UTILISATIONS
        return SEVERITY.index(outcome.status), not broken_mandatory, only_meets_limit, -ratio

    keys = [order(*row) for row in listed.select("outcome", pl.col("ratio").round(4)).iter_rows()]
    assert keys == sorted(keys)
    assert {key[2] for key in keys} == {False, True}
    assert len({key[:2] for key in keys}) > 3
    assert listed.select("index", "outcome").n_unique() == len(keys) == audit.with_status(SEVERITY).height


def test_the_screen_and_the_command_line_agree_on_the_order():
    audit = checker.check(data_root() / "examples" / "frame.csv")
    on_screen = ResultList(audit).results(Filter()).select("index", "outcome")
    printed = audit.worst_first(["fail"]).select("index", "outcome")
    assert printed.height > 3
    assert on_screen.head(printed.height).rows() == printed.rows()
