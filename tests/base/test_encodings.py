import pytest

from ustune.base.files import decoded

CYRILLIC, WESTERN = ["cp1251", "koi8_r", "cp866", "mac_cyrillic"], ["cp1252", "mac_roman"]


@pytest.mark.parametrize(
    ("language", "text", "pages"),
    [
        ("ru", "Добрый день.", CYRILLIC),
        ("ru", "Я знаю, моя семья дома.", CYRILLIC),
        ("ca", "L'àvia cus un botó, però el fil és de cotó. Demà tornarà a plaça.", WESTERN),
        ("en-us", "“Don’t”, she said – it’s £5.", WESTERN[:2]),
    ],
)
def test_the_code_pages_of_a_language_are_told_apart(language, text, pages):
    found = {page: decoded(text.encode(page), "text", language=language) for page in pages}
    assert found == dict.fromkeys(pages, text)
