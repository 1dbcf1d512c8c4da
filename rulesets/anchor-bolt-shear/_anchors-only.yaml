# For the versions that have no rule for a joint of steel to steel.

limits:
  anchors-only:
    title: {en: the joint is of steel to concrete, nl: de verbinding is van staal op beton}
    clause: {en: subject of the document, nl: onderwerp van het document}
    holds: joint == "anchor"
    bounds: version
    outside:
      en: This version has no rule for bolts that join steel to steel.
      nl: Deze versie heeft geen regel voor bouten in een staal-staalverbinding.
