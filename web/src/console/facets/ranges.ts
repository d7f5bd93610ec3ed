import type { FacetOptions } from "../draft/settings";

type Range = NonNullable<FacetOptions["ranges"]>[number];
type End = number | string;

const BELOW = /^(?:under|below|less than|up to|before|<=?|≤)\s*(.+)$|^(.+?)\s*(?:and|or) (?:under|below|less)$/i;
const ABOVE =
  /^(?:over|above|more than|at least|from|after|>=?|≥)\s*(.+)$|^(.+?)\s*(?:\+|(?:and|or) (?:up|over|above|more))$/i;
const BETWEEN = /(?<!\p{L})(?:to|and)(?!\p{L})|\.\.+|[-–—]/giu;
const TIME = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?$/i;
/** Digits, and a currency or a short unit on either side. */
const AMOUNT =
  /^(?:\p{L}{0,2}\p{Sc}|\p{L}{2,3}\.?)?\s*(-?)\p{Sc}?(\d(?:[\d.,\s']*\d)?|\.\d+)\s*(\p{Sc}|%|\p{L}{1,3}\.?)?$/u;

export function formatRanges(ranges: Range[] | undefined): string {
  const words = ({ from, to }: Range) => {
    if (from === undefined && to !== undefined) return `under ${String(to)}`;
    return to === undefined && from !== undefined
      ? `${String(from)} and up`
      : `${String(from ?? "*")} to ${String(to ?? "*")}`;
  };
  return (ranges ?? []).map(words).join(", ");
}

/** Reads ranges as people write them: "under 50, €50 to €99,95, 100-200, 200+". Ends in the wrong order are turned round. */
export function parseRanges(text: string): Range[] {
  const pieces = text.split(/;|,(?!\d)|(?<!\d),/).map((piece) => piece.trim());
  return pieces.filter(Boolean).flatMap((piece) => {
    const [ranges, rival] = readingsOf(piece);
    if (!ranges) throw new Error(`“${piece}” is no range. Write it like “under 50”, “50 to 100” or “100+”.`);
    if (rival) throw new Error(`“${piece}” can be read in two ways. Put a space after each comma between ranges.`);
    if (ranges.some(({ from, to }) => from !== undefined && from === to)) {
      throw new Error(`“${piece}” would count nothing, since a range stops just before its end.`);
    }
    return ranges;
  });
}

/** Up to two ways to read a text, in which a comma between digits may be part of a number or stand between ranges. */
function readingsOf(text: string): Range[][] {
  const parts = text.split(",");
  const readingsFrom: Range[][][] = [];
  readingsFrom[parts.length] = [[]];
  for (let start = parts.length - 1; start >= 0; start--) {
    const readings = parts.slice(start).flatMap((_, more) => {
      const range = rangeOf(parts.slice(start, start + more + 1).join(","));
      return range ? (readingsFrom[start + more + 1] ?? []).map((rest) => [range, ...rest]) : [];
    });
    readingsFrom[start] = readings.slice(0, 2);
  }
  return readingsFrom[0] ?? [];
}

function rangeOf(text: string): Range | undefined {
  const limit = (pattern: RegExp) => endOf(pattern.exec(text)?.slice(1).join("") ?? "");
  const [below, above] = [limit(BELOW), limit(ABOVE)];
  if (below !== undefined) return { to: below };
  if (above !== undefined) return { from: above };
  const both = text.replace(/^(?:from|between)\s+/i, "");
  for (const { index, 0: separator } of both.matchAll(BETWEEN)) {
    const words = [both.slice(0, index).trim(), both.slice(index + separator.length).trim()];
    const [from, to] = words.map(endOf);
    if (words.some((word) => word !== "*" && endOf(word) === undefined)) continue;
    if (from === undefined || to === undefined) return { from, to };
    if (typeof from === typeof to) return from > to ? { from: to, to: from } : { from, to };
  }
  return undefined;
}

/** A time stays a text, for the API to read. */
function endOf(word: string): End | undefined {
  if (TIME.test(word)) return word;
  const [, sign, digits, unit] = AMOUNT.exec(word) ?? [];
  if (digits === undefined) return undefined;
  const number = Number(`${sign ?? ""}${plainDigits(digits.replace(/[\s'](?=\d{3}(?!\d))/g, ""))}`);
  return Number.isFinite(number) ? number * (unit?.toLowerCase() === "k" ? 1000 : 1) : undefined;
}

/** `1,000` is a thousand and `1,5` one and a half. `1.125` is a fraction, but `1.500` is not, whose zeros would be idle. */
function plainDigits(digits: string): string {
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) return digits.replaceAll(",", "");
  const hasDots = /^[1-9]\d{0,2}(\.\d\d0|(\.\d{3})+(\.\d{3}|,\d+))$/.test(digits);
  return (hasDots ? digits.replaceAll(".", "") : digits).replace(",", ".");
}
