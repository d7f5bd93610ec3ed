import type { ProductRecord } from "../schemas";

/** One input of the product form. Every value is edited as text. */
export interface Entry {
  /** The field's name, and those of the objects around it. */
  path: string[];
  label: string;
  kind: "text" | "long" | "number" | "availability" | "list" | "paths" | "json" | "any";
  hint?: string;
  /** What the record had when the form was opened. */
  saved: string;
  text: string;
}

const STANDARD: [name: string, label: string, kind: Entry["kind"], hint?: string][] = [
  ["title", "Title", "text"],
  ["brand", "Brand", "text"],
  ["description", "Description", "long"],
  ["sale_price", "Price", "number"],
  ["original_price", "Price before discount", "number"],
  ["availability", "Availability", "availability"],
  ["sku", "SKU", "text"],
  ["url", "Page address", "text"],
  ["cover_image", "Picture address", "text"],
  ["categories", "Categories", "paths", "One on each line, such as Clothing > Shirts."],
  ["tags", "Tags", "list", "One on each line."],
  ["variant_title", "Variant title", "text", "Where it names the color or the size, it follows a new one."],
  ["product_group_id", "Product group", "text", "Variants of one product share it."],
  ["color", "Color", "text"],
  ["size", "Size", "text"],
];

/** The standard fields that are shown only if a record has them. */
const RARE_LABELS = new Map([
  ["material", "Material"],
  ["type", "Type"],
  ["gtin", "GTIN"],
  ["language", "Language"],
  ["rating", "Rating"],
  ["popularity", "Popularity"],
  ["created_at", "Created"],
]);

export const STANDARD_COUNT = STANDARD.length;

/** What the form calls a standard field. */
export function labelOf(field: string): string | undefined {
  return field === "product_id" ? "Id" : (STANDARD.find(([name]) => name === field)?.[1] ?? RARE_LABELS.get(field));
}

export function isPrice({ path }: Entry): boolean {
  return ["sale_price", "original_price"].includes(path.join("."));
}

/** The standard fields, and then every other value that the record has. */
export function entriesOf(record: Partial<ProductRecord>): Entry[] {
  const standard = STANDARD.map(([name, label, usual, hint]) => {
    const kind = usual === "text" && Array.isArray(record[name]) ? "list" : usual;
    const text = show(record[name], kind);
    return { path: [name], label, kind, hint, saved: text, text };
  });
  const known = new Set(["product_id", "variants", ...STANDARD.map(([name]) => name)]);
  const others = Object.entries(record).filter(([name]) => !known.has(name));
  return [...standard, ...others.flatMap(([name, value]) => attributes([name], value))];
}

/** An attribute that the record does not have yet. Dots in its name lead into objects. */
export function newEntry(name: string): Entry {
  return { path: name.split("."), label: name, kind: "any", saved: "", text: "" };
}

/**
 * The entries as fields of a record, with `null` for an empty one. Give it only those that were edited, and what someone
 * else has changed meanwhile stays.
 */
export function fieldsOf(entries: Entry[]): object {
  // Without prototypes, since an attribute may have any name.
  const blank = () => Object.create(null) as Record<string, unknown>;
  const fields = blank();
  for (const entry of entries) {
    let owner = fields;
    for (const name of entry.path.slice(0, -1)) owner = (owner[name] ??= blank()) as typeof owner;
    owner[entry.path.at(-1) ?? ""] = entry.text.trim() === "" ? null : read(entry);
  }
  return fields;
}

function attributes(path: string[], value: unknown): Entry[] {
  if (value === null || value === undefined) return [];
  if (typeof value === "object" && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([name, member]) => attributes([...path, name], member));
  }
  const kind = kindOf(value);
  const text = show(value, kind);
  const name = path.join(".");
  return [{ path, label: RARE_LABELS.get(name) ?? name, kind, saved: text, text }];
}

function kindOf(value: unknown): Entry["kind"] {
  if (typeof value === "string") return value.includes("\n") ? "long" : "text";
  if (typeof value === "number") return "number";
  return Array.isArray(value) && value.every((item) => typeof item === "string") ? "list" : "json";
}

function show(value: unknown, kind: Entry["kind"]): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "string") return value;
  if (!Array.isArray(value) || kind === "json") return JSON.stringify(value);
  return value.map((item: string | string[]) => [item].flat().join(" > ")).join("\n");
}

function read({ label, kind, text }: Entry): unknown {
  const split = (whole: string, separator: string) => whole.split(separator).flatMap((part) => part.trim() || []);
  switch (kind) {
    case "list":
      return split(text, "\n");
    case "paths":
      return split(text, "\n").map((line) => split(line, ">"));
    case "number":
      if (!/^\s*-?\d*\.?\d+(e[+-]?\d{1,2})?\s*$/.test(text))
        throw new Error(`${label} must be a number, such as 12.50.`);
      return Number(text);
    case "json":
      try {
        return JSON.parse(text);
      } catch (cause) {
        throw new Error(`${label} must keep its form, such as true, false or [1, 2].`, { cause });
      }
    case "any":
      return /^(true|false|-?(0|[1-9]\d{0,14})(\.\d*[1-9])?)$/.test(text) ? JSON.parse(text) : text;
    default:
      return text;
  }
}
