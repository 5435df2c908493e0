"""Certifies every system of the catalogue, and checks that each gets the verdict that it deserves.

Run it inside a network namespace, since some faults show only with multicast:

    unshare -rn sh -c 'ip link set lo up && python3 tests/catalogue/run.py target/release/mcspec'
"""

import argparse
import fnmatch
import json
import os
import socket
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SYSTEM = [sys.executable, str(Path(__file__).with_name("system.py"))]
# With --brief, the legal systems that still get the service scenarios and the probes.
THOROUGH = ("random-", "generous-", "fixed-timers-")
# Faults that fail on the real clock however slow the host is.
TIMELESS = ("rtp-own-ssrc", "rtp-loses-marker")


def certify(mcspec, entry, options, driver_options):
    with tempfile.TemporaryDirectory() as out:
        command = [mcspec, "certify", "--role", entry["role"], "--out", out, *options]
        done = subprocess.run(
            [*command, "--", *SYSTEM, entry["name"], *driver_options],
            capture_output=True,
            text=True,
            timeout=600,
            check=False,
        )
        report = json.loads(Path(out, "report.json").read_text())
    return done.returncode, report


def failed_clauses(report):
    """The clauses of the rule that the first finding fails."""
    first = report["findings"][0]
    return {
        clause
        for rule in report["rules"]
        for clause in [rule["clause"], *rule["other_clauses"]]
        if (rule["verdict"], rule["rule"]) == ("fail", first["name"])
    }


def complaint(entry, code, report):
    """What is wrong with the verdict, or None."""
    findings = report["findings"]
    told = [
        (it["verdict"], it["clause"], it["symptoms"][0]["cause"])
        + (it["symptoms"][0]["example"]["source"],)
        for it in findings[:3]
    ]
    is_real = report["systems"][0]["clock"] == "real"
    facts = " ".join(it["name"] for it in report["facts"])
    is_mbms = entry["role"] in ("participating", "client")
    if (
        is_real
        and is_mbms
        and entry["expect"] == "pass"
        and "Delay of speech" not in facts
    ):
        right = False
    elif entry["expect"] == "pass":
        right = code == 0 and report["verdict"] == "pass"
    elif entry["expect"] == "hazard":
        hazards = {it["name"] for it in findings}
        right = (code, report["verdict"], hazards) == (0, "hazard", {entry["hazard"]})
    else:
        right = code == 1 and bool(failed_clauses(report) & set(entry["clauses"]))
    return None if right else f"exit {code}, wanted {entry['clauses']}, got {told}"


def is_in_doubt(entry, report):
    """Whether a stalled host explains an inconclusive run."""
    reasons = [
        it["reason"] for it in report["cases"] if it["verdict"] == "inconclusive"
    ]
    return entry["name"] not in TIMELESS and all("stalled" in it for it in reasons)


def check(arguments, entry, driver_options):
    """Whether the verdict is right, or None if the host left it in doubt."""
    options = ["--interface", "lo", *arguments.option]
    options += {"pass": ["--strict"], "fail": ["--fail-fast"]}.get(entry["expect"], [])
    is_thorough = entry["expect"] == "fail" or entry["name"].startswith(THOROUGH)
    if arguments.brief and not is_thorough:
        options += ["--tags", "not @service", "--no-profile"]
    driver_options = [*driver_options, "--clock", arguments.clock]
    code, report = certify(arguments.mcspec, entry, options, driver_options)
    wrong = complaint(entry, code, report)
    if wrong and code == 3 and arguments.clock == "real" and is_in_doubt(entry, report):
        print(f"{entry['name']}: in doubt: {wrong}", flush=True)
        return None
    if wrong and code == 1 and "--fail-fast" in options:
        # The first failure may be a side effect. The clause has to be in the whole report.
        options.remove("--fail-fast")
        wrong = complaint(
            entry, *certify(arguments.mcspec, entry, options, driver_options)
        )
    if wrong:
        print(f"{entry['name']} {' '.join(driver_options)}: {wrong}", flush=True)
    return wrong is None


def require_namespace():
    if any(name.startswith(("eth", "en", "wl")) for _, name in socket.if_nameindex()):
        sys.exit("this sends multicast: run it in a network namespace of its own")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("mcspec")
    parser.add_argument("patterns", nargs="*", default=["*"], help="names to run")
    parser.add_argument("--brief", action="store_true", help="fewer service scenarios")
    parser.add_argument("--clock", default="virtual")
    parser.add_argument("--seeds", type=int, default=2, help="for the random variants")
    parser.add_argument("--option", action="append", default=[], help="for certify")
    arguments = parser.parse_args()
    require_namespace()
    entries = json.loads(subprocess.check_output([*SYSTEM, "--list"]))
    runs = []
    for entry in entries:
        if any(fnmatch.fnmatch(entry["name"], it) for it in arguments.patterns):
            seeds = range(arguments.seeds if entry["name"].startswith("random-") else 1)
            editions = ["mcmc", "mccp"]
            runs += [
                (entry, ["--seed", str(seed), "--edition", editions[seed % 2]])
                if len(seeds) > 1
                else (entry, [])
                for seed in seeds
            ]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0)) + 1) as pool:
        results = list(pool.map(lambda run: check(arguments, *run), runs))
    right, wrong, in_doubt = (results.count(it) for it in (True, False, None))
    print(f"catalogue: {right} passed, {wrong} failed, {in_doubt} in doubt")
    sys.exit(wrong > 0 or right == 0)


if __name__ == "__main__":
    main()
