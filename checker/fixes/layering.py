"""Other ways to lay out the same bars."""

from collections import Counter
from collections.abc import Iterator, Sequence

from checker.inputs.notation.bars import BarGroup, format_layers, read_bars
from checker.rulebook.schema.rules import Field

_FEWEST_IN_LAYER = 2  # one in each corner of the stirrup
_MOST_BARS = 30
_MOST_LAYERS = 4


def other_layouts(text: str, field: Field, layer_counts: Sequence[int]) -> list[str]:
    """The notation for the same bars in each number of layers, those with a fuller outer layer first.

    The largest bars go outside. Bars given by spacing, curtailed bars and erection bars are not rearranged.
    """
    bars = read_bars(text, field.face, field.prefixes)
    groups = [group for layer in bars.layers for group in layer]
    if bars.spacing or any(group.cut or group.erection for group in groups):
        return []
    sizes = sorted((size for layer in bars.sizes_by_layer for size in layer), reverse=True)
    if len(sizes) > _MOST_BARS:
        return []
    texts = []
    for layer_count in layer_counts:
        if not 0 < layer_count <= _MOST_LAYERS:
            continue
        for counts in _shares(len(sizes), layer_count, most=len(sizes)):
            layers = _fill_layers(sizes, counts)
            if layers == bars.sizes_by_layer:
                continue
            if field.face == "bottom":  # notation lists the layers from the top of the beam down
                layers.reverse()
            texts.append(bars.prefix + _notation(layers, bars.letter))
    return texts


def _shares(total: int, layer_count: int, most: int) -> Iterator[tuple[int, ...]]:
    """Each way to share out the bars so that no layer has more than the one outside it."""
    if layer_count == 1:
        if _FEWEST_IN_LAYER <= total <= most:
            yield (total,)
        return
    for outer in range(min(total, most), _FEWEST_IN_LAYER - 1, -1):
        for inner in _shares(total - outer, layer_count - 1, most=outer):
            yield outer, *inner


def _fill_layers(sizes: list[float], counts: Sequence[int]) -> list[list[float]]:
    layers = []
    start = 0
    for count in counts:
        layers.append(sizes[start : start + count])
        start += count
    return layers


def _notation(layers: list[list[float]], letter: str | None) -> str:
    """6C22 4/2 where the bars are of one size, and otherwise each layer in full."""
    sizes = [size for layer in layers for size in layer]
    if len(set(sizes)) > 1 or len(layers) == 1:
        groups = [[BarGroup(count, letter, size) for size, count in Counter(layer).items()] for layer in layers]
        return format_layers(groups)
    whole = format_layers([[BarGroup(len(sizes), letter, sizes[0])]])
    return whole + " " + "/".join(str(len(layer)) for layer in layers)
