import { LIMITS } from "../jury/jury.ts";
import { Problem } from "../jury/problem.ts";
import { seeded } from "../jury/random.ts";
import { CATALOGUES } from "../text/catalogue.ts";
import { regularDesign } from "./designs.ts";
import { addVisit, BARRED, DONE, type Draft, emptyDraft, NEW, OPEN, PRINTED } from "./draft.ts";
import { linkAll } from "./links.ts";
import { spreadMeetings } from "./meetings.ts";
import { requireWhole } from "./needed.ts";
import { isUnderWay, type Plan, type PlanRequest, refuseRepeats } from "./request.ts";
import { inRounds } from "./rounds.ts";
import { deal, evenViews } from "./views.ts";

/** Some candidates and the judges they share: a category, or the whole fair. All are indexes into the request. */
export type Panel = {
  readonly candidates: readonly number[];
  readonly judges: readonly number[];
  /** By judge of the whole request. */
  readonly conflicts: readonly (readonly number[])[];
  /** This panel's part of the work allowed for the whole plan, from 0 to 1. */
  readonly share: number;
};

const WORK = 30_000_000;

/** The plan of one panel, by judge of the panel. Where a judge cannot make every visit, rounds stay free. */
export function planPanel(request: PlanRequest, panel: Panel): Plan {
  const { perJudge, lang } = request;
  const text = CATALOGUES[lang].planning;
  const withdrawn = new Set(request.withdrawn);
  const departed = new Set(request.departed);
  const present = panel.candidates.filter((candidate) => !withdrawn.has(candidate));
  const names = present.map((candidate) => request.candidates[candidate]);
  if (present.length > LIMITS.candidates)
    requireWhole(present.length, 2, LIMITS.candidates, text.numbers.candidates, lang);
  refuseRepeats(names, text.candidateTwice);
  const numberOf = new Map<number | null, number>(present.map((candidate, number) => [candidate, number]));
  const renumbered = (list: readonly (number | null)[]): number[] => list.flatMap((c) => numberOf.get(c) ?? []);

  const draft = emptyDraft(panel.judges.length, present.length, seeded(request.seed), WORK * panel.share);
  const done = panel.judges.map((judge) => doneBy(request, judge));
  const printed = panel.judges.map((judge) => (request.planned?.[judge] ?? []).map((c) => numberOf.get(c) ?? null));
  const wanted = panel.judges.map((judge, j) => {
    for (const candidate of renumbered(panel.conflicts[judge])) draft.states[j][candidate] = BARRED;
    for (const candidate of renumbered(done[j])) addVisit(draft, j, candidate, DONE);
    const length = draft.lists[j].length + (departed.has(judge) ? 0 : perJudge - done[j].length);
    for (const candidate of printed[j]) {
      if (candidate === null || draft.lists[j].length >= length) continue;
      if (draft.states[j][candidate] === OPEN) addVisit(draft, j, candidate, PRINTED);
    }
    return length;
  });

  const underWay = isUnderWay(request);
  if (!underWay) regularDesign(draft, perJudge);
  deal(draft, wanted);
  evenViews(draft, NEW);
  evenViews(draft, PRINTED);
  spreadMeetings(draft);
  const groups = linkAll(draft);

  const warnings = flawsOf(request, draft, names, groups);
  // In a category smaller than a judge's list, each judge already sees all they may: there is nothing to change.
  const forced = perJudge >= present.length && groups.length === 1;
  if (warnings.length > 0 && !underWay && !forced) throw new Problem(warnings[0]);

  const rounds = underWay ? perJudge : Math.min(perJudge, present.length);
  const firstFree = done.map((list) => list.length);
  const { rows, sharedVisits } = inRounds(draft, rounds, firstFree, printed);
  if (sharedVisits > 0) warnings.push(text.sharedTables(sharedVisits));
  const visits = rows.map((row, j) => [
    ...done[j],
    ...row.slice(done[j].length).map((c) => (c === null ? c : present[c])),
  ]);
  return { visits, warnings };
}

/** The candidates a judge has marked, those of the printed plan first and in its order. */
function doneBy({ done, planned }: PlanRequest, judge: number): number[] {
  const marked = new Set(done?.[judge]);
  const asPlanned = (planned?.[judge] ?? []).filter((c): c is number => c !== null && marked.has(c));
  return [...new Set([...asPlanned, ...marked])];
}

function flawsOf(request: PlanRequest, draft: Draft, names: readonly string[], groups: readonly number[][]): string[] {
  const text = CATALOGUES[request.lang].planning;
  const views = draft.visitors.map((judges) => judges.length);
  const seenBy = (count: number): string[] => names.filter((_, candidate) => views[candidate] === count);
  const [fewest, most] = [Math.min(...views), Math.max(...views)];
  const flaws: string[] = [];
  if (fewest === 0) flaws.push(text.unvisited(seenBy(0)));
  else if (most - fewest > 1) {
    flaws.push((isUnderWay(request) ? text.unevenNow : text.uneven)(seenBy(fewest), fewest, most));
  }
  const seenGroups = groups.filter(([first]) => views[first] > 0).sort((a, b) => a.length - b.length);
  if (seenGroups.length > 1) {
    const apart = seenGroups[0].map((candidate) => names[candidate]);
    flaws.push(text.unlinked(seenGroups.length, apart));
  }
  return flaws;
}
