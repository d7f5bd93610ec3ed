import { LifeBuoy } from "lucide-react";
import { useState } from "react";
import { api, useCanChange } from "../session";
import { Button, Card, Confirm, Notice } from "../ui";
import { useRelease } from "./useRelease";

export function Recovery({ active }: { active: boolean }) {
  const release = useRelease();
  const canChange = useCanChange();
  const [isConfirming, setConfirming] = useState(false);
  const verb = active ? "End" : "Start";
  const button = canChange && (
    <Button icon={LifeBuoy} onClick={() => setConfirming(true)}>
      {verb} recovery mode…
    </Button>
  );
  return (
    <>
      {active ? (
        <Notice tone="warning" title="Recovery mode is on" action={button}>
          Searches ignore dictionaries, campaigns and personalization until you end it, publish or reactivate.
        </Notice>
      ) : (
        <Card
          title="Recovery mode"
          lead="For when searches have gone wrong, and nobody knows which setting is to blame."
          actions={button}
        />
      )}
      {isConfirming && (
        <Confirm
          title={`${verb} recovery mode?`}
          action={verb}
          danger={!active}
          onConfirm={() =>
            release(
              (path) => api.PUT("/v1/indexes/{index}/recovery", { params: { path }, body: { active: !active } }),
              `Recovery mode is ${active ? "ending" : "starting"}.`,
            )
          }
          onClose={() => setConfirming(false)}
        >
          <p>
            {active
              ? "Dictionaries, campaigns and personalization will apply again."
              : "Searches will ignore dictionaries, campaigns and personalization. Nothing is deleted, and the rules on who may see what stay in force."}
          </p>
        </Confirm>
      )}
    </>
  );
}
