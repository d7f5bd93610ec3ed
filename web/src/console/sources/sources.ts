import { type QueryClient, useQuery, useQueryClient } from "@tanstack/react-query";
import { ApiError, bodyOf, type Schemas } from "../../client";
import { isWorthForcing } from "../builds/report";
import { plainly } from "../errors";
import { sentence } from "../format";
import { api, indexPath, useIndex } from "../session";

export type Source = Schemas["Source"];
export type SourceRequest = Schemas["SourceRequest"];
export type Pull = NonNullable<Source["last_pull"]>;

export function hasPullFailed(pull: Source["last_pull"]): boolean {
  return pull?.outcome === "failed" || pull?.outcome === "refused";
}

/** Why a pull or a webhook failed, in the console's words. A viewer is given no cause. */
export function causeOf({ cause }: { cause: string | null }): string {
  return plainly(cause ?? "an admin can see the cause");
}

export function mayForce(pull?: Pull | null): boolean {
  return isWorthForcing({ forcible: pull?.forcible, shrinkage: pull?.build?.shrinkage });
}

/** Whether the shop may have changes that search lacks. */
export function isBehind({ failing, last_pull, last_webhook }: Source): boolean {
  return failing || hasPullFailed(last_pull) || last_webhook?.outcome === "failed";
}

export function replacesCatalog(source: Source): boolean {
  return source.role === "catalog";
}

/** The sources of the index in the address. They are asked for often while one is being pulled. */
export function useSources(whileIdleMs = 15_000) {
  const calls = useSourceCalls();
  return useQuery({
    queryKey: ["sources", useIndex()],
    queryFn: ({ signal }) => calls.list(signal),
    staleTime: 1000,
    refetchInterval: ({ state }) => (state.data?.some((source) => source.state !== "idle") ? 1000 : whileIdleMs),
  });
}

export function useSourceCalls(): SourceCalls {
  return new SourceCalls(useQueryClient(), useIndex());
}

/** The routes of one index's sources. A change resolves once the list shows it. */
export class SourceCalls {
  constructor(
    private readonly client: QueryClient,
    private readonly index: string,
  ) {}

  /** When a pull has ended, the index's figures are fetched first, so that the two never disagree on a page. */
  async list(signal?: AbortSignal): Promise<Source[]> {
    const path = indexPath(this.index);
    const { data } = await bodyOf(api.GET("/v1/indexes/{index}/sources", { params: { path }, signal }));
    const shown = this.client.getQueryData<Source[]>(["sources", this.index]);
    if (shown && lastEvents(shown) !== lastEvents(data)) {
      await Promise.all(
        [["indexes"], ["feeds", this.index]].map((queryKey) => this.client.invalidateQueries({ queryKey })),
      );
    }
    return data;
  }

  async read(name: string): Promise<Source> {
    return bodyOf(api.GET("/v1/indexes/{index}/sources/{name}", this.at(name)));
  }

  async save(name: string, body: SourceRequest): Promise<Source> {
    const call = api.PUT("/v1/indexes/{index}/sources/{name}", { ...this.at(name), body });
    return this.shown(await bodyOf(call).catch(rethrowInWords));
  }

  async pull(name: string, force = false): Promise<Source> {
    const call = api.POST("/v1/indexes/{index}/sources/{name}/pulls", { ...this.at(name), body: { force } });
    return this.shown(await bodyOf(call));
  }

  async remove(name: string): Promise<void> {
    await this.shown(await bodyOf(api.DELETE("/v1/indexes/{index}/sources/{name}", this.at(name))));
  }

  async shown<T>(result: T): Promise<T> {
    await this.client.invalidateQueries({ queryKey: ["sources", this.index] });
    return result;
  }

  private at(name: string) {
    return { params: { path: { ...indexPath(this.index), name } } };
  }
}

const SUBJECTS: Record<string, string> = { url: "The address", credentials: "The login", webhook_secret: "The secret" };

/** Calls the request's fields what the forms call them. */
function rethrowInWords(failure: unknown): never {
  if (!(failure instanceof ApiError)) throw failure;
  const details = failure.details.map((detail) => {
    const [field = "", fault] = detail.split(" => ", 2);
    const subject = SUBJECTS[field.replace(/\..*/, "")];
    return subject && fault ? sentence(`${subject} ${fault}`) : detail;
  });
  throw new ApiError(failure.status, details, failure.body);
}

function lastEvents(sources: Source[]): string {
  return sources.map(({ last_pull, last_webhook }) => [last_pull?.finished_at, last_webhook?.received_at]).join();
}
