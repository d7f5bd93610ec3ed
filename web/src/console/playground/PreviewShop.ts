import { Shop } from "../../results/shop/shop";
import type { LeanClient } from "../../widget/client";
import type { SearchRequest } from "../schemas";
import { api, indexPath } from "../session";
import type { Side, Trial } from "./trial";

/**
 * The shop as the results element knows it, but whose searches go to the preview. So the playground sends the very
 * requests that shoppers' pages do, and words the replies as they do.
 */
export class PreviewShop extends Shop {
  /** Only an admin may have explanations. */
  constructor(
    private readonly indexName: string,
    private readonly side: Side,
    private readonly trial: Trial,
    private readonly explains: boolean,
  ) {
    super(document.createElement("div"), (name) => (name === "locale" ? "en" : undefined));
  }

  override get category(): string[] {
    return this.trial.category ?? [];
  }

  /** A path among the products' addresses is one under the shop's `base_url`, and none of the console. */
  override get isInStorefront(): boolean {
    return true;
  }

  override get client(): LeanClient {
    const { scope, tags, at } = this.trial;
    const details = this.explains ? { explain: true } : { enable_matched_fields: true };
    const params = { path: indexPath(this.indexName) };
    const POST = (_: string, { body, signal }: { body: SearchRequest; signal: AbortSignal }) =>
      api.POST("/v1/indexes/{index}/preview", {
        params,
        body: {
          ...body,
          ...details,
          scope,
          boosting_tags: tags,
          reformulations: false,
          as: "shopper",
          of: this.side,
          at,
        },
        signal,
      });
    return { POST } as unknown as LeanClient;
  }
}
