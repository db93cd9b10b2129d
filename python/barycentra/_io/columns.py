"""Which of a table's columns are coordinates, masses and labels."""

import re
from dataclasses import dataclass

from .._data.labels import folded
from .._runtime.errors import InputError
from .cells import is_missing
from .headers import Head
from .reading import Request

_MASSES = re.compile(r"mass(es)?|weights?")
_SIGNALS = re.compile(r"(rel(ative|\.)?[ _])?(intensit(y|ies)|counts?|abundance)( ?[(\[].*[)\]])?")
_AMOUNTS = re.compile(
    rf"{_SIGNALS.pattern}|"
    r"(density|probabilit(y|ies)|prob|proportion|pmf|pdf|absorbance|flux)( ?[(\[].*[)\]])?"
)
_FREQUENCIES = re.compile(r"freq(uency|uencies)?")  # an axis where it comes first
_ROW_NUMBERS = re.compile(r"|unnamed: ?\d+|\.\.\.\d+|index|id|row|no\.?|#")
_IDENTIFIERS = re.compile(
    r"(?![xyz][ _.-]?id)(.*[ _.-]ids?|id[_.-]\w+|[fgou]id|uuid|idx|identifier|"
    r"(cell|object|point|sample|spot|track)[ _.-]?(id|idx|index|no\.?)|(object|row)[ _.-]?number)"
)
_AXES = re.compile(r"[xyz]|x\d+|lat.*|lon.*")


def _is_identifier(name: str) -> bool:
    """Without a separator only capitals tell CellID from centroid."""
    return bool(_IDENTIFIERS.fullmatch(folded(name)) or re.search(r"[a-z]{2}I[Dd]$", name))


def _in_order(names: list[str]) -> list[int] | None:
    """For folded names that are plainly coordinates: their order, x before y before z."""
    axes = ["x", "y", "z"][: len(names)]
    if names and sorted(names) == axes:
        return [names.index(axis) for axis in axes]
    numbered = len({re.sub(r"\d+$", "", name) for name in names}) == 1
    plain = names and len(set(names)) == len(names) and (len(names) <= 2 or numbered)
    return list(range(len(names))) if plain else None


def read_back_as_coordinates(names: list[str]) -> bool:
    """Whether a table with these columns and "mass" would be read as it was written."""
    keys = [folded(name) for name in names]
    reserved = (_MASSES, _SIGNALS, _ROW_NUMBERS, re.compile(r"group|[-+.,\d]+|#.*"))
    is_reserved = any(kind.fullmatch(key) for kind in reserved for key in keys)
    return _in_order(keys) is not None and not (is_reserved or any(map(_is_identifier, names)))


@dataclass(frozen=True)
class Columns:
    coordinates: list[int]
    mass: int | None
    labels: int | None

    @property
    def numeric(self) -> list[int]:
        return self.coordinates + ([] if self.mass is None else [self.mass])


