"""Text normalization: cleaning, the ends of sentences, and expansion into words."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ustune.synthesis.frontend.text.cleaning import clean
from ustune.synthesis.frontend.text.expansion import expand
from ustune.synthesis.frontend.text.language import load_language
from ustune.synthesis.frontend.text.sentences import marks_after, split_sentences


def sentences(pieces, language="en"):
    rules = load_language(language)
    return list(split_sentences(clean(pieces, rules), rules))


def normalized(text, language):
    return " ¦ ".join(expand(each, load_language(language)) for each in sentences([text], language))


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", 'Dr. Lee paid 3.50, e.g. in coins.¦"Really?"¦So did I.¦Yes'),
        ("en", "Lt. Cole saw Mt. Etna on Oct. 9, cf. Vol. 2 and pp. 4-6.¦He said no.¦We left."),
        ("en", "J. R. Ewing and I. M. Pei live in the U.S.¦The U.S. Navy took plan B.¦It failed."),
        ("en", "We met on Elm St.¦It leads to St. Ives.¦Bring nails, glue, etc.¦Ann will wait."),
        ("ca", "La Sra. Vila viu a la pl. Major, núm. 3.¦Vegeu el cap. 4.¦No en tinc cap.¦Prou."),
        ("ru", "Проф. И. П. Павлов жил на ул. Мира, д. 3.¦Он умер в 1936 г.¦Город помнит."),
        ("ru", "Хлеб, соль и т. д.¦Купил их я.¦Ровно 5 см.¦Подробнее см. Приложение."),
        ("en", "Write to Ste. 200 in the Mts. Range.¦Hmm.¦Ann will."),
        ("ca", "El Gral. Prim va als EE. UU.¦Després torna."),
        ("ru", "Завод им. Кирова стоит на р. Неве.¦Я помог им.¦Дети ушли.¦Тел. +7 900."),
        ("de", "Dr. Kohl kam, z. B. Montag.¦Gut."),
    ],
)
def test_sentences_end_where_a_reader_would_end_them(language, text):
    assert sentences([text.replace("¦", " ")], language) == text.split("¦")


def test_the_dot_of_a_title_is_no_mark():
    assert marks_after(["Dr", "Lee", "no"], "Dr. Lee, no?") == ["", ",", "?"]


@pytest.mark.parametrize(
    ("copied", "plain"),
    [
        ("a mar\xadvel\xadlous\u200b \ufeffday\u2060\u200d", "a marvellous day"),
        ("an ex-\nample, an ex\xad\r\nample, well-\nknown", "an example, an example, well-known"),
        ("Anglo-\nSaxon oﬃce ﬂoor, ｗｉｄｅ 𝐛𝐨𝐥𝐝", "Anglo-Saxon office floor, wide bold"),
        ("cafe\u0301\xa0au\u2009lait, don´t, R&amp;D", "café au lait, don't, R&D"),
        ("## The End ##\nrain fell", "The End¦rain fell"),
        ("The End\n=======\nRain fell", "The End¦Rain fell"),
        ("CHAPTER 2\nRain fell on\nLondon.", "CHAPTER 2¦Rain fell on London."),
        ("A short heading\nThe rain fell", "A short heading¦The rain fell"),
        ("```text\nRain fell.\n```", "Rain fell."),
        ("He said that\nI left.", "He said that I left."),
        ("my mother-in-\nlaw, paral·\nlel", "my mother-in-law, paral·lel"),
        ("[a map][1], a note[^2], <http://a.org>, 1\\.", "a map, a note (2), http://a.org, 1."),
        ("He went to\nLondon.", "He went to London."),
        ("Buy:\n- eggs\n* [x] salt\n  and tea\n• milk", "Buy:¦eggs¦salt and tea¦milk"),
        ("> A **very _odd_** `word`, <b>see</b>", "A very odd word, see"),
        ("| a | b |\n|:--|--:|\n| 1 | 2 |", "a, b¦1, 2"),
        ("2*3*4 * 5, a_b_c\n-5 or\n> 3", "2*3*4 * 5, a_b_c -5 or > 3"),
    ],
)
def test_what_copying_leaves_behind_is_undone(copied, plain):
    assert sentences([copied]) == sentences(copied) == plain.split("¦")  # also letter by letter


@pytest.mark.parametrize(
    "text",
    [
        "See [the map](https://example.org/map).",
        "See [the map][1].\n\n[1]: https://example.org/map",
        'See <a href="https://example.org/map">the map</a>.',
        "See the map.<!-- https://example.org/map -->",
    ],
)
def test_the_address_of_a_link_and_a_comment_are_named(text, capsys):
    assert sentences([text]) == ["See the map."]
    assert "https://example.org/map" in capsys.readouterr().err


PARTS = ["a", "Bb", ". ", ", ", " ", "\n", "Mt. ", "The ", "x" * 200]


@given(st.lists(st.sampled_from(PARTS)), st.integers(1, 50))
def test_no_text_is_lost_however_it_arrives(parts, size):
    text = "".join(parts)
    found = sentences(text[n : n + size] for n in range(0, len(text), size))
    assert found == sentences([text])
    assert "".join("".join(found).split()) == "".join(text.split())
    assert max(map(len, found), default=0) <= 280


EXPANSIONS = {
    "en-us": """
        Sgt. Fox left Mt. Etna on Oct. 9. = Sergeant Fox left Mount Etna on October ninth.
        See No. 4, Fig. 1, etc. = See number 4, figure 1, etc.
        from St. Ives to Elm St. = from Saint Ives to Elm Street.
        $7.25 or £1 or 20€ = seven dollars twenty-five or one pound or twenty euros
        $0.05, £0.01, $3.00 = five cents, one penny, three dollars
        $2.5bn, -$4 = 2.5 billion dollars, minus four dollars
        It fell to -8 or −1°C. = It fell to minus 8 or minus 1 degree Celsius.
        1/3 cup, ¾, 2½ miles, 24/7 = one third cup, three quarters, 2 and a half miles, 24 slash 7
        6 * 7 > 9-2 + 1 = 6 times 7 greater than 9 minus 2 plus 1
        oil+vinegar, x² < 5 = oil plus vinegar, x squared less than 5
        10-20 kg, 5%–8%, .75 = 10 to 20 kilograms, 5 percent to 8 percent, point 7 5
        1914-18, in 1905 = nineteen fourteen to eighteen, in nineteen oh-five
        on 2021-11-02 = on November second, twenty twenty-one
        8:15, 6:05 p.m., 9:00, 9:00am = 8 15, 6 oh 5 PM, 9 o'clock, 9 AM
        $-4, 1e-3, -5–-2 = minus four dollars, 1 times ten to the minus 3, minus 5 to minus 2
        1-1/2 lb, 3/4 oz, 5m = 1 and a half pounds, three quarters of an ounce, 5 meters
        a $5 bill, $3/lb, 40p = a five-dollar bill, three dollars per pound, 40 pence
        5'9", 8" wide, "Room 8" was = 5 foot 9, 8 inches wide, "Room 8" was
        60 W, 12 W Main Road = 60 watts, 12 west Main Road
        Mon-Fri, 3-6 May, 9.15am = Monday to Friday, third to sixth of May, 9 15 AM
        1/13/2001, 1/2/2001 = January thirteenth, two thousand one, one two, two thousand one
        1-800-555-0199 = 1 8 0 0, 5 5 5, 0 1 9 9
        Call 555-0142. = Call 5 5 5, 0 1 4 2.
        Henry VII, Chapter IX = Henry the seventh, Chapter nine
        Mr. Li's 2nd well-known 5G mast, 3.5, 1,200 = Mr. Li's 2nd well-known 5G mast, 3.5, 1,200
    """,
    "ca": """
        l'av. Roma, núm. 8, pàg. 3 = l'avinguda Roma, número 8, pàgina 3
        -3 °C, 15%, 2,5 km = menys 3 graus centígrads, 15 per cent, 2,5 quilòmetres
        7,25 €, 1 €, 2.000.000 € = 7 euros amb 25, un euro, dos milions d'euros
        1/2 hora, 1/2 got, 2/3 = mitja hora, mig got, 2 terços
        a les 2:15, de 3-6 anys = a les dues i 15, de 3 a 6 anys
        2 hores, 2 dies, 31 anys = dues hores, 2 dies, trenta-un anys
        l'11 de maig, COVID-19, Pere III = l'onze de maig, COVID 19, Pere tercer
        7'25 €, 7.25 €, 5 €/kg = 7 euros amb 25, 7 euros amb 25, 5 euros per quilogram
        2½ hores, 1-2 hores, 9h15 = dues hores i mitja, una a dues hores, nou i 15
        1:02:03, 93 123 45 67 = una hora 2 minuts 3 segons, 93 123 45 67
        202 cases, 3r, 5a = dues-centes dues cases, tercer, cinquena
        6 * 7 > 4+1, 9/4/2020 = 6 per 7 major que 4 més 1, 9 d'abril de 2020
    """,
    "ru": """
        Было -12 °C. = Было минус двенадцать градусов Цельсия.
        1%, 3%, 11%, 21% = один процент, три процента, одиннадцать процентов, двадцать один процент
        2,5 кг, 1,01 = две целых пять десятых килограмма, одна целая одна сотая
        340 ₽, $2 = триста сорок рублей, два доллара
        2,21 руб. = два рубля двадцать одна копейка.
        кв. № 4, в 8:05 = квартира номер четыре, в восемь ноль пять
        на ул. Мира, и т. д. = на улице Мира, и так далее.
        2-3 км, до 1 л = от двух до трёх километров, до одного литра
        1+1, от -5 до +2 = один плюс один, от минус пяти до плюс двух
        2-3 минуты, 5-7 мая = две три минуты, с пятого по седьмое мая
        с 5 детьми, в 3 домах = с пятью детьми, в трёх домах
        д-р Ким = доктор Ким
        НДС, Пётр I, 5 USD = эн дэ эс, Пётр первый, пять долларов
        9 руб./кг, 2 ст. л. соли = девять рублей за килограмм, две столовые ложки соли
        1/3, 3/4 = одна третья, три четвёртых
        2 книги, 2 стола, 1 окно, 7 000 = две книги, два стола, одно окно, семь тысяч
        9 мая 1945 г. = девятого мая тысяча девятьсот сорок пятого года.
        в XIX веке, 3-я, 80-е = в девятнадцатом веке, третья, восьмидесятые
        6 * 7, соль+перец, зам+ок = шесть умножить на семь, соль плюс перец, зам+ок
    """,
    "de": "-5 und 1/2 = -5 und 1/2",
}


@pytest.mark.parametrize("language", EXPANSIONS)
def test_numbers_signs_and_abbreviations_become_words(language):
    cases = dict(line.strip().split(" = ") for line in EXPANSIONS[language].strip().split("\n"))
    assert {written: normalized(written, language) for written in cases} == cases


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("Between 1840 and 1865 it grew.", "eighteen forty and eighteen sixty-five"),
        ("Jones (1887) wrote it.", "eighteen eighty-seven"),
        ("It opened on OCT. 12 2021.", "October twelfth twenty twenty-one"),
        ("The meeting was on Mar-12-2019.", "March twelfth twenty nineteen"),
        ("It weighs 7 million kg now.", "kilograms"),
        ("It holds 9 km³ now.", "cubic kilometers"),
        ("It is $21 or $101, not $1.", "one dollars or .* one dollars not one dollar.$"),
        ("On 2019/03/12 or 3/4/2019.", "March twelfth twenty nineteen or three four twenty nine"),
        ("He is 5 ft 2 in tall.", "5 feet 2 inches"),
        ("Wait 3 wks now.", "weeks"),
        ("Go to 14 Birch Ave now.", "Avenue"),
        ('<speak>Hi <emphasis level="strong">you</emphasis>.</speak>', "^Hi you.$"),
        ('<span class="x">A</span> <sub alias="web">WWW</sub> page.', "^A web page.$"),
        ('<speak\n version="1.1"\n xml:lang="en">Hi.</speak>', "^Hi.$"),
        (
            "<style>\np {top: 0}\n</style><a href=x.html>Go</a> <input type=text disabled>",
            "^Go$",
        ),
        ('<video controls src="a.mp4" title="a > b">Go</video><br />', "^Go$"),
        ("If x<y and z=3, w>2 holds.", "x less than y and z equals 3 w greater than 2"),
        ("If n<p and q>2, stop.", "n less than p and q greater than 2"),
        ("It is 10<sup>3</sup>.", "10 to the power of 3"),
        ("A 50-50 chance, 24-7, in Figure 2-5.", "^(?!.* to )"),
        ("It ended in 1066.", "ten sixty-six"),
        ("A $5 million deal for 5m users.", "million-dollar deal for 5 million users"),
        ("At 10 N. Main St. or 3 Fox Cir NW today.", "north Main Street.*Circle northwest"),
        ("The part is 3-627-kd-a-2-8 today.", "^(?!.* to )"),
    ],
)
def test_english_is_read_as_people_read_it(written, said):
    assert re.search(said, normalized(written, "en").replace(",", ""))


SIGNS = {
    "en": {"-": "minus", "+": "plus", "*": "times", "=": "equals", ">": "greater"},
    "ca": {"-": "menys", "+": "més", "*": "per", "=": "igual", ">": "major"},
    "ru": {"-": "минус", "+": "плюс", "*": "умножить", "=": "равно", ">": "больше"},
}
NUMBERS = st.sampled_from(["1", "8", "11", "40", "1984", "0.5", "2,25", "1/2", "1 000"])


@pytest.mark.parametrize("language", SIGNS)
@given(NUMBERS, st.sampled_from("+*=>"), st.sampled_from(["", " "]), NUMBERS)
def test_a_sign_between_numbers_becomes_a_word_of_its_own(language, left, sign, space, right):
    spoken = normalized(space.join([left, sign, right]), language)
    assert SIGNS[language][sign] in spoken.split()


@pytest.mark.parametrize("language", SIGNS)
@given(
    before=st.sampled_from(["", "a ", "(", "x=", "$", "7, ", "7 * ", "7–"]),
    minus=st.sampled_from("-−"),
    number=NUMBERS,
    after=st.sampled_from(["", "%", " °C", " €", " km", " км", "."]),
)
def test_a_negative_number_keeps_its_minus(language, before, minus, number, after):
    spoken = normalized(before + minus + number + after, language)
    assert SIGNS[language]["-"] in spoken.split()
