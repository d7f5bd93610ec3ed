/** @jsxImportSource preact */
import { requestOf, send } from "../api/request";
import { fieldName, valueName } from "../shop/names";
import { EVERYTHING } from "../state/search";
import { usePage } from "../ui/context";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useCall } from "../ui/useCall";
import { Badges } from "./Badges";
import { optionsOf, titleOf, valuesAmong, type Variant, variantName, variantsOf } from "./offer";
import { Picture } from "./Picture";
import { Price } from "./Price";

/** Stands in for the page of a product that has no address on the web. `id` names the variant to show first. */
export function Details({ id }: { id: string }) {
  const { shop } = usePage();
  const call = useCall(id, async (signal) => {
    // A sign alone matches nothing, which leaves what is included. A filter on the id may not be allowed.
    const request = { ...requestOf(shop, EVERYTHING), q: "!", include: [id], include_variants: true, facets: [] };
    // Campaigns apply, so that what they hide stays hidden. What they pin comes too.
    const { products } = await send(shop, { ...request, category: undefined, filters: {}, rows: 100 }, signal);
    return products
      .map(variantsOf)
      .find((variants) => variants.some((one) => [one.product_id, one.product_group_id].includes(id)));
  });
  const all = call.value ?? [];
  const variant = all.find(({ product_id }) => product_id === id) ?? all[0];
  return (
    <Dialog title={variant ? titleOf(variant) : shop.say("products")}>
      {call.hasFailed ? (
        <Failure retry={call.retry} />
      ) : variant ? (
        <Facts variant={variant} all={all} />
      ) : (
        <p role="status">{shop.say(call.isCurrent ? "gone" : "searching")}</p>
      )}
    </Dialog>
  );
}

function Facts({ variant, all }: { variant: Variant; all: Variant[] }) {
  const { shop } = usePage();
  const picture = shop.pictureAddress(variant.cover_image);
  const facts: [string, string[]][] = [
    ["categories", variant.categories?.map((path) => path.join(" › ")) ?? []],
    ...optionsOf(all).map((field): [string, string[]] => [field, valuesAmong(all, field)]),
    ["rating", variant.rating ? [shop.number(variant.rating)] : []],
  ];
  const nameOf = (one: Variant) => variantName(one, all) || titleOf(one);
  return (
    <div class="details">
      {picture && <Picture src={picture} />}
      <div class="details-text">
        {variant.brand && <p class="caption">{variant.brand}</p>}
        <Price variant={variant} />
        {all.length > 1 && <p part="variant">{nameOf(variant)}</p>}
        <Badges variant={variant} />
        {variant.description && <p class="description">{variant.description}</p>}
        <table>
          {facts.map(
            ([field, values]) =>
              values.length > 0 && (
                <tr key={field}>
                  <th scope="row">{fieldName(shop, field)}</th>
                  <td>{values.map((value) => valueName(shop, value)).join(", ")}</td>
                </tr>
              ),
          )}
        </table>
        {all.length > 1 && (
          <table class="variants">
            <caption>{shop.say("options")}</caption>
            {all.map((one) => (
              <tr key={one.product_id} aria-current={one === variant || undefined}>
                <th scope="row">{nameOf(one)}</th>
                <td>{one.availability && valueName(shop, one.availability)}</td>
                <td>{one.sale_price !== undefined && shop.price(one.sale_price)}</td>
              </tr>
            ))}
          </table>
        )}
      </div>
    </div>
  );
}
