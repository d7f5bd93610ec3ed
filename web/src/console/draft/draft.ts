import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { ApiError, bodyOf } from "../../client";
import { api, indexPath, useIndex } from "../session";
import { tagged } from "../site";
import { toast } from "../ui";
import type { Edit } from "./settings";

const DRAFT = "/v1/indexes/{index}/settings";
const MOST_TRIES = 5;

export function useDraft() {
  const index = useIndex();
  return useQuery({
    queryKey: ["settings", index, "draft"],
    queryFn: ({ signal }) => bodyOf(api.GET(DRAFT, { params: { path: indexPath(index) }, signal })),
  });
}

/** Saves edits, one after the other. One is pending until all that is shown of the draft has been read again. */
export function useSave() {
  const index = useIndex();
  const client = useQueryClient();
  return useMutation({
    scope: { id: `draft of ${index}` },
    mutationFn: async ({ edit, done = "Saved to the draft" }: { edit: Edit; done?: string }) => {
      const refresh = () => client.invalidateQueries({ queryKey: ["settings", index] });
      try {
        await apply(index, edit);
      } catch (failure) {
        void refresh(); // It may have failed on someone else's edit, which the page should show.
        throw failure;
      }
      await refresh();
      toast(done);
    },
  });
}

async function apply(index: string, edit: Edit): Promise<void> {
  const path = indexPath(index);
  for (let tries = 1; ; tries++) {
    const { body, etag } = await tagged(api.GET(DRAFT, { params: { path } }));
    try {
      await bodyOf(api.PUT(DRAFT, { params: { path, header: { "If-Match": etag ?? '""' } }, body: edit(body) }));
      return;
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.status === 412) || tries === MOST_TRIES) throw failure;
    }
  }
}
