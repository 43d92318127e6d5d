"""Corrects a whole sentence: finds the likeliest one that the writer may have meant.

Reading guide: Hausa `Shugaban kasa yak asa zuwa`, for `Shugaban ƙasa ya kasa zuwa` (the president failed to
come). It lacks a hook, and a space has moved.

1. Every way to read a stretch of the line is an *arc*, with a cost. `readings.py` gives each word its arcs:
   itself as typed, which is always there; its twins, from `restorer.py` (`kasa` gets `ƙasa`); and, if the
   lexicon lacks it, the proposer's corrections. Leaving an unknown word costs what `engine/unknown` says, so
   a name is cheap to leave and `yak` is dear.

2. `respacing.py` adds the arcs that ignore the typed spaces. Around each unknown word it walks the lexicon
   from letter to letter, and finds `ya`, which ends inside `yak`, then `kasa` and `ƙasa`, which cross a
   space.

3. `lattice.py` joins the arcs end to start. A path costs its arcs plus the fit of each word with the next.
   The cheapest path is the correction, and the share of all paths that agree with one of its changes is that
   change's confidence. After `Shugaban`, `ƙasa` fits best; between `ya` and `zuwa`, `kasa` does.

4. `decoder.py` counts the errors that it found. In a line that has many, a further one is likelier, so it
   lowers their costs and decodes again. It then writes each change with the writer's capitals.

5. `rounds.py` applies the sure changes and starts over, until nothing changes. So a second run of `correct`
   finds nothing to do.

Restoring is the same with only the twins of step 1. The weights are the `[restore]` and `[correct]` tables of
costs.toml.
"""
