import "./products.css";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { PendingNotice } from "../builds/PendingNotice";
import { pagePath, useCanChange, useIndex } from "../session";
import { Button, ButtonLink, Card, Loaded, Page } from "../ui";
import { DeleteProduct } from "./DeleteProduct";
import { Facts } from "./Facts";
import { othersOf, titleOf, variantOf } from "./records";
import { RecordTable } from "./RecordTable";
import { useRecord } from "./useRecord";

export function ProductPage() {
  const index = useIndex();
  const canChange = useCanChange();
  const query = useRecord("view");
  const [isDeleting, setDeleting] = useState(false);
  const record = query.data;
  const formFor = (page: string) =>
    pagePath(index, `products/${page}?${new URLSearchParams({ id: record?.product_id ?? "" }).toString()}`);
  const others = record ? othersOf(record) : [];

  return (
    <Page
      title={record ? titleOf(record) : "Product"}
      lead={record && variantOf(record)}
      actions={
        canChange &&
        record && (
          <>
            <Button icon={Trash2} onClick={() => setDeleting(true)}>
              Delete…
            </Button>
            <ButtonLink icon={Plus} to={formFor("new-variant")}>
              Add a variant
            </ButtonLink>
            <ButtonLink variant="primary" icon={Pencil} to={formFor("edit")}>
              Edit
            </ButtonLink>
          </>
        )
      }
    >
      <PendingNotice />
      <Loaded query={query}>{(record) => <Facts record={record} />}</Loaded>
      {others.length > 0 && (
        <Card title="Other variants">
          <RecordTable label="Variants" records={others} />
        </Card>
      )}
      {isDeleting && record && <DeleteProduct record={record} onClose={() => setDeleting(false)} />}
    </Page>
  );
}
