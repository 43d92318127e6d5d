"""Each rule by example. The examples are model-written."""

import pytest

from harafi.french import rectifications, rectify

CHANGED = {
    "numerals": [
        ("vingt et un ans", "vingt-et-un ans"),
        ("Deux cent mille trois cents francs", "Deux-cent-mille-trois-cents francs"),
        ("cent quatre-vingt-dix-sept", "cent-quatre-vingt-dix-sept"),
        ("soixante et onze", "soixante-et-onze"),
        ("la trente et unième fois", "la trente-et-unième fois"),
        ("le deux centième jour", "le deux-centième jour"),
        ("un million cent", "un-million-cent"),
        ("en dix-neuf cent deux", "en dix-neuf-cent-deux"),
        ("mille et une raisons", "mille-et-une raisons"),
        ("entre vingt et un et trente", "entre vingt-et-un et trente"),
        ("deux\u00a0cents", "deux-cents"),
    ],
    "compound-plural": [
        ("un compte-gouttes", "un compte-goutte"),
        ("des après-midi", "des après-midis"),
        ("les sans-abri", "les sans-abris"),
        ("ces longs et beaux après-midi", "ces longs et beaux après-midis"),
        ("de beaux après-midi", "de beaux après-midis"),
        ("trois abat-jour", "trois abat-jours"),
        ("avec 12 abat-jour", "avec 12 abat-jours"),
        ("l’ouvre-bouteilles", "l’ouvre-bouteille"),
        ("des gardes-chasse", "des garde-chasses"),
        ("des porte-licorne", "des porte-licornes"),
        ("un chasse-chevaux", "un chasse-cheval"),
    ],
    "grave-accent": [
        ("un événement", "un évènement"),
        ("je céderai", "je cèderai"),
        ("ils régleraient", "ils règleraient"),
        ("puissé-je", "puissè-je"),
        ("aimé-je", "aimè-je"),
        ("la surréglementation", "la surrèglementation"),
    ],
    "circumflex": [
        ("le bûcher est là", "le bucher est là"),
        ("il paraît", "il parait"),
        ("elle est sûre", "elle est sure"),
        ("des fruits mûrs", "des fruits murs"),
        ("un fût de vin", "un fut de vin"),
        ("il croîtra", "il croitra"),
        ("il accroît", "il accroit"),
        ("nous entraînâmes", "nous entrainâmes"),
        ("nous fraîchîmes", "nous fraichîmes"),
        ("qu’il connaît", "qu’il connait"),
        ("connaît-il", "connait-il"),
        ("la presqu'île", "la presqu'ile"),
        ("une boîte-surprise", "une boite-surprise"),
        ("le zigoûtage", "le zigoutage"),
    ],
    "eler-eter": [
        ("l’eau ruisselle", "l’eau ruissèle"),
        ("il époussettera", "il époussètera"),
        ("le renouvellement", "le renouvèlement"),
        ("Elle étiquette le pot avec une étiquette.", "Elle étiquète le pot avec une étiquette."),
        ("Il ficelle le rôti avec de la ficelle.", "Il ficèle le rôti avec de la ficelle."),
        ("Il les étiquette.", "Il les étiquète."),
        ("Tu nivelles le sol.", "Tu nivèles le sol."),
        ("Nivelles-tu le sol ?", "Nivèles-tu le sol ?"),
        ("Renouvelle ton abonnement.", "Renouvèle ton abonnement."),
    ],
    "loan-plural": [
        ("les matches", "les matchs"),
        ("des barmen", "des barmans"),
        ("des ravioli", "des raviolis"),
    ],
    "loan-accent": [("un revolver", "un révolver"), ("C’est vrai a priori.", "C’est vrai à priori.")],
    "loan-spelling": [("un leader", "un leadeur"), ("une leader", "une leadeuse")],
    "welding": [
        ("le week-end", "le weekend"),
        ("mon porte-monnaie", "mon portemonnaie"),
        ("leurs porte-monnaie", "leurs portemonnaies"),
        ("des sages-femmes", "des sagefemmes"),
        ("il contre-attaque", "il contrattaque"),
        ("le statu quo", "le statuquo"),
        ("un a priori", "un apriori"),
    ],
    "trema": [("aiguë", "aigüe"), ("ambiguïté", "ambigüité"), ("gageure", "gageüre"), ("j’arguë", "j’argüe")],
    "olle-otter": [("la corolle", "la corole"), ("ils frisottent", "ils frisotent")],
    "anomaly": [
        ("un oignon", "un ognon"),
        ("des chariots", "des charriots"),
        ("s’asseoir", "s’assoir"),
        ("un relais", "un relai"),
        ("Le sel est dissous.", "Le sel est dissout."),
    ],
    "variant": [("la clef", "la clé")],
    "laisse": [
        ("Je les ai laissés partir.", "Je les ai laissé partir."),
        ("Elle s’est laissée mourir.", "Elle s’est laissé mourir."),
        ("Il les a laissées se battre.", "Il les a laissé se battre."),
    ],
}

