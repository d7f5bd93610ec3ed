import { EyeOff, Pin, PinOff } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { Button } from "../ui";
import { PinDialog } from "./PinDialog";
import type { Product } from "./placements";
import type { StandingPin } from "./report";
import type { Placing } from "./usePlacing";

interface Props {
  product: Product;
  pin?: StandingPin;
  total: number;
  canPin: boolean;
  isBusy: boolean;
  placing: Placing;
}

export function HitControls({ product, pin, total, canPin, isBusy, placing }: Props) {
  const { title } = product;
  const look = { small: true, variant: "quiet", "aria-disabled": isBusy } as const;
  return (
    <>
      {pin && (
        <Button
          {...look}
          icon={PinOff}
          title="Unpin"
          aria-label={`Unpin ${title}`}
          onClick={() => placing.unpin(pin.campaign, pin.id, product)}
        />
      )}
      {canPin && (
        <DialogButton
          {...look}
          icon={Pin}
          title="Pin at a position"
          aria-label={`Pin ${title}`}
          dialog={(close) => (
            <PinDialog
              title={title}
              position={pin ? pin.placed + 1 : 1}
              total={total}
              onPin={(to) => placing.pin(product, to)}
              onClose={close}
            />
          )}
        />
      )}
      <Button {...look} icon={EyeOff} title="Hide" aria-label={`Hide ${title}`} onClick={() => placing.hide(product)} />
    </>
  );
}
