"""The files that a design names: beside it on disk, or uploaded with it."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from codecheck.designs.sheets import MAX_SHEET_BYTES, split_worksheet
from codecheck.language.errors import excerpt, nearest, refusal
from codecheck.language.files import read_bytes, require_size
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import location_of

MAX_ATTACHMENT_BYTES = MAX_SHEET_BYTES // 10


@dataclass(frozen=True)
class Attachment:
    name: str
    """As the design writes it, without the worksheet."""
    content: bytes
    path: Path | None = None
    """None if it was uploaded."""
    worksheet: str | None = None

    @property
    def file(self) -> str:
        """For messages."""
        return str(self.path or self.name)

    @property
    def digest(self) -> str:
        """SHA-256, as `sha256sum` prints it."""
        return hashlib.sha256(self.content).hexdigest()


def as_path(reference: str) -> PurePosixPath:
    """A design written on Windows reads the same elsewhere."""
    return PurePosixPath(split_worksheet(reference.strip())[0].replace("\\", "/"))


def from_disk(reference: str, folder: Path) -> Attachment:
    name, worksheet = split_worksheet(reference.strip())
    path = folder / as_path(reference)
    try:
        missing = not path.exists()
        neighbours = [other.name for other in path.parent.iterdir()] if missing and path.parent.is_dir() else []
    except OSError:
        missing, neighbours = False, []
    if missing:
        absent = Text("there is no file {file}", "er is geen bestand {file}").format(file=excerpt(str(path), 300))
        raise refusal(absent + _slip(path.name, neighbours), location_of(reference))
    return Attachment(name, read_bytes(path, MAX_ATTACHMENT_BYTES), path, worksheet)


def from_uploads(reference: str, uploads: Mapping[str, bytes]) -> Attachment:
    """A browser drops the folder of a file, so its last name is enough."""
    name, worksheet = split_worksheet(reference.strip())
    last_name = as_path(reference).name
    alike = [key for key in uploads if as_path(key).name.casefold() == last_name.casefold()]
    if name not in uploads and len(alike) != 1:
        absent = Text("the file {file} has not been uploaded", "het bestand {file} is niet geüpload")
        raise refusal(absent.format(file=excerpt(name)) + _slip(last_name, list(uploads)), location_of(reference))
    content = uploads[name if name in uploads else alike[0]]
    require_size(len(content), MAX_ATTACHMENT_BYTES, name)
    return Attachment(name, content, None, worksheet)


def _slip(name: str, known: list[str]) -> Text | str:
    meant = nearest(name, sorted(known), cutoff=0.8)
    return Text("; did you mean {name}?", "; bedoelt u {name}?").format(name=excerpt(meant)) if meant else ""
