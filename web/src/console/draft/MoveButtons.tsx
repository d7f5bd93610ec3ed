import { ArrowDown, ArrowUp } from "lucide-react";
import { useCanChange } from "../session";
import { Button } from "../ui";

interface Props<T> {
  name: string;
  /** The entries that are shown before and after it. */
  neighbours: [before: T | undefined, after: T | undefined];
  /** `side` is where it is to stand: -1 before the neighbour, or 1 after. */
  onMove: (side: -1 | 1, neighbour: T, done: string) => void;
}

/** Moves an entry of a list up or down. A viewer does not get the buttons. */
export function MoveButtons<T>({ name, neighbours: [before, after], onMove }: Props<T>) {
  const button = (side: -1 | 1, neighbour: T | undefined, way: string) => (
    <Button
      small
      variant="quiet"
      icon={side < 0 ? ArrowUp : ArrowDown}
      aria-label={`Move ${name} ${way}`}
      aria-disabled={neighbour === undefined}
      onClick={() => neighbour !== undefined && onMove(side, neighbour, `Moved ${name} ${way} in the draft`)}
    />
  );
  return (
    useCanChange() && (
      <>
        {button(-1, before, "up")}
        {button(1, after, "down")}
      </>
    )
  );
}
