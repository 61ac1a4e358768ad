// The design is {kind, inputs}, where each input is a list of the words that the command would take.
// The address holds just that: ?kind=pair&module=2&teeth=17&teeth=40

export const AUTO = "auto";

export const unitsOf = (design) => (design.inputs.units?.[0]?.toLowerCase() === "inch" ? "inch" : "mm");

export const isYes = (word) => /^(true|yes|y|on|1|x|ja|wahr)$/i.test(word);

export const isBareNumber = (text) => /^[-+−–]?[\d\s.,/-]*[\d.](e[-+]?\d+)?$/i.test(text.trim());

/** An input with no words is taken away. */
export function changed(design, changes) {
  const entries = Object.entries({ ...design.inputs, ...changes }).filter(([, words]) => words.length);
  return { kind: design.kind, inputs: Object.fromEntries(entries) };
}

/** No length is rounded to the other unit: it keeps its own, and the design stays the same. */
export function inUnits(design, units, fields) {
  const respelt = (word) =>
    units === "inch" ? (isBareNumber(word) ? `${word}mm` : word) : word.replace(/(?<=\d)\s*mm$/, "");
  const lengths = fields.filter((field) => field.length && design.inputs[field.name]);
  const changes = Object.fromEntries(lengths.map(({ name }) => [name, design.inputs[name].map(respelt)]));
  return changed(design, { ...changes, units: units === "inch" ? [units] : [] });
}

export function addressOf({ kind, inputs }) {
  const pairs = Object.entries(inputs).flatMap(([name, words]) => words.map((word) => [name, word]));
  return `?${new URLSearchParams([["kind", kind], ...pairs])}`;
}

export function designAt(address) {
  const query = new URLSearchParams(address);
  const names = [...new Set(query.keys())].filter((name) => name !== "kind");
  return {
    kind: query.get("kind"),
    inputs: Object.fromEntries(names.map((name) => [name, query.getAll(name)])),
  };
}
