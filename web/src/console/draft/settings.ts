import type { Schemas } from "../../client";

export type { FacetOptions } from "../schemas";
export type When = Schemas["RuleCondition"];
export type Context = Schemas["Context"];
export type Campaign = Schemas["Campaign"];

/** A later release's document may hold other keys, at any depth, and every edit keeps them. */
export type Settings = Schemas["Settings"];

/** One change. It must be pure, since it is applied again when someone else has saved first. It may throw to refuse. */
export type Edit = (settings: Settings) => Settings;
