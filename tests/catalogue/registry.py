"""The table of systems.

An entry is a subclass of one part of an example: its state machine, its codec or its
network. The docstring is the summary, and an attribute `declares` is added to the
answer to `hello`. Entries that change different things can run as one system.
"""

from dataclasses import dataclass
from itertools import combinations

from client import Client, ClientDriver
from floor_participant import FloorParticipant, FloorParticipantDriver
from floor_server import FloorServer, FloorServerDriver
from participating import ParticipatingDriver
from pre_established_client import ClientSession, SessionClientDriver
from pre_established_function import FunctionDriver, FunctionSession
from transport import Network
from wire import Codec

ENTRIES = {}


class ParticipatingCodec(Codec):
    """A subclass replaces the codec of the example participating function."""


class ClientCodec(Codec):
    """A subclass replaces the codec of the example client."""


class ClientNetwork(Network):
    """A subclass replaces the sockets of the example client."""


EXAMPLE = ("client", "participating", "transport", "wire")
EXAMPLE += ("pre_established_client", "pre_established_function")
EXAMPLE += ("floor_participant", "floor_server")
DRIVERS = {
    (Client, ClientCodec, ClientNetwork): ClientDriver,
    (FunctionSession,): FunctionDriver,
    (ClientSession,): SessionClientDriver,
    (FloorServer,): FloorServerDriver,
    (FloorParticipant,): FloorParticipantDriver,
}
MARKERS = (ParticipatingCodec, ClientCodec, ClientNetwork)


@dataclass
class Entry:
    name: str
    part: type
    expect: str
    clauses: tuple = ()
    hazard: object = None

    @property
    def example(self):
        own = (it for parts, it in DRIVERS.items() if issubclass(self.part, parts))
        return next(own, ParticipatingDriver)

    def describe(self):
        return {
            "name": self.name,
            "role": self.example.role,
            "expect": self.expect,
            "clauses": self.clauses,
            "hazard": self.hazard,
            "summary": self.part.__doc__,
            "changes": sorted(getattr(it, "__name__", it) for it in self.changes()),
        }

    def changes(self):
        """The classes and attributes in which it differs from its example."""
        own = [it for it in self.part.__mro__[:-1] if it.__module__ not in EXAMPLE]
        own = [it for it in own if it not in MARKERS]
        names = {name for it in own for name in vars(it)}
        return {*own, *names} - {"__doc__", "__module__", "__dict__", "__weakref__"}


def can_combine(entries):
    """Whether none of them would undo another."""
    return all(
        one.example is other.example and not one.changes() & other.changes()
        for one, other in combinations(entries, 2)
    )


def driver_of(entries, edition, clock):
    """One system that has the changes of all `entries`."""
    example, parts = entries[0].example, [entry.part for entry in entries]
    declares = {"name": "+".join(entry.name for entry in entries)}
    for part in parts:
        declares |= getattr(part, "declares", {})

    class Declaring(example):
        def op_hello(self, request):
            return {**super().op_hello(request), **declares}

    def joined(base):
        own = tuple(part for part in parts if issubclass(part, base))
        return type(base.__name__, own, {}) if own else base

    driver = Declaring(joined(Codec)(edition), clock)
    driver.system_class = joined(example.system_class)
    # Few systems in the field let a subchannel rest, so faults are tried without that.
    if any(entry.expect != "pass" for entry in entries):
        driver.system_class = type("Unrested", (driver.system_class,), {"rest_ms": 0})
    if joined(Network) is not Network:
        driver.network = joined(Network)()
    return driver


def register(name, **expectations):
    def decorator(part):
        assert name not in ENTRIES, name
        ENTRIES[name] = Entry(name, part, **expectations)
        return part

    return decorator


def fault(name, *clauses):
    """The report must fail this system, and blame at least one of `clauses`."""
    return register(name, expect="fail", clauses=clauses)


def variant(name):
    """The report must pass this system, with no hazard."""
    return register(name, expect="pass")


def hazard(name):
    """The report must fail nothing, and find this hazard and no other."""
    return register(f"hazard-{name}", expect="hazard", hazard=name)


def declaring(**keys):
    def decorator(part):
        part.declares = keys
        return part

    return decorator


def derive(base, summary, **attributes):
    """A subclass that differs only in attributes, for families of entries."""
    return type(base.__name__, (base,), {"__doc__": summary, **attributes})
