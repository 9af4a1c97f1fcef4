import re
from string import Formatter

import pytest
from plugin_loader import ROOT
from translations import CONTEXT, read_catalogue, source_strings

CATALOGUES = sorted((ROOT / "i18n").glob("*.ts"))
HINDI = ROOT / "i18n" / "riverwell_hi.ts"


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.name)
def test_the_catalogue_is_not_stale(path):
    assert set(read_catalogue(path)) ^ set(source_strings()) == set(), "run make translations"


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.name)
def test_placeholders_and_parameter_names_survive(path):
    def kept(text):
        fields = {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name}
        return fields, set(re.findall(r"\b[A-Z]+_[A-Z_]+\b", text))

    catalogue = read_catalogue(path)
    assert [text for text, own in catalogue.items() if own and kept(own) != kept(text)] == []


def test_hindi_is_complete_and_says_who_made_it():
    assert [
        text for text, own in read_catalogue(HINDI).items() if not re.search("[अ-ह]", own)
    ] == []
    assert "Model-translated" in HINDI.read_text(encoding="utf-8")


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.name)
def test_qt_loads_every_string_from_the_compiled_file(path, qgis_app):
    from qgis.PyQt.QtCore import QTranslator

    translator, catalogue = QTranslator(), read_catalogue(path)
    assert translator.load(str(path.with_suffix(".qm")))
    assert {text: translator.translate(CONTEXT, text.encode()) for text in catalogue} == catalogue
