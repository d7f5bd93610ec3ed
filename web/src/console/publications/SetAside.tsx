import { useMutation } from "@tanstack/react-query";
import type { Validation } from "../indexes";
import { api, useCanChange } from "../session";
import { Button, Notice } from "../ui";
import { Differences } from "./Differences";
import { useRelease } from "./useRelease";

/** Tells of the edits that a rollback has left nothing to apply to. Saving, publishing or discarding the draft forgets them. */
export function SetAside({ draft }: { draft: Validation }) {
  const release = useRelease();
  const canDismiss = useCanChange() && draft.changes === 0;
  const header = { "If-Match": draft.etag ?? '""' };
  const dismiss = useMutation({
    mutationFn: () =>
      release(
        (path) => api.DELETE("/v1/indexes/{index}/settings", { params: { path, header } }),
        "Those edits have been discarded.",
      ),
  });
  if (!draft.set_aside) return null;
  return (
    <Notice
      tone="warning"
      title="These edits are no longer in the draft"
      error={dismiss.error}
      action={
        canDismiss && (
          <Button small busy={dismiss.isPending} onClick={() => dismiss.mutate()}>
            Dismiss
          </Button>
        )
      }
    >
      <p>What they changed has since been taken out of the published settings, as by going back.</p>
      <Differences label="Edits that were set aside" differences={draft.set_aside} />
    </Notice>
  );
}
