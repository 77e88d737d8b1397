"""How to read one file or source, and how to tell the user to change that."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class ReadOptions:
    """`columns` maps fields to columns, `fixed` gives a field one value, `values` maps words."""

    kind: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    fixed: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    timezone: str | None = None
    from_source: bool = False

    def flag(self, name: str, value: str) -> str:
        """The flag, or for a source the setting, that gives an option this value."""
        if not self.from_source:
            return f"--{name.replace('_', '-')} {value}"
        if name == "value":
            target, pair = value.split(":", 1)
            word, meaning = pair.rsplit("=", 1)
            return f'values = {{ {target} = {{ "{word}" = "{meaning}" }} }}'
        if name in ("map", "set"):
            target, given = value.split("=", 1)
            return f'{"columns" if name == "map" else "set"} = {{ {target} = "{given}" }}'
        return f'{name} = "{value}"'