class Chooser:
    def __init__(self, head: Head) -> None:
        self.head, self.keys = head, [folded(name) for name in head.names]

    def choose(self, request: Request) -> Columns:
        wanted = [request.columns] if isinstance(request.columns, str) else request.columns
        chosen = [self.find(name, "columns") for name in (() if wanted is None else wanted)]
        labels = None if request.group_by is None else self.find(request.group_by, "group_by")
        free = [k for k in range(len(self.keys)) if k not in (*chosen, labels)]
        if request.mass is None:
            mass = self._mass(free, bool(chosen))
        else:
            mass = None if request.mass is False else self.find(request.mass, "mass")
        return Columns(chosen or self._coordinates([k for k in free if k != mass]), mass, labels)

    def find(self, wanted: str | int, option: str) -> int:
        names = self.head.names
        for known, name in ((names, str(wanted)), (self.keys, folded(str(wanted)))):
            matches = [k for k, other in enumerate(known) if other == name]
            if len(matches) > 1:
                raise InputError(
                    f"{option} names {wanted!r}, but columns {matches} all have that name"
                )
            if matches and isinstance(wanted, str):
                return matches[0]
        if str(wanted).isdecimal() and int(wanted) < len(names):
            return int(wanted)
        listed = (
            ", ".join(map(repr, names))
            if self.head.has_header
            else f"0 to {len(names) - 1}, with no header"
        )
        raise InputError(f"{option} names {wanted!r}; the columns are {listed}")

    def _mass(self, free: list[int], has_coordinates: bool) -> int | None:
        keys, numeric = self.keys, self._candidates(free)
        called = [k for k in free if _MASSES.fullmatch(keys[k])]
        if (
            len(numeric) == 2
            and not has_coordinates
            and keys[numeric[0]] == "mass"
            and _SIGNALS.fullmatch(keys[numeric[1]])
        ):
            return numeric[1]  # a mass spectrum
        if not called and (has_coordinates or len(numeric) > 1 or self._has_index(free)):
            called = [k for k in numeric if _AMOUNTS.fullmatch(keys[k])]
            called = called or [k for k in numeric[-1:] if _FREQUENCIES.fullmatch(keys[k])]
            if has_coordinates and len(called) > 1:
                return None
        if len(called) > 1:
            raise InputError("several columns may hold the masses; choose one with mass (--mass)")
        return called[0] if called else None

    def _has_index(self, free: list[int]) -> bool:
        """Whether an unnamed first column holds numbers that do not just count the rows."""
        return 0 in free and not self.keys[0] and not self._is_text(0) and not self._counts_rows(0)

    def _coordinates(self, free: list[int]) -> list[int]:
        """The columns of numbers, where that leaves no doubt."""
        numeric = self._candidates(free)
        if self._has_index(free) and not numeric:
            return [0]
        order = _in_order([self.keys[k] for k in numeric])
        if self._has_index(free) and any(
            re.fullmatch(r"-?\d*[.,]\d+", cell) for cell in self._cells(0)
        ):
            numeric, order = [0, *numeric], None
        if order is None:
            if not numeric:
                raise InputError(
                    "it has no column of coordinates; name some with columns (--columns)"
                )
            listed = ", ".join(repr(self.head.names[k]) for k in numeric)
            raise InputError(f"{listed} may hold coordinates; choose them with columns (--columns)")
        return [numeric[k] for k in order]

    def _candidates(self, free: list[int]) -> list[int]:
        found = [
            k for k in free if not self._is_text(k) and not _ROW_NUMBERS.fullmatch(self.keys[k])
        ]
        # Numbers such as a bin's are the coordinate if there is no other.
        rest = [k for k in found if not self._identifies(k)]
        amounts = (_MASSES, _AMOUNTS, _FREQUENCIES)
        if any(not any(kind.fullmatch(self.keys[k]) for kind in amounts) for k in rest):
            found = rest
        others = [self.keys[k] for k in found[1:]]
        # R heads the row numbers that it has read back with X.
        if found[:1] == [0] and self.head.names[0] in ("X", "X.1") and others:
            is_axis = (
                self.keys[0] == "x"
                and "x" not in others
                and (
                    "y" in others
                    or not self._counts_rows(0)
                    or all(_MASSES.fullmatch(key) or _AMOUNTS.fullmatch(key) for key in others)
                )
            )
            found = found if is_axis else found[1:]
        # A column without any value is a fault, unless enough others hold the coordinates.
        used = [
            k
            for k in found
            if _AXES.fullmatch(self.keys[k]) or not all(map(is_missing, self._cells(k)))
        ]
        return used if len(used) >= 2 else found

    def _cells(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.head.rows[:1000] if column < len(cells)]

    def _identifies(self, column: int) -> bool:
        is_fraction = re.compile(r"[-+]?\d*[.,]\d*[1-9]\d*").fullmatch
        return _is_identifier(self.head.names[column]) and not any(
            map(is_fraction, self._cells(column))
        )

    def _counts_rows(self, column: int) -> bool:
        cells = self._cells(column)
        return any(cells == [str(k + first) for k in range(len(cells))] for first in (0, 1))

    def _is_text(self, column: int) -> bool:
        if _AXES.fullmatch(self.keys[column]):
            return False
        cells = [cell for cell in self._cells(column) if not is_missing(cell)]
        return 2 * sum(bool(re.match(r"[\W_]*\d", cell)) for cell in cells) < len(cells)
