/** The worked example of Bédard's article: each of six judges' projects, best first. */
export const ARTICLE_LISTS: readonly (readonly number[])[] = [
  [1, 3, 8, 2, 6, 4, 5],
  [8, 11, 10, 6, 7, 5, 9],
  [1, 11, 3, 10, 5, 9, 4],
  [8, 3, 9, 10, 7, 6, 2, 4],
  [3, 6, 11, 1, 2, 10, 7],
  [8, 11, 1, 7, 2, 9, 4, 5],
];

/** The example as cells: a column per judge, under the judge's name. */
export function articleCells(judgeName: (number: number) => string): (string | number)[][] {
  const height = Math.max(...ARTICLE_LISTS.map((list) => list.length));
  const rows = Array.from({ length: height }, (_, place) => ARTICLE_LISTS.map((list) => list[place] ?? ""));
  return [ARTICLE_LISTS.map((_, judge) => judgeName(judge + 1)), ...rows];
}
