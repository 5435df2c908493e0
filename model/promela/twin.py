"""Runs SPIN on the Promela twin and mcspec on the model, for the same instances.

twin.py MCSPEC            compares states and outcomes on small instances
twin.py MCSPEC --bench    compares speed and memory on a large one
"""

from __future__ import annotations

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

EVENTS = [
    "mobility",
    "release",
    "move",
    "switch",
    "announce",
    "reorder",
    "duplicate",
    "variations",
    "noise",
]
HARDENED = [
    "unicast-after-unmap",
    "stop-t16",
    "compare-modulo",
    "evict-on-map",
    "unmap-own-subchannel",
    "keep-old-subchannel",
    "forget-at-release",
    "forget-out-of-coverage",
    "rest-subchannel",
    "repeat-unmap-after-move",
    "drain-old-subchannel",
]


@dataclass(frozen=True)
class Instance:
    """Bounds and repairs, as `mcspec check` takes them."""

    events: str
    repairs: tuple[str, ...] = tuple(HARDENED)
    groups: int = 1
    clients: int = 1
    subchannels: tuple[int, int] = (1, 0)
    timers: tuple[int, int, int, int] = (3, 2, 1, 3)
    losses: int = 1  # -1 for any number
    in_flight: int = 2
    floor_changes: int = 0

    def deadline(self) -> int:
        return (self.losses + 1 if self.losses >= 0 else 4) * self.timers[1]

    def flags(self) -> list[str]:
        values = {
            "reading": "as-written",
            "with": ",".join(self.repairs),
            "preset": "single",
            "groups": self.groups,
            "clients": self.clients,
            "subchannels": "{},{}".format(*self.subchannels),
            **dict(zip(["t15", "t16", "t17", "c17"], self.timers)),
            "losses": self.losses if self.losses >= 0 else "any",
            "in-flight": self.in_flight,
            "floor-changes": self.floor_changes,
            "events": self.events,
        }
        return [f"--{name}={value}" for name, value in values.items() if value != ""]

    def macros(self) -> list[str]:
        values = {
            "G": self.groups,
            "C": self.clients,
            **dict(zip(["S0", "S1"], self.subchannels)),
            **dict(zip(["T15", "T16", "T17", "C17"], self.timers)),
            "LOSSES": self.losses,
            "INFLIGHT": self.in_flight,
            "CHANGES": self.floor_changes,
            "DEADLINE": self.deadline(),
            **{name: name in self.events.split(",") for name in EVENTS},
            **{name: name in self.repairs for name in [*HARDENED, "confirm-listening"]},
        }
        return [
            f"-D{name.upper().replace('-', '_')}={int(it)}"
            for name, it in values.items()
        ]


BRIEF = (2, 1, 1, 2)
SMALL = [
    Instance(
        "mobility,move,reorder,variations,noise",
        (),
        clients=2,
        timers=BRIEF,
        floor_changes=1,
    ),
    Instance("mobility,release,move,reorder,duplicate,variations", groups=2),
    Instance("mobility,release,reorder", (), groups=2, timers=BRIEF, losses=-1),
    Instance("switch,announce,mobility,reorder", (), subchannels=(1, 1), timers=BRIEF),
    Instance(
        "switch,release", groups=2, subchannels=(1, 1), timers=(1, 1, 1, 1), in_flight=1
    ),
    Instance(
        "mobility,variations",
        (*HARDENED, "confirm-listening"),
        clients=2,
        subchannels=(2, 0),
        timers=(2, 1, 1, 1),
    ),
]
LARGE = Instance(
    "reorder,duplicate,variations", groups=3, clients=3, timers=(3, 3, 1, 3)
)


def measured(command: list[str], folder: str) -> tuple[str, float, float]:
    """The output, seconds and peak megabytes of a command."""
    began = time.perf_counter()
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, text=True
    ) as child:
        assert child.stdout
        output = child.stdout.read()
        usage = os.wait4(child.pid, 0)[2]
    return output, time.perf_counter() - began, usage.ru_maxrss / 1024


