"""`user=recorded` on other tools' answers: each row answers its own question, or none."""

from types import SimpleNamespace

import pytest

from ustune import UstuneError
from ustune.listening.panel import Panel
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.users.recorded import Recorded


def question(sentence, systems, kind=QuestionKind.PAIR):
    """A system of "" stands for a tuner's stimulus, which belongs to none."""
    facts = [{"system": system} if system else {} for system in systems]
    keys = [f"{sentence}{n}" for n in range(len(systems))]
    stimuli = [
        SimpleNamespace(key=key, facts=own, record={"key": key, **own})
        for key, own in zip(keys, facts, strict=True)
    ]
    return Question(kind, SimpleNamespace(name=sentence), tuple(stimuli))


SYSTEMS = [question(f"s{n}", "xy") for n in range(8)]
TUNING = [question(f"s{n}", ["", ""]) for n in range(2)]
NAMED = "sentence,system_a,system_b,answer\n" + "".join(
    f"s{n},y,x,B\n" if n < 5 else f"s{n},x,y,B\n" for n in range(8)
)
BUTTONS = "trial_type,stimulus,response\n" + "".join(
    f"audio-button-response,pair{n}.wav,{n}\n" for n in range(2)
)
WEBMUSHRA = (
    "session_test_id,trial_id,choice_reference,choice_non_reference,choice_answer\n"
    "t,t0,reference,C1,correct\nt,t1,reference,C1,incorrect\n"
)


@pytest.fixture
def answer(tmp_path):
    def answer(text, questions, **settings):
        (tmp_path / "a.csv").write_text(text)
        panel = Panel(Recorded(path=tmp_path / "a.csv", **settings), seed=0)
        answers = panel.survey(questions)
        panel.close()
        as_shown = [entry.answer for entry in panel.journal.transcript.entries]
        return as_shown, {asked.phrase.name: given for _, asked, given in answers}

    return answer


def test_rows_answer_for_the_systems_and_sentences_that_they_name(answer):
    assert answer(NAMED, SYSTEMS)[1] == {f"s{n}": 1 if n < 5 else -1 for n in range(8)}


def test_ratings_of_single_systems_are_followed_from_a_wide_sheet(answer):
    asked = [question(s, x, QuestionKind.DEGRADATION) for s, x in (("s1", "x"), ("s2", "y"))]
    assert answer("sentence,x,y\ns1,4,3\ns2,2,1\n", asked, columns={"score": ["x", "y"]})[1] == {
        "s1": 4,
        "s2": 1,
    }


@pytest.mark.parametrize(
    ("text", "questions"),
    [
        (NAMED.replace("s3", "other"), SYSTEMS),
        (NAMED.replace("y", "z").replace("szstem", "system"), SYSTEMS),
        (NAMED, TUNING),
        ("sentence,answer\nu1,A\nu2,B\n", TUNING),
        (WEBMUSHRA, SYSTEMS),
        (WEBMUSHRA.replace("C1", "C2", 1), TUNING),
    ],
    ids=range(6),
)
def test_rows_about_something_else_are_refused(text, questions, answer):
    with pytest.raises(UstuneError, match="use task=ratings"):
        answer(text, questions)


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (WEBMUSHRA, {}),
        (BUTTONS, {"coding": ["0=A", "1=B"]}),
        (
            "ResponseId,Q1,Q2\nResponse ID,Which?,Which?\nR_1,1,2\nR_2,,\n",
            {"coding": ["1=A", "2=B"], "columns": {"score": "Q*"}},
        ),
    ],
    ids=["webMUSHRA", "jsPsych", "Qualtrics"],
)
def test_exports_that_name_no_question_answer_in_order(text, settings, answer):
    assert answer(text, TUNING, **settings)[0] == [1, -1]


@pytest.mark.parametrize("text", [BUTTONS, "answer\n0\n1\n"])
def test_zeros_and_ones_need_their_meaning(text, answer):
    with pytest.raises(UstuneError, match=r"(?s)only the numbers 0, 1.*user.coding=\[0=A,1=B\]"):
        answer(text, TUNING)


def test_a_gap_does_not_shift_the_later_answers(answer):
    with pytest.raises(UstuneError, match="line 3: an answer is missing"):
        answer("listener,answer\nL,A\nL,\nL,B\n", TUNING)
