"""The files from which Hydra composed a command's configs."""

from collections.abc import Iterable
from pathlib import Path

from hydra.conf import HydraConf
from hydra.core.global_hydra import GlobalHydra
from hydra.types import RunMode


def config_folders(hydra: HydraConf) -> list[Path]:
    """Return the folders of configs, in the order in which Hydra searches them."""
    return [Path(each.path) for each in hydra.runtime.config_sources if each.schema == "file"]


def config_files(hydra: HydraConf, jobs: Iterable[list[str]]) -> dict[str, Path]:
    """Return each YAML file that these jobs' overrides select, by its path in its config folder."""
    loader = GlobalHydra.instance().config_loader()
    folders = config_folders(hydra)

    def chooses_an_option(override: str) -> bool:
        group = override.lstrip("+~").partition("=")[0].partition("@")[0]
        return any((folder / group).is_dir() for folder in folders)

    # Only the choice of options decides the files, and a large sweep has few such choices.
    found = {}
    for chosen in {tuple(filter(chooses_an_option, overrides)) for overrides in jobs}:
        defaults = loader.compute_defaults_list(hydra.job.config_name, list(chosen), RunMode.RUN)
        for default in defaults.defaults:
            name = f"{str(default.config_path).removesuffix('.yaml')}.yaml"
            if path := next((f / name for f in folders if (f / name).is_file()), None):
                found[name] = path.resolve()
    return found
