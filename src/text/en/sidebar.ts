import { count, figure, ordinal, spoken, spokenList } from "./grammar.ts";

type Names = readonly string[];

/** The sidebar's own sentences. */
export const sidebar = {
  steps: "Steps",
  tabs: { plan: "Plan", rank: "Rank", check: "Check" },
  names: (names: Names): string => spokenList(names, 10),
  place: ordinal,
  choose: "Choose…",
  dismiss: "Dismiss",
  tryAgain: "Try again",
  andMore: (more: number): string => `and ${figure(more)} more`,

  reading: "Reading the sheet…",
  writing: "Writing the result sheets…",
  planning: "Planning the visits…",
  working: "Updating the file…",
  slow: "Google is slow to answer. Keep this sidebar open: there is no need to click again.",
  searching: "Searching…",
  checking: "Checking the prizes…",
  bounds: (cost: number, bound: number): string => `Best cost so far: ${figure(cost)}. Lower bound: ${figure(bound)}.`,
  elapsed: (seconds: number): string => `Time: ${seconds} s.`,
  stop: "Stop",
  stopKeeps: "Keeps the best so far.",
  noAnswer:
    "Google did not answer. Check your connection, look at the sheet to see whether anything was written, and try again.",
  callFailed: (reason: string): string =>
    `The request to Google failed. Check your connection, and try again. (${reason})`,
  unexpected: (reason: string): string =>
    `Something went wrong in JuryRank; your data is untouched. Close the sidebar and open it again. (${reason})`,

  source: (sheet: string, range: string): string => `Sheet “${sheet}”, ${range}`,
  readWholeSheet: "Read the whole sheet instead",
  readAgain: "Read again",
  empty:
    "This sheet is empty. Give each judge a column: their name at the top, then the candidates they saw, best first. Or start with an example.",
  insertExample: "Insert the example",
  found: (judges: number, candidates: number, categories: number): string =>
    `${count(judges, "judge")}, ${count(candidates, "candidate")}${categories > 1 ? ` in ${categories} categories` : ""}`,
  holds: {
    lists: "each judge’s list from best to worst",
    ranks: "ranks where 1 is the best",
    scores: "scores where the highest is the best",
  },
  topOf: (judge: string): string => `As a check, ${judge}’s favourites:`,
  withdrawnNames: (names: Names): string => `Withdrawn: ${spokenList(names)}.`,
  leftOutNames: (names: Names): string => `Left out: ${spokenList(names)}.`,
  onlyCategory: (name: string): string => `Only ${name}.`,
  unseenCountsLast: "Unlisted candidates count as last.",
  awaited: (judges: Names): string => `Still missing, in whole or in part: the ranking from ${spokenList(judges, 3)}.`,

  checkSettings: "If a name was changed on the sheet, remove the old one with its × below, then pick the new one.",
  question: "One question first",
  problem: "This needs fixing first",
  fixFirst: "Nothing was ranked. Fix the problem shown below first.",
  showCell: (address: string): string => `Show ${address}`,
  correctTo: (name: string): string => `Change to “${name}”`,

  settings: "Withdrawals and settings",
  leftOut: {
    exclude: { label: "Withdrawn candidate", action: "Withdraw" },
    without: { label: "Judge to leave out", action: "Leave out" },
  },
  putBack: (name: string): string => `Put back ${name}`,
  category: "Category",
  everyCategory: "All, each on its own",
  prizes: "Number of prizes",
  range: "Range",
  wholeSheet: "Whole sheet",
  useSelection: "Use selection",
  choices: {
    layout: {
      label: "The cells hold",
      picks: {
        "": "(detect)",
        lists: "Names, best first",
        ranks: "Ranks: 1 is the best",
        scores: "Scores: the highest is the best",
      },
    },
    judges: {
      label: "Each judge has",
      picks: { "": "(detect)", columns: "A column", rows: "A row", entries: "A row for each candidate seen" },
    },
    header: { label: "The first row holds", picks: { "": "(detect)", yes: "Headings", no: "Data" } },
    unseen: {
      label: "A candidate missing from a list",
      picks: { "": "Was not seen by that judge", last: "Was seen, and comes last" },
    },
  },
  notRemembered: "This setting applies in your sidebar, but could not be saved with the file.",

  rank: "Rank",
  rankAgain: "Rank again",
  print: "Print",
  notPrinted: "Nothing was printed, because the data has changed. Rank again, then print.",
  stale: "The data has changed since the last ranking, which is now out of date.",
  written: (sheet: string, others: number): string => `Written to the sheet “${sheet}” and ${count(others, "other")}.`,
  notWritten: "This result is not in the spreadsheet.",
  writeAgain: "Write the result sheets",
  insertFormula: "Insert a live formula that follows edits",
  formulaInserted: (sheet: string): string =>
    `The formula is on the sheet “${sheet}”. It updates as judging is entered.`,

  result: "Result",
  podium: "Podium",
  tiedFor: (rank: number): string =>
    `Tied for ${ordinal(rank)} place. The Check tab says whom one more judge should see.`,
  searchLonger: "Rank again and let it run to search for longer.",
  everyCandidate: "Every candidate",
  possiblePlaces: "Range of places",
  notSeen: "not seen",
  span: (best: number, worst: number, mean: number): string =>
    best === worst ? `Always ${ordinal(best)}` : `From ${ordinal(best)} to ${ordinal(worst)}, mean position ${mean}`,
  spanLegend: (orders: string): string =>
    orders === "1"
      ? "Only one order contradicts so few comparisons."
      : `${orders.length > 12 ? "Over a trillion" : figure(orders)} orders do equally well. A bar spans a candidate’s places in them, first place on the left; the dot is the mean.`,
  sampledLegend:
    "A bar spans a candidate’s places in the best orders found, first place on the left. The true range may be wider.",
  showAll: (candidates: number): string => `Show all ${figure(candidates)}`,
  showFewer: "Show fewer",
  overruled: (duels: number): string => `${count(duels, "majority", "majorities")} overruled`,
  why: {
    title: "Why is one ahead of another?",
    one: "Compare",
    other: "with",
    pickTwo: "Pick two different candidates.",
    shared: (one: string, other: string): string =>
      `${spoken(one)} and ${spoken(other)} are tied: the best orders disagree on which comes first.`,
    majority: (ahead: string, behind: string, most: number, fewest: number): string =>
      `${spoken(ahead)} is ahead of ${spoken(behind)}: the judges who saw both agree, by ${most} to ${fewest}.`,
    even: (ahead: string, behind: string): string =>
      `${spoken(ahead)} is ahead of ${spoken(behind)}, though the judges who saw both are evenly split.`,
    neverMet: (ahead: string, behind: string): string =>
      `${spoken(ahead)} is ahead of ${spoken(behind)}, though no judge saw both.`,
    preferred: (name: string, judges: Names): string => `For ${spoken(name)}: ${spokenList(judges, 12)}.`,
    tiedThem: (judges: Names): string => `Tied them: ${spokenList(judges, 12)}.`,
    chain: "This chain of comparisons decides it:",
    link: (ahead: string, behind: string, most: number, fewest: number): string =>
      `${spoken(ahead)} beat ${spoken(behind)}, by ${most} to ${fewest}`,
    byMeans: (ahead: string, better: number, behind: string, worse: number): string =>
      `No chain of comparisons decides between them. Of the equally good orders, the ranking is the one closest to the mean positions: ${better} for ${spoken(ahead)}, ${worse} for ${spoken(behind)}.`,
  },

  progress: "How far is the judging?",
  allHandedIn: "No judge’s ranking is missing.",
  notHandedIn: (judges: Names): string => `Not handed in: ${spokenList(judges, 20)}.`,
  gaps: (judge: string, missing: Names): string => `${judge} has no rank for ${spokenList(missing, 4)}.`,
  allSeen: "No candidate is seen much less than the others.",
  seenTooLittle: "Seen too little:",
  seenBy: (name: string, views: number, usual: number): string =>
    views === 0 ? `${spoken(name)}, by no judge` : `${spoken(name)}, by ${count(views, "judge")} (usually ${usual})`,
  categoryUnjudged: (category: string): string => `All of ${category}, by no judge`,
  dropOut: "Someone dropped out or came late",
  dropOutKeeps: "The remaining visits are planned again. Every rank already entered stays.",
  leaver: { judge: "Judge who left", candidate: "Candidate who left" },
  planAgain: "Plan again",
  takeIn: "Plan again for a late or returning candidate",
  takeInHint: "First give a late one a row on the entry sheet, or put a withdrawn one back in the Rank tab.",
  takenIn: "Planned again, with every candidate on the entry sheet who is not withdrawn.",
  replanned: (name: string): string => `Planned again without ${spoken(name)}.`,
  newSlips: (judges: Names, sheet: string): string =>
    `Print a new slip for ${spokenList(judges, 12)} from the sheet “${sheet}”.`,
  rankToCheck: "Rank first, to see each prize’s lead and whom one more judge should see.",
  firm: "Safe",
  close: "Close call",
  nextJudge: "Send one more judge",
  timeFor: "Candidates this judge has time for",
  atLeastTwo: "A judge needs at least 2 to compare.",
  judgeName: "The judge’s name",
  addJudge: "Add to the entry sheet",
  judgeAdded: (name: string): string =>
    `${name} has a column on the entry sheet. Enter their ranks there, then rank again.`,
  enterNextJudge: "Enter this judge’s ranking with the others, then rank again.",

  planIntro: "Before the judging: share out the visits so that every candidate is seen as often.",
  candidatesLabel: (candidates: number, categories: number): string =>
    candidates === 0
      ? "Candidates"
      : `Candidates (${figure(candidates)}${categories > 1 ? ` in ${categories} categories` : ""})`,
  candidatesHint: "One per line, or just how many. With a category: Bees; Grade 4",
  candidatesFromSelection: "Take candidates from the selected cells",
  judgesLabel: (judges: number): string => (judges === 0 ? "Judges" : `Judges (${figure(judges)})`),
  judgesHint: "One per line, or just how many. Judges with no category are shared out.",
  judgesFromSelection: "Take judges from the selected cells",
  selectNames:
    "First select the names on the sheet, without their heading: one column, or two with the category on the right.",
  needNames: "Enter the candidates and the judges first: their names, or just how many there are.",
  perJudge: "Candidates each judge has time for",
  trade: (visits: number, judges: number, comparisons: number, fullJudges: number, fullComparisons: number): string =>
    `At ${visits} each, ${count(judges, "judge")} give ${count(comparisons, "comparison")}, against ${figure(fullComparisons)} for ${count(fullJudges, "judge")} who see all.`,
  tradeHeader: ["Each sees", "Judges", "Comparisons"],
  yourJudges: (judges: number, comparisons: number): string =>
    `With your ${count(judges, "judge")}: ${count(comparisons, "comparison")}.`,
  conflicts: (conflicts: number): string => `Conflicts of interest${conflicts > 0 ? ` (${conflicts})` : ""}`,
  conflictJudge: "This judge",
  conflictCandidate: "must not see",
  addConflict: "Add the conflict",
  conflict: (judge: string, candidate: string): string => `${judge} must not see ${candidate}`,
  remove: (what: string): string => `Remove: ${what}`,
  writePlan: "Write the plan",
  planned: (slips: string, entry: string): string =>
    `Print the sheet “${slips}” for the judges. As slips come back, type the ranks in the shaded cells of “${entry}”.`,
};
