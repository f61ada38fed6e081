import { ballotOf, type Jury } from "../../src/jury/jury.ts";
import { projectNames } from "../simulate/fair.ts";

export const isPrefLib = (path: string): boolean => /\.(soc|soi|toc|toi)$/.test(path);

/** A PrefLib file of orders: after its `#` headers, lines such as `3: 1,{2,4},5` for three judges who agree. */
export function prefLibJury(text: string): Jury {
  const size = Number(/^# NUMBER ALTERNATIVES: *(\d+)/m.exec(text)?.[1]);
  if (!size) throw new Error("Not a PrefLib file: it has no line # NUMBER ALTERNATIVES.");
  const lists = [...text.matchAll(/^(\d+):(.*)$/gm)].flatMap(([, times, list]) => {
    const tiers = [...list.matchAll(/\d+|\{.*?\}/g)].map(([tier]) => [...tier.matchAll(/\d+/g)].map(([c]) => +c - 1));
    return new Array<number[][]>(Number(times)).fill(tiers);
  });
  const ballots = lists.map((tiers, judge) => ballotOf(`Judge ${judge + 1}`, tiers));
  return { category: "", candidates: projectNames(size), ballots, unseenLast: false };
}
