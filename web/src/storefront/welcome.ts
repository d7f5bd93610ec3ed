import { bodyOf } from "../client";
import type { Choice } from "../results/api/facets";
import { EVERYTHING } from "../results/state/search";
import type { Shop } from "../results/shop/shop";
import { make } from "../widget/dom";

const MOST_TILES = 8;

/** The largest categories, each with the picture of its first product. Pictures come later, into frames that wait for them. */
export function categoryTiles(shop: Shop, tree: Choice[], hasPictures: boolean): HTMLElement {
  const tiles = firstChoice(tree, []).slice(0, MOST_TILES);
  const frames = tiles.map(() => make("span", { class: "frame" }));
  if (hasPictures)
    void addPictures(
      shop,
      tiles.map(({ path }) => path),
      frames,
    );
  const items = tiles.map(({ path, count }, place) => {
    const text = make(
      "span",
      {},
      make("strong", {}, path.at(-1) ?? ""),
      " ",
      make("small", {}, shop.say("total", count)),
    );
    const href = shop.addresses.of({ ...EVERYTHING, category: path });
    return make("li", {}, make("a", { href }, ...(hasPictures ? frames.slice(place, place + 1) : []), text));
  });
  return make("ul", { class: "tiles" }, ...items);
}

/** The first level that has more than one category. */
function firstChoice(nodes: Choice[], above: string[]): { path: string[]; count: number }[] {
  const [only] = nodes;
  if (nodes.length === 1 && only?.children?.length) return firstChoice(only.children, [...above, String(only.value)]);
  return nodes.map(({ value, count }) => ({ path: [...above, String(value)], count }));
}

async function addPictures(shop: Shop, paths: string[][], frames: HTMLElement[]): Promise<void> {
  if (paths.length === 0) return;
  const searches = paths.map((category) => ({
    engine_id: shop.index,
    category,
    rows: 1,
    fl: ["cover_image*"],
    facets: [],
  }));
  // A tile does without its picture if this fails.
  const { results } = await bodyOf(shop.client.POST("/v1/multi-search", { body: { searches } })).catch(() => ({
    results: [],
  }));
  frames.forEach((frame, place) => {
    const reply = results[place];
    const src = reply && "products" in reply ? shop.pictureAddress(reply.products[0]?.cover_image) : undefined;
    if (src) frame.appendChild(make("img", { src, alt: "" })).addEventListener("error", () => frame.replaceChildren());
  });
}
