"""Makes `python -m src.…` run the code beside it, and not that of an install elsewhere.

`dvc exp run --temp` and `--queue` work in a copy, while the install points at the checkout.
"""

import os
import sys
from pathlib import Path

_HERE = str(Path(__file__).resolve().parent)

sys.path.insert(0, _HERE)
# The workers that a launcher starts must import the same code.
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [_HERE, os.environ.get("PYTHONPATH")]))
