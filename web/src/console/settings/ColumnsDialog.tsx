import "./settings.css";
import { useFeeds } from "../builds/feeds";
import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { fieldsLike, fold } from "../draft/lookalikes";
import { unlessEmpty } from "../draft/merge";
import { Offers } from "../draft/Offers";
import { FieldNameField } from "../fields/FieldNameField";
import { useFields } from "../fields/fields";
import { Button } from "../ui";
import { byName, type DialogProps, editOf } from "./editing";
import { Rows } from "./Rows";

/** Where a field's name, with spaces, would not say enough. */
const LABELS = new Map([
  ["product_id", "Id of the variant"],
  ["product_group_id", "Id that a product’s variants share"],
  ["sku", "SKU"],
  ["gtin", "Barcode"],
  ["url", "Link to the product"],
  ["cover_image", "Picture"],
  ["sale_price", "Price that shoppers pay"],
  ["original_price", "Price before a discount"],
  ["availability", "Stock"],
  ["ignored", "Leave the column out"],
]);

/** What people call a field whose name and label do not hold that word. */
const ALIASES = new Map([
  ["name", "title"],
  ["image", "cover_image"],
  ["photo", "cover_image"],
  ["vendor", "brand"],
  ["manufacturer", "brand"],
  ["quantity", "availability"],
  ["ean", "gtin"],
]);

const ATTRIBUTES = "custom_attributes.";
const MOST_BUTTONS = 80;

function labelled(name: string) {
  return { name, label: LABELS.get(name) ?? name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase()) };
}

/** The fields that may be meant by a name that a feed would be refused for. Nothing if the name is right. */
function meantBy(typed: string, standard: string[] = []): string[] | undefined {
  const isField = [...standard, "ignored", "ignore", ""].includes(typed) || typed.startsWith(ATTRIBUTES);
  if (isField || standard.length === 0) return undefined;
  const alias = ALIASES.get(fold(typed));
  const fields = standard.map((name) => ({ ...labelled(name), products: 0 }));
  return [...(alias ? [alias] : fieldsLike(typed, fields)), ATTRIBUTES + typed];
}

export function ColumnsDialog({ settings, onClose }: DialogProps) {
  const feeds = useFeeds().data;
  const attributes = useFields().data?.filter(({ name }) => name.startsWith(ATTRIBUTES)) ?? [];
  const fields = [...[...(feeds?.standard_fields ?? []), "ignored"].map(labelled), ...attributes];
  const form = useForm({ rows: Object.entries(settings.columns ?? {}).map(([name, value]) => ({ name, value })) });
  const { rows } = form.values;
  const columns = feeds?.last_feed?.columns ?? [];
  const unmapped = columns.filter((column) => !rows.some(({ name }) => name.trim() === column));
  const edit = editOf(settings, form, ({ rows }) => ({
    columns: unlessEmpty(byName(rows.map(({ name, value }) => [name.trim(), value.trim()]))),
  }));
  return (
    <EditDialog title="Feed columns" changed={form.changed} edit={edit} onClose={onClose}>
      <p className="muted">
        Say which field a column gives. A product needs an id or a title, and should have a price. Columns that are not
        listed here are recognized by their names.
      </p>
      <Rows noun="column" rows={rows} onChange={(rows) => form.set({ rows })}>
        {({ name, value }, change) => {
          const offers = meantBy(value.trim(), feeds?.standard_fields);
          return (
            <>
              <FieldNameField
                label="Column"
                hideLabel
                placeholder="Column"
                required
                fields={columns.map((column) => ({ name: column }))}
                value={name}
                onChange={({ target }) => change({ name: target.value })}
              />
              <div>
                <FieldNameField
                  label={`Field for ${name}`}
                  hideLabel
                  placeholder="Field"
                  required
                  autoFocus={name !== "" && value === ""}
                  fields={fields}
                  value={value}
                  onChange={({ target }) => change({ value: target.value })}
                />
                <Offers
                  doubt={offers && `“${value.trim()}” is no field.`}
                  offers={offers}
                  onTake={(field) => change({ value: field })}
                />
              </div>
            </>
          );
        }}
      </Rows>
      {unmapped.length > 0 && (
        <fieldset className="setting-list feed-columns">
          <legend>Add a column of {feeds?.last_feed?.name}</legend>
          <div className="row">
            {unmapped.slice(0, MOST_BUTTONS).map((name) => (
              <Button key={name} small onClick={() => form.set({ rows: [...rows, { name, value: "" }] })}>
                {name}
              </Button>
            ))}
          </div>
        </fieldset>
      )}
    </EditDialog>
  );
}
