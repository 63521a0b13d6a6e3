"""Members that an earlier release knew by another name."""

from typing import Any, ClassVar


class Renamed:
    """A base class that keeps each former name of a member equal to its present one.

    A subclass or an object may set either name. `_former_names` maps each former name to the
    present one.
    """

    _former_names: ClassVar[dict[str, str]] = {}

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        for former, name in cls._former_names.items():
            nearest = next(vars(base) for base in cls.__mro__ if {former, name} & vars(base).keys())
            member = nearest[name if name in nearest else former]
            # A class that defines both names may use the former one for a helper of its own.
            setattr(cls, former, nearest.get(former, member))
            setattr(cls, name, member)

    def __setattr__(self, key: str, value: Any) -> None:
        pair = next((pair for pair in self._former_names.items() if key in pair), [key])
        for name in pair:
            super().__setattr__(name, value)
