import { reading as english } from "../en/reading.ts";

export const reading: typeof english = english;
