"""Writes a stage as a design: each value with its origin, and a marked blank for what the file does not hold."""

import json
import textwrap
from dataclasses import dataclass

from codecheck.designs.dsheet.stage import Stage
from codecheck.language.text import EMPTY, Language, Text, as_text, join

RULESET = "sheet-pile-vertical@cur166-2005"
REQUIRED_BLANKS = ("method", "O_s", "w_wall", "layers.soil")

_FILL_IN = Text("FILL IN", "INVULLEN")
_UNFACTORED = Text(
    "The file's forces and soil strengths have no partial factors, and the rules add none: make them design values. "
    "D-Sheet Piling's own vertical balance takes 1.1 times the anchor force.",
    "De krachten en grondsterkten uit het bestand zijn zonder partiële factoren, en de regels voegen er geen toe: maak "
    "er rekenwaarden van. D-Sheet Piling neemt in zijn eigen verticale evenwicht 1,1 maal de ankerkracht.",
)


def _number(value: float) -> str:
    return f"{round(value, 6) + 0.0:f}".rstrip("0").rstrip(".")


def _measured(value: float) -> Text:
    return Text(_number(value), _number(value).replace(".", ","))


@dataclass(frozen=True)
class _Writer:
    stage: Stage
    language: Language

    def words(self, text: Text | str) -> str:
        """On one line, whatever the names from the file hold."""
        return "".join(letter if letter.isprintable() else " " for letter in as_text(text).in_(self.language))

    def quoted(self, text: Text) -> str:
        return json.dumps(self.words(text), ensure_ascii=False)

    def comment(self, text: Text | str, indent: str = "  ") -> list[str]:
        return [f"{indent}# {line}" for line in textwrap.wrap(self.words(text), 114, break_on_hyphens=False)]

    @property
    def source(self) -> Text:
        return f"{self.stage.file}, " + Text("stage", "fase") + f" {self.stage.number}"

    def given(self, name: str, value: float | str, unit: str, origin: Text | str) -> str:
        typed = value if isinstance(value, str) else f"{_number(value)} {unit}".strip()
        return f"  {name}: {{value: {typed}, from: {self.quoted(self.source + ', ' + origin)}}}"

    def blank(self, name: str, hint: Text) -> str:
        mark = _FILL_IN + ": " if name in REQUIRED_BLANKS else EMPTY
        return f"  {name + ':':<18}# {self.words(mark + hint)}"

    def table(self, name: str, origin: Text | str, rows: list[str]) -> list[str]:
        heading = [f"  {name}:", f"    from: {self.quoted(self.source + ', ' + origin)}"]
        return [*heading, "    value:" if rows else "    value: []", *(f"      - {row}" for row in rows)]

    def heading(self) -> list[str]:
        stage = self.stage
        remarks = [
            Text(
                "Imported from D-Sheet Piling: {source}. Complete each line marked {mark}; the file does not hold "
                "those inputs. A key with nothing after it counts as left out.",
                "Ingelezen uit D-Sheet Piling: {source}. Vul elke regel met {mark} aan; die invoer staat niet in het "
                "bestand. Een sleutel waar niets achter staat geldt als weggelaten.",
            ).format(source=self.source, mark=_FILL_IN),
            *cautions(stage),
        ]
        if stage.balance:
            printed = Text(
                "The file prints wall friction forces of {active} kN/m (active) and {passive} kN/m (passive), positive "
                "upward. The pressures and layers below give the same.",
                "Het bestand geeft wrijvingskrachten van {active} kN/m (actief) en {passive} kN/m (passief), positief "
                "omhoog. De drukken en lagen hieronder geven hetzelfde.",
            )
            remarks.append(
                printed.format(active=_measured(stage.balance.active), passive=_measured(stage.balance.passive))
            )
        other = Text("grotegoed-spruit-2011 has further checks", "grotegoed-spruit-2011 heeft meer toetsen")
        return [
            *[line for remark in remarks for line in ("#", *self.comment(remark, ""))][1:],
            "",
            f"ruleset: {RULESET}    # {self.words(other)}",
            "",
            "project:",
            f"  name: {self.quoted(self.source)}",
            "",
            "inputs:",
        ]

    def wall(self) -> list[str]:
        stage = self.stage
        method = Text("slip or qc", "slip of qc")
        if stage.reversal > stage.toe:
            method += Text(
                "; this run has reversed friction, as slip has", "; deze berekening draait wrijving om, zoals slip"
            )
        of_the_profile = Text(", of ", ", van ") + f"'{stage.profile}'"
        return [
            self.blank("method", method),
            self.blank(
                "O_s",
                Text("coating area of one face per m2 of wall", "verfoppervlak van één zijde per m2 wand")
                + of_the_profile,
            ),
            self.blank(
                "w_wall", Text("weight per m2 of wall [kN/m2]", "eigen gewicht per m2 wand [kN/m2]") + of_the_profile
            ),
            self.given("z_top", stage.top, "m", "POINTS ON SHEETPILE"),
            self.given("z_toe", stage.toe, "m", "POINTS ON SHEETPILE"),
            self.given("z_exc", stage.excavated.ground, "m", "SURFACE"),
            self.given("z_rev_run", stage.reversal, "m", self.reversal_origin()),
            self.given(
                "friction_area",
                "projected",
                "",
                Text("as D-Sheet Piling 24.1 computes", "zoals D-Sheet Piling 24.1 rekent"),
            ),
        ]

    def reversal_origin(self) -> Text:
        if self.stage.reversal > self.stage.toe:
            return Text("top of the layers with a negative delta", "bovenkant van de lagen met een negatieve delta")
        return Text("no layer has a negative delta", "geen laag heeft een negatieve delta")

    def loads(self) -> list[str]:
        unfactored = Text(", unfactored", ", zonder belastingfactor")
        rows = [
            f"{{F: {_number(anchor.force)} kN/m, angle: {_number(anchor.angle)} deg}}    # {self.words(anchor.name)}"
            for anchor in self.stage.anchors
        ]
        normal = (
            "NORMAL FORCE DATA" + unfactored
            if self.stage.normal_force
            else Text("no normal force", "geen normaalkracht")
        )
        return [
            *self.table("anchors", "ANCHOR DATA" + unfactored, rows),
            self.given("V_ext", self.stage.normal_force, "kN/m", normal),
        ]

    def soil(self) -> list[str]:
        rows = [
            f"{{soil: , top: {_number(layer.top)} m, phi: {_number(layer.phi)} deg, c: {_number(layer.c)} kPa, "
            f"delta: {_number(layer.delta)} deg}}    # {self.words(_FILL_IN)} soil: '{self.words(layer.name)}'"
            for layer in self.stage.layers
        ]
        hint = Text(
            "soil is gravel, coarse-sand, sand, loam, clay or peat. For the q_c method, give the layers in the bearing "
            "zone alpha_s, and without cpts also q_c.",
            "soil is grind, grof-zand, zand, leem, klei of veen. Geef voor de q_c-methode de lagen in de dragende zone "
            "alpha_s, en zonder cpts ook q_c.",
        )
        origin = "SOIL PROFILE FOR SHEET PILING MODEL, " + Text("delta not reduced", "delta niet gereduceerd")
        return [*self.comment(hint), *self.table("layers", origin, rows)]

    def toe(self) -> list[str]:
        stage = self.stage
        areas = [
            self.given("A_b", stage.steel_area, "m2/m", "SheetPilingElementSectionArea"),
            self.given("A_b_plug", stage.profile_height, "m2/m", "SheetPilingElementHeight"),
        ]
        if stage.balance is None:
            hint = Text(
                "unit toe resistance [MPa]; the vertical balance check was off. Without it the toe carries nothing",
                "puntweerstand [MPa]; de controle van het verticale evenwicht stond uit. Zonder draagt de punt niets",
            )
            return [self.blank("q_b", hint), *areas]
        own_factors = Text(
            "These two replace the tabulated factors, and lift the limit on how much CPTs may vary. Remove them to "
            "have the factors follow from the number of CPTs.",
            "Deze twee vervangen de factoren uit de tabel, en heffen de grens aan de variatie van de sonderingen op. "
            "Verwijder ze om de factoren uit het aantal sonderingen te laten volgen.",
        )
        return [
            self.given("q_b", stage.balance.q_b, "MPa", "SheetPilingQcRep"),
            *areas,
            *self.comment(own_factors),
            *(self.given(name, stage.balance.xi, "", "SheetPilingXi") for name in ("xi_3_user", "xi_4_user")),
        ]

    def zero_shear(self) -> str:
        zero = self.stage.zero_shear
        if zero is None:
            return self.blank(
                "z_shear0", Text("the shear force does not change sign", "de dwarskracht wisselt niet van teken")
            )
        # Above the excavation the rules themselves see that it is no fixity.
        if zero.is_fixity or zero.level > self.stage.excavated.ground:
            return self.given("z_shear0", zero.level, "m", "MOMENTS FORCES DISPLACEMENTS")
        doubtful = Text(
            "the lowest zero shear force is at {level} m, but is not recognised as fixity",
            "het onderste dwarskrachtennulpunt ligt op {level} m, maar is niet herkend als inklemming",
        )
        return self.blank("z_shear0", doubtful.format(level=_measured(zero.level)))

    def further(self) -> list[str]:
        return [
            *self.comment(Text("For the q_c method", "Voor de q_c-methode")),
            self.zero_shear(),
            self.blank(
                "cpts",
                Text("GEF or BRO-XML files, as [S1.gef, S2.xml]", "GEF- of BRO-XML-bestanden, zoals [S1.gef, S2.xml]"),
            ),
            "",
            *self.comment(Text("For grotegoed-spruit-2011", "Voor grotegoed-spruit-2011")),
            self.blank(
                "s_wall",
                Text("slip: estimated settlement of the wall [mm]", "slip: geschatte zetting van de wand [mm]"),
            ),
            self.blank("s_allow", Text("slip: allowed settlement [mm]", "slip: toelaatbare zetting [mm]")),
            self.blank(
                "s_rel", Text("qc: settlement relative to the soil [mm]", "qc: zetting ten opzichte van de grond [mm]")
            ),
            self.blank(
                "installation",
                Text("vibrated (the default), driven or pressed", "getrild (standaard), geheid of gedrukt"),
            ),
        ]

    def pressures(self) -> list[str]:
        retained, excavated = self.stage.retained, self.stage.excavated
        rows = [
            f"{{z: {_number(level)} m, sigma_a: {_number(behind)} kPa, sigma_p: {_number(in_front)} kPa}}"
            for level, behind, in_front in zip(retained.levels, retained.pressures, excavated.pressures, strict=True)
        ]
        return self.table("pressures", f"PRESSURES (SHA-256 {self.stage.digest[:12]})", rows)


def cautions(stage: Stage) -> list[Text]:
    reported = Text(
        "D-Sheet Piling gave warnings for this calculation ({count}); read them in its report.",
        "D-Sheet Piling gaf waarschuwingen bij deze berekening ({count}); lees die in zijn rapport.",
    )
    return [_UNFACTORED, *([reported.format(count=stage.warnings)] if stage.warnings else [])]


def still_to_do(stage: Stage) -> list[Text]:
    return [Text("Still to fill in: ", "Nog in te vullen: ") + join(REQUIRED_BLANKS) + ".", *cautions(stage)]


def design_text(stage: Stage, language: Language = "en") -> str:
    writer = _Writer(stage, language)
    parts = (writer.wall(), writer.loads(), writer.soil(), writer.toe(), writer.further(), writer.pressures())
    return "\n".join(writer.heading()) + "\n" + "\n\n".join("\n".join(part) for part in parts) + "\n"
