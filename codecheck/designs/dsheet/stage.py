"""One construction stage of a dump file, held against the totals that the file prints for it."""

import math
import re
from dataclasses import dataclass
from hashlib import sha256
from itertools import pairwise
from pathlib import Path

from codecheck.designs.dsheet.blocks import Block, Word, parse, unsupported
from codecheck.designs.dsheet.soil import Layer, Side, common_layers, read_side, reversal_level
from codecheck.language.errors import Location, excerpt, refusal
from codecheck.language.files import decode, read_bytes
from codecheck.language.numbers import amount
from codecheck.language.text import Text, join
from codecheck.language.units import ONE

MAX_FILE_SIZE = 50 * 10**6
PROGRAM = "D-Sheet Piling version 24.1"

_OTHER_MODELS = ("Probabilistic", "Diepwand calculation", "Wooden sheet piling")
_ANCHOR_HEADING = "Nr Level E-mod Cross sect. Length YieldF Angle Height Side Name"
_ANCHOR, _STRUT, _RIGHT = "0", "1", "2"
_FACTOR_IN_PRINTED_ANCHOR_FORCE = 1.1
_NORMAL_FORCES = (
    "Force at sheet pile top",
    "Force at surface level left side",
    "Force at surface level right side",
    "Force at sheet pile toe",
)


@dataclass(frozen=True)
class Anchor:
    name: str
    force: float
    angle: float
    """Below the horizontal."""
    on_the_right: bool


@dataclass(frozen=True)
class ZeroShear:
    level: float
    is_fixity: bool
    """Its moment is known to oppose that of the span."""


@dataclass(frozen=True)
class Balance:
    """What the program's own vertical balance took, and the friction that it found (kN/m, positive upward)."""

    q_b: float
    xi: float
    active: float
    passive: float


@dataclass(frozen=True)
class Stage:
    """In m, kN/m, kPa and deg; `q_b` in MPa and areas in m2/m."""

    file: str
    digest: str
    number: int
    top: float
    toe: float
    profile: str
    steel_area: float
    profile_height: float
    retained: Side
    excavated: Side
    layers: list[Layer]
    reversal: float
    anchors: list[Anchor]
    normal_force: float
    zero_shear: ZeroShear | None
    balance: Balance | None
    warnings: int


def read_stage(path: Path, number: int | None = None) -> Stage:
    """Without a number, the file's only stage."""
    content = read_bytes(path, MAX_FILE_SIZE)
    file = parse(decode(content, str(path)), str(path))
    given, found = (file.one("DUMPFILE").one(name) for name in ("INPUT DATA", "OUTPUT DATA"))
    _require_known_calculation(file, given, found)
    element = _only_element(given.one("SHEET PILING"))
    stage, points = _chosen(found, number)
    levels = _levels(points, given.one("SHEET PILING"))

    left, right = read_side(stage, "Leftside", levels), read_side(stage, "Rightside", levels)
    retains_right = stage.one("PASSIVE SIDE DATA").value("IsLeftSidePassive").number == 1
    retained, excavated = (right, left) if retains_right else (left, right)
    if not levels[-1] < excavated.ground <= min(retained.ground, levels[0]):
        misplaced = Text(
            "a passive side whose ground lies above the retained ground, above the wall or below its toe",
            "een passieve zijde met het maaiveld boven dat van de actieve zijde, boven de wand of onder de punt",
        )
        raise unsupported(misplaced, excavated)
    anchors = _anchors(stage, given)
    read = Stage(
        file=path.name,
        digest=sha256(content).hexdigest(),
        number=int(stage.value("StageNumber").number),
        top=levels[0],
        toe=levels[-1],
        profile=element.line(0).text,
        steel_area=element.value("SheetPilingElementSectionArea").number / 1e4,
        profile_height=element.value("SheetPilingElementHeight").number / 1e3,
        retained=retained,
        excavated=excavated,
        layers=common_layers(retained, excavated, levels[-1]),
        reversal=reversal_level(retained, levels[0], levels[-1]),
        anchors=anchors,
        normal_force=_normal_force(stage),
        zero_shear=_zero_shear(stage, levels, retains_right),
        balance=_balance(stage, given),
        warnings=sum(int(block.one("TABLE").value("DataCount").number) for block in found.all("WARNINGS")),
    )
    for side, label in ((left, "Effective left"), (right, "Effective right")):
        _require_total(stage.one("SOIL COLLAPSE DATA"), label, [force for force, _ in side.forces()])
    _require_balance(stage, read)
    return read


