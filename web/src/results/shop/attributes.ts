export type Value = string | number | boolean;

/** The standard fields, and the API's own additions to a hit. */
const STANDARD =
  /^(_.*|product_id|product_group_id|type|sku|gtin|language|title|variant_title|description|brand|color|size|material|url|cover_image|categories|tags|sale_price|original_price|rating|popularity|availability|location|created_at)$/;

/** Words in the names of attributes that serve the shop's own systems. */
const INTERNAL =
  /(^|[._ -])(ids?|sku|skus|mpn|urls?|link|handle|slug|images?|thumbnail|meta|seo|tax|taxable|qty|quantity|inventory|stock|backorders?|config|status|visibility|published|date|at|position|price|set|websites?|shipping|fulfillment|container|grams|unit|gift)($|[._ -])/i;

const LONGEST_VALUE = 40;

/** The shop's own attributes of a record that could mean something to a shopper, by their dotted names. */
export function attributesOf(record: object): [string, Value[]][] {
  return Object.entries(record)
    .filter(([name]) => !STANDARD.test(name))
    .flatMap(([name, value]) => leavesOf(name, value))
    .filter(([name]) => !INTERNAL.test(name));
}

function leavesOf(name: string, value: unknown): [string, Value[]][] {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([member, inner]) => leavesOf(`${name}.${member}`, inner));
  }
  const values: unknown[] = Array.isArray(value) ? value : [value];
  return values.length > 0 && values.every(isShort) ? [[name, values]] : [];
}

function isShort(value: unknown): value is Value {
  if (typeof value !== "string") return typeof value === "number" || typeof value === "boolean";
  return value !== "" && value.length <= LONGEST_VALUE && !/^(https?:)?\//.test(value);
}
