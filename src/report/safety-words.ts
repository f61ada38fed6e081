import type { Jury } from "../jury/jury.ts";
import { inNameOrder } from "../jury/names.ts";
import type { Consensus } from "../rank/consensus.ts";
import type { Lead, PlaceSafety, Safety } from "../rank/safety/safety.ts";
import type { Catalogue } from "../text/catalogue.ts";

type Text = Catalogue["results"];

export type PlaceWords = {
  /** "1st place: Bees". */
  readonly heading: string;
  /** Whether the place is proven to be held alone, with a lead, whichever judge is left out. */
  readonly firm: boolean;
  readonly sentences: readonly string[];
};

/** Past a few, more cases of "without this judge" teach nothing new. */
const MOST_HINGES = 3;

const namesOf = (jury: Jury, candidates: readonly number[]): string[] => candidates.map((c) => jury.candidates[c]);

function leadWords({ margin, atLeast, exact, rivals }: Lead, jury: Jury, text: Text): string {
  if (!exact) return text.leadUnproven(atLeast, margin, namesOf(jury, rivals));
  return margin === 0 ? text.noLead(namesOf(jury, rivals)) : text.lead(margin, namesOf(jury, rivals));
}

function hingeWords({ hingesOn }: PlaceSafety, complete: boolean, jury: Jury, text: Text): string[] {
  if (hingesOn.length === 0) return [complete ? text.noHinge : text.noHingeSoFar];
  const cases = new Map<string, { holders: string[]; judges: string[] }>();
  for (const { judge, holders } of inNameOrder(hingesOn, (hinge) => jury.ballots[hinge.judge].judge)) {
    const found = cases.get(holders.join()) ?? { holders: namesOf(jury, holders), judges: [] };
    found.judges.push(jury.ballots[judge].judge);
    cases.set(holders.join(), found);
  }
  const all = [...cases.values()];
  const others = all.slice(MOST_HINGES).flatMap(({ judges }) => judges);
  return [
    ...all.slice(0, MOST_HINGES).map(({ judges, holders }) => text.hinge(judges, holders)),
    ...(others.length > 0 ? [text.otherHinges(others)] : []),
    ...(complete ? [] : [text.hingesUnproven]),
  ];
}

/** How safe each prize is, in words a volunteer can repeat. */
export function safetyWords(jury: Jury, consensus: Consensus, safety: Safety, text: Text): PlaceWords[] {
  return safety.places.map((place) => {
    const { rank, lead, hingesOn } = place;
    const holders = consensus.blocks.find((block) => block.rank === rank)?.candidates ?? [];
    const leads = lead !== null && lead.atLeast > 0;
    return {
      heading: text.placeHeading(rank, namesOf(jury, holders)),
      firm: holders.length === 1 && leads && hingesOn.length === 0 && safety.everyJudgeChecked,
      sentences: [
        ...(holders.length > 1 ? [text.sharedPrize] : []),
        ...(lead ? [leadWords(lead, jury, text)] : []),
        hingeWords(place, safety.everyJudgeChecked, jury, text).join(" "),
      ],
    };
  });
}

/** A warning that names the judges whose lists look entered worst first, if there are any. */
export function upsideDownWords(jury: Jury, safety: Safety, text: Text): string[] {
  const judges = jury.ballots.filter((_, k) => safety.judges[k]?.upsideDown).map(({ judge }) => judge);
  return judges.length > 0 ? [text.upsideDownJudges(inNameOrder(judges, String))] : [];
}
