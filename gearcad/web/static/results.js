// Findings and tables.

import { byId, capital, html } from "./dom.js";

export function showResults({ title, findings, tables, command }, acts) {
  byId("title").textContent = title;
  // Lines must not break at a flag's dashes.
  byId("command").replaceChildren(
    ...command.split(/( )/).map((word) => (word === " " ? word : html("span", {}, word))),
  );
  const cards = findings.map((finding, index) => card(finding, index, acts));
  byId("findings").replaceChildren(
    ...(cards.length ? cards : [html("li", { class: "sound" }, "No findings")]),
  );
  byId("tables").replaceChildren(...tables.map(table));
  const counts = ["error", "warning"]
    .map((severity) => [severity, findings.filter((each) => each.severity === severity).length])
    .filter(([, count]) => count);
  byId("verdict").className = counts[0]?.[0] ?? "";
  byId("verdict").textContent = counts
    .map(([word, count]) => `${count} ${word}${count > 1 ? "s" : ""}`)
    .join(", ");
}

function card({ code, severity, part, message, remedy, changes }, index, { apply, point, single }) {
  const name = capital(code.replaceAll("_", " "));
  const about = [severity, part].filter(Boolean).join(" · ");
  const [on, off] = [() => single(index), () => single(null)];
  const button = (label, kind, click) =>
    html(
      "button",
      { type: "button", class: kind, "aria-label": `${label}: ${name}, ${about}`, click },
      label,
    );
  return html(
    "li",
    {
      class: `finding ${severity}`,
      "data-code": code,
      pointerenter: on,
      focusin: on,
      pointerleave: off,
      focusout: off,
    },
    html("h4", {}, html("span", { class: "number" }, `${index + 1}`), name, html("small", {}, about)),
    html("p", {}, `${capital(message)}.`),
    html("p", { class: "remedy" }, `${capital(remedy)}.`),
    changes && button("Apply remedy", "apply", () => apply(changes, remedy)),
    button("Show", "quiet", () => point(index)),
  );
}

function table({ title, heads, lines }) {
  const row = ({ label, unit, cells }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row", class: label.startsWith(" ") ? "inner" : null }, label.trim()),
      cells.map((cell) => html("td", {}, cell)),
      html("td", { class: "unit" }, unit),
    );
  const head = html(
    "tr",
    {},
    [title, ...heads, ""].map((text) => html("th", { scope: "col" }, text)),
  );
  return html("table", { "aria-label": title }, html("thead", {}, head), html("tbody", {}, lines.map(row)));
}
