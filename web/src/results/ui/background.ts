/** The colour of the page behind an element, which a dialog needs as its own. */
export function backgroundBehind(element: Element): string {
  for (let layer: Element | null = element; layer; layer = layer.parentElement) {
    const { backgroundColor: color, backgroundImage: image } = getComputedStyle(layer);
    const alpha = Number(/^(?:rgba.*,|.*\/)(.*)\)/.exec(color)?.[1] ?? 1);
    if (image === "none" && alpha === 1) return color;
    // A picture or a veil has no one colour, so the text's decides.
    if (image !== "none" || alpha > 0.5) return isLight(getComputedStyle(element).color) ? "#1c1c1c" : "#fff";
  }
  return "Canvas";
}

function isLight(color: string): boolean {
  const [red = 0, green = 0, blue = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  return red + 2 * green + blue > 600;
}
