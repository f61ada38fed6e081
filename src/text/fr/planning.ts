import type { planning as english } from "../en/planning.ts";

export const planning: typeof english = {};
