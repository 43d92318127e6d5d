"""The cost of the slips and edits that turn one given word into the typed one."""

from __future__ import annotations

from harafi.engine.proposer.slips import UNREACHABLE, ErrorModel, Lattice


def align(lattice: Lattice, word: str, errors: ErrorModel, most_edits: int, budget: int) -> int:
    """The cheapest way with at most `most_edits` edits, or UNREACHABLE if none is within the budget.

    Letters that agree are taken as they come, so the search branches only where the two words differ.
    """
    typed, departures, slips, costs = lattice.typed, lattice.departures, lattice.slips, errors.edits
    typed_end, word_end = len(typed), len(word)
    best = UNREACHABLE
    # The cost so far, the positions in the typed word and in the meant one, and the edits so far.
    stack = [(0, 0, 0, 0)]
    push = stack.append
    # Without this, a long word with a choice of slips at every letter would take exponential time.
    cheapest: dict[tuple[int, int, int], int] = {}
    while stack:
        cost, at, place, edits = stack.pop()
        if cost > budget:
            continue
        while at < typed_end and place < word_end and typed[at] == word[place]:
            at += 1
            place += 1
        if at == typed_end and place == word_end:
            best, budget = cost, cost - 1
            continue
        if cheapest.get((at, place, edits), UNREACHABLE) <= cost:
            continue
        cheapest[at, place, edits] = cost
        letter, meant = typed[at : at + 1], word[place : place + 1]
        edited = cost + edits * costs.second_edit
        if edits < most_edits and edited + errors.cheapest_edit <= budget:
            if letter:
                push((edited + costs.extra, at + 1, place, edits + 1))
            if meant:
                push((edited + errors.omitted_letter.get(meant, costs.omitted), at, place + 1, edits + 1))
            if letter and meant:
                is_near = meant in errors.neighbour_keys.get(letter, ())
                push(
                    (
                        edited + (costs.neighbour_key if is_near else costs.replaced),
                        at + 1,
                        place + 1,
                        edits + 1,
                    )
                )
                # Either of two swapped letters may be a slip as well.
                second, following = typed[at + 1 : at + 2], word[place + 1 : place + 2]
                swapped = 0 if second == meant else slips.of_letters.get((second, meant), UNREACHABLE)
                if swapped < UNREACHABLE:
                    swapped += (
                        0 if letter == following else slips.of_letters.get((letter, following), UNREACHABLE)
                    )
                    push((edited + costs.swapped + swapped, at + 2, place + 2, edits + 1))
        cost += costs.slip_with_edit
        if place and meant == word[place - 1] and meant in slips.typed_once:
            push((cost + slips.typed_once[meant], at, place + 1, edits))
        for letters, target, slip_cost in departures[at]:
            if word.startswith(letters, place):
                push((cost + slip_cost, target, place + len(letters), edits))
    return best
