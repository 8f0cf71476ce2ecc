import sys

from ercot_settle.cli import main

sys.exit(main())
