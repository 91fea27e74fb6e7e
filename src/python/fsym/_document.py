"""Writes a system file, as JSON, and remembers where in it each value stands."""

import json
from typing import Any


def _quoted(value: object) -> str:
    """YAML reads neither JSON's surrogate pairs nor raw characters that cannot be printed."""
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}"
                   for letter in json.dumps(value, ensure_ascii=False))


class Document:
    """A list of short values, such as a row of a matrix, takes one line."""

    LONGEST_ROW = 100  # letters

    def __init__(self, content: dict[str, Any]) -> None:
        self._lines = [""]
        self._places: list[tuple[tuple[int, int], str]] = []
        self._write(content, "", "")
        self.text = "\n".join(self._lines) + "\n"

    def place(self, line: int, column: int) -> str:
        """The value at a position, both counted from 1, as in `fluxes['mine']['x'][0][2]`."""
        before = [place for start, place in self._places if start < (line, column)]
        return before[-1] if before else ""

    def _mark(self, place: str) -> None:
        self._places.append(((len(self._lines), len(self._lines[-1])), place))

    def _write(self, value: Any, place: str, indent: str) -> None:
        self._mark(place)
        if isinstance(value, dict):
            items = [(f"{place}[{key!r}]" if place else key, _quoted(key) + ": ", item)
                     for key, item in value.items()]
        elif isinstance(value, list):
            items = [(f"{place}[{index}]", "", item) for index, item in enumerate(value)]
        else:
            self._lines[-1] += _quoted(value)
            return
        opening, closing = ("{", "}") if isinstance(value, dict) else ("[", "]")
        is_row = (isinstance(value, list) and all(isinstance(item, str) for item in value)
                  and sum(map(len, value)) <= self.LONGEST_ROW)
        self._lines[-1] += opening
        for index, (inner, label, item) in enumerate(items):
            if index:
                self._lines[-1] += ", " if is_row else ","
            if not is_row:
                self._lines.append(indent + " ")
            self._mark(inner)
            self._lines[-1] += label
            self._write(item, inner, indent + " ")
        if not is_row:
            self._lines.append(indent)
        self._lines[-1] += closing
