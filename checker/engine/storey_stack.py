"""Which storeys stand on which, tower by tower."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache

_NUMBERED = re.compile(r"第?\s*(-?\d+)\s*(?:F|层)?", re.IGNORECASE)


@dataclass(eq=False)
class Storey:
    """One storey of one tower. `rows` holds the position and the direction of each of its rows."""

    tower: str | None
    label: str | None
    level: int | None
    rows: list[tuple[int, str | None]] = field(default_factory=list)


def level_of(label: str | None, typed: float | None) -> int | None:
    """The level as it was typed, or else the number that names the storey."""
    if typed is not None:
        return round(typed)
    if label and (match := _NUMBERED.fullmatch(label)):
        return int(match[1])
    return None


class StoreyStack:
    """The storeys of one building. A method returns None where a missing or unnumbered storey hides the answer."""

    def __init__(self, storeys: list[Storey], is_whole: bool) -> None:
        """Without `is_whole`, further storeys may lie above the highest and below the lowest."""
        self._is_whole = is_whole
        self.storeys = storeys
        self._by_level: dict[int, list[Storey]] = defaultdict(list)
        self.by_label: dict[str | None, list[Storey]] = {}
        for storey in storeys:
            self.by_label.setdefault(storey.label, []).append(storey)
            if storey.level is not None:
                self._by_level[storey.level].append(storey)
        places = {(storey.tower, storey.level) for storey in storeys if storey.level is not None}
        self._is_ordered = len(places) == len(storeys)
        self._carried = cache(self._find_carried)
        self._supports = cache(self._find_supports)

    def _next_level(self, level: int, step: int) -> int:
        """Basements may be numbered from -1 down, with no level 0."""
        if level + step == 0 and 0 not in self._by_level:
            return step
        return level + step

    def _lies_beyond(self, level: int, step: int, tower: str | None = None) -> bool:
        """Whether any storey lies further in this direction than `level`. With `tower`, a storey of that tower."""
        for other_level, storeys in self._by_level.items():
            is_further = (other_level - level) * step > 0
            if is_further and any(tower in (None, storey.tower) for storey in storeys):
                return True
        return False

    def _find_supports(self, storey: Storey) -> list[Storey] | None:
        """The storey that this one stands on: its own tower's, or else the podium. Empty for the lowest."""
        if not self._is_ordered or storey.level is None:
            return None
        lower = self._by_level.get(self._next_level(storey.level, -1), [])
        if same_tower := [other for other in lower if other.tower == storey.tower]:
            return same_tower
        if self._is_whole and not self._lies_beyond(storey.level, -1):
            return []
        if len(lower) == 1 and not self._lies_beyond(storey.level, -1, storey.tower):
            return lower
        return None

    def _find_carried(self, storey: Storey) -> list[Storey] | None:
        """The storeys that stand directly on this one."""
        if not self._is_ordered or storey.level is None:
            return None
        upper = self._by_level.get(self._next_level(storey.level, 1), [])
        carried = [other for other in upper if self._supports(other) == [storey]]
        continues = any(other.tower == storey.tower for other in carried)
        is_podium_top = storey.tower is None and bool(carried)
        if not (continues or is_podium_top) and self._lies_beyond(storey.level, 1, storey.tower):
            return None
        if not carried and not self._is_whole:
            return None
        if not upper and self._lies_beyond(storey.level, 1):
            return None
        return carried

    def neighbours(self, storey: Storey, steps: int) -> list[Storey] | None:
        """The storey so many steps up, or down where `steps` is negative. On a podium there may be several."""
        reached = [storey]
        for _ in range(abs(steps)):
            following: list[Storey] = []
            for current in reached:
                adjacent = self._carried(current) if steps > 0 else self._supports(current)
                if adjacent is None:
                    return None
                following += [other for other in adjacent if other.tower == current.tower] or adjacent
            reached = following
        return reached

    def all_above(self, storey: Storey) -> list[Storey] | None:
        """Every storey that this one carries, in any tower."""
        above: list[Storey] = []
        pending = [storey]
        while pending:
            carried = self._carried(pending.pop())
            if carried is None:
                return None
            above += carried
            pending += carried
        return above

    def all_below(self, storey: Storey) -> list[Storey] | None:
        """Every storey that carries this one."""
        below: list[Storey] = []
        supports = self._supports(storey)
        while supports:
            below += supports
            supports = self._supports(supports[0])
        if supports is None:
            return None
        return below

    def tower_of(self, storey: Storey) -> list[Storey] | None:
        """The storeys of this one's tower, with the podium that it stands on."""
        above = self.all_above(storey)
        below = self.all_below(storey)
        if above is None or below is None:
            return None
        return [*reversed(below), storey, *(other for other in above if other.tower == storey.tower)]

    def whole(self) -> list[Storey] | None:
        """Every storey of the building."""
        if not self.storeys or any(self._supports(storey) is None for storey in self.storeys):
            return None
        return self.storeys
