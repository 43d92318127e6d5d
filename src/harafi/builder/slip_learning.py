"""Learns the costs of slips from pairs of a typed word and its standard spelling.

Each pair is aligned by the costs so far. A slip then costs -ln(times made / times that it could have been
made), and the pairs are aligned again. A difference that no slip explains becomes one, if it is common.

The search charges nothing for letters typed as they were meant, although such writers seldom keep some. So
in the end each slip is priced against that: a silent `e` is cheap because a final `e` that is meant gets `é`.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from itertools import groupby
from pathlib import Path
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

from harafi.compiler.files import read_lines
from harafi.engine.lexicon.costs import UNITS_PER_NAT, units
from harafi.engine.proposer.slips import ErrorModel, Slip, Slips
from harafi.engine.text.orthography import Orthography
from harafi.errors import HarafiError

_ROUNDS = 3
#: What the alignment pays for a letter that no slip explains.
_UNEXPLAINED = units(7)
#: A new slip must be seen in this many different words.
_LEAST_WORDS = 4
#: The folder's own estimate of a cost counts as this many chances to make the slip.
_PRIOR_CHANCES = 10
#: The pairs lack the words that were typed right, so a double letter typed once looks twice as common.
_UNSEEN_DOUBLES = units(math.log(2))
#: The estimate for a slip that the folder lacks.
_NEW_SLIP = units(6)


class Pair(NamedTuple):
    """A word as it was typed, and as it should be."""

    typed: str
    standard: str


class _Step(NamedTuple):
    """A piece of an alignment. Without a slip, its two sides are equal or unexplained."""

    typed: str
    meant: str
    slip: Slip | None = None


def read_pairs(path: Path, orthography: Orthography) -> list[Pair]:
    """The first two columns. Counts are ignored, so that a few common words do not set every cost."""
    pairs = []
    for line, text in read_lines(path):
        columns = [orthography.canonical(column.strip()).lower() for column in text.split("\t")]
        if len(columns) < 2 or not all(columns[:2]):
            raise HarafiError(f"{path}:{line}: expected a typed word, a tab, and its standard spelling.")
        pairs.append(Pair(*columns[:2]))
    if not pairs:
        raise HarafiError(f"{path} has no pairs of words.")
    return pairs


def _is_typed_once(slip: Slip) -> bool:
    return len(slip.typed) == 1 and slip.meant == 2 * slip.typed and not (slip.after or slip.before)


def _align(pair: Pair, slips: Slips, typed_once: Mapping[str, Slip]) -> list[_Step]:
    typed, standard = pair
    best: dict[tuple[int, int], tuple[int, list[_Step]]] = {(0, 0): (0, [])}
    for at in range(len(typed) + 1):
        here = slips.at(typed, at) if at < len(typed) else []
        for place in range(len(standard) + 1):
            cost, steps = best[at, place]
            letter, meant = typed[at : at + 1], standard[place : place + 1]
            moves = [(0 if letter == meant else _UNEXPLAINED, _Step(letter, meant))]
            moves += [(_UNEXPLAINED, _Step(letter, "")), (_UNEXPLAINED, _Step("", meant))]
            moves += [
                (s.cost, _Step(s.typed, s.meant, s)) for s in here if standard.startswith(s.meant, place)
            ]
            # A step of its own, so that it may follow a slip: `kh` for `qq`.
            if place and meant == standard[place - 1] and meant in typed_once:
                moves.append((typed_once[meant].cost, _Step("", meant, typed_once[meant])))
            for step_cost, step in moves:
                target = at + len(step.typed), place + len(step.meant)
                if target not in best or cost + step_cost < best[target][0]:
                    best[target] = cost + step_cost, [*steps, step]
    return best[len(typed), len(standard)][1]


def _unexplained(steps: Sequence[_Step]) -> Iterator[Slip]:
    """Each run of differences that no slip explains, as a slip. One at the word's end stays there."""
    runs = [
        (is_new, list(run)) for is_new, run in groupby(steps, lambda s: not s.slip and s.typed != s.meant)
    ]
    for number, (is_new, run) in enumerate(runs, 1):
        typed, meant = "".join(step.typed for step in run), "".join(step.meant for step in run)
        if is_new and typed:
            yield Slip(typed, meant, _NEW_SLIP, before="$" if number == len(runs) else "")


