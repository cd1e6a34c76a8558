"""Formulas as a Chinese keyboard types them."""

import pytest

from checker.language.signs import plain_signs


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("h ≥ 120 mm", "h >= 120 mm"),
        ("h≦max（b，２５０ mm）×2", "h<=max(b,250 mm)*2"),
        ("rho ＞＝ 0.25 ％", "rho >= 0.25 %"),
        ("kind in 【“beam”、“slab”】", 'kind in ["beam","slab"]'),
        ("As ≠ 400 mm²", "As != 400 mm²"),
        ('note == "（甲）≥“乙”"', 'note == "（甲）≥“乙”"'),
    ],
)
def test_plain_signs(typed, plain):
    assert plain_signs(typed) == plain
