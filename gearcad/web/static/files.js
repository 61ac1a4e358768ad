// Downloads, opening a design file, and copying the command.

import { byId, capital, check, html, radio, toast } from "./dom.js";
import { post } from "./server.js";

const warningsIn = (response) => JSON.parse(response.headers.get("gearcad-warnings") ?? "[]").join("; ");

export class Files {
  /** `current` gives the design; `open` is called with one that was read from a file. */
  constructor(downloads, current, open) {
    Object.assign(this, { current, open });
    byId("formats").append(...downloads.map((each) => this.#button(each)));
    byId("open").addEventListener("click", () => byId("file").click());
    byId("file").addEventListener("change", async ({ target }) => {
      if (target.files[0]) await this.#read(target.files[0]);
      target.value = "";
    });
    byId("copy").addEventListener("click", copyCommand);
  }

  offer(parts) {
    if (String(parts) === String(this.parts)) return;
    this.parts = parts;
    const choices = parts.map((part) => radio("subject", part, capital(part)));
    byId("subjects").replaceChildren(radio("subject", "", "Assembly"), ...choices);
    byId("subjects").hidden = parts.length === 1;
    check(byId("subjects"), "");
  }

  #button({ file, label, help }) {
    const click = async () => {
      if (button.ariaBusy === "true") return;
      button.ariaBusy = "true";
      try {
        await this.#download(file);
      } catch (refusal) {
        toast(`No ${label}: ${refusal.message}`, { lasting: true });
      }
      button.ariaBusy = "false";
    };
    const words = [html("b", {}, label), html("span", {}, capital(help))];
    const button = html("button", { type: "button", "data-file": file, click }, words);
    return button;
  }

  async #download(file) {
    const part = byId("subjects").querySelector(":checked")?.value ?? "";
    const response = await post("download", JSON.stringify({ ...this.current(), file, part }));
    const download = /filename="(.*)"/.exec(response.headers.get("content-disposition"))[1];
    const href = URL.createObjectURL(await response.blob());
    html("a", { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (warningsIn(response)) toast(`${download}: ${warningsIn(response)}`, { lasting: true });
  }

  async #read(file) {
    let designs, warnings;
    try {
      const response = await post("open", file);
      [designs, warnings] = [await response.json(), warningsIn(response)];
    } catch (refusal) {
      return toast(`${file.name} was not opened: ${refusal.message}`, { lasting: true });
    }
    if (designs.length === 1) return this.open(designs[0], warnings);
    const choice = (design) =>
      html(
        "button",
        { click: () => this.open(design, warnings) },
        html("b", {}, design.name),
        html("span", {}, design.kind),
      );
    byId("choices").replaceChildren(...designs.map(choice));
    byId("chooser").showModal();
  }
}

async function copyCommand() {
  try {
    await navigator.clipboard.writeText(byId("command").textContent);
    toast("Copied. Add -o and a file name to write a file.");
  } catch {
    getSelection().selectAllChildren(byId("command"));
    toast("The browser keeps its clipboard closed. The command is selected: copy it with the keyboard.");
  }
}
