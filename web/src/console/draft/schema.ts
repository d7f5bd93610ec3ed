import { useQuery } from "@tanstack/react-query";
import { bodyOf } from "../../client";
import { api, indexPath, useIndex } from "../session";
import type { Settings } from "./settings";

/** The keywords of JSON Schema that the console reads. */
interface Schema {
  default?: unknown;
  minimum?: number;
  maximum?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema;
  oneOf?: Schema[];
}

/** What the engine takes for a key that is absent. */
export type Defaults = Settings & Required<Pick<Settings, "language" | "currency" | "access" | "searchable">>;

/** The defaults and limits of the settings, which only a new release changes. */
export function useSettingsSchema() {
  const index = useIndex();
  return useQuery({
    queryKey: ["settings schema"],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/v1/indexes/{index}/settings/schema", { params: { path: indexPath(index) }, signal })),
    select: ({ $defs }) => read($defs as Record<string, Schema>),
    staleTime: Infinity,
  });
}

function read($defs: Record<string, Schema>) {
  const settings = $defs.Settings?.properties ?? {};
  const size = $defs.FacetRequest?.oneOf?.find(({ properties }) => properties)?.properties?.size;
  return {
    defaults: Object.fromEntries(Object.entries(settings).map(([key, schema]) => [key, schema.default])) as Defaults,
    retentionDays: settings.retention_days,
    weight: settings.searchable?.additionalProperties,
    facetSize: { default: Number(size?.default), maximum: size?.maximum },
    /** Counted from 1, as the console shows positions. */
    lastPosition: ($defs.Campaign?.properties?.pin?.additionalProperties?.maximum ?? Infinity) + 1,
  };
}
