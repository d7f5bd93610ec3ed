import { useState } from "react";
import type { Results } from "../../results/api/fetchResults";
import { variantsOf } from "../../results/products/offer";
import { productKey, titleOf } from "../draft/catalog";
import { useDraft, useSave } from "../draft/draft";
import { keepFocus } from "../draft/focus";
import type { Edit } from "../draft/settings";
import type { Hit } from "../schemas";
import { toast } from "../ui";
import { orderAfter } from "./arrangement";
import { hiding, pinning, placeOf, type Product, reachOf, unhiding, unpinning } from "./placements";
import { nameOf, type Outcome, standingPins } from "./report";
import type { Trial } from "./trial";

export type Placing = ReturnType<typeof usePlacing>;

/** What the draft does after an edit, and whether that is what the user wanted. */
type Verdict = [isAsWanted: boolean, text: string];

export function productOf(hit: Hit): Product {
  const id = productKey(hit);
  return { id, ids: [id, ...variantsOf(hit).map(({ product_id }) => product_id)], title: titleOf(hit) };
}

/**
 * Pins and hides. What is said afterwards comes from a new search of the draft, which `latest` reads, and never from
 * the edit alone.
 */
export function usePlacing(trial: Trial, latest: () => Results | undefined) {
  const save = useSave();
  const campaigns = useDraft().data?.campaigns;
  const [warning, setWarning] = useState<string>();
  /** The hits as they were dropped, until the engine has had its say. */
  const [expected, setExpected] = useState<Hit[]>();

  const apply = (editOf: (before: Results) => Edit, judge: (after: Results, before: Results) => Verdict) => {
    const before = latest();
    if (!before || save.isPending) return;
    const neighbours = document.activeElement?.closest<HTMLElement>("[tabindex='-1']");
    const onSuccess = () => {
      keepFocus(neighbours);
      const after = latest();
      if (!after) return;
      const [isAsWanted, text] = judge(after, before);
      if (isAsWanted) toast(text);
      else setWarning(text);
    };
    setWarning(undefined);
    save.mutate({ edit: editOf(before) }, { onSuccess, onSettled: () => setExpected(undefined) });
  };
  const described = (outcome: Outcome) => `${nameOf(outcome)} (${reachOf(campaigns?.[outcome.position]?.when)})`;

  return {
    isBusy: save.isPending,
    error: save.error,
    warning,
    expected,
    dismiss: () => {
      setWarning(undefined);
      if (save.isError) save.reset();
    },

    /** `hiders` are the campaigns that must stop hiding it. */
    pin: (product: Product, to: number, hiders: Outcome[] = []) =>
      apply(
        (before) => {
          const order = orderAfter(
            before.products.length,
            [...standingPins(before).keys()],
            placeOf(product, before),
            to,
          );
          setExpected(order.flatMap((place) => before.products[place] ?? []));
          const pin = pinning(trial, before, product, to);
          return hiders.length === 0 ? pin : (settings) => unhiding(hiders, product.id)(pin(settings));
        },
        (after, before) => {
          const [isAsWanted, text] = judgePin(product, to, after, before);
          const unhidden = hiders.length > 0 ? ` It is no longer hidden by ${hiders.map(described).join(" or ")}.` : "";
          return [isAsWanted, text + unhidden];
        },
      ),

    unpin: (holder: Outcome, id: string, product: Pick<Product, "ids" | "title">) =>
      apply(
        () => unpinning(holder, id),
        (after) => {
          const done = `In the draft, ${product.title} is no longer pinned by ${described(holder)}.`;
          const other = pinOf(product, after);
          if (!other) return [true, done];
          return [false, `${done} It is still pinned at ${String(other.placed + 1)} by ${nameOf(other.campaign)}.`];
        },
      ),

    hide: (product: Product) =>
      apply(
        (before) => hiding(trial, before, product),
        (after) => {
          const hider = after.campaign_report?.find(({ hidden }) => hidden.includes(product.id));
          return hider
            ? [true, `In the draft, ${product.title} is hidden by ${nameOf(hider)}.`]
            : [false, `${product.title} is not hidden, since its campaign does not apply to this search.`];
        },
      ),

    unhide: (hiders: Outcome[], { id, title }: Product) =>
      apply(
        () => unhiding(hiders, id),
        () => [true, `In the draft, ${title} is no longer hidden by ${hiders.map(described).join(" or ")}.`],
      ),
  };
}

function pinOf({ ids }: Pick<Product, "ids">, results: Results) {
  return [...standingPins(results).values()].find(({ id }) => ids.includes(id));
}

function judgePin(product: Product, to: number, after: Results, before: Results): Verdict {
  const pin = pinOf(product, after);
  const wanted = String(to + 1);
  if (pin?.placed !== to) {
    const pins = after.campaign_report?.flatMap(({ applied, pins }) => (applied ? pins : [])) ?? [];
    const { detail = "" } = pin ?? pins.find(({ product_id }) => product.ids.includes(product_id)) ?? {};
    return [false, `${product.title} was pinned at ${wanted}, but does not stand there. ${detail}`.trim()];
  }
  const [first] = after.products;
  const isNewLeader = first && !standingPins(after).has(0) && first.product_id !== before.products[0]?.product_id;
  const leader = isNewLeader ? ` ${titleOf(first)} now comes first, without a pin.` : "";
  return [true, `In the draft, ${product.title} is pinned at ${wanted} by ${nameOf(pin.campaign)}.${leader}`];
}
