import { type Choice, isByCount } from "../api/facets";

const SIZE_FIELD = /(size|größe|groesse|taille|pointure|talla|taglia|tamanho|maat|storlek|størrelse|rozmiar)$/i;
const LETTER_SIZE = /^(\d)?((?:x|extra)*)(s|small|m|medium|l|large)$/;
const AFTER_LETTERS = 100;

export function holdsSizes(field: string): boolean {
  return SIZE_FIELD.test(field);
}

/** Puts plain sizes that a context of the settings lists by count in order. Any other order is the shop's, and stays. */
export function fromSmallToLarge(values: Choice[]): Choice[] {
  const areKnown = values.every(
    ({ value }) => stepOf(String(value)) !== AFTER_LETTERS || /^[\d.,]+$/.test(String(value)),
  );
  if (!areKnown || !isByCount(values)) return values;
  return values.toSorted((one, other) => bySize(String(one.value), String(other.value)));
}

/** Letters, then the others by their numbers. */
function bySize(one: string, other: string): number {
  return stepOf(one) - stepOf(other) || one.localeCompare(other, undefined, { numeric: true });
}

/** The steps from medium: -2 for `X-Small`, 3 for `2XL`. */
function stepOf(size: string): number {
  const [, times = "0", extras = "", base] = LETTER_SIZE.exec(size.toLowerCase().replace(/[\s-]/g, "")) ?? [];
  if (!base || (times !== "0" && !extras)) return AFTER_LETTERS;
  return ("sml".indexOf(base.charAt(0)) - 1) * (1 + Math.max(Number(times), extras.replaceAll("extra", "x").length));
}
