import pytest

from tests.support import ROOT
from ustune import UstuneError
from ustune.listening.web.wording import read_wording


def test_every_language_has_every_text_and_the_users_own_wins(tmp_path):
    english = read_wording("en")
    for path in (ROOT / "ustune" / "listening" / "web" / "languages").iterdir():
        own = read_wording(path.stem)
        assert {k: x.count("{") for k, x in own.items()} == {
            k: x.count("{") for k, x in english.items()
        }
    (tmp_path / "w.yaml").write_text("thanks: Danke\nstart: no", "utf-16")
    assert read_wording("de", tmp_path / "w.yaml") == english | {"thanks": "Danke", "start": "no"}
    (tmp_path / "w.yaml").write_text("thank: x")
    with pytest.raises(UstuneError, match="Did you mean 'thanks'"):
        read_wording("en", tmp_path / "w.yaml")
