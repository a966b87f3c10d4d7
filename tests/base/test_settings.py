from abc import abstractmethod
from typing import Annotated

import pytest
from pydantic import ValidationError

from ustune.base.settings import Component, OneOrMore, Settings, Text, explain, merged


class Window(Component):
    options = {"hann": f"{__name__}.Hann", "kaiser": f"{__name__}.Kaiser"}

    length: int = 400

    @abstractmethod
    def shape(self): ...


class Hann(Window):
    def shape(self): ...


class Kaiser(Hann):
    beta: float = 8.0


class MyWindow(Hann):
    pass


class Analysis(Settings):
    window: Window = Hann()
    labels: Annotated[tuple[Text, ...], OneOrMore] = ()


@pytest.mark.parametrize(
    ("given", "kind", "name"),
    [
        ("kaiser", Kaiser, "kaiser"),
        ({"name": "hann", "length": 9}, Hann, "hann"),
        (f"{__name__}.MyWindow", MyWindow, "my_window"),
    ],
)
def test_an_option_is_chosen_by_name_or_path_and_survives_storage(given, kind, name):
    window = Window.model_validate(given)
    assert (type(window), window.name) == (kind, name)
    assert ("_target_" in window.as_dict()) == (kind is MyWindow)
    assert Window.model_validate(window.as_dict()) == window


@pytest.mark.parametrize(
    ("window", "message"),
    [
        ("han", "window: no option 'han'. Did you mean 'hann'?"),
        ({"name": "hann", "lenght": 1}, "window.lenght: unknown key. Did you mean 'length'?"),
        ({"name": "hann", "beta": 1}, "window.beta: unknown key. It goes with window=kaiser."),
        ({"name": "hann", "length": "long"}, "window.length: should be a valid integer"),
        (f"{__name__}.Window", "is not a complete Window"),
    ],
)
def test_an_error_names_the_key_and_the_fix(window, message):
    with pytest.raises(ValidationError) as caught:
        Analysis(window=window)
    assert message in explain(caught.value)


def test_given_values_are_told_from_defaults_and_changes_are_validated():
    assert Analysis(labels=7).typed() == {"labels": ("7",)}
    assert Analysis().changed(window="kaiser").window == Kaiser()


def test_merging_reaches_every_depth():
    assert merged({"a": {"b": 1, "c": 2}, "d": 3}, {"a": {"b": 4}}) == {
        "a": {"b": 4, "c": 2},
        "d": 3,
    }
