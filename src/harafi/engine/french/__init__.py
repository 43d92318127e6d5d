"""The data, tagger and rules of the 1990 French spelling. `harafi.french` is their public interface."""
