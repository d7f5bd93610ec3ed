/** @jsxImportSource preact */
import { swatchOf } from "../shop/colors";

/** A dot of the named colour, or an empty ring. The name stands beside it. */
export function Swatch({ name }: { name: string }) {
  const background = swatchOf(name);
  return <span class={background ? "swatch" : "swatch unknown"} part="swatch" style={{ background }} />;
}
