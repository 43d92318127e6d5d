"""What one measurement gives: its figures, and the cases that went wrong."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple


def percent(part: float, whole: float) -> float:
    return 100 * part / whole if whole else 0.0


class Fault(NamedTuple):
    """How badly one case went. A severity means something only beside the same case's in another run."""

    severity: float
    outcome: str


@dataclass
class Result:
    """The figures of one measurement on one set."""

    figures: dict[str, float] = field(default_factory=dict)
    #: Heading -> the cases listed under it, as they are printed.
    cases: dict[str, Counter[str]] = field(default_factory=dict)
    #: A case, by a name that is the same in every run -> its fault. A case that went well is absent.
    faults: dict[str, Fault] = field(default_factory=dict)

    def list_case(self, heading: str, case: str, count: int = 1) -> None:
        self.cases.setdefault(heading, Counter())[case] += count

    def count(self, heading: str) -> int:
        return sum(self.cases.get(heading, Counter()).values())

    def blame(self, case: str, outcome: str, severity: float = 1) -> None:
        """A case that comes again adds to its severity, and keeps each outcome once."""
        earlier = self.faults.get(case)
        if earlier:
            severity += earlier.severity
            outcome = "; ".join(dict.fromkeys([*earlier.outcome.split("; "), outcome]))
        self.faults[case] = Fault(severity, outcome)

    def blame_listed(self) -> Result:
        """Makes a fault of each listed case, as severe as it is frequent."""
        for heading, counts in self.cases.items():
            for case, count in counts.items():
                self.blame(case, heading, count)
        return self
