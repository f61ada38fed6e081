#!/usr/bin/env node
// JuryRank (MIT licence). Built from src/ by `npm run build`: edit the source, not this file.
var __defProp = Object.defineProperty;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all2) => {
  for (var name in all2)
    __defProp(target, name, { get: all2[name], enumerable: true });
};

// src/jury/problem.ts
var Problem;
var init_problem = __esm({
  "src/jury/problem.ts"() {
    "use strict";
    Problem = class extends Error {
      constructor(message, details = {}) {
        super(message);
        this.spot = details.spot;
        this.choices = details.choices ?? [];
        this.question = details.question ?? message;
      }
    };
  }
});

// src/jury/jury.ts
function viewsOf(jury) {
  const views = jury.candidates.map(() => 0);
  for (const { seen } of jury.ballots) for (let k = 0; k < seen.length; k++) views[seen[k]]++;
  return views;
}
var LIMITS, indexes, handedIn, judgedOf;
var init_jury = __esm({
  "src/jury/jury.ts"() {
    "use strict";
    LIMITS = { candidates: 1e3, judges: 2e4, cells: 2e6, weight: 1e4 };
    indexes = (count3) => Array.from({ length: count3 }, (_, index) => index);
    handedIn = (jury) => jury.ballots.filter((ballot) => ballot.seen.length > 0);
    judgedOf = (jury) => viewsOf(jury).flatMap((views, candidate) => views ? [candidate] : []);
  }
});

// src/jury/names.ts
function inNameOrder(items, nameOf) {
  return items.map((item) => ({ item, name: nameOf(item), key: sortKey(nameOf(item)) })).sort((a, b) => compareText(a.key, b.key) || compareText(a.name, b.name)).map(({ item }) => item);
}
var tidyName, nameKey, plainKey, sortKey, compareText;
var init_names = __esm({
  "src/jury/names.ts"() {
    "use strict";
    tidyName = (name) => name.normalize("NFC").replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "").replace(/\s+/g, " ").trim();
    nameKey = (name) => tidyName(name).normalize("NFKC").toLowerCase().replace(/[‘’ʼ]/g, "'").replace(/ς/g, "σ");
    plainKey = (name) => nameKey(name).normalize("NFD").replace(/[\u0300-\u036f]/g, "").replace(/œ/g, "oe").replace(/æ/g, "ae");
    sortKey = (name) => plainKey(name).replace(/0*(\d+)/g, (_, digits) => `0${String.fromCharCode(digits.length)}${digits}`);
    compareText = (a, b) => a < b ? -1 : a > b ? 1 : 0;
  }
});

// src/cli/xlsx.ts
var xlsx_exports = {};
__export(xlsx_exports, {
  xlsxCells: () => xlsxCells
});
import { strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
async function xlsxCells(bytes, name, wanted, words) {
  let sheets3;
  try {
    sheets3 = await readWorkbook(prepared(bytes, name, words));
  } catch (error) {
    throw error instanceof Problem ? error : new Problem(words.damaged(name));
  }
  const found = sheets3.find(
    ({ sheet, data }) => wanted === void 0 ? data.length : nameKey(sheet) === nameKey(wanted)
  );
  if (found || wanted === void 0) return found?.data ?? [];
  throw new Problem(
    words.unknownSheet(
      name,
      wanted,
      sheets3.map(({ sheet }) => sheet)
    )
  );
}
function prepared(bytes, name, words) {
  const tooLarge = new Problem(words.tooLarge(name, LIMITS.cells));
  let size = 0;
  const parts = unzipSync(bytes, {
    filter(part) {
      if (!/^xl\/.*\.(xml|rels)$/.test(part.name)) return false;
      size += part.originalSize;
      if (size > MOST_BYTES) throw tooLarge;
      return true;
    }
  });
  if (!parts["xl/workbook.xml"]) throw new Problem(words.otherFormat(name));
  for (const path of Object.keys(parts).filter((each) => each.includes("worksheets/"))) {
    const xml = new TextDecoder().decode(parts[path]);
    if (isOversize(xml)) throw tooLarge;
    const neverCalculated = /(<c r="\w+")(?![^>]*t="str")[^>]*><f[^>]*>[^<]*<\/f>(<v ?\/>|<v><\/v>)?<\/c>/g;
    parts[path] = strToU8(
      xml.replace(/(<(?:\w+:)?c [^>]*\bt=["'])e(["'])/g, "$1str$2").replace(neverCalculated, '$1 t="str"><v>#CALC!</v></c>')
    );
  }
  return zipSync(parts, { level: 0 }).slice().buffer;
}
function isOversize(xml) {
  let [cells, height, width] = [0, 0, 0];
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>/]*>/g)) {
    let column = 0;
    for (let k = 0; k < letters.length; k++) column = 26 * column + letters.charCodeAt(k) - 64;
    height = Math.max(height, Number(row));
    width = Math.max(width, column);
    if (++cells > LIMITS.cells || height * width > MOST_AREA) return true;
  }
  return false;
}
var MOST_BYTES, MOST_AREA;
var init_xlsx = __esm({
  "src/cli/xlsx.ts"() {
    "use strict";
    init_jury();
    init_names();
    init_problem();
    MOST_BYTES = 200 * 2 ** 20;
    MOST_AREA = 10 * LIMITS.cells;
  }
});

// src/cli/main.ts
init_problem();

// src/cli/call.ts
init_problem();

// src/read/options.ts
init_jury();
init_names();
init_problem();

// src/rank/classical.ts
init_jury();
var CLASSICAL_METHODS = ["sum", "mean", "zscore", "borda", "median"];
var needsScores = (method) => method !== "borda" && method !== "median";
function positionsOf({ seen, places }, lastIfUnseen) {
  const marks = [];
  for (let start = 0, end = 0; start < seen.length; start = end) {
    while (end < seen.length && places[end] === places[start]) end++;
    for (let k = start; k < end; k++) marks.push((start + 1 + end) / 2);
  }
  if (lastIfUnseen.length <= seen.length) return { seen, marks };
  const listed2 = new Set(seen);
  const unseen = lastIfUnseen.filter((candidate) => !listed2.has(candidate));
  const last = (seen.length + 1 + lastIfUnseen.length) / 2;
  return { seen: seen.concat(unseen), marks: marks.concat(new Array(unseen.length).fill(last)) };
}
var isFlat = ({ places }) => places[0] === places[places.length - 1];
function zScores(scores) {
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const spread2 = Math.sqrt(scores.reduce((sum, score) => sum + (score - mean) ** 2, 0) / scores.length);
  return scores.map((score) => (score - mean) / spread2);
}
function marksOf(ballot, method, lastIfUnseen) {
  const { seen, scores = [] } = ballot;
  if (method === "sum" || method === "mean") return { seen, marks: scores };
  if (method === "zscore") return { seen, marks: zScores(scores) };
  const positions = positionsOf(ballot, lastIfUnseen);
  if (method === "median") return positions;
  return { seen: positions.seen, marks: positions.marks.map((position) => positions.seen.length - position) };
}
function medianOf(tally, judges) {
  let lower = -1;
  for (let doubled = 0, passed = 0; ; doubled++) {
    passed += tally[doubled];
    if (lower < 0 && 2 * passed >= judges) lower = doubled;
    if (2 * passed > judges) return (lower + doubled) / 4;
  }
}
function ranksOf(scores, direction) {
  const merits = scores.flatMap(
    (score, candidate) => score === null ? [] : [{ candidate, merit: direction * score }]
  );
  merits.sort((a, b) => b.merit - a.merit);
  const ranks = scores.map(() => null);
  merits.forEach(({ candidate, merit }, k) => {
    const tied = k > 0 && merits[k - 1].merit - merit <= 1e-11 * Math.max(1, Math.abs(merit));
    ranks[candidate] = tied ? ranks[merits[k - 1].candidate] : k + 1;
  });
  return ranks;
}
function scoreJury(jury, method) {
  const judged = judgedOf(jury);
  const ballots = handedIn(jury);
  const skipped = (ballot) => method === "zscore" && isFlat(ballot);
  const totals = jury.candidates.map(() => 0);
  const judges = jury.candidates.map(() => 0);
  const longest = jury.unseenLast ? judged.length : Math.max(0, ...ballots.map(({ seen }) => seen.length));
  const tallies = method === "median" ? jury.candidates.map(() => new Int32Array(2 * longest + 1)) : null;
  let partial = false;
  for (const ballot of ballots.filter((each) => !skipped(each))) {
    const { seen, marks } = marksOf(ballot, method, jury.unseenLast ? judged : []);
    if (seen.length < judged.length) partial = true;
    for (let k = 0; k < seen.length; k++) {
      judges[seen[k]] += ballot.weight;
      if (tallies) tallies[seen[k]][2 * marks[k]] += ballot.weight;
      else totals[seen[k]] += ballot.weight * marks[k];
    }
  }
  const averaged = method === "mean" || partial && method !== "sum";
  const scores = totals.map((total, candidate) => {
    if (judges[candidate] === 0) return null;
    if (tallies) return medianOf(tallies[candidate], judges[candidate]);
    return averaged ? total / judges[candidate] : total;
  });
  return {
    scores,
    ranks: ranksOf(scores, method === "median" ? -1 : 1),
    partial,
    uneven: judged.some((candidate) => judges[candidate] !== judges[judged[0]]),
    flatJudges: ballots.filter(skipped).map(({ judge }) => judge)
  };
}

// src/text/en/grammar.ts
var count = (number, one, many = `${one}s`) => `${figure(number)} ${number === 1 ? one : many}`;
var figure = (number) => String(number).replace(/\B(?=(\d{3})+$)/g, ",");
function list(names, most2 = 6, joiner = "and") {
  if (names.length > most2 + 1) return `${names.slice(0, most2).join(", ")} ${joiner} ${names.length - most2} others`;
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} ${joiner} ${names[names.length - 1]}`;
}
function ordinal(place) {
  const teen = place % 100 >= 11 && place % 100 <= 13;
  return `${place}${!teen && ["th", "st", "nd", "rd"][place % 10] || "th"}`;
}
var spoken = (name) => /^\d+$/.test(name) ? `#${name}` : name;
var spokenList = (names, most2, joiner) => list(names.map(spoken), most2, joiner);

// src/text/en/planning.ts
var planning = {
  numbers: {
    candidates: "The number of candidates",
    judges: "The number of judges",
    perJudge: "The number of candidates each judge sees",
    fullJudges: "The number of judges who would see everyone",
    howMany: "The number of candidates for the next judge"
  },
  notWhole: (what, least, most2, given) => `${what} must be a whole number from ${figure(least)} to ${figure(most2)}${Number.isFinite(given) ? `, not ${given}` : ""}.`,
  tooManyVisits: (visits, most2) => `This plan would have ${figure(visits)} visits, and the limit is ${figure(most2)}. Plan it in parts, or with fewer judges or visits.`,
  tooManyCategories: (categories, most2) => `There are ${figure(categories)} categories, and a plan can have ${most2}. Check the column of categories, or plan in parts.`,
  judgeTwice: (name) => `The judge “${name}” is listed twice. Remove one, or tell them apart.`,
  candidateTwice: (name) => `The candidate “${name}” is listed twice. Remove one, or tell them apart.`,
  unknownJudge: (name, judges) => `A conflict of interest names “${name}”, who is not a judge. The judges are ${list(judges, 20)}.`,
  unknownCandidate: (name, candidates) => `A conflict of interest names “${name}”, who is not a candidate. The candidates are ${list(candidates, 20)}.`,
  unknownCategory: (judge, name, categories) => `${judge} is given the category “${name}”, which has no candidate. The categories are ${list(categories, 20)}.`,
  tooFewCandidates: (perJudge, candidates) => `A judge cannot see ${perJudge} candidates when there are only ${candidates}. Ask for ${candidates} visits each at most.`,
  tooFewJudges: (candidates, judges, perJudge, needed, longer) => `${count(judges, "judge")} with ${perJudge} visits each cannot link all ${figure(candidates)} candidates by comparisons. That takes at least ${needed} judges, or ${longer} visits each.`,
  tooManyConflicts: (judge, allowed, perJudge) => `Conflicts of interest leave ${judge} ${count(allowed, "candidate")} to see, not ${perJudge}. ${allowed < 2 ? "Replace this judge" : `Ask for ${allowed} visits each`}, or remove a conflict.`,
  fewerJudgesThanCategories: (judges, categories, missing) => `Each judge stays in one category, and there are ${categories} categories for ${count(judges, "judge")}. Add at least ${count(missing, "judge")}, or plan each category on its own with the same judges.`,
  categoriesLackJudges: (categories, perJudge, missing) => `With ${perJudge} visits each, there are too few judges to link all the candidates of ${list(categories)}. Give them at least ${count(missing, "more judge")}, or ask for more visits each.`,
  noCategory: "No category",
  inCategory: (category, message) => `${category}: ${message}`,
  unvisited: (names) => `No judge is free to see ${list(names)}. It will take one more judge, or one more visit by a judge who may.`,
  uneven: (names, fewest, most2) => `With these conflicts of interest, ${list(names)} can have only ${count(fewest, "judge")} while others have ${most2}. Add a judge with no such conflict, ask for fewer visits each, or remove a conflict.`,
  unevenNow: (names, fewest, most2) => `${list(names)} will have only ${count(fewest, "judge")} while others have ${most2}. One more judge would help to even this out.`,
  unlinked: (groups, apart) => `The candidates fall into ${groups} groups that share no judge: nobody compares ${list(apart)} with the rest. Add a judge who may see candidates of each group.`,
  shortLists: (judges) => `Conflicts of interest leave too few candidates to fill every round for ${list(judges)}.`,
  sharedTables: (visits) => `On ${count(visits, "visit")} a judge finds another at the same table, since there are too few rounds or tables to keep them apart.`,
  reasons: {
    link: (others) => `No comparison links its group with ${list(others, 3)} yet. Seeing them together does.`,
    unjudged: "No judge has seen it yet.",
    tied: (place, others) => `Tied for ${ordinal(place)} place with ${list(others, 3)}.`,
    holder: (place) => `Holds ${ordinal(place)} place: its challengers must be compared with it.`,
    couldWin: (place) => `Now ${ordinal(place)}, but an equally good order of the candidates gives it a prize.`,
    contender: (place, views) => `Now ${ordinal(place)} after ${count(views, "judge")}: among the closest to a prize.`,
    yardstick: (place, views) => `Now ${ordinal(place)} after ${count(views, "judge")}: unlikely to win a prize, but the next most useful to see.`
  }
};

// src/text/en/reading.ts
var quote = (text2) => `“${text2.length > 60 ? `${text2.slice(0, 57)}…` : text2}”`;
var either = (names) => list(names, 30, "or");
var whose = (where, judge, candidate) => judge ? `${judge}’s cell${candidate ? ` for ${quote(candidate)}` : ""} (${where})` : `The cell at ${where}`;
var HOLDS = { lists: "Lists, best first", ranks: "Ranks (lowest is best)", scores: "Scores (highest is best)" };
var JUDGES = { columns: "a column per judge", rows: "a row per judge", entries: "a row per judge and candidate" };
var reading = {
  // Options
  notAnOption: (text2, keys) => `${quote(text2)} is not an option. Write key=value, where the key is ${either(keys)}.`,
  unknownOption: (key, keys) => `Unknown option ${quote(key)}. Use ${either(keys)}.`,
  unknownValue: (key, value, valid) => `${key} cannot be ${quote(value)}. Use ${either(valid)}.`,
  optionTwice: (key, first, second) => `${key} is given twice, as ${quote(first)} and ${quote(second)}. Keep one.`,
  notWhole: (key, value, least, most2) => `${key} cannot be ${quote(value)}. Use a whole number from ${least} to ${figure(most2)}.`,
  badWeightOption: (value, most2) => `weight cannot be ${quote(value)}. Write weight=JUDGE:N, where N is a whole number from 1 to ${figure(most2)}.`,
  badAvoid: (value) => `avoid cannot be ${quote(value)}. Write avoid=JUDGE:CANDIDATE.`,
  unknownName: (role, name, names) => `There is no ${role} ${quote(name)}. ${names.length ? `Use ${either(names.map(quote))}.` : "The data names none."}`,
  whichNamesake: (name, valid) => `Several categories have a candidate ${quote(name)}. Say which: ${either(valid.map((option) => `"${option}"`))}.`,
  // The range
  emptyRange: "The range is empty. Select the judges’ names and what they handed in.",
  singleCell: "The range holds a single cell. Select the whole table, with its header.",
  tooManyCells: (most2) => `The data is over the limit of ${figure(most2)} cells. Select only the judging data.`,
  tooManyJudges: (most2) => `The data is over the limit of ${figure(most2)} judges. Merge identical answers, with a Weight column.`,
  tooManyCandidates: (most2) => `The data is over the limit of ${figure(most2)} candidates in a category. Check the range, or split them with a Category column.`,
  tooManyInAll: (categories, candidates) => `The data is over the limit of ${figure(categories)} categories or ${figure(candidates)} candidates in all. Rank it in several parts.`,
  ownResults: (where) => `The table at ${where} is a JuryRank result. Select only the judges’ data.`,
  planGiven: (where) => `This is a plan of visits, not the judges’ rankings (${where}). Select what the judges handed in. If these are rankings, write “Place” for “Round”.`,
  secondTable: (where) => `A second table seems to start at ${where}. Select one table, or join them with a Category column.`,
  // The layout
  unrecognised: "No rankings or scores were recognised. Put each judge’s list, best first, under the judge’s name; or head a grid’s first column “Candidate” or “Judge”.",
  notAsTold: "The data cannot be read with these layout, judges and header options. Remove them, or check the range.",
  ambiguous: "The data can be read in more than one way.",
  doubtful: "The layout is unclear. Check the headers, or confirm it.",
  ranksOrScores: (judge) => `Ranks or scores? ${judge}’s numbers do not settle it.`,
  unlikeOthers: (judge) => `Is ${quote(judge)} a judge? Its numbers dwarf all the others.`,
  notAJudge: (name) => `${quote(name)} is not a judge`,
  aJudge: (name) => `${quote(name)} is a judge`,
  offer: (question2, choices) => [question2, ...choices.map(({ label, options }) => `${label}: add "${options.join('", "')}".`)].join(" "),
  cellsHold: { lists: "Candidates, best first", ranks: "Ranks, 1 is best", scores: "Scores, highest is best" },
  judgesAre: (judges, names) => `${{ columns: "Each column is a judge", rows: "Each row is a judge", entries: "Each row is one judge on one candidate" }[judges]}${names.length ? ` (${names.map(quote).join(", ")})` : ""}`,
  firstRowIsHeader: "The first row is a header",
  firstRowIsData: "The first row is already judging",
  layout: ({ holds: holds2, judges, header, reason, added }) => `${HOLDS[holds2]}, ${JUDGES[judges]}${header ? "" : ", no header"}${reason ? `: ${reason}` : ""}.${added.length ? ` Added up: ${list(added.map(quote), 12)}.` : ""}`,
  skipped: (skipped) => `Skipped: ${list(skipped.map(quote), 12)}.`,
  reasons: {
    entrySheet: "this is an entry sheet",
    judgesBesideMarks: "each mark has its judge beside it",
    placeLabels: "the places are labelled",
    judgeColumn: "the headers are those of judges’ answers",
    candidateColumn: "a header names the candidates",
    judgeNames: "the judges are named as such",
    candidateNames: "the candidates are named as such",
    packedLists: "each cell holds a whole list",
    namesRecur: "the cells hold names",
    numbersByNames: "numbers stand beside names",
    criteria: "the headers are criteria",
    pairsRecur: "judges and candidates come back",
    rankings: "each row is a ranking",
    rowsDescribed: "the first columns describe the rows",
    totals: "the totals run that way",
    firstColumnApart: "the first column is in no list",
    countedPlaces: "the places are numbered",
    neverTwice: "no judge has a number twice",
    numberedCandidates: "the candidates are numbered",
    usual: "this is the usual layout"
  },
  unnamedTotal: "unlabelled totals",
  // Cells
  position: (row, column) => `row ${row}, column ${column}`,
  errorCell: (where, error, judge, candidate) => `${whose(where, judge, candidate)} shows the error ${error}. Mend its formula, or clear it.`,
  dateForName: (where, judge) => `${whose(where, judge)} holds a date where a name belongs. Retype it after an apostrophe, as in '1-2.`,
  dateForNumber: (where, judge, candidate) => `${whose(where, judge, candidate)} holds a date where a number belongs. Format it as a number and retype it: 8, not 8/10.`,
  textForNumber: (where, text2, judge, candidate) => `${whose(where, judge, candidate)} holds ${quote(text2)} where a number belongs. Type one number, or leave it blank if not seen.`,
  mixedScales: (where, judge) => `${whose(where, judge)} is not on the scale of this judge’s other scores. Write them all the same way.`,
  fusedList: (where, judge, number) => `${whose(where, judge)} has become the number ${number}. Retype the list with semicolons between the candidates.`,
  twiceInList: (where, judge, candidate) => `${judge} lists ${quote(candidate)} twice (${where}). Remove one of the two.`,
  twiceInGrid: (where, candidate) => `The candidate ${quote(candidate)} is there twice (${where}). Merge the two or name them apart; if each row is one judge’s, add a Judge column.`,
  severalMarksInSlot: (where) => `Each judge has several numbers on a row (${where}). Keep one column of totals a judge, or give each judge and candidate a row.`,
  noCandidate: (where) => `Some marks have no candidate. Type the name at ${where}, or clear them.`,
  noJudge: (where) => `Some marks have no judge. Type the name at ${where}.`,
  noCategory: (where) => `A category is missing at ${where}. Type it in.`,
  fewerCriteria: (where, candidate) => `${quote(candidate)} has fewer criteria than the others (${where}). Give every candidate the same columns.`,
  badWeight: (where, most2) => `The weight at ${where} must be a whole number from 1 to ${figure(most2)}. Retype it, or leave it blank for 1.`,
  weightsDiffer: (where) => `The weight at ${where} differs from this judge’s other rows. Give a judge one weight.`,
  // Remarks
  slip: (name, meant) => `${quote(name)} may be a slip for ${quote(meant)}. They are counted apart: if they are one, correct the spelling.`,
  answeredTwice: (judge) => `${judge} answered more than once: only the latest answer counts.`,
  markedTwice: (judge, candidate) => `${judge} marked ${quote(candidate)} more than once: only the latest mark counts.`,
  blankCriterion: (judge, candidate) => `${judge} left a criterion blank for ${quote(candidate)}: it counts as 0.`,
  namelessJudge: (judge) => `An answer with no judge’s name counts as ${quote(judge)}.`,
  rankUnderOne: (judge) => `${judge} gave a rank under 1, which counts as best. For “not seen”, leave a blank.`,
  toldOtherwise: (told) => `The numbers were read as ${told}, as asked, but they look like ${told === "ranks" ? "scores" : "ranks"}. If so, this ranking is upside down.`,
  ranksAmongScores: (judge) => `${judge}’s numbers look like ranks but were read as scores, so 1 is the worst. Check them.`,
  totalSkipped: (name) => `${quote(name)} was skipped: it is worked out from the other numbers.`,
  maybeTotal: (name) => `${quote(name)} was counted, though it equals the others’ sum or mean. If it is a total, head it “Total”.`,
  maybeTotalCandidate: (name) => `${quote(name)} was ranked, though it equals the others’ sum or mean. If it is a total, name it “Total”.`,
  totalDiffers: (name) => `${quote(name)} was skipped, and differs from the plain sum of the criteria. To rank by it, leave the criteria out of the range.`,
  columnSkipped: (name) => `The column ${quote(name)} was skipped. If it should count, give it numbers and another header.`,
  choiceSkipped: (name) => `The column ${quote(name)} names candidates, but was skipped. If it should count, head it with its place, such as “3rd”.`,
  gradesApart: (name) => `Each ${quote(name)} is ranked apart. To rank everyone together, head that column “Details”.`,
  rowSkipped: (name) => `The row ${quote(name)} was skipped as a total. If it is a candidate, lengthen its name.`,
  maybeCategory: (name) => `Everyone is ranked together, whatever their ${quote(name)}. To rank them apart, head that column “Category”.`,
  guessedParts: (names) => `${list(names.map(quote))} were taken for criteria, and added up.`,
  noHeaderSeen: (name) => `The first row (${quote(name)}…) was read as first choices. If it names the judges, add "header=yes".`,
  maybeSecondHeader: (name) => `The row under the header (${quote(name)}…) was read as first choices. If it names the judges, leave the row above it out.`,
  resultsSkipped: "The JuryRank results beside the data were skipped."
};

// src/text/en/results.ts
var withOthers = (names, more) => spokenList(more > 0 ? [...names, count(more, "other")] : names);
var anyOf = (names) => spokenList(names, 4, "or");
var results = {
  columns: {
    category: "Category",
    rank: "Rank",
    candidate: "Candidate",
    mean: "Mean position",
    score: "Score",
    judges: "Judges",
    note: "Note",
    reason: "Reason",
    round: "Round"
  },
  summary: {
    status: "Status",
    layout: "Layout",
    candidates: "Candidates",
    judges: "Judges",
    comparisons: "Comparisons",
    contradicted: "Contradicted",
    cost: "Net cost",
    lowerBound: "Lower bound",
    optimal: "Optimal orders",
    superOptimal: "Super-optimal orders"
  },
  statuses: { exact: "exact", estimated: "estimated", unproven: "unproven" },
  judgeName: (number) => `Judge ${number}`,
  exact: "Exact: it is proven that no other order contradicts fewer of the judges’ comparisons.",
  estimated: "Estimated: no order contradicts fewer comparisons, but too many do as well to count them all, so mean positions and close places come from a sample.",
  unproven: (cost, bound) => `Unproven: this is the best order found, and a better one may exist. Its net cost is ${figure(cost)}; the least possible is at least ${figure(bound)}.`,
  provenPlaces: (places) => places === 1 ? "First place is proven." : `The first ${places} places are proven.`,
  searchLonger: "To search for longer, press Rank in the JuryRank sidebar, or give the command --seconds 60.",
  notJudgedYet: "No judging yet. The ranking appears once a judge’s list or marks are entered.",
  unjudged: "No judge saw this candidate, so it has no rank.",
  unjudgedNames: (names) => `Seen by no judge, and so not ranked: ${spokenList(names)}.`,
  silentJudges: (judges) => `Made without ${spokenList(judges)}, from whom nothing was entered.`,
  incompleteJudges: (judges) => `Some visits by ${spokenList(judges)} have no rank entered.`,
  unscored: "Seen only by judges who gave everyone the same score, so it has no rank.",
  tie: (others, more) => `Tied with ${withOthers(others, more)}.`,
  impureTie: (others, more) => `Tied with ${withOthers(others, more)}. Not a pure tie: the best orders disagree about them, but not every order of them is as good.`,
  tooClose: (others, more) => `Tied with ${withOthers(others, more)}, as far as this search can tell.`,
  sharedPlace: (rank2, names) => `${spokenList(names)} are tied for ${ordinal(rank2)} place.`,
  neverCompared: "Never compared: no judge put it above or below another candidate, so its place means nothing.",
  inGroup: (number, groups) => `Group ${number} of ${groups}, never compared with the rest: the order between groups means nothing.`,
  groups: (groups) => `The candidates fall into ${groups} groups that were never compared, so the order between groups means nothing. Send one more judge to see some of each.`,
  moreNotes: (more) => `(${count(more, "more note")} not shown.)`,
  needsScores: (method) => `method=${method} needs scores, and this data holds rankings. Use method=borda or method=median, or leave the method out.`,
  flatJudges: (judges) => `Z-scores skip ${spokenList(judges)}, whose scores have no spread.`,
  unevenSum: "Candidates had different numbers of judges, so a sum favours those seen most. Prefer the comparison method.",
  partialLists: "Not every judge saw every candidate, so z-scores, Borda points and median positions depend on who met whom. Prefer the comparison method.",
  placeHeading: (rank2, names) => `${ordinal(rank2)} place: ${spokenList(names)}`,
  sharedPrize: "This place is shared. One more judge who sees them all may settle it.",
  lead: (margin, rivals) => `Lead of ${figure(margin)}: giving this place to ${anyOf(rivals)} would contradict ${count(margin, "more comparison")}.`,
  noLead: (rivals) => `No lead: an order that gives this place to ${anyOf(rivals)} contradicts no more comparisons. Of such equally good orders, this one is closest to everyone’s mean positions.`,
  leadUnproven: (atLeast, margin, rivals) => {
    const known = margin === 0 ? "no lead was found" : `the lead is between ${figure(atLeast)} and ${figure(margin)}`;
    return `Not proven: ${known}.${rivals.length > 0 ? ` The closest rival found is ${anyOf(rivals)}.` : ""}`;
  },
  noHinge: "The place stays the same whichever judge is left out.",
  noHingeSoFar: "No single judge was found to change it, but that check is not complete.",
  hinge: (judges, holders) => {
    if (holders.length === 0) return `Without ${anyOf(judges)}, nobody would hold this rank.`;
    return `Without ${anyOf(judges)}, it would ${holders.length > 1 ? "be shared by" : "go to"} ${spokenList(holders, 4)}.`;
  },
  otherHinges: (judges) => `It also changes without ${anyOf(judges)}.`,
  hingesUnproven: "The check of each judge is not complete.",
  upsideDownJudges: (judges) => `Check the list from ${spokenList(judges)}: it runs against the other judges’. Was it entered upside down?`,
  whyOverruled: (duels) => `The ranking goes against ${count(duels, "head-to-head majority", "head-to-head majorities")}. When majorities run in a circle, no order can follow them all.`,
  overruled: (ahead, behind, most2, fewest) => `${spoken(ahead)} is ahead of ${spoken(behind)}, although the judges who saw both preferred ${spoken(behind)} by ${most2} to ${fewest}.`,
  oneCategoryAtATime: "These categories are too large to do all at once. Add category=NAME to get one of them.",
  wholeNumber: (what, typed, most2) => `${what} must be a whole number from 1 to ${figure(most2)}, ${typed ? `not “${typed}”` : "but it is missing"}.`,
  namesOrCount: (what) => `${what} must be a count, or one row or column of names.`,
  badName: (what, typed) => `${what} holds “${typed}”, which is an error or a date. Retype that name, with an apostrophe before it.`,
  arguments: {
    candidates: "The number of candidates",
    judges: "The number of judges",
    candidateNames: "The list of candidates",
    judgeNames: "The list of judges",
    perJudge: "The number of candidates per judge",
    fullJudges: "The number of judges who would see everyone",
    howMany: "The number of candidates to see"
  }
};

// src/text/en/sheets.ts
var inWords = (options) => options.map((option) => option.replace(/^exclude=/, "withdrawn: ").replace(/^without=/, "judge left out: ")).join("; ");
var sheets = {
  menu: {
    sidebar: "Open the sidebar",
    rank: "Rank this sheet",
    plan: "Plan the judging",
    check: "Check progress and prizes",
    example: "Insert an example",
    help: "Help"
  },
  /** Headings and paragraphs, as HTML. */
  help: [
    [
      "Enter the judging",
      "Give each judge a column, with their name at the top and the candidates they saw below it, best first. For a tie, put both in one cell: <code>Kite = Moss</code>. Grids of ranks or scores and form responses work as they are. A blank means “not seen”, never “last”."
    ],
    [
      "Rank",
      "Choose <b>Open the sidebar</b>, check what it read, and press <b>Rank</b>. Or choose <b>Rank this sheet</b>, which reads the selected cells, or else the whole sheet. Result sheets that you have edited are never overwritten."
    ],
    [
      "Explain the result",
      "Each time a judge puts one candidate above another, that is a comparison. The ranking is the order that contradicts the fewest. Harsh and generous judges count alike, but a longer list gives more comparisons. The method is François Bédard’s."
    ],
    [
      "Formulas",
      '<code>=JURYRANK(A1:F9)</code> follows every edit. Add options as text: <code>=JURYRANK(A1:F9, "exclude=12")</code>. See also <code>JURYSUMMARY</code>, <code>JURYMATRIX</code>, <code>JURYNEEDED</code>, <code>JURYPLAN</code> and <code>JURYNEXT</code>.'
    ]
  ],
  ranked: (range, sheet) => `Ranked ${range}. The result is on the sheet “${sheet}”.`,
  kept: (names) => `Left as before, because edited or protected, and now out of date: ${list(names)}.`,
  exampleAdded: "Each column is one judge’s list of projects, best first. Now choose Rank this sheet in the JuryRank menu.",
  cutOff: (range) => `Only ${range} was read, and there is more data right beside it. Check that no judge or candidate is left out.`,
  rangeUsed: (range) => `JuryRank read ${range}. To read the whole sheet, select a single cell, and clear the range in the sidebar if one is set.`,
  optionsUsed: (options) => `These settings apply, and can be changed in the sidebar: ${inWords(options)}.`,
  answerInSidebar: "The sidebar opens next, so that you can choose with a click.",
  badRange: (range) => `“${range}” is not a range of this sheet. Type one such as A1:F9, or leave it empty for the whole sheet.`,
  tooManyCells: (cells, most2) => `This range has ${figure(cells)} cells, and the limit is ${figure(most2)}. Select only the judging data.`,
  sheetGone: "The sheet of judging data has been deleted. Open the sheet that holds the data, and try again.",
  dataChanged: "The data changed in the meantime, so nothing was written. Try again to use the data as it is now.",
  settingsChanged: "Someone else has just changed the settings. Check them, and make your change again.",
  busy: "Someone else is using JuryRank on this file right now. Nothing was changed: try again in a moment.",
  protectedSheet: (name) => `You cannot edit the sheet “${name}”, so nothing was changed. Ask its owner for edit access, or to lift the protection.`,
  holdsFormula: (cell) => `${cell} holds a formula, so nothing was changed. Correct the name where that formula reads it.`,
  newerFormat: "This sheet’s settings were saved by a newer JuryRank. Update the add-on to use them.",
  badRequest: "The sidebar sent something that does not match this sheet, so nothing was written. Reopen the sidebar and try again.",
  failed: (reason) => `Google Sheets could not do that, and nothing was changed. Try again; if you can only view this file, ask for edit access or make a copy. (${reason})`,
  halfDone: (reason) => `Google Sheets stopped part-way, so do not rely on the sheets just written. Your data is safe, and earlier results are on the sheets marked “previous”. Try again. (${reason})`,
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
    previous: (name) => `${name} (previous)`
  },
  liveOptions: "Options, one per cell",
  ranking: {
    title: "Ranking",
    source: (range, time) => `Made from ${range} on ${time}. It does not follow later edits.`,
    options: (options) => `Settings: ${inWords(options)}`,
    safety: "How safe are the prizes?",
    overruled: "Majorities overruled",
    moreOverruled: (more) => `The sheet M″ shows the other ${figure(more)}, under its diagonal.`,
    figures: "In figures",
    layout: (description) => `Read as: ${description}`,
    method: "Method: the order that contradicts the fewest of the judges’ comparisons (François Bédard’s comparison method). Where several orders do equally well, the mean position is a candidate’s average place over all of them. The ranking is the one of those orders closest to all the means together, so a candidate can be ahead of one whose mean is better."
  },
  wins: {
    title: "M′: who was put ahead of whom",
    legend: "Each cell counts the judges who put the row’s candidate ahead of the column’s. Candidates are in their final order, so the comparisons that it contradicts lie under the diagonal, in bold on red."
  },
  margins: {
    title: "M″: net margins",
    legend: "Each cell is the margin of the row’s candidate over the column’s, once opposite comparisons have cancelled. The cells under the diagonal, in bold on red, add up to the net cost."
  },
  firstPlacesOnly: (places) => `Only the first ${places} places fit here. JURYMATRIX gives the whole matrix.`,
  orders: {
    title: "Optimal orders",
    legend: "Each column is an order that contradicts the fewest comparisons. The super-optimal ones are closest to the mean positions, and decide the ranking. Cells that differ from the first column are marked.",
    counted: (optimal, superOptimal, shown, cost) => `Optimal orders: ${figure(optimal)}, of net cost ${figure(cost)}. Super-optimal: ${figure(superOptimal)}. Shown here: ${shown}.`,
    sampled: "These orders are proven optimal, but they are only a sample: there were too many to count.",
    unproven: "These are the best orders found. They are not proven optimal.",
    place: "Place",
    superOptimal: (number) => `${number}. Super-optimal`,
    optimal: (number) => `${number}. Optimal`,
    found: (number) => `${number}. Best found`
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
      median: "Median position"
    },
    sameWinner: "Every method agrees on first place.",
    otherWinner: (method, names) => `${method} would give first place to ${list(names)}.`
  },
  judges: {
    title: "Judges",
    legend: "Agreement is the share of a judge’s comparisons that a ranking follows, ties aside. The ranking made without the judge is the fairer test. A longer list gives more comparisons, and so weighs more.",
    header: [
      "Judge",
      "Candidates seen",
      "Comparisons given",
      "Agreement with the result (%)",
      "Agreement with the others (%)",
      "Note"
    ],
    nothingYet: "Has not handed in.",
    weight: (times) => `Counts ${count(times, "time")}.`,
    upsideDown: "This list looks entered upside down. Check it against the judge’s slip.",
    inexact: "The ranking without this judge is not exact.",
    notChecked: "Not checked against the others: the search ran out of time."
  },
  plan: { title: "Judging plan", legend: "Whom each judge visits in each round." },
  slips: {
    title: "Judges’ slips",
    instructions: (visits) => `Visit these ${visits} in order, then rank them: 1 is the best. Equal ranks are allowed. Leave blank any that you did not see.`,
    rank: "Your rank",
    remarks: "Your notes",
    freeRound: "(free round)"
  },
  entry: {
    corner: "Candidate (rank: 1 = best)",
    help: "Enter this judge’s rank for the candidate, not a score: 1 is the best. Leave it blank if not seen.",
    unrecognised: (corner) => `The entry sheet’s heading is gone. Type “${corner}” above the candidates’ names again.`,
    stray: (judge, candidate) => `${judge} has a rank for “${candidate}”, which is not on their slip. It counts: if it was typed in the wrong cell, move it.`,
    lapsed: (judge, candidate) => `The conflict between ${judge} and “${candidate}” was not applied, since one of those names is no longer on the entry sheet. If it was renamed, type the old name back and plan again.`,
    nameTaken: (name) => `Give this judge a name that is not yet on the entry sheet${name ? `, as “${name}” is` : ""}.`,
    tooLarge: (most2) => `The entry sheet would have more than ${figure(most2)} cells. Plan each category on its own.`
  }
};

// src/text/fr/grammar.ts
var count2 = (number, one, many = `${one}s`) => `${figure2(number)} ${number < 2 ? one : many}`;
var figure2 = (number) => String(number).replace(/\B(?=(\d{3})+$)/g, " ");
function list2(names, most2 = 6, joiner = "et") {
  if (names.length > most2 + 1) return `${names.slice(0, most2).join(", ")} ${joiner} ${names.length - most2} autres`;
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} ${joiner} ${names[names.length - 1]}`;
}
var ordinal2 = (place) => place === 1 ? "1re" : `${place}e`;
var spoken2 = (name) => /^\d+$/.test(name) ? `nº ${name}` : name;
var spokenList2 = (names, most2, joiner) => list2(names.map(spoken2), most2, joiner);

// src/text/fr/planning.ts
var quoted = (name) => `« ${name} »`;
var planning2 = {
  numbers: {
    candidates: "Le nombre de candidats",
    judges: "Le nombre de juges",
    perJudge: "Le nombre de candidats vus par chaque juge",
    fullJudges: "Le nombre de juges qui verraient tout le monde",
    howMany: "Le nombre de candidats pour le prochain juge"
  },
  notWhole: (what, least, most2, given) => `${what} doit être un entier de ${figure2(least)} à ${figure2(most2)}${Number.isFinite(given) ? `, et non ${String(given).replace(".", ",")}` : ""}.`,
  tooManyVisits: (visits, most2) => `Ce plan compterait ${figure2(visits)} visites, et la limite est de ${figure2(most2)}. Faites-le en plusieurs parties, ou avec moins de juges ou de visites.`,
  tooManyCategories: (categories, most2) => `Il y a ${figure2(categories)} catégories, et un plan en admet ${most2}. Vérifiez la colonne des catégories, ou faites plusieurs plans.`,
  judgeTwice: (name) => `Le juge ${quoted(name)} figure deux fois. Retirez-en un, ou distinguez-les.`,
  candidateTwice: (name) => `Le candidat ${quoted(name)} figure deux fois. Retirez-en un, ou distinguez-les.`,
  unknownJudge: (name, judges) => `Un conflit d’intérêts nomme ${quoted(name)}, qui n’est pas juge. Les juges sont ${list2(judges, 20)}.`,
  unknownCandidate: (name, candidates) => `Un conflit d’intérêts nomme ${quoted(name)}, qui n’est pas candidat. Les candidats sont ${list2(candidates, 20)}.`,
  unknownCategory: (judge, name, categories) => `${judge} a la catégorie ${quoted(name)}, qui n’a aucun candidat. Les catégories sont ${list2(categories, 20)}.`,
  tooFewCandidates: (perJudge, candidates) => `Un juge ne peut pas voir ${perJudge} candidats s’il n’y en a que ${candidates}. Demandez au plus ${candidates} visites par juge.`,
  tooFewJudges: (candidates, judges, perJudge, needed, longer) => `Avec ${count2(judges, "juge")} et ${perJudge} visites par juge, les comparaisons ne peuvent pas relier les ${figure2(candidates)} candidats. Il faut au moins ${needed} juges, ou ${longer} visites par juge.`,
  tooManyConflicts: (judge, allowed, perJudge) => `Les conflits d’intérêts laissent à ${judge} ${count2(allowed, "candidat")} à voir, et non ${perJudge}. ${allowed < 2 ? "Remplacez ce juge" : `Demandez ${allowed} visites par juge`}, ou retirez un conflit.`,
  fewerJudgesThanCategories: (judges, categories, missing) => `Chaque juge reste dans une seule catégorie, et il y a ${categories} catégories pour ${count2(judges, "juge")}. Ajoutez au moins ${count2(missing, "juge")}, ou faites un plan par catégorie avec les mêmes juges.`,
  categoriesLackJudges: (categories, perJudge, missing) => `À ${perJudge} visites par juge, il manque de juges pour relier tous les candidats (${list2(categories)}). Ajoutez-y au moins ${count2(missing, "juge")}, ou demandez plus de visites par juge.`,
  noCategory: "Sans catégorie",
  inCategory: (category, message) => `${category} : ${message}`,
  unvisited: (names) => `Aucun juge n’est libre pour voir ${list2(names)}. Il faudra un juge de plus, ou une visite de plus par un juge qui le peut.`,
  uneven: (names, fewest, most2) => `Ces conflits d’intérêts ne laissent que ${count2(fewest, "juge")} pour ${list2(names)}, alors que d’autres en ont ${most2}. Ajoutez un juge sans ces conflits, demandez moins de visites par juge, ou retirez un conflit.`,
  unevenNow: (names, fewest, most2) => `Il n’y aura que ${count2(fewest, "juge")} pour ${list2(names)}, alors que d’autres en ont ${most2}. Un juge de plus aiderait à rétablir l’équilibre.`,
  unlinked: (groups, apart) => `Les candidats forment ${groups} groupes sans juge commun : personne ne compare ${list2(apart)} aux autres. Ajoutez un juge qui peut voir des candidats de chaque groupe.`,
  shortLists: (judges) => `Les conflits d’intérêts laissent trop peu de candidats pour remplir tous les tours (${list2(judges)}).`,
  sharedTables: (visits) => `Lors de ${count2(visits, "visite")}, un juge en trouve un autre à la même table, faute d’assez de tours ou de tables pour les séparer.`,
  reasons: {
    link: (others) => `Aucune comparaison ne relie encore son groupe à ${list2(others, 3)}. Les voir ensemble y remédie.`,
    unjudged: "Aucun juge ne l’a encore vu.",
    tied: (place, others) => `À égalité pour la ${ordinal2(place)} place avec ${list2(others, 3)}.`,
    holder: (place) => `Occupe la ${ordinal2(place)} place : il faut lui comparer ses rivaux.`,
    couldWin: (place) => `En ${ordinal2(place)} place, mais un ordre tout aussi bon lui donne un prix.`,
    contender: (place, views) => `En ${ordinal2(place)} place après ${count2(views, "juge")} : parmi les plus proches d’un prix.`,
    yardstick: (place, views) => `En ${ordinal2(place)} place après ${count2(views, "juge")} : un prix est peu probable, mais c’est la visite la plus utile qui reste.`
  }
};

// src/text/fr/reading.ts
var quote2 = (text2) => `« ${text2.length > 60 ? `${text2.slice(0, 57)}…` : text2} »`;
var either2 = (names) => list2(names, 30, "ou");
var whose2 = (where, judge, candidate) => judge ? `La cellule de ${quote2(judge)}${candidate ? ` pour ${quote2(candidate)}` : ""} (${where})` : `La cellule (${where})`;
var HOLDS2 = {
  lists: "Listes, du meilleur au moins bon",
  ranks: "Rangs (le plus petit l’emporte)",
  scores: "Scores (le plus élevé l’emporte)"
};
var JUDGES2 = {
  columns: "une colonne par juge",
  rows: "une ligne par juge",
  entries: "une ligne par juge et par candidat"
};
var EACH = {
  columns: "Chaque colonne est un juge",
  rows: "Chaque ligne est un juge",
  entries: "Chaque ligne est l’avis d’un juge sur un candidat"
};
var NO_SUCH = { judge: "Aucun juge", candidate: "Aucun candidat", category: "Aucune catégorie" };
var reading2 = {
  // Options
  notAnOption: (text2, keys) => `${quote2(text2)} n’est pas une option. Écrivez clé=valeur, où la clé est ${either2(keys)}.`,
  unknownOption: (key, keys) => `L’option ${quote2(key)} est inconnue. Utilisez ${either2(keys)}.`,
  unknownValue: (key, value, valid) => `${key} ne peut pas valoir ${quote2(value)}. Utilisez ${either2(valid)}.`,
  optionTwice: (key, first, second) => `${key} a deux valeurs, ${quote2(first)} et ${quote2(second)}. Gardez-en une.`,
  notWhole: (key, value, least, most2) => `${key} ne peut pas valoir ${quote2(value)}. Utilisez un nombre entier de ${least} à ${figure2(most2)}.`,
  badWeightOption: (value, most2) => `weight ne peut pas valoir ${quote2(value)}. Écrivez weight=JUGE:N, où N est un nombre entier de 1 à ${figure2(most2)}.`,
  badAvoid: (value) => `avoid ne peut pas valoir ${quote2(value)}. Écrivez avoid=JUGE:CANDIDAT.`,
  unknownName: (role, name, names) => `${NO_SUCH[role]} ne s’appelle ${quote2(name)}. ${names.length ? `Utilisez ${either2(names.map(quote2))}.` : "Les données n’en contiennent pas."}`,
  whichNamesake: (name, valid) => `Plusieurs catégories ont un candidat ${quote2(name)}. Précisez lequel : ${either2(valid.map((option) => `"${option}"`))}.`,
  // The range
  emptyRange: "La plage est vide. Sélectionnez les noms des juges et ce qu’ils ont remis.",
  singleCell: "La plage ne contient qu’une cellule. Sélectionnez tout le tableau, avec son en-tête.",
  tooManyCells: (most2) => `Les données dépassent la limite de ${figure2(most2)} cellules. Ne sélectionnez que les évaluations.`,
  tooManyJudges: (most2) => `Les données dépassent la limite de ${figure2(most2)} juges. Regroupez les réponses identiques, avec une colonne Poids.`,
  tooManyCandidates: (most2) => `Les données dépassent la limite de ${figure2(most2)} candidats par catégorie. Vérifiez la plage, ou répartissez-les avec une colonne Catégorie.`,
  tooManyInAll: (categories, candidates) => `Les données dépassent la limite de ${figure2(categories)} catégories ou de ${figure2(candidates)} candidats en tout. Classez-les en plusieurs fois.`,
  ownResults: (where) => `Ce tableau (${where}) est un résultat de JuryRank. Ne sélectionnez que les données des juges.`,
  planGiven: (where) => `Ceci est un plan de visites, et non les classements des juges (${where}). Sélectionnez ce que les juges ont remis. Si ce sont bien des classements, remplacez « Tour » par « Place ».`,
  secondTable: (where) => `Un second tableau semble commencer (${where}). Sélectionnez un seul tableau, ou réunissez-les avec une colonne Catégorie.`,
  // The layout
  unrecognised: "Aucun classement ni score n’a été reconnu. Mettez la liste de chaque juge sous son nom, le meilleur en premier ; ou intitulez « Candidat » ou « Juge » la première colonne d’une grille.",
  notAsTold: "Les données ne se lisent pas avec ces options layout, judges et header. Retirez-les, ou vérifiez la plage.",
  ambiguous: "Les données peuvent se lire de plusieurs façons.",
  doubtful: "La disposition n’est pas claire. Vérifiez les en-têtes, ou confirmez-la.",
  ranksOrScores: (judge) => `Rangs ou scores ? Les nombres de ${quote2(judge)} ne permettent pas de trancher.`,
  unlikeOthers: (judge) => `${quote2(judge)} est-il un juge ? Ses nombres sont bien plus grands que tous les autres.`,
  notAJudge: (name) => `${quote2(name)} n’est pas un juge`,
  aJudge: (name) => `${quote2(name)} est un juge`,
  offer: (question2, choices) => [question2, ...choices.map(({ label, options }) => `${label} : ajoutez "${options.join('", "')}".`)].join(" "),
  cellsHold: {
    lists: "Des candidats, le meilleur en premier",
    ranks: "Des rangs, 1 est le meilleur",
    scores: "Des scores, le plus élevé l’emporte"
  },
  judgesAre: (judges, names) => `${EACH[judges]}${names.length ? ` (${names.map(quote2).join(", ")})` : ""}`,
  firstRowIsHeader: "La première ligne est un en-tête",
  firstRowIsData: "La première ligne fait partie des évaluations",
  layout: ({ holds: holds2, judges, header, reason, added }) => `${HOLDS2[holds2]}, ${JUDGES2[judges]}${header ? "" : ", sans en-tête"}${reason ? ` : ${reason}` : ""}.${added.length ? ` Critères additionnés : ${list2(added.map(quote2), 12)}.` : ""}`,
  skipped: (skipped) => `Laissé de côté : ${list2(skipped.map(quote2), 12)}.`,
  reasons: {
    entrySheet: "c’est une feuille de saisie",
    judgesBesideMarks: "chaque nombre a son juge à côté de lui",
    placeLabels: "les places sont indiquées",
    judgeColumn: "les en-têtes sont ceux de réponses de juges",
    candidateColumn: "un en-tête désigne les candidats",
    judgeNames: "les juges sont nommés comme tels",
    candidateNames: "les candidats sont nommés comme tels",
    packedLists: "chaque cellule contient toute une liste",
    namesRecur: "les cellules contiennent des noms",
    numbersByNames: "des nombres suivent des noms",
    criteria: "les en-têtes sont des critères",
    pairsRecur: "juges et candidats reviennent",
    rankings: "chaque ligne est un classement",
    rowsDescribed: "les premières colonnes décrivent les lignes",
    totals: "les totaux vont dans ce sens",
    firstColumnApart: "la première colonne ne figure dans aucune liste",
    countedPlaces: "les places sont numérotées",
    neverTwice: "aucun juge n’a deux fois le même nombre",
    numberedCandidates: "les candidats sont numérotés",
    usual: "c’est la disposition habituelle"
  },
  unnamedTotal: "totaux sans titre",
  // Cells
  position: (row, column) => `ligne ${row}, colonne ${column}`,
  errorCell: (where, error, judge, candidate) => `${whose2(where, judge, candidate)} affiche l’erreur ${error}. Corrigez sa formule, ou videz-la.`,
  dateForName: (where, judge) => `${whose2(where, judge)} contient une date au lieu d’un nom. Retapez-le après une apostrophe, comme dans '1-2.`,
  dateForNumber: (where, judge, candidate) => `${whose2(where, judge, candidate)} contient une date au lieu d’un nombre. Mettez-la au format nombre et retapez-la : 8, et non 8/10.`,
  textForNumber: (where, text2, judge, candidate) => `${whose2(where, judge, candidate)} contient ${quote2(text2)} au lieu d’un nombre. Tapez un seul nombre, ou laissez-la vide si le candidat n’a pas été vu.`,
  mixedScales: (where, judge) => `${whose2(where, judge)} ne suit pas le barème des autres scores de ce juge. Écrivez-les tous de la même façon.`,
  fusedList: (where, judge, number) => `${whose2(where, judge)} est devenue le nombre ${number}. Retapez la liste avec des points-virgules entre les candidats.`,
  twiceInList: (where, judge, candidate) => `${judge} classe ${quote2(candidate)} deux fois (${where}). Retirez l’une des deux mentions.`,
  twiceInGrid: (where, candidate) => `Le candidat ${quote2(candidate)} figure deux fois (${where}). Fusionnez les deux ou distinguez leurs noms ; si chaque ligne vient d’un juge, ajoutez une colonne Juge.`,
  severalMarksInSlot: (where) => `Chaque juge a plusieurs nombres sur une ligne (${where}). Gardez une colonne de totaux par juge, ou une ligne par juge et par candidat.`,
  noCandidate: (where) => `Des évaluations n’ont pas de candidat. Tapez son nom (${where}), ou effacez-les.`,
  noJudge: (where) => `Des évaluations n’ont pas de juge. Tapez son nom (${where}).`,
  noCategory: (where) => `Il manque une catégorie (${where}). Tapez-la.`,
  fewerCriteria: (where, candidate) => `${quote2(candidate)} a moins de critères que les autres (${where}). Donnez les mêmes colonnes à chaque candidat.`,
  badWeight: (where, most2) => `Le poids (${where}) doit être un nombre entier de 1 à ${figure2(most2)}. Retapez-le, ou laissez la cellule vide pour 1.`,
  weightsDiffer: (where) => `Le poids (${where}) diffère de celui des autres lignes de ce juge. Donnez un seul poids à chaque juge.`,
  // Remarks
  slip: (name, meant) => `${quote2(name)} est peut-être une coquille pour ${quote2(meant)}. Les deux sont comptés à part : s’ils ne font qu’un, corrigez l’orthographe.`,
  answeredTwice: (judge) => `${judge} a répondu plus d’une fois : seule la dernière réponse compte.`,
  markedTwice: (judge, candidate) => `${judge} a évalué ${quote2(candidate)} plus d’une fois : seule la dernière évaluation compte.`,
  blankCriterion: (judge, candidate) => `${judge} a laissé un critère vide pour ${quote2(candidate)} : il compte pour 0.`,
  namelessJudge: (judge) => `Une réponse sans nom de juge compte sous le nom ${quote2(judge)}.`,
  rankUnderOne: (judge) => `${judge} a donné un rang inférieur à 1, qui compte comme le meilleur. Pour « non vu », laissez la cellule vide.`,
  toldOtherwise: (told) => `Les nombres sont lus comme des ${told === "ranks" ? "rangs" : "scores"}, comme demandé, mais ressemblent à des ${told === "ranks" ? "scores" : "rangs"}. Si c’en sont, ce classement est à l’envers.`,
  ranksAmongScores: (judge) => `Les nombres de ${quote2(judge)} ressemblent à des rangs, mais sont lus comme des scores : 1 est le moins bon. Vérifiez-les.`,
  totalSkipped: (name) => `${quote2(name)} ne compte pas : ses nombres sont calculés à partir des autres.`,
  maybeTotal: (name) => `${quote2(name)} compte, mais égale la somme ou la moyenne des autres. Si c’est un total, intitulez-le « Total ».`,
  maybeTotalCandidate: (name) => `${quote2(name)} figure au classement, mais égale la somme ou la moyenne des autres. Si c’est un total, nommez-le « Total ».`,
  totalDiffers: (name) => `La colonne ${quote2(name)} ne compte pas, et diffère de la simple somme des critères. Pour classer d’après elle, laissez les critères hors de la plage.`,
  columnSkipped: (name) => `La colonne ${quote2(name)} ne compte pas. Pour qu’elle compte, donnez-lui des nombres et un autre en-tête.`,
  choiceSkipped: (name) => `La colonne ${quote2(name)} nomme des candidats, mais ne compte pas. Pour qu’elle compte, intitulez-la d’après sa place, comme « 3e ».`,
  gradesApart: (name) => `La colonne ${quote2(name)} sert de catégorie. Pour classer tout le monde ensemble, intitulez-la « Détails ».`,
  rowSkipped: (name) => `La ligne ${quote2(name)} a été prise pour un total. Si c’est un candidat, allongez son nom.`,
  maybeCategory: (name) => `Tous sont classés ensemble, sans égard à la colonne ${quote2(name)}. Pour les classer à part, intitulez-la « Catégorie ».`,
  guessedParts: (names) => `${list2(names.map(quote2))} ont été pris pour des critères, et additionnés.`,
  noHeaderSeen: (name) => `La première ligne (${quote2(name)}…) est lue comme les premiers choix. Si elle nomme les juges, ajoutez "header=yes".`,
  maybeSecondHeader: (name) => `La ligne sous l’en-tête (${quote2(name)}…) est lue comme les premiers choix. Si elle nomme les juges, retirez de la plage la ligne du dessus.`,
  resultsSkipped: "Les résultats de JuryRank à côté des données ont été laissés de côté."
};

// src/text/fr/results.ts
var withOthers2 = (names, more) => spokenList2(more > 0 ? [...names, count2(more, "autre")] : names);
var anyOf2 = (names) => spokenList2(names, 4, "ou");
var results2 = {
  columns: {
    category: "Catégorie",
    rank: "Rang",
    candidate: "Candidat",
    mean: "Position moyenne",
    score: "Score",
    judges: "Juges",
    note: "Remarque",
    reason: "Raison",
    round: "Tour"
  },
  summary: {
    status: "Statut",
    layout: "Disposition",
    candidates: "Candidats",
    judges: "Juges",
    comparisons: "Comparaisons",
    contradicted: "Contredites",
    cost: "Coût net",
    lowerBound: "Borne inférieure",
    optimal: "Ordres optimaux",
    superOptimal: "Ordres suroptimaux"
  },
  statuses: { exact: "exact", estimated: "estimé", unproven: "non prouvé" },
  judgeName: (number) => `Juge ${number}`,
  exact: "Exact : il est prouvé qu’aucun autre ordre ne contredit moins de comparaisons des juges.",
  estimated: "Estimé : aucun ordre ne contredit moins de comparaisons, mais trop d’ordres font aussi bien pour les compter tous. Les positions moyennes et les places serrées viennent d’un échantillon.",
  unproven: (cost, bound) => `Non prouvé : voici le meilleur ordre trouvé, et il en existe peut-être un meilleur. Son coût net est de ${figure2(cost)} ; le minimum possible est d’au moins ${figure2(bound)}.`,
  provenPlaces: (places) => places === 1 ? "La première place est prouvée." : `Les ${places} premières places sont prouvées.`,
  searchLonger: "Pour chercher plus longtemps, cliquez sur Classer dans le panneau JuryRank, ou ajoutez --seconds 60 à la commande.",
  notJudgedYet: "Aucune évaluation pour l’instant. Le classement paraîtra dès que la liste ou les notes d’un juge seront saisies.",
  unjudged: "Aucun juge n’a vu ce candidat : il n’a donc pas de rang.",
  unjudgedNames: (names) => `Sans rang, faute de juge : ${spokenList2(names)}.`,
  silentJudges: (judges) => `Établi sans ${spokenList2(judges)}, dont rien n’a été saisi.`,
  incompleteJudges: (judges) => `Des visites de ${spokenList2(judges)} n’ont pas de rang saisi.`,
  unscored: "Vu seulement par des juges qui ont donné la même note à tous : il n’a donc pas de rang.",
  tie: (others, more) => `Ex æquo avec ${withOthers2(others, more)}.`,
  impureTie: (others, more) => `Ex æquo avec ${withOthers2(others, more)}. Égalité imparfaite : les meilleurs ordres divergent à leur sujet, mais tous leurs ordres ne se valent pas.`,
  tooClose: (others, more) => `Ex æquo avec ${withOthers2(others, more)}, pour autant que cette recherche puisse le dire.`,
  sharedPlace: (rank2, names) => `${spokenList2(names)} sont ex æquo à la ${ordinal2(rank2)} place.`,
  neverCompared: "Jamais comparé : aucun juge ne l’a placé devant ou derrière un autre candidat. Sa place ne veut rien dire.",
  inGroup: (number, groups) => `Groupe ${number} sur ${groups}, jamais comparé aux autres : l’ordre entre les groupes ne veut rien dire.`,
  groups: (groups) => `Les candidats forment ${groups} groupes jamais comparés : l’ordre entre les groupes ne veut rien dire. Envoyez un juge de plus voir des candidats de chacun.`,
  moreNotes: (more) => `(${count2(more, "autre remarque non affichée", "autres remarques non affichées")}.)`,
  needsScores: (method) => `method=${method} exige des notes (scores), or ces données sont des classements. Prenez method=borda ou method=median, ou omettez la méthode.`,
  flatJudges: (judges) => `Les cotes z ignorent ${spokenList2(judges)}, dont les notes sont toutes égales.`,
  unevenSum: "Les candidats n’ont pas tous eu autant de juges : la somme favorise les plus vus. Préférez la méthode par comparaison.",
  partialLists: "Les juges n’ont pas tous vu tous les candidats : cotes z, points de Borda et positions médianes dépendent de qui a rencontré qui. Préférez la méthode par comparaison.",
  placeHeading: (rank2, names) => `${ordinal2(rank2)} place : ${spokenList2(names)}`,
  sharedPrize: "Cette place est partagée. Un juge de plus qui les verrait tous pourrait trancher.",
  lead: (margin, rivals) => `Avance de ${figure2(margin)} : donner cette place à ${anyOf2(rivals)} contredirait ${count2(margin, "comparaison")} de plus.`,
  noLead: (rivals) => `Aucune avance : un ordre qui donne cette place à ${anyOf2(rivals)} ne contredit pas plus de comparaisons. Parmi ces ordres aussi bons, celui-ci approche le mieux les positions moyennes de tous.`,
  leadUnproven: (atLeast, margin, rivals) => {
    const known = margin === 0 ? "aucune avance n’a été trouvée" : `l’avance est entre ${figure2(atLeast)} et ${figure2(margin)}`;
    return `Non prouvé : ${known}.${rivals.length > 0 ? ` Le plus proche rival trouvé est ${anyOf2(rivals)}.` : ""}`;
  },
  noHinge: "La place reste la même, quel que soit le juge écarté.",
  noHingeSoFar: "Aucun juge vérifié ne la change à lui seul, mais cette vérification est incomplète.",
  hinge: (judges, holders) => {
    if (holders.length === 0) return `Sans ${anyOf2(judges)}, personne n’aurait ce rang.`;
    return `Sans ${anyOf2(judges)}, elle ${holders.length > 1 ? "serait partagée entre" : "irait à"} ${spokenList2(holders, 4)}.`;
  },
  otherHinges: (judges) => `Elle change aussi sans ${anyOf2(judges)}.`,
  hingesUnproven: "La vérification juge par juge est incomplète.",
  upsideDownJudges: (judges) => `Vérifiez la liste de ${spokenList2(judges)} : elle va à l’encontre de celles des autres juges. A-t-elle été saisie à l’envers ?`,
  whyOverruled: (duels) => `Le classement va contre ${count2(duels, "majorité")} en face-à-face. Quand des majorités tournent en rond, aucun ordre ne peut toutes les suivre.`,
  overruled: (ahead, behind, most2, fewest) => `${spoken2(ahead)} devance ${spoken2(behind)}, bien que les juges qui ont vu les deux aient préféré ${spoken2(behind)} par ${most2} contre ${fewest}.`,
  oneCategoryAtATime: "Ces catégories sont trop grandes pour être traitées ensemble. Ajoutez category=NOM pour en obtenir une.",
  wholeNumber: (what, typed, most2) => `${what} doit être un entier de 1 à ${figure2(most2)}, ${typed ? `et non « ${typed} »` : "mais il manque"}.`,
  namesOrCount: (what) => `${what} doit être un nombre, ou une seule ligne ou colonne de noms.`,
  badName: (what, typed) => `${what} contient « ${typed} », qui est une erreur ou une date. Retapez ce nom, précédé d’une apostrophe.`,
  arguments: {
    candidates: "Le nombre de candidats",
    judges: "Le nombre de juges",
    candidateNames: "La liste des candidats",
    judgeNames: "La liste des juges",
    perJudge: "Le nombre de candidats par juge",
    fullJudges: "Le nombre de juges qui verraient tout le monde",
    howMany: "Le nombre de candidats à voir"
  }
};

// src/text/fr/sheets.ts
var inWords2 = (options) => options.map((option) => option.replace(/^exclude=/, "retrait de ").replace(/^without=/, "sans ")).join(", ");
var sheets2 = {
  menu: {
    sidebar: "Ouvrir le panneau",
    rank: "Classer cette feuille",
    plan: "Planifier les visites",
    check: "Vérifier l’avancement et les prix",
    example: "Insérer un exemple",
    help: "Aide"
  },
  help: [
    [
      "Saisir les évaluations",
      "Donnez une colonne à chaque juge : son nom en haut, puis les candidats qu’il a vus, du meilleur au moins bon. Pour une égalité, mettez les deux dans une cellule : <code>Fusée = Mousse</code>. Les grilles de rangs ou de notes et les réponses de formulaire se lisent telles quelles. Un blanc veut dire « pas vu », jamais « dernier »."
    ],
    [
      "Classer",
      "Choisissez <b>Ouvrir le panneau</b>, vérifiez ce qui a été lu, puis cliquez sur <b>Classer</b>. Ou choisissez <b>Classer cette feuille</b>, qui lit la sélection, sinon toute la feuille. Une feuille de résultats que vous avez modifiée n’est jamais écrasée."
    ],
    [
      "Expliquer le résultat",
      "Chaque fois qu’un juge place un candidat devant un autre, c’est une comparaison. Le classement est l’ordre qui en contredit le moins. Juges sévères et généreux comptent autant, mais une liste plus longue donne plus de comparaisons. La méthode est de François Bédard."
    ],
    [
      "Formules",
      '<code>=JURYRANK(A1:F9)</code> suit chaque modification. Les options sont des textes : <code>=JURYRANK(A1:F9; "exclude=12")</code>. Voyez aussi <code>JURYSUMMARY</code>, <code>JURYMATRIX</code>, <code>JURYNEEDED</code>, <code>JURYPLAN</code> et <code>JURYNEXT</code>.'
    ]
  ],
  ranked: (range, sheet) => `La plage ${range} est classée. Le résultat est sur la feuille « ${sheet} ».`,
  kept: (names) => `Feuilles modifiées ou protégées, donc laissées telles quelles et désormais périmées : ${list2(names)}.`,
  exampleAdded: "Chaque colonne est la liste d’un juge, du meilleur projet au moins bon. Choisissez maintenant Classer cette feuille dans le menu JuryRank.",
  cutOff: (range) => `Seule la plage ${range} a été lue, or d’autres données la touchent. Vérifiez qu’il ne manque ni juge ni candidat.`,
  rangeUsed: (range) => `JuryRank a lu ${range}. Pour lire toute la feuille, sélectionnez une seule cellule et effacez la plage dans le panneau, s’il y en a une.`,
  optionsUsed: (options) => `Ces réglages s’appliquent et se modifient dans le panneau : ${inWords2(options)}.`,
  answerInSidebar: "Le panneau va s’ouvrir, pour que vous puissiez choisir d’un clic.",
  badRange: (range) => `« ${range} » n’est pas une plage de cette feuille. Tapez par exemple A1:F9, ou rien pour toute la feuille.`,
  tooManyCells: (cells, most2) => `Cette plage compte ${figure2(cells)} cellules, et la limite est de ${figure2(most2)}. Ne sélectionnez que les évaluations.`,
  sheetGone: "La feuille des évaluations a été supprimée. Ouvrez celle qui contient les données, puis réessayez.",
  dataChanged: "Les données ont changé entre-temps : rien n’a été écrit. Recommencez pour utiliser les données actuelles.",
  settingsChanged: "Quelqu’un vient de modifier les réglages. Vérifiez-les, puis refaites votre changement.",
  busy: "Quelqu’un d’autre utilise JuryRank sur ce fichier. Rien n’a été modifié : réessayez dans un instant.",
  protectedSheet: (name) => `Vous ne pouvez pas modifier la feuille « ${name} » : rien n’a changé. Demandez à son propriétaire l’accès en modification ou la levée de la protection.`,
  holdsFormula: (cell) => `${cell} contient une formule : rien n’a été modifié. Corrigez le nom là où cette formule le lit.`,
  newerFormat: "Les réglages de cette feuille viennent d’un JuryRank plus récent. Mettez le module à jour pour les utiliser.",
  badRequest: "Le panneau a envoyé des données qui ne correspondent pas à cette feuille : rien n’a été écrit. Rouvrez le panneau, puis réessayez.",
  failed: (reason) => `Google Sheets n’a pas pu le faire, et rien n’a été modifié. Réessayez ; si ce fichier est en lecture seule, demandez l’accès en modification ou faites-en une copie. (${reason})`,
  halfDone: (reason) => `Google Sheets s’est arrêté en cours de route : ne vous fiez pas aux feuilles qui viennent d’être écrites. Vos données sont intactes, et les résultats antérieurs sont sur les feuilles marquées « précédent ». Réessayez. (${reason})`,
  names: {
    ranking: "Classement",
    wins: "M′",
    margins: "M″",
    orders: "Ordres",
    methods: "Méthodes",
    judges: "Juges",
    plan: "Plan",
    slips: "Fiches",
    entry: "Saisie",
    example: "Exemple",
    live: "Classement en direct",
    previous: (name) => `${name} (précédent)`
  },
  liveOptions: "Options, une par cellule",
  ranking: {
    title: "Classement",
    source: (range, time) => `Établi d’après ${range} le ${time}. Il ne suit pas les modifications ultérieures.`,
    options: (options) => `Réglages : ${inWords2(options)}`,
    safety: "Les prix sont-ils solides ?",
    overruled: "Majorités renversées",
    moreOverruled: (more) => `La feuille M″ montre le reste (${figure2(more)}), sous sa diagonale.`,
    figures: "En chiffres",
    layout: (description) => `Lecture : ${description}`,
    method: "Méthode : l’ordre qui contredit le moins de comparaisons des juges (méthode par comparaison de François Bédard). Quand plusieurs ordres font aussi bien, la position moyenne d’un candidat est la moyenne de ses places dans tous ces ordres. Le classement est celui d’entre eux qui approche le mieux l’ensemble des moyennes : un candidat peut donc en devancer un autre dont la moyenne est meilleure."
  },
  wins: {
    title: "M′ : qui a été placé devant qui",
    legend: "Chaque cellule compte les juges qui ont placé le candidat de la ligne devant celui de la colonne. Les candidats sont dans l’ordre final : les comparaisons contredites sont donc sous la diagonale, en gras sur fond rouge."
  },
  margins: {
    title: "M″ : marges nettes",
    legend: "Chaque cellule est la marge du candidat de la ligne sur celui de la colonne, une fois les comparaisons opposées annulées. La somme des cellules sous la diagonale, en gras sur fond rouge, est le coût net."
  },
  firstPlacesOnly: (places) => `Seules les ${places} premières places tiennent ici. JURYMATRIX donne la matrice entière.`,
  orders: {
    title: "Ordres optimaux",
    legend: "Chaque colonne est un ordre qui contredit le moins de comparaisons. Les ordres suroptimaux, les plus proches des positions moyennes, décident du classement. Les cellules qui diffèrent de la première colonne sont marquées.",
    counted: (optimal, superOptimal, shown, cost) => `Ordres optimaux : ${figure2(optimal)}, de coût net ${figure2(cost)}. Suroptimaux : ${figure2(superOptimal)}. Affichés ici : ${shown}.`,
    sampled: "Ces ordres sont prouvés optimaux, mais ce n’est qu’un échantillon : il y en avait trop pour les compter.",
    unproven: "Voici les meilleurs ordres trouvés. Il n’est pas prouvé qu’ils sont optimaux.",
    place: "Place",
    superOptimal: (number) => `${number}. Suroptimal`,
    optimal: (number) => `${number}. Optimal`,
    found: (number) => `${number}. Meilleur trouvé`
  },
  methods: {
    title: "Les autres méthodes, côte à côte",
    legend: "Le rang selon chaque méthode, puis son score. Les rangs qui diffèrent de la méthode par comparaison sont marqués.",
    noScores: "La somme, la moyenne et la cote z exigent des notes, absentes de ces données.",
    names: {
      comparison: "Comparaison",
      sum: "Somme",
      mean: "Moyenne",
      zscore: "Cote z",
      borda: "Borda",
      median: "Position médiane"
    },
    sameWinner: "Toutes les méthodes s’accordent sur la première place.",
    otherWinner: (method, names) => `${method} : la première place irait à ${list2(names)}.`
  },
  judges: {
    title: "Juges",
    legend: "L’accord est la part des comparaisons d’un juge qu’un classement respecte, égalités mises à part. Le classement établi sans ce juge est le test le plus juste. Une liste plus longue donne plus de comparaisons, et pèse donc davantage.",
    header: [
      "Juge",
      "Candidats vus",
      "Comparaisons fournies",
      "Accord avec le résultat (%)",
      "Accord avec les autres (%)",
      "Note"
    ],
    nothingYet: "N’a rien remis.",
    weight: (times) => `Compte ${figure2(times)} fois.`,
    upsideDown: "Cette liste semble saisie à l’envers. Comparez-la à la fiche du juge.",
    inexact: "Le classement sans ce juge n’est pas exact.",
    notChecked: "Non comparé aux autres : la recherche a manqué de temps."
  },
  plan: { title: "Plan des visites", legend: "Qui chaque juge visite, à chaque tour." },
  slips: {
    title: "Fiches des juges",
    instructions: (visits) => `Visitez ces ${visits} candidats dans l’ordre, puis classez-les : 1 pour le meilleur. Les égalités sont permises. Laissez en blanc ceux que vous n’avez pas vus.`,
    rank: "Votre rang",
    remarks: "Vos remarques",
    freeRound: "(tour libre)"
  },
  entry: {
    corner: "Candidat (rang : 1 = meilleur)",
    help: "Saisissez le rang donné par ce juge, et non une note : 1 pour le meilleur. Laissez en blanc si le candidat n’a pas été vu.",
    unrecognised: (corner) => `L’en-tête de la feuille de saisie a disparu. Retapez « ${corner} » au-dessus des noms des candidats.`,
    stray: (judge, candidate) => `${judge} a un rang pour « ${candidate} », qui n’est pas sur sa fiche. Ce rang compte : s’il a été saisi dans la mauvaise cellule, déplacez-le.`,
    lapsed: (judge, candidate) => `Le conflit entre ${judge} et « ${candidate} » n’a pas été appliqué, car l’un de ces noms n’est plus sur la feuille de saisie. S’il a été modifié, retapez l’ancien nom et replanifiez.`,
    nameTaken: (name) => `Donnez à ce juge un nom absent de la feuille de saisie${name ? ` : « ${name} » y est déjà` : ""}.`,
    tooLarge: (most2) => `La feuille de saisie dépasserait ${figure2(most2)} cellules. Planifiez chaque catégorie séparément.`
  }
};

// src/text/catalogue.ts
var english = { reading, results, planning, sheets };
var CATALOGUES = {
  en: english,
  fr: { reading: reading2, results: results2, planning: planning2, sheets: sheets2 }
};

// src/read/options.ts
var METHODS = ["comparison", ...CLASSICAL_METHODS];
var RANK_KEYS = [
  "layout",
  "judges",
  "header",
  "method",
  "exclude",
  "without",
  "weight",
  "unseen",
  "category",
  "prizes",
  "lang"
];
var LANGUAGES = ["en", "fr"];
var LARGEST_SEED = 2 ** 31 - 1;
function readOptions(args2, allowed, defaultLanguage) {
  const settings = args2.flatMap((argument) => settingsOf(argument, allowed));
  const asked = settings.find(({ key, value }) => nameKey(key) === "lang" && value)?.value ?? "";
  const lang = LANGUAGES.find((language) => language === nameKey(asked)) ?? defaultLanguage;
  const words = CATALOGUES[lang].reading;
  for (const { key, value } of settings) {
    if (value === void 0) throw new Problem(words.notAnOption(key, allowed));
    if (!isKey(key, allowed)) throw new Problem(words.unknownOption(key, allowed));
  }
  const given = (key) => settings.filter((setting) => nameKey(setting.key) === key && setting.value);
  const all2 = (key) => given(key).map(({ value }) => value ?? "");
  const one = (key) => {
    const [first, ...others] = all2(key);
    const other = others.find((value) => nameKey(value) !== nameKey(first));
    if (other !== void 0) throw new Problem(words.optionTwice(key, first, other));
    return first;
  };
  const among2 = (key, valid) => {
    const typed = one(key);
    if (typed === void 0) return void 0;
    const value = valid.find((each) => each === nameKey(typed));
    if (!value) throw new Problem(words.unknownValue(key, typed, valid));
    return value;
  };
  const whole = (key, least, most2) => {
    const typed = one(key);
    if (typed === void 0) return void 0;
    if (!isWhole(typed, least, most2)) throw new Problem(words.notWhole(key, typed, least, most2));
    return Number(typed);
  };
  const header = among2("header", ["yes", "no"]);
  return {
    layout: among2("layout", ["lists", "ranks", "scores"]),
    judges: among2("judges", ["columns", "rows", "entries"]),
    header: header && header === "yes",
    method: among2("method", METHODS) ?? "comparison",
    exclude: all2("exclude"),
    without: all2("without"),
    weights: all2("weight").map((typed) => weightOf(typed, words)),
    unseen: among2("unseen", ["ignore", "last"]) ?? "ignore",
    category: one("category"),
    prizes: whole("prizes", 1, LIMITS.candidates) ?? 3,
    avoid: given("avoid").map((setting) => conflictOf(setting, words)),
    seed: whole("seed", 0, LARGEST_SEED) ?? 1,
    matrix: among2("matrix", ["wins", "margins"]) ?? "wins",
    judge: one("judge"),
    lang: among2("lang", LANGUAGES) ?? defaultLanguage
  };
}
var isKey = (text2, keys) => keys.includes(nameKey(text2));
var isWhole = (text2, least, most2) => /^\d+$/.test(text2) && Number(text2) >= least && Number(text2) <= most2;
function settingsOf(argument, allowed) {
  const rows = Array.isArray(argument) ? argument : [argument];
  return rows.flatMap((row) => {
    const texts = (Array.isArray(row) ? row : [row]).map((cell) => cell === "" ? "" : tidyName(String(cell ?? "")));
    const settings = texts.filter(Boolean).map(settingOf);
    if (texts.length !== 2 || settings.some(({ key, value }) => value !== void 0 && isKey(key, allowed))) {
      return settings;
    }
    const [left, right] = texts;
    const conflicts = allowed.includes("avoid");
    if (conflicts && /^(judge|juge|juré)s?$/.test(nameKey(left))) return [];
    if (isKey(left, allowed)) return [{ key: left, value: right }];
    if (!conflicts || settings.some(({ value }) => value !== void 0 && settings.length < 2)) return settings;
    return left ? right ? [{ key: "avoid", value: left, candidate: right }] : [] : settings;
  });
}
function settingOf(text2) {
  const at = text2.indexOf("=");
  return at < 0 ? { key: text2 } : { key: text2.slice(0, at).trim(), value: text2.slice(at + 1).trim() };
}
function weightOf(typed, words) {
  const at = typed.lastIndexOf(":");
  const times = typed.slice(at + 1).trim();
  if (at < 1 || !isWhole(times, 1, LIMITS.weight)) throw new Problem(words.badWeightOption(typed, LIMITS.weight));
  return { judge: typed.slice(0, at).trim(), times: Number(times) };
}
function conflictOf({ value = "", candidate }, words) {
  if (candidate !== void 0) return { judge: value, candidate };
  const at = value.indexOf(":");
  if (at < 1 || at === value.length - 1) throw new Problem(words.badAvoid(value));
  return { judge: value.slice(0, at).trim(), candidate: value.slice(at + 1).trim() };
}

// src/report/plan-tables.ts
init_jury();
init_problem();

// src/plan/needed.ts
init_jury();
init_problem();
var comparisonsGiven = (judges, perJudge) => judges * perJudge * (perJudge - 1) / 2;
function judgesNeeded(candidates, perJudge, fullJudges, lang) {
  const text2 = CATALOGUES[lang].planning;
  requireWhole(candidates, 2, LIMITS.candidates, text2.numbers.candidates, lang);
  requireWhole(perJudge, 2, candidates, text2.numbers.perJudge, lang);
  requireWhole(fullJudges, 1, LIMITS.judges, text2.numbers.fullJudges, lang);
  return Math.round(comparisonsGiven(fullJudges, candidates) / comparisonsGiven(1, perJudge));
}
var judgesToLink = (candidates, perJudge) => Math.max(1, Math.ceil((candidates - 1) / (perJudge - 1)));
function requireWhole(value, least, most2, what, lang) {
  if (Number.isInteger(value) && value >= least && value <= most2) return;
  throw new Problem(CATALOGUES[lang].planning.notWhole(what, least, most2, value));
}

// src/jury/groups.ts
init_jury();
function groupsOf(jury) {
  const judged = judgedOf(jury);
  const leaders = indexes(jury.candidates.length);
  const leaderOf = (candidate) => {
    let c = candidate;
    while (leaders[c] !== c) c = leaders[c] = leaders[leaders[c]];
    return c;
  };
  let apart = judged.length;
  for (const { seen, places } of jury.ballots) {
    if (apart <= 1) break;
    const beatsUnseen = jury.unseenLast && seen.length > 0 && seen.length < judged.length;
    if (!beatsUnseen && places[0] === places[places.length - 1]) continue;
    const leader = leaderOf(seen[0]);
    for (const candidate of beatsUnseen ? judged : seen) {
      const other = leaderOf(candidate);
      if (other !== leader) apart--;
      leaders[other] = leader;
    }
  }
  const groups = /* @__PURE__ */ new Map();
  for (const candidate of judged) {
    const group = groups.get(leaderOf(candidate));
    if (group) group.push(candidate);
    else groups.set(leaderOf(candidate), [candidate]);
  }
  return [...groups.values()];
}

// src/plan/next.ts
init_jury();

// src/plan/doubt.ts
init_jury();

// src/jury/matrices.ts
init_jury();
var emptyMatrix = (size) => indexes(size).map(() => new Int32Array(size));
var LONG_LIST = 48;
function winsOf(jury, ballots = jury.ballots) {
  const wins = emptyMatrix(jury.candidates.length);
  const long = [];
  for (const ballot of ballots) {
    if (jury.unseenLast || ballot.seen.length >= LONG_LIST) long.push(ballot);
    else addPairs(wins, ballot);
  }
  if (long.length > 0) addRows(wins, long, jury.unseenLast ? judgedOf(jury) : []);
  return wins;
}
function addPairs(wins, { seen, places, weight }) {
  for (let k = 0; k < seen.length; k++) {
    const row = wins[seen[k]];
    for (let l = k + 1; l < seen.length; l++) if (places[l] > places[k]) row[seen[l]] += weight;
  }
}
function addRows(wins, ballots, lastIfUnseen) {
  const digits = ballots.reduce((total, ballot) => total + ballot.weight, 0).toString(16).length;
  const zero = BigInt(0);
  const units = wins.map((_, candidate) => BigInt(1) << BigInt(4 * digits * candidate));
  const everyone = lastIfUnseen.reduce((sum, candidate) => sum + units[candidate], zero);
  const rows = wins.map(() => zero);
  for (const { seen, places, weight } of ballots) {
    let below = lastIfUnseen.length > 0 ? everyone : seen.reduce((sum, candidate) => sum + units[candidate], zero);
    for (let start = 0, end = 0; start < seen.length; start = end) {
      while (end < seen.length && places[end] === places[start]) below -= units[seen[end++]];
      const credit = weight === 1 ? below : below * BigInt(weight);
      for (let k = start; k < end; k++) rows[seen[k]] += credit;
    }
  }
  rows.forEach((row, c) => {
    const fields = row.toString(16);
    for (let d = 0, end = fields.length; end > 0; d++, end -= digits) {
      wins[c][d] += Number.parseInt(fields.substring(end - digits, end), 16);
    }
  });
}
function marginsOf(wins) {
  const margins = emptyMatrix(wins.length);
  for (let c = 0; c < wins.length; c++) {
    const row = wins[c];
    for (let d = 0; d < c; d++) {
      const lead = row[d] - wins[d][c];
      if (lead > 0) margins[c][d] = lead;
      else if (lead < 0) margins[d][c] = -lead;
    }
  }
  return margins;
}
function costOf(matrix, order) {
  let cost = 0;
  for (let k = 1; k < order.length; k++) {
    const row = matrix[order[k]];
    for (let l = 0; l < k; l++) cost += row[order[l]];
  }
  return cost;
}
function among(matrix, candidates) {
  return candidates.map((c) => {
    const row = matrix[c];
    const kept = new Int32Array(candidates.length);
    for (let k = 0; k < kept.length; k++) kept[k] = row[candidates[k]];
    return kept;
  });
}

// src/plan/merit.ts
var PRIOR_SPREAD = 2.5;
var MOST_SWEEPS = 60;
var WORK = 6e6;
function meritsOf(jury) {
  const wins = winsOf(jury);
  const rivals = wins.map((row, c) => wins.flatMap((other, d) => row[d] + other[c] > 0 ? [d] : []));
  const worth = worthOfComparison(jury);
  const means = wins.map(() => 0);
  const odds = wins.map(() => 1);
  const precisions = wins.map(() => 0);
  const sweeps = Math.min(MOST_SWEEPS, WORK / rivals.reduce((sum, list3) => sum + list3.length, 1));
  for (let sweep2 = 0; sweep2 < sweeps; sweep2++) {
    rivals.forEach((list3, c) => {
      let surprise = 0;
      let information = 0;
      for (const d of list3) {
        const meetings = wins[c][d] + wins[d][c];
        const chance = odds[c] / (odds[c] + odds[d]);
        surprise += wins[c][d] - meetings * chance;
        information += meetings * chance * (1 - chance);
      }
      precisions[c] = worth * information + PRIOR_SPREAD ** -2;
      const step = (worth * surprise - means[c] * PRIOR_SPREAD ** -2) / precisions[c];
      means[c] += Math.max(-1, Math.min(1, 0.7 * step));
    });
    means.forEach((mean, c) => {
      odds[c] = Math.exp(mean);
    });
  }
  return means.map((mean, c) => ({ mean, spread: precisions[c] ** -0.5 }));
}
function worthOfComparison({ ballots }) {
  let visits = 0;
  let squares = 0;
  for (const { seen } of ballots) {
    visits += seen.length;
    squares += seen.length ** 2;
  }
  return 3 / (squares / Math.max(1, visits) + 1);
}

// src/plan/doubt.ts
var CLOSE = 2;
function byDoubt(jury, { blocks, order, standings }, prizes) {
  const merits = meritsOf(jury);
  const means = order.map((c) => merits[c].mean).sort((a, b) => b - a);
  const lines = means.slice(1, prizes + 1).map((mean, above) => (mean + means[above]) / 2);
  const views = viewsOf(jury);
  const usualViews = order.map((c) => views[c]).sort((a, b) => a - b)[order.length >> 1];
  const doubts = blocks.flatMap(
    ({ rank: rank2, candidates }) => candidates.map((candidate) => {
      const { mean, spread: spread2 } = merits[candidate];
      const toNearest = Math.min(...lines.map((line) => Math.abs(mean - line))) / spread2;
      const gap = rank2 <= prizes ? Math.min(toNearest, CLOSE) : toNearest;
      const place = Math.max(prizes, standings[candidate]?.mean ?? rank2);
      const isClose = gap < CLOSE;
      const recalled = isClose ? Math.max(1, views[candidate] / usualViews) : 1;
      return { candidate, isClose, remoteness: Math.round(1e6 * (Math.log(place / recalled) + gap)) };
    })
  );
  return doubts.sort((a, b) => a.remoteness - b.remoteness);
}

// src/plan/next.ts
function nextVisits(jury, consensus, howMany, prizes, lang) {
  const { numbers, reasons } = CATALOGUES[lang].planning;
  requireWhole(howMany, 2, LIMITS.candidates, numbers.howMany, lang);
  const views = viewsOf(jury);
  const blocks = new Map(consensus.blocks.flatMap((block) => block.candidates.map((c) => [c, block])));
  const rankOf = (candidate) => blocks.get(candidate)?.rank ?? 0;
  const othersOf = (candidate, group) => group.filter((other) => other !== candidate).map((other) => jury.candidates[other]);
  const chosen = /* @__PURE__ */ new Map();
  const choose = (candidates, reason) => {
    for (const c of candidates) if (chosen.size < howMany && !chosen.has(c)) chosen.set(c, reason(c));
  };
  const doubts = byDoubt(jury, consensus, prizes);
  const queue = doubts.map(({ candidate }) => candidate);
  const groups = groupsOf(jury);
  if (groups.length > 1) {
    const envoys = bestOfEach(groups, consensus).slice(0, howMany);
    choose(envoys, (c) => reasons.link(othersOf(c, envoys)));
  }
  const room = chosen.size === 0 && queue.length > 0 ? howMany - 1 : howMany;
  const unjudged = indexes(views.length).filter((candidate) => views[candidate] === 0);
  choose(unjudged.slice(0, room), () => reasons.unjudged);
  for (const { rank: rank2, candidates } of consensus.blocks) {
    if (rank2 > prizes || candidates.length < 2) continue;
    const tied = queue.filter((candidate) => rankOf(candidate) === rank2);
    choose(tied, (c) => reasons.tied(rank2, othersOf(c, candidates)));
  }
  const hopeless = new Set(doubts.filter(({ isClose }) => !isClose).map(({ candidate }) => candidate));
  choose(queue, (c) => {
    if (rankOf(c) <= prizes) return reasons.holder(rankOf(c));
    if (consensus.status !== "unproven" && (consensus.standings[c]?.best ?? 0) <= prizes)
      return reasons.couldWin(rankOf(c));
    return (hopeless.has(c) ? reasons.yardstick : reasons.contender)(rankOf(c), views[c]);
  });
  return [...chosen].map(([candidate, reason]) => ({ candidate, reason }));
}
function bestOfEach(groups, { blocks }) {
  const ranked = blocks.flatMap((block) => block.candidates);
  const places = new Map(ranked.map((candidate, place) => [candidate, place]));
  return groups.map((group) => ({ size: group.length, place: Math.min(...group.map((c) => places.get(c) ?? 0)) })).sort((a, b) => b.size - a.size || a.place - b.place).map(({ place }) => ranked[place]);
}

// src/plan/plan.ts
init_jury();
init_problem();

// src/plan/conflicts.ts
init_names();
init_problem();
function conflictsOf({ candidates, judges, avoid, lang }) {
  const text2 = CATALOGUES[lang].planning;
  const judgesNamed = finder(judges);
  const candidatesNamed = finder(candidates);
  const isKnown = ({ judge, candidate }) => judgesNamed(judge).length > 0 && candidatesNamed(candidate).length > 0;
  const conflicts = judges.map(() => /* @__PURE__ */ new Set());
  for (const given of avoid) {
    const readings = isKnown(given) ? [given] : splitsOf(given);
    const conflict = readings.find(isKnown);
    if (!conflict) {
      const near = readings.find(({ judge }) => judgesNamed(judge).length > 0);
      throw new Problem(
        near ? text2.unknownCandidate(near.candidate.trim(), candidates) : text2.unknownJudge(given.judge, judges)
      );
    }
    for (const judge of judgesNamed(conflict.judge)) {
      for (const candidate of candidatesNamed(conflict.candidate)) conflicts[judge].add(candidate);
    }
  }
  return conflicts.map((set) => [...set]);
}
function splitsOf({ judge, candidate }) {
  const parts = `${judge}:${candidate}`.split(":");
  return parts.slice(1, MOST_COLONS).map((_, cut) => ({
    judge: parts.slice(0, cut + 1).join(":"),
    candidate: parts.slice(cut + 1).join(":")
  }));
}
var MOST_COLONS = 20;
function finder(names) {
  const keyOf = (name) => nameKey(name).replace(/ ?: ?/g, ":");
  const byKey = /* @__PURE__ */ new Map();
  const asTyped = /* @__PURE__ */ new Map();
  names.forEach((name, index) => {
    const key = keyOf(name);
    const bearers = byKey.get(key) ?? [];
    bearers.push(index);
    byKey.set(key, bearers);
    asTyped.set(name, bearers);
  });
  return (name) => asTyped.get(name) ?? byKey.get(keyOf(name)) ?? [];
}

// src/plan/panel.ts
init_jury();
init_problem();

// src/jury/random.ts
function seeded(seed) {
  let counter = Math.imul(seed, 739982445) ^ 695872825;
  return () => {
    counter = counter + 2654435769 | 0;
    let bits = Math.imul(counter ^ counter >>> 16, 569420461);
    bits = Math.imul(bits ^ bits >>> 15, 1935289751);
    return ((bits ^ bits >>> 15) >>> 0) / 2 ** 32;
  };
}
function shuffled(items, random) {
  const result = [...items];
  for (let end = result.length; end > 1; end--) {
    const pick = Math.floor(random() * end);
    [result[pick], result[end - 1]] = [result[end - 1], result[pick]];
  }
  return result;
}

// src/plan/designs.ts
init_jury();

// src/plan/draft.ts
init_jury();
var OPEN = 0;
var NEW = 1;
var PRINTED = 2;
var DONE = 3;
var BARRED = 4;
var emptyDraft = (judges, candidates, random, work) => ({
  states: indexes(judges).map(() => new Uint8Array(candidates)),
  lists: indexes(judges).map(() => []),
  visitors: indexes(candidates).map(() => []),
  random,
  work
});
function addVisit({ states, lists, visitors }, judge, candidate, state) {
  states[judge][candidate] = state;
  lists[judge].push(candidate);
  visitors[candidate].push(judge);
}
function redirect({ states, lists, visitors }, judge, from, to) {
  states[judge][from] = OPEN;
  states[judge][to] = NEW;
  lists[judge][lists[judge].indexOf(from)] = to;
  const left = visitors[from];
  left[left.indexOf(judge)] = left[left.length - 1];
  left.pop();
  visitors[to].push(judge);
}
var visitsIn = ({ states, lists }, state) => lists.flatMap(
  (list3, judge) => list3.filter((candidate) => states[judge][candidate] === state).map((candidate) => ({ judge, candidate }))
);

// src/plan/designs.ts
var RELABELLINGS = 200;
var MOST_SPOTS = 200;
function regularDesign(draft, perJudge) {
  const { states, lists, visitors, random } = draft;
  const [judges, size, work] = [lists.length, visitors.length, draft.work / 8];
  const panels = judges < size ? perfectLists(judges, size, judges * perJudge / size, work) : null;
  const design = panels ? indexes(judges).map((judge) => indexes(size).filter((candidate) => panels[candidate].includes(judge))) : perfectLists(size, judges, perJudge, work);
  for (let tries = Math.min(RELABELLINGS, work / judges / perJudge); design && tries > 0; tries--) {
    const labels = shuffled(indexes(size), random);
    const dealt = shuffled(design, random).map((list3) => list3.map((spot) => labels[spot]));
    if (dealt.some((list3, judge) => list3.some((candidate) => states[judge][candidate] !== OPEN))) continue;
    dealt.forEach((list3, judge) => {
      for (const candidate of list3) addVisit(draft, judge, candidate, NEW);
    });
    return;
  }
}
function perfectLists(size, count3, perList, work) {
  const bases = count3 / size;
  const length = Math.min(perList, size - perList);
  const meetings = bases * length * (length - 1) / (size - 1);
  if (length < 2 || bases * length > MOST_SPOTS || ![bases, length, meetings].every(Number.isInteger)) return null;
  const heights = indexes(size).filter((height) => height > 0 && size % (height * height) === 0);
  for (const height of heights.reverse()) {
    const width = size / height;
    const minus = (a, b) => (a - b + size) % width + width * ((Math.floor(a / width) - Math.floor(b / width) + height) % height);
    const found = baseLists(size, bases, length, meetings, minus, work / heights.length);
    if (!found) continue;
    return found.map((base) => length === perList ? base : indexes(size).filter((spot) => !base.includes(spot))).flatMap((base) => indexes(size).map((shift2) => base.map((spot) => minus(spot, shift2))));
  }
  return null;
}
function baseLists(size, bases, length, meetings, minus, work) {
  const steps = new Int32Array(size);
  const spots = [];
  let left = work;
  const tally = (spot, change) => {
    let fits = true;
    for (let k = spots.length - spots.length % length; k < spots.length; k++, left -= 2) {
      const step = minus(spot, spots[k]);
      steps[step] += change;
      steps[minus(spots[k], spot)] += change;
      if (steps[step] > meetings) fits = false;
    }
    return fits;
  };
  const extend = () => {
    if (spots.length === bases * length) return true;
    const [first, last] = spots.length % length === 0 ? [0, 0] : [spots[spots.length - 1] + 1, size - 1];
    for (let spot = first; spot <= last && left > 0; spot++) {
      if (tally(spot, 1)) {
        spots.push(spot);
        if (extend()) return true;
        spots.pop();
      }
      tally(spot, -1);
    }
    return false;
  };
  return extend() ? indexes(bases).map((base) => spots.slice(base * length, (base + 1) * length)) : null;
}

// src/plan/request.ts
init_jury();
init_names();
init_problem();
var MOST_VISITS = 1e5;
var isUnderWay = ({ done, planned, withdrawn, departed }) => [done, planned].some((lists) => lists?.some((list3) => list3.length > 0)) || [withdrawn, departed].some((list3) => list3 !== void 0 && list3.length > 0);
function checkRequest({ candidates, judges, perJudge, lang }) {
  const text2 = CATALOGUES[lang].planning;
  if (candidates.length < 2) requireWhole(candidates.length, 2, LIMITS.candidates, text2.numbers.candidates, lang);
  requireWhole(judges.length, 1, LIMITS.judges, text2.numbers.judges, lang);
  requireWhole(perJudge, 2, LIMITS.candidates, text2.numbers.perJudge, lang);
  if (judges.length * perJudge > MOST_VISITS || candidates.length > MOST_VISITS) {
    throw new Problem(text2.tooManyVisits(Math.max(judges.length * perJudge, candidates.length), MOST_VISITS));
  }
  refuseRepeats(judges, text2.judgeTwice);
}
function refuseRepeats(names, message) {
  const keys = /* @__PURE__ */ new Set();
  for (const name of names) {
    const key = nameKey(name);
    if (keys.has(key)) throw new Problem(message(name));
    keys.add(key);
  }
}
function withEvenRows({ visits, warnings }) {
  const rounds = indexes(visits.reduce((most2, row) => Math.max(most2, row.length), 0));
  return { visits: visits.map((row) => rounds.map((round) => row[round] ?? null)), warnings };
}

// src/plan/flaws.ts
function flawsOf(request, { visitors }, names, groups) {
  const text2 = CATALOGUES[request.lang].planning;
  const views = visitors.map((judges) => judges.length);
  const [fewest, most2] = [Math.min(...views), Math.max(...views)];
  const leastSeen = names.filter((_, candidate) => views[candidate] === fewest);
  const flaws = [];
  if (fewest === 0) flaws.push(text2.unvisited(leastSeen));
  else if (most2 - fewest > 1) flaws.push((isUnderWay(request) ? text2.unevenNow : text2.uneven)(leastSeen, fewest, most2));
  const seenGroups = groups.filter(([first]) => views[first] > 0).sort((a, b) => a.length - b.length);
  if (seenGroups.length > 1) {
    const apart = seenGroups[0].map((candidate) => names[candidate]);
    flaws.push(text2.unlinked(seenGroups.length, apart));
  }
  return flaws;
}

// src/plan/links.ts
init_jury();
function linkAll(draft) {
  const { states, lists, visitors } = draft;
  const total = lists.reduce((sum, list3) => sum + list3.length, 0);
  let work = draft.work;
  function joinTwo({ groupOf: groupOf2, spare, movable }) {
    let alone;
    for (const { judge, candidate: from } of spare) {
      work -= visitors.length + movable.length;
      if (work < 0) break;
      const mayJoin = (to) => groupOf2[to] !== groupOf2[from] && states[judge][to] === OPEN;
      const partner = movable.find((other) => mayJoin(other.candidate) && states[other.judge][from] === OPEN);
      if (partner) {
        redirect(draft, judge, from, partner.candidate);
        redirect(draft, partner.judge, partner.candidate, from);
        return true;
      }
      for (const to of indexes(visitors.length).filter(mayJoin)) {
        const gap = visitors[to].length - visitors[from].length;
        if (!alone || gap < alone.gap) alone = { judge, from, to, gap };
      }
    }
    if (alone) redirect(draft, alone.judge, alone.from, alone.to);
    return alone !== void 0;
  }
  for (; ; ) {
    const found = survey(draft);
    work -= 8 * (total + visitors.length);
    const leaders = [...new Set(found.groupOf)];
    if (leaders.length > 1 && joinTwo(found)) continue;
    return leaders.map((leader) => indexes(visitors.length).filter((c) => found.groupOf[c] === leader));
  }
}
function survey(draft) {
  const parents = indexes(draft.visitors.length);
  const leaderOf = (candidate) => {
    let leader = candidate;
    while (parents[leader] !== leader) leader = parents[leader] = parents[parents[leader]];
    return leader;
  };
  const firstSeen = draft.lists.map(() => -1);
  const isSpare = ({ judge, candidate }) => {
    if (firstSeen[judge] < 0) {
      firstSeen[judge] = candidate;
      return false;
    }
    const [one, other] = [leaderOf(firstSeen[judge]), leaderOf(candidate)];
    parents[other] = one;
    return one === other;
  };
  visitsIn(draft, DONE).forEach(isSpare);
  const movable = [...visitsIn(draft, PRINTED), ...visitsIn(draft, NEW)];
  const spare = movable.filter(isSpare).reverse();
  return { groupOf: parents.map((_, candidate) => leaderOf(candidate)), spare, movable: movable.reverse() };
}

// src/plan/meetings.ts
var TRIES_PER_VISIT = 12e3;
var TRY_STEPS = 6;
var WARMEST = 0.25;
var COOLEST = 0.12;
function spreadMeetings(draft) {
  const { states, lists, visitors, random } = draft;
  const seats = visitsIn(draft, NEW).map(({ judge, candidate }) => ({ judge, place: lists[judge].indexOf(candidate) }));
  if (!seats.some(({ judge }) => lists[judge].length < visitors.length)) return;
  const meetings = emptyMatrix(visitors.length);
  let repeats = 0;
  visitors.forEach((judges, candidate) => {
    const row = meetings[candidate];
    for (const judge of judges) {
      const list3 = lists[judge];
      for (let k = 0; k < list3.length; k++) row[list3[k]]++;
    }
    for (let other = 0; other < candidate; other++) repeats += pairs(row[other]);
  });
  function change(judge, from, to, partner) {
    const list3 = lists[judge];
    const gained = meetings[to];
    const lost = meetings[from];
    let sum = 0;
    for (let k = 0; k < list3.length; k++) {
      const other = list3[k];
      if (other !== from && !(partner && partner[other] !== OPEN && partner[other] !== BARRED)) {
        sum += gained[other] - lost[other] + 1;
      }
    }
    return sum;
  }
  function move2(judge, from, to) {
    for (const other of lists[judge]) {
      if (other === from) continue;
      meetings[other][from] = --meetings[from][other];
      meetings[other][to] = ++meetings[to][other];
    }
    redirect(draft, judge, from, to);
  }
  const floor = fewestRepeats(draft);
  const longest = lists.reduce((most2, list3) => Math.max(most2, list3.length), 0);
  const tries = Math.min(seats.length * TRIES_PER_VISIT, draft.work / (TRY_STEPS + 2 * longest));
  let best = repeats;
  let sinceBest = [];
  for (let tried = 0, start = 0, spell = 100 * seats.length; tried < tries && best > floor; tried++) {
    if (tried >= start + spell) {
      start = tried;
      spell = tries - start < 6 * spell ? tries - start : 2 * spell;
    }
    const { judge, place } = seats[Math.floor(random() * seats.length)];
    const second = seats[Math.floor(random() * seats.length)];
    const from = lists[judge][place];
    const to = lists[second.judge][second.place];
    if (states[judge][to] !== OPEN) continue;
    const alone = visitors[from].length === visitors[to].length + 1 && random() < 0.5;
    if (!alone && states[second.judge][from] !== OPEN) continue;
    const rise = alone ? change(judge, from, to) : change(judge, from, to, states[second.judge]) + change(second.judge, to, from, states[judge]);
    const warmth = start === 0 ? 0 : WARMEST - (WARMEST - COOLEST) * (tried - start) / spell;
    if (rise > 0 && rise > -warmth * Math.log(1 - random())) continue;
    move2(judge, from, to);
    sinceBest.push(judge, from, to);
    if (!alone) {
      move2(second.judge, to, from);
      sinceBest.push(second.judge, to, from);
    }
    tried += 2;
    repeats += rise;
    if (repeats <= best) {
      best = repeats;
      sinceBest = [];
    }
  }
  for (let k = sinceBest.length - 3; k >= 0; k -= 3) redirect(draft, sinceBest[k], sinceBest[k + 2], sinceBest[k + 1]);
}
var pairs = (count3) => count3 * (count3 - 1) / 2;
function fewestRepeats({ lists, visitors }) {
  const ifEven = (sets, members) => {
    const total = sets.reduce((sum, set) => sum + pairs(set.length), 0);
    const each = Math.floor(total / Math.max(1, pairs(members)));
    return pairs(members) * pairs(each) + (total - pairs(members) * each) * each;
  };
  return Math.max(ifEven(lists, visitors.length), ifEven(visitors, lists.length));
}

// src/plan/rounds.ts
init_jury();
function inRounds({ states, lists, visitors, work }, rounds, starts) {
  const firstFree = starts.map(({ past }) => past.length);
  const rows = lists.map(() => new Array(rounds).fill(null));
  const timetable = { rows, firstFree, tables: visitors.map(() => new Array(rounds)) };
  const unplaced = lists.map((list3, judge) => {
    const toMake = new Set(list3.filter((candidate) => states[judge][candidate] !== DONE));
    starts[judge].printed.forEach((candidate, round) => {
      const stillOpen = round >= firstFree[judge] && round < rounds;
      if (candidate !== null && stillOpen && toMake.delete(candidate)) seat(timetable, judge, round, candidate);
    });
    return toMake;
  });
  unplaced.forEach((candidates, judge) => {
    const free = indexes(rounds).filter((round) => round >= firstFree[judge] && rows[judge][round] === null);
    for (const candidate of candidates) {
      let quietest = 0;
      for (let k = 1; k < free.length && crowd(timetable, candidate, free[quietest]) > 0; k++) {
        if (crowd(timetable, candidate, free[k]) < crowd(timetable, candidate, free[quietest])) quietest = k;
      }
      seat(timetable, judge, free.splice(quietest, 1)[0], candidate);
    }
  });
  const budget = { work };
  for (let improved = true; improved; ) {
    improved = false;
    for (let candidate = 0; candidate < visitors.length; candidate++) {
      for (let busy = 0; busy < rounds; busy++) {
        for (let quiet = 0; quiet < rounds && crowd(timetable, candidate, busy) > 1 && budget.work-- > 0; quiet++) {
          if (crowd(timetable, candidate, busy) - crowd(timetable, candidate, quiet) < 2) continue;
          if (relieve(timetable, candidate, busy, quiet, budget)) improved = true;
        }
      }
    }
  }
  let sharedVisits = 0;
  for (const table of timetable.tables)
    for (const judges of table) sharedVisits += Math.max(0, (judges?.length ?? 0) - 1);
  return { rows, sharedVisits };
}
var crowd = ({ tables }, candidate, round) => tables[candidate][round]?.length ?? 0;
function seat({ rows, tables }, judge, round, candidate) {
  const before = rows[judge][round];
  const left = before === null ? void 0 : tables[before][round];
  left?.splice(left.indexOf(judge), 1);
  rows[judge][round] = candidate;
  if (candidate === null) return;
  const joined2 = tables[candidate][round];
  if (joined2) joined2.push(judge);
  else tables[candidate][round] = [judge];
}
function relieve(timetable, start, busy, quiet, budget) {
  const { rows, firstFree, tables } = timetable;
  const broughtBy = /* @__PURE__ */ new Map([[start, -1]]);
  for (const candidate of broughtBy.keys()) {
    for (const last of tables[candidate][busy] ?? []) {
      budget.work -= 2;
      const next = rows[last][quiet];
      if (quiet < firstFree[last] || next !== null && broughtBy.has(next)) continue;
      if (next !== null && crowd(timetable, next, quiet) <= crowd(timetable, next, busy)) {
        broughtBy.set(next, last);
        continue;
      }
      for (let judge = last; judge >= 0; ) {
        const moved = rows[judge][busy];
        seat(timetable, judge, busy, rows[judge][quiet]);
        seat(timetable, judge, quiet, moved);
        judge = broughtBy.get(moved) ?? -1;
      }
      return true;
    }
  }
  return false;
}

// src/plan/start.ts
function startsOf(request, judges, present, conflicts) {
  const departed = new Set(request.departed);
  const numberOf3 = new Map(present.map((candidate, number) => [candidate, number]));
  const renumbered = (list3) => list3.flatMap((c) => numberOf3.get(c) ?? []);
  return judges.map((judge) => {
    const planned = request.planned?.[judge] ?? [];
    const marked = new Set(request.done?.[judge]);
    const past = [.../* @__PURE__ */ new Set([...planned.filter((c) => c !== null && marked.has(c)), ...marked])];
    const done = renumbered(past);
    return {
      past,
      done,
      barred: renumbered(conflicts[judge]),
      printed: planned.map((c) => numberOf3.get(c) ?? null),
      wanted: done.length + (departed.has(judge) ? 0 : request.perJudge - past.length)
    };
  });
}
function draftFrom(starts, candidates, random, work) {
  const draft = emptyDraft(starts.length, candidates, random, work);
  starts.forEach(({ done, barred, printed: printed2, wanted }, judge) => {
    for (const candidate of barred) draft.states[judge][candidate] = BARRED;
    for (const candidate of done) addVisit(draft, judge, candidate, DONE);
    for (const candidate of printed2) {
      if (candidate === null || draft.lists[judge].length >= wanted) continue;
      if (draft.states[judge][candidate] === OPEN) addVisit(draft, judge, candidate, PRINTED);
    }
  });
  return draft;
}

// src/plan/views.ts
init_jury();
function deal(draft, wanted) {
  const { states, lists, visitors, random } = draft;
  let deck = indexes(visitors.length);
  let fewest = 0;
  let leftAtFewest = 0;
  let top = 0;
  lists.forEach((list3, judge) => {
    while (list3.length < wanted[judge]) {
      if (leftAtFewest === 0) {
        deck = shuffled(deck, random);
        fewest = Math.min(...visitors.map((judges) => judges.length));
        leftAtFewest = visitors.filter((judges) => judges.length === fewest).length;
      }
      let pick = -1;
      let views = Number.POSITIVE_INFINITY;
      for (let tried = 0; tried < deck.length && views > fewest; tried++) {
        const candidate = deck[top++ % deck.length];
        if (states[judge][candidate] !== OPEN || visitors[candidate].length >= views) continue;
        pick = candidate;
        views = visitors[pick].length;
      }
      if (pick < 0) return;
      if (views === fewest) leftAtFewest--;
      addVisit(draft, judge, pick, NEW);
    }
  });
}
function evenViews(draft, firmest) {
  const { states, visitors } = draft;
  let work = draft.work;
  let unsettled = shuffled(indexes(visitors.length), draft.random);
  function shiftOneView(most2) {
    const reached = unsettled.filter((candidate) => visitors[candidate].length === most2);
    let beyond = unsettled.filter((candidate) => visitors[candidate].length < most2);
    const reachedBy = /* @__PURE__ */ new Map();
    const asked = /* @__PURE__ */ new Set();
    for (const from of reached) {
      for (const judge of visitors[from]) {
        if (states[judge][from] > firmest || asked.has(judge)) continue;
        asked.add(judge);
        work -= beyond.length;
        const rest = [];
        for (const to of beyond) {
          if (states[judge][to] !== OPEN) {
            rest.push(to);
            continue;
          }
          reachedBy.set(to, { judge, from });
          reached.push(to);
          if (visitors[to].length > most2 - 2) continue;
          for (let end = to, link = reachedBy.get(end); link; end = link.from, link = reachedBy.get(end)) {
            redirect(draft, link.judge, link.from, end);
          }
          return;
        }
        beyond = rest;
      }
    }
    unsettled = beyond;
  }
  while (unsettled.length > 0 && work > 0) {
    const views = unsettled.map((candidate) => visitors[candidate].length);
    const most2 = Math.max(...views);
    if (most2 - Math.min(...views) <= 1) return;
    work -= 4 * views.length;
    shiftOneView(most2);
  }
}

// src/plan/panel.ts
var WORK2 = 3e7;
var MOST_RESTARTS = 40;
function planPanel(request, panel) {
  const { perJudge, lang } = request;
  const text2 = CATALOGUES[lang].planning;
  const withdrawn = new Set(request.withdrawn);
  const present = panel.candidates.filter((candidate) => !withdrawn.has(candidate));
  const size = present.length;
  const names = present.map((candidate) => request.candidates[candidate]);
  if (size > LIMITS.candidates) requireWhole(size, 2, LIMITS.candidates, text2.numbers.candidates, lang);
  refuseRepeats(names, text2.candidateTwice);
  const starts = startsOf(request, panel.judges, present, panel.conflicts);
  const wanted = starts.map((start) => start.wanted);
  const underWay = isUnderWay(request);
  const random = seeded(request.seed);
  function attempt(work2) {
    const draft2 = draftFrom(starts, size, random, work2);
    if (!underWay) regularDesign(draft2, perJudge);
    deal(draft2, wanted);
    evenViews(draft2, NEW);
    evenViews(draft2, PRINTED);
    spreadMeetings(draft2);
    const groups = linkAll(draft2);
    return { draft: draft2, flaws: flawsOf(request, draft2, names, groups) };
  }
  const work = WORK2 * panel.share;
  let best = attempt(work);
  const restarts = Math.min(MOST_RESTARTS, Math.floor(work / (1 + 20 * starts.length * size * perJudge)));
  for (let restart = 0; restart < restarts && best.flaws.length > 0; restart++) {
    const other = attempt(work / MOST_RESTARTS);
    if (other.flaws.length === 0) best = other;
  }
  const { draft, flaws: warnings } = best;
  const isForced = perJudge >= size && draft.lists.some((list3) => list3.length === size);
  if (warnings.length > 0 && !underWay && !isForced) throw new Problem(warnings[0]);
  const idle = panel.judges.filter((_, j) => draft.lists[j].length < Math.min(wanted[j], size));
  if (idle.length > 0) warnings.push(text2.shortLists(idle.map((judge) => request.judges[judge])));
  const rounds = underWay ? perJudge : Math.min(perJudge, Math.max(size, starts.length));
  const { rows, sharedVisits } = inRounds(draft, rounds, starts);
  if (sharedVisits > 0) warnings.push(text2.sharedTables(sharedVisits));
  const visits = starts.map(({ past }, j) => [
    ...past,
    ...rows[j].slice(past.length).map((c) => c === null ? c : present[c])
  ]);
  return { visits, warnings };
}

// src/plan/plan.ts
function planVisits(request) {
  checkRequest(request);
  const conflicts = conflictsOf(request);
  if (!isUnderWay(request)) refuseImpossible(request, conflicts);
  const candidates = indexes(request.candidates.length);
  const judges = indexes(request.judges.length);
  return withEvenRows(planPanel(request, { candidates, judges, conflicts, share: 1 }));
}
function refuseImpossible({ candidates, judges, perJudge, lang }, conflicts) {
  const text2 = CATALOGUES[lang].planning;
  const size = candidates.length;
  if (perJudge > size) throw new Problem(text2.tooFewCandidates(perJudge, size));
  const needed = judgesToLink(size, perJudge);
  if (judges.length < needed) {
    const longer = Math.ceil((size - 1) / judges.length) + 1;
    throw new Problem(text2.tooFewJudges(size, judges.length, perJudge, needed, longer));
  }
  const most2 = conflicts.reduce((longest, list3) => Math.max(longest, list3.length), 0);
  if (size - most2 < perJudge) {
    const judge = judges[conflicts.findIndex((list3) => list3.length === most2)];
    throw new Problem(text2.tooManyConflicts(judge, size - most2, perJudge));
  }
}

// src/read/arguments.ts
init_jury();
init_names();
init_problem();
var filled = (argument) => [argument].flat(2).filter((cell) => cell !== "" && String(cell ?? "").trim() !== "");
function readWhole(argument, what, most2, text2) {
  const typed = filled(argument).slice(0, 3).join(", ").trim();
  if (!/^\d+$/.test(typed) || Number(typed) < 1 || Number(typed) > most2)
    throw new Problem(text2.wholeNumber(what, typed, most2));
  return Number(typed);
}
function readNames(argument, role, most2, text2) {
  const cells = filled(argument);
  if (cells.length === 1 && !Number.isNaN(Number(String(cells[0])))) {
    const count3 = readWhole(cells[0], text2.arguments[`${role}s`], most2, text2);
    return indexes(count3).map((k) => role === "judge" ? text2.judgeName(k + 1) : String(k + 1));
  }
  const what = text2.arguments[`${role}Names`];
  const rows = [argument].flat().map((cellsInRow) => filled(cellsInRow).length).filter(Boolean);
  if (cells.length === 0 || rows.length > 1 && rows.some((length) => length > 1))
    throw new Problem(text2.namesOrCount(what));
  const odd = cells.find((cell) => typeof cell === "object" || /^#(N\/A|[A-Z/0]+[!?])$/.test(String(cell)));
  if (odd !== void 0) throw new Problem(text2.badName(what, String(odd)));
  return cells.map((cell) => tidyName(String(cell)));
}

// src/report/ranking.ts
init_jury();
init_names();
init_problem();

// src/rank/budget.ts
var FORMULA_WORK = 7e8;
var FORMULA_MILLISECONDS = 17e3;
function formulaBudget() {
  const deadline = Date.now() + FORMULA_MILLISECONDS;
  return { work: FORMULA_WORK, stopped: () => Date.now() > deadline, megabytes: 128 };
}
var openBudget = (stopped) => ({
  work: Number.POSITIVE_INFINITY,
  stopped,
  megabytes: 500
});
function finish(search2) {
  for (; ; ) {
    const step = search2.next();
    if (step.done) return step.value;
  }
}

// src/rank/comparison.ts
init_jury();

// src/rank/contest.ts
init_jury();

// src/rank/split/arcs.ts
function arcsOf(margins) {
  const size = margins.length;
  const first = new Int32Array(size + 1);
  const most2 = size * (size - 1) / 2;
  const [tail, head, weight] = [new Int32Array(most2), new Int32Array(most2), new Int32Array(most2)];
  let count3 = 0;
  for (let c = 0; c < size; c++) {
    const row = margins[c];
    for (let d = 0; d < size; d++) {
      if (row[d] === 0) continue;
      head[count3] = d;
      weight[count3++] = row[d];
    }
    tail.fill(c, first[c], count3);
    first[c + 1] = count3;
  }
  return { size, first, tail: tail.slice(0, count3), head: head.slice(0, count3), weight: weight.slice(0, count3) };
}
function arcsAmong(arcs, members) {
  if (members.length === arcs.size && members.every((c, k) => c === k)) return arcs;
  const renumbered = new Int32Array(arcs.size).fill(-1);
  let most2 = 0;
  members.forEach((c, k) => {
    renumbered[c] = k;
    most2 += arcs.first[c + 1] - arcs.first[c];
  });
  const first = new Int32Array(members.length + 1);
  const [tail, head, weight] = [new Int32Array(most2), new Int32Array(most2), new Int32Array(most2)];
  let count3 = 0;
  members.forEach((c, k) => {
    for (let arc = arcs.first[c], end = arcs.first[c + 1]; arc < end; arc++) {
      const d = renumbered[arcs.head[arc]];
      if (d < 0) continue;
      head[count3] = d;
      weight[count3++] = arcs.weight[arc];
    }
    tail.fill(k, first[k], count3);
    first[k + 1] = count3;
  });
  return {
    size: members.length,
    first,
    tail: tail.slice(0, count3),
    head: head.slice(0, count3),
    weight: weight.slice(0, count3)
  };
}
var zeros = (length) => new Array(length).fill(0);
function placesIn(order) {
  const places = zeros(order.length);
  for (let k = 0; k < order.length; k++) places[order[k]] = k;
  return places;
}
function contradictedBy({ tail, head }, order) {
  const places = placesIn(order);
  const arcs = [];
  for (let arc = 0, end = head.length; arc < end; arc++) if (places[tail[arc]] > places[head[arc]]) arcs.push(arc);
  return arcs;
}
var netCost = (arcs, order) => contradictedBy(arcs, order).reduce((cost, arc) => cost + arcs.weight[arc], 0);
function weightAt(ends, { size, weight }) {
  const totals = zeros(size);
  for (let arc = 0, end = ends.length; arc < end; arc++) totals[ends[arc]] += weight[arc];
  return totals;
}
var HEAVIEST = 2 ** 31 - 1;
var forbidding = (weight, limit) => Math.min(HEAVIEST, weight + limit + 1);

// src/rank/split/parts.ts
init_jury();
var ascending = (a, b) => a - b;
function strongParts({ size, first, head }) {
  const parts = [];
  const open = [];
  const low = zeros(size);
  const visit = (c) => {
    const depth = open.push(c);
    let least = depth;
    low[c] = depth;
    for (let arc = first[c], end = first[c + 1]; arc < end; arc++) {
      const d = head[arc];
      if (low[d] === 0) visit(d);
      if (low[d] < least) least = low[d];
    }
    low[c] = least;
    if (least < depth) return;
    const part = open.splice(depth - 1);
    for (const member of part) low[member] = size + 1;
    parts.push(part.sort(ascending));
  };
  for (let c = 0; c < size; c++) if (low[c] === 0) visit(c);
  return parts.reverse();
}
function stretchesOf(arcs) {
  const { size, first, head } = arcs;
  const parts = strongParts(arcs);
  const order = parts.flat();
  const places = placesIn(order);
  const partEnds = parts.flatMap((part) => part.map(() => places[part[part.length - 1]] + 1));
  const reached = order.map((_, place) => BigInt(1) << BigInt(size - 1 - place));
  const lastMissed = zeros(size);
  const isBeaten = new Uint8Array(size);
  for (let place = size - 1; place >= 0; place--) {
    const c = order[place];
    isBeaten.fill(0);
    for (let arc = first[c], end2 = first[c + 1]; arc < end2; arc++) isBeaten[places[head[arc]]] = 1;
    for (let later = isBeaten.indexOf(1, partEnds[place]); later >= 0; later = isBeaten.indexOf(1, later + 1)) {
      reached[place] |= reached[later];
      if (lastMissed[later] === later) break;
    }
    lastMissed[place] = place + Math.max(0, reached[place].toString(2).lastIndexOf("0"));
  }
  const stretches = [];
  let end = -1;
  order.forEach((c, place) => {
    if (place > end) stretches.push([]);
    stretches[stretches.length - 1].push(c);
    end = Math.max(end, lastMissed[place]);
  });
  return stretches.map((stretch) => stretch.sort(ascending));
}
function separateGroups({ size, tail, head }) {
  const groups = indexes(size).map((c) => [c]);
  for (let arc = 0; arc < head.length && groups[0].length < size; arc++) {
    const [one, other] = [groups[tail[arc]], groups[head[arc]]];
    if (one === other) continue;
    const [large, small] = one.length < other.length ? [other, one] : [one, other];
    for (const c of small) groups[c] = large;
    large.push(...small);
  }
  return [...new Set(groups)].map((group) => group.sort(ascending));
}

// src/rank/consensus.ts
var LISTED_ORDERS = 100;
function ranksIn(jury, blocks) {
  const ranks = jury.candidates.map(() => 0);
  for (const { rank: rank2, candidates } of blocks) for (const candidate of candidates) ranks[candidate] = rank2;
  return ranks;
}

// src/rank/split/knot.ts
function knotOf(whole, members, allTwins, places) {
  const arcs = arcsAmong(whole, members);
  const order = members.map((_, k) => k).sort((a, b) => places[members[a]] - places[members[b]]);
  const numbers = new Map(members.map((c, k) => [c, k]));
  const twins = allTwins.filter(([c]) => numbers.has(c)).map((set) => set.map((c) => numbers.get(c)));
  return { members, arcs, twins, order, cost: netCost(arcs, order), lowerBound: 1, unit: 1 };
}
var costIn = (knots) => knots.reduce((sum, { cost }) => sum + cost, 0);
var boundIn = (knots) => knots.reduce((sum, { lowerBound }) => sum + lowerBound, 0);

// src/rank/split/twins.ts
init_jury();
function twinsOf({ size, first, head, weight }) {
  const column = zeros(size);
  const sharers = [size];
  for (let c = 0; c < size; c++) {
    const renamed = /* @__PURE__ */ new Map();
    const moved = [];
    for (let arc = first[c], end = first[c + 1]; arc < end; arc++) {
      const d = head[arc];
      if (sharers[column[d]] === 1) continue;
      const byMargin = renamed.get(column[d]) ?? /* @__PURE__ */ new Map();
      const name = byMargin.get(weight[arc]) ?? sharers.push(0) - 1;
      renamed.set(column[d], byMargin.set(weight[arc], name));
      moved.push(column[d]);
      column[d] = name;
      sharers[name]++;
    }
    for (const name of moved) sharers[name]--;
  }
  const sets = /* @__PURE__ */ new Map();
  for (const c of indexes(size)) {
    const row = sharers[column[c]] === 1 ? [] : [head, weight].map((list3) => list3.subarray(first[c], first[c + 1]));
    const key = `${column[c]} ${row.join(" ")}`;
    if (!sets.get(key)?.push(c)) sets.set(key, [c]);
  }
  return [...sets.values()];
}
function setNumbers(twins) {
  const numbers = zeros(twins.reduce((size, set) => size + set.length, 0));
  for (let k = 0; k < twins.length; k++) for (const c of twins[k]) numbers[c] = k;
  return numbers;
}
function elderTwins(twins) {
  const elders = setNumbers(twins);
  for (const set of twins) for (let k = 0; k < set.length; k++) elders[set[k]] = k > 0 ? set[k - 1] : -1;
  return elders;
}

// src/rank/count/near-means.ts
var TOLERANCE = 1e-4;
var NODE_BYTES = 250;
function* nearMeans(graphs, means, room) {
  const tiers = graphs.flatMap((graph) => graph.tiers);
  const offsets = [0];
  for (const graph of graphs) offsets.push(offsets[offsets.length - 1] + graph.tiers.length);
  const ascending2 = [...means].sort((a, b) => a - b);
  for (let limit = 1; ; limit *= 2) {
    const layers = [];
    let nodes = [{ at: graphs.flatMap(() => [0, 0]), excess: 0, regret: 0 }];
    let bytes = 0;
    while (nodes.length > 0 && layers.length < means.length) {
      const numbers = /* @__PURE__ */ new Map();
      const next = [];
      const [first, to, tier] = [[0], [], []];
      for (const node of nodes) {
        let work = 20 * graphs.length;
        graphs.forEach((graph, g) => {
          const [depth, within2] = [node.at[2 * g], node.at[2 * g + 1]];
          const layer = graph.layers[depth];
          for (let edge = layer?.first[within2]; layer && edge < layer.first[within2 + 1]; edge++) {
            const label = offsets[g] + layer.tier[edge];
            const excess = node.excess + means[tiers[label][0]] - ascending2[layers.length];
            const regret = node.regret + excess;
            work += 15;
            if (regret > limit + TOLERANCE) continue;
            const at = [...node.at];
            at.splice(2 * g, 2, depth + 1, layer.to[edge]);
            const key = at.join();
            const number = numbers.get(key) ?? next.push({ at, excess, regret }) - 1;
            numbers.set(key, number);
            next[number].regret = Math.min(next[number].regret, regret);
            to.push(number);
            tier.push(label);
            work += 80 + 10 * graphs.length;
          }
        });
        first.push(to.length);
        yield work;
        if (bytes + (NODE_BYTES + 24 * graphs.length) * next.length + 24 * to.length > room()) return void 0;
      }
      layers.push({ first, to, tier });
      bytes += 64 * nodes.length + 24 * to.length;
      nodes = next;
    }
    if (nodes.length > 0 && nodes[0].regret <= limit) return { tiers, layers };
  }
}

// src/rank/sweep/set-table.ts
var { clz32, imul } = Math;
var emptyBits = (size) => new Int32Array(size + 31 >> 5);
var emptyTable = (words) => ({
  words,
  count: 0,
  sets: new Int32Array(4 * words),
  slots: new Int32Array(8)
});
function slotOf({ words, sets, slots }, bits, start) {
  let hash = 0;
  for (let word = 0; word < words; word++) {
    hash = imul(hash ^ bits[start + word], 739982445);
    hash ^= hash >>> 15;
  }
  const mask = slots.length - 1;
  for (let slot = imul(hash, 695872825) >>> 7 & mask; ; slot = slot + 1 & mask) {
    if (slots[slot] === 0) return slot;
    const held = (slots[slot] - 1) * words;
    let word = 0;
    while (word < words && sets[held + word] === bits[start + word]) word++;
    if (word === words) return slot;
  }
}
function numberOf(table, bits) {
  const slot = slotOf(table, bits, 0);
  if (table.slots[slot] > 0) return table.slots[slot] - 1;
  table.sets.set(bits, table.count * table.words);
  table.slots[slot] = ++table.count;
  if (2 * table.count === table.slots.length) grow(table);
  return table.count - 1;
}
function grow(table) {
  const { sets, words, count: count3 } = table;
  table.sets = new Int32Array(2 * sets.length);
  table.sets.set(sets);
  table.slots = new Int32Array(4 * count3);
  for (let k = 0; k < count3; k++) table.slots[slotOf(table, sets, k * words)] = k + 1;
}
function forDifferences(table, number, bits, flip2) {
  for (let word = 0; word < table.words; word++) {
    for (let rest = table.sets[number * table.words + word] ^ bits[word]; rest !== 0; ) {
      const bit = 31 - clz32(rest);
      rest ^= 1 << bit;
      flip2(32 * word + bit);
    }
  }
}

// src/rank/sweep/prefix.ts
var emptyPrefix = (arcs) => ({
  arcs,
  bits: emptyBits(arcs.size),
  isPlaced: new Uint8Array(arcs.size),
  entry: weightAt(arcs.head, arcs),
  work: arcs.head.length
});
function flip(prefix, c) {
  const { entry, isPlaced } = prefix;
  const { first, head, weight } = prefix.arcs;
  const end = first[c + 1];
  if (isPlaced[c]) for (let arc = first[c]; arc < end; arc++) entry[head[arc]] += weight[arc];
  else for (let arc = first[c]; arc < end; arc++) entry[head[arc]] -= weight[arc];
  isPlaced[c] ^= 1;
  prefix.bits[c >> 5] ^= 1 << c;
  prefix.work += 2 * (end - first[c]) + 10;
}
function placeWithFollowers(prefix, c) {
  const { entry, isPlaced, bits } = prefix;
  const { first, head, weight } = prefix.arcs;
  const placed = [c];
  for (let k = 0; k < placed.length; k++) {
    const next = placed[k];
    isPlaced[next] = 1;
    bits[next >> 5] ^= 1 << next;
    for (let arc = first[next], end = first[next + 1]; arc < end; arc++) {
      const d = head[arc];
      entry[d] -= weight[arc];
      if (entry[d] === 0 && !isPlaced[d] && weight[arc] > 0) placed.push(d);
    }
    prefix.work += 3 * (first[next + 1] - first[next]) + 10;
  }
  return placed;
}
var placeUnbeaten = (prefix) => prefix.entry.flatMap((_, c) => prefix.entry[c] === 0 && !prefix.isPlaced[c] ? placeWithFollowers(prefix, c) : []);

// src/rank/count/order-graph.ts
var nodeCount = (layer) => layer.first.length - 1;
var bytesIn = (layers) => layers.reduce((sum, layer) => sum + 64 * nodeCount(layer) + 6 * layer.to.length, 0);
var chainOf = (tiers) => ({
  tiers,
  layers: tiers.flatMap((members, tier) => members.map(() => ({ first: [0, 1], to: [0], tier: [tier] })))
});
function listOrders(graphs, most2) {
  const size = graphs.reduce((sum, { layers }) => sum + layers.length, 0);
  const orders = [];
  const order = [];
  const isPlaced = new Uint8Array(size);
  const depths = graphs.map(() => 0);
  const nodes = graphs.map(() => 0);
  const extend = () => {
    if (order.length === size) orders.push([...order]);
    for (let g = 0; g < graphs.length && orders.length < most2; g++) {
      const layer = graphs[g].layers[depths[g]];
      if (!layer) continue;
      const node = nodes[g];
      depths[g]++;
      for (let edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
        const members = graphs[g].tiers[layer.tier[edge]];
        nodes[g] = layer.to[edge];
        for (let k = 0; k < members.length && orders.length < most2; k++) {
          if (isPlaced[members[k]]) continue;
          isPlaced[members[k]] = 1;
          order.push(members[k]);
          extend();
          order.pop();
          isPlaced[members[k]] = 0;
        }
      }
      depths[g]--;
      nodes[g] = node;
    }
  };
  extend();
  return orders;
}

// src/rank/count/optimal-orders.ts
var FRESH_NODE_BYTES = 200;
var SWELLING_BYTES = 3e3;
function* optimalOrders({ arcs, knots, twins: tiers }, room) {
  const [elders, tierOf] = [elderTwins(tiers), setNumbers(tiers)];
  const prefix = emptyPrefix(arcs);
  const { entry, isPlaced, bits } = prefix;
  const change = (c) => flip(prefix, c);
  const layers = [];
  let sets = emptyTable(bits.length);
  let opens = [knots.map((knot) => knot.choices ?? [])];
  let bytes = 0;
  numberOf(sets, bits);
  while (layers.length < arcs.size) {
    const nextSets = emptyTable(bits.length);
    const nextOpens = [];
    const [first, to, tier] = [[0], [], []];
    const link = (c) => {
      if (elders[c] >= 0 && !isPlaced[elders[c]]) return false;
      bits[c >> 5] ^= 1 << c;
      const node = numberOf(nextSets, bits);
      bits[c >> 5] ^= 1 << c;
      to.push(node);
      tier.push(tierOf[c]);
      prefix.work += 30 + 6 * bits.length;
      return node === nextOpens.length;
    };
    for (let node = 0; node < opens.length; node++) {
      forDifferences(sets, node, bits, change);
      const open = opens[node];
      for (let c = entry.indexOf(0); c >= 0; c = entry.indexOf(0, c + 1)) {
        if (!isPlaced[c] && link(c)) nextOpens.push(open);
      }
      open.forEach((choices, k) => {
        for (const { candidate, paid, next } of choices) {
          const c = knots[k].members[candidate];
          if (entry[c] === paid && link(c)) nextOpens.push(open.map((others, l) => l === k ? next : others));
        }
        prefix.work += 10 + 5 * choices.length;
      });
      first.push(to.length);
      yield prefix.work + 2 * layers.length + 40;
      prefix.work = 0;
      if (bytes + FRESH_NODE_BYTES * (opens.length + nextOpens.length) + 24 * to.length > room()) return void 0;
    }
    layers.push({ first: Int32Array.from(first), to: Int32Array.from(to), tier: Uint16Array.from(tier) });
    bytes += bytesIn(layers.slice(-1));
    if (nextOpens.length > 1.5 * opens.length && bytes + SWELLING_BYTES * nextOpens.length > room()) return void 0;
    [sets, opens] = [nextSets, nextOpens];
  }
  return { tiers, layers };
}

// src/rank/count/paths.ts
var ZERO = BigInt(0);
var ONE = BigInt(1);
var SUM_WORK = 10;
var factorials = [ONE];
function factorial(n) {
  while (factorials.length <= n) factorials.push(factorials[factorials.length - 1] * BigInt(factorials.length));
  return factorials[n];
}
var shuffles = (sets) => sets.reduce((product, { length }) => length > 1 ? product * factorial(length) : product, ONE);
var ratio = (top, bottom) => Number(top * BigInt(1e12) / bottom) / 1e12;
function* pathsOnward(layers) {
  const onward = [[ONE]];
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const { first, to } = layers[depth];
    const next = onward[0];
    const paths = [];
    for (let node = 0; node < first.length - 1; node++) {
      let sum = next[to[first[node]]];
      for (let edge = first[node] + 1; edge < first[node + 1]; edge++) sum += next[to[edge]];
      paths.push(sum);
      yield SUM_WORK * (first[node + 1] - first[node] + 1);
    }
    onward.unshift(paths);
  }
  return onward;
}
function* countOrders({ tiers, layers }) {
  const onward = yield* pathsOnward(layers);
  const places = tiers.map(() => ({ total: ZERO, best: 0, worst: 0 }));
  let reaching = [ONE];
  for (let depth = 0; depth < layers.length; depth++) {
    const { first, to, tier } = layers[depth];
    const after = onward[depth + 1];
    const next = after.map(() => ZERO);
    const through = [];
    for (let node = 0; node < nodeCount(layers[depth]); node++) {
      const paths = reaching[node];
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        next[to[edge]] += paths;
        through[tier[edge]] = (through[tier[edge]] ?? ZERO) + paths * after[to[edge]];
      }
      yield 3 * SUM_WORK * (first[node + 1] - first[node]);
    }
    through.forEach((paths, t) => {
      places[t].total += paths * BigInt(depth + 1);
      places[t].best ||= depth + 1;
      places[t].worst = depth + 1;
    });
    reaching = next;
  }
  const each = shuffles(tiers);
  places.forEach((tier, t) => {
    tier.total = tier.total * each / BigInt(tiers[t].length);
  });
  return { count: reaching[0] * each, places };
}

// src/rank/count/super-optimal.ts
function* closestOrders({ tiers, layers }, totals) {
  const tight = [];
  let longest = [BigInt(0)];
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const { first, to, tier } = layers[depth];
    const place = BigInt(depth + 1);
    const here = [];
    tight[depth] = [];
    for (let node = 0; node < nodeCount(layers[depth]); node++) {
      let best;
      let edges = [];
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        const onward = longest[to[edge]];
        if (onward === void 0) continue;
        const length = onward + place * totals[tiers[tier[edge]][0]];
        if (best === void 0 || length > best) [best, edges] = [length, []];
        if (length === best) edges.push(edge);
      }
      here.push(best);
      tight[depth].push(edges);
      yield 20 + 40 * (first[node + 1] - first[node]);
    }
    longest = here;
  }
  const kept = [];
  let nodes = [0];
  for (let depth = 0; depth < layers.length; depth++) {
    const numbers = /* @__PURE__ */ new Map();
    const [first, to, tier] = [[0], [], []];
    for (const node of nodes) {
      for (const edge of tight[depth][node]) {
        const target = layers[depth].to[edge];
        if (!numbers.has(target)) numbers.set(target, numbers.size);
        to.push(numbers.get(target));
        tier.push(layers[depth].tier[edge]);
      }
      first.push(to.length);
      yield 20 + 30 * tight[depth][node].length;
    }
    kept.push({ first, to, tier });
    nodes = [...numbers.keys()];
  }
  return { tiers, layers: kept };
}
function* sharedRanks({ tiers, layers }) {
  const onward = yield* pathsOnward(layers);
  const blocks = [];
  let begun = /* @__PURE__ */ new Set();
  let start = 0;
  let members = 0;
  for (let depth = 0; depth < layers.length; depth++) {
    for (const tier of Array.from(layers[depth].tier)) {
      if (!begun.has(tier)) members += tiers[tier].length;
      begun.add(tier);
    }
    yield 20 + 10 * layers[depth].tier.length;
    if (start + members > depth + 1) continue;
    const sets = [...begun].map((tier) => tiers[tier]);
    const orders = onward[start][0] / onward[depth + 1][0] * shuffles(sets);
    blocks.push({
      rank: start + 1,
      candidates: sets.flat().sort((a, b) => a - b),
      pure: orders === factorial(members)
    });
    [begun, start, members] = [/* @__PURE__ */ new Set(), depth + 1, 0];
  }
  return { count: onward[0][0] * shuffles(tiers), blocks };
}

// src/rank/count/exact.ts
function tiersByTotal(candidates, totals) {
  const sorted = [...candidates].sort((c, d) => totals[c] < totals[d] ? -1 : totals[c] > totals[d] ? 1 : c - d);
  const tiers = [];
  sorted.forEach((c, k) => {
    if (k === 0 || totals[c] !== totals[sorted[k - 1]]) tiers.push([]);
    tiers[tiers.length - 1].push(c);
  });
  return tiers;
}
function followsMeans({ members, arcs, knots }, totals) {
  if (knots.length === 0) return true;
  const own = members.map((c) => totals[c]);
  const tiers = tiersByTotal([...own.keys()], own);
  const tierOf = setNumbers(tiers);
  if (netCost(arcs, tiers.flat()) > costIn(knots)) return false;
  return arcs.head.every((d, arc) => tierOf[d] !== tierOf[arcs.tail[arc]]);
}
function* countInterleaved(graphs, size) {
  const counted = [];
  let count3 = factorial(size);
  for (const graph of graphs) {
    const own = yield* countOrders(graph);
    count3 = count3 / factorial(graph.layers.length) * own.count;
    counted.push(own);
  }
  const totals = new Array(size);
  const standings = new Array(size);
  counted.forEach((own, g) => {
    const { tiers, layers } = graphs[g];
    const spread2 = count3 / own.count * BigInt(size + 1);
    own.places.forEach(({ total, best, worst }, tier) => {
      const whole = total * spread2 / BigInt(layers.length + 1);
      const standing = { mean: ratio(whole, count3), best, worst: worst + size - layers.length };
      for (const c of tiers[tier]) [totals[c], standings[c]] = [whole, standing];
    });
  });
  return { count: count3, totals, standings };
}
function isSame(one, other) {
  let place = one.length - 1;
  while (place >= 0 && one[place] === other[place]) place--;
  return place < 0;
}
function listed(superOptimal, optimal) {
  const best = listOrders([superOptimal], LISTED_ORDERS);
  const others = best.length < LISTED_ORDERS ? listOrders(optimal, LISTED_ORDERS) : [];
  return [...best, ...others.filter((order) => !best.some((known) => isSame(known, order)))].slice(0, LISTED_ORDERS).map((order, k) => ({ order, superOptimal: k < best.length }));
}
function* exactConsensus(groups, room) {
  const size = groups.reduce((sum, { members }) => sum + members.length, 0);
  const graphs = [];
  let taken = 0;
  for (const group of groups) {
    const graph = yield* optimalOrders(group, () => room() - taken);
    if (!graph) return void 0;
    taken += bytesIn(graph.layers);
    graphs.push({ ...graph, tiers: graph.tiers.map((tier) => tier.map((c) => group.members[c])) });
  }
  const { count: count3, totals, standings } = yield* countInterleaved(graphs, size);
  yield 200 * size + 5 * groups.reduce((sum, { arcs }) => sum + arcs.head.length, 0);
  const isPlain = groups.map((group) => followsMeans(group, totals));
  const plain = groups.flatMap(({ members }, g) => isPlain[g] ? members : []);
  let closest = chainOf(tiersByTotal(plain, totals));
  if (plain.length < size) {
    const means = standings.map(({ mean }) => mean);
    const near = yield* nearMeans([closest, ...graphs.filter((_, g) => !isPlain[g])], means, room);
    if (!near) return void 0;
    closest = yield* closestOrders(near, totals);
  }
  const ranks = yield* sharedRanks(closest);
  const orders = listed(closest, graphs);
  yield size * (2 * size + 1e3);
  const cost = costIn(groups.flatMap(({ knots }) => knots));
  return {
    status: "exact",
    order: orders[0].order,
    blocks: ranks.blocks,
    standings,
    cost,
    lowerBound: cost,
    optimalCount: String(count3),
    superOptimalCount: String(ranks.count),
    orders,
    provenPlaces: size
  };
}

// src/rank/count/tied.ts
init_jury();
function tiedConsensus(size) {
  const candidates = indexes(size);
  const count3 = String(factorial(size));
  const standing = { mean: (size + 1) / 2, best: 1, worst: size };
  return {
    status: "exact",
    order: candidates,
    blocks: [{ rank: 1, candidates, pure: true }],
    standings: candidates.map(() => standing),
    cost: 0,
    lowerBound: 0,
    optimalCount: count3,
    superOptimalCount: count3,
    orders: listOrders([chainOf([candidates])], LISTED_ORDERS).map((order) => ({ order, superOptimal: true })),
    provenPlaces: size
  };
}

// src/rank/bound/cycles.ts
var ONE2 = 1 << 20;
var TOLL = ONE2 >> 9;
var MOST_CYCLES = 2e4;
function* cheapCycles({ size, first, tail, head }, order, prices) {
  const places = placesIn(order);
  const [length, reaches] = [new Int32Array(head.length), new Int32Array(head.length)];
  const closing = order.map(() => []);
  for (let arc = 0; arc < length.length; arc++) {
    length[arc] = prices[arc] * ONE2 + TOLL;
    reaches[arc] = places[head[arc]];
    if (places[tail[arc]] > reaches[arc]) closing[reaches[arc]].push(arc);
  }
  yield 6 * head.length;
  const cycles = [];
  const distance = new Int32Array(size);
  const isStale = new Uint8Array(size);
  const via = zeros(size);
  for (let start = 0; start < size && cycles.length < MOST_CYCLES; start++) {
    if (closing[start].length === 0) continue;
    let horizon = 0;
    for (const arc of closing[start]) horizon = Math.max(horizon, ONE2 - length[arc]);
    distance.fill(0, 0, start + 1).fill(horizon, start + 1);
    isStale[start] = 1;
    let work = 30;
    for (let place = start; place >= 0; ) {
      isStale[place] = 0;
      const c = order[place];
      const here = distance[place];
      for (let arc = first[c], end = first[c + 1]; arc < end; arc++) {
        const next = reaches[arc];
        if (here + length[arc] >= distance[next]) continue;
        distance[next] = here + length[arc];
        via[next] = arc;
        isStale[next] = 1;
      }
      work += 2 * (first[c + 1] - first[c]) + 8;
      place = isStale.indexOf(1, place);
      if (place < 0) place = isStale.indexOf(1, start);
    }
    for (const arc of closing[start]) {
      let place = places[tail[arc]];
      if (distance[place] + length[arc] >= ONE2) continue;
      const arcs = [arc];
      let key = arc;
      for (; place !== start; place = places[tail[via[place]]]) {
        arcs.push(via[place]);
        key = Math.imul(key, 739982445) + via[place] | 0;
      }
      cycles.push({ arcs, key });
      work += 40;
    }
    yield work;
  }
  return cycles;
}

// src/rank/bound/packing.ts
var provenBy = ({ total, scale }) => Math.ceil(total / scale);
function packed(weight, cycles, rough) {
  const mass = rough.reduce((sum, amount) => sum + amount, 0) + weight.reduce((sum, one) => sum + one, 1);
  const scale = 2 ** Math.max(0, Math.min(16, 50 - Math.ceil(Math.log2(mass))));
  const spare = new Float64Array(weight.length);
  for (let arc = 0; arc < spare.length; arc++) spare[arc] = weight[arc] * scale;
  const amounts = rough.map((amount) => Math.floor(amount * scale));
  const add2 = (k, amount) => {
    const { arcs } = cycles[k];
    for (let l = 0; l < arcs.length; l++) spare[arcs[l]] -= amount;
  };
  const leastSpare = (k) => {
    const { arcs } = cycles[k];
    let least = spare[arcs[0]];
    for (let l = 1; l < arcs.length; l++) if (spare[arcs[l]] < least) least = spare[arcs[l]];
    return least;
  };
  for (let k = 0; k < cycles.length; k++) add2(k, amounts[k]);
  for (let k = 0; k < cycles.length; k++) {
    const excess = Math.min(amounts[k], -leastSpare(k));
    if (excess <= 0) continue;
    amounts[k] -= excess;
    add2(k, -excess);
  }
  let total = 0;
  for (let k = 0; k < cycles.length; k++) {
    const room = leastSpare(k);
    if (room > 0) add2(k, room);
    amounts[k] += room;
    total += amounts[k];
  }
  return { scale, total, cycles, amounts };
}

// src/rank/bound/pricing.ts
var freshPricing = ({ weight }, unit) => ({
  prices: new Float32Array(weight.length),
  cycles: [],
  amounts: [],
  stiffness: new Float64Array(weight).map((one) => 1.5 / Math.sqrt(Math.max(1, one) * unit))
});
var NEARLY_CHEAP = 1.3;
var MOST_CYCLES2 = 1e5;
function* withCheapCycles(arcs, order, pricing) {
  const { prices } = pricing;
  const cycles = [];
  const amounts = [];
  const known = /* @__PURE__ */ new Set();
  pricing.cycles.forEach((cycle, k) => {
    const amount = pricing.amounts[k];
    if (amount === 0 && cycle.arcs.reduce((sum, arc) => sum + prices[arc], 0) > NEARLY_CHEAP) return;
    cycles.push(cycle);
    amounts.push(amount);
    known.add(cycle.key);
  });
  yield 25 * pricing.cycles.length;
  for (const cycle of cycles.length < MOST_CYCLES2 ? yield* cheapCycles(arcs, order, prices) : []) {
    if (known.has(cycle.key)) continue;
    cycles.push(cycle);
    amounts.push(0);
  }
  return { ...pricing, cycles, amounts };
}
function* settled(weight, pricing, passes) {
  const { cycles, stiffness } = pricing;
  const prices = pricing.prices.slice();
  const amounts = [...pricing.amounts];
  const pressure = new Float64Array(prices.length);
  const isUsed = new Uint8Array(prices.length);
  const used = [];
  let visits = 0;
  const steps = cycles.map(({ arcs }, k) => {
    let sum = 0;
    for (let l = 0; l < arcs.length; l++) {
      const arc = arcs[l];
      if (!isUsed[arc]) {
        isUsed[arc] = 1;
        used.push(arc);
        pressure[arc] = prices[arc] - stiffness[arc] * weight[arc];
      }
      sum += stiffness[arc];
      pressure[arc] += stiffness[arc] * amounts[k];
    }
    visits += arcs.length;
    return 1 / sum;
  });
  yield 8 * visits;
  const nextPass = new Int32Array(cycles.length);
  for (let pass = 0; pass < passes; pass++) {
    let work = cycles.length + 3 * used.length;
    for (let k = 0, count3 = cycles.length; k < count3; k++) {
      if (nextPass[k] > pass) continue;
      const { arcs } = cycles[k];
      const { length } = arcs;
      let sum = 0;
      for (let l = 0; l < length; l++) {
        const price = pressure[arcs[l]];
        if (price > 0) sum += price;
      }
      work += 2 * length + 3;
      if (sum >= 1 && amounts[k] === 0) {
        if (sum > 1.05) nextPass[k] = pass + 4;
        continue;
      }
      let change = (1 - sum) * steps[k];
      if (change < -amounts[k]) change = -amounts[k];
      amounts[k] += change;
      for (let l = 0; l < length; l++) {
        const arc = arcs[l];
        pressure[arc] += change * stiffness[arc];
      }
      work += 3 * length + 5;
    }
    for (let k = 0, count3 = used.length; k < count3; k++) {
      const arc = used[k];
      const before = prices[arc];
      const wanted = pressure[arc];
      if (before === 0 && wanted <= 0) continue;
      if (wanted < 0) prices[arc] = 0;
      else if (wanted > 1) prices[arc] = 1;
      else prices[arc] = wanted;
      pressure[arc] = wanted + prices[arc] - before;
    }
    yield work;
  }
  return { ...pricing, prices, amounts };
}
function* packingOf(weight, { cycles, amounts }) {
  yield 60 * cycles.length + 4 * weight.length;
  return packed(weight, cycles, amounts);
}

// src/rank/bound/best-packing.ts
var PASSES = 8;
var PATIENCE = 3;
var LEAST_GAIN = 5e-4;
function* bestPacking(arcs, start, order, isEnough) {
  let pricing = start;
  let best = yield* packingOf(arcs.weight, pricing);
  const totals = [];
  while (!isEnough(best)) {
    pricing = yield* settled(arcs.weight, yield* withCheapCycles(arcs, order(), pricing), PASSES);
    const packing = yield* packingOf(arcs.weight, pricing);
    if (packing.total / packing.scale >= best.total / best.scale) best = packing;
    const total = best.total / best.scale;
    if (totals.unshift(total) > PATIENCE && total - totals[PATIENCE] <= LEAST_GAIN * total) break;
  }
  return { pricing, packing: best };
}

// src/rank/bound/slack.ts
var slackOf = (knot, { total, scale }) => (knot.cost - total / scale) / knot.unit;
var FEW = 30;
function repack(knot, arcs) {
  const enough = arcs.size > FEW ? 0.01 : 1;
  const pricing = knot.pricing ?? freshPricing(arcs, knot.unit);
  return bestPacking(
    arcs,
    pricing,
    () => knot.order,
    (packing) => slackOf(knot, packing) < enough
  );
}
function* tightPacking(knot) {
  knot.tight ??= yield* repack(knot, knot.arcs);
  knot.pricing = knot.tight.pricing;
  return knot.tight;
}

// src/rank/split/merged.ts
init_jury();

// src/rank/sweep/choices.ts
function logPaths(open) {
  const most2 = open.reduce((top, { onward }) => Math.max(top, onward), 0);
  return most2 + Math.log(open.reduce((sum, { onward }) => sum + Math.exp(onward - most2), 0) || 1);
}
function choicesTo(last, { costs, moves }) {
  const choices = /* @__PURE__ */ new Map([[last, []]]);
  for (let k = moves.length - 4; k >= 0; k -= 4) {
    const next = choices.get(moves[k + 1]);
    const [from, paid] = [moves[k], moves[k + 3]];
    if (!next || costs[from] + paid > costs[moves[k + 1]]) continue;
    const choice = { candidate: moves[k + 2], paid, next, onward: logPaths(next) };
    if (!choices.get(from)?.unshift(choice)) choices.set(from, [choice]);
  }
  return choices.get(0);
}
function orderAlong(arcs, choices, pick) {
  const prefix = emptyPrefix(arcs);
  const order = placeUnbeaten(prefix);
  for (let open = choices; open.length > 0; ) {
    const { candidate, next } = pick(open);
    order.push(...placeWithFollowers(prefix, candidate));
    open = next;
  }
  return order;
}
var orderFrom = (arcs, choices) => orderAlong(arcs, choices, ([one]) => one);
var anyOrderFrom = (arcs, choices, random) => orderAlong(arcs, choices, (open) => {
  let left = random();
  const all2 = logPaths(open);
  return open.find(({ onward }) => {
    left -= Math.exp(onward - all2);
    return left < 0;
  }) ?? open[0];
});
function everContradicted(arcs, choices) {
  const prefix = emptyPrefix(arcs);
  placeUnbeaten(prefix);
  const arcsInto = prefix.entry.map(() => []);
  for (let arc = 0; arc < arcs.head.length; arc++) arcsInto[arcs.head[arc]].push(arc);
  const contradicted = /* @__PURE__ */ new Set();
  const visited = /* @__PURE__ */ new Set();
  const visit = (open) => {
    visited.add(open);
    for (const { candidate, next } of open) {
      for (const arc of arcsInto[candidate]) if (!prefix.isPlaced[arcs.tail[arc]]) contradicted.add(arc);
      if (visited.has(next)) continue;
      const placed = placeWithFollowers(prefix, candidate);
      visit(next);
      for (const c of placed) flip(prefix, c);
    }
  };
  visit(choices);
  return contradicted;
}

// src/rank/split/merged.ts
function mergedKnot({ arcs, twins, order }) {
  if (twins.length === arcs.size) return void 0;
  const eldest = twins.map(([c]) => c);
  const light = arcsAmong(arcs, eldest);
  const weights = Array.from(
    light.weight,
    (one, arc) => one * twins[light.tail[arc]].length * twins[light.head[arc]].length
  );
  if (weights.some((weight) => weight > HEAVIEST)) return void 0;
  const places = placesIn(order);
  const sets = indexes(twins.length);
  const heavy = { ...light, weight: Int32Array.from(weights) };
  return knotOf(
    heavy,
    sets,
    sets.map((set) => [set]),
    eldest.map((c) => places[c])
  );
}
var unmerged = ({ twins }, order) => order.flatMap((set) => twins[set]);
function contestedByMerged({ arcs, twins }, merged) {
  if (!merged.choices) return void 0;
  const setOf = setNumbers(twins);
  const isPair = new Uint8Array(twins.length ** 2);
  for (const arc of everContradicted(merged.arcs, merged.choices)) {
    isPair[merged.arcs.tail[arc] * twins.length + merged.arcs.head[arc]] = 1;
  }
  return new Uint8Array(arcs.head.length).map(
    (_, arc) => isPair[setOf[arcs.tail[arc]] * twins.length + setOf[arcs.head[arc]]]
  );
}

// src/rank/steps.ts
var roomIn = (budget) => () => budget.megabytes * 1e6;
var SLICE = 5e5;
function* within(budget, steps, progress) {
  while (!budget.stopped()) {
    for (let done = 0; done < SLICE; ) {
      if (budget.work <= 0) return void 0;
      const step = steps.next();
      if (step.done) return step.value;
      done += step.value;
      budget.work -= step.value;
    }
    yield progress();
  }
  return void 0;
}
function* regardless(budget, steps, progress) {
  for (; ; ) {
    for (let done = 0; done < SLICE; ) {
      const step = steps.next();
      if (step.done) return step.value;
      done += step.value;
      budget.work -= step.value;
    }
    yield progress();
  }
}
function* until(isEnough, steps) {
  for (let done = 0, asked = 0; ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    yield step.value;
    done += step.value;
    if (done < asked + TURN / 16) continue;
    if (isEnough(done)) return void 0;
    asked = done;
  }
}
var TURN = 15e4;
function* inTurns(items, task, room) {
  const share = () => room() / running.length;
  let running = items.map((item) => ({ steps: task(item, share), done: 0, hasEnded: false }));
  for (let due = TURN / 16; running.length > 0; due += Math.min(due, TURN)) {
    for (const one of running) {
      const before = one.done;
      while (one.done < due && !one.hasEnded) {
        const step = one.steps.next();
        if (step.done) one.hasEnded = true;
        else one.done += step.value;
      }
      yield one.done - before;
    }
    running = running.filter(({ hasEnded }) => !hasEnded);
  }
}
function* firstOf(attempts) {
  const running = attempts.map((attempt) => ({ ...attempt, used: 0 }));
  while (running.length > 0) {
    const attempt = running.reduce((one, other) => other.used < one.used ? other : one);
    let turn = 0;
    let step;
    do {
      step = attempt.steps.next();
      if (!step.done) turn += step.value;
    } while (!step.done && turn < TURN);
    attempt.used += turn / attempt.share();
    yield turn;
    if (!step.done) continue;
    if (step.value !== void 0) return step.value;
    running.splice(running.indexOf(attempt), 1);
  }
  return void 0;
}

// src/rank/sweep/sweep.ts
init_jury();

// src/rank/bound/unplaced.ts
function boundOf({ size, head }, packing) {
  const through = zeros(size);
  const cyclesOf = through.map(() => []);
  const members = [];
  const amounts = [];
  packing.amounts.forEach((amount, k) => {
    if (amount === 0) return;
    const candidates = packing.cycles[k].arcs.map((arc) => head[arc]);
    for (const c of candidates) {
      cyclesOf[c].push(members.length);
      through[c] += amount;
    }
    members.push(candidates);
    amounts.push(amount);
  });
  return { total: packing.total, through, cyclesOf, members, amounts, placed: zeros(amounts.length) };
}
function shift(bound, c, step) {
  const { through, members, amounts, placed } = bound;
  const cycles = bound.cyclesOf[c];
  const turning = step > 0 ? 1 : 0;
  let work = 3 * cycles.length + 5;
  for (let k = 0; k < cycles.length; k++) {
    const cycle = cycles[k];
    placed[cycle] += step;
    if (placed[cycle] !== turning) continue;
    const change = step * amounts[cycle];
    const list3 = members[cycle];
    bound.total -= change;
    for (let l = 0; l < list3.length; l++) through[list3[l]] -= change;
    work += 2 * list3.length + 3;
  }
  return work;
}

// src/rank/sweep/sweep.ts
var MOVE_BYTES = 64;
var SET_BYTES = 60;
function isMisplaced(prefix, c, balance) {
  const { isPlaced } = prefix;
  const { first, head, weight } = prefix.arcs;
  let overRest = -prefix.entry[c];
  for (let arc = first[c], end = first[c + 1]; arc < end; arc++) if (!isPlaced[head[arc]]) overRest += weight[arc];
  prefix.work += 2 * (first[c + 1] - first[c]) + 10;
  return overRest < 0 || overRest < balance;
}
function* sweep(arcs, packing, reach, room) {
  const { limit, elders, width = Number.POSITIVE_INFINITY } = reach;
  const { size } = arcs;
  const { scale } = packing;
  const prefix = emptyPrefix(arcs);
  const { entry, isPlaced, bits } = prefix;
  const balances = weightAt(arcs.tail, arcs).map((won, c) => won - entry[c]);
  const bound = boundOf(arcs, packing);
  const { through } = bound;
  const change = (c) => {
    prefix.work += shift(bound, c, isPlaced[c] ? -1 : 1);
    flip(prefix, c);
  };
  const trail = { costs: [], moves: [] };
  const { costs, moves } = trail;
  const layers = [];
  const arrive = (depth, cost, least) => {
    layers[depth] ??= { sets: emptyTable(bits.length), nodes: [], bounds: [] };
    const { sets, nodes, bounds } = layers[depth];
    const number = numberOf(sets, bits);
    if (number === nodes.length) nodes.push(costs.push(cost) - 1);
    prefix.work += 50 + 6 * bits.length;
    if (cost > costs[nodes[number]]) return -1;
    costs[nodes[number]] = cost;
    bounds[number] = least;
    return nodes[number];
  };
  arrive(placeUnbeaten(prefix).length, 0, 0);
  yield 4 * arcs.head.length + 40 * packing.cycles.length + 100 * size;
  let lowerBound = limit + 1;
  for (let depth = 0; depth < size; depth++) {
    const layer = layers[depth];
    if (!layer) continue;
    layers[depth] = void 0;
    let numbers = indexes(layer.nodes.length);
    if (numbers.length > width) {
      prefix.work += 60 * numbers.length;
      numbers.sort((a, b) => layer.bounds[a] - layer.bounds[b] || a - b);
      lowerBound = Math.min(lowerBound, Math.ceil(layer.bounds[numbers[width]] / scale));
      numbers = numbers.slice(0, width).sort((a, b) => a - b);
    }
    for (const number of numbers) {
      forDifferences(layer.sets, number, bits, change);
      const node = layer.nodes[number];
      const least = costs[node] * scale + bound.total;
      const slack = limit * scale - least;
      for (let c = 0; c < size; c++) {
        if (isPlaced[c]) continue;
        const rise = entry[c] * scale - through[c];
        if (rise > slack || elders && elders[c] >= 0 && !isPlaced[elders[c]]) continue;
        if (isMisplaced(prefix, c, balances[c])) continue;
        const paid = entry[c];
        const placed = placeWithFollowers(prefix, c);
        const next = arrive(depth + placed.length, costs[node] + paid, least + rise);
        if (next >= 0) moves.push(node, next, c, paid);
        for (let k = 0; k < placed.length; k++) flip(prefix, placed[k]);
      }
      yield prefix.work + 3 * size - 2 * depth + 30;
      prefix.work = 0;
      if (moves.length / 4 * MOVE_BYTES + costs.length * (SET_BYTES + 4 * bits.length) > room()) return void 0;
    }
  }
  const last = layers[size]?.nodes[0];
  if (last === void 0 || costs[last] > limit) return { lowerBound };
  yield 4 * moves.length;
  const found = { cost: costs[last], choices: choicesTo(last, trail) };
  return { found, lowerBound: Math.min(lowerBound, found.cost) };
}

// src/rank/prove/branch.ts
function weightsUnder(quest, decisions) {
  const weight = quest.arcs.weight.slice();
  let paid = 0;
  for (const { arc, isContradicted } of decisions) {
    if (isContradicted) paid += weight[arc];
    weight[arc] = isContradicted ? 0 : forbidding(weight[arc], quest.limit());
  }
  return { weight, paid };
}
function narrowed({ decisions, pricing, bound }, decision) {
  const prices = pricing.prices.slice();
  prices[decision.arc] = decision.isContradicted ? 1 : 0;
  return { decisions: [...decisions, decision], pricing: { ...pricing, prices }, bound };
}
var PASSES2 = 12;
function* repacked(quest, branch, rounds) {
  const { weight, paid } = weightsUnder(quest, branch.decisions);
  let { pricing, bound } = branch;
  for (let round = 0; round < rounds && bound <= quest.limit(); round++) {
    if (round > 0) pricing = yield* withCheapCycles(quest.arcs, quest.order(), pricing);
    pricing = yield* settled(weight, pricing, PASSES2);
    const { total, scale } = yield* packingOf(weight, pricing);
    bound = Math.max(bound, paid + total / scale);
  }
  return { ...branch, pricing, bound };
}

// src/rank/prove/fork.ts
var FIRST_TRIALS = 8;
var TRIALS = 1;
var ROUNDS = 3;
function doubtfulArcs({ decisions, pricing: { prices } }) {
  const decided = new Set(decisions.map(({ arc }) => arc));
  const arcs = [];
  for (let arc = 0; arc < prices.length; arc++) {
    if (prices[arc] > 0.1 && prices[arc] < 0.9 && !decided.has(arc)) arcs.push(arc);
  }
  return arcs.sort((a, b) => Math.abs(prices[a] - 0.5) - Math.abs(prices[b] - 0.5) || a - b);
}
function* fork(quest, branch, doubtful, known) {
  const { prices } = branch.pricing;
  const distances = (arc) => [prices[arc], 1 - prices[arc]];
  function* split(arc, rounds) {
    const record2 = known.get(arc) ?? { tries: 0, gains: [0, 0] };
    const halves = [];
    for (const side of [0, 1]) {
      halves.push(yield* repacked(quest, narrowed(branch, { arc, isContradicted: side === 1 }), rounds));
      record2.gains[side] += (halves[side].bound - branch.bound) / distances(arc)[side];
    }
    record2.tries++;
    known.set(arc, record2);
    return halves;
  }
  const untried = doubtful.filter((arc) => !known.has(arc));
  for (const arc of untried.slice(0, branch.decisions.length < 2 ? FIRST_TRIALS : TRIALS)) yield* split(arc, 1);
  const promises = doubtful.map((arc) => {
    const record2 = known.get(arc);
    if (!record2) return 0;
    const [one, other] = distances(arc).map((distance, side) => distance * record2.gains[side] / record2.tries);
    return (one + quest.unit / 50) * (other + quest.unit / 50);
  });
  yield 80 * doubtful.length + 3 * prices.length;
  const best = promises.reduce((pick, promise, k) => promise > promises[pick] ? k : pick, 0);
  return yield* split(doubtful[best], ROUNDS);
}

// src/rank/prove/tree.ts
var LOOK_EVERY = 16;
var bytesOf = ({ pricing }) => 4 * pricing.prices.length + 60 * pricing.cycles.length;
function* swept(quest, branch, width, listener, room) {
  const { weight, paid } = weightsUnder(quest, branch.decisions);
  const arcs = { ...quest.arcs, weight };
  const packing = yield* packingOf(weight, branch.pricing);
  const result = yield* sweep(arcs, packing, { limit: quest.limit() - paid, width }, room);
  if (result?.found) yield* listener.onOrder(orderFrom(arcs, result.found.choices));
  return result && { ...branch, bound: Math.max(branch.bound, paid + result.lowerBound) };
}
function* searchTree(quest, pricing, listener, room) {
  const known = /* @__PURE__ */ new Map();
  let open = [{ branch: yield* repacked(quest, { decisions: [], pricing, bound: 0 }, 3), width: 2 }];
  for (let count3 = 1; ; count3++) {
    const limit = quest.limit();
    open = open.filter(({ branch: branch2 }) => branch2.bound <= limit);
    if (open.length === 0) return true;
    const levels = open.map(({ branch: branch2 }) => listener.onBound ? Math.ceil(branch2.bound / Math.floor(quest.unit)) : 0);
    const lowest = levels.reduce((one, other) => Math.min(one, other));
    listener.onBound?.(Math.ceil(open.reduce((least, { branch: branch2 }) => Math.min(least, branch2.bound), limit)));
    const [next] = open.splice(levels.lastIndexOf(lowest), 1);
    const left = room() - open.length * bytesOf(next.branch);
    yield 30 * open.length;
    const doubtful = doubtfulArcs(next.branch);
    const isSwept = doubtful.length === 0 || count3 % LOOK_EVERY === 0;
    const branch = isSwept ? yield* swept(quest, next.branch, next.width, listener, () => left) : next.branch;
    if (!branch || left < 0) return void 0;
    if (branch.bound > quest.limit()) continue;
    if (doubtful.length === 0) {
      open.push({ branch: yield* repacked(quest, branch, 3), width: 2 * next.width });
    } else {
      const halves = yield* fork(quest, branch, doubtful, known);
      open.push(...halves.sort((a, b) => b.bound - a.bound).map((half) => ({ branch: half, width: 2 })));
    }
  }
}

// src/rank/prove/walk.ts
function leadsOf({ size, tail, head, weight }) {
  const cells = new Int32Array(size * size);
  for (let arc = 0, end = head.length; arc < end; arc++) {
    cells[tail[arc] * size + head[arc]] = weight[arc];
    cells[head[arc] * size + tail[arc]] = -weight[arc];
  }
  return zeros(size).map((_, c) => cells.subarray(c * size, (c + 1) * size));
}
function walkFrom({ size, tail, head, weight }, leads, order) {
  const places = placesIn(order);
  const [gainAbove, gainBelow] = [zeros(size), zeros(size)];
  let cost = 0;
  for (let arc = 0, end = head.length; arc < end; arc++) {
    if (places[tail[arc]] < places[head[arc]]) continue;
    gainAbove[tail[arc]] += weight[arc];
    gainBelow[head[arc]] += weight[arc];
    cost += weight[arc];
  }
  const [slots, changes] = [zeros(size), zeros(size)];
  return { leads, order: [...order], places, gainAbove, gainBelow, cost, slots, changes, work: 2 * head.length };
}
function findSlots(walk, c, least, most2) {
  const { order, slots, changes } = walk;
  const row = walk.leads[c];
  const from = walk.places[c];
  let count3 = 1;
  slots[0] = from;
  changes[0] = 0;
  for (let step = -1; step <= 1; step += 2) {
    const end = step < 0 ? -1 : order.length;
    let spare = most2 + (step < 0 ? walk.gainAbove[c] : walk.gainBelow[c]);
    let change = 0;
    let place = from + step;
    for (; place !== end; place += step) {
      const lead = row[order[place]];
      if (lead !== 0) {
        change += lead * step;
        if (lead * step > 0) spare -= lead * step;
        if (spare < 0) break;
      }
      if (change > most2 || change < least) continue;
      slots[count3] = place;
      changes[count3++] = change;
    }
    walk.work += 4 * (place - from) * step + 10;
  }
  return count3;
}
function move(walk, c, to) {
  const { order, places, gainAbove, gainBelow } = walk;
  const row = walk.leads[c];
  const from = places[c];
  const step = to > from ? 1 : -1;
  for (let place = from; place !== to; place += step) {
    const d = order[place + step];
    order[place] = d;
    places[d] = place;
    const lead = row[d];
    if (lead === 0) continue;
    const change = lead * step;
    gainAbove[lead > 0 ? c : d] += change;
    gainBelow[lead > 0 ? d : c] += change;
    walk.cost += change;
  }
  order[to] = c;
  places[c] = to;
  walk.work += 3 * (to - from) * step + 10;
}
function wander(walk, c, least, most2, random) {
  const count3 = findSlots(walk, c, least, most2);
  if (count3 === 1) return;
  move(walk, c, walk.slots[Math.floor(random() * count3)]);
  walk.work += 12;
}
function takeWork(walk) {
  const { work } = walk;
  walk.work = 0;
  return work;
}

// src/rank/prove/contested.ts
var ROUNDS2 = 30;
var WIDTH = 32;
var FINENESS = 128;
function* markAround({ arcs, cost }, order, isContested) {
  const walk = walkFrom(arcs, leadsOf(arcs), order);
  const random = seeded(1);
  for (let round = walk.cost > cost ? 1 : ROUNDS2; round > 0; round--) {
    for (const arc of contradictedBy(arcs, walk.order)) isContested[arc] = 1;
    for (let c = 0; c < arcs.size; c++) wander(walk, c, 0, 0, random);
    yield takeWork(walk) + 3 * arcs.head.length;
  }
}
function* meetContested(knot, room) {
  const { arcs, cost } = knot;
  const isContested = new Uint8Array(arcs.head.length);
  yield* markAround(knot, knot.order, isContested);
  const { packing } = yield* tightPacking(knot);
  const met = (yield* sweep(arcs, packing, { limit: cost, width: WIDTH }, room))?.found;
  for (const arc of met ? everContradicted(arcs, met.choices) : []) isContested[arc] = 1;
  knot.contested = isContested;
  knot.met = met?.choices;
  return isContested;
}
function* markContested(knot, room) {
  const { arcs, cost, unit } = knot;
  const isContested = yield* meetContested(knot, room);
  const [factor, discount] = [Math.ceil(FINENESS / unit), Math.ceil(unit / FINENESS)];
  const weight = arcs.weight.slice();
  function* reweigh() {
    for (let arc = 0; arc < weight.length; arc++) {
      const full = Math.min(HEAVIEST, arcs.weight[arc] * factor);
      if (full <= discount) isContested[arc] = 1;
      weight[arc] = isContested[arc] ? full : full - discount;
    }
    yield 8 * weight.length;
  }
  function* onOrder(order) {
    yield* markAround(knot, order, isContested);
    yield* reweigh();
    knot.quiet = 0;
  }
  yield* reweigh();
  const { pricing } = yield* tightPacking(knot);
  const scaled = {
    ...pricing,
    amounts: pricing.amounts.map((amount) => amount * factor),
    stiffness: pricing.stiffness.map((stiffness) => stiffness / factor)
  };
  const quest = {
    arcs: { ...arcs, weight },
    unit: unit * factor,
    order: () => knot.order,
    limit: () => cost * factor - discount
  };
  const tree = searchTree(quest, scaled, { onOrder }, room);
  for (let step = tree.next(); ; step = tree.next()) {
    if (step.done) {
      if (step.value) knot.quiet = Number.POSITIVE_INFINITY;
      return step.value;
    }
    knot.quiet = (knot.quiet ?? 0) + step.value;
    yield step.value;
  }
}

// src/rank/prove/all-choices.ts
function* sweepAll(knot, arcs, packing, room) {
  return (yield* sweep(arcs, packing, { limit: knot.cost, elders: elderTwins(knot.twins) }, room))?.found?.choices;
}
function* sweepContested(knot, room) {
  const weight = knot.arcs.weight.map((one, arc) => knot.contested?.[arc] ? one : forbidding(one, knot.cost));
  const arcs = { ...knot.arcs, weight };
  yield 12 * weight.length;
  return yield* sweepAll(knot, arcs, (yield* repack(knot, arcs)).packing, room);
}
function* choicesByTree(knot, room) {
  return (yield* markContested(knot, room)) && (yield* sweepContested(knot, room));
}
function* allChoices(knot, room) {
  const { arcs, merged } = knot;
  if (merged) {
    merged.choices = yield* allChoices(merged, room);
    knot.contested = contestedByMerged(knot, merged);
    return knot.contested && (yield* sweepContested(knot, room));
  }
  const { packing } = yield* tightPacking(knot);
  const share = Math.max(1 / 16, 4 ** (1 - slackOf(knot, packing)));
  const half = () => room() / 2;
  return yield* firstOf([
    { steps: sweepAll(knot, arcs, packing, half), share: () => share },
    { steps: choicesByTree(knot, half), share: () => 1 }
  ]);
}

// src/rank/bound/triangles.ts
var TRIES = 40;
function* packTriangles(arcs, order, onGain) {
  const spare = leadsOf(arcs);
  yield 4 * arcs.head.length;
  let [total, turn] = [0, 0];
  for (let span = 2; span < order.length; span++) {
    let work = 0;
    for (let start = 0; start + span < order.length; start++) {
      const [ahead, behind] = [order[start], order[start + span]];
      const [fromAhead, fromBehind] = [spare[ahead], spare[behind]];
      let tries = Math.min(TRIES, span - 1);
      for (work += 6; tries > 0 && fromBehind[ahead] > 0; tries--) {
        const third = order[start + 1 + turn++ % (span - 1)];
        work += 4;
        if (fromAhead[third] <= 0 || spare[third][behind] <= 0) continue;
        const amount = Math.min(fromAhead[third], spare[third][behind], fromBehind[ahead]);
        fromAhead[third] -= amount;
        spare[third][behind] -= amount;
        fromBehind[ahead] -= amount;
        total += amount;
        work += 12;
      }
    }
    onGain(total);
    yield work;
  }
}

// src/rank/prove/local-search.ts
init_jury();
function orderByWins(arcs) {
  const [won, lost] = [weightAt(arcs.tail, arcs), weightAt(arcs.head, arcs)];
  const share = won.map((weight, c) => (weight + 1) / (weight + lost[c] + 2));
  return indexes(arcs.size).sort((c, d) => share[d] - share[c] || c - d);
}
function record(walk, best) {
  if (walk.cost >= best.cost) return;
  best.order = [...walk.order];
  best.cost = walk.cost;
}
function* descend(walk, best) {
  for (let before = Number.POSITIVE_INFINITY; walk.cost < before; ) {
    before = walk.cost;
    for (let c = 0; c < walk.order.length; c++) {
      let pick = 0;
      for (let slot = findSlots(walk, c, -before, -1) - 1; slot > 0; slot--) {
        if (walk.changes[slot] < walk.changes[pick]) pick = slot;
      }
      move(walk, c, walk.slots[pick]);
      if (walk.work > 5e4) yield takeWork(walk);
    }
    record(walk, best);
    yield takeWork(walk);
  }
}
var HOT = 0.24;
var COLD = 0.11;
function* anneal(walk, best, rounds, unit, random) {
  for (let round = 0; round < rounds; round++) {
    const heat = unit * (HOT + (COLD - HOT) * round / rounds);
    for (let c = 0; c < walk.order.length; c++) {
      wander(walk, c, -walk.cost, Math.floor(-heat * Math.log(1 - random())), random);
      if (walk.work > 5e4) yield takeWork(walk);
    }
    record(walk, best);
    yield takeWork(walk) + 15 * walk.order.length;
  }
  yield* descend(walk, best);
}
var FIRST_ROUNDS = 40;
var MOST_ROUNDS = 2e4;
function* keepAnnealing(walk, best, unit) {
  const random = seeded(1);
  yield* anneal(walk, best, FIRST_ROUNDS, unit, random);
  for (let rounds = FIRST_ROUNDS + walk.order.length / 2; ; rounds = Math.min(1.5 * rounds, MOST_ROUNDS)) {
    yield* anneal(walk, best, rounds, unit, random);
  }
}

// src/rank/prove/least-cost.ts
var MANY_ARCS = 1e4;
var WIDE_GAP = 9;
var isProven = (knot) => knot.lowerBound >= knot.cost;
var typicalWeight = ({ arcs, order, cost }) => cost / contradictedBy(arcs, order).length;
function raise(knot, bound) {
  knot.lowerBound = Math.max(knot.lowerBound, Math.min(bound, knot.cost));
}
function offer(knot, order) {
  const cost = netCost(knot.arcs, order);
  if (cost < knot.cost) [knot.order, knot.cost] = [order, cost];
}
function* sweepWider(knot, packing, room) {
  const elders = elderTwins(knot.twins);
  for (let width = 2; !isProven(knot); width *= 4) {
    const result = yield* sweep(knot.arcs, packing, { limit: knot.cost - 1, width, elders }, room);
    if (!result) return void 0;
    if (result.found) offer(knot, orderFrom(knot.arcs, result.found.choices));
    raise(knot, result.lowerBound);
  }
  return true;
}
function* raiseBound(knot, room) {
  const { arcs, unit } = knot;
  const order = () => knot.order;
  if (arcs.head.length >= MANY_ARCS) yield* packTriangles(arcs, knot.order, (total) => raise(knot, total));
  const packed2 = yield* bestPacking(arcs, freshPricing(arcs, unit), order, (packing) => {
    raise(knot, provenBy(packing));
    return isProven(knot);
  });
  knot.pricing = packed2.pricing;
  if (isProven(knot)) return true;
  const listener = {
    *onOrder(found) {
      offer(knot, found);
      yield 4 * arcs.head.length;
    },
    onBound: (bound) => raise(knot, bound)
  };
  const half = () => room() / 2;
  const quest = { arcs, unit, order, limit: () => knot.cost - 1 };
  return yield* firstOf([
    { steps: sweepWider(knot, packed2.packing, half), share: () => 1 },
    { steps: searchTree(quest, packed2.pricing, listener, half), share: () => 5 }
  ]);
}
function* closeGap(knot, room) {
  const walk = walkFrom(knot.arcs, leadsOf(knot.arcs), knot.order);
  yield* descend(walk, knot);
  knot.unit = typicalWeight(knot);
  yield 6 * knot.arcs.head.length;
  function* annealToBound() {
    yield* until(() => isProven(knot), keepAnnealing(walk, knot, knot.unit));
    return true;
  }
  yield* firstOf([
    { steps: raiseBound(knot, room), share: () => knot.cost - knot.lowerBound > WIDE_GAP * knot.unit ? 0.4 : 8 },
    { steps: annealToBound(), share: () => 1 }
  ]);
  knot.lowerBound = knot.cost;
}
function* proveLeastCost(knot, room) {
  const merged = mergedKnot(knot);
  if (!merged) return yield* closeGap(knot, room);
  knot.merged = merged;
  const follow = () => {
    if (merged.cost < knot.cost) [knot.order, knot.cost] = [unmerged(knot, merged.order), merged.cost];
    raise(knot, merged.lowerBound);
  };
  yield 12 * merged.arcs.head.length + knot.arcs.head.length;
  for (const work of closeGap(merged, room)) {
    follow();
    yield work;
  }
  follow();
  knot.unit = typicalWeight(knot);
}

// src/rank/split/group.ts
function groupOf(members, arcs, hint) {
  const twins = twinsOf(arcs);
  const strong = strongParts(arcs);
  const places = hint ? members.map((c) => hint[c]) : strong.length < arcs.size ? placesIn(orderByWins(arcs)) : [];
  const parts = strong.map((part) => part.length > 1 ? knotOf(arcs, part, twins, places) : part[0]);
  return { members, arcs, twins, parts, knots: parts.filter((part) => typeof part !== "number") };
}
var orderOf = ({ parts }, orderIn = (knot) => knot.order) => parts.flatMap((part) => typeof part === "number" ? part : orderIn(part).map((c) => part.members[c]));

// src/rank/stretch.ts
function stretchOf(members, arcs, hint) {
  if (arcs.head.length === 0) return { members, arcs, groups: [], knots: [], consensus: tiedConsensus(arcs.size) };
  const places = hint && members.map((c) => hint[c]);
  const groups = separateGroups(arcs).map((group) => groupOf(group, arcsAmong(arcs, group), places));
  return { members, arcs, groups, knots: groups.flatMap(({ knots }) => knots) };
}
function* solveKnot(knot, room) {
  if (knot.choices) return;
  yield* proveLeastCost(knot, room);
  knot.choices = yield* allChoices(knot, room);
}
function* solve(stretch, room) {
  const { knots, groups } = stretch;
  if (stretch.consensus) return;
  yield* inTurns(knots, solveKnot, room);
  if (!knots.every(({ choices }) => choices)) return;
  stretch.consensus = yield* exactConsensus(groups, room);
}

// src/rank/contest.ts
function* contestOf(margins, judged = indexes(margins.length), hint) {
  const size = margins.length;
  const arcs = arcsAmong(arcsOf(margins), judged);
  const work = size ** 2 + 6 * arcs.head.length + 200 * size;
  yield work;
  const runs = stretchesOf(arcs);
  yield work;
  const places = hint && placesIn(hint);
  const stretches = [];
  for (const run of runs) {
    const own = arcsAmong(arcs, run);
    stretches.push(
      stretchOf(
        run.map((c) => judged[c]),
        own,
        places
      )
    );
    yield 16 * own.head.length + (size + 500) * run.length;
  }
  return { size, stretches };
}
var CELL_WORK = 200;
function matrixWork({ candidates, ballots, unseenLast }) {
  const size = candidates.length;
  const isByRows = (length) => unseenLast || length >= LONG_LIST;
  const each = (length) => CELL_WORK + (isByRows(length) ? 15 + size / 40 : 2 * length);
  const lists = ballots.reduce((sum, { seen }) => sum + seen.length * each(seen.length), 0);
  return 3e3 + lists + (ballots.some(({ seen }) => isByRows(seen.length)) ? 9 : 2) * size ** 2;
}
function leastWork(jury) {
  const size = jury.candidates.length;
  const pairs2 = jury.ballots.reduce(
    (sum, { seen }) => sum + seen.length * (jury.unseenLast ? size : seen.length / 2),
    0
  );
  return matrixWork(jury) + 3 * size ** 2 + 36 * Math.min(pairs2, size ** 2 / 2) + 1500 * size;
}
function* juryContest(jury) {
  const margins = marginsOf(winsOf(jury));
  yield matrixWork(jury);
  return yield* contestOf(margins, judgedOf(jury));
}

// src/rank/count/series.ts
var WEAKEST_FIRST = ["unproven", "estimated"];
function joined(lists) {
  const picks = lists.map(() => 0);
  const orders = [];
  for (let turning = 0; turning >= 0 && orders.length < LISTED_ORDERS; ) {
    const order = [];
    let superOptimal = true;
    for (let k = 0; k < lists.length; k++) {
      const pick = lists[k][picks[k]];
      order.push(...pick.order);
      superOptimal &&= pick.superOptimal;
    }
    orders.push({ order, superOptimal });
    for (turning = lists.length - 1; turning >= 0 && ++picks[turning] === lists[turning].length; turning--) {
      picks[turning] = 0;
    }
  }
  return orders;
}
function inSeries(size, pieces) {
  const all2 = pieces.map(({ consensus }) => consensus);
  const status = WEAKEST_FIRST.find((weak) => all2.some((piece) => piece.status === weak)) ?? "exact";
  const standings = new Array(size).fill(null);
  const blocks = [];
  let [ahead, provenPlaces] = [0, 0];
  for (const { members, consensus } of pieces) {
    consensus.standings.forEach((own, c) => {
      standings[members[c]] = own && { mean: ahead + own.mean, best: ahead + own.best, worst: ahead + own.worst };
    });
    for (const { rank: rank2, candidates, pure } of consensus.blocks) {
      blocks.push({ rank: ahead + rank2, candidates: candidates.map((c) => members[c]), pure });
    }
    if (provenPlaces === ahead) provenPlaces += consensus.provenPlaces;
    ahead += members.length;
  }
  const lists = pieces.map(
    ({ members, consensus }) => consensus.orders.map(({ order, superOptimal }) => ({ order: order.map((c) => members[c]), superOptimal }))
  );
  const best = status === "exact" ? joined(lists.map((list3) => list3.filter((one) => one.superOptimal))) : [];
  const others = best.length < LISTED_ORDERS ? joined(lists).filter((one) => !one.superOptimal) : [];
  const orders = [...best, ...others].slice(0, LISTED_ORDERS);
  const product = (key) => status === "exact" ? String(all2.reduce((count3, piece) => count3 * BigInt(piece[key]), BigInt(1))) : null;
  return {
    status,
    order: orders[0].order,
    blocks,
    standings,
    cost: all2.reduce((sum, { cost }) => sum + cost, 0),
    lowerBound: all2.reduce((sum, { lowerBound }) => sum + lowerBound, 0),
    optimalCount: product("optimalCount"),
    superOptimalCount: product("superOptimalCount"),
    orders,
    provenPlaces
  };
}

// src/rank/estimate/estimate.ts
init_jury();

// src/rank/estimate/chain.ts
function scrambled({ size, tail, head }, order, random) {
  const places = placesIn(order);
  const followers = order.map(() => []);
  const waiting = zeros(size);
  for (let arc = 0; arc < head.length; arc++) {
    const isForward = places[tail[arc]] < places[head[arc]];
    const later = isForward ? head[arc] : tail[arc];
    followers[isForward ? tail[arc] : head[arc]].push(later);
    waiting[later]++;
  }
  const ready = order.filter((c) => waiting[c] === 0);
  const result = [];
  while (ready.length > 0) {
    const [c] = ready.splice(Math.floor(random() * ready.length), 1);
    result.push(c);
    const list3 = followers[c];
    for (let k = 0; k < list3.length; k++) if (--waiting[list3[k]] === 0) ready.push(list3[k]);
  }
  return result;
}
var chainFrom = (walk) => ({
  walk,
  sums: zeros(walk.order.length),
  weights: 0,
  best: [...walk.places],
  worst: [...walk.places]
});
var MIRRORED = 0.95;
function mirror(above, count3) {
  const below = count3 - 1 - above;
  return below > above ? below : above - below;
}
function* sampleRound(chain, weight, random) {
  const { walk, sums, best, worst } = chain;
  chain.weights += weight;
  const { slots } = walk;
  for (let c = 0; c < sums.length; c++) {
    const count3 = findSlots(walk, c, 0, 0);
    let sum = 0;
    let above = 0;
    for (let k = 0; k < count3; k++) {
      const place = slots[k];
      if (place < slots[0]) above++;
      sum += place;
      if (place < best[c]) best[c] = place;
      if (place > worst[c]) worst[c] = place;
    }
    sums[c] += weight * sum / count3;
    if (count3 > 1) move(walk, c, slots[random() < MIRRORED ? mirror(above, count3) : Math.floor(random() * count3)]);
    walk.work += 3 * count3 + 20;
    if (walk.work > 5e4) yield takeWork(walk);
  }
  yield takeWork(walk);
}
function* approach(walk, means, passes) {
  const { order, places, slots } = walk;
  for (let pass = 0, hasMoved = true; hasMoved && pass < passes; pass++) {
    hasMoved = false;
    for (const c of [...order]) {
      const count3 = findSlots(walk, c, 0, 0);
      const from = places[c];
      let [pick, most2, gain, place] = [from, 1e-9, 0, from];
      for (let k = 1; k < count3; k++) {
        const step = slots[k] < from ? -1 : 1;
        if (step > 0 && place < from) [gain, place] = [0, from];
        for (; place !== slots[k]; place += step) gain += step * (means[c] - means[order[place + step]]);
        if (gain > most2) [pick, most2] = [place, gain];
      }
      move(walk, c, pick);
      hasMoved ||= pick !== from;
      walk.work += 10 * count3 + 20;
      if (walk.work > 5e4) yield takeWork(walk);
    }
    yield takeWork(walk);
  }
}

// src/rank/estimate/sample.ts
var CHAINS = 12;
var SWAY = 0.75;
var LEAST_ROUNDS = 2;
var MOST_ROUNDS2 = 4e3;
var startWork = ({ head, size }) => 6 * head.length + 100 * size;
function anyBest(knot, random) {
  const choices = knot.choices ?? knot.met;
  if (choices) return anyOrderFrom(knot.arcs, choices, random);
  return knot.merged?.choices ? unmerged(knot, anyBest(knot.merged, random)) : knot.order;
}
function meansOver(chains, twins) {
  const means = zeros(chains[0].sums.length);
  for (const set of twins) {
    let total = 0;
    for (const { sums, weights } of chains) for (const c of set) total += sums[c] / weights;
    for (const c of set) means[c] = 1 + total / (chains.length * set.length);
  }
  return means;
}
function standingsOver(chains, twins, picks) {
  const seen = [...chains.flatMap(({ best, worst }) => [best, worst]), ...picks.map(({ order }) => placesIn(order))];
  const standings = new Array(seen[0].length);
  for (const set of twins) {
    const places = set.flatMap((c) => seen.map((list3) => list3[c] + 1));
    const standing = { mean: picks[0].means[set[0]], best: Math.min(...places), worst: Math.max(...places) };
    for (const c of set) standings[c] = standing;
  }
  return standings;
}
function* sampleGroup(group, isEnough, random) {
  const { arcs, twins } = group;
  const leads = leadsOf(arcs);
  const chains = [];
  let done = 0;
  while (chains.length < CHAINS) {
    const start = scrambled(
      arcs,
      orderOf(group, (knot) => anyBest(knot, random)),
      random
    );
    chains.push(chainFrom(walkFrom(arcs, leads, start)));
    done += startWork(arcs);
    yield startWork(arcs);
  }
  let rounds = 0;
  while (rounds < LEAST_ROUNDS || rounds < MOST_ROUNDS2 && !isEnough(done)) {
    rounds++;
    for (const chain of chains) {
      for (const work of sampleRound(chain, Math.sqrt(rounds), random)) {
        done += work;
        yield work;
      }
    }
  }
  const passes = Math.min(30, 2 + rounds / 8);
  const means = meansOver(chains, twins);
  const picks = [];
  const byChain = chains.map((chain) => meansOver([chain], twins));
  for (const [k, chain] of chains.entries()) {
    const own = byChain[k].map((mean, c) => means[c] + SWAY * (mean - means[c]));
    yield* approach(chain.walk, own, passes);
    picks.push({ order: [...chain.walk.order], means: own });
  }
  const closeness = picks.map(({ order }) => order.reduce((sum, c, place) => sum + place * means[c], 0));
  const { walk } = chains[closeness.indexOf(Math.max(...closeness))];
  yield* approach(walk, means, passes);
  picks.unshift({ order: walk.order, means });
  return { picks, byChain, standings: standingsOver(chains, twins, picks) };
}

// src/rank/estimate/ties.ts
function swappedIn([order, ...others]) {
  const places = placesIn(order);
  const lastRival = order.map(() => 0);
  for (const other of others) {
    let last = 0;
    for (const c of other) {
      last = Math.max(last, places[c]);
      lastRival[places[c]] = Math.max(lastRival[places[c]], last);
    }
  }
  return (place) => lastRival[place];
}
var CLEAR = 2.5;
var closeToLeader = (order, means) => (place, start) => {
  const gaps = (means[order[place + 1]] ?? []).map((mean, chain) => mean - means[order[start]][chain]);
  const gap = gaps.reduce((sum, one) => sum + one, 0) / gaps.length;
  const variance = gaps.reduce((sum, one) => sum + (one - gap) ** 2, 0) / (gaps.length - 1) / gaps.length;
  return gaps.length > 0 && Math.abs(gap) <= CLEAR * Math.sqrt(variance) + 1e-9 ? place + 1 : place;
};
function blocksOf(order, twins, rivals) {
  const places = placesIn(order);
  const setOf = setNumbers(twins);
  const lastTwin = twins.map((set) => Math.max(...set.map((c) => places[c])));
  const blocks = [];
  for (let start = 0, end = 0; start < order.length; start = ++end) {
    for (let place = start; place <= end; place++)
      end = Math.max(end, lastTwin[setOf[order[place]]], rivals(place, start));
    const candidates = order.slice(start, end + 1).sort((a, b) => a - b);
    blocks.push({ rank: start + 1, candidates, pure: twins[setOf[order[start]]].length === candidates.length });
  }
  return blocks;
}
var SLIGHT_DOUBT = 0.25;
var DOUBT = 1.5;
var isLongQuiet = ({ arcs, quiet = 0 }) => quiet > 200 * arcs.size * arcs.head.length;
function doubtingUnmet(blocks, standings, knots) {
  const open = knots.map((knot) => knot.choices ? knot : knot.merged ?? knot).filter(({ choices }) => !choices);
  if (open.length === 0) return blocks;
  const doubt = open.every(isLongQuiet) ? SLIGHT_DOUBT : DOUBT;
  const merged = [];
  for (const block of blocks) {
    const last = merged[merged.length - 1];
    const isClose = (c) => last.candidates.some((d) => Math.abs(standings[c].mean - standings[d].mean) < doubt);
    if (!last || !block.candidates.some(isClose)) merged.push(block);
    else {
      const candidates = [...last.candidates, ...block.candidates].sort((a, b) => a - b);
      merged[merged.length - 1] = { rank: last.rank, candidates, pure: false };
    }
  }
  return merged;
}

// src/rank/estimate/estimate.ts
var distinct = (orders) => [...new Map(orders.map((order) => [order.join(), order])).values()];
var spread = (mean, group, size) => mean * (size + 1) / (group + 1);
function interleaved({ arcs, groups }, samples, pick, random) {
  const keyed = groups.flatMap(({ members }, g) => {
    const { order, means } = samples[g].picks[pick];
    const luck = random();
    let key = 0;
    return order.map((c, place) => {
      key = Math.max(key, Math.round(1e6 * spread(means[c], members.length, arcs.size)));
      return { candidate: members[c], key, luck, place };
    });
  });
  return keyed.sort((a, b) => a.key - b.key || a.luck - b.luck || a.place - b.place).map(({ candidate }) => candidate);
}
var isProven2 = ({ knots }) => boundIn(knots) === costIn(knots);
var twinsIn = ({ arcs, groups }) => groups.length > 1 ? twinsOf(arcs) : groups[0].twins;
var inexact = (stretch, orders, blocks, standings) => ({
  status: isProven2(stretch) ? "estimated" : "unproven",
  order: orders[0],
  blocks,
  standings,
  cost: costIn(stretch.knots),
  lowerBound: boundIn(stretch.knots),
  optimalCount: null,
  superOptimalCount: null,
  orders: orders.map((order) => ({ order, superOptimal: false })),
  provenPlaces: 0
});
function* estimate(stretch, isEnough) {
  const { arcs, groups } = stretch;
  const random = seeded(1);
  const samples = [];
  const standings = new Array(arcs.size);
  const byChain = new Array(arcs.size);
  for (const group of groups) {
    const { length } = group.members;
    const sample = yield* sampleGroup(group, (work) => isEnough(work * arcs.size / length), random);
    sample.standings.forEach(({ mean, best, worst }, c) => {
      byChain[group.members[c]] = sample.byChain.map((means) => spread(means[c], length, arcs.size));
      standings[group.members[c]] = { mean: spread(mean, length, arcs.size), best, worst: worst + arcs.size - length };
    });
    samples.push(sample);
  }
  yield 1500 * arcs.size + 4 * arcs.head.length;
  const orders = distinct(indexes(CHAINS + 1).map((pick) => interleaved(stretch, samples, pick, random)));
  const rivals = isProven2(stretch) ? swappedIn(orders) : closeToLeader(orders[0], byChain);
  const blocks = blocksOf(orders[0], twinsIn(stretch), rivals);
  return inexact(
    stretch,
    orders,
    isProven2(stretch) ? doubtingUnmet(blocks, standings, stretch.knots) : blocks,
    standings
  );
}
var estimateWork = ({ arcs }) => arcs.size * (6e3 + 60 * arcs.size) + 80 * arcs.head.length;
function unsampled(stretch) {
  const order = stretch.groups.flatMap((group) => orderOf(group).map((c) => group.members[c]));
  const isBlind = isProven2(stretch) || stretch.groups.length > 1;
  const blocks = blocksOf(order, twinsIn(stretch), () => isBlind ? order.length - 1 : 0);
  const standings = new Array(order.length);
  for (const { rank: rank2, candidates } of blocks) {
    const worst = rank2 + candidates.length - 1;
    for (const c of candidates) standings[c] = { mean: (rank2 + worst) / 2, best: rank2, worst };
  }
  return inexact(stretch, [order], blocks, standings);
}

// src/rank/estimate/leaders.ts
var LEADERS_WORK = 2e6;
var LEADING_PLACES = 10;
function certainArcs({ arcs, groups }) {
  const certain = emptyMatrix(arcs.size);
  arcs.head.forEach((d, arc) => {
    certain[arcs.tail[arc]][d] = 1;
  });
  for (const group of groups) {
    for (const knot of group.knots) {
      const outside = knot.members.map((c) => group.members[c]);
      const { tail, head } = knot.arcs;
      for (const arc of knot.choices ? everContradicted(knot.arcs, knot.choices) : head.keys()) {
        certain[outside[tail[arc]]][outside[head[arc]]] = 0;
      }
    }
  }
  return arcsOf(certain);
}
function* withProvenLeaders(stretch, estimate2, room) {
  const { arcs, knots } = stretch;
  if (!knots.some(({ choices }) => choices)) return estimate2;
  const pieces = [];
  let places = 0;
  for (const members of stretchesOf(certainArcs(stretch)).slice(0, -1)) {
    const leaders = stretchOf(members, arcsAmong(arcs, members));
    if (places < LEADING_PLACES) yield* until((work) => work > LEADERS_WORK, solve(leaders, room));
    if (!leaders.consensus) break;
    pieces.push({ members, consensus: leaders.consensus });
    places += members.length;
  }
  yield 10 * arcs.size ** 2;
  const proven = inSeries(arcs.size, pieces);
  const orders = estimate2.orders.map(({ order }) => [...proven.order, ...order.slice(places)]);
  const fits = estimate2.orders.every(
    ({ order }, k) => order.slice(0, places).every((c) => proven.standings[c]) && netCost(arcs, orders[k]) === estimate2.cost
  );
  if (!fits) return estimate2;
  const rest = estimate2.blocks.filter(({ rank: rank2, candidates }) => rank2 + candidates.length > places + 1).map(({ rank: rank2, candidates, pure }) => ({
    rank: Math.max(rank2, places + 1),
    candidates: candidates.filter((c) => !proven.standings[c]),
    pure
  }));
  return {
    ...estimate2,
    order: orders[0],
    blocks: [...proven.blocks, ...rest],
    standings: estimate2.standings.map((standing, c) => proven.standings[c] ?? standing),
    orders: distinct(orders).map((order) => ({ order, superOptimal: false })),
    provenPlaces: places
  };
}

// src/rank/estimate/likely.ts
function* likelyConsensus({ groups, knots }, room) {
  if (knots.every(({ choices }) => choices) || boundIn(knots) < costIn(knots)) return void 0;
  const likely = [];
  for (const group of groups) {
    const own = [];
    for (const knot of group.knots) {
      if (!knot.choices && !knot.contested) yield* meetContested(knot, room);
      const choices = knot.choices ?? (yield* sweepContested(knot, room));
      if (!choices) return void 0;
      knot.met = choices;
      own.push({ ...knot, choices });
    }
    likely.push({ ...group, knots: own });
  }
  const counted = yield* exactConsensus(likely, room);
  if (!counted) return void 0;
  return {
    ...counted,
    status: "estimated",
    blocks: doubtingUnmet(counted.blocks, counted.standings, knots),
    optimalCount: null,
    superOptimalCount: null,
    orders: counted.orders.map(({ order }) => ({ order, superOptimal: false })),
    provenPlaces: 0
  };
}

// src/rank/settle.ts
var SAMPLING_SHARE = 0.15;
var MOST_SAMPLING_SHARE = 0.5;
var TRYING_SHARE = 0.75;
var SAMPLING_AFTER_STOP = 12e7;
var OVERDRAFT = 3e6;
var unsolvedIn = (stretches) => stretches.filter(({ consensus }) => !consensus);
var samplingWork = (stretches) => stretches.reduce((sum, stretch) => sum + estimateWork(stretch), 0);
function* solveAll(stretches, room) {
  const cramped = [];
  function* solveSharing(stretch, share) {
    yield* solve(stretch, share);
    if (!stretch.consensus && share() < room()) cramped.push(stretch);
  }
  yield* inTurns(stretches, solveSharing, room);
  for (const stretch of cramped) yield* solve(stretch, room);
}
function* search(stretches, budget, progress) {
  const all2 = budget.work;
  let [searched, most2] = [0, 0];
  const isEnough = (work) => {
    searched = work;
    if (work < most2) return false;
    const share = samplingWork(unsolvedIn(stretches)) / Math.max(1, all2);
    most2 = all2 * (1 - Math.min(SAMPLING_SHARE + share, MOST_SAMPLING_SHARE));
    return work >= most2;
  };
  yield* within(budget, until(isEnough, solveAll(stretches, roomIn(budget))), progress);
  return searched;
}
function* makeDo(stretch, isEnough, room) {
  let before = estimateWork(stretch) / 2;
  const isEnoughTrying = (work) => {
    before = estimateWork(stretch) / 2 + work;
    return isEnough(before / TRYING_SHARE);
  };
  const likely = yield* until(isEnoughTrying, likelyConsensus(stretch, room));
  const sampled = likely ?? (yield* estimate(stretch, (work) => isEnough(before + work)));
  return yield* withProvenLeaders(stretch, sampled, room);
}
function* settle(stretches, budget, progress) {
  const searched = yield* search(stretches, budget, progress);
  const unsolved = unsolvedIn(stretches);
  const all2 = samplingWork(unsolved);
  const afterStop = Math.min(SAMPLING_SHARE * searched, SAMPLING_AFTER_STOP);
  const affordable = OVERDRAFT + (budget.stopped() ? Math.min(budget.work, 2 * SAMPLING_AFTER_STOP) : budget.work);
  let [begun, waiting] = [0, all2];
  for (const stretch of unsolved.sort((a, b) => estimateWork(a) - estimateWork(b))) {
    const least = estimateWork(stretch);
    const [usual, brief] = [budget.work * least / waiting, afterStop * least / all2];
    const isEnough = (work) => work >= usual || work >= brief && budget.stopped();
    begun += least;
    waiting -= least;
    stretch.consensus = begun > Math.max(OVERDRAFT, affordable) ? unsampled(stretch) : yield* regardless(budget, makeDo(stretch, isEnough, roomIn(budget)), progress);
  }
}

// src/rank/comparison.ts
var progressOf = (jury, knots) => ({
  jury,
  cost: costIn(knots),
  lowerBound: boundIn(knots)
});
function follower(contests) {
  const knots = contests.map(({ stretches }) => stretches.flatMap((stretch) => stretch.knots));
  let jury = 0;
  return () => {
    while (jury < contests.length - 1 && contests[jury].stretches.every(({ consensus }) => consensus)) jury++;
    return progressOf(jury, knots[jury]);
  };
}
function* rankContests(contests, budget) {
  const open = contests.flatMap(({ stretches }) => stretches.filter(({ consensus }) => !consensus));
  if (open.length > 0) yield* settle(open, budget, follower(contests));
  return contests.map(({ size, stretches }) => inSeries(size, stretches));
}
var canAfford = (juries, budget) => juries.reduce((sum, jury) => sum + leastWork(jury), 0) <= budget.work;
function* rankJuries(juries, budget) {
  const contests = [];
  function* prepare() {
    for (const jury of juries) contests.push(yield* juryContest(jury));
  }
  yield* regardless(budget, prepare(), () => ({ jury: Math.min(contests.length, juries.length - 1) }));
  return yield* rankContests(contests, budget);
}
function* rankMargins(margins, budget, hint) {
  const contest = yield* regardless(budget, contestOf(margins, void 0, hint), () => ({ jury: 0 }));
  return (yield* rankContests([contest], budget))[0];
}
function* leastCost(margins, budget, hint) {
  const arcs = arcsOf(margins);
  const group = groupOf(indexes(arcs.size), arcs, hint && placesIn(hint));
  const { knots } = group;
  budget.work -= arcs.size ** 2 + 16 * arcs.head.length + 300 * arcs.size;
  yield* within(budget, inTurns(knots, proveLeastCost, roomIn(budget)), () => progressOf(0, knots));
  return { order: orderOf(group), cost: costIn(knots), lowerBound: boundIn(knots) };
}

// src/report/ranking.ts
function sharersOf(placings) {
  const sharers = /* @__PURE__ */ new Map();
  for (const { name, rank: rank2 } of placings) {
    if (rank2 === null) continue;
    if (!sharers.has(rank2)) sharers.set(rank2, []);
    sharers.get(rank2)?.push(name);
  }
  return sharers;
}
var NAMED_IN_A_TIE = 4;
function placingsOf(jury, ranks, figures, tieNote, text2) {
  const views = viewsOf(jury);
  const last = jury.candidates.length + 1;
  const rows = jury.candidates.map((name, candidate) => ({ candidate, name, rank: ranks[candidate] })).sort((a, b) => (a.rank ?? last) - (b.rank ?? last) || a.candidate - b.candidate);
  const sharers = sharersOf(rows);
  return rows.map(({ candidate, name, rank: rank2 }) => {
    const together = sharers.get(rank2 ?? 0) ?? [];
    const tied = together.length > 1;
    const notes = [];
    if (rank2 === null) notes.push(views[candidate] === 0 ? text2.unjudged : text2.unscored);
    else if (tied) {
      const others = together.slice(0, NAMED_IN_A_TIE + 1).filter((other) => other !== name);
      const named2 = others.slice(0, NAMED_IN_A_TIE);
      notes.push(tieNote(named2, together.length - 1 - named2.length, rank2));
    }
    return { candidate, name, rank: rank2, figure: figures[candidate], judges: views[candidate], tied, notes };
  });
}
function withGroups(ranking, text2) {
  const groups = groupsOf(ranking.jury);
  if (groups.length < 2) return { ...ranking, groups: [] };
  const groupOf2 = new Map(groups.flatMap((group) => group.map((candidate) => [candidate, group])));
  const numbers = /* @__PURE__ */ new Map();
  const placings = ranking.placings.map((placing) => {
    const group = groupOf2.get(placing.candidate);
    if (!group) return placing;
    const number = numbers.get(group) ?? numbers.size + 1;
    numbers.set(group, number);
    const note = group.length === 1 ? text2.neverCompared : text2.inGroup(number, groups.length);
    return { ...placing, notes: [...placing.notes, note] };
  });
  return { ...ranking, placings, groups: [...numbers.keys()].map((group) => group.length) };
}
function statusWords({ status, cost, lowerBound, provenPlaces }, text2) {
  if (status === "exact") return text2.exact;
  const doubt = status === "estimated" ? text2.estimated : text2.unproven(cost, lowerBound);
  return provenPlaces > 0 ? `${doubt} ${text2.provenPlaces(provenPlaces)}` : doubt;
}
function comparisonRanking(jury, consensus, text2) {
  const ranks = ranksIn(jury, consensus.blocks).map((rank2) => rank2 || null);
  const impure = new Set(consensus.blocks.filter(({ pure }) => !pure).map(({ rank: rank2 }) => rank2));
  const tieNote = (others, more, rank2) => {
    if (rank2 > consensus.provenPlaces) return text2.tooClose(others, more);
    return impure.has(rank2) ? text2.impureTie(others, more) : text2.tie(others, more);
  };
  const means = consensus.standings.map((standing) => standing?.mean ?? null);
  const placings = placingsOf(jury, ranks, means, tieNote, text2);
  const warnings = consensus.status === "exact" ? [] : [`${statusWords(consensus, text2)} ${text2.searchLonger}`];
  return withGroups({ jury, consensus, placings, warnings }, text2);
}
function classicalWarnings(method, { partial, uneven, flatJudges }, text2) {
  const warnings = flatJudges.length > 0 ? [text2.flatJudges(inNameOrder(flatJudges, String))] : [];
  if (method === "sum" && uneven) warnings.push(text2.unevenSum);
  if (method !== "sum" && method !== "mean" && partial) warnings.push(text2.partialLists);
  return warnings;
}
function classicalRanking(jury, method, text2) {
  const scoring = scoreJury(jury, method);
  const placings = placingsOf(jury, scoring.ranks, scoring.scores, text2.tie, text2);
  return withGroups({ jury, placings, warnings: classicalWarnings(method, scoring, text2) }, text2);
}
function consensusesOf(juries, budget, text2) {
  if (juries.length > 1 && !canAfford(juries, budget))
    throw new Problem(`${text2.oneCategoryAtATime} ${text2.searchLonger}`);
  return finish(rankJuries(juries, budget));
}
function rankingsOf(reading3, { method, lang }, budget) {
  const text2 = CATALOGUES[lang].results;
  if (method === "comparison") {
    const consensuses = consensusesOf(reading3.juries, budget, text2);
    return reading3.juries.map((jury, k) => comparisonRanking(jury, consensuses[k], text2));
  }
  if (needsScores(method) && reading3.layout.holds !== "scores" && isJudged(reading3.juries)) {
    throw new Problem(text2.needsScores(method));
  }
  return reading3.juries.map((jury) => classicalRanking(jury, method, text2));
}
var isJudged = (juries) => juries.some(({ ballots }) => ballots.some(({ seen }) => seen.length > 0));

// src/read/counting.ts
var countOf = (items, test) => items.reduce((count3, item) => test(item) ? count3 + 1 : count3, 0);
var most = (items, test) => 2 * countOf(items, test) > items.length;
var all = (items, test) => items.length > 0 && items.every(test);
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (let k = 0; k < items.length; k++) {
    const key = keyOf(items[k]);
    const group = groups.get(key);
    if (group) group.push(items[k]);
    else groups.set(key, [items[k]]);
  }
  return groups;
}
var keysOf = (values) => new Set(values.map(({ key }) => key));
var repeatsIn = (values) => values.length - keysOf(values).size;
var countsUp = (values) => values.length > 0 && values.every(({ number }, k) => number === k + 1);

// src/report/remarks.ts
var MOST_REMARKS = 12;
function abridged(notes, text2) {
  return notes.length <= MOST_REMARKS ? notes : [...notes.slice(0, MOST_REMARKS), text2.moreNotes(notes.length - MOST_REMARKS)];
}
function remarksByJury(juries, remarks) {
  const ofCategory = new Map(juries.map(({ category }, k) => [category, k]));
  const ofCandidate = new Map(juries.flatMap(({ candidates }, k) => candidates.map((name) => [name, k])));
  const shares = juries.map(() => []);
  for (const remark of remarks) {
    const { category, candidate = "" } = remark;
    const jury = category === void 0 ? ofCandidate.get(candidate) ?? 0 : ofCategory.get(category);
    if (jury !== void 0) shares[jury].push(remark);
  }
  return shares;
}
var sentencesOf = (remarks, text2) => abridged(
  remarks.map((remark) => remark.text),
  text2
);
function withRemarks(rankings, remarks, text2) {
  const shares = remarksByJury(
    rankings.map(({ jury }) => jury),
    remarks
  );
  return rankings.map((ranking, k) => {
    const listed2 = new Set(ranking.jury.candidates);
    const byRow = groupBy(shares[k], ({ candidate = "" }) => listed2.has(candidate) ? candidate : null);
    const placings = ranking.placings.map((placing) => {
      const own = byRow.get(placing.name);
      return own ? { ...placing, notes: [...placing.notes, ...sentencesOf(own, text2)] } : placing;
    });
    return { ...ranking, placings, warnings: [...ranking.warnings, ...sentencesOf(byRow.get(null) ?? [], text2)] };
  });
}

// src/report/table.ts
var nameValue = (name) => /^(0|[1-9]\d{0,14})$/.test(name) ? Number(name) : name;
var countValue = (digits) => digits ? nameValue(digits) : "";
var rounded = (figure3, decimals) => Number(figure3.toFixed(decimals)) + 0;
function rectangle(rows) {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return rows.map((row) => row.concat(new Array(width - row.length).fill("")));
}

// src/report/rank-table.ts
var hasCategories = ({ juries }) => juries.some(({ category }) => category !== "");
function rankHeader(byComparison, { columns }) {
  return [columns.rank, columns.candidate, byComparison ? columns.mean : columns.score, columns.judges, columns.note];
}
function rankRow({ rank: rank2, name, figure: figure3, judges, notes }, decimals) {
  return [rank2 ?? "", nameValue(name), figure3 === null ? "" : rounded(figure3, decimals), judges, notes.join(" ")];
}
function rankTable(reading3, rankings, { method, lang }) {
  const text2 = CATALOGUES[lang].results;
  const byComparison = method === "comparison";
  const categorised = hasCategories(reading3);
  const within2 = (category, row) => categorised ? [category, ...row] : row;
  const header = within2(text2.columns.category, rankHeader(byComparison, text2));
  if (!isJudged(reading3.juries)) return [header, within2("", ["", "", "", "", text2.notJudgedYet])];
  const rows = withRemarks(rankings, reading3.remarks, text2).flatMap(
    ({ jury, placings, warnings }) => placings.map((placing, k) => {
      const noted = k === 0 ? { ...placing, notes: [...warnings, ...placing.notes] } : placing;
      return within2(nameValue(jury.category), rankRow(noted, byComparison ? 2 : 4));
    })
  );
  return [header, ...rows];
}

// src/report/plan-tables.ts
var PLAN_KEYS = ["avoid", "seed", "lang"];
var NEXT_KEYS = RANK_KEYS.filter((key) => key !== "method");
var USUAL_FULL_JUDGES = 3;
function neededFigure(candidates, perJudge, fullJudges, lang) {
  const text2 = CATALOGUES[lang].results;
  return judgesNeeded(
    readWhole(candidates, text2.arguments.candidates, LIMITS.candidates, text2),
    readWhole(perJudge, text2.arguments.perJudge, LIMITS.candidates, text2),
    (fullJudges ?? "") === "" ? USUAL_FULL_JUDGES : readWhole(fullJudges, text2.arguments.fullJudges, LIMITS.judges, text2),
    lang
  );
}
function roundsTable(candidates, judges, visits, text2) {
  const rounds = visits.reduce((most2, { length }) => Math.max(most2, length), 0);
  return [
    [text2.columns.round, ...judges.map(nameValue)],
    ...indexes(rounds).map((round) => [
      round + 1,
      ...visits.map((stops) => nameValue(candidates[stops[round] ?? -1] ?? ""))
    ])
  ];
}
function planTable(candidates, judges, perJudge, { avoid, seed, lang }) {
  const text2 = CATALOGUES[lang].results;
  const request = {
    candidates: readNames(candidates, "candidate", LIMITS.candidates, text2),
    judges: readNames(judges, "judge", LIMITS.judges, text2),
    perJudge: readWhole(perJudge, text2.arguments.perJudge, LIMITS.candidates, text2)
  };
  const { visits, warnings } = planVisits({ ...request, avoid, seed, lang });
  return { table: roundsTable(request.candidates, request.judges, visits, text2), warnings };
}
var MOST_PAIRS_FOR_NEXT = 2e5;
function nextTable(reading3, howMany, { prizes, lang }, budget) {
  const text2 = CATALOGUES[lang].results;
  const count3 = readWhole(howMany, text2.arguments.howMany, LIMITS.candidates, text2);
  const pairs2 = reading3.juries.reduce((sum, { candidates }) => sum + candidates.length ** 2, 0);
  if (reading3.juries.length > 1 && pairs2 > MOST_PAIRS_FOR_NEXT) throw new Problem(text2.oneCategoryAtATime);
  const consensuses = consensusesOf(reading3.juries, budget, text2);
  const rows = reading3.juries.flatMap(
    (jury, k) => nextVisits(jury, consensuses[k], count3, prizes, lang).map(({ candidate, reason }) => [
      nameValue(jury.category),
      nameValue(jury.candidates[candidate]),
      reason
    ])
  );
  const table = [
    [text2.columns.category, text2.columns.candidate, text2.columns.reason],
    ...rows.length > 0 ? rows : [["", "", text2.notJudgedYet]]
  ];
  return hasCategories(reading3) ? table : table.map((row) => row.slice(1));
}

// src/text/en/command.ts
var command = {
  help: `Usage: juryrank [FILE] [--KEY VALUE…]
       juryrank next [FILE] --count N [--KEY VALUE…]
       juryrank plan --candidates NAMES --judges NAMES --per-judge N
       juryrank needed --candidates N --per-judge N [--full-judges N]

Ranks candidates from judges' partial rankings. FILE is CSV, TSV or xlsx, or - for
standard input. With no file, it ranks the example from Bédard's article.

Output
  --format text|csv|json         csv: the ranking alone; json: everything
  --seconds N                    search for up to N seconds
  --method comparison|sum|mean|zscore|borda|median
  --prizes N                     how many places matter (3)
  --matrix wins|margins          print M′ or M″ instead; --judge NAME: one judge's M
  --lang en|fr

Reading (the layout is detected when left out)
  --sheet NAME                   which sheet of an xlsx file
  --layout lists|ranks|scores    --judges columns|rows|entries    --header yes|no
  --exclude NAME                 leave out a candidate; may repeat
  --without JUDGE                leave out a judge; may repeat
  --weight JUDGE:N               count a judge N times; may repeat
  --unseen ignore|last           last: for "top three" ballots
  --category NAME                only that category

Planning (NAMES is a count, a file of names, or names parted by commas)
  --avoid JUDGE:CANDIDATE        a conflict of interest; may repeat
  --seed N                       another, equally good plan

Exit status: 0 done, 1 bad input, 2 wrong call.`,
  example: "The example from Bédard’s article: 6 judges, 11 projects. Name a file to rank your own.",
  seeHelp: "Run juryrank --help for the options.",
  asFlags: (flags) => `With the command, add ${list(flags, 6, "or")}.`,
  unknownKey: (typed, keys) => `There is no option ${typed}. Use ${list(
    keys.map((key) => `--${key}`),
    20,
    "or"
  )}.`,
  noValue: (key) => `--${key} needs a value after it.`,
  missingKey: (task, key) => `juryrank ${task} needs --${key}.`,
  extraArgument: (typed) => `“${typed}” is one argument too many. Write options as --KEY VALUE, and put quotes round a name with spaces.`,
  badFormat: (typed, formats) => `There is no format “${typed}”. Use ${list(formats, 6, "or")}.`,
  badSeconds: (typed) => `--seconds takes a number above 0, not “${typed}”.`,
  noFile: (file) => `There is no file “${file}”. Check its name and folder.`,
  isFolder: (file) => `“${file}” is a folder. Name a CSV, TSV or xlsx file in it.`,
  unreadable: (file, code) => `“${file}” cannot be read (${code}). Check its permissions, and that no other program has locked it.`,
  tooLarge: (file, megabytes) => `“${file}” is over the limit of ${megabytes} MB. Keep only the judging data in it.`
};

// src/text/fr/command.ts
var command2 = {
  help: `Usage : juryrank [FICHIER] [--CLÉ VALEUR…]
        juryrank next [FICHIER] --count N [--CLÉ VALEUR…]
        juryrank plan --candidates NOMS --judges NOMS --per-judge N
        juryrank needed --candidates N --per-judge N [--full-judges N]

Classe des candidats d'après les classements partiels des juges. FICHIER est un CSV,
un TSV ou un xlsx, ou - pour l'entrée standard. Sans fichier : l'exemple de Bédard.

Sortie
  --format text|csv|json         csv : le classement seul ; json : tout
  --seconds N                    chercher jusqu'à N secondes
  --method comparison|sum|mean|zscore|borda|median
  --prizes N                     nombre de places qui comptent (3)
  --matrix wins|margins          afficher M′ ou M″ ; --judge NOM : la matrice d'un juge
  --lang en|fr

Lecture (la disposition est détectée par défaut)
  --sheet NOM                    la feuille d'un fichier xlsx
  --layout lists|ranks|scores    --judges columns|rows|entries    --header yes|no
  --exclude NOM                  retirer un candidat ; répétable
  --without JUGE                 écarter un juge ; répétable
  --weight JUGE:N                compter un juge N fois ; répétable
  --unseen ignore|last           last : pour les bulletins « trois meilleurs »
  --category NOM                 cette catégorie seulement

Planification (NOMS : un nombre, un fichier de noms, ou des noms séparés par des virgules)
  --avoid JUGE:CANDIDAT          un conflit d'intérêts ; répétable
  --seed N                       un autre plan, aussi bon

Code de sortie : 0 réussite, 1 données incorrectes, 2 appel incorrect.`,
  example: "L’exemple de l’article de Bédard : 6 juges, 11 projets. Nommez un fichier pour classer les vôtres.",
  seeHelp: "Lancez juryrank --help --lang fr pour voir les options.",
  asFlags: (flags) => `Avec la commande, ajoutez ${list2(flags, 6, "ou")}.`,
  unknownKey: (typed, keys) => `L’option ${typed} n’existe pas. Prenez ${list2(
    keys.map((key) => `--${key}`),
    20,
    "ou"
  )}.`,
  noValue: (key) => `--${key} doit être suivi d’une valeur.`,
  missingKey: (task, key) => `juryrank ${task} exige --${key}.`,
  extraArgument: (typed) => `« ${typed} » est un argument de trop. Écrivez les options ainsi : --CLÉ VALEUR, avec des guillemets autour d’un nom à espaces.`,
  badFormat: (typed, formats) => `Le format « ${typed} » n’existe pas. Prenez ${list2(formats, 6, "ou")}.`,
  badSeconds: (typed) => `--seconds attend un nombre supérieur à 0, et non « ${typed} ».`,
  noFile: (file) => `Le fichier « ${file} » n’existe pas. Vérifiez son nom et son dossier.`,
  isFolder: (file) => `« ${file} » est un dossier. Nommez un fichier CSV, TSV ou xlsx qu’il contient.`,
  unreadable: (file, code) => `Impossible de lire « ${file} » (${code}). Vérifiez ses permissions, et qu’aucun autre programme ne le verrouille.`,
  tooLarge: (file, megabytes) => `« ${file} » dépasse la limite de ${megabytes} Mo. N’y gardez que les évaluations.`
};

// src/cli/call.ts
var COMMAND_TEXT = { en: command, fr: command2 };
var TASKS = {
  rank: { shared: [...RANK_KEYS, "matrix", "judge"], own: ["format", "sheet", "seconds"] },
  next: { shared: NEXT_KEYS, own: ["format", "sheet", "seconds", "count"] },
  plan: { shared: PLAN_KEYS, own: ["format", "candidates", "judges", "per-judge"] },
  needed: { shared: ["lang"], own: ["format", "candidates", "per-judge", "full-judges"] }
};
var FORMATS = ["text", "csv", "json"];
var languageAsked = (args2) => /(^| )--lang[= ] *fr\b/i.test(args2.join(" ")) ? "fr" : "en";
function readCall(args2) {
  const lang = languageAsked(args2);
  const text2 = COMMAND_TEXT[lang];
  const named2 = ["next", "plan", "needed"].find((task2) => task2 === args2[0]);
  const task = named2 ?? "rank";
  const { shared, own } = TASKS[task];
  const keys = [...shared, ...own];
  const files3 = [];
  const pairs2 = [];
  for (let k = named2 ? 1 : 0; k < args2.length; k++) {
    const [, typedKey, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(args2[k]) ?? [];
    if (typedKey === void 0) {
      files3.push(args2[k]);
      continue;
    }
    const key = typedKey.toLowerCase();
    if (!keys.includes(key)) throw new Problem(text2.unknownKey(args2[k], keys));
    const value = attached ?? args2[++k];
    if (value === void 0 || attached === void 0 && value.startsWith("--")) throw new Problem(text2.noValue(key));
    pairs2.push([key, value]);
  }
  const takesFile = own.includes("sheet");
  if (files3.length > (takesFile ? 1 : 0)) throw new Problem(text2.extraArgument(files3[files3.length - 1]));
  const given = new Map(pairs2);
  const missing = own.find((key) => ["candidates", "judges", "per-judge", "count"].includes(key) && !given.has(key));
  if (missing) throw new Problem(text2.missingKey(task, missing));
  const format = FORMATS.find((each) => each === (given.get("format") ?? "text").trim().toLowerCase());
  if (!format) throw new Problem(text2.badFormat(given.get("format") ?? "", FORMATS));
  const seconds = given.has("seconds") ? Number(given.get("seconds")) : void 0;
  if (seconds !== void 0 && !(seconds > 0)) throw new Problem(text2.badSeconds(given.get("seconds") ?? ""));
  const typed = pairs2.filter(([key]) => !own.includes(key)).map(([key, value]) => `${key}=${value}`);
  return { task, file: files3[0], format, seconds, options: readOptions(typed, shared, lang), given };
}

// src/cli/print.ts
import Papa from "papaparse";
var printable = (text2) => text2.replace(new RegExp("(?!\\n)\\p{Cc}", "gu"), " ");
function aligned(table) {
  const rows = table.map((row) => row.map(String));
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const line = (row) => row.map((cell, column) => column < row.length - 1 ? cell.padEnd(widths[column]) : cell).join("  ");
  return printable(rows.map((row) => line(row).trimEnd()).join("\n"));
}
var csv = (table) => Papa.unparse(
  table.map((row) => [...row]),
  { escapeFormulae: /^[=+\-@\t\r]/, newline: "\n" }
);
var json = (value) => JSON.stringify(value, null, 2);

// src/cli/tasks.ts
import { existsSync } from "node:fs";

// src/rank/safety/check.ts
init_jury();

// src/rank/safety/judges.ts
init_jury();

// src/rank/safety/portion.ts
var isSpent = (budget) => budget.work <= 0 || budget.stopped();
function* onPortion(budget, work, run, jury = 0) {
  const allowed = Math.min(work, budget.work, Number.MAX_SAFE_INTEGER);
  const portion = { ...budget, work: allowed };
  const search2 = run(portion);
  let step = search2.next();
  for (; !step.done; step = search2.next()) yield { jury };
  budget.work -= allowed - portion.work;
  yield { jury };
  return step.value;
}

// src/jury/agreement.ts
init_jury();
function add(tree, rank2, change) {
  for (let node = rank2; node < tree.length; node += node & -node) tree[node] += change;
}
function countUpTo(tree, rank2) {
  let total = 0;
  for (let node = rank2; node > 0; node &= node - 1) total += tree[node];
  return total;
}
function agreementWith(jury, ranks) {
  const judged = jury.unseenLast ? judgedOf(jury) : [];
  const start = new Int32Array(jury.candidates.length + 1);
  for (const candidate of judged) add(start, ranks[candidate], 1);
  const below = start.slice();
  return ({ seen, places }) => {
    below.set(start);
    if (jury.unseenLast) for (const candidate of seen) add(below, ranks[candidate], -1);
    let beaten = jury.unseenLast ? judged.length - seen.length : 0;
    let comparisons = 0;
    let agreed = 0;
    let opposed = 0;
    for (let end = seen.length, first = end; end > 0; end = first) {
      while (first > 0 && places[first - 1] === places[end - 1]) {
        const rank2 = ranks[seen[--first]];
        comparisons += beaten;
        agreed += beaten - countUpTo(below, rank2);
        opposed += countUpTo(below, rank2 - 1);
      }
      for (let k = first; k < end; k++) add(below, ranks[seen[k]], 1);
      beaten += end - first;
    }
    return { comparisons, agreed, opposed };
  };
}

// src/rank/safety/queue.ts
function* queueOf({ jury, views, consensus }, narrowest, budget) {
  const agreementOf = agreementWith(jury, ranksIn(jury, consensus.blocks));
  const byKey = /* @__PURE__ */ new Map();
  for (const [judge, ballot] of jury.ballots.entries()) {
    if (judge % 100 === 0) {
      if (isSpent(budget)) return null;
      yield { jury: 0 };
    }
    if (ballot.seen.length === 0) continue;
    budget.work -= 60 * ballot.seen.length;
    const key = `${ballot.seen.join()} ${ballot.places.join()} ${ballot.weight}`;
    if (byKey.get(key)?.judges.push(judge)) continue;
    const { comparisons, agreed, opposed } = agreementOf(ballot);
    const gain = ballot.weight * (comparisons - opposed);
    const harmless = gain < narrowest && ballot.seen.every((candidate) => views[candidate] > 1);
    byKey.set(key, { judges: [judge], key, harmless, accord: (agreed - opposed) / Math.max(1, comparisons) });
  }
  return [...byKey.values()].sort(
    (a, b) => Number(a.harmless) - Number(b.harmless) || a.accord - b.accord || (a.key < b.key ? -1 : 1)
  );
}

// src/rank/safety/upside-down.ts
var LEAST_SLANT = 0.3;
function looksUpsideDown(length, agreed, opposed) {
  const decided = agreed + opposed;
  const telling = Math.min(length, (1 + Math.sqrt(1 + 8 * decided)) / 2);
  const pairs2 = telling * (telling - 1) / 2;
  return telling >= 4 && (opposed - agreed) / decided >= Math.max(LEAST_SLANT, (telling + 2) / pairs2);
}

// src/rank/safety/without.ts
init_jury();
function* rankWithout({ jury, wins, views, consensus }, judge, budget) {
  const ballot = jury.ballots[judge];
  const lost = new Set(ballot.seen.filter((candidate) => views[candidate] === 1));
  const kept = indexes(views.length).filter((candidate) => views[candidate] > 0 && !lost.has(candidate));
  const own = winsOf(jury, [ballot]);
  const left = wins.slice();
  for (const c of ballot.seen) left[c] = wins[c].map((count3, d) => count3 - own[c][d]);
  const numbers = new Map(kept.map((candidate, number) => [candidate, number]));
  const hint = consensus.order.flatMap((candidate) => numbers.get(candidate) ?? []);
  budget.work -= 4 * views.length ** 2 + 2 * jury.ballots.length;
  const result = yield* rankMargins(marginsOf(among(left, kept)), budget, hint);
  const blocks = result.blocks.map((block) => ({ ...block, candidates: block.candidates.map((c) => kept[c]) }));
  const stillRanked = (_, k) => !lost.has(ballot.seen[k]);
  const checkable = {
    ...ballot,
    seen: ballot.seen.filter(stillRanked),
    places: ballot.places.filter(stillRanked)
  };
  const others = { ...jury, ballots: jury.ballots.filter((_, other) => other !== judge) };
  if (jury.unseenLast) budget.work -= 6 * views.reduce((sum, count3) => sum + count3, 0);
  const { agreed, opposed } = agreementWith(others, ranksIn(jury, blocks))(checkable);
  return { blocks, exact: result.status === "exact", provenPlaces: result.provenPlaces, agreed, opposed };
}

// src/rank/safety/judges.ts
var PART_IF_EXACT = 1 / 3;
var PART_OTHERWISE = 1 / 10;
function* checkJudges(whole, blocks, leads, budget) {
  const { jury, consensus } = whole;
  const checks = jury.ballots.map(() => null);
  const hinges = blocks.map(() => []);
  const canAccuse = handedIn(jury).length > 2;
  const isExact = consensus.status === "exact";
  const isSettled = blocks.map((block) => isExact || consensus.provenPlaces >= lastPlaceOf(block));
  const narrowest = Math.min(
    ...blocks.map(({ candidates }, k) => candidates.length > 1 ? 0 : leads[k]?.atLeast ?? 0)
  );
  const queue = yield* queueOf(whole, narrowest, budget);
  const allowance = budget.work * (isExact ? PART_IF_EXACT : PART_OTHERWISE);
  let everyJudgeChecked = queue !== null && !isSettled.includes(false);
  for (const { judges, harmless } of queue ?? []) {
    const without = isSpent(budget) ? null : yield* onPortion(budget, allowance, (portion) => rankWithout(whole, judges[0], portion));
    if (!without || !without.exact && isSpent(budget)) {
      everyJudgeChecked &&= harmless;
      continue;
    }
    const { agreed, opposed, exact } = without;
    const upsideDown = canAccuse && looksUpsideDown(jury.ballots[judges[0]].seen.length, agreed, opposed);
    for (const judge of judges) checks[judge] = { agreed, opposed, upsideDown, exact };
    if (harmless) continue;
    blocks.forEach(({ rank: rank2, candidates }, k) => {
      const holders = isSettled[k] ? provenHolders(without, rank2) : null;
      if (!holders) everyJudgeChecked = false;
      else if (holders.join() !== candidates.join()) for (const judge of judges) hinges[k].push({ judge, holders });
    });
  }
  for (const list3 of hinges) list3.sort((a, b) => a.judge - b.judge);
  const places = blocks.map(({ rank: rank2 }, k) => ({ rank: rank2, lead: leads[k], hingesOn: hinges[k] }));
  return { places, judges: checks, everyJudgeChecked };
}
var lastPlaceOf = ({ rank: rank2, candidates }) => rank2 + candidates.length - 1;
function provenHolders({ blocks, exact, provenPlaces }, place) {
  const block = blocks.find((other) => lastPlaceOf(other) >= place);
  if (!block) return [];
  return exact || provenPlaces >= lastPlaceOf(block) ? block.candidates : null;
}

// src/rank/safety/lead.ts
init_jury();

// src/rank/safety/challenge.ts
var isInside = ({ first, last }, index) => index >= first && index <= last;
function offer2(challenge, margin, rival) {
  if (margin < challenge.margin) Object.assign(challenge, { margin, rivals: /* @__PURE__ */ new Set() });
  if (margin === challenge.margin) challenge.rivals.add(rival);
}
var REACH = 20;
function firstChallenge(margins, consensus, { rank: rank2, candidates }) {
  const [first, last] = [rank2 - 1, rank2 + candidates.length - 2];
  const challenge = { first, last, margin: Number.POSITIVE_INFINITY, rivals: /* @__PURE__ */ new Set(), atLeast: 0 };
  const [top, bottom] = [Math.max(0, first - REACH), Math.min(margins.length - 1, last + REACH)];
  for (let from = top; from <= bottom; from++) {
    for (const step of [-1, 1]) {
      let extra = 0;
      for (let to = from + step; to >= top && to <= bottom; to += step) {
        extra += step * (margins[from][to] - margins[to][from]);
        const neighbour = step > 0 ? last + 1 : first - 1;
        const isPassed = (neighbour - from) * step > 0 && (to - neighbour) * step >= 0;
        if (isPassed) offer2(challenge, Math.max(0, extra), neighbour);
        else if (isInside(challenge, to) && !isInside(challenge, from)) offer2(challenge, Math.max(0, extra), from);
      }
    }
  }
  const members = new Set(candidates);
  for (const { order } of consensus.orders) {
    for (const c of order.slice(first, last + 1)) if (!members.has(c)) offer2(challenge, 0, consensus.order.indexOf(c));
  }
  if (consensus.status !== "exact") return challenge;
  let isSealed = true;
  consensus.order.forEach((c, index) => {
    const { best = 0, worst = 0 } = consensus.standings[c] ?? {};
    const reached = [best, worst].map((place) => isInside(challenge, place - 1));
    if (members.has(c)) isSealed &&= !reached.includes(false);
    else if (reached.includes(true)) offer2(challenge, 0, index);
  });
  if (isSealed) challenge.atLeast = 1;
  return challenge;
}

// src/rank/safety/openings.ts
var MOST_OPENINGS = 5e4;
function* extender(arcs, least, elders) {
  const order = elders.map((_, place) => place);
  const pricing = freshPricing(arcs, arcs.weight.reduce((sum, weight) => sum + weight, 1) / (arcs.weight.length + 1));
  const { packing } = yield* bestPacking(
    arcs,
    pricing,
    () => order,
    ({ total, scale }) => total / scale >= least - 0.5
  );
  const cycles = boundOf(arcs, packing);
  const prefix = emptyPrefix(arcs);
  return function* (openings, limit) {
    const longer = [];
    for (const { placed, cost, bound } of openings) {
      let work = 5 * arcs.size;
      for (const c of placed) {
        flip(prefix, c);
        work += shift(cycles, c, 1);
      }
      for (let last = 0; last < arcs.size; last++) {
        if (prefix.isPlaced[last] || elders[last] >= 0 && !prefix.isPlaced[elders[last]]) continue;
        const paid = cost + prefix.entry[last];
        const atLeast = Math.max(bound, paid + Math.ceil((cycles.total - cycles.through[last]) / packing.scale));
        if (atLeast > limit) continue;
        longer.push({ placed: [...placed, last].sort((a, b) => a - b), last, cost: paid, bound: atLeast });
        work += 100 + 40 * placed.length;
      }
      for (const c of placed) {
        flip(prefix, c);
        work += shift(cycles, c, -1);
      }
      if (longer.length > MOST_OPENINGS) return null;
      yield work + prefix.work;
      prefix.work = 0;
    }
    return longer;
  };
}
function cheapestOfEachSet(openings) {
  const bySet = /* @__PURE__ */ new Map();
  for (const opening of openings) {
    const key = opening.placed.join();
    if (opening.cost < (bySet.get(key)?.cost ?? Number.POSITIVE_INFINITY)) bySet.set(key, opening);
  }
  return [...bySet.values()];
}

// src/rank/safety/lead.ts
function* leadsOf2(margins, consensus, blocks, budget) {
  if (consensus.blocks.length < 2) return blocks.map(() => null);
  const challenges = blocks.map((block) => firstChallenge(margins, consensus, block));
  const isOptimal = consensus.status !== "unproven";
  if (isOptimal && !isSpent(budget)) yield* searchOpenings(margins, consensus, challenges, budget);
  return challenges.map(({ margin, atLeast, rivals }) => ({
    margin,
    atLeast,
    exact: isOptimal && atLeast === margin,
    rivals: [...rivals].map((index) => consensus.order[index]).sort((a, b) => a - b)
  }));
}
function* searchOpenings(margins, consensus, challenges, budget) {
  const run = (steps) => within(budget, steps, () => ({ jury: 0 }));
  const arcs = arcsOf(margins);
  const ranks = consensus.blocks.flatMap(({ rank: rank2, candidates }) => candidates.map(() => rank2));
  const twins = twinsOf(arcs).flatMap(
    (set) => set.every((c) => ranks[c] === ranks[set[0]]) ? [set] : set.map((c) => [c])
  );
  const twinsByMember = new Map(twins.flatMap((set) => set.map((c) => [c, set])));
  const extend = yield* run(extender(arcs, consensus.cost, elderTwins(twins)));
  if (!extend) return;
  const endings = /* @__PURE__ */ new Map();
  let openings = [{ placed: [], last: -1, cost: 0, bound: consensus.cost }];
  for (const [k, challenge] of challenges.entries()) {
    let unsettled = Number.POSITIVE_INFINITY;
    for (let place = challenge.first; place <= challenge.last; place++) {
      const widest = Math.max(...challenges.slice(k).map(({ margin }) => margin));
      const longer = yield* run(extend(openings, consensus.cost + widest));
      if (!longer) return;
      const upsets = longer.filter(({ last }) => !isInside(challenge, last)).sort((a, b) => a.bound - b.bound);
      for (const { placed, last, cost, bound } of upsets) {
        const least = bound - consensus.cost;
        const rivals = twinsByMember.get(last) ?? [];
        const areKnown = rivals.every((rival) => challenge.rivals.has(rival));
        if (least > challenge.margin || least === challenge.margin && areKnown) continue;
        if (isSpent(budget)) return;
        const ending = endings.get(placed.join()) ?? (yield* endingAfter(margins, placed, bound - cost, budget));
        endings.set(placed.join(), ending);
        for (const rival of rivals) offer2(challenge, cost + ending.cost - consensus.cost, rival);
        unsettled = Math.min(unsettled, Math.max(least, cost + ending.lowerBound - consensus.cost));
      }
      openings = cheapestOfEachSet(longer);
    }
    challenge.atLeast = Math.max(challenge.atLeast, Math.min(challenge.margin, unsettled));
  }
}
function* endingAfter(margins, placed, lowerBound, budget) {
  const rest = indexes(margins.length).filter((c) => !placed.includes(c));
  const cost = costOf(margins, rest);
  budget.work -= 4 * rest.length ** 2;
  yield { jury: 0 };
  if (cost <= lowerBound) return { cost, lowerBound };
  return yield* onPortion(
    budget,
    budget.work / 2,
    (portion) => leastCost(among(margins, rest), portion, indexes(rest.length))
  );
}

// src/rank/safety/check.ts
var LEADS_PART = 0.6;
function* checkSafety(juries, consensuses, prizes, budget) {
  const prizeBlocks = consensuses.map(({ blocks }) => blocks.filter(({ rank: rank2 }) => rank2 <= prizes));
  const reserve = Number.isFinite(budget.work) ? budget.work * (1 - LEADS_PART) : 0;
  const leads = [];
  for (const [k, jury] of juries.entries()) {
    const consensus = consensuses[k];
    const margins = marginsOf(among(winsOf(jury), consensus.order));
    const work = (budget.work - reserve) / (juries.length - k);
    leads.push(yield* onPortion(budget, work, (portion) => leadsOf2(margins, consensus, prizeBlocks[k], portion), k));
  }
  const safeties = [];
  for (const [k, jury] of juries.entries()) {
    const whole = { jury, wins: winsOf(jury), views: viewsOf(jury), consensus: consensuses[k] };
    const work = budget.work / (juries.length - k);
    safeties.push(
      yield* onPortion(budget, work, (portion) => checkJudges(whole, prizeBlocks[k], leads[k], portion), k)
    );
  }
  return safeties;
}

// src/read/juries.ts
init_jury();
init_names();
init_problem();

// src/read/cells/table.ts
init_jury();
init_names();
init_problem();

// src/read/cells/outputs.ts
var isBlank = (cell) => (cell ?? "") === "";
var holds = (cell, pattern) => typeof cell === "string" && pattern.test(cell);
var ANCHORS = ["Candidate", "Candidat", "Status", "Statut", "État"];
var ENDS = 25e3;
var CATEGORY = /^Cat[eé]gor(y|ie)$/;
function findOutputs(cells, rows) {
  const blocks = [];
  for (const row of rows.length > 2 * ENDS ? rows.slice(0, ENDS).concat(rows.slice(-ENDS)) : rows) {
    for (let k = 0; k < ANCHORS.length && blocks.length < 50; k++) {
      for (let at = cells[row].indexOf(ANCHORS[k]); at >= 0; at = cells[row].indexOf(ANCHORS[k], at + 1)) {
        const block = blockAt(cells, row, at);
        if (block) blocks.push(block);
      }
    }
  }
  const columns = /* @__PURE__ */ new Set();
  for (const { column, end } of blocks) for (let each = column; each < end; each++) columns.add(each);
  let others = 0;
  for (const column of columns) {
    const over = blocks.filter((block) => column >= block.column && column < block.end);
    for (const row of rows) {
      if (!isBlank(cells[row][column]) && !over.some((block) => row >= block.row && row < block.bottom)) others++;
    }
  }
  const first = blocks[0] && { row: blocks[0].row, column: blocks[0].column };
  return { first, columns, apart: others <= blocks.length };
}
function blockAt(cells, anchorRow, anchor) {
  const line = cells[anchorRow];
  let row = anchorRow;
  let column = anchor;
  if (holds(line[anchor], /^Candidate?$/)) {
    const ranking = holds(line[anchor - 1], /^Ran[kg]$/) && holds(line[anchor + 1], /^(Mean position|Position moyenne|Score)$/) && holds(line[anchor + 2], /^Jud?ges$/);
    if (ranking) column--;
    else if (!holds(line[anchor + 1], /^R(eason|aison)$/) || !isBlank(line[anchor + 2])) return void 0;
    if (holds(line[column - 1], CATEGORY)) column--;
  } else {
    if (!holds(cells[row + 2]?.[anchor], /^Candidate?s$/)) return void 0;
    if (holds(cells[row - 1]?.[anchor], CATEGORY)) row--;
  }
  let end = anchor + 1;
  while (!isBlank(line[end]) && !holds(line[end - 1], /^(Note|Remarque)$/)) end++;
  let bottom = anchorRow + 1;
  while (cells[bottom]?.slice(column, end).some((cell) => !isBlank(cell))) bottom++;
  return { row, column, end, bottom };
}

// src/read/cells/values.ts
init_names();
var BLANK = { kind: "blank", cell: "", text: "", key: "", number: Number.NaN, outOf: 0 };
var isFigure = (value) => value.kind === "number" || value.kind === "place";
var isPlace = (value) => value.kind === "place";
var REMEMBERED = 1e5;
var LARGEST = 1e15;
var TIDY = /^[!-~]+( [!-~]+)*$/;
function valueReader() {
  const known = /* @__PURE__ */ new Map();
  return (cell) => {
    if (cell === "" || cell === null || cell === void 0) return BLANK;
    let value = known.get(cell);
    if (value) return value;
    value = parse(cell);
    if (known.size < REMEMBERED && typeof cell !== "object") known.set(cell, value);
    return value;
  };
}
function parse(cell) {
  if (typeof cell === "number") {
    const text3 = `${cell}`;
    if (cell > -LARGEST && cell < LARGEST) return { kind: "number", cell, text: text3, key: text3, number: cell, outOf: 0 };
    return { ...BLANK, kind: Number.isFinite(cell) ? "text" : "error", cell, text: text3, key: text3 };
  }
  if (typeof cell === "object" && typeof cell.getTime === "function") {
    const key2 = `@${cell.getTime()}`;
    return { kind: "date", cell, text: key2, key: key2, number: Number.NaN, outOf: 0 };
  }
  const raw = typeof cell === "boolean" ? `${cell}`.toUpperCase() : String(cell);
  const tidy = raw.length < 200 && TIDY.test(raw);
  const text2 = tidy ? raw : tidyName(raw);
  if (!text2) return BLANK;
  if (/^\d{1,15}(\.\d+)?$|^\d(\.\d+)?e[-+]0\d$/i.test(text2))
    return { kind: "number", cell, text: text2, key: text2.toLowerCase(), number: Number(text2), outOf: 0 };
  const key = tidy ? text2.toLowerCase() : nameKey(text2);
  const meaning = text2.length > 40 ? void 0 : meaningOf(tidy ? key : plainKey(text2).replace(/[−–—]/g, "-"));
  return {
    kind: meaning?.kind ?? "text",
    cell,
    text: text2,
    key,
    number: meaning?.number ?? Number.NaN,
    outOf: meaning?.outOf ?? 0
  };
}
var ERROR = /^(#(n\/a|name\?|nom\?|(ref|value|valeur|div\/0|num|nombre|null?|error|spill|calc)!)|err:\d+)$/;
var ABSENT = /^([-_./?*∅×✗]+|x+|n[./ ]?[acdrs]\.?|s[./]o\.?|abs\.?|absente?|coi|dn[sf]|dq|wd|none|null|aucun|skip(ped)?|recused?|conflict( of interest)?|conflit( d'interets?)?|withdr[ae]wn?|no[- ]show|no opinion|unseen|unranked|(not|did not|didn't) (seen?|judged?|ranked|rank|rated|applicable|visit(ed)?)|(non|pas) (vu|evalue|classe|note|applicable)e?|sans (objet|avis)|forfait|abandon|retiree?)$/;
var DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d){1,2})([ t,]+\d\d?[:h]\d\d.*)?$/;
var NUMBER = /^([-+]?(?:\d[\d ,.']*)?[.,]?\d) ?(.*)$/;
var ORDINALS = [
  "first|premiere?|best|top|favou?rite|winner|gold|gagnant|meilleure?",
  "second|seconde|deuxieme|runner[- ]up|silver",
  "third|troisieme|bronze",
  "fourth|quatrieme",
  "fifth|cinquieme",
  "sixth|sixieme",
  "seventh|septieme",
  "eighth|huitieme",
  "ninth|neuvieme",
  "tenth|dixieme"
].map((words) => new RegExp(`^(${words})$`));
var ANY_ORDINAL = new RegExp(ORDINALS.map(({ source }) => source).join("|"));
var AROUND_A_PLACE = /\b(choice|choix|place|rank(ed)?|rang|position|preference|pick|prize|prix|voeu|tied?|ex[- ]aequo|your|my|votre|mon)\b|[#=]|n°/g;
function meaningOf(plain) {
  if (ERROR.test(plain)) return { kind: "error" };
  if (ABSENT.test(plain)) return { kind: "absent" };
  if (DATE.test(plain)) return { kind: "date" };
  const place = placeOf(plain);
  if (place) return { kind: "place", number: place };
  const [, digits, unit] = NUMBER.exec(plain) ?? [];
  const number = digits ? numberOf2(digits) : Number.NaN;
  if (!(Math.abs(number) < LARGEST)) return void 0;
  if (!unit) return { kind: "number", number };
  const top = unit === "%" ? 100 : Number(/^(?:\/|sur|out of) ?(\d+)$/.exec(unit)?.[1]);
  if (top) return { kind: "number", number, outOf: top };
  const label = unit.replace(/^[-=:( ]+|[). ]+$/g, "");
  const best = /^(best|top|favou?rite|(le )?meilleur|prefere)$/.test(label);
  const worst = /^(worst|last|least favou?rite|(le )?pire|dernier)$/.test(label);
  if (number === 1 ? best : worst && number > 1) return { kind: "place", number };
  const graded = /^(pts?|points?|stars?|etoiles?|excellent|(very )?(good|poor)|fair|average|(tres )?bien|moyen|faible)$/;
  return best || worst || graded.test(label) ? { kind: "number", number, outOf: Number.POSITIVE_INFINITY } : void 0;
}
function placeOf(plain) {
  const bare = plain.replace(/\((best|worst|last|optional|facultatif)\)|[:?]$/g, "").trim();
  const core = bare.replace(AROUND_A_PLACE, "").trim();
  const [, digits, ending] = /^(\d{1,4}) ?(st|nd|rd|th|er|e?re|i?eme|e|nde)?\.?$/.exec(core) ?? [];
  if (digits) return ending || core !== bare || bare.endsWith(".") ? Number(digits) : 0;
  return ANY_ORDINAL.test(core) ? ORDINALS.findIndex((ordinal3) => ordinal3.test(core)) + 1 : 0;
}
function numberOf2(digits) {
  if (/^[-+]?\d*[.,]?\d+$/.test(digits)) return Number(digits.replace(",", "."));
  const [, whole, , decimals] = /^([-+]?\d{1,3}([ ,.'])\d{3}(?:\2\d{3})*)(?:[.,](\d+))?$/.exec(digits) ?? [];
  return whole ? Number(`${whole.replace(/[ ,.']/g, "")}.${decimals ?? 0}`) : Number.NaN;
}

// src/read/cells/table.ts
var OTHER_COLUMNS = 200;
function tableOf({ cells, origin, shown }, options) {
  const words = CATALOGUES[options.lang].reading;
  const understand = valueReader();
  const whereIs = ({ row, column }) => origin ? `${lettersOf(origin.column + column)}${origin.row + row}` : words.position(row + 1, column + 1);
  let { rows, columns } = usedPart(cells, /* @__PURE__ */ new Set(), words);
  const outputs = findOutputs(cells, rows);
  if (outputs.first) {
    ({ rows, columns } = usedPart(cells, outputs.columns, words));
    if (!outputs.apart || rows.length < 2) {
      throw new Problem(words.ownResults(whereIs(outputs.first)), { spot: outputs.first });
    }
  }
  if (!rows.length) throw new Problem(words.emptyRange);
  if (rows.length * columns.length === 1) throw new Problem(words.singleCell);
  if (columns.length > LIMITS.judges + OTHER_COLUMNS) throw new Problem(words.tooManyJudges(LIMITS.judges));
  const lines = rows.map((row) => cells[row]);
  const at = (row, column) => understand(lines[row][columns[column]]);
  const spot = (row, column) => ({ row: rows[row], column: columns[column] });
  const fault = (row, column, message) => new Problem(message(whereIs(spot(row, column))), { spot: spot(row, column) });
  const nameAt = (row, column, judge) => {
    const { kind, cell, text: text2 } = at(row, column);
    if (kind === "error") throw fault(row, column, (where) => words.errorCell(where, text2, judge));
    if (kind !== "date" || typeof cell === "string") return text2;
    const look = tidyName(shown?.(spot(row, column)) ?? "");
    if (!look) throw fault(row, column, (where) => words.dateForName(where, judge));
    return look;
  };
  const afterGap = (row) => row > 0 && rows[row] > rows[row - 1] + 1;
  const gapBefore = (column) => column > 0 && columns[column] > columns[column - 1] + 1;
  const size = { height: rows.length, width: columns.length };
  return {
    ...size,
    options,
    words,
    besideResults: !!outputs.first,
    at,
    understand,
    nameAt,
    afterGap,
    gapBefore,
    spot,
    fault
  };
}
var rowOf = (table, row) => indexes(table.width).map((column) => table.at(row, column));
var filledIn = (table, row) => rowOf(table, row).filter((value) => value !== BLANK);
var lettersOf = (column) => column < 1 ? "" : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + (column - 1) % 26);
function usedPart(cells, leftOut, words) {
  const rows = [];
  const columns = [];
  const used = [];
  for (let row = 0; row < cells.length; row++) {
    const line = cells[row];
    let filled2 = false;
    for (let column = 0; column < line.length; column++) {
      const cell = line[column];
      if (cell === "" || cell === null || cell === void 0 || filled2 && used[column]) continue;
      if (leftOut.has(column) || typeof cell === "string" && !/[^\s\u00ad\u200b\u200e\u200f\u2060]/.test(cell))
        continue;
      filled2 = true;
      if (!used[column]) columns.push(column);
      used[column] = true;
    }
    if (filled2 && rows.push(row) * columns.length > LIMITS.cells) throw new Problem(words.tooManyCells(LIMITS.cells));
  }
  return { rows, columns: columns.sort((a, b) => a - b) };
}

// src/read/fit.ts
var CLUES = {
  entrySheet: 20,
  judgesBesideMarks: 20,
  placeLabels: 5,
  judgeColumn: 4,
  candidateColumn: 4,
  judgeNames: 4,
  candidateNames: 4,
  packedLists: 4,
  namesRecur: 3,
  numbersByNames: 3,
  criteria: 3,
  pairsRecur: 3,
  rankings: 2,
  rowsDescribed: 2,
  totals: 2,
  firstColumnApart: 2,
  countedPlaces: 2,
  neverTwice: 2,
  numberedCandidates: 1,
  usual: 1,
  unlabelled: -1,
  bareNumbers: -2,
  aRepeat: -2,
  gaps: -2,
  scattered: -2,
  otherWayRound: -3,
  strangers: -4,
  manyRepeats: -5,
  strayColumn: -5,
  noComparison: -5,
  unlikelyHeader: -8,
  notNames: -8,
  unexplained: -8
};
var cluesOf = (fit) => Object.keys(CLUES).filter((clue) => fit.clues[clue]);
var pointsOf = (fit) => cluesOf(fit).reduce((sum, clue) => sum + CLUES[clue], 0);

// src/read/description.ts
var textsOf = (values) => [
  ...new Set(values.filter(({ kind }) => kind !== "blank" && kind !== "date").map(({ text: text2 }) => text2))
];
function layoutOf(fit, holds2, notebook) {
  const { judges, frame } = fit;
  const { words, options } = frame.table;
  const reasons = words.reasons;
  const reason = options.layout || options.judges ? void 0 : reasons[cluesOf(fit)[0]];
  const read = words.layout({ holds: holds2, judges, header: frame.header, reason, added: textsOf(notebook.added) });
  const headers = new Set(frame.columns.map(({ group }) => group));
  const left = textsOf(frame.titles.filter((title) => !headers.has(title)).concat(notebook.skipped));
  const skipped = left.length ? words.skipped(left) : "";
  return { holds: holds2, judges, description: `${read} ${skipped}`.trim(), skipped };
}

// src/read/detect.ts
init_problem();

// src/read/cells/frame.ts
init_jury();

// src/read/cells/grades.ts
init_jury();

// src/read/cells/vocabulary.ts
init_names();
var WORDS = {
  survey: "status progress duration finished response responseid ip ipaddress recipient recipientlastname recipientfirstname recipientemail external externalreference reference location latitude longitude locationlatitude locationlongitude distribution channel distributionchannel language user userlanguage langue type token",
  time: "timestamp horodateur horodatage date time heure startdate enddate recordeddate recorded start end completion modified submitted submission debut fin modification derniere",
  comment: "comment commentaire remark remarque feedback observation description summary abstract why reason raison pourquoi justification nb legend legende signature",
  total: "total σ totaux tot subtotal sum somme average avg mean moyenne moy median mediane final finale overall general generale range etendue result resultat maximum minimum highest lowest stdev sd std dev deviation ecart variance spread count nombre cumul combined aggregate weighted ponderee normalized normalised zscore z borda comparison comparaison agreement seen percent percentage pourcentage possible bareme award prize prix medal",
  email: "email mail courriel messagerie",
  weight: "weight weighting poids ponderation coefficient coef coeff",
  category: "category categories categorie division level niveau track bracket",
  cohort: "grade class classe year annee section cycle degre",
  detail: "detail age school ecole etablissement college lycee table booth stand kiosque kiosk room salle local club city town ville country pays region phone telephone tel topic subject sujet theme discipline field domaine slot session order ordre passage gender sexe affiliation organisation organization department mentor supervisor advisor coach stall station seat lane heat floor zip postal fee cost budget pages paid present size price bib dossard",
  round: "round tour ronde rotation visit visite",
  part: "criterion criteria critere",
  criterion: "method methode methodology methodologie clarity clarte creativity creativite originality originalite presentation content contenu design innovation impact technique technical execution research recherche analysis analyse rigor rigour rigueur delivery oral display visual visuel taste gout texture appearance apparence aroma style quality qualite skill knowledge communication demarche feasibility faisabilite relevance pertinence teamwork effort hypothesis conclusion interview difficulty artistry bonus penalty penalite deduction",
  place: "place placing placement rank ranking ranked rang classement classez classer position standing",
  score: "score scoring scored point pts star etoile marks rating rate note notez notation",
  judge: "judge juge juror jure jury voter votant electeur rater reviewer evaluator evaluateur evaluatrice assessor examiner examinateur grader marker scorer taster degustateur panelist panellist adjudicator referee arbitre respondent repondant critic correcteur interviewer ballot bulletin",
  candidate: "candidate candidat project projet entry entries entrant team equipe group groupe title titre contestant competitor concurrent nominee finalist finaliste applicant item option",
  author: "student eleve etudiant pupil child enfant author auteur presenter speaker performer artist artiste player joueur athlete singer dancer skater baker cook participant",
  name: "name nom prenom surname username person personne who teacher enseignant professeur prof parent member membre guest initials",
  id: "id # no num number numero code n ref key"
};
var THINGS = "proposal proposition idea idee poster affiche exhibit paper essay story poem photo artwork oeuvre film movie song chanson book livre game jeu act band dish plat recipe recette pie cake gateau chili wine vin beer biere product produit sample startup company pitch talk".split(
  " "
);
var isThing = ({ text: text2 }) => THINGS.includes(plainKey(text2).replace(/s$/, ""));
var isOwn = ({ key }) => /\b(yours?|votre|ton)\b/.test(key);
var ROLES = Object.keys(WORDS);
var ROLE_OF_WORD = new Map(ROLES.flatMap((role) => WORDS[role].split(" ").map((word) => [word, role])));
for (const thing of THINGS) ROLE_OF_WORD.set(thing, "candidate");
var FILLERS = new Set(
  "the of by per to in s your full first last given family address data grand out de du des d l la le les par sur en votre ton adresse e a evaluer evalue judged evaluated famille complet".split(
    " "
  )
);
var NOTHING = { mentions: [] };
var headings = /* @__PURE__ */ new WeakMap();
function headingOf(value) {
  if (value.kind !== "text") return NOTHING;
  let heading = headings.get(value);
  if (!heading) {
    heading = analyse(plainKey(value.text.slice(0, 300).replace(/([a-z])([A-Z])/g, "$1 $2")));
    headings.set(value, heading);
  }
  return heading;
}
var roleOf = (value) => headingOf(value).role;
var mentions = (value, role) => headingOf(value).mentions.includes(role);
var hasRole = (value, ...roles) => roles.includes(roleOf(value));
var isKeyword = (value) => !!roleOf(value) && !hasRole(value, "aJudge", "aCandidate");
var wordsOf = (plain) => plain.match(/#|\d+|[a-z\u00c0-\u1fff\u3040-\ud7ff]+/g) ?? [];
var roleOfWord = (word) => ROLE_OF_WORD.get(word) ?? (word.length > 3 ? ROLE_OF_WORD.get(word.replace(/s$/, "")) : void 0);
var TOP_MARK = /(\/|\bout of|\bsur) ?\d+/;
var ASIDES = /\(.*\)|(\/|\bout of|\bsur) ?\d+/g;
function analyse(plain) {
  const words = wordsOf(plain);
  const mentioned = words.flatMap((word) => roleOfWord(word) ?? []);
  if (TOP_MARK.test(plain)) mentioned.push("score");
  return { role: wholeRole(plain), mentions: mentioned, opening: roleOfWord(words[0] ?? "") };
}
function wholeRole(plain) {
  if (/^(%|out of|max\.? (score|points?|marks?)|note max|(#|no\.?|number|nb) (of |de )?(judge|juge|vote)s)/.test(plain))
    return "total";
  if (/^(age group|groupe d'age|tranche d'age)$/.test(plain)) return "category";
  if (/^(points|feedback) - /.test(plain)) return "survey";
  const [, rows] = /^([a-z ]+)[\\/] ?(judge|juge|project|projet|candidat)e?s?$/.exec(plain) ?? [];
  const all2 = wordsOf((rows ?? plain).replace(ASIDES, ""));
  const words = all2.filter((word, k) => !FILLERS.has(word) || k > 0 && k === all2.length - 1 && word.length === 1);
  if (!words.length) return TOP_MARK.test(plain) ? "score" : void 0;
  const roles = words.map(roleOfWord);
  if (roles.every(Boolean)) return ROLES.find((role) => roles.includes(role));
  if (words.length < 2) return void 0;
  if (roles[0] === "judge" || /^(j \d|(mrs?|ms?|miss|dr|mme|mlle|prof) )/.test(words.join(" "))) return "aJudge";
  return roles[0] === "candidate" ? "aCandidate" : void 0;
}
var named = (values, role) => most(values, (value) => roleOf(value) === role);

// src/read/cells/grades.ts
function withGradesAsCategories(frame) {
  const { table, columns } = frame;
  const grade = columns.find(({ role, head }) => role === "cohort" && /grade|ann[eé]e/.test(head.key));
  const candidate = columns.find(({ role, head }) => (role === "candidate" || role === "author") && !isOwn(head));
  if (!grade || !candidate || columns.some(({ role }) => role === "category")) return frame;
  if (!columns.some(
    ({ index, role, figures, sample }) => index > grade.index && (figures || !sample.length && role !== "comment")
  ))
    return frame;
  const members = /* @__PURE__ */ new Map();
  let key = "";
  for (const row of frame.rows.slice(0, 5 * LIMITS.candidates)) {
    const name = table.at(row, candidate.index);
    key = table.at(row, grade.index).key || key;
    if (name !== BLANK && !isKeyword(name)) members.set(key, (members.get(key) ?? /* @__PURE__ */ new Set()).add(name.key));
  }
  if (members.size < 2 || members.has("") || [...members.values()].some(({ size }) => size < 2)) return frame;
  return { ...frame, columns: columns.map((column) => column === grade ? { ...grade, role: "category" } : column) };
}

// src/read/cells/titles.ts
var MOST_TITLE_ROWS = 12;
var SAMPLE_CELLS = 3e4;
var filledOf = (row) => row.filter(({ kind }) => kind !== "blank");
var isMark = (value) => isFigure(value) || value.kind === "absent" || value.kind === "date";
function firstRowOf(table) {
  const height = Math.min(table.height, 200, Math.max(4, Math.ceil(SAMPLE_CELLS / table.width)));
  const rows = Array.from({ length: height }, (_, row) => rowOf(table, row));
  if (table.width === 1) return height > 2 && isTitle(rows[0][0]) && !roleOf(rows[0][0]) ? 1 : 0;
  const filled2 = rows.map(filledOf);
  const headsBody = (header) => areCategories(filled2[header - 1]) && !filled2[header].some(isMark) || isHeader(filled2[header], filled2.slice(header + 1).flat());
  const isLone = (row) => filled2[row].length < 2 && !(table.width === 2 && rows[row][0] === BLANK && !isTitle(rows[row][1]));
  let first = 0;
  for (let next = 1; next < Math.min(height, MOST_TITLE_ROWS); next++) {
    if (isLone(next)) continue;
    if (isLone(first) || standsOver(rows[first], rows[next], table.afterGap(next)) && headsBody(next)) first = next;
    else if (next - first > 4 || filled2[first].length > 4) break;
  }
  return first;
}
var areCategories = (row) => row.length > 1 && row.every(namesCategory);
var opensHeader = (value) => hasRole(value, "candidate", "judge", "time", "category", "round");
var isTitle = ({ key }) => !/[;>,]/.test(key) && /\b(fair|contest|competition|festival|concours|expo|foire|20\d\d)\b/.test(key);
function standsOver(upper, lower, gap) {
  const [above, below] = [filledOf(upper), filledOf(lower)];
  if (above.some(({ kind, text: text2 }) => kind === "date" || text2.endsWith(":"))) return below.length >= above.length;
  if (lower[0].kind === "blank" && isKeyword(upper[0]) && below.length === lower.length - 1) return true;
  if (gap && above.some(isTitle)) return true;
  if (gap && !above.some(opensHeader) && opensHeader(lower[0])) return true;
  if (hasRole(upper[0], "category") && hasRole(lower[0], "judge", "candidate", "name", "place")) return true;
  if (areCategories(above) && below.length > above.length) return true;
  if (isKeyword(upper[0]) && lower[0].kind !== "blank" && !isKeyword(lower[0])) return false;
  const overHoles = lower.some(({ kind }, column) => kind !== "blank" && upper[column].kind === "blank");
  return overHoles && below.length >= above.length;
}
function isHeader(row, body) {
  const later = keysOf(body);
  const marks = row.filter(isMark);
  if (marks.length && !all(marks, isPlace) && !(opensHeader(row[0]) && !isThing(row[0]))) return false;
  if (opensHeader(row[0])) return !later.has(row[0].key);
  if (marks.length && !most(row, isPlace)) return false;
  if (4 * countOf(row, ({ key }) => later.has(key)) > row.length) return false;
  if (most(row, roleOf) || 2 * countOf(body, isFigure) >= Math.max(1, body.length)) return true;
  return !repeatsIn(row) && 4 * repeatsIn(body) >= Math.max(1, body.length);
}
function isFootnote(value, afterGap) {
  if (isFigure(value)) return false;
  if (/^(\*|(notes?|n\.?b\.?|remarques?|source|legend|légende|key|winner|gagnante?) ?:)/i.test(value.text)) return true;
  if (afterGap && /^(notes?|remar(k|que)s?|comment(aire)?s?)$/.test(value.key)) return true;
  return afterGap && (/[.:!]$|: | = /.test(value.text) || value.text.split(" ").length > 3 || value.kind === "date");
}
var namesCategory = ({ key }) => /^((cat[eé]gor(y|ie)|division|grades?|level|niveau|year|ages?|secondaire|primaire|cycle)\b.+|\d+\S{0,3} (grade|année|cycle)|(junior|s[eé]nior|intermediate|intermédiaire|elementary|primary|secondary|middle school|high school)s?( division| category)?)$/.test(
  key
);

// src/read/cells/frame.ts
var SAMPLE_CELLS2 = 2e4;
var NO_HEAD = { head: BLANK, role: void 0, group: BLANK, member: BLANK, asked: false };
function framesOf(table) {
  const survey2 = isQualtrics(table);
  const first = survey2 ? 1 : firstRowOf(table);
  const importIds = survey2 && table.height > 2 && table.at(2, 0).text.includes("ImportId");
  const top = first + (importIds ? 2 : 1);
  const rows = [];
  for (let row = top; row < table.height; row++) rows.push(row);
  const heads = survey2 ? surveyHeads(table) : headsOf(table, first);
  const above = survey2 ? [] : indexes(first).flatMap((row) => rowOf(table, row));
  const titles = above.filter(({ kind }) => kind !== "blank" && kind !== "date");
  const size = Math.max(4, Math.min(1e3, Math.ceil(SAMPLE_CELLS2 / table.width)));
  const samples = heads.map((_, column) => {
    const sample = [];
    for (let row = top; row < table.height && sample.length < size; row++) {
      const value = table.at(row, column);
      if (value !== BLANK) sample.push(value);
    }
    return sample;
  });
  const frames = [];
  const { header } = table.options;
  if (header !== false) {
    const columns = heads.map((each, index) => columnOf(index, each, samples[index]));
    frames.push(withGradesAsCategories({ table, header: true, first, titles, columns, rows }));
  }
  const headed = heads.some(
    ({ head, asked }) => asked || /^(name|nom)$/.test(head.key) || hasRole(head, "time", "judge", "aJudge", "candidate", "round")
  );
  const judgeByJudge = roleOf(heads[0].head) === "aJudge" && samples[0].some((value) => roleOf(value) === "aJudge");
  if (header === false || header === void 0 && rows.length && (!headed || judgeByJudge)) {
    const columns = rowOf(table, first).map(
      (value, index) => columnOf(index, NO_HEAD, value === BLANK ? samples[index] : [value, ...samples[index]])
    );
    frames.push({ table, header: false, first, titles, columns, rows: [first].concat(rows) });
  }
  return frames;
}
function columnOf(index, { head, role, group, member, asked }, sample) {
  const figures = countOf(sample, isFigure);
  const texts = countOf(sample, ({ kind }) => kind === "text");
  const candidate = role === "candidate" && index > 0 && figures > texts && isThing(head);
  const tally = !index && !texts && /^(count|votes|voters|ballots|nombre|voix)$/.test(head.key);
  return {
    index,
    head,
    role: tally ? "weight" : candidate ? void 0 : role,
    group,
    member,
    asked,
    sample,
    figures,
    texts
  };
}
var isEntryCorner = ({ key }) => /^candidate? \(ran[kg] ?: 1 = (best|meilleur)\)$/.test(key);
function headsOf(table, first) {
  const lower = rowOf(table, first);
  const upper = first > 0 && !table.afterGap(first) ? rowOf(table, first - 1) : lower.map(() => BLANK);
  const merged = countOf(upper, (value) => value !== BLANK) > 1;
  const parts = lower.map(({ text: text2 }) => /^(.+?)(?: [-–] |: | \(| )([^\s()]+)\)?$/.exec(text2)?.slice(1) ?? []);
  const sharing = groupBy(parts, ([, last]) => last);
  const written = new Set(lower.map(({ text: text2 }) => text2));
  const corner = lower.findIndex(isEntryCorner);
  let over = BLANK;
  return lower.map((own, column) => {
    if (corner >= 0 && column > corner) return { ...NO_HEAD, head: own, member: own };
    if (merged && upper[column] !== BLANK) over = upper[column];
    const topMark = /^(\/|out of|sur) ?\d+$/.test(own.key) && upper[column] !== BLANK;
    const head = merged && (own === BLANK || topMark) ? upper[column] : own;
    const [, question2, line] = /^(.*?) ?\[(.+)\]$/.exec(head.text) ?? [];
    if (line)
      return { ...NO_HEAD, head, group: table.understand(question2), member: table.understand(line), asked: true };
    const whole = {
      ...NO_HEAD,
      head,
      role: roleOf(head),
      group: head === own && own !== BLANK ? over : BLANK,
      member: head
    };
    const [start, last] = parts[column];
    if (merged || !last || own.kind !== "text" || (sharing.get(last)?.length ?? 0) < 2 && !written.has(start))
      return whole;
    const member = table.understand(last);
    const twoParts = hasRole(member, "criterion", "score", "place", "total") || / [-–] |: /.test(head.text);
    return twoParts && whole.role !== "total" ? { ...whole, group: table.understand(start), member } : whole;
  });
}
var isQualtrics = (table) => table.height > 1 && (table.height > 2 && table.at(2, 0).text.includes('"ImportId"') || /^(startdate|responseid)$/.test(table.at(0, 0).key) && !!roleOf(table.at(1, 0)));
function surveyHeads(table) {
  return rowOf(table, 0).map((code, column) => {
    const head = table.at(1, column);
    const [, tag] = /^(.+)_\d+$/.exec(code.text) ?? [];
    if (tag) {
      const [, question2 = tag, line = head.text] = /^(.*) - (.+)$/.exec(head.text) ?? [];
      return { ...NO_HEAD, head, group: table.understand(question2), member: table.understand(line), asked: true };
    }
    const role = code.key.endsWith("_text") ? "comment" : roleOf(code) ?? roleOf(head);
    return { ...NO_HEAD, head, member: head, role };
  });
}
var headName = ({ table, header, first }, { index, head }) => header && head.key === table.at(first, index).key ? table.nameAt(first, index) : head.text;
var withRole = (frame, ...roles) => frame.columns.filter(({ role }) => role && roles.includes(role));
var sampleRows = ({ rows, table }) => rows.slice(0, Math.max(4, Math.min(1e3, Math.ceil(SAMPLE_CELLS2 / table.width))));
var sampleColumns = ({ rows }, columns) => columns.slice(0, Math.max(4, Math.ceil(SAMPLE_CELLS2 / Math.min(2e3, rows.length + 1))));
function skipOthers(frame, used, { skipped }) {
  const kept = new Set(used);
  for (const column of frame.columns) {
    const [first = BLANK] = column.sample;
    if (!kept.has(column)) skipped.push(column.head === BLANK ? first : column.head);
  }
}

// src/read/grids/scale.ts
init_jury();
init_problem();

// src/read/grids/hints.ts
init_names();
var IS = " ?(=|:|-|\\(|is|being|means|for|est|etant|pour) ?(the |le |la |your |votre )?";
var BEST = "(best|top|first|favou?rite|highest|most|excellent|meilleur|premier|prefere)";
var WORST = "(worst|last|least|poor|pire|dernier|moins|faible)";
var MORE = "\\b([2-9]|\\d\\d+)";
var WINS = "( \\S+){0,3} (best|better|wins|meilleur|gagne|l'emporte)";
var OUT_OF = "\\b(scor|point|note|mark|rat[ei])\\S* .{0,12}(out of|sur|/) ?\\d";
var STATEMENTS = {
  ranks: new RegExp(`\\b1(st|er)?${IS}${BEST}|${MORE}${IS}${WORST}|(lowe(r|st)|plus (bas|petit))${WINS}`),
  scores: new RegExp(
    `${OUT_OF}|${MORE}${IS}${BEST}|\\b[01]${IS}(${WORST}|lowest)|(highe(r|st)|plus (haut|grand|eleve))${WINS}`
  )
};
var LESS_IS_BETTER = /\b(seconds|secondes|minutes|faults|fautes|strokes|errors|erreurs|penalt(y|ies)|pénalités?)\b/;
var oneOf = (test) => test("ranks") === test("scores") ? void 0 : test("ranks") ? "ranks" : "scores";
var stated = (texts) => oneOf((scale) => texts.some(({ text: text2 }) => STATEMENTS[scale].test(plainKey(text2.slice(0, 500)))));
var worded = (texts) => oneOf((scale) => texts.some((text2) => mentions(text2, scale === "ranks" ? "place" : "score")));
function hintsOf(titles, { headings: headings2, skipped, written, added }) {
  const form = oneOf((scale) => written[scale === "ranks" ? "place" : "score"]);
  const statement = stated(headings2) ?? stated([...titles.slice(0, 50), ...skipped.slice(0, 50)]);
  const timed = !added.length && [...headings2, ...titles].some(({ key }) => LESS_IS_BETTER.test(key));
  return {
    certain: form === "ranks" ? form : statement ?? form,
    headed: timed ? void 0 : worded(headings2),
    titled: worded(titles),
    timed
  };
}

// src/read/grids/scale.ts
var isRanking = (numbers) => runsFromOne(new Float64Array(numbers).sort());
function runsFromOne(sorted) {
  for (let from = 0, to = 0; from < sorted.length; from = to) {
    while (sorted[to] === sorted[from]) to++;
    if (sorted[from] !== from + 1 && sorted[from] !== (from + 1 + to) / 2) return false;
  }
  return true;
}
function profileOf(tally, categories) {
  const { entries, values } = tally;
  const sorted = new Float64Array(values).sort();
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const parts = categories ? [...groupBy(indexes(values.length), (k) => entries[k].contest).values()] : [[0]];
  const ranking = runsFromOne(sorted) || categories && parts.every((own) => isRanking(own.map((k) => values[k])));
  const candidates = parts.reduce((size, [k]) => Math.max(size, entries[k].contest.entries.size), 0);
  return { tally, lowest, highest, ranking, excess: ranking ? 0 : highest / candidates };
}
var cannotBeRanks = ({ lowest, excess, ranking }) => excess > 1 || lowest !== 1 && !ranking;
var FAR = 3;
function scaleOf({ table, titles }, tallies, notebook) {
  const { words, options } = table;
  const judges = tallies.filter(({ values }) => values.length).map((tally) => profileOf(tally, notebook.roll.contests.size > 1));
  const remark = (text2, { tally }) => notebook.remarks.push({ text: text2, spot: table.spot(tally.row, tally.column) });
  const underOne = judges.find(({ lowest }) => lowest < 1);
  const misfit = judges.find(({ ranking }) => !ranking);
  const { certain, headed, titled, timed } = hintsOf(titles, notebook);
  if (options.layout === "ranks" || options.layout === "scores") {
    const high = !timed && most(judges, ({ excess }) => excess > FAR);
    const ranked = !misfit && headed !== "scores" && most(judges, ({ highest }) => highest > 2);
    const seen = certain ?? (high ? "scores" : ranked ? "ranks" : void 0);
    if (seen && seen !== options.layout && judges.length) remark(words.toldOtherwise(options.layout), judges[0]);
    else if (options.layout === "ranks" && underOne) remark(words.rankUnderOne(underOne.tally.name), underOne);
    return options.layout;
  }
  const said = certain ?? headed;
  if (said === "ranks") {
    const tooHigh = ({ excess }) => !notebook.written.place && excess > (certain ? FAR : 1);
    const odd = underOne ?? (most(judges, tooHigh) ? judges.find(tooHigh) : void 0);
    if (odd) throw question(table, odd);
  }
  if (said || !judges.length) return said ?? "ranks";
  if (!misfit && titled === "scores") throw question(table, judges[0]);
  if (!misfit) return "ranks";
  const doubt = timed || titled === "ranks" && !underOne && judges.every(({ excess }) => excess <= 1);
  const scores = most(judges, cannotBeRanks) || titled === "scores" && !judges.some(({ ranking }) => ranking);
  if (doubt || !scores) throw question(table, misfit);
  const ranker = judges.find(({ lowest, highest, ranking }) => ranking && lowest === 1 && highest > 1);
  if (ranker && 2 * countOf(judges, ({ lowest }) => lowest > ranker.highest) >= judges.length) {
    remark(words.ranksAmongScores(ranker.tally.name), ranker);
  }
  const [top, next] = [...judges].sort((a, b) => b.highest - a.highest);
  if (judges.length > 2 && top.lowest > Math.max(100, 10 * next.highest)) throw judgeOrNot(table, top);
  return "scores";
}
function judgeOrNot({ words, spot }, { tally: { name, row, column } }) {
  const choices = [
    { label: words.notAJudge(name), options: [`without=${name}`] },
    { label: words.aJudge(name), options: ["layout=scores"] }
  ];
  const question2 = words.unlikeOthers(name);
  return new Problem(words.offer(question2, choices), { question: question2, choices, spot: spot(row, column) });
}
function question({ words, spot }, { tally }) {
  const choices = ["ranks", "scores"].map((scale) => ({
    label: words.cellsHold[scale],
    options: [`layout=${scale}`]
  }));
  const question2 = words.ranksOrScores(tally.name);
  return new Problem(words.offer(question2, choices), { question: question2, choices, spot: spot(tally.row, tally.column) });
}

// src/read/lists/clues.ts
var isFiller = ({ kind, key }) => kind === "blank" || kind === "absent" && /^([^a-z]+|n\/a|s\/o|none|aucun|no opinion|sans avis)$/.test(key);
var namesIn = (line) => line.filter((value) => !isFiller(value));
function sharesNothing(names, others) {
  const known = keysOf(others);
  return names.length > 0 && !names.some(({ key }) => known.has(key));
}
function listClues(lines) {
  const lists = lines.map(namesIn).filter((list3) => list3.length);
  const names = lists.flat();
  const repeating = countOf(lists, repeatsIn);
  const many = repeating > 1 && 2 * repeating >= lists.length;
  const repeats = { aRepeat: repeating && !many, manyRepeats: many };
  const numeric = lists.filter((list3) => list3.every(isFigure));
  const worded2 = lists.filter((list3) => !list3.some(isFigure));
  const mixed = numeric.length && worded2.length && sharesNothing(numeric.flat(), lists.filter((list3) => !list3.every(isFigure)).flat());
  if (mixed || !most(names, isFigure)) return { ...repeats, namesRecur: names.length && !mixed, strayColumn: mixed };
  const figures = names.filter(isFigure);
  const numbers = [...new Set(figures.map(({ number }) => number))].sort((a, b) => a - b);
  const highest = numbers[numbers.length - 1];
  const unlike = countOf(figures, (value) => value.kind === "place" || value.outOf || value.number < 0);
  const fractions = countOf(figures, ({ number }) => number % 1);
  const dense = 2 * numbers.length > highest - numbers[0] + 1;
  const recurring = 2 * repeatsIn(figures) >= numbers.length;
  const gaps = lines.some((line) => line.slice(0, namesIn(line).length).some(isFiller));
  const longest = lists.reduce((length, list3) => Math.max(length, list3.length), 0);
  return {
    ...repeats,
    gaps,
    // Codes such as 1.1, 1.2, 2.1 are names where every one has a decimal and they come back.
    notNames: 10 * unlike > figures.length || fractions && !(recurring && fractions === figures.length),
    numberedCandidates: dense || recurring,
    scattered: !dense && !recurring && lists.length > 1 && (figures.length >= 12 || highest > 20 && highest <= 100),
    neverTwice: !repeating && !gaps && recurring && dense && numbers[0] === 1 && figures.length >= 15 && highest > longest
  };
}

// src/read/rows/times.ts
var STAMP = /^(\d+)[-/.](\d+)[-/.](\d+)(?:[ t,]+(\d+)[:h](\d+)(?::(\d+(?:\.\d+)?))? ?(?:([ap])\.?m)?)?/;
function timeOf({ cell, key, number }, dayFirst) {
  if (cell && typeof cell === "object") return cell.getTime?.();
  const match = STAMP.exec(key);
  if (!match) return number;
  const [a, b, c, hours, minutes, seconds] = match.slice(1, 7).map((digits) => Number(digits ?? 0));
  const [year, month, day] = a > 31 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const hour = match[7] ? hours % 12 + (match[7] === "p" ? 12 : 0) : hours;
  return month > 12 ? Number.NaN : Date.UTC(year % 100, month - 1, day, hour, minutes) + 1e3 * seconds;
}
function timeColumn(frame) {
  const named2 = withRole(frame, "time").filter(({ sample, figures }) => !figures || sample[0].number > 3e4);
  const filled2 = named2.filter(({ sample }) => sample.length);
  const [first] = frame.columns;
  const stamped = first.sample.length > 0 && first.sample.every(({ kind }) => kind === "date");
  return (filled2[filled2.length - 1] ?? named2[0])?.index ?? (stamped && !first.role ? 0 : void 0);
}
function rowTimes(frame) {
  const column = timeColumn(frame);
  if (column === void 0) return () => Number.NaN;
  const stamps = frame.columns[column].sample.filter(({ kind }) => kind === "date");
  const span = (dayFirst2) => {
    const times = stamps.map((stamp) => timeOf(stamp, dayFirst2));
    return times.some(Number.isNaN) ? Number.POSITIVE_INFINITY : Math.max(...times) - Math.min(...times);
  };
  const dayFirst = span(true) < span(false);
  return (row) => timeOf(frame.table.at(row, column), dayFirst);
}

// src/read/grids/columns.ts
var OPEN_ROLES = [void 0, "aJudge", "aCandidate", "criterion"];
var PEOPLE = ["judge", "author", "name"];
function markColumns(frame, labels) {
  const time = timeColumn(frame);
  const free = frame.columns.filter((column) => column.index !== time && !labels.includes(column));
  const holdsMarks = ({ role, asked, head, sample, texts }) => {
    if (texts === sample.length && mentions(head, "comment")) return false;
    if (PEOPLE.includes(role))
      return !texts && sample.length > 0 && !mentions(head, "id") && !/^jud?ges$/.test(head.key);
    const graded = all(sample, ({ text: text2 }) => /^[a-f][-+]?$/i.test(text2)) && keysOf(sample).size > 1;
    return OPEN_ROLES.includes(role) && (asked || role === "aJudge" || graded || 4 * texts <= 3 * sample.length);
  };
  const numeric = (role) => free.filter((column) => column.role === role && column.texts <= column.figures);
  const open = free.filter(holdsMarks);
  const [places, scores] = [numeric("place"), numeric("score")];
  const ranksFirst = frame.table.options.layout === "ranks" && places.length;
  const named2 = ranksFirst || !scores.length ? places : scores;
  let marks = open.some(({ sample }) => sample.length) || !named2.some(({ figures }) => figures) ? open : named2;
  if (!marks.length) marks = named2;
  const right = labels.length ? marks.filter(({ index }) => index > labels[0].index) : marks;
  if (right.length) marks = right;
  if (marks.some(({ asked }) => asked) && time !== void 0) marks = marks.filter(({ asked }) => asked);
  const own = (column, role) => !column.asked && column.group !== BLANK && hasRole(column.member, role);
  const unwanted = frame.table.options.layout === "ranks" ? "score" : "place";
  const wanted = marks.filter((column) => !own(column, "total") && !own(column, unwanted));
  return wanted.length ? wanted : marks;
}
function remarkOnStrays(frame, marks, where, { remarks }) {
  if (marks[0].asked) return;
  const { words, spot } = frame.table;
  const used = new Set(marks);
  const [from, to] = [marks[0].index, marks[marks.length - 1].index];
  for (const column of frame.columns) {
    const { index, role, head, member, sample, figures, texts } = column;
    if (used.has(column) || head === BLANK || mentions(head, "comment")) continue;
    const among2 = where === "anywhere" ? index > 0 : index > from && index < to;
    const keywordOverNumbers = role && figures && among2 && !hasRole(member, "total", "place", "score", "weight", "id", "category", "judge", "candidate");
    const nameOverWords = !role && texts && index > from && where !== "rubric" && sample.every(({ text: text2 }) => text2.length < 12);
    const nameOverNumbers = !role && figures > texts && marks[0].role === "aJudge" && index > 0 && index < from && !/\W/.test(head.key);
    if (keywordOverNumbers || nameOverWords || nameOverNumbers)
      remarks.push({ text: words.columnSkipped(head.text), spot: spot(frame.first, index) });
  }
}
function refuseSecondTable(frame, label, marks) {
  if (!label || !frame.header) return;
  const { table } = frame;
  const labelsAgain = ({ index, head, role, sample, texts, figures }) => {
    if (role && head.key === label.head.key) return true;
    return texts > figures && !mentions(head, "comment") && (table.gapBefore(index) || !sharesNothing(sample, label.sample));
  };
  const again = frame.columns.slice(marks[0].index + 1, marks[marks.length - 1].index).find(labelsAgain);
  if (again) throw table.fault(frame.first, again.index, table.words.secondTable);
}

// src/read/tally/roll.ts
init_jury();
init_names();
init_problem();
var CELLS_KEPT = 20;
var MOST_CATEGORIES = 1e4;
var MOST_ENTRIES = 1e5;
var withdrawalKey = (name) => nameKey(name).replace(/ ?: ?/g, ":");
function emptyRoll({ options, words, understand }) {
  const contests = /* @__PURE__ */ new Map();
  const excluded = new Set(options.exclude.map(withdrawalKey));
  const tooMany = () => new Problem(words.tooManyInAll(MOST_CATEGORIES, MOST_ENTRIES));
  let enrolled = 0;
  return {
    contests,
    contest(name) {
      const { key } = understand(name);
      let contest = contests.get(key);
      if (!contest) {
        contest = { spellings: [], entries: /* @__PURE__ */ new Map(), bySpelling: /* @__PURE__ */ new Map() };
        if (contests.set(key, contest).size > MOST_CATEGORIES) throw tooMany();
      }
      let spelling = contest.spellings.find(({ text: text2 }) => text2 === name);
      if (!spelling) {
        spelling = { text: name, count: 0 };
        contest.spellings.push(spelling);
      }
      spelling.count++;
      return contest;
    },
    entry(contest, name, row, column) {
      let spelling = contest.bySpelling.get(name);
      if (!spelling) {
        const { key } = understand(name);
        let entry = contest.entries.get(key);
        if (!entry) {
          const names = excluded.size ? [name, `${shownName(contest)}:${name}`] : [];
          const out = names.some((each) => excluded.has(withdrawalKey(each)));
          entry = { contest, excluded: out, spellings: [], cells: [], listed: false, index: -1 };
          contest.entries.set(key, entry);
          if (++enrolled > MOST_ENTRIES) throw tooMany();
          if (contest.entries.size > LIMITS.candidates + excluded.size) {
            throw new Problem(words.tooManyCandidates(LIMITS.candidates));
          }
        }
        spelling = { text: name, count: 0, entry };
        entry.spellings.push(spelling);
        contest.bySpelling.set(name, spelling);
      }
      if (spelling.count++ < CELLS_KEPT) spelling.entry.cells.push(row, column);
      return spelling.entry;
    }
  };
}
var commonestOf = (texts) => texts.length === 1 ? texts[0] : shownName({
  spellings: [...groupBy(texts, (text2) => text2)].map(([text2, same]) => ({ text: text2, count: same.length }))
});
var plainness = (text2) => Number(text2 === text2.toLowerCase() || text2 === text2.toUpperCase());
var shownName = ({ spellings }) => spellings.reduce(
  (best, next) => (next.count - best.count || plainness(best.text) - plainness(next.text) || (next.text < best.text ? 1 : -1)) > 0 ? next : best
).text;

// src/read/grids/numbers.ts
var settled2 = (number) => number % 1 && number < 1e6 && number > -1e6 ? Math.round(number * 1e9) / 1e9 : number;
function marksOf2(table, notebook, judge, entries, criteria) {
  const marks = { entries: [], values: [], remarks: [] };
  const lines = criteria.map((cells) => numbersOf(table, notebook, judge, entries, cells));
  const used = lines.length > 1 ? lines.filter((line) => line.some((number) => number !== void 0)) : lines;
  for (let k = 0; k < entries.length; k++) {
    let sum = 0;
    let given = 0;
    for (let line = 0; line < used.length; line++) {
      const number = used[line][k];
      if (number === void 0) continue;
      sum += number;
      given++;
    }
    if (!given) continue;
    marks.entries.push(entries[k]);
    marks.values.push(sum % 1 ? settled2(sum) : sum);
    if (given < used.length && !marks.remarks.length && !entries[k].excluded) {
      const { rows, columns } = criteria[lines.findIndex((line) => used.includes(line) && line[k] === void 0)];
      const spot = table.spot(rows[k] ?? rows[0], columns[k] ?? columns[0]);
      marks.remarks.push({ text: table.words.blankCriterion(judge, shownName(entries[k])), spot });
    }
  }
  return marks;
}
function numbersOf(table, { written }, judge, entries, { rows, columns }) {
  const { at, words } = table;
  const values = [];
  const numbers = [];
  let styled = false;
  for (let k = 0; k < entries.length; k++) {
    const row = rows[rows.length > 1 ? k : 0];
    const column = columns[columns.length > 1 ? k : 0];
    const value = at(row, column);
    const { kind } = value;
    const figure3 = kind === "number" && value.number !== -99 || kind === "place";
    values.push(figure3 ? value : void 0);
    numbers.push(figure3 ? value.number : void 0);
    if (kind === "place") written.place = true;
    else if (kind === "number") styled ||= value.outOf > 0 || value.cell !== value.number && value.text.includes(",");
    else if (kind !== "blank" && kind !== "absent" && !entries[k].excluded) {
      const candidate = shownName(entries[k]);
      throw table.fault(row, column, (where) => {
        if (kind === "error") return words.errorCell(where, value.text, judge, candidate);
        return kind === "date" ? words.dateForNumber(where, judge, candidate) : words.textForNumber(where, value.text, judge, candidate);
      });
    }
  }
  if (!styled) return numbers;
  written.score ||= values.some((value) => value?.outOf);
  const rescale = commonScale(values.flatMap((value) => value ?? []));
  if (rescale) return values.map((value) => value && rescale(value));
  const odd = values.findIndex((value) => value && !value.outOf);
  throw table.fault(rows[odd] ?? rows[0], columns[odd] ?? columns[0], (where) => words.mixedScales(where, judge));
}
function commonScale(values) {
  const tops = [...new Set(values.map(({ outOf }) => outOf))].filter((top2) => top2 > 0 && Number.isFinite(top2));
  const plain = values.filter(({ outOf }) => !outOf);
  if (!tops.length) {
    const grouped = ({ text: text2 }) => /^[1-9]\d{0,2},\d{3}$/.test(text2);
    const others = plain.filter((value) => !grouped(value));
    const thousands = others.some(({ number }) => number > 100) && !others.some(({ text: text2 }) => /,\d\d?$/.test(text2));
    return (value) => thousands && grouped(value) ? Math.round(value.number * 1e3) : value.number;
  }
  const top = Math.max(...tops);
  if (plain.length && (tops.length > 1 || plain.some(({ number }) => number > top))) return void 0;
  const fractions = top === 100 && plain.every(({ number }) => number <= 1);
  return ({ number, outOf }) => {
    if (!outOf) return fractions ? number * 100 : number;
    return outOf < top ? number * top / outOf : number;
  };
}

// src/read/grids/computed.ts
var TAIL = 4;
function computedLines(count3, length, numberAt) {
  const found = /* @__PURE__ */ new Map();
  const positions = Array.from({ length: Math.min(length, 300, Math.max(8, Math.ceil(2e4 / count3))) }, (_, k) => k);
  if (count3 < 3) return found;
  const lines = Array.from({ length: count3 }, (_, line) => positions.map((position) => numberAt(line, position)));
  const test = (line, from, to) => {
    const others = lines.slice(from, to).filter((_, k) => found.get(from + k) !== "sure");
    const parts = positions.map((k) => others.map((other) => other[k]).filter((number) => !Number.isNaN(number)));
    const verdict = others.length > 1 && verdictOn(lines[line], parts);
    if (verdict) found.set(line, verdict);
  };
  for (let line = Math.max(2, count3 - TAIL); line < count3; line++) test(line, 0, line);
  if (!found.size) test(0, 1, count3);
  for (const [line, verdict] of found) if (verdict === "perhaps" && line > 0 && line < count3 - 1) found.delete(line);
  return found;
}
function verdictOn(line, allParts) {
  if (allParts.some((parts, k) => parts.length ? Number.isNaN(line[k]) : line[k] > 0)) return void 0;
  const rows = allParts.flatMap((parts, k) => {
    const sum = parts.reduce((total, part) => total + part, 0);
    return parts.length ? [{ value: line[k], parts, sum, mean: sum / parts.length }] : [];
  });
  const several = rows.filter(({ parts }) => parts.filter(Boolean).length > 1);
  if (several.length > 1 && rows.every(({ value, sum }) => Math.abs(value - sum) < 1e-6)) {
    return several.length > 3 || several.every(({ value }) => value > (several.length > 2 ? 5 : 10)) ? "sure" : "perhaps";
  }
  const varied = rows.filter(({ parts }) => parts.some((part) => part !== parts[0]));
  if (varied.length > 1 && rows.every(({ value, mean }) => Math.abs(value - mean) < 0.051)) {
    const finer = rows.some(({ value }) => value % 1) && !rows.some(({ parts }) => parts.some((part) => part % 1));
    return finer || varied.length > 4 ? "sure" : "perhaps";
  }
  const scores = rows.length > 2 && rows.every(({ mean }) => mean > rows.length);
  const ranksBy = (key) => rows.every((row) => row.value === 1 + rows.filter((other) => other[key] > row[key] + 1e-9).length);
  return scores && (ranksBy("sum") || ranksBy("mean")) ? "sure" : void 0;
}

// src/read/grids/totals.ts
var columnLines = ({ table }, columns, rows) => ({
  lines: columns,
  length: rows.length,
  valueAt: ({ index }, k) => table.at(rows[k], index),
  nameOf: ({ head }) => head
});
var rowLines = ({ table }, rows, columns, label) => ({
  lines: rows,
  length: columns.length,
  valueAt: (row, k) => table.at(row, columns[k].index),
  nameOf: (row) => table.at(row, label.index)
});
function withoutExtremes({ lines, nameOf }, { skipped }) {
  const extremes = lines.filter((line) => /^m(ax|in)\.?$/.test(nameOf(line).key));
  if (keysOf(extremes.map(nameOf)).size < 2) return lines;
  skipped.push(...extremes.map(nameOf));
  return lines.filter((line) => !extremes.includes(line));
}
function verdictsOn(grid, notebook) {
  const lines = withoutExtremes(grid, notebook);
  const found = computedLines(lines.length, grid.length, (k, position) => grid.valueAt(lines[k], position).number);
  return lines.map((line, k) => ({ line, verdict: found.get(k) }));
}
function withoutComputed({ words, understand }, grid, notebook) {
  const kept = [];
  const doubts = /* @__PURE__ */ new Map();
  for (const { line, verdict } of verdictsOn(grid, notebook)) {
    const name = grid.nameOf(line);
    if (!verdict || hasRole(name, "aJudge")) kept.push(line);
    else if (name === BLANK && (verdict === "sure" || grid.lines.some((other) => grid.nameOf(other) !== BLANK)))
      notebook.skipped.push(understand(words.unnamedTotal));
    else if (hasRole(name, "score")) notebook.skipped.push(name);
    else if (verdict === "sure") {
      notebook.skipped.push(name);
      notebook.remarks.push({ text: words.totalSkipped(name.text) });
    } else {
      kept.push(line);
      if (name !== BLANK) doubts.set(line, { text: words.maybeTotal(name.text) });
    }
  }
  return { kept, doubts };
}
function withoutTotals({ words, understand }, grid, notebook) {
  const kept = [];
  for (const { line, verdict } of verdictsOn(grid, notebook)) {
    const name = grid.nameOf(line);
    if (verdict && name === BLANK) notebook.skipped.push(understand(words.unnamedTotal));
    else kept.push(line);
    if (verdict === "sure" && name !== BLANK) notebook.remarks.push({ text: words.maybeTotalCandidate(name.text) });
  }
  return kept;
}

// src/read/rows/answers.ts
init_jury();

// src/read/rows/identity.ts
init_jury();
init_problem();

// src/read/rows/categories.ts
var categoryColumn = (frame) => {
  const filled2 = withRole(frame, "category").filter(({ sample }) => sample.length);
  return filled2.find(({ head }) => head.key.startsWith("cat")) ?? filled2[0];
};
function writtenOn(frame, { index }) {
  const own = (row) => row;
  if (timeColumn(frame) !== void 0) return own;
  const blocks = /* @__PURE__ */ new Map();
  let written = -1;
  let above = BLANK;
  for (const row of frame.rows) {
    const value = frame.table.at(row, index);
    if (value !== BLANK && value.key === above.key) return own;
    if (value !== BLANK) written = row;
    else if (written >= 0) blocks.set(row, written);
    above = value;
  }
  return blocks.size ? (row) => blocks.get(row) ?? row : own;
}
function rowContests(frame, notebook) {
  const { table } = frame;
  const column = categoryColumn(frame);
  if (!column) {
    let only;
    return () => {
      only ??= notebook.roll.contest("");
      return only;
    };
  }
  if (hasRole(column.head, "cohort")) {
    notebook.remarks.push({
      text: table.words.gradesApart(column.head.text),
      spot: table.spot(frame.first, column.index)
    });
  }
  const rowWith = writtenOn(frame, column);
  return (row) => {
    const name = table.nameAt(rowWith(row), column.index);
    if (!name) throw table.fault(row, column.index, table.words.noCategory);
    return notebook.roll.contest(name);
  };
}
function remarkOnCohort(frame, marks, { remarks }) {
  const cohort = withRole(frame, "cohort").find((column) => !marks.includes(column) && keysOf(column.sample).size > 1);
  if (!cohort || categoryColumn(frame)) return;
  const { words, spot } = frame.table;
  remarks.push({ text: words.maybeCategory(cohort.head.text), spot: spot(frame.first, cohort.index) });
}
function groupsAreCategories(frame, columns) {
  if (new Set(columns.map(({ group }) => group.key)).size < 2 || columns.some(({ group }) => group === BLANK))
    return false;
  const labelled = /^cat[eé]gor/.test(frame.columns[0].group.key);
  return labelled || columns.every(({ asked, group }) => asked || namesCategory(group));
}
var areAwards = ({ judges, frame }, categories) => judges === "rows" && !categoryColumn(frame) && !categories.map(frame.table.understand).some(namesCategory);

// src/read/rows/identity.ts
function nameColumns(columns) {
  const halves = columns.filter(({ head }) => /\b(name|nom|surname)\b|pr[eé]nom/.test(head.key));
  const split = halves.length === 2 && halves.some(({ head }) => /first|given|pr[eé]nom/.test(head.key));
  return split ? halves : columns.slice(0, 1);
}
var joinedName = (table, row, columns) => columns.length === 1 ? table.nameAt(row, columns[0].index) : columns.map(({ index }) => table.nameAt(row, index)).join(" ").trim();
function identityOf(frame) {
  const form = timeColumn(frame) !== void 0;
  const asks = ({ head, role, asked, texts, figures }) => form && !role && !asked && texts >= figures && /\b(your|votre|ton) (\S+ )?(name|nom)\b|who are you|qui êtes/.test(head.key);
  const judges = withRole(frame, "judge").filter(
    ({ head }) => !/^(judges|juges)$/.test(head.key) || head === frame.columns[0].head
  );
  const people = frame.columns.filter(
    (column) => asks(column) || column.role === "name" && column.texts >= column.figures
  );
  const own = people.filter(({ head }) => isOwn(head));
  const filled2 = (columns) => columns.filter(({ sample }) => sample.length);
  const names = [judges, own, people].map(filled2).find((columns) => columns.length) ?? [];
  const [email] = withRole(frame, "email");
  const declared = judges.length > 0;
  return { names: nameColumns(names), email, declared, certain: declared || form || own.length > 0 };
}
function voterIdentityOf(frame) {
  const known = identityOf(frame);
  const time = timeColumn(frame);
  if (known.names.length || known.email || time === void 0) return known;
  const names = withRole(frame, "author", "id").filter(({ index, sample }) => index > time && sample.length);
  return { ...known, names: names.slice(0, 1) };
}
var columnsOfAnswers = (frame, { names, email }) => [
  ...names.length ? names : [email],
  categoryColumn(frame),
  withRole(frame, "weight")[0]
];
function judgesOf(table, rows, { names, email, declared }) {
  const named2 = (text2) => text2.length < 10 && /^anonym(ous|e)$/i.test(text2) ? "" : text2;
  const addressOf = (row) => email ? named2(table.at(row, email.index).key) : "";
  const addresses = /* @__PURE__ */ new Map();
  const namesakes = /* @__PURE__ */ new Set();
  let unnamed = 0;
  const judges = rows.map((row) => {
    const address = addressOf(row);
    const name = named2(names.length ? joinedName(table, row, names) : "") || address && table.at(row, email?.index ?? 0).text;
    const { key } = table.understand(name);
    const known = addresses.get(key);
    if (!key) unnamed++;
    else if (!known) addresses.set(key, address);
    else if (address && address !== known && !declared) namesakes.add(key);
    if (addresses.size + unnamed > LIMITS.judges) throw new Problem(table.words.tooManyJudges(LIMITS.judges));
    return name;
  });
  if (!namesakes.size) return judges;
  return judges.map(
    (name, k) => namesakes.has(table.understand(name).key) && addressOf(rows[k]) ? `${name} (${addressOf(rows[k])})` : name
  );
}

// src/read/rows/answers.ts
function weightAt2(table, row, column) {
  const value = table.at(row, column);
  if (value === BLANK) return void 0;
  if (Number.isInteger(value.number) && value.number >= 1 && value.number <= LIMITS.weight) return value.number;
  throw table.fault(row, column, (where) => table.words.badWeight(where, LIMITS.weight));
}
function answerRows(frame, marks, { skipped }) {
  const { table } = frame;
  const left = frame.columns.find((column) => !marks.includes(column))?.index ?? 0;
  const label = identityOf(frame).names[0]?.index ?? left;
  const inner = (k) => k > 500 && k < frame.rows.length - 500;
  return frame.rows.filter((row, k) => {
    if (inner(k)) return true;
    const title = [table.at(row, left), table.at(row, label)].find((value) => hasRole(value, "total", "comment"));
    const first = table.at(row, 0);
    const alone = () => frame.columns.every(({ index }) => !index || table.at(row, index) === BLANK);
    const note = first.kind === "text" && table.width > 1 && isFootnote(first, table.afterGap(row)) && alone();
    const aside = title ?? (note || mentions(first, "total") && first.text.endsWith(":") ? first : void 0);
    if (aside) skipped.push(aside);
    return !aside;
  });
}
function rowAnswers(frame, rows, identity, read, doubts) {
  const { table } = frame;
  const timeAt = rowTimes(frame);
  const [weights] = withRole(frame, "weight");
  const column = (identity.names[0] ?? identity.email)?.index ?? 0;
  return judgesOf(table, rows, identity).map((judge, k) => ({
    judge,
    row: rows[k],
    column,
    doubt: doubts?.get(rows[k]),
    time: () => timeAt(rows[k]),
    weight: weights && (() => weightAt2(table, rows[k], weights.index)),
    read: (name) => read(name, rows[k])
  }));
}

// src/read/rows/entries-reader.ts
init_jury();
function entryAnswers(frame, rows, shape, notebook) {
  const { table } = frame;
  const { identity, criteria } = shape;
  const judge = identity.names[0] ?? identity.email;
  const judges = judge ? judgesOf(table, rows.map(writtenOn(frame, judge)), identity) : rows.map(() => "");
  const positions = groupBy(indexes(rows.length), (k) => table.understand(judges[k]).key);
  if (judge) {
    const nameless = positions.get("")?.find((k) => isMarked(table, criteria, rows[k]));
    if (nameless !== void 0) throw table.fault(rows[nameless], judge.index, table.words.noJudge);
    positions.delete("");
  }
  const [weights] = withRole(frame, "weight");
  const read = judgeReader(frame, shape, notebook);
  return [...positions.values()].map((own) => {
    const ownRows = own.map((k) => rows[k]);
    return {
      judge: commonestOf(own.map((k) => judges[k])),
      row: ownRows[0],
      column: judge?.index ?? 0,
      weight: weights && (() => soleWeight(table, ownRows, weights.index)),
      read: (name) => read(name, ownRows)
    };
  });
}
var isMarked = (table, criteria, row) => criteria.some(({ index }) => table.at(row, index) !== BLANK);
function judgeReader(frame, { candidate, criteria }, notebook) {
  const { table } = frame;
  const { words } = table;
  const column = candidate.index;
  const [part] = withRole(frame, "part");
  const candidateRow = writtenOn(frame, candidate);
  const contestAt = rowContests(frame, notebook);
  const timeAt = rowTimes(frame);
  const latestRows = (judge, rows, remarks) => {
    const latest = /* @__PURE__ */ new Map();
    for (const row of rows) {
      const name = table.nameAt(candidateRow(row), column, judge);
      if (!name && isMarked(table, criteria, row)) throw table.fault(row, column, words.noCandidate);
      if (!name) continue;
      const entry = notebook.roll.entry(contestAt(row), name, candidateRow(row), column);
      entry.listed = true;
      const before = latest.get(entry);
      if (before !== void 0 && !criteria.length)
        throw table.fault(row, column, (where) => words.twiceInList(where, judge, name));
      if (before === void 0 || !isMarked(table, criteria, before)) latest.set(entry, row);
      else if (isMarked(table, criteria, row)) {
        const counts = timeAt(row) < timeAt(before) ? before : row;
        latest.set(entry, counts);
        if (!entry.excluded)
          remarks.push({ text: words.markedTwice(judge, shownName(entry)), spot: table.spot(counts, column) });
      }
    }
    return latest;
  };
  const marksIn = (judge, own) => {
    const remarks = [];
    const latest = latestRows(judge, own, remarks);
    const [entries, rows] = [[...latest.keys()], [...latest.values()]];
    if (!criteria.length) return { entries, values: indexes(entries.length), remarks };
    const marks = marksOf2(
      table,
      notebook,
      judge,
      entries,
      criteria.map(({ index }) => ({ rows, columns: [index] }))
    );
    return { ...marks, remarks: remarks.concat(marks.remarks) };
  };
  return (judge, rows) => {
    if (!part) return marksIn(judge, rows);
    const parts = [...groupBy(rows, (row) => table.at(row, part.index).key).values()].map((own) => marksIn(judge, own));
    const sums = /* @__PURE__ */ new Map();
    for (const { entries, values } of parts) {
      for (const [k, entry] of entries.entries()) sums.set(entry, settled2((sums.get(entry) ?? 0) + values[k]));
    }
    return { entries: [...sums.keys()], values: [...sums.values()], remarks: parts.flatMap(({ remarks }) => remarks) };
  };
}
function soleWeight(table, rows, column) {
  const given = rows.filter((row) => table.at(row, column) !== BLANK);
  const other = given.find((row) => weightAt2(table, row, column) !== weightAt2(table, given[0], column));
  if (other !== void 0) throw table.fault(other, column, table.words.weightsDiffer);
  return given.length ? weightAt2(table, given[0], column) : void 0;
}

// src/read/layouts/entries.ts
function fitEntries(frame) {
  const { table } = frame;
  const time = timeColumn(frame);
  const known = identityOf(frame);
  const unknown = frame.columns.filter(
    (column) => !column.role && !column.asked && column.index !== time && column.texts > column.figures && !known.names.includes(column)
  );
  const said = candidateColumn(frame, known, unknown);
  const recurring = unknown.filter((column) => column !== said && repeatsIn(column.sample));
  const guessed = known.names.length || known.email ? void 0 : recurring.shift();
  const identity = guessed ? { ...known, names: [guessed] } : known;
  const judge = identity.names[0] ?? identity.email;
  const candidate = said ?? recurring[0] ?? (identity.declared ? unknown[0] : void 0);
  if (!candidate) return void 0;
  const criteria = criteriaOf(frame, [candidate, ...identity.names]);
  const rubric = most(
    criteria,
    ({ head, role }) => role === "score" || role === "place" || mentions(head, "criterion") || mentions(head, "score")
  );
  const judgesRecur = !!judge && (repeatsIn(judge.sample) > 0 || judge.sample.length < candidate.sample.length - 1);
  const candidatesRecur = repeatsIn(candidate.sample) > 0;
  const alone = !judge && criteria.length > 1 && !candidatesRecur && most(criteria, ({ head, group }) => mentions(head, "criterion") && group === BLANK);
  if (!judge && !alone && frame.rows.length && table.options.judges !== "entries") return void 0;
  const rows = sampleRows(frame);
  const byJudge = groupBy(rows, (row) => judge && table.at(row, judge.index).key);
  const numbers = [...byJudge.values()].map(
    (own) => own.map((row) => table.at(row, criteria[0]?.index ?? 0).number).filter(Number.isFinite)
  );
  return {
    frame,
    lists: !criteria.length,
    judges: "entries",
    clues: {
      judgeColumn: identity.certain,
      candidateColumn: said,
      numbersByNames: criteria.some(({ figures }) => figures),
      criteria: rubric,
      pairsRecur: judgesRecur && candidatesRecur,
      noComparison: judge && rows.length > 1 && (time === void 0 || !(rubric || identity.declared)) && !(judgesRecur && (identity.certain || candidatesRecur)),
      // Rows with no number may as well be a plan of visits.
      unexplained: !criteria.length || !said && !identity.certain,
      strangers: !criteria.length && rows.length > 0,
      unlikelyHeader: table.options.header === void 0 && criteria.length && frame.header === criteria.every(({ index }) => isFigure(table.at(frame.first, index))),
      // A form's grid that asks for ranks has candidates in its brackets, not criteria.
      strayColumn: criteria.some(({ asked, group }) => asked && (mentions(group, "place") || !said && !rubric))
    },
    empty: !rows.length,
    examples: judge?.sample ?? [],
    numbers,
    read: (notebook) => answersOf(frame, { identity, candidate, criteria }, notebook)
  };
}
function candidateColumn(frame, { names, declared }, unknown) {
  const usable = (column) => !names.includes(column) && !isOwn(column.head) && (column.sample.length > 0 || !frame.rows.length);
  const said = withRole(frame, "candidate").filter(usable);
  const asked = frame.columns.filter(
    (column) => !column.role && !column.asked && usable(column) && mentions(column.head, "candidate") && !mentions(column.head, "score") && !mentions(column.head, "criterion") && !mentions(column.head, "comment") && (unknown.includes(column) || /\b(which|quel|quelle|number|numéro)\b/.test(column.head.key))
  );
  const people = withRole(frame, "author", ...declared ? ["name"] : []).filter(usable);
  const numbered = names[0] && repeatsIn(names[0].sample) ? frame.columns.find(({ head }) => isThing(head)) : void 0;
  return said.find(({ head }) => mentions(head, "id")) ?? said[0] ?? asked[0] ?? people[0] ?? numbered;
}
function criteriaOf(frame, labels) {
  const time = timeColumn(frame);
  const free = frame.columns.filter((column) => !labels.includes(column) && column.index !== time);
  const among2 = (...roles) => free.filter(({ role, head, asked, sample, texts }) => {
    const numeric = asked || role === "criterion" || role === "score" && !/^notes?$/.test(head.key) || 4 * texts <= 3 * sample.length;
    return roles.includes(role) && numeric && (asked || role || !(mentions(head, "id") || mentions(head, "comment") && texts));
  });
  const places = among2("place");
  const named2 = among2(void 0, "criterion", "score", "aCandidate");
  const inRubric = ({ index, head, role, figures, texts }) => {
    if (!figures || texts || !named2.length || index < labels[0].index) return false;
    return role === "comment" || role === "survey" || /^(r[eé]sult|overall)/.test(head.key) && index < named2[named2.length - 1].index;
  };
  const scores = free.filter((column) => named2.includes(column) || inRubric(column));
  const choices = [
    ...frame.table.options.layout === "ranks" ? [places, scores] : [scores, places],
    among2("total").slice(0, 1),
    among2("cohort").filter(({ head }) => head.key === "grade")
  ];
  const filled2 = (columns) => columns.some(({ sample }) => sample.length);
  return choices.find(filled2) ?? choices.find((columns) => columns.length) ?? [];
}
function answersOf(frame, shape, notebook) {
  const { identity, candidate } = shape;
  skipOthers(
    frame,
    [...columnsOfAnswers(frame, identity), candidate, ...shape.criteria, ...withRole(frame, "part")],
    notebook
  );
  const rows = answerRows(frame, shape.criteria, notebook);
  const { kept: criteria, doubts } = withoutComputed(frame.table, columnLines(frame, shape.criteria, rows), notebook);
  notebook.remarks.push(...doubts.values());
  remarkOnTotal(frame, criteria, notebook);
  remarkOnCohort(frame, criteria, notebook);
  if (shape.criteria.length) remarkOnStrays(frame, shape.criteria, "rubric", notebook);
  const heads = criteria.map(({ head }) => head);
  notebook.headings.push(...heads);
  if (heads.length > 1) notebook.added.push(...criteria.map(({ member }) => member));
  if (heads.length > 1 || heads[0]?.key === "mark")
    notebook.written.score ||= !heads.some((head) => mentions(head, "place"));
  return entryAnswers(frame, rows, { ...shape, criteria }, notebook);
}
function remarkOnTotal(frame, criteria, { remarks }) {
  const { table } = frame;
  const total = withRole(frame, "total").find((column) => column.figures && !criteria.includes(column));
  if (!total || !criteria.length) return;
  const pairs2 = sampleRows(frame).map((row) => ({
    sum: settled2(criteria.reduce((sum, { index }) => sum + (table.at(row, index).number || 0), 0)),
    total: table.at(row, total.index).number
  })).filter((pair) => !Number.isNaN(pair.total)).sort((a, b) => a.sum - b.sum);
  const agrees = pairs2.every(
    (pair, k) => !k || Math.sign(settled2(pair.total - pairs2[k - 1].total)) === Math.sign(pair.sum - pairs2[k - 1].sum)
  );
  if (!agrees)
    remarks.push({ text: table.words.totalDiffers(total.head.text), spot: table.spot(frame.first, total.index) });
}

// src/read/grids/candidates.ts
init_jury();
init_problem();
var isWorded = ({ texts, figures }) => texts >= figures;
function candidateColumns(frame) {
  const said = withRole(frame, "candidate");
  const fullest = said.reduce((size, { sample }) => Math.max(size, sample.length), 0);
  const flaws = ({ head, sample }) => 2 * Number(repeatsIn(sample) > 0) + 3 * Number(2 * sample.length <= fullest) + Number(sample.length < fullest - 1) * 2 + Number(mentions(head, "id"));
  if (fullest || said.length && !frame.rows.length)
    return [said.reduce((best, next) => flaws(next) < flaws(best) ? next : best)];
  const time = timeColumn(frame);
  const text2 = frame.columns.find(
    ({ head, role, index, texts, figures }) => (!role || hasRole(head, "aCandidate", "score", "place")) && index !== time && texts > figures
  );
  const [authors, names] = [withRole(frame, "author").filter(isWorded), withRole(frame, "name").filter(isWorded)];
  const person = nameColumns(authors.length ? authors : names);
  if (person.length && !(text2 && text2.index < person[0].index && !repeatsIn(text2.sample))) return person;
  if (text2) return [text2];
  return said.length ? [said[0]] : numberColumn(frame);
}
function numberColumn(frame) {
  const left = frame.columns.find(({ role }) => role !== "category");
  if (!left) return [];
  if (left.role) return hasRole(left.head, "id", "detail", "author", "name", "aCandidate") ? [left] : [];
  const numbers = left.sample.filter(isFigure);
  const ascending2 = numbers.length > 1 && numbers.every(({ number }, k) => !k || number > numbers[k - 1].number);
  const { layout } = frame.table.options;
  return ascending2 || layout === "ranks" || layout === "scores" || frame.header && left.head === BLANK ? [left] : [];
}
function enrol({ table }, labels, rows, contestAt, { roll }) {
  const column = labels[0].index;
  return rows.map((row) => {
    const name = joinedName(table, row, labels);
    if (!name) throw table.fault(row, column, table.words.noCandidate);
    const entry = roll.entry(contestAt(row), name, row, column);
    if (entry.listed && !entry.excluded)
      throw table.fault(row, column, (where) => table.words.twiceInGrid(where, name));
    entry.listed = true;
    return entry;
  });
}
function candidateRows(frame, labels, marks, notebook) {
  const { table } = frame;
  const [label] = labels;
  const { body, headings: headings2 } = bodyOf(frame, label, marks, notebook);
  const headed = marks.filter(({ head }) => head !== BLANK || !frame.header);
  const rows = withoutTotals(table, rowLines(frame, body, headed, label), notebook);
  const underHeading = (row) => {
    const heading = headings2.get(row);
    if (!heading) throw table.fault(row, label.index, table.words.noCategory);
    return notebook.roll.contest(heading);
  };
  return {
    rows,
    entries: enrol(frame, labels, rows, headings2.size ? underHeading : rowContests(frame, notebook), notebook)
  };
}
var PLAINLY_NO_NAME = /tot|av[eg]|moy|mean|sum|somme|m[eé]dian|weight|poids|out of|m(ax|in)|dev|cart|judges|juges|comment/;
function bodyOf(frame, label, marks, { skipped, remarks }) {
  const { table } = frame;
  const { words } = table;
  const isMarked2 = (row) => marks.some(({ index }) => isFigure(table.at(row, index)));
  const category = categoryColumn(frame);
  const isHeading = (row) => !category && namesCategory(table.at(row, label.index)) && marks.every(({ index }) => table.at(row, index) === BLANK);
  const isHeader2 = (row) => label.head !== BLANK && table.at(row, label.index).key === label.head.key && !isMarked2(row) && marks.some(({ index }) => table.at(row, index).kind === "text");
  const blocks = frame.rows.slice(0, 2 * LIMITS.candidates).some(isHeading);
  const [title = BLANK] = frame.titles.slice(-1);
  const body = [];
  const headings2 = /* @__PURE__ */ new Map();
  let heading = blocks && namesCategory(title) ? title.text : "";
  let inNotes = false;
  for (const row of frame.rows) {
    const name = table.at(row, label.index);
    const text2 = name === BLANK ? filledIn(table, row).find(({ kind }) => kind === "text") ?? BLANK : name;
    inNotes = (inNotes || isFootnote(text2, row > frame.rows[0] && table.afterGap(row))) && !isMarked2(row);
    if (blocks && isHeading(row)) heading = name.text;
    else if (isHeader2(row)) {
      const same = marks.every(({ index, head }) => table.at(row, index).key === head.key);
      if (!same || table.afterGap(row) && !blocks && !category)
        throw table.fault(row, label.index, words.secondTable);
    } else if (hasRole(text2, "total", "comment", "weight")) {
      skipped.push(text2);
      if (isMarked2(row) && !PLAINLY_NO_NAME.test(text2.key))
        remarks.push({ text: words.rowSkipped(text2.text), spot: table.spot(row, label.index) });
    } else if (inNotes || name === BLANK && !isMarked2(row)) skipped.push(text2);
    else {
      if (heading) headings2.set(row, heading);
      if (body.push(row) > 2 * LIMITS.candidates && !blocks && !category)
        throw new Problem(words.tooManyCandidates(LIMITS.candidates));
    }
  }
  return { body, headings: headings2 };
}

// src/read/layouts/entry-sheet.ts
function fitEntrySheet(frame) {
  const { table, first } = frame;
  const label = frame.columns.find(({ head }) => isEntryCorner(head));
  if (!label) return void 0;
  const judges = frame.columns.filter((column) => column.index > label.index && !isAddition(column));
  const isMarked2 = (row) => judges.some(({ index }) => isFigure(table.at(row, index)));
  return {
    frame,
    lists: false,
    judges: "columns",
    clues: { entrySheet: true },
    empty: !judges.some(({ sample }) => sample.length),
    examples: judges.map(({ head }) => head),
    read: (notebook) => {
      skipOthers(frame, [label, ...judges, categoryColumn(frame)], notebook);
      notebook.headings.push(label.head);
      const rows = frame.rows.filter((row) => {
        const name = table.at(row, label.index);
        const total = row >= table.height - 2 && hasRole(name, "total") && isMarked2(row);
        if (total) notebook.skipped.push(name);
        return name === BLANK ? isMarked2(row) : !total;
      });
      const entries = enrol(frame, [label], rows, rowContests(frame, notebook), notebook);
      return judges.map((column) => ({
        judge: headName(frame, column),
        row: first,
        column: column.index,
        read: (judge) => marksOf2(table, notebook, judge, entries, [{ rows, columns: [column.index] }])
      }));
    }
  };
}
function isAddition({ head, sample, texts }) {
  if (hasRole(head, "total", "place", "detail", "cohort")) return sample.length > 0;
  return hasRole(head, "comment") || texts > 0 && (head === BLANK || isKeyword(head));
}

// src/read/grids/bundles.ts
function bundlesOf(frame, marks, notebook) {
  const members = groupBy(marks, ({ member }) => member.key);
  const groups = groupBy(marks, ({ group }) => group.key);
  if (groups.size < 2 || groups.has("") || 2 * members.size > marks.length) return void 0;
  const isPart = (value) => hasRole(value, "score", "place") || mentions(value, "criterion") || mentions(value, "round");
  const partsBelow = most(marks, ({ member }) => isPart(member));
  if (marks[0].asked && !partsBelow) return void 0;
  const byMember = !partsBelow && (most(marks, ({ group }) => isPart(group)) || named(
    marks.map(({ member }) => member),
    "aJudge"
  ));
  const parts = [...(byMember ? groups : members).values()].map(([{ group, member }]) => byMember ? group : member);
  notebook.headings.push(...parts);
  if (parts.length > 1) notebook.added.push(...parts);
  if (parts.length > 1 && !partsBelow && !byMember)
    notebook.remarks.push({ text: frame.table.words.guessedParts(parts.map(({ text: text2 }) => text2)) });
  return [...(byMember ? members : groups).values()].map((columns) => ({
    name: (byMember ? columns[0].member : columns[0].group).text,
    columns
  }));
}

// src/read/grids/look.ts
function lookAt(frame, label, marks) {
  const { table } = frame;
  const isTotal = (row) => !!label && hasRole(table.at(row, label.index), "total", "weight");
  const figuresOf2 = (values) => values.filter(isFigure).map(({ number }) => number);
  const rows = sampleRows(frame).filter((row) => !isTotal(row));
  const tall = frame.rows.slice(0, 2e3).filter((row, k, rows2) => k < rows2.length - 20 || !isTotal(row));
  const across = rows.map((row) => figuresOf2(marks.map(({ index }) => table.at(row, index))));
  const down = sampleColumns(frame, marks).map(({ index }) => figuresOf2(tall.map((row) => table.at(row, index))));
  const ranked = (lines) => all(
    lines.filter((line) => line.length > 1),
    isRanking
  ) && lines.every((line) => line.length !== 1 || line[0] === 1);
  const heads = marks.map(({ asked, member, head }) => asked ? member : head);
  const names = label?.sample.filter((value) => !isKeyword(value)) ?? [];
  const worded2 = keysOf(names.filter((value) => !isFigure(value)));
  const totalRow = frame.rows.slice(-5).some(isTotal);
  const totalColumn = withRole(frame, "total").length > 0;
  const firstRow = marks.map(({ index }) => table.at(frame.first, index)).filter((value) => value !== BLANK);
  const corner = label ? table.at(frame.first, label.index) : BLANK;
  const numbersOnTop = all(firstRow, (value) => isFigure(value) || value.kind === "absent") && firstRow.some(isFigure);
  const headerless = numbersOnTop && corner !== BLANK && !isKeyword(corner) && !marks.some(({ asked }) => asked);
  const counted = firstRow.length > 2 && firstRow.every(({ number }, k) => number === k + 1);
  return {
    across,
    down,
    heads,
    names,
    judged: marks.some(({ sample }) => sample.length),
    numeric: marks.some(({ figures }) => figures),
    rankedAcross: ranked(across),
    rankedDown: ranked(down),
    totalRow: totalRow && !totalColumn,
    totalColumn: totalColumn && !totalRow,
    placeHeads: most(heads, isPlace) && !marks.some(({ sample }) => sample.some(isPlace)),
    criteria: heads.length > 1 && most(marks, ({ head, group }) => mentions(head, "criterion") && group === BLANK),
    /** Whether the supposed numbers are the names at the left again, as in lists. */
    echoes: marks.some(({ sample }) => sample.some(({ key }) => worded2.has(key))),
    unlikelyHeader: table.options.header === void 0 && frame.header === headerless && !(headerless && counted)
  };
}

// src/read/layouts/grid-columns.ts
var MONEY = /\b(amount|montant|budget|costs?|co[uû]ts?|funding|requested)\b|[$€£]/;
function fitGridColumns(frame) {
  const labels = candidateColumns(frame);
  const [label] = labels;
  if (!label) return void 0;
  const marks = judgesAmong(markColumns(frame, labels));
  if (!marks.length) return void 0;
  const look = lookAt(frame, label, marks);
  const identity = identityOf(frame);
  const said = label.role === "candidate";
  const worded2 = !most(look.names, isFigure);
  const bare = !worded2 && !label.role && label.head !== BLANK;
  const judgeBeside = identity.email || identity.names.some((column) => !labels.includes(column) && !marks.includes(column));
  const noun = !label.role && label.head.kind === "text" && !label.head.text.includes(" ") && look.numeric;
  const described = noun || !frame.header || label.role === "author" || withRole(frame, "category", "cohort", "detail").length;
  const repeats = categoryColumn(frame) ? 0 : repeatsIn(look.names);
  const mostlyRepeats = !said && repeats > 1 && 2 * repeats >= look.names.length;
  const cutOff = frame.columns.some(({ index }) => index <= label.index && frame.table.gapBefore(index));
  const misplaced = marks[0].index < label.index && (!said || cutOff);
  return {
    frame,
    lists: false,
    judges: "columns",
    clues: {
      candidateColumn: said,
      numbersByNames: worded2 && look.numeric,
      numberedCandidates: !worded2 && !look.unlikelyHeader && (!bare || look.names.length > 4),
      judgeNames: named(look.heads, "aJudge"),
      candidateNames: !said && named(look.names, "aCandidate"),
      rowsDescribed: described && !said && !bare && !look.unlikelyHeader,
      totals: !said && look.totalColumn,
      bareNumbers: bare && look.names.length < 5,
      otherWayRound: look.rankedAcross && !look.rankedDown || look.criteria || named(look.names, "aJudge"),
      unlikelyHeader: look.unlikelyHeader,
      manyRepeats: mostlyRepeats,
      strayColumn: said ? judgeBeside && (identity.declared || repeats) : identity.certain,
      notNames: look.echoes || mostlyRepeats || misplaced,
      unexplained: look.placeHeads || timeColumn(frame) !== void 0 && marks.some(({ asked }) => asked)
    },
    empty: !look.judged,
    examples: look.heads,
    numbers: look.down,
    read: (notebook) => answersOf2(frame, labels, marks, notebook)
  };
}
function judgesAmong(marks) {
  const series = marks.filter(({ head, role }) => role === "aJudge" && /\d$/.test(head.key));
  const from = series.length > 1 ? series[0].index : 0;
  const isFact = ({ head, role }) => !role && (headingOf(head).opening === "total" || MONEY.test(head.key));
  return marks.filter((column) => (column.index >= from || column.role === "aJudge") && !isFact(column));
}
function answersOf2(frame, labels, marks, notebook) {
  const { table, first } = frame;
  const [label] = labels;
  refuseSecondTable(frame, label, marks);
  remarkOnStrays(frame, marks, "between", notebook);
  remarkOnCohort(frame, marks, notebook);
  skipOthers(frame, [...labels, ...marks, categoryColumn(frame)], notebook);
  const { rows, entries } = candidateRows(frame, labels, marks, notebook);
  const weights = frame.rows.find((row) => hasRole(table.at(row, label.index), "weight"));
  notebook.headings.push(label.head);
  for (const role of ["place", "score"]) {
    const telling = marks.filter(({ head }) => mentions(head, role));
    if (2 * telling.length > marks.length) notebook.headings.push(telling[0].head);
  }
  const crossed = bundlesOf(frame, marks, notebook);
  const { kept, doubts } = withoutComputed(table, columnLines(frame, crossed ? [] : marks, rows), notebook);
  const bundles = crossed ?? kept.map((column) => ({ name: headName(frame, column), columns: [column] }));
  return bundles.map(({ name, columns }) => ({
    judge: name,
    row: first,
    column: columns[0].index,
    doubt: doubts.get(columns[0]),
    weight: weights === void 0 ? void 0 : () => weightAt2(table, weights, columns[0].index),
    read: (judge) => marksOf2(
      table,
      notebook,
      judge,
      entries,
      columns.map(({ index }) => ({ rows, columns: [index] }))
    )
  }));
}

// src/read/layouts/grid-rows.ts
init_jury();
function fitGridRows(frame) {
  if (!frame.header) return void 0;
  const identity = labelledIdentity(frame);
  const [label] = identity.names;
  const marks = markColumns(frame, identity.names);
  if (marks.length < (marks[0]?.asked ? 1 : 2)) return void 0;
  const look = lookAt(frame, label, marks);
  const worded2 = !!label && !most(look.names, isFigure);
  const answers = identity.certain || marks.every(({ asked }) => asked);
  const candidates = withRole(frame, "candidate").filter(({ head }) => !isOwn(head));
  const rubric = look.criteria || most(marks, ({ role }) => role === "score") || repeatsIn(look.names) > 0;
  const anonymous = !label && !answers;
  return {
    frame,
    lists: false,
    judges: "rows",
    clues: {
      judgeColumn: answers,
      numbersByNames: look.numeric && (worded2 || answers),
      judgeNames: !identity.certain && named(look.names, "aJudge"),
      candidateNames: named(look.heads, "aCandidate"),
      rowsDescribed: withRole(frame, "weight").length > 0,
      totals: look.totalRow,
      rankings: !label && look.rankedAcross && marks.length + frame.rows.length > 4,
      unlabelled: anonymous || candidates.length > 0,
      bareNumbers: anonymous && !look.rankedAcross,
      otherWayRound: look.rankedDown && !look.rankedAcross && !identity.certain || named(look.heads, "aJudge"),
      unlikelyHeader: look.unlikelyHeader,
      strayColumn: candidates.length > 0 && (rubric || candidates[0] === label || !label && !marks[0].asked),
      notNames: look.echoes,
      unexplained: look.placeHeads || anonymous && !look.rankedAcross && countsUp(marks[0].sample)
    },
    empty: !look.judged,
    examples: look.names,
    numbers: look.across,
    read: (notebook) => answersOf3(frame, identity, marks, notebook)
  };
}
function labelledIdentity(frame) {
  const known = voterIdentityOf(frame);
  const left = frame.columns.find(({ role }) => role !== "category");
  if (!left || left.asked || known.names.length || known.email || timeColumn(frame) !== void 0) return known;
  const labels = left.texts > left.figures ? !hasRole(left.head, "comment", "detail", "cohort", "survey") : left.head === BLANK || hasRole(left.head, "id", "candidate");
  return labels ? { ...known, names: [left] } : known;
}
function answersOf3(frame, identity, marks, notebook) {
  const { table, first } = frame;
  const [label] = identity.names;
  const form = timeColumn(frame) !== void 0 || marks[0].asked;
  refuseSecondTable(frame, label, marks);
  remarkOnStrays(frame, marks, form ? "between" : "anywhere", notebook);
  skipOthers(frame, [...marks, ...columnsOfAnswers(frame, identity)], notebook);
  const body = answerRows(frame, marks, notebook);
  const checked = label && !form && body.length <= LIMITS.judges ? withoutComputed(table, rowLines(frame, body, marks, label), notebook) : void 0;
  const rows = checked?.kept ?? body;
  const crossed = bundlesOf(frame, marks, notebook);
  const columns = form || crossed ? marks : withoutTotals(table, columnLines(frame, marks, rows), notebook);
  const nameOf = (column) => column.asked ? column.member.text : headName(frame, column);
  const bundles = crossed ?? columns.map((column) => ({ name: nameOf(column), columns: [column] }));
  notebook.headings.push(...new Set(columns.map(({ group }) => group)), label?.head ?? BLANK);
  const depth = Math.max(...bundles.map((bundle) => bundle.columns.length));
  const short = bundles.find((bundle) => bundle.columns.length < depth);
  if (short) throw table.fault(first, short.columns[0].index, (where) => table.words.fewerCriteria(where, short.name));
  const criteria = indexes(depth).map((k) => bundles.map((bundle) => bundle.columns[k].index));
  const entriesAt = candidatesByRow(frame, bundles, !crossed && groupsAreCategories(frame, columns), notebook);
  const read = (judge, row) => marksOf2(
    table,
    notebook,
    judge,
    entriesAt(row),
    criteria.map((cells) => ({ rows: [row], columns: cells }))
  );
  return rowAnswers(frame, rows, identity, read, checked?.doubts);
}
function candidatesByRow(frame, bundles, grouped, notebook) {
  const { table, first } = frame;
  const { roll } = notebook;
  const entriesIn = (contestOf2) => {
    const met = /* @__PURE__ */ new Set();
    return bundles.map(({ name, columns: [column] }) => {
      if (!name) throw table.fault(first, column.index, table.words.noCandidate);
      const entry = roll.entry(contestOf2(column), name, first, column.index);
      if (met.has(entry) && !entry.excluded)
        throw table.fault(first, column.index, (where) => table.words.twiceInGrid(where, name));
      met.add(entry);
      return entry;
    });
  };
  if (grouped || !categoryColumn(frame)) {
    const entries = entriesIn(({ group }) => roll.contest(grouped ? group.text : ""));
    for (const entry of entries) entry.listed = true;
    return () => entries;
  }
  const contestAt = rowContests(frame, notebook);
  const known = /* @__PURE__ */ new Map();
  return (row) => {
    const contest = contestAt(row);
    const entries = known.get(contest) ?? entriesIn(() => contest);
    known.set(contest, entries);
    return entries;
  };
}

// src/read/lists/body.ts
init_jury();
init_problem();
function listRows(frame, judges, labelAt, { skipped }) {
  const { table } = frame;
  const names = judges.slice(0, 1e3).flatMap(({ sample }) => sample);
  const full = judges.some(({ sample }) => sample.length >= LIMITS.candidates && !repeatsIn(sample));
  if (full && frame.rows.length > 5 * LIMITS.candidates && !categoryColumn(frame))
    throw new Problem(table.words.tooManyCandidates(LIMITS.candidates));
  const met = groupBy(names, ({ key }) => key);
  const isNew = ({ key }) => (met.get(key)?.length ?? 0) < 2;
  const mostlyShared = most(names, (name) => !isNew(name));
  const worded2 = frame.header && judges.length > 1 && !judges.every(({ head }) => isFigure(head));
  const repeatsHeader = (row) => worded2 && judges.every(({ index, head }) => table.at(row, index).key === head.key);
  const rows = [];
  let inNotes = false;
  let underTitle = false;
  for (const [k, row] of frame.rows.entries()) {
    const label = labelAt(row);
    if (isKeyword(label) || isFootnote(label, false)) {
      skipped.push(label);
      continue;
    }
    if (repeatsHeader(row)) throw table.fault(row, judges[0].index, table.words.secondTable);
    const apart = k > 0 && (table.afterGap(row) || underTitle || inNotes);
    const last = k === frame.rows.length - 1;
    const cells = (apart || last) && label === BLANK ? filledIn(table, row) : [];
    const fresh = all(cells, isNew);
    const alone = fresh && (cells.length === 1 || cells[0].text.endsWith(":"));
    inNotes = fresh && (inNotes || alone && isFootnote(cells[0], apart));
    underTitle = alone && table.afterGap(row);
    if (inNotes && cells.length < 3) skipped.push(...cells);
    else if (fresh && !alone && !last && mostlyShared && !cells.some(isFigure)) {
      throw table.fault(row, judges[0].index, table.words.secondTable);
    } else rows.push(row);
  }
  return rows;
}

// src/read/lists/first-row.ts
function firstRowIsHeader(frame, judges, labels) {
  const { table } = frame;
  if (labels) return !isFigure(table.at(frame.first, labels.index));
  const cells = judges.map(({ index }) => table.at(frame.first, index));
  if (cells[0] === BLANK) return true;
  const lists = judges.map(({ sample }, k) => sample.slice(frame.header || cells[k] === BLANK ? 0 : 1));
  const first = cells.filter((cell) => cell !== BLANK);
  const later = keysOf(lists.flat());
  const recurring = countOf(first, ({ key }) => later.has(key));
  const inOwnList = cells.filter((cell, k) => lists[k].some(({ key }) => key === cell.key)).length;
  const few = (count3) => 4 * count3 <= first.length;
  if (all(first, isFigure) && most(lists.flat(), isFigure)) {
    if (first.length < 2 || !countsUp(first)) return false;
    if (inOwnList) return true;
    return first.length > 2 ? void 0 : false;
  }
  const oneWinner = first.length > 1 && keysOf(first).size === 1 && !isKeyword(first[0]);
  if (!recurring) return !oneWinner;
  if (repeatsIn(first)) return few(recurring) && few(repeatsIn(first));
  if (few(recurring) || 2 * inOwnList > recurring) return true;
  const tooFewPeers = first.length <= 3 && recurring < 3 && 2 * recurring >= first.length;
  return tooFewPeers ? false : void 0;
}
function remarkOnFirstRow({ table, header, first, rows }, judges, { remarks }) {
  const some = judges.slice(0, 200);
  const tops = some.flatMap(({ sample }) => sample.slice(0, 1));
  const rest = some.flatMap(({ sample }) => sample.slice(1));
  if (tops.length < Math.max(2, some.length) || repeatsIn(tops) || tops.some(isFigure)) return;
  if (!header && table.options.header === void 0) {
    remarks.push({ text: table.words.noHeaderSeen(tops[0].text), spot: table.spot(first, judges[0].index) });
  } else if (header && sharesNothing(tops, rest) && 2 * repeatsIn(rest) >= Math.max(1, rest.length)) {
    remarks.push({ text: table.words.maybeSecondHeader(tops[0].text), spot: table.spot(rows[0], judges[0].index) });
  }
}

// src/read/lists/reader.ts
var COUNT = /^\d+[.)] /;
var isCounted = (text2, position) => COUNT.test(text2) && Number.parseInt(text2, 10) === position + 1;
function countsItsNames(table, { rows, columns }) {
  const corner = rows.slice(0, 30).flatMap(
    (row, down) => columns.slice(0, 30).map((column, across) => ({ text: table.at(row, column).text, down, across }))
  );
  const filled2 = corner.filter(({ text: text2 }) => text2);
  return all(filled2, ({ text: text2, down }) => isCounted(text2, down)) || all(filled2, ({ text: text2, across }) => isCounted(text2, across));
}
function unpack(table, { cell, text: text2 }) {
  const raw = typeof cell === "string" ? cell.trim() : text2;
  const separator = [";", ">", "\n", ","].find((each) => raw.includes(each));
  const parts = (separator ? raw.split(separator) : [raw]).map((part) => part.trim()).filter(Boolean);
  const numbered = parts.length > 1 && parts.every((part, k) => isCounted(part, k));
  return parts.map((part) => table.understand(numbered ? part.replace(COUNT, "") : part)).filter((part) => !isFiller(part));
}
function whenNeeded(make) {
  let result;
  return () => {
    result ??= make();
    return result;
  };
}
function listReader(table, { roll }, everyone, packed2) {
  const distinct2 = whenNeeded(() => {
    const values = /* @__PURE__ */ new Set();
    for (const row of everyone.rows) for (const column of everyone.columns) values.add(table.at(row, column));
    return [...values];
  });
  const packedNames = whenNeeded(() => {
    const lists = distinct2().map((value) => unpack(table, value));
    return new Set(lists.flatMap((list3) => list3.length > 1 ? list3.map(({ key }) => key) : []));
  });
  const namesOf3 = (value) => !/[;>]/.test(value.text) && packedNames().has(value.key) ? [value] : unpack(table, value);
  const counting = !packed2 && countsItsNames(table, everyone);
  const tiedIn = tieReader(table, () => packed2 ? distinct2().flatMap(namesOf3) : distinct2());
  return (judge, cells, placeOf2, contestOf2) => {
    const marks = { entries: [], values: [], remarks: [] };
    const met = /* @__PURE__ */ new Set();
    const add2 = (name, place, contest, row, column) => {
      const entry = roll.entry(contest, name, row, column);
      if (met.has(entry)) {
        if (entry.excluded) return;
        throw table.fault(row, column, (where) => table.words.twiceInList(where, judge, name));
      }
      met.add(entry);
      marks.entries.push(entry);
      marks.values.push(place);
    };
    const down = cells.columns.length === 1;
    const length = down ? cells.rows.length : cells.columns.length;
    for (let k = 0; k < length; k++) {
      const row = cells.rows[down ? k : 0];
      const column = cells.columns[down ? 0 : k];
      const cell = table.at(row, column);
      const value = counting ? table.understand(cell.text.replace(COUNT, "")) : cell;
      const { kind } = value;
      if (kind === "blank" || kind === "absent" && isFiller(value)) continue;
      if (kind === "error" || kind === "date") {
        const name = table.nameAt(row, column, judge);
        add2(name, placeOf2(k), contestOf2(k), row, column);
      } else if (packed2) {
        const fused = typeof value.cell === "number" && (value.number % 1 || value.number > 9999);
        if (fused && !packedNames().has(value.key)) {
          throw table.fault(row, column, (where) => table.words.fusedList(where, judge, value.text));
        }
        const contest = contestOf2(k);
        namesOf3(value).forEach((part, place) => {
          for (const name of tiedIn(part)) add2(name, place + 1, contest, row, column);
        });
      } else if (kind === "number" || !value.text.includes("=")) add2(value.text, placeOf2(k), contestOf2(k), row, column);
      else for (const name of tiedIn(value)) add2(name, placeOf2(k), contestOf2(k), row, column);
    }
    return marks;
  };
}
function tieReader(table, everyName) {
  const partsOf = ({ text: text2 }) => text2.split("=").map(table.understand);
  const apart = whenNeeded(() => {
    const companyOf = /* @__PURE__ */ new Map();
    const keys = /* @__PURE__ */ new Set();
    for (const name of new Set(everyName())) {
      const parts = partsOf(name).map(({ key }) => key);
      if (parts.includes("")) continue;
      const company = parts.join("=");
      for (const key of parts) {
        if ((companyOf.get(key) ?? company) !== company) keys.add(key);
        companyOf.set(key, company);
      }
    }
    return keys;
  });
  return (value) => {
    if (!value.text.includes("=")) return [value.text];
    const parts = partsOf(value);
    const tie = parts.every(({ text: text2 }) => text2) && parts.some(({ key }) => apart().has(key));
    return tie ? parts.map(({ text: text2 }) => text2) : [value.text];
  };
}

// src/read/layouts/list-columns.ts
function fitListColumns(frame) {
  const { table } = frame;
  const category = categoryColumn(frame);
  const others = frame.columns.filter(({ role }) => role !== "category");
  const labels = others.length > 1 && labelsPlaces(others[0], !!category) ? others[0] : void 0;
  const judges = judgesAmong2(frame, labels ? others.slice(1) : others);
  if (!judges.length) return void 0;
  const rows = frame.rows.slice(0, 1e3).filter((row) => !labels || !isKeyword(table.at(row, labels.index)));
  const sampled = sampleColumns(frame, judges);
  const lines = sampled.map(({ index }) => rows.map((row) => table.at(row, index)));
  const lists = lines.map(namesIn);
  const heads = sampled.map(({ head }) => head);
  const plan2 = labels && (labels.role === "round" || all(labels.sample, (label) => mentions(label, "round")));
  const single = judges.length > 1 && !labels && lists.every((list3) => list3.length < 2);
  const packed2 = single && most(lists.flat(), (value) => unpack(table, value).length > 1);
  const placed = labels && (hasRole(labels.head, "place", "score") || most(labels.sample, isPlace));
  return {
    frame,
    lists: true,
    judges: "columns",
    clues: {
      ...plan2 || packed2 ? { namesRecur: true } : listClues(category ? lists : lines),
      // The same number may come back in the next category.
      ...category && { aRepeat: false, manyRepeats: false },
      usual: true,
      packedLists: packed2,
      placeLabels: plan2 || placed,
      judgeNames: named(heads, "aJudge"),
      unlikelyHeader: table.options.header === void 0 && firstRowIsHeader(frame, sampled, labels) === !frame.header,
      strangers: !packed2 && !labels && firstColumnLabelsRows(frame, sampled, lists),
      unexplained: headersOfAnotherLayout(frame, judges, lists) || !labels && timeColumn(frame) !== void 0
    },
    empty: !lists.some((list3) => list3.length),
    examples: heads,
    read: (notebook) => {
      if (plan2) throw table.fault(frame.first, labels.index, table.words.planGiven);
      skipOthers(frame, [...judges, category], notebook);
      return answersOf4(frame, { judges, labels, packed: packed2 }, notebook);
    }
  };
}
function labelsPlaces({ head, role, sample }, restarts) {
  const labels = sample.filter((value) => !isKeyword(value) && !isFootnote(value, true));
  if (role === "round" || all(sample, (value) => mentions(value, "round"))) return true;
  if (role === "place" || role === "score" && all(labels, isFigure)) return !sample.length || most(labels, isFigure);
  if (2 * countOf(labels, isPlace) >= Math.max(2, labels.length)) return true;
  const unnamed = head === BLANK || hasRole(head, "id", "detail") || /^(choice|choix|pr[eé]f[eé]rence)s?$|:$/.test(head.key);
  return unnamed && labels.length > 1 && (countsUp(labels) || restarts && all(labels, isFigure));
}
function judgesAmong2({ table }, columns) {
  const afterGap = ({ index }) => table.gapBefore(index);
  const margin = columns.map(afterGap).lastIndexOf(true);
  const inMargin = ({ head, sample }) => hasRole(head, "id", "candidate", "author", "detail") || !sample.length && isFootnote(head, true);
  const main = margin > 0 && columns.slice(margin).every(inMargin) ? columns.slice(0, margin) : columns;
  const isRoster = (column) => column.role === "candidate" && column.texts > 0 && !sharesNothing(
    column.sample,
    main.flatMap((other) => other.role === "candidate" ? [] : other.sample)
  );
  const isAside = ({ head, role }) => role === "total" || mentions(head, "comment") || /^notes?$/.test(head.key);
  return main.filter((column) => !isAside(column) && !isRoster(column));
}
function firstColumnLabelsRows(frame, [left, ...right], [own, ...lists]) {
  const others = lists.flat();
  if (!lists.length || !sharesNothing(own, others)) return false;
  const firstRow = right.map(({ index }) => frame.table.at(frame.first, index));
  const firstRowRecurs = !sharesNothing(
    firstRow,
    lists.flatMap((list3) => list3.slice(frame.header ? 0 : 1))
  );
  const numbering = left.head.kind === "text" && left.role !== "aJudge" && countsUp(own) && repeatsIn(others) > 0;
  return firstRowRecurs || numbering || frame.header && left.head === BLANK;
}
function headersOfAnotherLayout(frame, judges, [own, ...lists]) {
  const [left] = judges;
  const mixed = judges.some(({ role }) => role !== left.role);
  const isField = ({ asked, head }) => asked || mixed && hasRole(head, "judge", "candidate", "time", "email", "id", "detail", "survey");
  const others = lists.flat();
  const rowNames = /^(name|nom)$/.test(left.head.key) ? lists.length > 0 : hasRole(left.head, "name", "author") && sharesNothing(own, others);
  const blankGrid = frame.header && left.head === BLANK && lists.length > 0 && !others.length;
  const figuresBeside = judges.length === 1 && withRole(frame, "total").some(({ figures }) => figures);
  return judges.some(isField) || most(judges, ({ head }) => isPlace(head)) || rowNames || blankGrid || figuresBeside;
}
function answersOf4(frame, { judges, labels, packed: packed2 }, notebook) {
  const { table, first } = frame;
  const labelAt = (row) => labels ? table.at(row, labels.index) : BLANK;
  const weights = labels && frame.rows.find((row) => hasRole(labelAt(row), "weight"));
  const rows = listRows(frame, judges, labelAt, notebook);
  const numbered = rows.every((row) => isFigure(labelAt(row)));
  const sign = labels?.role === "score" ? -1 : 1;
  const places = rows.map((row, k) => numbered ? sign * labelAt(row).number : k);
  if (!labels) remarkOnFirstRow(frame, judges, notebook);
  const grouped = groupsAreCategories(frame, judges);
  const contestAt = rowContests(frame, notebook);
  const contests = [];
  const contestOfRow = (k) => {
    contests[k] ??= contestAt(rows[k]);
    return contests[k];
  };
  const read = listReader(table, notebook, { rows, columns: judges.map(({ index }) => index) }, packed2);
  return judges.map((column) => ({
    judge: headName(frame, column),
    row: first,
    column: column.index,
    weight: weights === void 0 ? void 0 : () => weightAt2(table, weights, column.index),
    read: (judge) => {
      const own = grouped && notebook.roll.contest(column.group.text);
      return read(judge, { rows, columns: [column.index] }, (k) => places[k], own ? () => own : contestOfRow);
    }
  }));
}

// src/read/lists/questions.ts
init_jury();
init_names();
var PLACE_IN_A_QUESTION = /\S+ (choice|choix|place|pick)\b|\b(choice|choix|place|rank|rang) (#|n° ?)?\d+|\S+(?= (best|favou?rite|prefere))/;
var FAVOURITE = /^(?!.*\b(least|moins)\b).*\b(favou?rite|prefere)|^(best|top|meilleur)/;
function placeNamed({ table }, { member, head, asked }) {
  if (isFigure(member)) return member.number;
  if (mentions(head, "comment")) return 0;
  const place = table.understand(PLACE_IN_A_QUESTION.exec(plainKey((asked ? member : head).text))?.[0]);
  return isPlace(place) ? place.number : 0;
}
var placeAsked = (frame, column) => placeNamed(frame, column) || 1;
function placedAmong(frame, columns) {
  const counted = countsUp(columns.map(({ member }) => member).filter(({ kind }) => kind === "number"));
  const some = columns.slice(0, LIMITS.candidates + 50);
  const places = some.map((column) => counted || column.member.kind !== "number" ? placeNamed(frame, column) : 0);
  if (places.includes(2) && !places.includes(1)) {
    const favourite = some.findIndex(({ member }, k) => !places[k] && FAVOURITE.test(plainKey(member.text)));
    places[favourite] = 1;
  }
  return places.includes(1) ? some.filter((_, k) => places[k]) : [];
}
function packedAmong({ table }, columns, answers) {
  const split = columns.slice(0, 200).flatMap((column) => {
    if (mentions(column.head, "comment")) return [];
    const cells = [...new Set(column.sample.slice(0, 100))];
    const lists = cells.map((cell) => unpack(table, cell));
    const asksOrder = mentions(column.head, "place");
    const decimals = all(cells, isFigure) && !asksOrder;
    if (decimals || 2 * countOf(lists, (list3) => list3.length > 1) < Math.max(1, lists.length)) return [];
    const recur = 4 * repeatsIn(lists.flat()) >= lists.flat().length;
    return [{ column, sure: recur || asksOrder, likely: most(cells, ({ text: text2 }) => /[;>]/.test(text2)) }];
  });
  const sure = split.filter((each) => each.sure);
  const likely = split.filter((each) => each.likely || answers && columns.length === 1);
  return (sure.length ? sure : likely).map(({ column }) => column);
}

// src/read/layouts/list-rows.ts
function fitListRows(frame) {
  const { table, header } = frame;
  const shape = shapeOf(frame);
  const { identity, columns, form } = shape;
  if (!columns.length) return void 0;
  const packed2 = form === "packed";
  const grouped = packed2 ? columns.length > 1 : groupsAreCategories(frame, columns);
  const questions = [...groupBy(columns, ({ index, group }) => grouped && (packed2 ? index : group.key)).values()];
  const namesAt = (row, { index }) => packed2 ? unpack(table, table.at(row, index)) : table.at(row, index);
  const lines = sampleRows(frame).flatMap(
    (row) => questions.map((own) => own.flatMap((column) => namesAt(row, column)))
  );
  const content = listClues(lines);
  const [firstList = [], ...otherLists] = lines.map(namesIn);
  const others = otherLists.flat();
  const firstApart = otherLists.length > 0 && sharesNothing(firstList, others);
  const heads = columns.map(({ member }) => member);
  const counted = heads.every(({ kind }) => kind === "number") && countsUp(heads);
  const plan2 = all(heads, (head) => mentions(head, "round"));
  const oneHeading = all(heads.slice(1), (head) => head === BLANK) && (heads[0] !== BLANK || identity.certain);
  const oneQuestion = columns.length === 1 && !frame.rows.length;
  const isList = (head) => unpack(table, head).length > 1 && !sharesNothing(unpack(table, head), lines.flat());
  const marksBeside = form === "plain" && listClues(columns.slice(0, 20).map(({ sample }) => sample)).strayColumn;
  const labels = identity.names[0]?.sample ?? [];
  return {
    frame,
    lists: true,
    judges: "rows",
    clues: {
      ...content,
      placeLabels: form === "placed" && !counted || plan2 && content.namesRecur,
      countedPlaces: counted,
      neverTwice: content.neverTwice || !header && content.numberedCandidates && !content.gaps && !lines.map(namesIn).some(repeatsIn),
      packedLists: packed2 && (!grouped || identity.certain),
      judgeColumn: identity.certain,
      judgeNames: !identity.certain && named(labels, "aJudge"),
      firstColumnApart: !header && labels.length > 0 && !firstApart && repeatsIn(lines.flat()) > 0,
      unlabelled: !header,
      unlikelyHeader: header ? packed2 && heads.some(isList) : firstApart,
      // Questions that name no place may be separate awards.
      unexplained: header && form === "plain" && !plan2 && !oneHeading && !oneQuestion,
      notNames: content.notNames || marksBeside || !content.namesRecur && withRole(frame, "candidate").length > 0
    },
    empty: !firstList.length && !others.length,
    examples: labels,
    read: (notebook) => {
      if (plan2) throw table.fault(frame.first, columns[0].index, table.words.planGiven);
      return answersOf5(frame, shape, grouped, notebook);
    }
  };
}
function shapeOf(frame) {
  const known = voterIdentityOf(frame);
  const time = timeColumn(frame);
  const mayList = ({ head, role }) => !isKeyword(head) || role === "place" || /^ord(er|re)/.test(head.key);
  const open = frame.columns.filter(
    (column) => column.index !== time && !known.names.includes(column) && mayList(column)
  );
  const placed = placedAmong(frame, open);
  const packed2 = placed.length > 1 ? [] : packedAmong(frame, open, known.certain || known.names.length > 0);
  const form = packed2.length ? "packed" : placed.length ? "placed" : "plain";
  const lists = { packed: packed2, placed, plain: open }[form];
  const [left] = frame.columns;
  const rest = lists.filter((column) => column !== left);
  const free = !known.names.length && !known.email && time === void 0 && left.role !== "category" && left.role !== "weight";
  const apart = form === "plain" ? sharesNothing(
    left.sample,
    rest.flatMap(({ sample }) => sample)
  ) : rest.length === lists.length;
  const varied = frame.header || 2 * repeatsIn(left.sample) < left.sample.length - 1;
  const labelled = free && apart && varied && rest.length > 0;
  const columns = labelled ? rest : lists;
  const spare = form === "plain" ? [] : open.filter((column) => column !== left && !columns.includes(column));
  return { identity: labelled ? { ...known, names: [left] } : known, columns, form, spare };
}
function answersOf5(frame, { identity, columns, form, spare }, grouped, notebook) {
  const { table } = frame;
  skipOthers(frame, [...columns, ...columnsOfAnswers(frame, identity)], notebook);
  const listed2 = columns.flatMap(({ sample }) => sample.filter(({ kind }) => kind === "text"));
  for (const { index, head, sample } of spare.slice(0, 20)) {
    if (!sample.length || sharesNothing(sample, listed2)) continue;
    notebook.remarks.push({ text: table.words.choiceSkipped(head.text), spot: table.spot(frame.first, index) });
  }
  const rows = answerRows(frame, columns, notebook);
  const cells = columns.map(({ index }) => index);
  const read = listReader(table, notebook, { rows, columns: cells }, form === "packed");
  const places = columns.map((column, k) => form === "placed" ? placeAsked(frame, column) : k);
  const contestAt = rowContests(frame, notebook);
  const asked = grouped ? columns.map(({ head, group }) => notebook.roll.contest((form === "packed" ? head : group).text)) : [];
  return rowAnswers(frame, rows, identity, (judge, row) => {
    let contest;
    const contestOf2 = (k) => {
      contest = asked[k] ?? contest ?? contestAt(row);
      return contest;
    };
    return read(judge, { rows: [row], columns: cells }, (k) => places[k], contestOf2);
  });
}

// src/read/layouts/slots.ts
function fitSlots(frame) {
  const { columns } = frame;
  const namesJudges = ({ head, texts, figures }) => hasRole(head, "judge", "aJudge") && texts > figures;
  const slots = columns.flatMap(
    (names, k) => namesJudges(names) && columns[k + 1]?.figures ? [{ names, marks: columns[k + 1] }] : []
  );
  const labels = slots.length > 1 ? candidateColumns(frame) : [];
  if (!labels.length || labels[0].index > slots[0].names.index) return void 0;
  return {
    frame,
    lists: false,
    judges: "entries",
    clues: { judgesBesideMarks: true },
    empty: false,
    examples: slots[0].names.sample,
    read: (notebook) => answersOf6(frame, labels, slots, notebook)
  };
}
function answersOf6(frame, labels, slots, notebook) {
  const { table } = frame;
  const marks = slots.map((slot) => slot.marks);
  const more = marks.map(({ index }) => frame.columns[index + 1]).find((next) => next?.figures > next?.texts && next.role !== "total" && next.index < marks[marks.length - 1].index);
  if (more) throw table.fault(frame.first, more.index, table.words.severalMarksInSlot);
  skipOthers(frame, [...labels, ...marks, ...slots.map(({ names }) => names), categoryColumn(frame)], notebook);
  notebook.headings.push(...marks.map(({ head }) => head));
  const { rows, entries } = candidateRows(frame, labels, marks, notebook);
  const visits = rows.flatMap(
    (row, k) => slots.flatMap(({ names, marks: { index } }) => {
      const judge = table.nameAt(row, names.index);
      if (!judge && isFigure(table.at(row, index))) throw table.fault(row, names.index, table.words.noJudge);
      return judge ? [{ judge, entry: entries[k], row, column: index }] : [];
    })
  );
  return [...groupBy(visits, ({ judge }) => table.understand(judge).key).values()].map((own) => ({
    judge: commonestOf(own.map(({ judge }) => judge)),
    row: own[0].row,
    column: own[0].column - 1,
    read: (judge) => {
      const again = own.find(({ row }, k) => row === own[k - 1]?.row);
      if (again)
        throw table.fault(
          again.row,
          again.column - 1,
          (where) => table.words.twiceInList(where, judge, shownName(again.entry))
        );
      const cells = { rows: own.map(({ row }) => row), columns: own.map(({ column }) => column) };
      return marksOf2(
        table,
        notebook,
        judge,
        own.map(({ entry }) => entry),
        [cells]
      );
    }
  }));
}

// src/read/detect.ts
var LAYOUTS = [fitEntrySheet, fitListColumns, fitGridColumns, fitListRows, fitGridRows, fitEntries, fitSlots];
var CLEAR_LEAD = 2;
var FAR_FETCHED = -3;
function detect(table) {
  const { layout, judges } = table.options;
  const fits = framesOf(table).flatMap((frame) => LAYOUTS.flatMap((fitOf) => fitOf(frame) ?? [])).filter((fit) => (!layout || fit.lists === (layout === "lists")) && (!judges || fit.judges === judges)).filter((fit) => layout || judges || pointsOf(fit) >= FAR_FETCHED);
  if (!fits.length) throw new Problem(layout || judges ? table.words.notAsTold : table.words.unrecognised);
  const top = Math.max(...fits.map(pointsOf));
  const rivals = fits.filter((fit) => top - pointsOf(fit) < CLEAR_LEAD).sort((a, b) => pointsOf(b) - pointsOf(a));
  const blank = rivals.find((fit) => fit.empty);
  if (blank && rivals.every((fit) => fit.empty || pointsOf(fit) < 0)) return blank;
  if (rivals.length === 1 && (top >= 0 || layout || judges || rivals[0].clues.manyRepeats)) return rivals[0];
  const choices = choicesAmong(rivals, table);
  const question2 = rivals.length > 1 ? table.words.ambiguous : table.words.doubtful;
  throw new Problem(table.words.offer(question2, choices), { question: question2, choices });
}
function choicesAmong(rivals, { words }) {
  const grid = rivals.find((fit) => !fit.lists);
  if (grid && rivals.some((fit) => fit.lists)) {
    const numbers = grid.numbers ?? [];
    const ranks = numbers.every((line) => line.every((number) => number >= 1)) && numbers.some((line) => line.includes(1));
    const holds2 = numbers.every(isRanking) ? ["ranks"] : [...ranks ? ["ranks"] : [], "scores"];
    return ["lists", ...holds2].map((each) => ({ label: words.cellsHold[each], options: [`layout=${each}`] }));
  }
  const byJudges = [...groupBy(rivals, (fit) => fit.judges).values()].map(([fit]) => fit);
  if (byJudges.length > 1 || rivals.length === 1) {
    return byJudges.map(({ judges, examples }) => ({
      label: words.judgesAre(judges, [...new Set(examples.map(({ text: text2 }) => text2))].filter(Boolean).slice(0, 2)),
      options: [`judges=${judges}`]
    }));
  }
  return [
    { label: words.firstRowIsHeader, options: ["header=yes"] },
    { label: words.firstRowIsData, options: ["header=no"] }
  ];
}

// src/read/lookup.ts
init_names();
init_problem();
function findName(names, typed, role, lang) {
  const keys = names.map(nameKey);
  const indexOf = (name) => keys.indexOf(nameKey(name));
  let index = indexOf(typed);
  const number = Number(/\d+$/.exec(typed));
  if (index < 0 && role === "judge" && Object.values(CATALOGUES).some(({ results: results3 }) => nameKey(results3.judgeName(number)) === nameKey(typed))) {
    index = indexOf(CATALOGUES[lang].results.judgeName(number));
  }
  if (index < 0) throw new Problem(CATALOGUES[lang].reading.unknownName(role, typed, names));
  return index;
}

// src/read/tally/ballots.ts
function ballotsOf({ name, weight, entries, values }, holds2) {
  const positions = /* @__PURE__ */ new Map();
  let contest;
  let own = [];
  for (let k = 0; k < entries.length; k++) {
    const entry = entries[k];
    if (entry.index < 0) continue;
    if (entry.contest !== contest) {
      contest = entry.contest;
      own = positions.get(contest) ?? [];
      positions.set(contest, own);
    }
    own.push(k);
  }
  const sign = holds2 === "scores" ? -1 : 1;
  const ballots = /* @__PURE__ */ new Map();
  for (const [each, order] of positions) {
    order.sort((a, b) => sign * (values[a] - values[b]) || entries[a].index - entries[b].index);
    const seen = order.map((k) => entries[k].index);
    const places = order.map(() => 1);
    for (let k = 1; k < order.length; k++)
      places[k] = values[order[k]] === values[order[k - 1]] ? places[k - 1] : k + 1;
    const ballot = { judge: name, weight, seen, places };
    ballots.set(each, holds2 === "scores" ? { ...ballot, scores: order.map((k) => values[k]) } : ballot);
  }
  return ballots;
}

// src/read/tally/slips.ts
init_jury();
init_names();
var SHORTEST = 4;
var LONGEST = 60;
var MOST_JUDGES = 500;
function likelySlips(names, counts) {
  const slips = /* @__PURE__ */ new Map();
  const commonest = /* @__PURE__ */ new Map();
  for (const name of names.map((_, k) => k).sort((a, b) => counts[b] - counts[a] || a - b)) {
    const words = plainKey(names[name]).match(/\d+|[^\s\d!-/:-@[-`{-~]+/g) ?? [];
    const tells = (word, k) => /^\d/.test(word) || k > 0 && k === words.length - 1 && /^(.|[ivx]+)$/.test(word);
    const letters = words.filter((word, k) => !tells(word, k)).join("").slice(0, LONGEST);
    if (!letters || !counts[name]) continue;
    const tag = `${words.filter(tells).join()}:`;
    const remainders = [letters];
    if (letters.length >= SHORTEST)
      for (let k = 0; k < letters.length; k++) remainders.push(letters.slice(0, k) + letters.slice(k + 1));
    for (const remainder of remainders) {
      const other = commonest.get(tag + remainder);
      if (other === void 0) commonest.set(tag + remainder, name);
      else if (other !== name && !slips.has(name)) {
        const rare = counts[name] === 1 || 2 * counts[name] <= counts[other];
        if (rare || plainKey(names[other]).replace(/[^a-z]/g, "") === letters) slips.set(name, other);
      }
    }
  }
  return slips;
}
function likelyMixtures(names, counts) {
  const known = new Map(names.map((name, k) => [nameKey(name), k]));
  const mixtures = /* @__PURE__ */ new Map();
  names.forEach((name, k) => {
    const parts = name.replace(/ \(\D+\)$/, "").split(/[/,&+]| (?:and|et) /i);
    if (parts[0] === name) return;
    const others = parts.map((part) => known.get(nameKey(part)) ?? k);
    if (counts[k] > 0 && others.every((other) => other !== k && counts[other] >= counts[k])) mixtures.set(k, others);
  });
  return mixtures;
}
function candidateSlips(table, jury, entries) {
  const views = viewsOf(jury);
  const slips = likelyMixtures(jury.candidates, views);
  for (const [slip, meant] of likelySlips(jury.candidates, views)) if (!slips.has(slip)) slips.set(slip, [meant]);
  for (const { seen } of jury.ballots) {
    if (!slips.size) break;
    const listed2 = new Set(seen);
    for (const candidate of seen) if (slips.get(candidate)?.some((meant) => listed2.has(meant))) slips.delete(candidate);
  }
  return [...slips].sort(([a], [b]) => a - b).map(([slip, meant]) => {
    const [candidate, name] = [jury.candidates[slip], meant.map((c) => jury.candidates[c]).join(" = ")];
    const { cells, spellings } = entries[slip];
    const edits = indexes(cells.length / 2).map((k) => {
      const [row, column] = [cells[2 * k], cells[2 * k + 1]];
      return { spot: table.spot(row, column), text: corrected(String(table.at(row, column).cell), candidate, name) };
    });
    const correction = spellings.every(({ count: count3 }) => count3 <= CELLS_KEPT) ? { name, edits } : void 0;
    return {
      text: table.words.slip(candidate, name),
      category: jury.category,
      candidate,
      spot: edits[0].spot,
      correction
    };
  });
}
function judgeSlips({ words, spot }, tallies) {
  const judges = inNameOrder(tallies.length > MOST_JUDGES ? [] : tallies, ({ name }) => name);
  const slips = likelySlips(
    judges.map(({ name }) => name),
    judges.map(({ entries }) => entries.length)
  );
  return [...slips].map(([slip, meant]) => {
    const { name, row, column } = judges[slip];
    return { text: words.slip(name, judges[meant].name), spot: spot(row, column) };
  });
}
function corrected(cell, slip, name) {
  const key = nameKey(slip);
  if (nameKey(cell) === key) return name;
  for (const separators of [/(\s*[;>\n]\s*)/, /(\s*[;>\n,=]\s*|\d+[.)] )/]) {
    const parts = cell.split(separators);
    if (parts.some((part) => nameKey(part) === key))
      return parts.map((part) => nameKey(part) === key ? name : part).join("");
  }
  return cell.split(slip).join(name);
}

// src/read/tally/tallies.ts
init_jury();
init_problem();
function tallyAnswers(table, answers, notebook) {
  const { options, words, understand } = table;
  const groups = [...groupBy(answers, (answer) => understand(answer.judge).key || answer).values()];
  if (groups.length > LIMITS.judges) throw new Problem(words.tooManyJudges(LIMITS.judges));
  const taken = new Set(answers.map(({ judge }) => understand(judge).key));
  const names = groups.map((own, k) => {
    if (own[0].judge) return commonestOf(own.map(({ judge }) => judge));
    let name = CATALOGUES[options.lang].results.judgeName(k + 1);
    while (taken.has(understand(name).key)) name += "′";
    return name;
  });
  const leftOut = new Set(options.without.map((typed) => findName(names, typed, "judge", options.lang)));
  const weights = /* @__PURE__ */ new Map();
  for (const { judge, times } of options.weights) {
    const index = findName(names, judge, "judge", options.lang);
    const before = weights.get(index) ?? times;
    if (before !== times) throw new Problem(words.optionTwice("weight", `${judge}:${before}`, `${judge}:${times}`));
    weights.set(index, times);
  }
  const tallies = groups.flatMap((own, k) => {
    const name = names[k];
    if (leftOut.has(k)) {
      for (const answer2 of own) for (const entry of leniently(answer2, name)?.entries ?? []) entry.listed = true;
      return [];
    }
    const { answer, marks } = own.length > 1 ? latestOf(table, own, name) : { answer: own[0], marks: own[0].read(name) };
    for (const remark of marks.remarks) notebook.remarks.push(remark);
    if (answer.doubt) notebook.remarks.push(answer.doubt);
    const { row, column } = answer;
    return [
      {
        name,
        row,
        column,
        weight: weights.get(k) ?? answer.weight?.() ?? 1,
        entries: marks.entries,
        values: marks.values
      }
    ];
  });
  const nameless = groups.findIndex(([{ judge }], k) => !judge && !leftOut.has(k));
  if (nameless >= 0 && most(groups, ([{ judge }]) => judge)) {
    const [{ row, column }] = groups[nameless];
    notebook.remarks.push({ text: words.namelessJudge(names[nameless]), spot: table.spot(row, column) });
  }
  return { names, tallies };
}
function leniently(answer, name) {
  try {
    return answer.read(name);
  } catch (error) {
    if (error instanceof Problem && error.spot) return void 0;
    throw error;
  }
}
function latestOf(table, answers, name) {
  const times = answers.map((answer2) => answer2.time?.() ?? Number.NaN);
  const timed = !times.some(Number.isNaN);
  const order = indexes(answers.length).sort((a, b) => timed && times[b] - times[a] || b - a);
  const marks = { entries: [], values: [], remarks: [] };
  const covered = /* @__PURE__ */ new Set();
  let answer = answers[order[0]];
  let replaced = false;
  for (const k of order) {
    const alone = covered.size > 0 && [...covered].every((contest) => !shownName(contest));
    const own = alone ? leniently(answers[k], name) : answers[k].read(name);
    if (!covered.size && own?.entries.length) answer = answers[k];
    const fresh = /* @__PURE__ */ new Set();
    replaced ||= !own;
    own?.entries.forEach((entry, at) => {
      if (covered.has(entry.contest)) replaced = true;
      else {
        fresh.add(entry.contest);
        marks.entries.push(entry);
        marks.values.push(own.values[at]);
      }
    });
    if (own && fresh.size) marks.remarks.push(...own.remarks);
    for (const contest of fresh) covered.add(contest);
  }
  if (replaced)
    marks.remarks.push({ text: table.words.answeredTwice(name), spot: table.spot(answer.row, answer.column) });
  return { answer, marks };
}

// src/read/tally/withdrawals.ts
init_names();
init_problem();
var fullName = (entry) => `${shownName(entry.contest)}:${shownName(entry)}`;
function checkWithdrawals({ options, words }, entries, awards) {
  const byName = groupBy(entries, (entry) => nameKey(shownName(entry)));
  const names = [...byName.values()].flatMap(
    (own) => own.length > 1 && !awards ? own.map(fullName) : shownName(own[0])
  );
  const roster = inNameOrder(names, (name) => name);
  for (const typed of options.exclude) {
    const namesakes = byName.get(nameKey(typed));
    if (namesakes && namesakes.length > 1 && !awards && !options.category) {
      const valid = namesakes.map((entry) => `exclude=${fullName(entry)}`);
      throw new Problem(words.whichNamesake(typed, valid));
    }
    const key = withdrawalKey(typed);
    if (namesakes || entries.some((entry) => entry.excluded && withdrawalKey(fullName(entry)) === key)) continue;
    findName(roster, typed, "candidate", options.lang);
  }
  return roster;
}

// src/read/juries.ts
function readJuries(source, options) {
  const table = tableOf(source, options);
  const fit = detect(table);
  const notebook = {
    roll: emptyRoll(table),
    remarks: table.besideResults ? [{ text: table.words.resultsSkipped }] : [],
    skipped: [],
    headings: [],
    added: [],
    written: { place: false, score: false }
  };
  const { names, tallies } = tallyAnswers(table, fit.read(notebook), notebook);
  const holds2 = fit.lists ? "lists" : scaleOf(fit.frame, tallies, notebook);
  const field = fieldOf(notebook.roll, tallies);
  const categories = [...field.keys()].map(shownName).filter(Boolean);
  const candidates = checkWithdrawals(table, [...field.values()].flat(), areAwards(fit, categories));
  const only = options.category && categories[findName(categories, options.category, "category", options.lang)];
  for (const [contest, entries] of field) {
    if (only && shownName(contest) !== only) field.delete(contest);
    else
      field.set(
        contest,
        entries.filter(({ excluded }) => !excluded)
      );
  }
  const juries = juriesOf(table, field, tallies, holds2);
  const retyped = fit.lists || fit.judges === "entries";
  const slips = retyped ? [...field.values()].flatMap((entries, k) => candidateSlips(table, juries[k], entries)) : [];
  const general = notebook.remarks.concat(fit.judges === "entries" ? judgeSlips(table, tallies) : []);
  return {
    juries,
    layout: layoutOf(fit, holds2, notebook),
    remarks: general.concat(slips),
    roster: { categories, candidates, judges: names }
  };
}
function fieldOf(roll, tallies) {
  for (const { entries } of tallies) for (let k = 0; k < entries.length; k++) entries[k].listed = true;
  if (!roll.contests.size) roll.contest("");
  const listedIn = ({ entries }) => [...entries.values()].filter(({ listed: listed2 }) => listed2);
  const contests = inNameOrder([...roll.contests.values()], shownName);
  return new Map(contests.map((contest) => [contest, inNameOrder(listedIn(contest), shownName)]));
}
function juriesOf(table, field, tallies, holds2) {
  const ballots = /* @__PURE__ */ new Map();
  for (const [contest, entries] of field) {
    if (entries.length > LIMITS.candidates) throw new Problem(table.words.tooManyCandidates(LIMITS.candidates));
    ballots.set(contest, []);
    for (let k = 0; k < entries.length; k++) entries[k].index = k;
  }
  const [first] = field.keys();
  const everyone = !shownName(first) || tallies.every(({ entries }) => !entries.length);
  for (const tally of tallies) {
    const own = ballotsOf(tally, holds2);
    const blank = { judge: tally.name, weight: tally.weight, seen: [], places: [] };
    if (everyone && !own.size) own.set(first, holds2 === "scores" ? { ...blank, scores: [] } : blank);
    for (const [contest, ballot] of own) ballots.get(contest)?.push(ballot);
  }
  return [...field].map(([contest, entries]) => ({
    category: shownName(contest),
    candidates: entries.map(shownName),
    ballots: ballots.get(everyone ? first : contest) ?? [],
    unseenLast: table.options.unseen === "last"
  }));
}

// src/report/matrix-table.ts
init_jury();
init_problem();
function matrixTable({ juries }, { matrix, judge, lang }) {
  const text2 = CATALOGUES[lang].results;
  if (!isJudged(juries)) return [[text2.notJudgedYet]];
  const judges = [...new Set(juries.flatMap(({ ballots }) => ballots.map((ballot) => ballot.judge)))];
  const chosen = judge === void 0 ? void 0 : judges[findName(judges, judge, "judge", lang)];
  const ballotsOf2 = ({ ballots }) => chosen === void 0 ? ballots : ballots.filter((ballot) => ballot.judge === chosen).map((ballot) => ({ ...ballot, weight: 1 }));
  const shown = juries.filter((jury) => chosen === void 0 || ballotsOf2(jury).length > 0);
  const sizes = shown.map(({ candidates }) => candidates.length);
  if (sizes.reduce((sum, size) => sum + size) * sizes.reduce((a, b) => Math.max(a, b)) > LIMITS.cells)
    throw new Problem(text2.oneCategoryAtATime);
  return rectangle(
    shown.flatMap((jury) => {
      const wins = winsOf(jury, ballotsOf2(jury));
      const counts = matrix === "margins" ? marginsOf(wins) : wins;
      const names = jury.candidates.map(nameValue);
      return [[nameValue(jury.category), ...names], ...counts.map((row, c) => [names[c], ...row])];
    })
  );
}

// src/report/safety-words.ts
init_names();
var MOST_HINGES = 3;
var namesOf = (jury, candidates) => candidates.map((c) => jury.candidates[c]);
function leadWords({ margin, atLeast, exact, rivals }, jury, text2) {
  if (!exact) return text2.leadUnproven(atLeast, margin, namesOf(jury, rivals));
  return margin === 0 ? text2.noLead(namesOf(jury, rivals)) : text2.lead(margin, namesOf(jury, rivals));
}
function hingeWords({ hingesOn }, complete, jury, text2) {
  if (hingesOn.length === 0) return [complete ? text2.noHinge : text2.noHingeSoFar];
  const cases = /* @__PURE__ */ new Map();
  for (const { judge, holders } of inNameOrder(hingesOn, (hinge) => jury.ballots[hinge.judge].judge)) {
    const found = cases.get(holders.join()) ?? { holders: namesOf(jury, holders), judges: [] };
    found.judges.push(jury.ballots[judge].judge);
    cases.set(holders.join(), found);
  }
  const all2 = [...cases.values()];
  const others = all2.slice(MOST_HINGES).flatMap(({ judges }) => judges);
  return [
    ...all2.slice(0, MOST_HINGES).map(({ judges, holders }) => text2.hinge(judges, holders)),
    ...others.length > 0 ? [text2.otherHinges(others)] : [],
    ...complete ? [] : [text2.hingesUnproven]
  ];
}
function safetyWords(jury, consensus, safety, text2) {
  return safety.places.map((place) => {
    const { rank: rank2, lead, hingesOn } = place;
    const holders = consensus.blocks.find((block) => block.rank === rank2)?.candidates ?? [];
    const leads = lead !== null && lead.atLeast > 0;
    return {
      heading: text2.placeHeading(rank2, namesOf(jury, holders)),
      firm: holders.length === 1 && leads && hingesOn.length === 0 && safety.everyJudgeChecked,
      sentences: [
        ...holders.length > 1 ? [text2.sharedPrize] : [],
        ...lead ? [leadWords(lead, jury, text2)] : [],
        hingeWords(place, safety.everyJudgeChecked, jury, text2).join(" ")
      ]
    };
  });
}
function upsideDownWords(jury, safety, text2) {
  const judges = jury.ballots.filter((_, k) => safety.judges[k]?.upsideDown).map(({ judge }) => judge);
  return judges.length > 0 ? [text2.upsideDownJudges(inNameOrder(judges, String))] : [];
}

// src/report/summary-table.ts
init_jury();
function comparisonsOf({ jury, consensus, placings }) {
  const ranks = jury.candidates.map(() => jury.candidates.length);
  if (consensus) for (const [place, candidate] of consensus.order.entries()) ranks[candidate] = place + 1;
  else for (const { candidate, rank: rank2 } of placings) ranks[candidate] = rank2 ?? ranks[candidate];
  const agreementOf = agreementWith(jury, ranks);
  let comparisons = 0;
  let contradicted = 0;
  for (const ballot of handedIn(jury)) {
    const agreement = agreementOf(ballot);
    comparisons += ballot.weight * agreement.comparisons;
    contradicted += ballot.weight * agreement.opposed;
  }
  return { comparisons, contradicted };
}
function figuresOf(ranking) {
  const { jury, consensus } = ranking;
  const { comparisons, contradicted } = comparisonsOf(ranking);
  return [
    ["candidates", jury.candidates.length],
    ["judges", handedIn(jury).length],
    ["comparisons", comparisons],
    ["contradicted", contradicted],
    ["cost", consensus?.cost ?? ""],
    ["lowerBound", consensus?.lowerBound ?? ""],
    ["optimal", countValue(consensus?.optimalCount)],
    ["superOptimal", countValue(consensus?.superOptimalCount)]
  ];
}
function notesOf({ jury, placings, warnings, groups }, text2) {
  if (!isJudged([jury])) return [text2.notJudgedYet];
  const unjudged = placings.filter(({ judges }) => judges === 0).map(({ name }) => name);
  const ties = [...sharersOf(placings)].filter(([, names]) => names.length > 1);
  return [
    ...warnings,
    ...groups.length > 0 ? [text2.groups(groups.length)] : [],
    ...unjudged.length > 0 ? [text2.unjudgedNames(unjudged)] : [],
    ...abridged(
      ties.map(([rank2, names]) => text2.sharedPlace(rank2, names)),
      text2
    )
  ];
}
function summaryTable(reading3, rankings, { lang }) {
  const text2 = CATALOGUES[lang].results;
  const labels = text2.summary;
  const figures = rankings.map(figuresOf);
  const remarks = remarksByJury(reading3.juries, reading3.remarks);
  const notes = rankings.map((ranking, k) => [...notesOf(ranking, text2), ...sentencesOf(remarks[k], text2)]);
  const noteRows = notes.reduce((most2, { length }) => Math.max(most2, length), 0);
  return rectangle([
    ...hasCategories(reading3) ? [[text2.columns.category, ...rankings.map(({ jury }) => nameValue(jury.category))]] : [],
    [labels.status, ...rankings.map(({ consensus }) => text2.statuses[consensus?.status ?? "exact"])],
    [labels.layout, ...rankings.map(() => reading3.layout.description)],
    ...figures[0].map(([key], row) => [labels[key], ...figures.map((column) => column[row][1])]),
    ...Array.from({ length: noteRows }, (_, row) => [text2.columns.note, ...notes.map((column) => column[row] ?? "")])
  ]);
}

// src/cli/everything.ts
function categoryOf(ranking, safety) {
  const { jury, consensus, placings, warnings, groups } = ranking;
  const named2 = (candidates) => candidates.map((c) => jury.candidates[c]);
  return {
    category: jury.category,
    status: consensus?.status ?? "exact",
    ...comparisonsOf(ranking),
    netCost: consensus?.cost,
    lowerBound: consensus?.lowerBound,
    optimalOrders: consensus?.optimalCount,
    superOptimalOrders: consensus?.superOptimalCount,
    provenPlaces: consensus?.provenPlaces,
    groups,
    notes: warnings,
    ranking: placings.map(({ candidate, name, rank: rank2, figure: figure3, judges, notes }) => {
      const { best = null, worst = null } = consensus?.standings[candidate] ?? {};
      return {
        rank: rank2,
        candidate: name,
        ...consensus ? { meanPosition: figure3, best, worst } : { score: figure3 },
        judges,
        notes
      };
    }),
    orders: consensus?.orders.map(({ order, superOptimal }) => ({ order: named2(order), superOptimal })),
    prizes: safety?.places.map(({ rank: rank2, lead, hingesOn }) => ({
      rank: rank2,
      lead: lead && { margin: lead.margin, atLeast: lead.atLeast, exact: lead.exact, rivals: named2(lead.rivals) },
      hingesOn: hingesOn.map(({ judge, holders }) => ({ judge: jury.ballots[judge].judge, holders: named2(holders) })),
      everyJudgeChecked: safety.everyJudgeChecked
    })),
    judges: jury.ballots.map(({ judge, weight, seen }, k) => {
      const { agreed, opposed, upsideDown, exact } = safety?.judges[k] ?? {};
      return { judge, weight, seen: named2(seen), agreed, opposed, upsideDown, exact };
    })
  };
}
function everything({ layout }, method, rankings, safeties) {
  const { holds: holds2, judges, description } = layout;
  return {
    version: 1,
    method,
    layout: { holds: holds2, judges, description },
    categories: rankings.map((ranking, k) => categoryOf(ranking, safeties[k]))
  };
}

// src/cli/input.ts
import { createReadStream } from "node:fs";

// src/jury/article.ts
var ARTICLE_LISTS = [
  [1, 3, 8, 2, 6, 4, 5],
  [8, 11, 10, 6, 7, 5, 9],
  [1, 11, 3, 10, 5, 9, 4],
  [8, 3, 9, 10, 7, 6, 2, 4],
  [3, 6, 11, 1, 2, 10, 7],
  [8, 11, 1, 7, 2, 9, 4, 5]
];
function articleCells(judgeName) {
  const height = Math.max(...ARTICLE_LISTS.map((list3) => list3.length));
  const rows = Array.from({ length: height }, (_, place) => ARTICLE_LISTS.map((list3) => list3[place] ?? ""));
  return [ARTICLE_LISTS.map((_, judge) => judgeName(judge + 1)), ...rows];
}

// src/cli/input.ts
init_problem();

// src/cli/files.ts
init_problem();

// src/text/en/files.ts
var files = {
  otherFormat: (file) => `${file} is not a CSV, TSV or xlsx file. Save it as one of those, with no password.`,
  empty: (file) => `${file} is empty. Save the judging data in it, with its header.`,
  damaged: (file) => `${file} is a damaged xlsx file. Open it in a spreadsheet and save it again.`,
  badQuote: (file, line) => `${file} has a quotation mark that is not closed, on line ${line}. Close it, or remove it.`,
  mixedEncodings: (file, line) => `${file} is UTF-8 but for a damaged letter on line ${line}. Retype that letter, and save it as UTF-8.`,
  tooLarge: (file, most2) => `${file} is over the limit of ${figure(most2)} cells. Save the judging data alone in a new file.`,
  unknownSheet: (file, sheet, sheets3) => `${file} has no sheet “${sheet}”. Use ${list(
    sheets3.map((name) => `“${name}”`),
    30,
    "or"
  )}.`,
  noSheets: (file) => `${file} is a text file, which has no sheets. Leave out --sheet.`
};

// src/text/fr/files.ts
var files2 = {
  otherFormat: (file) => `${file} n’est pas un fichier CSV, TSV ou xlsx. Enregistrez-le dans l’un de ces formats, sans mot de passe.`,
  empty: (file) => `${file} est vide. Enregistrez-y les évaluations, avec leur en-tête.`,
  damaged: (file) => `${file} est un fichier xlsx endommagé. Ouvrez-le dans un tableur et enregistrez-le de nouveau.`,
  badQuote: (file, line) => `${file} contient un guillemet non fermé, à la ligne ${line}. Fermez-le, ou retirez-le.`,
  mixedEncodings: (file, line) => `${file} est en UTF-8, sauf une lettre abîmée à la ligne ${line}. Retapez-la, et enregistrez le fichier en UTF-8.`,
  tooLarge: (file, most2) => `${file} dépasse la limite de ${figure2(most2)} cellules. Enregistrez les évaluations seules dans un nouveau fichier.`,
  unknownSheet: (file, sheet, sheets3) => `${file} n’a pas de feuille « ${sheet} ». Utilisez ${list2(
    sheets3.map((name) => `« ${name} »`),
    30,
    "ou"
  )}.`,
  noSheets: (file) => `${file} est un fichier texte, sans feuilles. Retirez --sheet.`
};

// src/cli/csv.ts
init_jury();
init_problem();
import Papa2 from "papaparse";
var MOST_FIELDS = 5 * LIMITS.cells;
function csvCells(raw, name, words) {
  const [declaration = "", declared] = /^"?sep=(.)"?[,;\t]*(\r\n?|\n)/i.exec(raw) ?? [];
  const text2 = raw.slice(declaration.length, raw.endsWith("") ? -1 : void 0).replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
  const delimiter = declared ?? delimiterOf(text2.slice(0, 2e5));
  const tooLarge = new Problem(words.tooLarge(name, LIMITS.cells));
  if (exceeds(text2, delimiter, MOST_FIELDS) || exceeds(text2, "\n", LIMITS.cells)) throw tooLarge;
  const rows = [];
  let filled2 = 0;
  let start = 0;
  Papa2.parse(text2, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }) {
      const source = () => text2.slice(start, meta.cursor);
      if (errors.length && delimiter === "	" && errors[0].code === "InvalidQuotes") {
        for (const line of source().replace(/\n$/, "").split("\n")) rows.push(line.split("	"));
      } else if (errors.length) {
        const line = text2.slice(0, start).split("\n").length + (declared ? 1 : 0);
        throw new Problem(words.badQuote(name, line));
      } else rows.push(data.map(unwrapped));
      for (const cell of data) if (cell) filled2++;
      if (filled2 > LIMITS.cells) throw tooLarge;
      start = meta.cursor;
    }
  });
  return rows;
}
var unwrapped = (cell) => cell.endsWith('"') ? cell.replace(/^(=| +)"(.*)"$/, "$2") : cell;
function exceeds(text2, mark, most2) {
  let count3 = 0;
  for (let at = text2.indexOf(mark); at >= 0 && count3 <= most2; at = text2.indexOf(mark, at + 1)) count3++;
  return count3 > most2;
}
function delimiterOf(text2) {
  const marks = /[^\d],\S|\d,[^\d\s]/.test(text2) ? ["	", ",", ";", "|"] : ["	", ";", ",", "|"];
  const trials = marks.map((delimiter2) => {
    const { data: data2, errors } = Papa2.parse(text2, {
      delimiter: delimiter2,
      newline: "\n",
      preview: 200,
      skipEmptyLines: true
    });
    const widths = data2.map((row) => row.length).filter((width) => width > 1);
    const even = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { delimiter: delimiter2, data: data2, split: errors.length ? widths.length / 2 : widths.length, even };
  });
  const [{ delimiter, data, split }] = trials.sort((a, b) => b.split - a.split || b.even - a.even);
  const [[header, beside] = [""], first = [], ...others] = data;
  const later = new Set(others.flat().map((cell) => cell.trim()));
  const lists = beside === void 0 && /rank|class|ord[er]|list|ballot|vote|pr[eé]f/i.test(header) && later.has(first[0]?.trim());
  return split && !(lists && delimiter !== "	") ? delimiter : "	";
}

// src/cli/files.ts
async function readCells(bytes, { name, sheet, lang }) {
  const words = lang === "fr" ? files2 : files;
  if (startsWith(bytes, [80, 75, 3, 4])) return (await Promise.resolve().then(() => (init_xlsx(), xlsx_exports))).xlsxCells(bytes, name, sheet, words);
  const text2 = decode(bytes, (line) => new Problem(words.mixedEncodings(name, line)));
  if (/[\0-\x08]|^(%PDF|\{\\rtf|\s*<(\?xml|!doctype|html|table))/i.test(text2))
    throw new Problem(words.otherFormat(name));
  if (text2.trim() === "") throw new Problem(words.empty(name));
  if (sheet !== void 0) throw new Problem(words.noSheets(name));
  return csvCells(text2, name, words);
}
var startsWith = (bytes, start) => start.every((byte, k) => bytes[k] === byte);
function decode(bytes, mixed) {
  const zeros2 = [0, 0];
  for (const [k, byte] of bytes.subarray(0, 4096).entries()) if (!byte) zeros2[k % 2]++;
  const onlyAt = (side) => zeros2[side] > 10 * zeros2[1 - side] && zeros2[side] > Math.min(bytes.length, 4096) / 20;
  if (startsWith(bytes, [255, 254]) || onlyAt(1)) return new TextDecoder("utf-16le").decode(bytes);
  if (startsWith(bytes, [254, 255]) || onlyAt(0)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const partly = new TextDecoder().decode(bytes);
    const [broken, sound] = [/\ufffd/g, /[\u0080-\ufffc]/g].map((letters) => partly.match(letters)?.length ?? 0);
    if (sound >= broken) throw mixed(partly.slice(0, partly.indexOf("�")).split("\n").length);
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

// src/cli/input.ts
var MOST_MEGABYTES = 100;
async function bytesOf2(file, lang) {
  const text2 = COMMAND_TEXT[lang];
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      if (size > MOST_MEGABYTES * 2 ** 20) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = "" } = error;
    throw new Problem(
      code === "ENOENT" ? text2.noFile(file) : code === "EISDIR" ? text2.isFolder(file) : text2.unreadable(file, code)
    );
  }
  if (size > MOST_MEGABYTES * 2 ** 20) throw new Problem(text2.tooLarge(file, MOST_MEGABYTES));
  return Buffer.concat(chunks);
}
async function cellsOf(file, sheet, lang) {
  if (file === void 0) return articleCells(CATALOGUES[lang].results.judgeName);
  return readCells(await bytesOf2(file, lang), { name: file, sheet, lang });
}

// src/cli/tasks.ts
var printed = (table, { format }) => ({ text: aligned, csv, json })[format](table);
function budgetOf({ seconds }) {
  if (seconds === void 0) return formulaBudget();
  const deadline = Date.now() + 1e3 * seconds;
  return openBudget(() => Date.now() > deadline);
}
async function readingOf({ file, given, options }) {
  const cells = await cellsOf(file, given.get("sheet"), options.lang);
  return readJuries({ cells, origin: { row: 1, column: 1 } }, options);
}
async function rank(call) {
  const { options, format, given } = call;
  const text2 = CATALOGUES[options.lang].results;
  const reading3 = await readingOf(call);
  if (given.has("matrix") || given.has("judge")) return printed(matrixTable(reading3, options), call);
  const rankings = rankingsOf(reading3, options, budgetOf(call));
  if (format === "csv") return csv(rankTable(reading3, rankings, options));
  const consensuses = rankings.flatMap(({ consensus }) => consensus ?? []);
  const safeties = options.method === "comparison" ? finish(checkSafety(reading3.juries, consensuses, options.prizes, formulaBudget())) : [];
  if (format === "json")
    return json(everything(reading3, options.method, withRemarks(rankings, reading3.remarks, text2), safeties));
  const prizes = safeties.map((safety, k) => {
    const jury = reading3.juries[k];
    const places = safetyWords(jury, consensuses[k], safety, text2).flatMap(({ heading, sentences }) => [
      heading,
      ...sentences.map((sentence) => `  ${sentence}`)
    ]);
    return printable([jury.category, ...places, ...upsideDownWords(jury, safety, text2)].filter(Boolean).join("\n"));
  });
  const title = call.file === void 0 ? COMMAND_TEXT[options.lang].example : "";
  return [
    title,
    aligned(rankTable(reading3, rankings, options)),
    aligned(summaryTable(reading3, rankings, options)),
    ...prizes
  ].filter(Boolean).join("\n\n");
}
async function namesOf2(key, { given, options }) {
  const typed = given.get(key) ?? "";
  const isFile = !/^\d+$/.test(typed) && (existsSync(typed) || /\.(csv|tsv|txt|xlsx)$/i.test(typed));
  return isFile ? cellsOf(typed, void 0, options.lang) : [typed.split(",")];
}
async function plan(call) {
  const { table, warnings } = planTable(
    await namesOf2("candidates", call),
    await namesOf2("judges", call),
    call.given.get("per-judge"),
    call.options
  );
  for (const warning of warnings) console.error(printable(warning));
  return printed(table, call);
}
async function carryOut(call) {
  const { task, given, options } = call;
  if (task === "rank") return rank(call);
  if (task === "plan") return plan(call);
  if (task === "next")
    return printed(nextTable(await readingOf(call), given.get("count"), options, budgetOf(call)), call);
  return String(neededFigure(given.get("candidates"), given.get("per-judge"), given.get("full-judges"), options.lang));
}

// src/cli/main.ts
var BAD_INPUT = 1;
var WRONG_CALL = 2;
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});
var args = process.argv.slice(2);
var text = COMMAND_TEXT[languageAsked(args)];
var failure = WRONG_CALL;
try {
  if (args.includes("--help") || args.includes("-h")) console.log(text.help);
  else {
    const call = readCall(args);
    failure = BAD_INPUT;
    console.log(await carryOut(call));
  }
} catch (error) {
  if (!(error instanceof Problem)) throw error;
  const flags = error.choices.map(({ options }) => options.map((option) => `--${option.replace("=", " ")}`).join(" "));
  const hint = failure === WRONG_CALL ? text.seeHelp : flags.length > 0 ? text.asFlags(flags) : "";
  console.error(printable(`juryrank: ${error.message}${hint && `
${hint}`}`));
  process.exitCode = failure;
}
process.stderr.write("", () => process.stdout.write("", () => process.exit()));
