"""Costs, the unit of every score in the engine.

A cost is -ln(probability), so lower is likelier, and the costs of independent events add up. Data files give
it in nats; the engine counts whole tenths of a nat, which add up fast and the same way on every machine.
"""

from __future__ import annotations

import math

from harafi.engine.lexicon.trie import MAX_COST

UNITS_PER_NAT = 10


def units(nats: float) -> int:
    return round(nats * UNITS_PER_NAT)


def cost_of_count(count: float, total: float) -> int:
    return max(0, min(MAX_COST, units(math.log(total / count))))
