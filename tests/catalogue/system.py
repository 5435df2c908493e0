"""Runs one faulty system or legal variant as an mcspec driver, or lists them all."""

import importlib
import json
import random
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def main():
    sys.path.append(str(HERE.parents[1] / "examples" / "python"))
    for path in sorted([*HERE.glob("faults_*.py"), *HERE.glob("variants_*.py")]):
        importlib.import_module(path.stem)
    registry = importlib.import_module("registry")
    entries = registry.ENTRIES

    parser = importlib.import_module("driver").command_line(__doc__)
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("name", nargs="?", help="the system to run, or several as a+b")
    what.add_argument("--list", action="store_true", help="describe every system")
    parser.add_argument("--seed", type=int, default=0, help="for the random variants")
    options = parser.parse_args()

    if options.list:
        print(json.dumps([entry.describe() for entry in entries.values()], indent=2))
        return
    unknown = [name for name in options.name.split("+") if name not in entries]
    if unknown:
        parser.error(f"no system is named {unknown[0]}; see --list")
    chosen = [entries[name] for name in options.name.split("+")]
    if not registry.can_combine(chosen):
        parser.error("these have different roles, or change the same thing")
    random.seed(options.seed)
    registry.driver_of(chosen, options.edition, options.clock).run()


if __name__ == "__main__":
    main()
