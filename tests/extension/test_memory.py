import harafi
from harafi_office import memory
from harafi_office.memory import DocumentMemory, Memories
from harafi_office.suggestions import Surroundings

PLACE = Surroundings("before ", " after")


def test_only_the_latest_misspellings_are_kept():
    document = DocumentMemory()
    words = [f"w{number}" for number in range(memory.MAX_MISSPELLINGS + 1)]
    for word in (*words, "x" * 10_000):
        document.note_misspelling("ha-NG", word, PLACE)
    assert [word for word in (*words, "x" * 10_000) if document.last_seen("ha-NG", word)] == words[1:]
    assert document.last_seen("wo-SN", words[-1]) is None


def test_a_word_is_found_as_the_dispatcher_spells_it():
    document = DocumentMemory()
    document.note_misspelling("ha-NG", "sa’a\u00ada", PLACE)
    assert document.last_seen("ha-NG", "sa'aa.") == PLACE


def test_the_document_visited_longest_ago_makes_room():
    memories = Memories()
    names = [str(number) for number in range(memory.MAX_DOCUMENTS)]
    for name in (*names, names[0], "new"):
        memories.visit(name)
    assert [name for name in names if memories.get(name) is None] == [names[1]]
    assert memories.latest() is memories.get("new")


def test_a_closed_document_is_not_remembered_again():
    memories = Memories()
    memories.visit("1")
    memories.forget("1")
    assert (memories.visit("1"), memories.get("1"), memories.latest()) == (None, None, None)


def test_deleted_text_leaves_the_vocabulary(monkeypatch):
    monkeypatch.setattr(memory, "REST_PER_READING", 0)
    checker, document = harafi.load("ha-NG"), DocumentMemory()
    stems = []
    for text in ("Ga makaranta.", "Ga gida."):
        document.refresh(text.__str__)
        stems.append(document.learn(checker, "Ina kwana.").has_stem_of("makaranta"))
    assert stems == [True, False]
