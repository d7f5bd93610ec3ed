import { webAddress } from "../../shared/address";
import type { ProductRecord } from "../schemas";
import { useIsPrivate } from "../fields/fields";
import { Badge, Card } from "../ui";
import { entriesOf, type Entry, isPrice } from "./form";
import { Picture } from "./Picture";
import { usePrice } from "./usePrice";

export function Facts({ record }: { record: ProductRecord }) {
  const isPrivate = useIsPrivate();
  const price = usePrice();
  const shown = (entry: Entry) => (isPrice(entry) ? { ...entry, text: price(Number(entry.text)) } : entry);
  return (
    <Card className="product-facts">
      <Picture record={record} />
      <dl>
        <dt>Id</dt>
        <dd>{record.product_id}</dd>
        {entriesOf(record).map(
          (entry, place) =>
            entry.text !== "" && <Fact key={place} entry={shown(entry)} isPrivate={isPrivate(entry.path)} />,
        )}
      </dl>
    </Card>
  );
}

function Fact({ entry: { path, label, kind, text }, isPrivate }: { entry: Entry; isPrivate: boolean }) {
  const address = path.join(".") === "url" ? webAddress(text, location.origin) : undefined;
  return (
    <>
      <dt>
        {label}
        {isPrivate && (
          <>
            {" "}
            <Badge>Private</Badge>
          </>
        )}
      </dt>
      <dd>
        {address ? (
          <a href={address} target="_blank" rel="noreferrer">
            {text}
          </a>
        ) : kind === "availability" ? (
          text.charAt(0) + text.slice(1).toLowerCase().replaceAll("_", " ")
        ) : (
          text
        )}
      </dd>
    </>
  );
}
