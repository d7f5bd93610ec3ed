import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { bodyOf, type Schemas } from "../../client";
import { useIndexStatus } from "../indexes";
import { api, indexPath, useCanChange, useIndex } from "../session";

/** A field that some published record has. */
export type CatalogField = Schemas["Field"];

/** Every field of the index. Only an admin may ask, so for a viewer there is never any data. */
export function useFields() {
  const index = useIndex();
  const publication = useIndexStatus()?.publication;
  return useQuery({
    queryKey: ["settings", index, "fields", publication],
    queryFn: async ({ signal }) =>
      (await bodyOf(api.GET("/v1/indexes/{index}/fields", { params: { path: indexPath(index) }, signal }))).data,
    enabled: useCanChange(),
    placeholderData: keepPreviousData,
  });
}

/** Tells whether shoppers are kept from a record's value now. It says no while the fields are unknown. */
export function useIsPrivate(): (path: string[]) => boolean {
  const hidden = new Map(useFields().data?.flatMap((field) => (field.private ? [[field.name, field.type]] : [])));
  return (path) => hidden.has(path.join(".")) || hidden.get(path.slice(0, -1).join(".")) === "location";
}

/** Whether publishing the draft would make the field public or private. */
export function isChanging(field: CatalogField): boolean {
  return field.private !== field.draft.private;
}
