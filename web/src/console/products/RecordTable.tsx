import { Link } from "react-router";
import type { ProductRecord } from "../schemas";
import { usePublishedShop } from "../draft/catalog";
import { useCanChange, useIndex } from "../session";
import { Badge, Table } from "../ui";
import { Picture } from "./Picture";
import { recordPage, titleOf, variantOf } from "./records";

export function RecordTable({ label, records }: { label: string; records: ProductRecord[] }) {
  const index = useIndex();
  const price = usePrice();
  // A record without `availability` is in stock. But a viewer gets none either if the field is private.
  const isStockKnown = useCanChange() || records.some(({ availability }) => availability !== undefined);
  return (
    <Table
      label={label}
      rows={records}
      rowKey={(record) => record.product_id}
      columns={[
        {
          header: "Product",
          cell: (record) => (
            <div className="product-cell">
              <Picture record={record} />
              <div>
                <Link to={recordPage(index, record.product_id)}>{titleOf(record)}</Link>
                <p className="muted small">{[variantOf(record), codeOf(record)].filter(Boolean).join(" · ")}</p>
              </div>
            </div>
          ),
        },
        { header: "Brand", minor: true, cell: (record) => record.brand },
        isStockKnown && { header: "Stock", minor: true, cell: (record) => <Stock record={record} /> },
        { header: "Price", kind: "number", cell: (record) => price(record.sale_price) },
      ]}
    />
  );
}

function Stock({ record: { availability } }: { record: ProductRecord }) {
  if (availability === "OUT_OF_STOCK") return <Badge tone="danger">Out of stock</Badge>;
  return availability === "PRE_ORDER" ? <Badge tone="warning">Pre-order</Badge> : <Badge>In stock</Badge>;
}

/** Writes prices in the currency that shoppers see, once there is a publication. */
function usePrice(): (price?: number) => string {
  const { currency } = usePublishedShop();
  const format = new Intl.NumberFormat(
    undefined,
    currency ? { style: "currency", currency } : { minimumFractionDigits: 2 },
  );
  return (price) => (price === undefined ? "" : format.format(price));
}

function codeOf({ sku, product_id }: ProductRecord): string {
  return typeof sku === "string" ? sku : product_id;
}
