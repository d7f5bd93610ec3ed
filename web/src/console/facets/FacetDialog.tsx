import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { overlay, unlessEmpty } from "../draft/merge";
import { useSettingsSchema } from "../draft/schema";
import type { Context, FacetOptions } from "../draft/settings";
import { FieldNameField } from "../fields/FieldNameField";
import { useFields } from "../fields/fields";
import { Field } from "../ui";
import { type Facet, optionsOf, savingFacet } from "./edits";
import { formatRanges, parseRanges } from "./ranges";
import { TYPES } from "./types";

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
  /** Without one, the facet goes to the fallback. */
  context?: Context;
  facet?: Facet;
  onClose: () => void;
}

export function FacetDialog({ context, facet, onClose }: Props) {
  const original = optionsOf(facet ?? "");
  const used = new Set(context?.facets?.map((one) => optionsOf(one).field));
  const fields = useFields().data?.filter(({ name, draft }) => !draft.private && !UNFIT.has(name) && !used.has(name));
  const sizes = useSettingsSchema().data?.facetSize;
  const { opened, values, changed, set, bind } = useForm({
    field: original.field,
    name: original.name ?? "",
    type: original.type ?? (original.ranges ? "range" : ""),
    size: String(original.size ?? ""),
    ranges: formatRanges(original.ranges),
  });
  const read = ({ field, name, type, size, ranges }: typeof values): FacetOptions => ({
    field: field.trim(),
    name: unlessEmpty(name.trim()),
    type: unlessEmpty(type) as FacetOptions["type"],
    size: size && type !== "range" ? Number(size) : undefined,
    ranges: type === "range" ? unlessEmpty(parseRanges(ranges)) : undefined,
  });
  const typeFor = (field: string) => (field === "categories" ? "tree" : values.type === "tree" ? "" : values.type);
  return (
    <EditDialog
      title={facet ? "Edit facet" : "Add facet"}
      changed={changed}
      edit={(settings, referee) =>
        savingFacet(context, facet, overlay(original, read(opened), read(values)))(settings, referee)
      }
      onClose={onClose}
    >
      <FieldNameField
        label="Field"
        hint="Choose one of your products’ public fields, or type its name."
        required
        fields={fields}
        value={values.field}
        onChange={({ target }) => set({ field: target.value, type: typeFor(target.value) })}
      />
      <Field label="Name" hint="What shoppers read. Leave it empty to name it after the field.">
        <input {...bind("name")} />
      </Field>
      <Field label="Type">
        <select {...bind("type")}>
          <option value="">Whatever suits the field</option>
          {[...TYPES].map(([type, label]) => (
            <option key={type} value={type} disabled={type === "tree" && values.field !== "categories"}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      {values.type === "range" ? (
        <Field label="Ranges to count" hint="Optional, such as: * to 50, 50 to 100, 100 to *">
          <input {...bind("ranges")} />
        </Field>
      ) : (
        <Field label="Values to show">
          <input type="number" min={1} max={sizes?.maximum} placeholder={sizes?.default.toString()} {...bind("size")} />
        </Field>
      )}
    </EditDialog>
  );
}
