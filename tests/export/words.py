"""Words that every program must judge as Harafi does. Model-labelled."""

# Locale: right words, wrong words, and a first correction.
TABLES = {
    "ha-NG": (
        "ƙasa Ƙungiyar ƘUNGIYA ’yan 'Yan yan ƴan sa’a sa'a fina-finai ƙungiyoyinsu Kano",
        "kungiya makarnta najeriya ƙasaqq",
        ("kungiya", "ƙungiya"),
    ),
    "ha-NE": ("ƴan Ƴan ƴaƴa sa’a ɗalibai", "’ya’ya makarnta", ("’ya’ya", "ƴaƴa")),
    "wo": (
        "jërëjëf je\u0308re\u0308je\u0308f Xaalis xale liggéeykat",
        "khaliss jerejef ppaas",
        ("dieureudieuf", "jërëjëf"),
    ),
    "zgh": ("ⴰⵣⵓⵍ ⵜⴰⵎⴰⵣⵉⵖⵜ ⵜⵎⴰⵣⵉⵖⵜ ⴰⵔⴳⴰⵣ ⵉⵔⴳⴰⵣⵏ", "ⵜⴰⵎⴰⵣⵖⵉⵜ ⴰⵣⵓⵍⵇⵇⵅ", ("ⵜⴰⵎⴰⵣⵖⵉⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵜ")),
    "ar": ("كتاب والكتاب وبمدرستهم كِتَاب كتـــاب", "الكتابه مدرسسة", ("المدرسسة", "المدرسة")),
}
