import { count, figure, list } from "./grammar.ts";

type Names = readonly string[];

const inWords = (options: Names): string =>
  options
    .map((option) => option.replace(/^exclude=/, "withdrawn: ").replace(/^without=/, "judge left out: "))
    .join("; ");

/** The menu, its messages, and the sheets that the add-on writes. */
export const sheets = {
  menu: {
    sidebar: "Open the sidebar",
    rank: "Rank this sheet",
    plan: "Plan the judging",
    check: "Check progress and prizes",
    example: "Insert an example",
    help: "Help",
  },
  /** Headings and paragraphs, as HTML. */
  help: [
    [
      "Enter the judging",
      "Give each judge a column, with their name at the top and the candidates they saw below it, best first. For a tie, put both in one cell: <code>Kite = Moss</code>. Grids of ranks or scores and form responses work as they are. A blank means “not seen”, never “last”.",
    ],
    [
      "Rank",
      "Choose <b>Open the sidebar</b>, check what it read, and press <b>Rank</b>. Or choose <b>Rank this sheet</b>, which reads the selected cells, or else the whole sheet. Result sheets that you have edited are never overwritten.",
    ],
    [
      "Explain the result",
      "Each time a judge puts one candidate above another, that is a comparison. The ranking is the order that contradicts the fewest. Harsh and generous judges count alike, but a longer list gives more comparisons. The method is François Bédard’s.",
    ],
    [
      "Formulas",
      '<code>=JURYRANK(A1:F9)</code> follows every edit. Add options as text: <code>=JURYRANK(A1:F9, "exclude=12")</code>. See also <code>JURYSUMMARY</code>, <code>JURYMATRIX</code>, <code>JURYNEEDED</code>, <code>JURYPLAN</code> and <code>JURYNEXT</code>.',
    ],
  ],
  ranked: (range: string, sheet: string): string => `Ranked ${range}. The result is on the sheet “${sheet}”.`,
  kept: (names: Names): string => `Left as before, because edited or protected, and now out of date: ${list(names)}.`,
  exampleAdded:
    "Each column is one judge’s list of projects, best first. Now choose Rank this sheet in the JuryRank menu.",
  cutOff: (range: string): string =>
    `Only ${range} was read, and there is more data right beside it. Check that no judge or candidate is left out.`,
  rangeUsed: (range: string): string =>
    `JuryRank read ${range}. To read the whole sheet, select a single cell, and clear the range in the sidebar if one is set.`,
  optionsUsed: (options: Names): string =>
    `These settings apply, and can be changed in the sidebar: ${inWords(options)}.`,
  answerInSidebar: "The sidebar opens next, so that you can choose with a click.",

  badRange: (range: string): string =>
    `“${range}” is not a range of this sheet. Type one such as A1:F9, or leave it empty for the whole sheet.`,
  tooManyCells: (cells: number, most: number): string =>
    `This range has ${figure(cells)} cells, and the limit is ${figure(most)}. Select only the judging data.`,
  sheetGone: "The sheet of judging data has been deleted. Open the sheet that holds the data, and try again.",
  dataChanged: "The data changed in the meantime, so nothing was written. Try again to use the data as it is now.",
  settingsChanged: "Someone else has just changed the settings. Check them, and make your change again.",
  busy: "Someone else is using JuryRank on this file right now. Nothing was changed: try again in a moment.",
  protectedSheet: (name: string): string =>
    `You cannot edit the sheet “${name}”, so nothing was changed. Ask its owner for edit access, or to lift the protection.`,
  holdsFormula: (cell: string): string =>
    `${cell} holds a formula, so nothing was changed. Correct the name where that formula reads it.`,
  newerFormat: "This sheet’s settings were saved by a newer JuryRank. Update the add-on to use them.",
  badRequest:
    "The sidebar sent something that does not match this sheet, so nothing was written. Reopen the sidebar and try again.",
  failed: (reason: string): string =>
    `Google Sheets could not do that, and nothing was changed. Try again; if you can only view this file, ask for edit access or make a copy. (${reason})`,
  halfDone: (reason: string): string =>
    `Google Sheets stopped part-way, so do not rely on the sheets just written. Your data is safe, and earlier results are on the sheets marked “previous”. Try again. (${reason})`,

  names: {
    ranking: "Ranking",
    wins: "M′",
    margins: "M″",
    orders: "Orders",
    methods: "Methods",
    judges: "Judges",
    plan: "Plan",
    slips: "Slips",
    entry: "Entry",
    example: "Example",
    live: "Live ranking",
    previous: (name: string): string => `${name} (previous)`,
  },
  liveOptions: "Options, one per cell",
  ranking: {
    title: "Ranking",
    source: (range: string, time: string): string => `Made from ${range} on ${time}. It does not follow later edits.`,
    options: (options: Names): string => `Settings: ${inWords(options)}`,
    safety: "How safe are the prizes?",
    overruled: "Majorities overruled",
    moreOverruled: (more: number): string => `The sheet M″ shows the other ${figure(more)}, under its diagonal.`,
    figures: "In figures",
    layout: (description: string): string => `Read as: ${description}`,
    method:
      "Method: the order that contradicts the fewest of the judges’ comparisons (François Bédard’s comparison method). Where several orders do equally well, the mean position is a candidate’s average place over all of them. The ranking is the one of those orders closest to all the means together, so a candidate can be ahead of one whose mean is better.",
  },
  wins: {
    title: "M′: who was put ahead of whom",
    legend:
      "Each cell counts the judges who put the row’s candidate ahead of the column’s. Candidates are in their final order, so the comparisons that it contradicts lie under the diagonal, in bold on red.",
  },
  margins: {
    title: "M″: net margins",
    legend:
      "Each cell is the margin of the row’s candidate over the column’s, once opposite comparisons have cancelled. The cells under the diagonal, in bold on red, add up to the net cost.",
  },
  firstPlacesOnly: (places: number): string =>
    `Only the first ${places} places fit here. JURYMATRIX gives the whole matrix.`,
  orders: {
    title: "Optimal orders",
    legend:
      "Each column is an order that contradicts the fewest comparisons. The super-optimal ones are closest to the mean positions, and decide the ranking. Cells that differ from the first column are marked.",
    counted: (optimal: string, superOptimal: string, shown: number, cost: number): string =>
      `Optimal orders: ${figure(optimal)}, of net cost ${figure(cost)}. Super-optimal: ${figure(superOptimal)}. Shown here: ${shown}.`,
    sampled: "These orders are proven optimal, but they are only a sample: there were too many to count.",
    unproven: "These are the best orders found. They are not proven optimal.",
    place: "Place",
    superOptimal: (number: number): string => `${number}. Super-optimal`,
    optimal: (number: number): string => `${number}. Optimal`,
    found: (number: number): string => `${number}. Best found`,
  },
  methods: {
    title: "Other methods, side by side",
    legend: "Each method’s rank, then its score. Ranks that differ from the comparison method’s are marked.",
    noScores: "Sum, mean and z-score need scores, which this data does not have.",
    names: {
      comparison: "Comparison",
      sum: "Sum",
      mean: "Mean",
      zscore: "Z-score",
      borda: "Borda",
      median: "Median position",
    },
    sameWinner: "Every method agrees on first place.",
    otherWinner: (method: string, names: Names): string => `${method} would give first place to ${list(names)}.`,
  },
  judges: {
    title: "Judges",
    legend:
      "Agreement is the share of a judge’s comparisons that a ranking follows, ties aside. The ranking made without the judge is the fairer test. A longer list gives more comparisons, and so weighs more.",
    header: [
      "Judge",
      "Candidates seen",
      "Comparisons given",
      "Agreement with the result (%)",
      "Agreement with the others (%)",
      "Note",
    ],
    nothingYet: "Has not handed in.",
    weight: (times: number): string => `Counts ${count(times, "time")}.`,
    upsideDown: "This list looks entered upside down. Check it against the judge’s slip.",
    inexact: "The ranking without this judge is not exact.",
    notChecked: "Not checked against the others: the search ran out of time.",
  },
  plan: { title: "Judging plan", legend: "Whom each judge visits in each round." },
  slips: {
    title: "Judges’ slips",
    instructions: (visits: number): string =>
      `Visit these ${visits} in order, then rank them: 1 is the best. Equal ranks are allowed. Leave blank any that you did not see.`,
    rank: "Your rank",
    remarks: "Your notes",
    freeRound: "(free round)",
  },
  entry: {
    corner: "Candidate (rank: 1 = best)",
    help: "Enter this judge’s rank for the candidate, not a score: 1 is the best. Leave it blank if not seen.",
    unrecognised: (corner: string): string =>
      `The entry sheet’s heading is gone. Type “${corner}” above the candidates’ names again.`,
    stray: (judge: string, candidate: string): string =>
      `${judge} has a rank for “${candidate}”, which is not on their slip. It counts: if it was typed in the wrong cell, move it.`,
    lapsed: (judge: string, candidate: string): string =>
      `The conflict between ${judge} and “${candidate}” was not applied, since one of those names is no longer on the entry sheet. If it was renamed, type the old name back and plan again.`,
    nameTaken: (name: string): string =>
      `Give this judge a name that is not yet on the entry sheet${name ? `, as “${name}” is` : ""}.`,
    tooLarge: (most: number): string =>
      `The entry sheet would have more than ${figure(most)} cells. Plan each category on its own.`,
  },
};
