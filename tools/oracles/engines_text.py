"""Seeded text from all of Unicode, with extra weight where widths are hard."""

import random
import sys
import unicodedata
from collections.abc import Callable

SURROGATES = range(0xD800, 0xE000)
ASSIGNED = [
    point
    for point in range(0xA0, sys.maxunicode + 1)
    if unicodedata.category(chr(point)) not in ("Cn", "Co", "Cs")
]
# Ideographs and Hangul syllables are most of Unicode, and all alike.
VARIED = [
    p for p in ASSIGNED if not unicodedata.name(chr(p), "CJK").startswith(("CJK", "HANGUL SY"))
]
MARKS = [p for p in ASSIGNED if unicodedata.category(chr(p)) in ("Mn", "Mc", "Me", "Cf")]

WORDS = [
    *("भारत", "क्षत्रिय", "বাংলা", "தமிழ்", "ಕನ್ನಡ", "മലയാളം", "සිංහල", "ਪੰਜਾਬੀ", "བོད་སྐད"),
    *("น้ำ", "ภาษาไทย", "ນ້ຳ", "မြန်မာ", "ភាសាខ្មែរ", "سلام", "الإمارات", "می\u200cروم", "שָׁלוֹם"),
    *("すいか", "ｶﾞｲﾄﾞ", "北京", "서울", "\u1112\u1161\u11ab", "Αθήνα", "Київ", "თბილისი", "ኢትዮጵያ"),
    *("crème", "cre\u0300me", "Vie\u0323\u0302t", "co\u00adop", "ⵜ\u2d7fⴰ", "ꓡꓲꓹꓼ", "א\u200dל"),
]
LAYOUT = ["|", "│", "┆", "┃", " ", "  ", "\u00a0", "\u3000", "...", "…", "·", "-", "---", "+", "#"]
CONTROLS = ["\t", "\n", "\x02", "\x08", "\x0c", "\x1b", "\x7f", "\x85", "\x9b", "\u2028", "\u2029"]


def emoji(rng: random.Random) -> str:
    def one() -> str:
        block = rng.choice([(0x2190, 0x2BFF), (0x1F300, 0x1F6FF), (0x1F900, 0x1FAFF)])
        tone = chr(rng.randint(0x1F3FB, 0x1F3FF))
        return chr(rng.randint(*block)) + rng.choice(["", "", "\ufe0f", "\ufe0e", tone])

    flag = "".join(chr(rng.randint(0x1F1E6, 0x1F1FF)) for _ in range(rng.randint(1, 3)))
    keycap = rng.choice("0123456789#*") + rng.choice(["\ufe0f\u20e3", "\u20e3", "\ufe0f"])
    joined = "\u200d".join(one() for _ in range(rng.randint(2, 4)))
    region = "\U0001f3f4" + "".join(chr(0xE0000 + ord(c)) for c in "gbsct\x7f")
    return rng.choice([one(), one(), flag, keycap, joined, region, "👩‍👩‍👧", "🏳️‍🌈", "👍🏽", "❤️"])


def any_code_point(rng: random.Random) -> str:
    point = rng.randint(0xA0, rng.choice([0xFFFF, 0x1FFFF, sys.maxunicode]))
    return "" if point in SURROGATES else chr(point)


def one_script(rng: random.Random) -> str:
    start = rng.randrange(len(VARIED))
    return "".join(map(chr, rng.choices(VARIED[start : start + 96], k=rng.randint(2, 6))))


def piece(rng: random.Random) -> str:
    makers: list[tuple[int, Callable[[], str]]] = [
        (20, lambda: one_script(rng)),
        (15, lambda: chr(rng.choice(VARIED))),
        (5, lambda: chr(rng.choice(ASSIGNED))),
        (10, lambda: any_code_point(rng)),
        (10, lambda: chr(rng.choice(MARKS))),
        (15, lambda: emoji(rng)),
        (10, lambda: rng.choice(WORDS)),
        (10, lambda: chr(rng.randint(0x20, 0x7E))),
        (4, lambda: rng.choice(LAYOUT)),
        (1, lambda: rng.choice(CONTROLS)),
    ]
    return rng.choices([make for _, make in makers], [weight for weight, _ in makers])[0]()


def text(rng: random.Random) -> str:
    return "".join(piece(rng) for _ in range(rng.randint(1, 3)))


def looks_like_layout(value: str) -> bool:
    marks = ["|", "│", "┆", "...", "…", "·", *CONTROLS]
    return value != value.strip() or any(mark in value for mark in marks)


def joins_padding(value: str) -> bool:
    """Whether the value starts with a mark or with the end of a Hangul syllable."""
    first = value[:1] or " "
    is_mark = unicodedata.category(first) in ("Mn", "Mc", "Me", "Cf", "Sk")
    return is_mark or "\u1160" <= first <= "\u11ff"
