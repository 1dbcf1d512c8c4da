"""The page's own words. Those of a ruleset or a report come with it."""

from codecheck.language.text import Text

WORDS = {
    # The start screen
    "tagline": Text(
        "Check a design against design rules, compare their versions, and audit a calculation.",
        "Toets een ontwerp aan ontwerpregels, vergelijk versies en controleer een berekening.",
    ),
    "local": Text("Nothing leaves this computer.", "Er verlaat niets deze computer."),
    "open": Text("Open a design file…", "Ontwerpbestand openen…"),
    "open_hint": Text(
        "YAML or JSON. Choose its tables and CPTs together with it, or drop them all here.",
        "YAML of JSON. Kies de tabellen en sonderingen er meteen bij, of sleep alles hierheen.",
    ),
    "one_design": Text(
        "Choose one design file (.yaml or .json), with any files that it names.",
        "Kies één ontwerpbestand (.yaml of .json), met de bestanden die het noemt.",
    ),
    "recent": Text("Your designs in this browser", "Uw ontwerpen in deze browser"),
    "forget": Text("Remove {name} from this browser", "{name} uit deze browser verwijderen"),
    "new": Text("Start a design", "Een ontwerp beginnen"),
    "example": Text("Example", "Voorbeeld"),
    "blank": Text("Blank design", "Leeg ontwerp"),
    "untitled": Text("design", "ontwerp"),
    "unloadable": Text("These rulesets do not load", "Deze regelsets zijn niet te laden"),
    # The bar
    "designs": Text("All designs", "Alle ontwerpen"),
    "version": Text("Version", "Versie"),
    "language": Text("Language", "Taal"),
    "undo": Text("Undo", "Ongedaan maken"),
    "save": Text("Download design", "Ontwerp downloaden"),
    "save_zip": Text("With its files (zip)", "Met bestanden (zip)"),
    "to_results": Text("To the results", "Naar de uitkomsten"),
    "close": Text("Close", "Sluiten"),
    # The form
    "inputs": Text("Inputs", "Invoer"),
    "project": Text("Project", "Project"),
    "project_name": Text("Name", "Naam"),
    "project_author": Text("Author", "Opsteller"),
    "project_date": Text("Date", "Datum"),
    "value": Text("Value", "Waarde"),
    "origin": Text("Origin", "Herkomst"),
    "required": Text("required", "verplicht"),
    "optional": Text("optional", "optioneel"),
    "formula": Text("formula", "formule"),
    "rare": Text("Rarely needed ({count})", "Zelden nodig ({count})"),
    "unread": Text("Given, but not read by this version", "Opgegeven, maar door deze versie niet gebruikt"),
    "remove": Text("Remove {name}", "{name} verwijderen"),
    "elsewhere": Text("Checked elsewhere", "Elders getoetst"),
    "elsewhere_hint": Text(
        "Say where a check is done instead. It then no longer makes the verdict incomplete; a fail stands.",
        "Vermeld waar een toets dan wel is gedaan. Die maakt het oordeel dan niet meer onvolledig; "
        "een toets die niet voldoet blijft tellen.",
    ),
    "help": Text(
        "Type a number in the unit shown, or with a unit of your own. Grey is the default; * is required. "
        "Enter moves down.",
        "Typ een getal in de getoonde eenheid, of met een eigen eenheid. Grijs is de standaardwaarde; * is verplicht. "
        "Enter gaat omlaag.",
    ),
    "decimal": Text(
        "In {number} the mark is read as a decimal mark, not as a thousands separator.",
        "In {number} wordt het teken gelezen als decimaalteken, niet als scheiding van duizendtallen.",
    ),
    # Tables
    "row": Text("row {number}", "rij {number}"),
    "insert_row": Text("Insert a row above row {number}", "Rij invoegen boven rij {number}"),
    "paste_hint": Text(
        "Paste rows from Excel into a cell, with or without their headings.",
        "Plak rijen uit Excel in een cel, met of zonder kolomkoppen.",
    ),
    "paste_wide": Text(
        "Nothing was pasted: the rows have {found} columns, and from this cell there is room for {room}.",
        "Er is niets geplakt: de rijen hebben {found} kolommen, en vanaf deze cel is er plaats voor {room}.",
    ),
    "paste_twice": Text(
        "Nothing was pasted: the column {name} stands twice.",
        "Er is niets geplakt: de kolom {name} staat er twee keer.",
    ),
    "paste_single": Text(
        "Nothing was pasted: this field takes one cell.", "Er is niets geplakt: dit veld neemt één cel."
    ),
    "pasted": Text("Rows pasted: {count}.", "Rijen geplakt: {count}."),
    "more_columns": Text("More columns", "Meer kolommen"),
    "all_rows": Text("Show all {count} rows", "Alle {count} rijen tonen"),
    "clear": Text("Clear", "Leegmaken"),
    "upload_table": Text("CSV or Excel file…", "CSV- of Excel-bestand…"),
    "upload_cpt": Text("CPT file (GEF, XML, CSV)…", "Sondering (GEF, XML, CSV)…"),
    "rows_read": Text("Rows read: {count}.", "Rijen gelezen: {count}."),
    "too_large": Text(
        "The files of one design may be {mb} MB together.", "De bestanden van één ontwerp mogen samen {mb} MB zijn."
    ),
    # The results
    "results": Text("Results", "Uitkomsten"),
    "widen": Text("Hide the form", "Formulier verbergen"),
    "tab_verdict": Text("Checks", "Toetsen"),
    "tab_report": Text("Report", "Rapport"),
    "tab_compare": Text("Compare", "Vergelijken"),
    "tab_sweep": Text("Sweep", "Variëren"),
    "tab_audit": Text("Audit", "Controleren"),
    "tab_rules": Text("Rules", "Regels"),
    "tab_text": Text("File", "Bestand"),
    "calculating": Text("Calculating…", "Bezig met rekenen…"),
    "no_verdict": Text("No verdict", "Geen oordeel"),
    "to_fill": Text("Still to fill in: {count}.", "Nog in te vullen: {count}."),
    "to_mend": Text("To correct: {count}.", "Te verbeteren: {count}."),
    "download": Text("Download", "Downloaden"),
    "format_txt": Text("Text", "Tekst"),
    "file_check": Text("report", "rapport"),
    "file_compare": Text("comparison", "vergelijking"),
    "file_sweep": Text("sweep", "variatie"),
    "file_size": Text("sizing", "dimensionering"),
    "file_audit": Text("audit", "controle"),
    "file_show": Text("rules", "regels"),
    "file_diff": Text("changes", "wijzigingen"),
    "first_page": Text("First page only", "Alleen de eerste pagina"),
    "derive": Text("Show", "Toon"),
    "whole_report": Text("the whole report", "het hele rapport"),
    "versions": Text("Versions", "Versies"),
    "choose_versions": Text("Choose at least two versions.", "Kies ten minste twee versies."),
    "choose_version": Text("Choose a version.", "Kies een versie."),
    "explain": Text("Explain", "Verklaar"),
    "governing": Text("the governing check", "de maatgevende toets"),
    "checks": Text("Checks", "Toetsen"),
    "vary": Text("Vary", "Varieer"),
    "vary_also": Text("and", "en"),
    "nothing_else": Text("nothing else", "verder niets"),
    "from": Text("from", "van"),
    "to": Text("to", "tot"),
    "highest": Text("the highest utilisation", "de hoogste unity check"),
    "where_passes": Text("where the design passes", "waar het ontwerp voldoet"),
    "choose_range": Text("Choose an input and its range.", "Kies een invoer en het bereik."),
    "rule_book": Text("the rule book of this version", "het regelboek van deze versie"),
    "changes": Text("changes from {old} to {new}", "wijzigingen van {old} naar {new}"),
    "claims_hint": Text(
        "Type the figures of the submitted calculation beside the results, with the digits as printed.",
        "Typ de getallen uit de ingediende berekening naast de uitkomsten, met de cijfers zoals ze er staan.",
    ),
    "computed": Text("Computed", "Berekend"),
    "claimed": Text("Claimed", "Opgegeven"),
    "found_at": Text("Where", "Vindplaats"),
    "filter": Text("Find", "Zoeken"),
    "only_claimed": Text("Only those with a claim", "Alleen met een opgave"),
    "check_claims": Text(
        "Checks: type pass, fail or a utilisation", "Toetsen: typ voldoet, voldoet niet of een unity check"
    ),
    "tolerance": Text("Tolerance", "Tolerantie"),
    "other_claims": Text("Other claims", "Overige opgaven"),
    "text_hint": Text(
        "The design file as it is downloaded. You can edit it here; the form follows.",
        "Het ontwerpbestand zoals het wordt gedownload. U kunt het hier bewerken; het formulier volgt.",
    ),
    "text_faulty": Text(
        "The form cannot hold this file as it stands. Its text is kept whole under File: correct it there.",
        "Het formulier kan dit bestand zo niet weergeven. De tekst staat volledig onder Bestand: verbeter die daar.",
    ),
    "offline": Text(
        "codecheck does not answer. Start 'codecheck serve' again; what you typed is kept.",
        "codecheck antwoordt niet. Start 'codecheck serve' opnieuw; uw invoer is bewaard.",
    ),
    "retry": Text("Try again", "Opnieuw proberen"),
    "not_kept": Text(
        "This browser cannot keep the design. Download it before you close or reload the page.",
        "Deze browser kan het ontwerp niet bewaren. Download het voordat u de pagina sluit of herlaadt.",
    ),
}
