import type { Consensus } from "../../rank/consensus.ts";
import type { Safety } from "../../rank/safety/safety.ts";
import type { Reading } from "../../read/reading.ts";
import type { Catalogue } from "../../text/catalogue.ts";
import { judgesPage } from "./judges.ts";
import { matrixPages } from "./matrices.ts";
import { methodsPage } from "./methods.ts";
import { ordersPage } from "./orders.ts";
import type { Page } from "./page.ts";
import { type Provenance, rankingPage } from "./ranking.ts";
import { verdictsOf } from "./verdict.ts";

/** The result sheets, in the order of their tabs. */
export function resultPages(
  reading: Reading,
  found: { readonly consensuses: readonly Consensus[]; readonly safeties: readonly Safety[] },
  provenance: Provenance,
  catalogue: Catalogue,
): Page[] {
  const verdicts = verdictsOf(reading, found.consensuses, found.safeties, catalogue.results);
  return [
    rankingPage(verdicts, reading.layout, provenance, catalogue),
    ...matrixPages(verdicts, catalogue),
    ordersPage(verdicts, catalogue),
    methodsPage(verdicts, reading.layout, catalogue),
    judgesPage(verdicts, catalogue),
  ];
}