UNCHANGED = [
    "entre vingt et trente",
    "deux trois jours",
    "deux centièmes de seconde",
    "dix pour cent un an après",
    "Il lit les Mille et Une Nuits.",
    "vingt\nquatre",
    "des compte-gouttes",
    "un après-midi",
    "les lundis après-midi",
    "le 3 après-midi",
    "vingt-et-un porte-avions",
    "des prie-Dieu et des trompe-l’œil",
    "Il a dû partir, sûr de lui, le fruit mûr, le jeûne.",
    "Il croît, tu croîs, il crût.",
    "Nous fîmes, vous vîntes, bien qu’il fût là et qu’il eût faim.",
    "le château, la fête, le côté",
    "il appelle, elle jette, ils rappellent, je rejetterai",
    "Il mange en cachette dans la chapelle.",
    "la colle molle",
    "Il faut le supporter.",
    "des relais",
    "Je dissous le sel.",
    "Les clés laissées sur la table.",
    "Il les a laissés pour partir.",
    "Il chante the leader of the band.",
    "",
]

NAMES = [
    "Nivelles est une ville.",
    "Capelle est un village.",
    "Il habite à Nivelles, près de Capelle.",
    "Capelle",
    "Capelle accueille le roi.",
    "Capelle en fête",
    "Capelle un soir d’été",
    "Capelle la Grande",
    "Il dit : « Capelle a gagné. »",
    "NIVELLES ET CAPELLE",
    "Benoît habite Nîmes.",
    "Île-de-France",
    "Il voit M. Maître et Jean MAÎTRE.",
    "Il va à l’Île Maurice.",
]

CODE = [
    "https://example.org/coût?île=1",
    "maître@example.org",
    "#événement",
    "coût.txt",
    "/home/boîte",
    "C:\\boîte",
    "coût_total",
    "coût(prix, taux)",
    "$coût",
    "x=coût",
    "`le coût`",
    "\n```\nle coût\n```\n",
]


@pytest.mark.parametrize(
    ("rule", "old", "new"), [(rule, *pair) for rule in CHANGED for pair in CHANGED[rule]]
)
def test_rule(rule, old, new):
    assert rectify(old) == new
    assert [change.rule for change in rectifications(old)] == [rule]
    assert rectify(new) == new


@pytest.mark.parametrize("text", UNCHANGED + NAMES)
def test_stays(text):
    assert rectify(text) == text


@pytest.mark.parametrize("code", CODE)
def test_code_stays_and_the_words_around_it_do_not(code):
    assert rectify(f"le goût {code} plaît") == f"le gout {code} plait"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Août est chaud.", "Aout est chaud."),
        ("Il part. Week-end à Rome.", "Il part. Weekend à Rome."),
        ("LA CHAÎNE DU FROID", "LA CHAINE DU FROID"),
        ("C’est SÛREMENT vrai.", "C’est SUREMENT vrai."),
        ("le cou\u0302t de l’e\u0301ve\u0301nement", "le cout de l’e\u0301ve\u0300nement"),
        ("brû\u00adler", "bru\u00adler"),
        ("week\u2011end", "weekend"),
        ("des abat\u2011jour", "des abat\u2011jours"),
        ("_coût_, **coût**, coût/qualité, maître(s)", "_cout_, **cout**, cout/qualité, maitre(s)"),
        ("des\r\naprès-midi", "des\r\naprès-midis"),
        ("des\r\n\r\naprès-midi", "des\r\n\r\naprès-midi"),
        ("vingt et un porte-avions", "vingt-et-un porte-avions"),
    ],
)
def test_text_as_people_type_it(old, new):
    assert rectify(old) == new
