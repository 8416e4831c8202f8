"""Between typed settings and the plain values of parameters."""

from __future__ import annotations

from dataclasses import dataclass

from lvl_mapper.processing_provider.options.form import Entry, Form, choice, positive


@dataclass(frozen=True)
class Pen:
    colour: str = "black"
    width_mm: float | None = None
    count: int = 1


FORM = Form(Pen, colour=choice("COLOUR", ("black", "red")), width_mm=positive("WIDTH"), count=Entry("COUNT", int))


def test_values_become_fields_and_come_back():
    values = {"COLOUR": 1, "WIDTH": 0.5, "COUNT": 3}
    assert FORM.from_values(values) == Pen("red", 0.5, 3)
    assert FORM.to_values(Pen("red", 0.5, 3)) == values


def test_what_is_absent_unset_or_unknown_keeps_its_default():
    assert FORM.from_values({}) == FORM.from_values({"COLOUR": 7, "WIDTH": 0, "COUNT": None}) == Pen()
