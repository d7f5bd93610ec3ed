import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { useNavigate } from "react-router";
import { count } from "../format";
import { pagePath, useIndex } from "../session";
import { Confirm, toast } from "../ui";
import { nameOfVariant, type Reach } from "./reach";
import { ReachChoice } from "./ReachChoice";
import { deleteRecord, othersOf, readRecord, type RecordWithVariants, titleOf } from "./records";

export function DeleteProduct({ record, onClose }: { record: RecordWithVariants; onClose: () => void }) {
  const index = useIndex();
  const client = useQueryClient();
  const navigate = useNavigate();
  const [reach, setReach] = useState<Reach>("variant");
  const others = othersOf(record).length;
  const isWhole = reach === "product" || others === 0;
  const title = `“${titleOf(record)}”`;

  // By id, since a filter on the group ignores case and could reach another product. The shown record goes last, so
  // that after a failure its page is still there to try again from.
  async function remove() {
    let siblings;
    try {
      siblings = othersOf(await readRecord(index, record.product_id));
      const doomed = reach === "product" ? [...siblings, record] : [record];
      for (const { product_id } of doomed) await deleteRecord(index, product_id);
    } catch (failure) {
      await client.invalidateQueries({ queryKey: ["products", index] });
      throw failure;
    } finally {
      void client.invalidateQueries({ queryKey: ["indexes"] });
    }
    client.removeQueries({ queryKey: ["products", index, "list"] });
    await navigate(pagePath(index, "products"), { replace: true });
    const all = siblings.length > 0 ? ` with all ${count(siblings.length + 1, "variant")}` : "";
    toast(
      reach === "product" || siblings.length === 0
        ? `Deleted ${title}${all}. Searches drop it after the next build.`
        : `Deleted the variant ${nameOfVariant(record)}. ${title} stays, with ${count(siblings.length, "variant")}.`,
    );
  }

  return (
    <Confirm
      title={isWhole ? `Delete ${title}?` : `Delete a variant of ${title}?`}
      action="Delete"
      danger
      onConfirm={remove}
      onClose={onClose}
    >
      {others > 0 && <ReachChoice label="What to delete" variants={others + 1} reach={reach} onChange={setReach} />}
      <p aria-live="polite">
        {isWhole
          ? "After the next build, shoppers no longer find this product."
          : `After the next build, shoppers no longer get ${nameOfVariant(record)}. They still find the product, by its ${count(others, "other variant")}.`}{" "}
        A later feed that lists it brings it back.
      </p>
    </Confirm>
  );
}
