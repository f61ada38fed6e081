import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { CATALOGUES, type Catalogue } from "../text/catalogue.ts";
import { sidebar as english } from "../text/en/sidebar.ts";
import { sidebar as french } from "../text/fr/sidebar.ts";
import type { Language } from "../text/language.ts";

export type Words = Catalogue & { readonly lang: Language; readonly text: typeof english };

export const wordsIn = (lang: Language): Words => ({
  ...CATALOGUES[lang],
  lang,
  text: lang === "fr" ? french : english,
});

export const Words = createContext(wordsIn("en"));

export const useWords = (): Words => useContext(Words);
