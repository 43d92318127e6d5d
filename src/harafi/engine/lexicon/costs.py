"""The engine's one currency.

A cost is -ln(probability). Data files give it in nats; the engine counts whole tenths, which add up fast and
the same way everywhere.
"""

from __future__ import annotations

import math

from harafi.engine.lexicon.trie import MAX_COST

UNITS_PER_NAT = 10


def units(nats: float) -> int:
    return round(nats * UNITS_PER_NAT)


def cost_of_count(count: float, total: float) -> int:
    return max(0, min(MAX_COST, units(math.log(total / count))))
