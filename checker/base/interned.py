"""Values that are looked up so often that hashing their parts would be slow."""

from typing import Any

_INSTANCES: dict[tuple[object, ...], Any] = {}


class Interned(type):
    """Makes instances with equal parts one object, so that they hash and compare by identity. None is ever freed."""

    def __call__(cls, *parts: object) -> Any:
        key = (cls, *parts)
        return _INSTANCES.get(key) or _INSTANCES.setdefault(key, super().__call__(*parts))
