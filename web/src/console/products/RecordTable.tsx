import { Link } from "react-router";
import type { ProductRecord } from "../schemas";
import { useCanChange, useIndex } from "../session";
import { Badge, Table } from "../ui";
import { Picture } from "./Picture";
import { recordPage, titleOf, variantOf } from "./records";
import { usePrice } from "./usePrice";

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
        {
          header: "Brand",
          minor: true,
          cell: ({ brand }) => (
            <span className="product-brand" title={brand}>
              {brand}
            </span>
          ),
        },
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

function codeOf({ sku, product_id }: ProductRecord): string {
  return typeof sku === "string" ? sku : product_id;
}