def _require_known_calculation(file: Block, given: Block, found: Block) -> None:
    maker = next((line for line in file.lines if line.text.startswith("CREATED BY")), None)
    if maker is None:
        raise file.lacks("'CREATED BY'")
    program = maker.text.partition(":")[2].strip()
    if not re.fullmatch(rf"{re.escape(PROGRAM)}(\.[0-9]+)*", program):
        raise unsupported(Text("output of ", "uitvoer van ") + excerpt(program), maker, PROGRAM)
    kind = found.one("CALCULATION TYPE").line(0)
    if kind.text != "Standard":
        raise unsupported(Text("the calculation type ", "het type berekening ") + excerpt(kind.text), kind, "Standard")
    model = given.one("MODEL")
    if model.line(0).text != "0 : Sheet piling":
        raise unsupported(Text("the model ", "het model ") + excerpt(model.line(0).text), model.line(0), "Sheet piling")
    for other in _OTHER_MODELS:
        if model.value(other).number:
            raise unsupported(Text("the model ", "het model ") + excerpt(other), model.value(other))
    for errors in found.all("ERRORS"):
        if errors.one("TABLE").value("DataCount").number:
            failed = Text(
                "D-Sheet Piling reports errors in this calculation; mend those first",
                "D-Sheet Piling meldt fouten in deze berekening; herstel die eerst",
            )
            raise refusal(failed, errors.location)


def _only_element(wall: Block) -> Block:
    if wall.line(0).text != "0":
        raise unsupported(Text("the wall type ", "het wandtype ") + excerpt(wall.line(0).text), wall.line(0))
    if len(wall.all("SHEET PILING ELEMENT")) > 1:
        raise unsupported(Text("a wall of several elements", "een wand van meer dan één element"), wall)
    element = wall.one("SHEET PILING ELEMENT")
    width = element.value("SheetPilingElementWidth")
    if width.number != 1:
        raise unsupported(Text("the acting width ", "de werkende breedte ") + excerpt(width.text), width, "1.00")
    return element


def _chosen(found: Block, number: int | None) -> tuple[Block, Block]:
    """The stage, and the points that stand last before it."""
    stages = found.all("CONSTRUCTION STAGE")
    if not stages:
        raise found.lacks("[CONSTRUCTION STAGE]")
    matching = [stage for stage in stages if number in (None, stage.value("StageNumber").number)]
    if len(matching) != 1:
        choose = Text(
            "choose one construction stage with --stage; the file has: ",
            "kies één bouwfase met --stage; het bestand heeft: ",
        )
        lacking = Text(f"there is no stage {number}; ", f"er is geen fase {number}; ") if not matching else ""
        numbers = join(stage.value("StageNumber").text for stage in stages)
        raise refusal(lacking + choose + numbers, Location(found.location.file))
    stage = matching[0]
    status = stage.value("CalculationStatus")
    if status.number != 0:
        unfinished = Text(
            "the calculation of this stage did not end normally: CalculationStatus is {status}; expected 0",
            "de berekening van deze fase is niet normaal geëindigd: CalculationStatus is {status}; verwacht: 0",
        )
        raise refusal(unfinished.format(status=status.text), status.location)
    before = [points for points in found.all("POINTS ON SHEETPILE") if points.location.line < stage.location.line]
    if not before:
        raise found.lacks("[POINTS ON SHEETPILE]")
    return stage, before[-1]


def _levels(points: Block, wall: Block) -> list[float]:
    levels = [row["Depth"].number for row in points.rows("Depth")]
    top = wall.value("Level top sheet piling").number
    ends = (top, top - wall.value("Length").number)
    runs_down = len(levels) > 1 and all(upper >= lower for upper, lower in pairwise(levels))
    # The input is printed to the centimetre.
    if not runs_down or math.dist(ends, (levels[0], levels[-1])) > 0.015:
        astray = Text(
            "the points do not run down from the top of the wall to its toe",
            "de punten lopen niet van de bovenkant van de wand omlaag naar de punt",
        )
        raise refusal(astray, points.location)
    return levels


def _anchors(stage: Block, given: Block) -> list[Anchor]:
    """A strut is horizontal, and is left out."""
    anchors = []
    for row in (row for block in stage.all("ANCHOR DATA") for row in block.rows("Force", "Side", "Type", "Name")):
        name, kind = row["Name"], row["Type"]
        if kind.text not in (_ANCHOR, _STRUT):
            raise unsupported(Text("the support type ", "het type steunpunt ") + excerpt(kind.text), kind)
        if kind.text == _ANCHOR:
            angle = _angle(given.one("ANCHORS"), name.text)
            if angle.number > 0:
                raise unsupported(Text("the upward anchor ", "het omhoog gerichte anker ") + excerpt(name.text), angle)
            if row["Force"].number < 0:
                raise unsupported(Text("compression in the anchor ", "druk in het anker ") + excerpt(name.text), name)
            anchors.append(Anchor(name.text, row["Force"].number, -angle.number, row["Side"].text == _RIGHT))
    return anchors


