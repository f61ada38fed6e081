import type { sheets as english } from "../en/sheets.ts";
import { figure, list } from "./grammar.ts";

const inWords = (options: readonly string[]): string =>
  options.map((option) => option.replace(/^exclude=/, "retrait de ").replace(/^without=/, "sans ")).join(", ");

export const sheets: typeof english = {
  menu: {
    sidebar: "Ouvrir le panneau",
    rank: "Classer cette feuille",
    plan: "Planifier les visites",
    check: "Vérifier l’avancement et les prix",
    example: "Insérer un exemple",
    help: "Aide",
  },
  help: [
    [
      "Saisir les évaluations",
      "Donnez une colonne à chaque juge : son nom en haut, puis les candidats qu’il a vus, du meilleur au moins bon. Pour une égalité, mettez les deux dans une cellule : <code>Fusée = Mousse</code>. Les grilles de rangs ou de notes et les réponses de formulaire se lisent telles quelles. Un blanc veut dire « pas vu », jamais « dernier ».",
    ],
    [
      "Classer",
      "Choisissez <b>Ouvrir le panneau</b>, vérifiez ce qui a été lu, puis cliquez sur <b>Classer</b>. Ou choisissez <b>Classer cette feuille</b>, qui lit la sélection, sinon toute la feuille. Une feuille de résultats que vous avez modifiée n’est jamais écrasée.",
    ],
    [
      "Expliquer le résultat",
      "Chaque fois qu’un juge place un candidat devant un autre, c’est une comparaison. Le classement est l’ordre qui en contredit le moins. Juges sévères et généreux comptent autant, mais une liste plus longue donne plus de comparaisons. La méthode est de François Bédard.",
    ],
    [
      "Formules",
      '<code>=JURYRANK(A1:F9)</code> suit chaque modification. Les options sont des textes : <code>=JURYRANK(A1:F9; "exclude=12")</code>. Voyez aussi <code>JURYSUMMARY</code>, <code>JURYMATRIX</code>, <code>JURYNEEDED</code>, <code>JURYPLAN</code> et <code>JURYNEXT</code>.',
    ],
  ],
  ranked: (range, sheet) => `La plage ${range} est classée. Le résultat est sur la feuille « ${sheet} ».`,
  kept: (names) =>
    `Feuilles modifiées ou protégées, donc laissées telles quelles et désormais périmées : ${list(names)}.`,
  exampleAdded:
    "Chaque colonne est la liste d’un juge, du meilleur projet au moins bon. Choisissez maintenant Classer cette feuille dans le menu JuryRank.",
  cutOff: (range) =>
    `Seule la plage ${range} a été lue, or d’autres données la touchent. Vérifiez qu’il ne manque ni juge ni candidat.`,
  rangeUsed: (range) =>
    `JuryRank a lu ${range}. Pour lire toute la feuille, sélectionnez une seule cellule et effacez la plage dans le panneau, s’il y en a une.`,
  optionsUsed: (options) => `Ces réglages s’appliquent et se modifient dans le panneau : ${inWords(options)}.`,
  answerInSidebar: "Le panneau va s’ouvrir, pour que vous puissiez choisir d’un clic.",

  badRange: (range) =>
    `« ${range} » n’est pas une plage de cette feuille. Tapez par exemple A1:F9, ou rien pour toute la feuille.`,
  tooManyCells: (cells, most) =>
    `Cette plage compte ${figure(cells)} cellules, et la limite est de ${figure(most)}. Ne sélectionnez que les évaluations.`,
  sheetGone: "La feuille des évaluations a été supprimée. Ouvrez celle qui contient les données, puis réessayez.",
  dataChanged:
    "Les données ont changé entre-temps : rien n’a été écrit. Recommencez pour utiliser les données actuelles.",
  settingsChanged: "Quelqu’un vient de modifier les réglages. Vérifiez-les, puis refaites votre changement.",
  busy: "Quelqu’un d’autre utilise JuryRank sur ce fichier. Rien n’a été modifié : réessayez dans un instant.",
  protectedSheet: (name) =>
    `Vous ne pouvez pas modifier la feuille « ${name} » : rien n’a changé. Demandez à son propriétaire l’accès en modification ou la levée de la protection.`,
  holdsFormula: (cell) =>
    `${cell} contient une formule : rien n’a été modifié. Corrigez le nom là où cette formule le lit.`,
  newerFormat:
    "Les réglages de cette feuille viennent d’un JuryRank plus récent. Mettez le module à jour pour les utiliser.",
  badRequest:
    "Le panneau a envoyé des données qui ne correspondent pas à cette feuille : rien n’a été écrit. Rouvrez le panneau, puis réessayez.",
  failed: (reason) =>
    `Google Sheets n’a pas pu le faire, et rien n’a été modifié. Réessayez ; si ce fichier est en lecture seule, demandez l’accès en modification ou faites-en une copie. (${reason})`,
  halfDone: (reason) =>
    `Google Sheets s’est arrêté en cours de route : ne vous fiez pas aux feuilles qui viennent d’être écrites. Vos données sont intactes, et les résultats antérieurs sont sur les feuilles marquées « précédent ». Réessayez. (${reason})`,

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
    previous: (name) => `${name} (précédent)`,
  },
  liveOptions: "Options, une par cellule",
  ranking: {
    title: "Classement",
    source: (range, time) => `Établi d’après ${range} le ${time}. Il ne suit pas les modifications ultérieures.`,
    options: (options) => `Réglages : ${inWords(options)}`,
    safety: "Les prix sont-ils solides ?",
    overruled: "Majorités renversées",
    moreOverruled: (more) => `La feuille M″ montre le reste (${figure(more)}), sous sa diagonale.`,
    figures: "En chiffres",
    layout: (description) => `Lecture : ${description}`,
    method:
      "Méthode : l’ordre qui contredit le moins de comparaisons des juges (méthode par comparaison de François Bédard). Quand plusieurs ordres font aussi bien, la position moyenne d’un candidat est la moyenne de ses places dans tous ces ordres. Le classement est celui d’entre eux qui approche le mieux l’ensemble des moyennes : un candidat peut donc en devancer un autre dont la moyenne est meilleure.",
  },
  wins: {
    title: "M′ : qui a été placé devant qui",
    legend:
      "Chaque cellule compte les juges qui ont placé le candidat de la ligne devant celui de la colonne. Les candidats sont dans l’ordre final : les comparaisons contredites sont donc sous la diagonale, en gras sur fond rouge.",
  },
  margins: {
    title: "M″ : marges nettes",
    legend:
      "Chaque cellule est la marge du candidat de la ligne sur celui de la colonne, une fois les comparaisons opposées annulées. La somme des cellules sous la diagonale, en gras sur fond rouge, est le coût net.",
  },
  firstPlacesOnly: (places) =>
    `Seules les ${places} premières places tiennent ici. JURYMATRIX donne la matrice entière.`,
  orders: {
    title: "Ordres optimaux",
    legend:
      "Chaque colonne est un ordre qui contredit le moins de comparaisons. Les ordres suroptimaux, les plus proches des positions moyennes, décident du classement. Les cellules qui diffèrent de la première colonne sont marquées.",
    counted: (optimal, superOptimal, shown, cost) =>
      `Ordres optimaux : ${figure(optimal)}, de coût net ${figure(cost)}. Suroptimaux : ${figure(superOptimal)}. Affichés ici : ${shown}.`,
    sampled: "Ces ordres sont prouvés optimaux, mais ce n’est qu’un échantillon : il y en avait trop pour les compter.",
    unproven: "Voici les meilleurs ordres trouvés. Il n’est pas prouvé qu’ils sont optimaux.",
    place: "Place",
    superOptimal: (number) => `${number}. Suroptimal`,
    optimal: (number) => `${number}. Optimal`,
    found: (number) => `${number}. Meilleur trouvé`,
  },
  methods: {
    title: "Les autres méthodes, côte à côte",
    legend:
      "Le rang selon chaque méthode, puis son score. Les rangs qui diffèrent de la méthode par comparaison sont marqués.",
    noScores: "La somme, la moyenne et la cote z exigent des notes, absentes de ces données.",
    names: {
      comparison: "Comparaison",
      sum: "Somme",
      mean: "Moyenne",
      zscore: "Cote z",
      borda: "Borda",
      median: "Position médiane",
    },
    sameWinner: "Toutes les méthodes s’accordent sur la première place.",
    otherWinner: (method, names) => `${method} : la première place irait à ${list(names)}.`,
  },
  judges: {
    title: "Juges",
    legend:
      "L’accord est la part des comparaisons d’un juge qu’un classement respecte, égalités mises à part. Le classement établi sans ce juge est le test le plus juste. Une liste plus longue donne plus de comparaisons, et pèse donc davantage.",
    header: [
      "Juge",
      "Candidats vus",
      "Comparaisons fournies",
      "Accord avec le résultat (%)",
      "Accord avec les autres (%)",
      "Note",
    ],
    nothingYet: "N’a rien remis.",
    weight: (times) => `Compte ${figure(times)} fois.`,
    upsideDown: "Cette liste semble saisie à l’envers. Comparez-la à la fiche du juge.",
    inexact: "Le classement sans ce juge n’est pas exact.",
    notChecked: "Non comparé aux autres : la recherche a manqué de temps.",
  },
  plan: { title: "Plan des visites", legend: "Qui chaque juge visite, à chaque tour." },
  slips: {
    title: "Fiches des juges",
    instructions: (visits) =>
      `Visitez ces ${visits} candidats dans l’ordre, puis classez-les : 1 pour le meilleur. Les égalités sont permises. Laissez en blanc ceux que vous n’avez pas vus.`,
    rank: "Votre rang",
    remarks: "Vos remarques",
    freeRound: "(tour libre)",
  },
  entry: {
    corner: "Candidat (rang : 1 = meilleur)",
    help: "Saisissez le rang donné par ce juge, et non une note : 1 pour le meilleur. Laissez en blanc si le candidat n’a pas été vu.",
    unrecognised: (corner) =>
      `L’en-tête de la feuille de saisie a disparu. Retapez « ${corner} » au-dessus des noms des candidats.`,
    stray: (judge, candidate) =>
      `${judge} a un rang pour « ${candidate} », qui n’est pas sur sa fiche. Ce rang compte : s’il a été saisi dans la mauvaise cellule, déplacez-le.`,
    lapsed: (judge, candidate) =>
      `Le conflit entre ${judge} et « ${candidate} » n’a pas été appliqué, car l’un de ces noms n’est plus sur la feuille de saisie. S’il a été modifié, retapez l’ancien nom et replanifiez.`,
    nameTaken: (name) =>
      `Donnez à ce juge un nom absent de la feuille de saisie${name ? ` : « ${name} » y est déjà` : ""}.`,
    tooLarge: (most) =>
      `La feuille de saisie dépasserait ${figure(most)} cellules. Planifiez chaque catégorie séparément.`,
  },
};
