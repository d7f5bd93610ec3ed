/**
 * What putting the product at `from` at `to` does to the pins, as a map from each old position to the new one. Pins in the
 * way step towards the place that it left, so two neighbours swap. Pins right behind a pin that moves down close up, so that
 * no unpinned product slips in before them. The other pins stay.
 */
export function pinsAfter(pinned: number[], from: number, to: number): Map<number, number> {
  const after = new Map(pinned.map((place) => [place, place]));
  const step = to > from ? -1 : 1;
  for (let place = to; place !== from && after.has(place); place += step) after.set(place, place + step);
  if (after.has(from)) {
    for (let place = from + 1; place <= to && after.has(place); place++) after.set(place, place - 1);
  }
  return after.set(from, to);
}

/** The old positions of a list in their new order. Products without a pin keep their order, around the pins. */
export function orderAfter(length: number, pinned: number[], from: number, to: number): number[] {
  const after = pinsAfter(pinned, from, to);
  const order = Array.from({ length }, (_, place) => place).filter((place) => !after.has(place));
  for (const [old, place] of [...after].sort(([, one], [, other]) => one - other)) {
    if (old < length) order.splice(place, 0, old);
  }
  return order;
}
