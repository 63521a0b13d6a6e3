"""Where the paper's figures go, and how each curve looks in all of them."""

from pipelines import studies
from pipelines.studies import GDA, PVR, SARAH
from saddlekit.experiment.report import drawing

FOLDER = studies.REPORTS / "figures"

_ALGOS = drawing.styles(["stocgda", "vragda", "pvr", "zerosarah", "smoothed_gda"])
_VARIANT = {"markerfacecolor": "white", "linestyle": "--"}
# An algorithm keeps its colour and marker in all its variants. Fixed values of p and plain GDA are
# grey.
LOOKS = dict(zip([studies.STOC, studies.VR, PVR, SARAH, GDA], _ALGOS.values(), strict=True)) | {
    studies.SARAH_PAPER: _ALGOS["zerosarah"],
    studies.SARAH_TUNED: _ALGOS["zerosarah"] | _VARIANT,
    studies.SARAH_FULL_START: _ALGOS["zerosarah"] | {"marker": "P", "linestyle": ":"},
    studies.VR_4B: _ALGOS["vragda"] | _VARIANT,
    studies.STOC_TUNED: _ALGOS["stocgda"] | _VARIANT,
    "p = 0.0001": {"color": "0.55", "linestyle": ":"},
    "p = 0.1": {"color": "0.1"},
    "p = 0.3": {"color": "0.1", "linestyle": "--"},
    "p = 0.8": {"color": "0.55"},
    "p = 1": {"color": "0.55", "linestyle": "--"},
    studies.PLAIN: {"color": "0.7"},
}
