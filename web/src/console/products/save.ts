import { type Entry, fieldsOf } from "./form";
import { nameOfVariant, savedInWords } from "./reach";
import { othersOf, readRecord, titleOf, writeRecords } from "./records";

/** A write is durable at once, but a search shows it only after the build that it starts. */
const SOON = "Searches show it after the next build.";

/** Adds a record, and says what it became. */
export async function addRecord(index: string, id: string, entries: Entry[]): Promise<string> {
  const record = { ...fieldsOf(entries), product_id: id };
  await writeRecords(index, "POST", [record]);
  const saved = await readRecord(index, id).catch(() => record);
  return othersOf(saved).length > 0
    ? `Added the variant ${nameOfVariant(saved)} to “${titleOf(saved)}”. ${SOON}`
    : `Added “${titleOf(saved)}”. ${SOON}`;
}

/** Gives the `shared` entries to every variant that the product has by now, and the `own` ones to this one. Says so. */
export async function editRecord(index: string, id: string, shared: Entry[], own: Entry[]): Promise<string> {
  if (shared.length + own.length === 0) return "Nothing was changed.";
  const [all, forOthers] = [fieldsOf([...shared, ...own]), fieldsOf(shared)];
  const before = await readRecord(index, id);
  if (before.product_id !== id) throw new Error("Someone has deleted this variant meanwhile, so nothing was saved.");
  const others = othersOf(before);
  // Each by its id, since the product's key may also be the id of one variant.
  const siblings = shared.length > 0 ? others.map(({ product_id }) => ({ ...forOthers, product_id })) : [];
  await writeRecords(index, "PATCH", [{ ...all, product_id: id }, ...siblings]);
  const after = await readRecord(index, id).catch(() => before);
  return `${savedInWords(after, others.length + 1, shared, own)} ${SOON}`;
}
