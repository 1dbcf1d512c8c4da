"""From a design file to the page's data, and back."""

import base64
import io
import zipfile
from pathlib import Path, PurePosixPath

from starlette.responses import Response

from codecheck.designs.attachments import as_path
from codecheck.designs.design_file import DesignFile, open_uploaded
from codecheck.designs.table_files import file_references
from codecheck.language.errors import InputError, Problems, excerpt, refusal, suggestion
from codecheck.language.files import decode, require_size
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import MAX_FILE_BYTES, Scalar, scalars
from codecheck.rules.catalogue import SHIPPED_EXAMPLES, Catalogue
from codecheck.web.calls import OpenCall, SaveCall
from codecheck.web.design_text import design_text, plain
from codecheck.web.forms import examples
from codecheck.web.problems import placed
from codecheck.web.reports import attachment


def opened(call: OpenCall, catalogue: Catalogue) -> dict[str, object]:
    """A file that a form cannot hold whole comes back as its text and its problems, without a `design`."""
    content = call.content if call.example is None else _example(call.example).read_bytes()
    require_size(len(content), MAX_FILE_BYTES, call.name)
    source = decode(content, call.name)
    try:
        file = open_uploaded(content, {})
        problems = Problems()
        problems.found += file.problems
        for section in ("project", "inputs", "elsewhere"):
            file.section(section, problems)
        problems.raise_if_any()
        ruleset = file.ruleset(catalogue)
    except InputError as error:
        return {"source": source, "problems": placed(error.problems, call.lang)}
    names = {as_path(reference).name for reference in _references(file)} if call.example else set()
    beside = [path for path in SHIPPED_EXAMPLES.iterdir() if path.name in names]
    return {
        "source": source,
        "design": plain(file.content),
        "ruleset": ruleset.id,
        "files": {path.name: base64.b64encode(path.read_bytes()).decode() for path in beside},
    }


def _example(name: str) -> Path:
    known = examples()
    if name not in known:
        raise refusal(Text("unknown example ", "onbekend voorbeeld ") + excerpt(name) + suggestion(name, known))
    return known[name]


def _references(file: DesignFile) -> list[Scalar]:
    texts = (text for key in ("inputs", "claims") if (part := file.part(key)) for text in scalars(part))
    return [text for text in texts if file_references(text) and not text.location.path.endswith(".from")]


def saved(call: SaveCall, catalogue: Catalogue) -> Response:
    """Faults and all: a design that is not finished can be kept too."""
    file = call.file()
    text = design_text(plain(file.content), call.source).encode()
    if call.format == "yaml":
        return attachment(text, "application/yaml")
    entries = {_inside(reference): file.attachment(reference).content for reference in _references(file)}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as folder:
        for name, content in ({as_path(f"{call.name}.yaml").name: text} | entries).items():
            folder.writestr(name, content)
    return attachment(archive.getvalue(), "application/zip")


def _inside(reference: str) -> str:
    """Where the design expects the file, unless that is outside the design's folder."""
    path = as_path(reference)
    outside = path.is_absolute() or ".." in path.parts or ":" in str(path)
    return str(PurePosixPath(path.name) if outside else path)
