"""Wraps a model's JSON file as an MLflow model."""

import shutil
import tempfile
import warnings
from pathlib import Path


def write(content: str, loader: str, folder: Path) -> None:
    """`loader` names the module whose `_load_pyfunc` reads `content` back."""
    import mlflow.pyfunc
    from mlflow.models import ModelSignature
    from mlflow.types import ParamSchema, ParamSpec

    shutil.rmtree(folder, ignore_errors=True)
    # MLflow asks for an example input, which would put a user's rows into the model.
    quiet = warnings.catch_warnings(action="ignore")
    with quiet, tempfile.TemporaryDirectory(dir=folder.parent, prefix=".") as scratch:
        source = Path(scratch) / "classifier.json"
        source.write_text(content)
        mlflow.pyfunc.save_model(
            str(folder),
            loader_module=loader,
            data_path=str(source),
            signature=ModelSignature(params=ParamSchema([ParamSpec("proba", "boolean", False)])),
            # saddlekit is on no package index, where its name could fetch a stranger's code.
            pip_requirements=[],
        )
