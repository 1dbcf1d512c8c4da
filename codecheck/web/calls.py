"""What the page sends. A design comes with its files, and no call has a place for a path."""

from typing import Literal

from pydantic import Base64Bytes, BaseModel, ConfigDict, JsonValue

from codecheck.designs.design_file import DesignFile, open_uploaded
from codecheck.language.text import Language

MAX_UPLOAD_BYTES = 20_000_000
"""Of a design's files together."""
MAX_CALL_BYTES = 30_000_000
"""Files travel in base64, which is a third longer."""


class Call(BaseModel):
    model_config = ConfigDict(extra="forbid")

    lang: Language = "en"


class OpenCall(Call):
    """The name of a shipped example, or the content of a design file."""

    example: str | None = None
    name: str = ""
    content: Base64Bytes = b""


class DesignCall(Call):
    design: dict[str, JsonValue]
    files: dict[str, Base64Bytes] = {}

    def file(self) -> DesignFile:
        return open_uploaded(self.design, self.files)


class SaveCall(DesignCall):
    source: str = ""
    """The text that the design was opened from. Its comments and layout are kept."""
    format: Literal["yaml", "zip"] = "yaml"
    name: str = "design"


class ReportCall(DesignCall):
    """Its options are those of the command that `kind` names."""

    kind: Literal["check", "compare", "sweep", "size", "audit", "show", "diff"] = "check"
    format: Literal["page", "pdf", "docx", "html", "md", "txt", "json", "csv"] = "page"
    detail: Literal["full", "summary"] = "full"
    rulesets: list[str] = []
    vary: list[str] = []
    show: list[str] = []
    explain: str | None = None
    tolerance: str | None = None
