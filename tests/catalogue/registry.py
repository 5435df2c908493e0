"""The table of systems.

An entry is a subclass of one part of an example: its state machine, its codec or its
network. The docstring is the summary, and an attribute `declares` is added to the
answer to `hello`.
"""

from dataclasses import dataclass

from client import Client, ClientDriver
from participating import ParticipatingDriver
from transport import Network
from wire import Codec

ENTRIES = {}


class ParticipatingCodec(Codec):
    """A subclass replaces the codec of the example participating function."""


class ClientCodec(Codec):
    """A subclass replaces the codec of the example client."""


class ClientNetwork(Network):
    """A subclass replaces the sockets of the example client."""


@dataclass
class Entry:
    name: str
    part: type
    expect: str
    clauses: tuple = ()
    hazard: object = None

    @property
    def example(self):
        is_client = issubclass(self.part, (Client, ClientCodec, ClientNetwork))
        return ClientDriver if is_client else ParticipatingDriver

    def describe(self):
        return {
            "name": self.name,
            "role": self.example.role,
            "expect": self.expect,
            "clauses": self.clauses,
            "hazard": self.hazard,
            "summary": self.part.__doc__,
        }

    def driver(self, edition, clock):
        declares = {"name": self.name, **getattr(self.part, "declares", {})}

        class Declaring(self.example):
            def op_hello(self, request):
                return {**super().op_hello(request), **declares}

        codec_class = self.part if issubclass(self.part, Codec) else Codec
        driver = Declaring(codec_class(edition), clock)
        if issubclass(self.part, Network):
            driver.network = self.part()
        elif not issubclass(self.part, Codec):
            driver.system_class = self.part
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
