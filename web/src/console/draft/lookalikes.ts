import { formatList, parseList } from "./lists";

const MOST = 4;
const STEM = 4;

/** Without case and accents. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The paths that may be meant by one that the catalog lacks: `Jackets` for `Clothing > Jackets`. Nothing if it has it. */
export function categoriesLike(typed: string, paths: string[]): string[] | undefined {
  const path = formatList(parseList(typed, ">"), ">").toLowerCase();
  if (path === "" || paths.some((one) => one.toLowerCase() === path)) return undefined;
  const leafOf = (text: string) => fold(text.split(/[>›/]/).at(-1) ?? "").trim();
  const named = paths.filter((one) => leafOf(one) === leafOf(path));
  return (named.length > 0 ? named : paths.filter((one) => isLike(leafOf(path), leafOf(one)))).slice(0, MOST);
}

/** The fields that may be meant by a name that none has: `sale_price` for `price`, `color` for `colour`. */
export function fieldsLike(typed: string, fields: { name: string; label: string; products: number }[]): string[] {
  const labelled = fields.filter(({ name, label }) => [name, label].some((text) => fold(text) === fold(typed)));
  return (labelled.length > 0 ? labelled : fields.filter(({ label }) => isLike(typed, label)))
    .toSorted((one, other) => other.products - one.products || one.name.length - other.name.length)
    .slice(0, MOST)
    .map(({ name }) => name);
}

/** Whether each typed word begins as some word of the name does. */
function isLike(typed: string, name: string): boolean {
  const wordsOf = (text: string) => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const words = wordsOf(typed);
  return words.length > 0 && words.every((word) => wordsOf(name).some((one) => one.startsWith(word.slice(0, STEM))));
}
