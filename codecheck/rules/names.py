"""What a name means where it stands: a column of the table at hand, a joined column, or a single value."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from codecheck.language.errors import InputError, refusal, suggestion
from codecheck.language.text import Text
from codecheck.language.tree import Name
from codecheck.language.units import Unit
from codecheck.rules.model import Quantity


class NotInThisVersion(InputError):
    """The family declares the quantity, but this version has no rule for it."""


@dataclass
class Names:
    complete: Callable[[str], Quantity]
    """Gives the quantity of a hook's result, whose dimension follows from the hook's arguments."""
    quantities: dict[str, Quantity] = field(default_factory=dict)
    tables: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each table, the key of each of its columns and per-row rules."""
    joins: dict[str, dict[str, str]] = field(default_factory=dict)
    hook_scalars: set[str] = field(default_factory=set)
    functions: dict[str, dict[str, Unit]] = field(default_factory=dict)
    checks: set[str] = field(default_factory=set)
    of_other_versions: set[str] = field(default_factory=set)

    def quantity(self, key: str) -> Quantity:
        return self.quantities.get(key) or self.complete(key)

    def column(self, table: str, name: str) -> Name | None:
        for joined, via in self._reachable(table, ()):
            if name in self.tables[joined]:
                return Name(self.tables[joined][name], table, via)
        return None

    def _reachable(self, table: str, via: tuple[str, ...]) -> Iterator[tuple[str, tuple[str, ...]]]:
        yield table, via
        for joined, pointer in self.joins.get(table, {}).items():
            if joined in self.tables and pointer not in via:
                yield from self._reachable(joined, (*via, pointer))

    def table_of(self, written: str) -> str | None:
        """The table that a name belongs to by itself: that of `layers.s_u`, or of a per-row rule."""
        owner, dot, name = written.partition(".")
        if dot:
            return owner if owner in self.tables and self.column(owner, name) else None
        return self.quantities[written].table if written in self.quantities else None

    def find(self, written: str, tables: tuple[str, ...]) -> Name:
        owner, dot, name = written.partition(".")
        if dot and tables.count(owner) > 1:
            unclear = Text(
                "'{name}' can mean the inner or the outer row of {table}; pass the outer one to a function",
                "'{name}' kan de binnenste of de buitenste rij van {table} zijn; geef de buitenste aan een functie mee",
            )
            raise refusal(unclear.format(name=written, table=owner))
        for table in reversed(tables):
            if (not dot or owner == table) and (found := self.column(table, name if dot else written)):
                return found
        home = self.table_of(written)
        if home is None and (written in self.quantities or written in self.hook_scalars):
            return Name(written)
        if home := home or next((table for table, columns in self.tables.items() if written in columns), None):
            outside = Text(
                "'{name}' has one value for each row of {table}; use it in a rule with 'per: {table}', or as in "
                "sum(..., over={table})",
                "'{name}' heeft één waarde per rij van {table}; gebruik het in een regel met 'per: {table}', of "
                "zoals in sum(..., over={table})",
            )
            raise refusal(outside.format(name=written, table=home))
        if owner in self.of_other_versions:
            lacking = Text("this version has no rule for '{name}'", "deze versie heeft geen regel voor '{name}'")
            raise NotInThisVersion(*refusal(lacking.format(name=owner)).problems)
        in_reach = [*self.quantities, *self.hook_scalars, *(name for table in tables for name in self.tables[table])]
        unknown = Text("unknown name '{name}'", "onbekende naam '{name}'").format(name=written)
        raise refusal(unknown + suggestion(written, in_reach))

    def require_table(self, name: str) -> None:
        if name not in self.tables:
            unknown = Text("'{name}' is not a table", "'{name}' is geen tabel").format(name=name)
            raise refusal(unknown + suggestion(name, self.tables))
