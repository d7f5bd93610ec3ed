import { useState } from "react";
import { Button, Confirm } from "../ui";

/** Publishes a catalog that was refused for having shrunk by half, after asking. */
export function ForceButton({ small, onConfirm }: { small?: boolean; onConfirm: () => Promise<unknown> }) {
  const [isConfirming, setConfirming] = useState(false);
  return (
    <>
      <Button small={small} onClick={() => setConfirming(true)}>
        Publish it anyway…
      </Button>
      {isConfirming && (
        <Confirm
          title="Remove half of the products or more?"
          action="Remove and publish"
          danger
          onConfirm={onConfirm}
          onClose={() => setConfirming(false)}
        >
          <p>
            Products that are not in this feed will be gone from search. Reactivating a publication can bring them back.
          </p>
        </Confirm>
      )}
    </>
  );
}
