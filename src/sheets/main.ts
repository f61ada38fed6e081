// Each function of these files becomes a top-level function of dist/Code.js.
export * from "./endpoints.ts";
export * from "./formulas.ts";
export * from "./menu.ts";