def build(
    instance: Instance, folder: str, spin_flags: list[str], cc_flags: list[str]
) -> None:
    for source in Path(__file__).parent.glob("*.pml"):
        shutil.copy(source, folder)
    for command in (
        ["spin", "-a", *spin_flags, *instance.macros(), "mbms.pml"],
        [
            "cc",
            "-w",
            "-DSAFETY",
            "-DNOFAIR",
            "-DMEMLIM=16000",
            *cc_flags,
            "-o",
            "pan",
            "pan.c",
        ],
    ):
        done = subprocess.run(
            command, cwd=folder, capture_output=True, text=True, check=False
        )
        if done.returncode:
            sys.exit(
                f"{command[0]} ended with {done.returncode}\n{done.stdout}{done.stderr}"
            )


def spin_states(output: str) -> int:
    found = re.search(r"(\S+) states, stored", output)
    if not found or re.search("too small|not completed|errors: [1-9]", output):
        sys.exit(f"SPIN did not finish cleanly:\n{output}")
    return round(float(found[1]))


def mcspec_result(output: str) -> tuple[int, set[str], list[str]]:
    """The states, the broken properties, and all properties in order."""
    cases = json.loads(output)["cases"]
    assert all(case["search"]["exhaustive"] for case in cases)
    broken = {it["name"] for it in cases if it["search"]["outcome"] == "counterexample"}
    return cases[0]["search"]["states"], broken, [case["name"] for case in cases]


def agree(mcspec: str, instance: Instance) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        # -o2 keeps variables that are only written, and so the states that differ in them.
        build(instance, folder, ["-o2", "-DREPORT"], ["-O1", "-DNOREDUCE"])
        output = measured(["./pan", "-n", "-m3000000", "-w22"], folder)[0]
        command = [mcspec, "check", "--json", "--no-symmetry", *instance.flags()]
        states, broken, names = mcspec_result(measured(command, folder)[0])
    masks = [int(it) for it in re.findall(r"^violated (\d+)", output, re.MULTILINE)]
    theirs = (
        spin_states(output),
        {name for bit, name in enumerate(names) for it in masks if it >> bit & 1},
    )
    same = theirs == (states, broken)
    print(f"{instance.events}: {states} states, broken {sorted(broken)}", flush=True)
    if not same:
        print(f"  but SPIN has {theirs[0]} states, broken {sorted(theirs[1])}")
    return same


def bench(mcspec: str) -> None:
    """SPIN's time leaves out generating and compiling its verifier.

    Its breadth-first searches are left out: they store the states inside each atomic step, and
    need more than 16 GB here.
    """
    print("mcspec check", *LARGE.flags())
    fast = ["-O3", "-march=native", "-DNOREDUCE", "-DNOBOUNDCHECK"]
    rows: dict[str, tuple[int, float, float]] = {}
    with tempfile.TemporaryDirectory() as folder:
        for setting in ([], ["-DSFH"], ["-DCOLLAPSE"], ["-DHC4"]):
            build(LARGE, folder, ["-o2"], fast + setting)
            output, seconds, memory = measured(
                ["./pan", "-n", "-m1500000", "-w24"], folder
            )
            rows[" ".join(["SPIN", *setting])] = spin_states(output), seconds, memory
        best = [min(row[column] for row in rows.values()) for column in (1, 2)]
        for flags in (["--no-symmetry"], ["--threads=1"], []):
            command = [mcspec, "check", "--json", *LARGE.flags(), *flags]
            output, seconds, memory = measured(command, folder)
            states, broken, _ = mcspec_result(output)
            assert not broken
            rows[" ".join(["mcspec", *flags])] = states, seconds, memory
    for name, (states, seconds, memory) in rows.items():
        ratios = f"{best[0] / seconds:5.1f} x SPIN's best speed, {memory / best[1]:.2f} x its least memory"
        print(f"{name:26}{states:10} states {seconds:6.1f} s {memory:6.0f} MB {ratios}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mcspec", type=os.path.abspath)
    parser.add_argument("--bench", action="store_true")
    arguments = parser.parse_args()
    if arguments.bench:
        bench(arguments.mcspec)
        return
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(lambda it: agree(arguments.mcspec, it), SMALL))
    print(f"twin: {sum(results)} passed, {len(results) - sum(results)} failed")
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
