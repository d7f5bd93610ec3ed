import { useQuery } from "@tanstack/react-query";
import { ApiError, bodyOf } from "../../client";
import { plainly } from "../errors";
import { site } from "../site";
import type { ApiKey } from "./kinds";

const PUBLISHABLE = /^pk_([0-9a-f]{12})_[0-9a-f]{32}$/;

/** Whether a text is a publishable key that works for an index, and if it is known not to be, why. */
export function useKeyCheck(text: string, index: string, keys?: ApiKey[]): { isGood: boolean; problem?: string } {
  const id = PUBLISHABLE.exec(text)?.[1];
  const listed = keys?.find((key) => key.id === id);
  const isAllowed = listed !== undefined && (listed.indexes?.includes(index) ?? true);
  // The list has only the ids, so the rest of the key is tried on the API.
  const trial = useQuery({
    queryKey: ["key trial", text, index],
    queryFn: ({ signal }) => isAccepted(text, index, signal),
    enabled: isAllowed,
  });

  const refused = (problem: string) => ({ isGood: false, problem });
  if ("pk_".startsWith(text)) return { isGood: false };
  if (!text.startsWith("pk_")) {
    return refused("This is no publishable key, which begins with pk_. Never put another kind of key into a page.");
  }
  if (!id) return refused("This key is incomplete or has stray characters. Paste it again, whole.");
  if (!keys) return { isGood: false };
  if (!listed) return refused("This key has been revoked, or belongs to another Aisle. Create a new one.");
  if (!isAllowed) return refused(`This key may not search “${index}”. Create one that may.`);
  if (trial.error) return refused(`The key could not be checked. ${plainly(trial.error.message)}`);
  if (trial.data === false) return refused("Aisle does not accept this key. Check that it was copied correctly.");
  return { isGood: trial.data === true };
}

async function isAccepted(key: string, index: string, signal: AbortSignal): Promise<boolean> {
  try {
    await bodyOf(site(key).POST("/v1/search", { body: { engine_id: index, rows: 0 }, signal }));
    return true;
  } catch (failure) {
    if (!(failure instanceof ApiError) || (failure.status !== 401 && failure.status !== 404)) throw failure;
    return failure.status === 404; // The key is good, and its index is yet to be built.
  }
}
