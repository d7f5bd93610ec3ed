import { type QueryClient, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { ApiError, bodyOf } from "../../client";
import { sentence } from "../format";
import type { Validation } from "../indexes";
import { api, indexPath, useIndex } from "../session";
import { tagged } from "../site";
import { toast } from "../ui";
import { same } from "./merge";
import { type Choices, type MergingEdit, Referee, Unsettled } from "./referee";
import type { Settings } from "./settings";
import { findingInWords } from "./wording";

const DRAFT = "/v1/indexes/{index}/settings";
const MOST_TRIES = 5;

interface Saving {
  edit: MergingEdit;
  /** What to say once it is saved. */
  done?: string;
  /** The draft as the user saw it when they began. By default, as the page shows it. */
  seen?: Settings;
  choices?: Choices;
}

export function useDraft() {
  const index = useIndex();
  return useQuery({
    queryKey: ["settings", index, "draft"],
    queryFn: ({ signal }) => bodyOf(api.GET(DRAFT, { params: { path: indexPath(index) }, signal })),
  });
}

/**
 * Saves edits, one after the other. One is pending until all that is shown of the draft has been read again. It fails
 * with {@link Unsettled} if it meets a conflict that `choices` does not answer.
 */
export function useSave() {
  const index = useIndex();
  const client = useQueryClient();
  return useMutation({
    scope: { id: `draft of ${index}` },
    mutationFn: async (saving: Saving) => {
      const refresh = () => client.invalidateQueries({ queryKey: ["settings", index] });
      const seen = saving.seen ?? client.getQueryData<Settings>(["settings", index, "draft"]) ?? {};
      const known = new Set(findingsOf(client, index));
      const outcome = await apply(index, saving, seen).catch((failure: unknown) => {
        void refresh(); // It may have failed on someone else's edit, which the page should show.
        throw failure;
      });
      await refresh();
      const [first, ...more] = findingsOf(client, index).filter((finding) => !known.has(finding));
      if (first === undefined) return toast(outcome);
      const rest = more.length > 0 ? ` The page shows ${String(more.length)} more.` : "";
      toast(`${sentence(outcome)} But look at this. ${sentence(first)}${rest}`, "warning");
    },
  });
}

/** The problems and warnings that have been fetched, in words. */
function findingsOf(client: QueryClient, index: string): string[] {
  const draft = client.getQueryData<Settings>(["settings", index, "draft"]);
  const { problems = [], warnings = [] } = client.getQueryData<Validation>(["settings", index, "validation"]) ?? {};
  return [...problems, ...warnings].map(({ detail }) => findingInWords(detail, draft));
}

/** Returns what to tell the user. */
async function apply(index: string, { edit, done = "Saved to the draft", choices }: Saving, seen: Settings) {
  const path = indexPath(index);
  for (let tries = 1; ; tries++) {
    const { body: draft, etag } = await tagged(api.GET(DRAFT, { params: { path } }));
    const referee = new Referee(seen, choices);
    const body = edit(draft, referee);
    if (!referee.isSettled) throw new Unsettled(draft, referee.conflicts);
    if (same(body, draft)) return "The draft stays as it is";
    try {
      await bodyOf(api.PUT(DRAFT, { params: { path, header: { "If-Match": etag ?? '""' } }, body }));
      return referee.notes.size === 0 ? done : [sentence(done), ...referee.notes].join(" ");
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.status === 412) || tries === MOST_TRIES) throw failure;
    }
  }
}
