import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { overlay, unlessEmpty } from "../draft/merge";
import type { MergingEdit } from "../draft/referee";
import { useSettingsSchema } from "../draft/schema";
import type { Context, FacetOptions } from "../draft/settings";
import type { CatalogField } from "../fields/fields";
import { Field } from "../ui";
import { type Facet, optionsOf, savingFacet } from "./edits";
import { FacetField } from "./FacetField";
import { formatRanges, parseRanges } from "./ranges";
import { TYPES } from "./types";

interface Props {
  /** Without one, the facet goes to the fallback. */
  context?: Context;
  facet?: Facet;
  onClose: () => void;
}

export function FacetDialog({ context, facet, onClose }: Props) {
  const original = optionsOf(facet ?? "");
  const sizes = useSettingsSchema().data?.facetSize;
  const { opened, values, changed, set, bind } = useForm({
    field: original.field,
    name: original.name ?? "",
    type: original.type ?? (original.ranges ? "range" : ""),
    size: String(original.size ?? ""),
    ranges: formatRanges(original.ranges),
  });
  const read = ({ field, name, type, size }: typeof values): FacetOptions => ({
    field: field.trim(),
    name: unlessEmpty(name.trim()),
    type: unlessEmpty(type) as FacetOptions["type"],
    size: size && type !== "range" ? Number(size) : undefined,
  });
  const edit: MergingEdit = (settings, referee) => {
    // Always as they are read now, which mends stored ones such as "€0".
    const ranges = values.type === "range" ? unlessEmpty(parseRanges(values.ranges)) : undefined;
    return savingFacet(context, facet, { ...overlay(original, read(opened), read(values)), ranges })(settings, referee);
  };
  const typeFor = (name: string, field?: CatalogField) => {
    if (name === "categories") return "tree";
    if (field?.type === "number") return "range";
    return values.type === "tree" || (field && values.ranges === "") ? "" : values.type;
  };
  return (
    <EditDialog title={facet ? "Edit facet" : "Add facet"} changed={changed} edit={edit} onClose={onClose}>
      <FacetField
        value={values.field}
        used={new Set(context?.facets?.map((one) => optionsOf(one).field))}
        onChange={(name, field) => set({ field: name, type: typeFor(name, field) })}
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
        <Field label="Ranges to count" hint={readingOf(values.ranges)}>
          <input maxLength={2000} {...bind("ranges")} />
        </Field>
      ) : (
        <Field label="Values to show">
          <input type="number" min={1} max={sizes?.maximum} placeholder={sizes?.default.toString()} {...bind("size")} />
        </Field>
      )}
    </EditDialog>
  );
}

function readingOf(text: string): string {
  try {
    const ranges = formatRanges(parseRanges(text));
    return ranges ? `Read as: ${ranges}` : "Optional, such as: under 50, 50 to 100, 100+";
  } catch (fault) {
    return (fault as Error).message;
  }
}
