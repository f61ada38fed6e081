/** "0 juge", "1 000 juges": French keeps the singular under two. */
export const count = (number: number, one: string, many = `${one}s`): string =>
  `${figure(number)} ${number < 2 ? one : many}`;

/** A whole number with its thousands marked. */
export const figure = (number: number | string): string => String(number).replace(/\B(?=(\d{3})+$)/g, "\u00a0");

/** "A, B et C", cut short after `most` names so that a message stays readable. */
export function list(names: readonly string[], most = 6, joiner = "et"): string {
  if (names.length > most + 1) return `${names.slice(0, most).join(", ")} ${joiner} ${names.length - most} autres`;
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} ${joiner} ${names[names.length - 1]}`;
}

/** Feminine, to go with "place". */
export const ordinal = (place: number): string => (place === 1 ? "1re" : `${place}e`);

/** In a sentence, a name that is a number must not pass for a place or a count. */
export const spoken = (name: string): string => (/^\d+$/.test(name) ? `nº\u00a0${name}` : name);

export const spokenList = (names: readonly string[], most?: number, joiner?: string): string =>
  list(names.map(spoken), most, joiner);
