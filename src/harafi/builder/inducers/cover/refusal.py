"""Finds the spellings that are likelier slips than words."""

from __future__ import annotations

import math
from typing import Iterable

from tqdm import tqdm

from harafi.builder.inducers import Paradigm
from harafi.builder.inducers.cover.attested import Attested
from harafi.builder.inducers.cover.settings import Settings
from harafi.builder.inducers.cover.stems import Stems


def _standing(
    stems: Stems, attested: Attested, paradigms: Iterable[Paradigm], settings: Settings
) -> dict[str, float]:
    """For each suspect that a stem builds, the expected slips that its best reading outweighs.

    A usual form of a common stem is to be expected, even though it is one letter from another of its forms.
    """
    usual = {(name, chain): math.exp(-cost) for name, chain, _, cost in paradigms}
    suspects = attested.typos.suspects
    standing: dict[str, float] = {}
    for stem, names in tqdm(stems.taken.items(), "Weighing forms", disable=None):
        family = stems.family(stem)
        guessed = settings.slips_if_in_text if family else settings.slips_otherwise
        for name, forms in names.items():
            least = settings.slips_if_proved if len(forms) > 1 else guessed
            # One form does not show the class, so the stem's count says nothing about the others.
            expected = settings.slips_per_expected_form * family if len(forms) > 1 else 0
            for chain in stems.classes.chains(name, stem):
                if (form := chain.form(stem)) in suspects:
                    slips = least + expected * usual[name, chain.label]
                    standing[form] = max(slips, standing.get(form, 0))
    return standing


def refusals(
    stems: Stems, attested: Attested, paradigms: Iterable[Paradigm], settings: Settings
) -> tuple[set[str], set[str]]:
    """All the spellings to refuse, and those of them that a stem would build."""
    standing = _standing(stems, attested, paradigms, settings)
    refused = {
        key
        for key in {*standing, *attested.unvouched}
        if not attested.is_vouched(key)
        and attested.typos.is_typo(key, standing.get(key, 0) + attested.unvouched.get(key, 0))
    }
    return refused, refused & standing.keys()
