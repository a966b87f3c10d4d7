"""Answer sheets, as survey tools export them and as people save them."""

import json
import random

import pytest

from ustune import UstuneError
from ustune.ratings.from_sheet import paces_in, ratings_in
from ustune.ratings.sheets.reader import read_sheet
from ustune.ratings.sheets.settings import SheetSettings


@pytest.fixture
def read(tmp_path):
    """Return the answers of a text as (listener, sentence, system or systems, score)."""

    def read(text, **settings):
        (path := tmp_path / "a.csv").write_text(text, "utf-8")
        sheet = read_sheet(path, SheetSettings(**settings), "task")
        ratings_in(sheet, path, SheetSettings(**settings))
        rows = sheet.rows.dropna(subset="score").itertuples()
        return [(sheet.names[r.listener], r.sentence, r.system + r.system_b, r.score) for r in rows]

    return read


FOUR = [("L", "s1", "x", 4), ("L", "s1", "y", 2), ("L", "s2", "x", 5), ("L", "s2", "y", 1)]
LONG = "listener,sentence,system,score\nL,s1,x,4\nL,s1,y,2\nL,s2,x,5\nL,s2,y,1\n"
WEBMUSHRA = "session_test_id,age,session_uuid,trial_id,rating_stimulus,rating_score,rating_time\n"
QUALTRICS = (
    "StartDate,Status,Progress,Duration (in seconds),Finished,ResponseId,s1_1,s1_2,s2_1,s2_2\n"
    "Start Date,Response Type,Progress,Duration (in seconds),Finished,Response ID,"
    '"Listen,\nand rate - x","Listen,\nand rate - y","Listen,\nand rate - x",'
    '"Listen,\nand rate - y"\n'
    '"{""ImportId"":""startDate"",""timeZone"":""Z""}",' + '"{""ImportId"":""QID1""}",' * 8 + "{}\n"
    "2026-01-01,Survey Preview,100,9,True,P,Bad,Bad,Bad,Bad\n"
    "2026-01-02,IP Address,100,60,True,L,Good,2 - Poor,Excellent (5),1\n"
)
JSPSYCH = (
    "rt,stimulus,response,trial_type,subject_id\n,,,preload,L\n"
    '900,<p>Begin?</p>,0,html-button-response,L\n9,,"{""Q0"":""fine""}",survey-text,L\n'
    + "".join(f"5000,audio/{x}/{s}.wav,{n - 1},audio-button-response,L\n" for _, s, x, n in FOUR)
)
SURVEY = "ResponseId,{}\nResponse ID,{}\nL,4,2,5,1\n"
TWO_SCALES = SURVEY.format("Q1_1,Q1_2,Q2_1,Q2_2", "Natural? - x,Natural? - y,Clear? - x,Clear? - y")
FROM_ZERO = [f"{n}={n + 1}" for n in range(5)]


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (LONG, {}),
        (
            "My test,,,\n\nAbout,,,Values\n" + LONG.replace("\n", "\n,,,(1-5)\n", 1) + "Total,,,12",
            {},
        ),
        ("```csv\n" + LONG.replace(",", ";").replace("4", "４,0") + "```\n", {}),
        (LONG.replace("listener,sentence,system,score", "Rater ID,Utterance,Condition,RATING"), {}),
        (LONG.replace("L,s2,y", "L,s3,y,n/a\nL,s2,Y."), {}),
        (LONG + "L,s2,y,99\n", {"coding": "99=missing"}),
        (LONG + "M,s2,y,3\n", {"where": "listener=L"}),
        (
            LONG.replace("listener", "oient").replace("score", "nota"),
            {"columns": {"listener": "Oient", "score": "nota"}},
        ),
        (
            "#,listener,stimulus,score\n"
            + "".join(f"1,L,{x}_{s}.wav,{n}\n" for _, s, x, n in FOUR),
            {},
        ),
        (
            "listener,system,stimulus,score\n"
            + "".join(f"L,{x},{x}-{s}.wav,{n}\n" for _, s, x, n in FOUR),
            {},
        ),
        (
            "listener,sentence,x,y,age,mean\nL,s1,4,2,30,3\nL,s2,5,1,30,3\n",
            {"columns": {"score": ["x", "y"]}},
        ),
        ("listener,s1_x,s1_y,s2_x,s2_y\nL,4,2,5,1\nMean,4,2,5,1\n", {"columns": {"score": "s*"}}),
        ("listener,s1/x,s1/y,s2/x,s2/y,height\nL,4,2,5,1,170\n", {"columns": {"score": "s*"}}),
        (
            "listener,1_s1+x,2_s1+y,3_s2+x,4_s2+y\nL,4,2,5,1\n",
            {"columns": {"score": "*+*"}, "names": "ANY_SENTENCE+SYSTEM"},
        ),
        (
            "sentence,system,L,M\ns1,x,4,\ns1,y,2,\ns2,x,5,\ns2,y,1,\n",
            {"columns": {"score": ["L", "M"]}, "names": "LISTENER"},
        ),
        (WEBMUSHRA + "".join(f"t,30,L,{s},{x},{n},5000\n" for _, s, x, n in FOUR), {}),
        (QUALTRICS, {}),
        (JSPSYCH, {"coding": FROM_ZERO}),
        (
            json.dumps(
                [
                    dict(zip(("rater", "utterance", "system", "rating"), x, strict=True))
                    for x in FOUR
                ]
            ),
            {},
        ),
    ],
    ids=lambda each: "sheet" if isinstance(each, str) else "",
)
def test_each_form_gives_the_same_ratings(text, settings, read):
    assert read(text, **settings) == FOUR


