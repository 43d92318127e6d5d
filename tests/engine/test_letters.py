from itertools import product

from harafi.engine.lexicon.letters import LetterModel, build_letters

# Here à stands before a doubled letter, and a before a single one.
WORDS = [
    f"{first}{vowel}{last * size}u"
    for first, last in product("bdfgm", "klt")
    for vowel, size in zip("aà", (1, 2))
]


def test_a_word_of_the_usual_shape_is_cheaper():
    model = LetterModel(build_letters(WORDS))
    assert model.cost("màkku") < model.cost("makku") < model.cost("kkuma") < model.cost("xyzzy")


def test_the_likeliest_spelling_is_the_cheapest_of_all():
    model = LetterModel(build_letters(WORDS))
    choices = [{"m": 0}, {"a": 0, "à": 3}, {"k": 0}, {"k": 0, "t": 0}, {"u": 0}]
    assert model.likeliest(choices) == (model.cost("màkku") + 3, "màkku")
    choices[1]["à"] = 500
    assert model.likeliest(choices)[1][1] == "a"


def test_a_model_of_no_words_prefers_none():
    model = LetterModel(build_letters([]))
    assert model.cost("ab") == model.cost("xy")
