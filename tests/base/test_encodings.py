import pytest

from ustune.base.files import decoded

CYRILLIC, WESTERN = ["cp1251", "koi8_r", "cp866", "mac_cyrillic"], ["cp1252", "mac_roman"]


@pytest.mark.parametrize(
    ("language", "text", "pages"),
    [
        ("ru", "Добрый день.", CYRILLIC),
        ("ru", "Я знаю, моя семья дома.", CYRILLIC),
        ("ru", "ВНИМАНИЕ", CYRILLIC),
        ("ru", "Да.", CYRILLIC),
        ("ru", "«Ёж» — № 5", ["cp1251"]),
        ("ca", "L'àvia és al col·legi.", [*WESTERN, "cp850"]),
        ("ca", "Ànim! Són 5 €.", WESTERN),
        ("en-us", "“Don’t”, she said – it’s £5.", WESTERN),
        ("en-us", "A café.", [*WESTERN, "cp850"]),
    ],
)
def test_the_code_pages_of_a_language_are_told_apart_in_a_short_text(language, text, pages):
    found = {page: decoded(text.encode(page), "text", language=language) for page in pages}
    assert found == dict.fromkeys(pages, text)
