"""Prints the folder for Python packages under the prefix that is its argument.

That is one which this Python searches, if there is any, such as Debian's dist-packages.
"""

import site
import sys
from pathlib import Path

library = Path(sys.argv[1] or "/", "lib")
searched = map(Path, [*site.getsitepackages(), site.getusersitepackages()])
usual = library / "python{}.{}".format(*sys.version_info) / "site-packages"
print(next((folder for folder in searched if library in folder.parents), usual))
