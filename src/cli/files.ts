import Papa from "papaparse";
import type { Grid } from "../read/reading.ts";
import type { Language } from "../text/language.ts";

export async function readCells(
  bytes: Uint8Array,
  _details: { name: string; sheet?: string; lang: Language },
): Promise<Grid> {
  return Papa.parse<string[]>(new TextDecoder().decode(bytes)).data;
}
