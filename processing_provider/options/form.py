"""The link, both ways, between typed settings and the plain values of parameters."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Callable, Generic, TypeVar

Settings = TypeVar("Settings")
_DEFAULT: Any = object()


def _same(value: Any) -> Any:
    return value


@dataclass(frozen=True)
class Entry:
    """The parameter that a field comes from. `parse` makes the field of its value, and `plain` undoes that."""

    name: str
    parse: Callable[[Any], Any] = _same
    plain: Callable[[Any], Any] = _same
    if_not_stored: Any = None
    """The value for a survey that was stored before the parameter existed, if that is not its default."""


def choice(name: str, options: Iterable[Any], *, if_not_stored: int | None = None) -> Entry:
    """`options` are the field's values in the parameter's order. As in Processing, an unknown index is the default."""
    known = list(options)
    return Entry(
        name, lambda index: known[index] if index in range(len(known)) else _DEFAULT, known.index, if_not_stored
    )


def positive(name: str) -> Entry:
    """A number for which 0 means unset."""
    return Entry(name, lambda value: value or None)


class Form(Generic[Settings]):
    """For each field of the dataclass `kind`, its `Entry`, or the `Form` of the dataclass that it holds."""

    def __init__(self, kind: Callable[..., Settings], **fields: Entry | Form) -> None:
        self.kind, self.fields = kind, fields

    def entries(self) -> Iterator[Entry]:
        for part in self.fields.values():
            yield from part.entries() if isinstance(part, Form) else [part]

    def from_values(self, values: Mapping[str, Any]) -> Settings:
        """A field whose parameter is absent or unset keeps its default."""
        found = {}
        for field, part in self.fields.items():
            if isinstance(part, Form):
                found[field] = part.from_values(values)
            elif values.get(part.name) is not None:
                found[field] = part.parse(values[part.name])
        return self.kind(**{field: value for field, value in found.items() if value is not _DEFAULT})

    def to_values(self, settings: Settings) -> dict[str, Any]:
        values = {}
        for field, part in self.fields.items():
            value = getattr(settings, field)
            values.update(part.to_values(value) if isinstance(part, Form) else {part.name: part.plain(value)})
        return values