@pytest.mark.parametrize(
    ("answers", "settings"),
    [
        ("A|b.|Same", {}),
        ("Sample A|B is better|No preference", {}),
        ("x|y|tie", {}),
        ("correct|incorrect|undecided", {}),
        ("+1|(1)|0.0", {}),
        ("1-|1E+00|0", {"favours": "B"}),
        ("0|2.0|1", {"coding": ["0=A", "1=same", "2=B"]}),
        ("f|j|=", {"coding": ["f=x", "j=y"]}),
    ],
)
def test_each_coding_gives_the_same_choices(answers, settings, read):
    rows = "".join(f"L,s,x,y,{each}\n" for each in answers.split("|"))
    found = read("listener,sentence,System A,System B,answer\n" + rows, **settings)
    assert [score for *_, score in found] == [1, -1, 0]


PAIRS = "listener,sentence,system_a,system_b,answer\n"


def test_a_comparison_may_name_its_two_audio_files(read):
    text = (
        "listener,system_a,system_b,answer\nL,x/s1.wav,y/s1.wav,left\nL,y/s2.wav,x/s2.wav,right\n"
    )
    assert read(text) == [("L", "s1", "xy", 1), ("L", "s2", "yx", -1)]


def test_systems_that_are_called_a_and_b_can_be_told_from_the_sides(read):
    text = PAIRS + "L,s1,A,B,A\nL,s2,B,A,A\n"
    with pytest.raises(UstuneError, match="both a choice and the name of a system"):
        read(text)
    assert [each[-1] for each in read(text, coding=["A=A", "B=B"])] == [1, -1]
    assert [each[-1] for each in read(text, coding=["A=left", "B=right"])] == [1, 1]
    assert [
        each[2:]
        for each in read(
            "listener,System A,System B\nL,3,4\n", columns={"score": "System*"}, names="SYSTEM"
        )
    ] == [
        ("System A", 3),
        ("System B", 4),
    ]


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (PAIRS + "L,s,x,y,0\nL,t,x,y,1", {}, r"(?s)only the numbers 0, 1.*coding=\[0=A,1=B\]"),
        (PAIRS + "L,s,x,y,1\nL,t,x,y,5", {}, r"coding=\[1=2,2=1,3=0,4=-1,5=-2\]"),
        (PAIRS + "L,s,x,y,0\nL,t,x,y,1", {"coding": "0=A"}, "line 3: .* does not list"),
        (JSPSYCH, {}, r"(?s)numbers of buttons.*coding=\[0=1,1=2,3=4,4=5\]"),
        (LONG.replace("x,5", "x,#DIV/0!"), {}, "line 4: answer is '#DIV/0!'"),
        (LONG.replace("x,5", "x,inf"), {}, "line 4: answer is 'inf'"),
        (LONG.replace("L,s2,x", "L,s2,"), {}, "line 4: the system is empty"),
        (
            LONG.replace("listener", "oient"),
            {},
            "(?s)holds the listener.*oient: L.*task.columns.listener=COLUMN",
        ),
        (LONG.replace("score", "nota"), {}, "task.columns.score=nota"),
        (LONG, {"columns": {"system": "sistem"}}, "no column 'sistem'. Did you mean 'system'"),
        (LONG, {"where": "system=z"}, "no row is left"),
        ("listener,system,score,rating\nL,x,1,2", {}, "which column holds the score"),
        ("listener,system,fluency,likeness\nL,x,1,2", {}, "which column holds the score"),
        ("listener,un,altre,answer\nL,x,y,A", {}, "which column holds the system"),
        (LONG + "L,s3,x,-99\n", {}, r"(?s)line 6 has -99, outside .*coding=\[-99=missing\]"),
        (LONG + "L,s3,x,0\n", {}, "outside the scale from 1 to 5"),
        (LONG, {"scale": [2, 5]}, "line 5 has 1, outside"),
        ("listener,system,aspect,score\nL,x,a,1\nL,x,b,2\nL,y,a,1\nL,y,b,2", {}, "of 'aspect'"),
        ("listener,x,x\nL,1,2", {}, "two columns are called 'x'"),
        ("listener,x_cat,x_dog,y_cat,y_dog\nL,1,2,3,4", {}, "task.names=SYSTEM_SENTENCE"),
        ("listener,Q1,Q2\nL,1,2", {}, "which column holds the score"),
        (TWO_SCALES, {}, r"columns.score=\['Q1_1','Q1_2'\]"),
        (SURVEY.format("Q1,Q2,Q3_1,Q3_2", "Good?,Good?,Do you use - a,Do you use - b"), {}, "'Q2'"),
        (
            SURVEY.format("x_1,x_2,y_1,y_2", "Rate - s1,Rate - s2,Rate - s1,Rate - s2"),
            {},
            "task.names=SYSTEM_SENTENCE",
        ),
        ("name,age,x,y\nL,30,1,2", {}, r"columns.score=\['x','y'\]"),
        ("", {}, "the file is empty"),
    ],
    ids=lambda each: "" if isinstance(each, dict) else each[-20:],
)
def test_what_is_unclear_is_asked_and_what_is_wrong_is_named(text, settings, message, read):
    with pytest.raises(UstuneError, match=message):
        read(text, **settings)


