"""Stored results against those that are worked out again."""

import checker
from checker.compare.submissions import Verification


def test_a_rule_for_another_kind_verifies_in_any_company():
    audit = checker.check(
        [{"id": "S", "kind": "storey", "storey": "1"}, {"id": "B", "kind": "beam", "b": 200, "h": 500}],
        only="wall_ties",
    )
    storey_rows = (audit.members["kind"] != "beam").arg_true().to_list()
    assert Verification(audit, rows=storey_rows).disagreements.is_empty()
