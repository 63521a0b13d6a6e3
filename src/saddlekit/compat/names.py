"""Members that an earlier release knew by another name."""

from typing import Any, ClassVar


class Renamed:
    """Keeps each former name equal to its present one, whichever a subclass or an object sets."""

    _former_names: ClassVar[dict[str, str]] = {}

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        for former, name in cls._former_names.items():
            nearest = next(vars(base) for base in cls.__mro__ if {former, name} & vars(base).keys())
            member = nearest[name if name in nearest else former]
            setattr(cls, former, nearest.get(former, member))  # it may be a helper of its own
            setattr(cls, name, member)

    def __setattr__(self, key: str, value: Any) -> None:
        pair = next((pair for pair in self._former_names.items() if key in pair), [key])
        for name in pair:
            super().__setattr__(name, value)
