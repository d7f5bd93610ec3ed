import "./settings.css";
import { useFeeds } from "../builds/feeds";
import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { unlessEmpty } from "../draft/merge";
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

const MOST_BUTTONS = 80;

function labelled(name: string) {
  return { name, label: LABELS.get(name) ?? name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase()) };
}

export function ColumnsDialog({ settings, onClose }: DialogProps) {
  const feeds = useFeeds().data;
  const attributes = useFields().data?.filter(({ name }) => name.startsWith("custom_attributes.")) ?? [];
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
        {({ name, value }, change) => (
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
          </>
        )}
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
