export type Language = "en" | "fr";

/** The language for a locale such as "fr_CA". English stands in for those that have no catalogue. */
export const languageOf = (locale: string | null | undefined): Language =>
  /^fr(?![a-z])/i.test(locale ?? "") ? "fr" : "en";
