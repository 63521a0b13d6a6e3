"""The configs of a sweep's jobs, with as little of Hydra's slow composing as will do."""

from contextlib import suppress
from copy import deepcopy
from functools import cache

import pandas as pd
from hydra.core.config_loader import ConfigLoader
from hydra.core.override_parser.overrides_parser import OverridesParser
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException


class Composer:
    """Jobs that choose the same from each group are composed once, and then given their values."""

    def __init__(self, loader: ConfigLoader, sweep: DictConfig) -> None:
        self._parse = cache(OverridesParser.create(config_loader=loader).parse_override)
        self._compose = cache(lambda *lines: loader.load_sweep_config(sweep, list(lines)))
        self._groups = set(sweep.hydra.runtime.choices)
        keys = set(pd.json_normalize(OmegaConf.to_container(sweep))) - self._groups
        self._values = {key for key in keys if not key.startswith("hydra.")}

    def config(self, overrides: list[str]) -> DictConfig:
        keys = {line: self._parse(line).get_key_element() for line in overrides}
        names = [line for line in overrides if isinstance(self._parse(line).value(), str)]
        chosen = [line for line in names if keys[line] in self._groups]
        given = [line for line in overrides if keys[line] in self._values]
        # Any other kind of override may depend on the order. It is Hydra's to name a fault, too.
        if len(chosen) + len(given) == len(overrides):
            found = deepcopy(self._compose(*chosen))
            with suppress(OmegaConfBaseException):
                for line in given:
                    OmegaConf.update(found, keys[line], self._parse(line).value())
                return found
        return self._compose(*overrides)
