import { fieldsLike } from "../draft/lookalikes";
import { Offers } from "../draft/Offers";
import { FieldNameField } from "../fields/FieldNameField";
import { type CatalogField, useFields } from "../fields/fields";

/** Fields that cannot be faceted, or have another value for each product. */
const UNFIT = new Set([
  "product_id",
  "product_group_id",
  "title",
  "description",
  "location",
  "url",
  "cover_image",
  "sku",
  "gtin",
]);

interface Props {
  value: string;
  /** The fields that have a facet already. */
  used: Set<string>;
  onChange: (name: string, field?: CatalogField) => void;
}

/** Asks for a facet's field, and says at once if shoppers would get nothing of it. */
export function FacetField({ value, used, onChange }: Props) {
  const all = useFields().data;
  const fit = all?.filter(({ name, draft }) => !draft.private && !UNFIT.has(name));
  const find = (typed: string) => all?.find(({ name }) => name === typed || name === `custom_${typed}`);
  const change = (typed: string) => onChange(typed, find(typed.trim()));
  const name = value.trim();
  const isUnknown = all && name !== "" && !find(name) && !UNFIT.has(name) && !/^(\*|categories\.lvl\d+)$/.test(name);
  const doubt =
    (isUnknown && `No product has a field “${name}”.`) ||
    (UNFIT.has(name) && `“${name}” differs for each product, so shoppers cannot filter by it.`) ||
    (find(name)?.draft.private && `“${name}” is private, so shoppers would not get this facet.`);
  return (
    <div>
      <FieldNameField
        label="Field"
        hint="Choose one of your products’ public fields, or type its name."
        required
        fields={fit?.filter((field) => !used.has(field.name))}
        value={value}
        onChange={({ target }) => change(target.value)}
      />
      <Offers doubt={doubt} offers={isUnknown ? fieldsLike(name, fit ?? []) : []} onTake={change} />
    </div>
  );
}
