import { EyeOff, Pin, PinOff } from "lucide-react";
import type { Hit } from "../schemas";
import { titleOf } from "../draft/catalog";
import { DialogButton } from "../draft/DialogButton";
import type { Campaign, Edit } from "../draft/settings";
import { describeWhen } from "../draft/when";
import { Button } from "../ui";
import { PinDialog } from "./PinDialog";
import { hiding, pinnerOf, unpinning, whenOf } from "./placements";
import type { Trial } from "./trial";

interface Props {
  hit: Hit;
  place: number;
  trial: Trial;
  campaigns: Campaign[];
  /** Those of them that act on this search. */
  active: Campaign[];
  onEdit: (edit: Edit, done: string) => void;
}

export function HitControls({ hit, place, trial, campaigns, active, onEdit }: Props) {
  const title = titleOf(hit);
  const scope = describeWhen(whenOf(trial)).replace(/^./, (first) => first.toLowerCase());
  const holder = pinnerOf(hit, campaigns, active);
  return (
    <div className="hit-controls">
      {holder && (
        <Button
          small
          variant="quiet"
          icon={PinOff}
          title="Unpin"
          aria-label={`Unpin ${title}`}
          onClick={() => onEdit(unpinning(holder, hit), `Unpinned ${title}`)}
        />
      )}
      <DialogButton
        small
        variant="quiet"
        icon={Pin}
        title="Pin"
        aria-label={`Pin ${title}`}
        className={holder && "hit-pinned"}
        dialog={(close) => (
          <PinDialog hit={hit} trial={trial} holder={holder} position={holder ? place + 1 : 1} onClose={close} />
        )}
      />
      <Button
        small
        variant="quiet"
        icon={EyeOff}
        title="Hide"
        aria-label={`Hide ${title}`}
        onClick={() => onEdit(hiding(trial, hit), `Hid ${title} from ${scope}`)}
      />
    </div>
  );
}
