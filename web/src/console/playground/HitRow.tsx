import { Package } from "lucide-react";
import { type ReactNode, useState } from "react";
import { webAddress } from "../../shared/address";
import type { Hit } from "../schemas";
import { titleOf } from "../draft/catalog";
import { Badge } from "../ui";
import { headline } from "./reasons";
import type { Move } from "./results";
import { Why } from "./Why";

interface Props {
  hit: Hit;
  place: number;
  move?: Move;
  isSorted: boolean;
  /** Its controls. */
  children: ReactNode;
}

export function HitRow({ hit, place, move, isSorted, children }: Props) {
  const [isBroken, setBroken] = useState(false);
  const picture = isBroken ? undefined : webAddress(hit.cover_image);
  const reason = headline(hit, isSorted);
  return (
    <li className="hit">
      <span className="hit-place">{place + 1}</span>
      <span className="hit-picture">
        {picture ? (
          <img src={picture} alt="" loading="lazy" onError={() => setBroken(true)} />
        ) : (
          <Package size={20} aria-hidden />
        )}
      </span>
      <div className="hit-heading">
        <h3>{titleOf(hit)}</h3>
        {move && <Badge tone={move.tone}>{move.label}</Badge>}
      </div>
      {children}
      <div className="hit-reason">
        {hit._explanation ? (
          <details>
            <summary>{reason}</summary>
            <Why explanation={hit._explanation} score={hit._search_score} />
          </details>
        ) : (
          <p>{reason}</p>
        )}
      </div>
    </li>
  );
}
