"""Wraps a model's JSON file as an MLflow model that needs only packages from the index.

saddlekit is on no index, where its name could fetch a stranger's code. So the model carries it.
"""

import re
import shutil
import tempfile
import zipfile
from importlib.metadata import requires, version
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_LOADER = "saddlekit_model_loader"
# Only training needs these dependencies, so a stored model does not ask for them.
_FOR_TRAINING = {"cmaes", "hydra-core", "hydra-joblib-launcher", "matplotlib", "omegaconf", "rich"}
_FOR_TRAINING |= {"seaborn"}


def write(content: str, loader: str, folder: Path) -> None:
    """Write an MLflow model into `folder`, in place of whatever is there.

    Args:
        content: The text of the model's JSON file.
        loader: The name of the module whose `_load_pyfunc` reads `content` back.
        folder: The model's folder.
    """
    import mlflow.pyfunc
    from mlflow.models import Model, ModelSignature
    from mlflow.types import ParamSchema, ParamSpec

    shutil.rmtree(folder, ignore_errors=True)
    # Given a `signature`, MLflow asks for an example input, which would store a user's rows.
    signature = ModelSignature(params=ParamSchema([ParamSpec("proba", "boolean", False)]))
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".") as scratch:
        source = Path(scratch) / "classifier.json"
        source.write_text(content)
        mlflow.pyfunc.save_model(
            str(folder),
            loader_module=_LOADER,
            data_path=str(source),
            code_paths=_write_code(Path(scratch)),
            metadata={"loader": loader},
            mlflow_model=Model(signature=signature),
            pip_requirements=_requirements(),
        )


def _write_code(scratch: Path) -> list[str]:
    """Write the loader and a zip of saddlekit's source into `scratch`, and return their paths."""
    loader = scratch / f"{_LOADER}.py"
    archive = scratch / "saddlekit.zip"
    shutil.copyfile(Path(__file__).with_name("model_loader.py"), loader)
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as zipped:
        for path in sorted(_PACKAGE.rglob("*.py")):
            zipped.write(path, path.relative_to(_PACKAGE.parent))
    return [str(loader), str(archive)]


def _requirements() -> list[str]:
    """Return pip's requirements for a model, pinned to the versions that trained it.

    Build labels such as +cpu are left out.
    """
    needed = [line for line in requires("saddlekit") or [] if ";" not in line]
    names = sorted({re.split(r"[^\w.-]", line)[0] for line in needed} - _FOR_TRAINING)
    return [f"{name}=={version(name).partition('+')[0]}" for name in names]