def _angle(anchors: Block, name: str) -> Word:
    heading = anchors.line(1)
    if heading.text.split() != _ANCHOR_HEADING.split():
        raise unsupported(Text("this layout of [ANCHORS]", "deze indeling van [ANCHORS]"), heading, _ANCHOR_HEADING)
    angles = [line.part(cells[6]) for line in anchors.lines[2:] if (cells := line.text.split(None, 9))[9:] == [name]]
    if not angles:
        raise anchors.lacks(Text("the anchor ", "het anker ") + excerpt(name))
    if len(angles) > 1:
        raise unsupported(
            Text("more than one anchor named ", "meer dan één anker met de naam ") + excerpt(name), anchors
        )
    return angles[0]


def _normal_force(stage: Block) -> float:
    total = 0.0
    for row in (row for block in stage.all("NORMAL FORCE DATA") for row in block.rows(*_NORMAL_FORCES)):
        at_top = row[_NORMAL_FORCES[0]]
        if any(row[column].number != at_top.number for column in _NORMAL_FORCES):
            raise unsupported(
                Text("a normal force that varies along the wall", "een normaalkracht die over de wand verloopt"), at_top
            )
        total += at_top.number
    return total


def _zero_shear(stage: Block, levels: list[float], retains_right: bool) -> ZeroShear | None:
    """The lowest change of sign above the toe. One in a jump belongs to a support."""
    rows = stage.one("MOMENTS FORCES DISPLACEMENTS").per_point(levels, "Moment", "Shear force")
    points = [
        (level, row["Shear force"].number, row["Moment"].number)
        for level, row in zip(levels, rows, strict=True)
        if level > levels[-1] and row["Shear force"].number
    ]
    for (lower, below, _), (upper, above, moment) in pairwise(reversed(points)):
        if above * below < 0:
            is_fixity = retains_right and upper > lower and above > 0 and moment > 0
            return ZeroShear(round(upper + (lower - upper) * above / (above - below), 3), is_fixity)
    return None


def _balance(stage: Block, given: Block) -> Balance | None:
    if not stage.all("VERTICAL BALANCE DATA"):
        return None
    taken, printed = given.one("VERTICAL BALANCE"), stage.one("VERTICAL BALANCE DATA")
    return Balance(
        q_b=taken.value("SheetPilingQcRep").number,
        xi=taken.value("SheetPilingXi").number,
        active=printed.value("Active force").number,
        passive=printed.value("Passive force").number,
    )


def _require_balance(stage: Block, read: Stage) -> None:
    # No sample shows the sign of the angle of an anchor on the left, so the printed total must confirm it.
    unconfirmed = not all(anchor.on_the_right for anchor in read.anchors)
    if read.balance is None:
        if unconfirmed:
            on_the_left = Text(
                "an anchor on the left, in a calculation without the vertical balance check",
                "een anker aan de linkerzijde, in een berekening zonder controle van het verticale evenwicht",
            )
            raise unsupported(on_the_left, stage.one("ANCHOR DATA"))
        return
    printed = stage.one("VERTICAL BALANCE DATA")
    _require_total(printed, "Active force", [-force * tangent for force, tangent in read.retained.forces()])
    _require_total(printed, "Passive force", [force * tangent for force, tangent in read.excavated.forces()])
    _require_total(printed, "Normal force", [read.normal_force])
    if unconfirmed:
        downward = [anchor.force * math.sin(math.radians(anchor.angle)) for anchor in read.anchors]
        _require_total(printed, "Anchor force", [-_FACTOR_IN_PRINTED_ANCHOR_FORCE * force for force in downward])


def _require_total(block: Block, label: str, parts: list[float]) -> None:
    printed, total = block.value(label), sum(parts)
    # Totals, angles and layer levels are printed with two decimals.
    if abs(total - printed.number) > 0.02 + 1e-3 * sum(map(abs, parts)):
        deviates = Text(
            "the file prints '{label}' as {printed}, but its tables give {total}: it is damaged, or laid out otherwise",
            "het bestand geeft voor '{label}' {printed}, maar zijn tabellen geven {total}: het is beschadigd, of "
            "anders ingedeeld",
        )
        shown = {"printed": amount(printed.number, ONE, 6), "total": amount(round(total, 2), ONE, 6)}
        raise refusal(deviates.format(label=label, **shown), printed.location)
