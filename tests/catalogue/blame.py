"""Checks that one fault gives one finding under its own clause, alone or beside others.

With no option it runs a few pairs and triples, and fails unless each is right. The
options measure how often that is so. Like run.py, it needs a network namespace.
"""

import argparse
import json
import os
import random
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations

from run import SYSTEM, certify, failed_clauses, require_namespace

TOGETHER = [
    "client-refuses-unknown-field+client-first-of-bundle+client-tmgi-optional",
    "client-ignores-unmap+client-marker-is-rtcp+client-needs-plmn",
    "client-ignores-second-map+client-ignores-paging",
    "client-no-idle+client-signed-length",
    "client-unmap-ignores-case+client-group-below-255",
    "t17-long+rtp-loses-marker",
    "group-nul-terminated+rtp-on-floor-port+unmaps-too-many",
    "never-acks+release-without-unmap+switch-ignored",
    "media-after-release+floor-lower-sent+refuses-floor-bundle",
    "no-rtp-without-conversation+rtp-window-8+t15-short",
    "pe-no-inviting-user+pe-relays-when-free+pe-t56-long",
    "pe-client-ignores-leave+pe-client-no-repeat-ack",
]


class Blame:
    def __init__(self, arguments):
        listed = json.loads(subprocess.check_output([*SYSTEM, "--list"]))
        self.faults = {it["name"]: it for it in listed if it["expect"] == "fail"}
        self.mcspec = arguments.mcspec
        self.options = ["--interface", "lo"]
        if not arguments.service:
            self.options += ["--tags", "not @service"]

    def report(self, name):
        entry = {"name": name, "role": self.faults[name.split("+")[0]]["role"]}
        return certify(self.mcspec, entry, self.options, [])[1]

    def run(self, names):
        """For each system, its findings and the clauses of the first."""

        def summary(name):
            report = self.report(name)
            found = {it["name"] for it in report["findings"] if it["verdict"] == "fail"}
            others = {it["name"] for it in report["findings"]} - found
            failed = {it["rule"] for it in report["rules"] if it["verdict"] == "fail"}
            assert found == failed, f"{name}: findings {found}, failed rules {failed}"
            return found | others, failed_clauses(report) if found else set()

        with ThreadPoolExecutor(len(os.sched_getaffinity(0)) + 1) as pool:
            return dict(zip(names, pool.map(summary, names), strict=True))

    def judge_alone(self, name, found, clauses):
        if not clauses:
            return "not reached"
        if not clauses & set(self.faults[name]["clauses"]):
            return "another clause"
        return "right" if len(found) == 1 else "split"

    def draw(self, count, size, dice):
        drawn = set()
        while len(drawn) < count:
            some = dice.sample(list(self.faults.values()), size)
            if all(
                one["role"] == other["role"]
                and set(one["changes"]).isdisjoint(other["changes"])
                for one, other in combinations(some, 2)
            ):
                drawn.add("+".join(it["name"] for it in some))
        return sorted(drawn)


def judge_together(found, alone):
    """`alone` is the findings that the faults have on their own."""
    if found - alone:
        return "a further finding"
    return "right" if found == alone else "one is hidden"


def tell(title, outcomes, found):
    for name, outcome in outcomes.items():
        if outcome not in ("right", "not reached"):
            print(f"{name}: {outcome}: {sorted(found[name][0])}")
    if outcomes:
        print(f"{title}: {dict(Counter(outcomes.values()))}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("mcspec")
    parser.add_argument("--alone", action="store_true", help="every fault on its own")
    parser.add_argument(
        "--drawn", type=int, default=0, help="so many pairs, and triples"
    )
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--service", action="store_true", help="with those scenarios")
    arguments = parser.parse_args()
    require_namespace()
    blame, dice = Blame(arguments), random.Random(arguments.seed)
    is_measuring = arguments.alone or arguments.drawn
    sets = {"chosen": [] if is_measuring else TOGETHER}
    sets["pairs"] = blame.draw(arguments.drawn, 2, dice)
    sets["triples"] = blame.draw(arguments.drawn, 3, dice)
    parts = {it for names in sets.values() for name in names for it in name.split("+")}
    found = blame.run(sorted(blame.faults if arguments.alone else parts))
    outcomes = {name: blame.judge_alone(name, *own) for name, own in found.items()}
    tell("alone", outcomes, found)
    for title, names in sets.items():
        together, own = blame.run(names), {}
        for name, (findings, _) in together.items():
            alone = set().union(*(found[it][0] for it in name.split("+")))
            own[name] = judge_together(findings, alone)
        tell(title, own, together)
        outcomes |= own
    sys.exit(not is_measuring and set(outcomes.values()) != {"right"})


if __name__ == "__main__":
    main()
