import { findSheet } from "../../stand-in/file.ts";
import type { StandIn } from "../../stand-in/index.ts";
import type { Value } from "../../stand-in/sheet.ts";
import { byId, showAlert } from "./elements.ts";
import type { Host } from "./host.ts";
import { fetchText } from "./project.ts";
import { language, words } from "./words.ts";

/** Only a number that reads back as written becomes one: `007` and `1-2` stay text. */
const asValue = (cell: Value): Value => (String(Number(cell)) === cell && Number.isFinite(+cell) ? +cell : cell);

function freeName(standIn: StandIn, fileName: string): string {
  const stem = fileName.replace(/\.\w+$/, "").replace(/[\\/?*[\]:']/g, " ");
  const base = stem.trim().slice(0, 26) || "CSV";
  let name = base;
  for (let copy = 2; findSheet(standIn.file, name); copy++) name = `${base} ${copy}`;
  return name;
}

/** Wires the button that opens a CSV as a new sheet. */
export function offerCsv(standIn: StandIn, host: Host): void {
  const input = byId<HTMLInputElement>("csv");
  byId("open").onclick = () => input.click();
  input.onchange = async () => {
    const file = input.files?.[0];
    if (!file) return;
    try {
      const query = new URLSearchParams({ name: file.name, lang: language });
      const cells: Value[][] = JSON.parse(await fetchText(`/cells?${query}`, { method: "POST", body: file }));
      const values = cells.map((row) => row.map((cell) => asValue(cell ?? "")));
      await host.act(() => standIn.addSheet(freeName(standIn, file.name), values));
    } catch (error) {
      showAlert(words.notOpened, (error as Error).message);
    }
    // So that choosing the same file again is a change.
    input.value = "";
  };
}
