import { useQueryClient } from "@tanstack/react-query";
import { ApiError, bodyOf, type Reply } from "../../client";
import { indexPath, useIndex } from "../session";
import { toast } from "../ui";

type Call = (path: { index: string }) => Promise<Reply<unknown>>;

/** Gives the way to change what is published or drafted. All that depends on it is fetched again, even after a refusal. */
export function useRelease(): (call: Call, done: string) => Promise<void> {
  const client = useQueryClient();
  const index = useIndex();
  return async (call, done) => {
    try {
      await bodyOf(call(indexPath(index)));
    } catch (cause) {
      if (!(cause instanceof ApiError && cause.status === 412)) throw cause;
      throw new Error("Someone has changed the draft meanwhile. Close this, and review it again.", { cause });
    } finally {
      const keys = [["settings", index], ["publications", index], ["indexes"]];
      await Promise.all(keys.map((queryKey) => client.invalidateQueries({ queryKey })));
    }
    toast(done);
  };
}