def test_webmushras_sessions_are_told_apart_without_an_id(read):
    rows = ["30,s1,x", "30,s1,y", "30,s1,y", "30,s1,x", "41,s2,x"]
    text = WEBMUSHRA.replace("session_uuid,", "") + "".join(f"t,{row},50,9\n" for row in rows)
    assert [each[0][-1] for each in read(text)] == list("11223")


def test_a_folder_has_a_file_for_each_listener(tmp_path):
    for name, milliseconds in (("Anna", 4000), ("Joan", 500)):
        (tmp_path / f"{name}.csv").write_text(f"system,score,rt\nx,3,{milliseconds}\n")
    assert paces_in(read_sheet(tmp_path, SheetSettings(), "task")) == {
        "listener_1": 4,
        "listener_2": 0.5,
    }


@pytest.mark.parametrize("seed", range(60))
def test_further_columns_rows_and_orders_give_the_clean_result_or_a_stop(seed, read):
    rng = random.Random(seed)
    clean = [(x, s, y, rng.randint(1, 5)) for x in "LMN" for s in ("s1", "s2") for y in "xy"]
    rows = [dict(zip(("listener", "sentence", "system", "score"), x, strict=True)) for x in clean]
    further = "age order rating condition trial id value time mos file user quality a comment rt"
    for header in rng.sample(further.split(), rng.randint(0, 4)):
        values = rng.choice([[1, 2, 3], [30, 41], ["x", "y"], ["x/s1.wav", "y/s2.wav"], [""]])
        rows = [row | {header: rng.choice(values)} for row in rows]
    headers, separator = rng.sample(list(rows[0]), len(rows[0])), rng.choice(",;\t")
    lines = [separator.join(str(row[x]) for x in headers) for row in rng.sample(rows, len(rows))]
    for extra in rng.sample(["", "# a remark", separator.join(headers), separator * 3], 2):
        lines.insert(rng.randrange(len(lines)), extra)
    title = rng.choice([[], ["Test 3, spring; all listeners"], ["", "1"]])
    total = rng.choice([[], [f"Total{separator * 3}12"], [f"see notes{separator * 3}3"]])
    try:
        found = read("\n".join([*title, separator.join(headers), *lines, *total]))
    except UstuneError:
        assert "see notes" in str(total) or {"rating", "condition"} & {*headers}
    else:
        assert sorted(found) == sorted(clean)


def test_a_stray_quote_or_a_ditto_mark_is_no_further_listener(read):
    head = "listener,system,sentence,score\nJoan,x,s1,3\n"
    assert read(head + '"Joan,x,s2,4\n') == read(head + "Joan,x,s2,4\n")
    with pytest.raises(UstuneError, match="line 3: the listener is empty"):
        read(head + '"""",x,s2,4\n')
