import io
import json
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from madde.checking.check import check
from madde.commands.app import run
from madde.files import parse_yaml
from madde.problems import InputError
from madde.readers.imported import Upload
from madde.readers.load import model_from_data
from madde.readers.sheets import Workbook, read_workbook
from madde.readers.workbook import read, write
from madde.readers.workbook.tables import tables

from tests.rules.buildings import random_building

EXAMPLES = Path(__file__).parents[2] / "examples"


def there_and_back(data, lang="en"):
    return read(read_workbook(Upload("a.xlsx", write(data, lang)))).data


def from_csv(text, name="columns.csv", encoding="utf-8"):
    return read(read_workbook(Upload(name, text.encode(encoding))))


def refusal(sheets):
    with pytest.raises(InputError) as caught:
        read(Workbook("a.xlsx", sheets))
    return str(caught.value)


@pytest.mark.parametrize("seed", range(4))
def test_a_round_trip_changes_no_result(seed):
    data = json.loads(json.dumps(random_building(seed, marginal=seed > 1)))
    back = there_and_back(data, ("en", "tr")[seed % 2])
    assert back == data
    assert check(model_from_data(back)).results == check(model_from_data(data)).results


@pytest.mark.parametrize("lang", ["en", "tr"])
@pytest.mark.parametrize("name", ["apartment", "apartment-faults", "house", "preliminary"])
def test_the_examples_come_back_as_written(name, lang):
    data = parse_yaml((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    assert there_and_back(data, lang) == data


def test_building_a_comes_back_as_written(shared):
    data = json.loads((shared / "buildings/building-a.json").read_text(encoding="utf-8"))
    assert there_and_back(data, "tr") == data


KEYS = st.sampled_from(["bx", "hoops", "end", "forces", "EX", "N", "x", "clear_height", "kat", "a.b", "own"])
WORDS = st.sampled_from(
    ["None", "none", "null", "-", "01", "1.250", "=1+1", "[", "evet", "_x000D_", "8-Oct", "<r>a</r>"]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-9, 999) | st.floats(-1e6, 1e6) | st.text(max_size=5) | WORDS,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=6,
)


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.dictionaries(KEYS, VALUES, max_size=5), WORDS)
def test_any_value_comes_back(fields, name):
    data = {
        "name": name,
        "defaults": {"column": fields},
        "types": {name: fields, "empty": None},
        "columns": [{"id": name, "storey": "01", **fields}],
        "beams": [],
        "skipped": [{"kind": "beam", "storey": None, "id": name, "reason": {"en": "Steel", "tr": "Çelik"}}],
    }
    assert there_and_back(data) == data


@pytest.mark.parametrize("lang", ["en", "tr"])
def test_every_heading_names_one_field(lang):
    for table in tables():
        assert [table.known(f.heading(lang)).path for f in table.fields] == [f.path for f in table.fields]


def test_the_template_guides_and_holds_no_formula():
    name = '=1+1 <script> #read("x") ğışİ'
    book = openpyxl.load_workbook(io.BytesIO(write({"columns": [{"id": name, "storey": "01"}]}, "tr")))
    sheet = book["Kolonlar"]
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["A2"].number_format) == (name, "s", "@")
    assert sheet.freeze_panes == "C2"
    assert '"evet,hayır"' in [rule.formula1 for rule in sheet.data_validations.dataValidation]


def test_init_writes_a_model(tmp_path):
    file = tmp_path / "bina.xlsx"
    assert run(["init", str(file), "--lang", "tr"]) == 0
    building = model_from_data(read(read_workbook(Upload(file.name, file.read_bytes()))).data)
    assert [column.bx for column in building.columns] == [400] * 4


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1254"])
def test_a_schedule_as_people_save_it(encoding):
    text = (
        "Kolon listesi\r\n\r\n BX (cm) ;KAT;Kolon No;ETRİYE UÇ;x;by;etriye fret\r\n"
        "\r\n32,5;01;S1;Ø8/10;1,5;None;HAYIR"
    )
    imported = from_csv(text, "liste.csv", encoding)
    hoops = {"end": "Ø8/10", "spiral": False}
    assert imported.data == {"columns": [{"id": "S1", "storey": "01", "bx": 325, "x": 1.5, "hoops": hoops}]}
    assert imported.places["columns", 0, "hoops", "end"] == "liste!D5"


def test_prose_is_passed_over_but_an_unknown_table_is_not():
    columns = {"Columns": [["id", "storey", "bx"], ["S1", "Z", "1 200"]]}
    imported = read(Workbook("a.xlsx", columns | {"Read me": [["Ask the designer"]]}))
    assert imported.data["columns"][0]["bx"] == 1200
    assert [note.en for note in imported.notes] == ["Sheet 'Read me' is not read."]
    assert "More: Neither its name" in refusal(columns | {"More": [["S2", "Z", 400]]})


def test_forces_alone_are_part_of_a_model():
    data = from_csv("storey,id,case,N (tf),Vx\nZ,S1,ex2,,2\nZ,S1,EX1,,1\nZ,S1,G,10,", "f.csv").data
    assert data["columns"][0]["forces"] == {"EX": [{"Vx": 1}, {"Vx": 2}], "G": {"N": 98.0665}}


@pytest.mark.parametrize(
    ("heading", "cell", "said"),
    [
        ("x", "1.250", "Columns!C2: '1.250' is ambiguous"),
        ("hoops.end", date(2024, 10, 8), "Columns!C2: This is a date"),
        (
            "Hoops: midle",
            "Ø8/10",
            "Columns!C1: Unknown heading 'Hoops: midle'. Did you mean 'Hoops: middle'?",
        ),
        ("bx (kN)", 40, "Columns!C2"),
        ("Kat", "Z", "Columns!C1: This is given twice"),
        (None, 40, "Columns!C1: This column has values but no heading"),
    ],
)
def test_an_error_names_the_cell(heading, cell, said):
    assert said in refusal({"Columns": [["id", "storey", heading], ["S1", "Z", cell]]})


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([["S2", "Z", "G", 1]], "A2: No row"),
        ([["S1", "Z", "G", 1], ["S1", "Z", "G", 2]], "C3: This is given twice"),
        ([["S1", "Z", "EX2", 1]], "C2: Number the entries"),
        ([["S1", "Z", "W", 1]], "C2: 'W' is not one of"),
    ],
)
def test_no_row_of_forces_is_dropped(rows, said):
    forces = [["id", "storey", "case", "N"], *rows]
    assert said in refusal({"Columns": [["id", "storey"], ["S1", "Z"]], "Column forces": forces})


def test_a_schedule_without_storeys_is_refused(shared):
    content = (shared / "samples/schedules/beams-tr.xlsx").read_bytes()
    said = refusal(read_workbook(Upload("a.xlsx", content)).sheets)
    assert "Donatilar!A1: Each row of Beams needs: Storey." in said
