"""What has been entered in the check form, by the names of its fields, and the buttons that change its lists."""

from dataclasses import dataclass, field

from kb_engine.case.model import MAX_JOINTS

MAIN, JOINTS = "loading", "joints"
MORE = "more"
"""The field for whatever has no field of its own, in YAML."""
EDITING = "editing"
"""Holds the row of the one joint whose fields are shown."""
MAX_ROWS = MAX_JOINTS


@dataclass
class Entries:
    values: dict[str, str] = field(default_factory=dict)
    lists: dict[str, list[str]] = field(default_factory=dict)
    """The values of fields that may have several."""
    files: dict[str, bytes] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "").strip()

    def under(self, prefix: str) -> dict[str, str]:
        """What is filled in under a prefix, by the rest of each name."""
        start = len(prefix)
        return {name[start:]: text for name, text in self.values.items() if name[:start] == prefix and text.strip()}

    def used_files(self) -> dict[str, bytes]:
        named = {self[name] for name in self.values if name.endswith(".file")}
        yaml = "\n".join(text for name, text in self.values.items() if name.rpartition(".")[2] == MORE)
        return {name: data for name, data in self.files.items() if name in named or name in yaml}

    def rows(self, name: str) -> list[str]:
        """The names of a list's rows, such as `joints.3`. A row keeps its name when others come and go."""
        numbers = dict.fromkeys(it for it in self[f"{name}.rows"].split() if it.isdecimal() and len(it) < 9)
        return [f"{name}.{number}" for number in numbers][:MAX_ROWS]

    def _set_rows(self, name: str, rows: list[str]) -> None:
        self.values[f"{name}.rows"] = " ".join(row.rpartition(".")[2] for row in rows)

    def add_row(self, name: str, after: str | None = None) -> str:
        rows = self.rows(name)
        row = f"{name}.{1 + max((int(it.rpartition('.')[2]) for it in rows), default=0)}"
        rows.insert(rows.index(after) + 1 if after in rows else len(rows), row)
        self._set_rows(name, rows)
        return row

    def obey(self, command: str) -> str:
        """Carries out `add:LIST`, or `copy:`, `edit:` or `remove:` and a row. Gives the row to go on in, if any."""
        verb, _, target = command.partition(":")
        name, row = target if verb == "add" else target.rpartition(".")[0], ""
        if verb == "add":
            if name == JOINTS and not self.rows(name):
                self._list_the_only_joint()
            row = self.add_row(name)
        elif target not in self.rows(name):
            return ""
        elif verb == "copy":
            row = self.add_row(name, target)
            own = self.under(f"{target}.")
            self.values |= {f"{row}.{key}": text for key, text in own.items() if key not in ("id", "name")}
        elif verb == "remove":
            self._set_rows(name, [it for it in self.rows(name) if it != target])
            self.values = {key: text for key, text in self.values.items() if not key.startswith(f"{target}.")}
        elif verb == "edit":
            row = target
        if name == JOINTS and (row or self[EDITING] == target):
            self.values[EDITING] = row
        return row

    def _list_the_only_joint(self) -> None:
        """Left where they are, its facts would hold for every joint."""
        own = [name for name in self.values if name.startswith(("joint.", "crack.")) and self[name]]
        if own:
            row = self.add_row(JOINTS)
            self.values |= {f"{row}.{name}": self.values.pop(name) for name in own}
