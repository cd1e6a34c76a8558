"""Archives the bundled rules under the product's version. Run it once for each release, after the last rule change."""

import sys
from datetime import UTC, datetime

from checker.base.bundled import data_root
from checker.base.errors import RccheckError
from checker.base.version import __version__
from checker.rulebook.loading.resolve import load_common
from checker.rulebook.versions.releases import add_release
from checker.store.bundle import read_bundle

root = data_root()
now = datetime.now(UTC).replace(microsecond=0)
try:
    bundle = read_bundle(root, for_all_days=True)
    path = add_release(root, __version__, bundle.editions, load_common(root), now, bundle.linted)
except RccheckError as error:
    sys.exit(str(error))
print(f"Wrote {path}. Commit it with the list beside it.")
