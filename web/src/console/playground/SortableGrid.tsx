import {
  type Announcements,
  closestCorners,
  type CollisionDetection,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  pointerWithin,
  type UniqueIdentifier,
  useSensor,
  useSensors,
} from "@dnd-kit/core";
import { SortableContext, sortableKeyboardCoordinates, type SortingStrategy } from "@dnd-kit/sortable";
import { type ReactNode, useRef } from "react";
import { productKey, titleOf } from "../draft/catalog";
import type { Hit } from "../schemas";
import { orderAfter } from "./arrangement";

const POINTER = { activationConstraint: { distance: 4 } };
const KEYBOARD = {
  coordinateGetter: sortableKeyboardCoordinates,
  scrollBehavior: "instant",
  // Without these the Tab key would drop the product, and so pin it.
  keyboardCodes: { start: ["Space", "Enter"], end: ["Space", "Enter"], cancel: ["Escape", "Tab"] },
} satisfies ConstructorParameters<typeof KeyboardSensor>[0]["options"];

const INSTRUCTIONS = {
  draggable:
    "Press Space to pick the product up, the arrow keys to move it, and Space to pin it there. Escape cancels.",
};

const underPointerOrNearest: CollisionDetection = (drag) => {
  const under = pointerWithin(drag);
  return under.length > 0 ? under : closestCorners(drag);
};

interface Props {
  hits: Hit[];
  /** The positions that hold a pin. */
  pinned: number[];
  onDrop: (from: number, to: number) => void;
  /** The hits' cards. */
  children: ReactNode;
}

/** A grid whose cards can be moved by a mouse, a finger or the keyboard. The others make way as they will once it is pinned. */
export function SortableGrid({ hits, pinned, onDrop, children }: Props) {
  const sensors = useSensors(useSensor(PointerSensor, POINTER), useSensor(KeyboardSensor, KEYBOARD));
  const hasMoved = useRef(false);
  const ids = hits.map(productKey);
  const placeOf = ({ id }: { id: UniqueIdentifier }) => ids.indexOf(String(id));
  const title = (card: { id: UniqueIdentifier }) => {
    const hit = hits[placeOf(card)];
    return hit ? titleOf(hit) : "The product";
  };
  const position = (card: { id: UniqueIdentifier }) => `position ${String(placeOf(card) + 1)}`;
  const announcements: Announcements = {
    onDragStart: ({ active }) => {
      hasMoved.current = false;
      return `Picked up ${title(active)} at ${position(active)} of ${String(hits.length)}.`;
    },
    onDragOver: ({ active, over }) => {
      hasMoved.current ||= over?.id !== active.id;
      return over && hasMoved.current ? `${title(active)} is over ${position(over)}.` : undefined;
    },
    onDragEnd: ({ active, over }) =>
      over && over.id !== active.id
        ? `Pinning ${title(active)} at ${position(over)}.`
        : `${title(active)} was not moved.`,
    onDragCancel: ({ active }) => `${title(active)} was not moved.`,
  };
  const strategy: SortingStrategy = ({ rects, activeIndex, overIndex, index }) => {
    const [from, to] = [rects[index], rects[orderAfter(hits.length, pinned, activeIndex, overIndex).indexOf(index)]];
    return from && to ? { x: to.left - from.left, y: to.top - from.top, scaleX: 1, scaleY: 1 } : null;
  };
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={underPointerOrNearest}
      accessibility={{ announcements, screenReaderInstructions: INSTRUCTIONS }}
      onDragEnd={({ active, over }) => {
        if (over && over.id !== active.id) onDrop(placeOf(active), placeOf(over));
      }}
    >
      <SortableContext items={ids} strategy={strategy}>
        <ol className="hits" aria-label="Products" tabIndex={-1}>
          {children}
        </ol>
      </SortableContext>
    </DndContext>
  );
}
