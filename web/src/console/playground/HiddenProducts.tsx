import { Eye, Pin } from "lucide-react";
import type { Results } from "../../results/api/fetchResults";
import { useTitles } from "../draft/catalog";
import { DialogButton } from "../draft/DialogButton";
import { Button, Card } from "../ui";
import { PinDialog } from "./PinDialog";
import { hiddenProducts, nameOf } from "./report";
import type { Placing } from "./usePlacing";

interface Props {
  results: Results;
  canPin: boolean;
  /** Absent where nothing can be changed. */
  placing?: Placing;
}

export function HiddenProducts({ results, canPin, placing }: Props) {
  const hidden = [...hiddenProducts(results)];
  const titleOf = useTitles(hidden.map(([id]) => id));
  if (hidden.length === 0) return null;
  return (
    <Card title="Hidden from this search">
      <ul className="draft-rows">
        {hidden.map(([id, hiders]) => {
          const product = { id, ids: [id], title: titleOf(id) };
          const names = hiders.map(nameOf).join(" and ");
          return (
            <li key={id}>
              <div className="draft-row">
                <div>
                  <strong>{product.title}</strong>
                  <p className="muted small">By {names}</p>
                </div>
                {placing && canPin && (
                  <DialogButton
                    small
                    variant="quiet"
                    icon={Pin}
                    title="Unhide and pin"
                    aria-label={`Unhide and pin ${product.title}`}
                    dialog={(close) => (
                      <PinDialog
                        title={product.title}
                        position={1}
                        total={results.total + 1}
                        hint={`A hidden product cannot be pinned, so ${names} will no longer hide it.`}
                        onPin={(to) => placing.pin(product, to, hiders)}
                        onClose={close}
                      />
                    )}
                  />
                )}
                {placing && (
                  <Button
                    small
                    icon={Eye}
                    aria-label={`Unhide ${product.title}`}
                    onClick={() => placing.unhide(hiders, product)}
                  >
                    Unhide
                  </Button>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
