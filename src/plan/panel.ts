import { LIMITS } from "../jury/jury.ts";
import { Problem } from "../jury/problem.ts";
import { seeded } from "../jury/random.ts";
import { CATALOGUES } from "../text/catalogue.ts";
import { regularDesign } from "./designs.ts";
import { type Draft, NEW, PRINTED } from "./draft.ts";
import { flawsOf } from "./flaws.ts";
import { linkAll } from "./links.ts";
import { spreadMeetings } from "./meetings.ts";
import { requireWhole } from "./needed.ts";
import { isUnderWay, type Plan, type PlanRequest, refuseRepeats } from "./request.ts";
import { inRounds } from "./rounds.ts";
import { draftFrom, startsOf } from "./start.ts";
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
/** Many conflicts may leave few ways to link everyone, which a fresh start finds. */
const MOST_RESTARTS = 40;

/** The plan of one panel, by judge of the panel. Where a judge cannot make every visit, rounds stay free. */
export function planPanel(request: PlanRequest, panel: Panel): Plan {
  const { perJudge, lang } = request;
  const text = CATALOGUES[lang].planning;
  const withdrawn = new Set(request.withdrawn);
  const present = panel.candidates.filter((candidate) => !withdrawn.has(candidate));
  const size = present.length;
  const names = present.map((candidate) => request.candidates[candidate]);
  if (size > LIMITS.candidates) requireWhole(size, 2, LIMITS.candidates, text.numbers.candidates, lang);
  refuseRepeats(names, text.candidateTwice);
  const starts = startsOf(request, panel.judges, present, panel.conflicts);
  const wanted = starts.map((start) => start.wanted);
  const underWay = isUnderWay(request);
  const random = seeded(request.seed);

  function attempt(work: number): { draft: Draft; flaws: string[] } {
    const draft = draftFrom(starts, size, random, work);
    if (!underWay) regularDesign(draft, perJudge);
    deal(draft, wanted);
    evenViews(draft, NEW);
    evenViews(draft, PRINTED);
    spreadMeetings(draft);
    const groups = linkAll(draft);
    return { draft, flaws: flawsOf(request, draft, names, groups) };
  }

  const work = WORK * panel.share;
  let best = attempt(work);
  const restarts = Math.min(MOST_RESTARTS, Math.floor(work / (1 + 20 * starts.length * size * perJudge)));
  for (let restart = 0; restart < restarts && best.flaws.length > 0; restart++) {
    const other = attempt(work / MOST_RESTARTS);
    if (other.flaws.length === 0) best = other;
  }
  const { draft, flaws: warnings } = best;
  // In a category no longer than a judge's list, each judge already sees all they may: uneven views are no fault.
  const isForced = perJudge >= size && draft.lists.some((list) => list.length === size);
  if (warnings.length > 0 && !underWay && !isForced) throw new Problem(warnings[0]);

  const idle = panel.judges.filter((_, j) => draft.lists[j].length < Math.min(wanted[j], size));
  if (idle.length > 0) warnings.push(text.shortLists(idle.map((judge) => request.judges[judge])));
  // A small category ends early, once it has had enough rounds to keep its judges apart.
  const rounds = underWay ? perJudge : Math.min(perJudge, Math.max(size, starts.length));
  const { rows, sharedVisits } = inRounds(draft, rounds, starts);
  if (sharedVisits > 0) warnings.push(text.sharedTables(sharedVisits));
  const visits = starts.map(({ past }, j) => [
    ...past,
    ...rows[j].slice(past.length).map((c) => (c === null ? c : present[c])),
  ]);
  return { visits, warnings };
}
