import { ApiError, call } from "../../shared/http";
import type { SearchReply } from "../../shared/replies";
import type { SearchRequest } from "../../shared/requests";

export type Reply = SearchReply & { currency: string; timed_out?: boolean };

/** Searches one index. */
export class Client {
  constructor(
    readonly key: string | undefined,
    readonly index: string | undefined,
  ) {}

  async search(request: SearchRequest, signal?: AbortSignal): Promise<Reply> {
    const body = { ...request, engine_id: this.index };
    return (await call<Reply>("/v1/search", { body, credential: this.key, signal })).body;
  }

  /** Makes up to 50 searches in one call. One that is refused gives undefined. */
  async attempt(requests: SearchRequest[], signal?: AbortSignal): Promise<(Reply | undefined)[]> {
    if (requests.length === 0) return [];
    const { body } = await call<{ results: (Reply | { errors: unknown })[] }>("/v1/multi-search", {
      body: { searches: requests.map((request) => ({ ...request, engine_id: this.index })) },
      credential: this.key,
      signal,
    });
    return body.results.map((result) => ("errors" in result ? undefined : result));
  }
}

export function hasStatus(failure: unknown, ...statuses: number[]): boolean {
  return failure instanceof ApiError && statuses.includes(failure.status);
}
