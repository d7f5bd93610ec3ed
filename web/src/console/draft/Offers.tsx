import type { ReactNode } from "react";
import { Button } from "../ui";

interface Props {
  /** What is amiss with a field's text, if anything is. */
  doubt?: ReactNode;
  offers?: string[];
  onTake?: (offer: string) => void;
}

/** A doubt about what was typed into the field before it, with what may have been meant. */
export function Offers({ doubt, offers = [], onTake }: Props) {
  return (
    <div className="offers" aria-live="polite">
      {doubt && (
        <p>
          {doubt} {offers.length > 0 && "Did you mean:"}
        </p>
      )}
      {doubt &&
        offers.map((offer) => (
          <Button
            key={offer}
            small
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.previousElementSibling?.querySelector("input")?.focus();
              onTake?.(offer);
            }}
          >
            {offer}
          </Button>
        ))}
    </div>
  );
}
