"""The signs that a printed code or a Chinese keyboard has in place of the plain ones of a formula."""

import re

_FULL_WIDTH_OFFSET = 0xFEE0
_FULL_WIDTH = {chr(code + _FULL_WIDTH_OFFSET): chr(code) for code in range(ord("!"), ord("~") + 1)}
_PLAIN_SIGNS = str.maketrans(
    _FULL_WIDTH
    | dict.fromkeys("≥≧⩾", ">=")
    | dict.fromkeys("≤≦⩽", "<=")
    | {"≠": "!=", "×": "*", "÷": "/", "−": "-", "、": ",", "\u3000": " "}
    | {"【": "[", "】": "]", "《": "<", "》": ">"}  # typed by the keys [ ] < >
)
_QUOTED = re.compile(r'("[^"]*"|[“”＂][^"“”＂]*[“”＂])')


def plain_signs(formula: str) -> str:
    """Return the formula as it is typed on an English keyboard. The text between quotes stays as it is."""
    if formula.isascii():
        return formula
    pieces = []
    for index, piece in enumerate(_QUOTED.split(formula)):
        is_quoted = index % 2 == 1
        if is_quoted:
            pieces.append(f'"{piece[1:-1]}"')
        else:
            pieces.append(piece.translate(_PLAIN_SIGNS))
    return "".join(pieces)