def _chances(slip: Slip, words: str) -> int:
    """How often the slip's place occurs in `words`, each of which stands between ^ and $."""
    after = f"(?<=[{re.escape(slip.after)}])" if slip.after else "(?<!\\$)"
    before = f"[{re.escape(slip.before)}]" if slip.before else ""
    return len(re.findall(f"{after}(?={re.escape(slip.meant)}{before})", words))


def _estimate(slip: Slip, made: int, chances: int) -> Slip:
    expected = _PRIOR_CHANCES * math.exp(-slip.cost / UNITS_PER_NAT)
    chances = max(chances, made) + _PRIOR_CHANCES
    return slip._replace(cost=units(-math.log((made + expected) / chances)))


def _cost_of_keeping(slip: Slip, alignments: Sequence[Sequence[_Step]], words: str) -> int | None:
    """-ln of how often the slip's typed letters are typed so where they are meant; None if they never are."""
    literal = slip._replace(meant=slip.typed)
    chances = _chances(literal, words)
    if chances < _LEAST_WORDS:
        return None
    # The standard words, with a space for each letter that was typed in another way.
    kept = "".join(
        "^"
        + "".join(step.meant if step.typed == step.meant else " " * len(step.meant) for step in steps)
        + "$"
        for steps in alignments
    )
    return units(-math.log((_chances(literal, kept) + 1) / (chances + 1)))


def learn_slips(pairs: Sequence[Pair], data: Mapping[str, Any]) -> list[Slip]:
    """The slips that the pairs show, with their costs. `data` is the language's folder, as read."""
    known = ErrorModel(data["costs"], Orthography(data["language"]["alphabet"])).slips
    doubling = [Slip(letter, 2 * letter, cost) for letter, cost in known.typed_once.items()]
    doubling += [Slip(2 * letter, letter, cost) for letter, cost in known.typed_twice.items()]
    # Slip with its first estimate -> the same with its latest.
    estimates = {slip: slip for slip in Slips([*doubling, *known.all]).all}
    words = "".join(f"^{pair.standard}$" for pair in pairs)
    made: Counter[Slip] = Counter()
    for _ in range(_ROUNDS):
        first_of = {latest: first for first, latest in estimates.items()}
        typed_once = {slip.typed: slip for slip in first_of if _is_typed_once(slip)}
        slips = Slips(slip for slip in first_of if not _is_typed_once(slip))
        alignments = [_align(pair, slips, typed_once) for pair in pairs]
        made = Counter(first_of[step.slip] for steps in alignments for step in steps if step.slip)
        new = Counter(slip for steps in alignments for slip in set(_unexplained(steps)))
        made.update({slip: count for slip, count in new.items() if count >= _LEAST_WORDS})
        # A slip that the pairs never show keeps the folder's cost: they are too few to rule it out.
        estimates.update(
            {slip: _estimate(slip, count, _chances(slip, words)) for slip, count in made.items()}
        )
    learnt = sorted(estimates[slip] for slip in made)
    relative = []
    for slip in learnt:
        usual = -_UNSEEN_DOUBLES if _is_typed_once(slip) else _cost_of_keeping(slip, alignments, words)
        if usual is None:
            usual = min(other.cost for other in learnt if other.typed == slip.typed)
        relative.append(slip._replace(cost=max(0, slip.cost - usual)))
    return relative


def as_toml(slips: Sequence[Slip]) -> str:
    """The settings `slips`, `typed_once` and `typed_twice`, as costs.toml writes them."""
    lines, once, twice = [], [], []
    for slip in slips:
        cost = slip.cost / UNITS_PER_NAT
        if _is_typed_once(slip):
            once.append(f'"{slip.typed}" = {cost}')
        elif _is_typed_once(slip._replace(typed=slip.meant, meant=slip.typed)):
            twice.append(f'"{slip.meant}" = {cost}')
        else:
            texts = {"typed": slip.typed, "meant": slip.meant, "after": slip.after, "before": slip.before}
            fields = [f'{name} = "{text}"' for name, text in texts.items() if text or name == "meant"]
            lines.append(f"  {{ {', '.join(fields)}, cost = {cost} }},")
    tables = [f"typed_once = {{ {', '.join(once)} }}", f"typed_twice = {{ {', '.join(twice)} }}"]
    return "\n".join(["slips = [", *lines, "]", *tables])
