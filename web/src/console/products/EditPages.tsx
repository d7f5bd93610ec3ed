import "./products.css";
import type { ProductRecord } from "../schemas";
import { Loaded, Page } from "../ui";
import { ProductForm } from "./ProductForm";
import { titleOf, variantOf } from "./records";
import { useRecord } from "./useRecord";

export function NewProductPage() {
  return (
    <Page title="Add a product" lead="Only the id is required.">
      <ProductForm start={{}} />
    </Page>
  );
}

export function EditProductPage() {
  const record = useRecord("edit");
  return (
    <Page
      title="Edit a product"
      lead={
        record.data &&
        [titleOf(record.data), variantOf(record.data), record.data.product_id].filter(Boolean).join(" · ")
      }
    >
      <Loaded query={record}>
        {(start) => <ProductForm key={start.product_id} start={start} variants={start.variants} />}
      </Loaded>
    </Page>
  );
}

export function NewVariantPage() {
  const record = useRecord("copy");
  return (
    <Page title="Add a variant" lead={record.data && `It starts as a copy of ${titleOf(record.data)}.`}>
      <Loaded query={record}>{(model) => <ProductForm key={model.product_id} start={siblingOf(model)} />}</Loaded>
    </Page>
  );
}

/** A record without a group is the product whose key is its id. */
function siblingOf(model: ProductRecord): Partial<ProductRecord> {
  const own = { product_id: undefined, sku: undefined, gtin: undefined, variant_title: undefined };
  return { ...model, ...own, product_group_id: model.product_group_id ?? model.product_id };
}
