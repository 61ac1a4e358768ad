"""Other names that gear lists use. Letter case, spacing and the spelling of umlauts do not matter."""

SYMBOLS = {
    "module": "m, mn, mod",
    "transverse_module": "mt",
    "diametral_pitch": "dp",
    "teeth": "z",
    "shift": "x, xn",
    "face_width": "b",
    "pressure_angle": "α, αn, alpha, alpha n, pa",
    "helix_angle": "β, beta",
    "center_distance": "a",
    "shaft_angle": "Σ, sigma",
    "tip_diameter": "da",
    "span_teeth": "k",
    "diameter_quotient": "q",
    "upper_allowance": "Asne, Esns",
    "lower_allowance": "Asni, Esni",
}

NAMES = {
    "module": "normal module, Modul, Normalmodul",
    "transverse_module": "Stirnmodul",
    "teeth": "number of teeth, no of teeth, num teeth, tooth count, teeth count, Zähnezahl, Zähne",
    "shift": "profile shift, prof shift, shift coefficient, profile shift coefficient, Profilverschiebung, "
    "Profilverschiebungsfaktor",
    "face_width": "width, face, Breite, Zahnbreite",
    "pressure_angle": "normal pressure angle, press angle, Eingriffswinkel, Normaleingriffswinkel",
    "helix_angle": "helix, Schrägungswinkel",
    "herringbone": "double helical, Pfeilverzahnung",
    "internal": "Innenverzahnung, Hohlrad",
    "profile": "basic rack, Bezugsprofil",
    "addendum_factor": "Kopfhöhenfaktor",
    "dedendum_factor": "Fußhöhenfaktor",
    "tip_diameter": "Kopfkreisdurchmesser",
    "length": "Länge",
    "center_distance": "centre distance, Achsabstand",
    "center_distance_tolerance": "centre distance tolerance, Achsabstandstoleranz",
    "shaft_angle": "Achsenwinkel, Achswinkel",
    "planets": "Planeten, Planetenzahl",
    "backlash": "Flankenspiel, Normalflankenspiel",
    "upper_allowance": "oberes Zahndickenabmaß",
    "lower_allowance": "unteres Zahndickenabmaß",
    "fit": "Toleranzfeld, Zahndickentoleranz",
    "span_teeth": "Messzähnezahl",
    "ball_diameter": "pin diameter, Messkugeldurchmesser",
    "hardened": "gehärtet",
    "tip_relief": "Kopfrücknahme",
    "crowning": "Balligkeit, Breitenballigkeit",
    "bore": "bore diameter, bore dia, Bohrung, Bohrungsdurchmesser",
    "keyway": "Nut, Passfedernut",
    "hub_diameter": "hub dia, Nabendurchmesser",
    "hub_length": "Nabenlänge",
    "hand": "helix hand, hand of helix, Flankenrichtung, Steigungsrichtung",
    "spiral_angle": "Spiralwinkel",
    "worm_diameter": "Mittenkreisdurchmesser",
    "diameter_quotient": "Formzahl",
    "mounting_distance": "Einbaumaß",
}

NAME_COLUMNS = (
    "name, part name, gear name, part number, part no, Teilenummer, Sachnummer, Artikelnummer, "
    "designation, Bezeichnung, Benennung, part, Teil, Artikel, item, id"
)
"""The first of these that a table has names its designs."""
KIND_COLUMNS = "kind, type, Typ, Art"
UNIT_COLUMNS = "units, unit, Einheit"

KIND_NAMES = {
    "gear": "Stirnrad, Zahnrad, Rad",
    "pair": "gear pair, Paar, Radpaar, Stirnradpaar",
    "rack": "rack and pinion, Zahnstange",
    "crossed": "crossed helical, Schraubradpaar",
    "planetary": "planetary set, Planetensatz, Planetengetriebe",
    "bevel": "bevel pair, Kegelradpaar",
    "worm": "worm pair, Schneckenradsatz, Schneckengetriebe",
}

TOOTH_FORMS = {
    "spur": "spur, spur gear, geradverzahnt",
    "helical": "helical, helical gear, schrägverzahnt",
    "herringbone": "herringbone, double helical, pfeilverzahnt",
    "internal": "internal, internal gear, ring, ring gear, Hohlrad",
}
"""What a `kind` column may say of a gear or a pair in place of its kind."""

HANDS = {"left": "left, left hand, L, LH, links", "right": "right, right hand, R, RH, rechts"}

PART_NAMES = {
    "1": "1, pinion, Ritzel",
    "2": "2, wheel, Rad",
    "3": "3",
    "sun": "sun, Sonne",
    "planet": "planet",
    "ring": "ring, Hohlrad",
    "rack": "rack, Zahnstange",
    "worm": "worm, Schnecke",
}
"""What marks a column as one part's, as in `z1` or `sun teeth`."""
