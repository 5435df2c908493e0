"""What the legal variants of both roles share."""

import random

from registry import derive, variant


class Chooses:
    """`options` lists the harmless values of each choice, the example's first.

    A fixed variant names in `fixed` those in which it differs. With `fixed` None, each
    choice is drawn afresh whenever it comes up.
    """

    fixed = None

    def pick(self, choice):
        values = self.options[choice]
        if self.fixed is None:
            return random.choice(values)
        return self.fixed.get(choice, values[0])


def add_variants(base, table):
    """Register the fixed variants, which between them must take every option."""
    taken = {pair for *_, fixed in table for pair in fixed.items()}
    offered = {(c, value) for c, values in base.options.items() for value in values[1:]}
    assert taken == offered, taken ^ offered
    for name, summary, declares, fixed in table:
        variant(name)(derive(base, summary, declares=declares, fixed=fixed))
