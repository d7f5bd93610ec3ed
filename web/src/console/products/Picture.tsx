import { Package } from "lucide-react";
import { useState } from "react";
import { webAddress } from "../../shared/address";
import type { ProductRecord } from "../schemas";

export function Picture({ record }: { record: ProductRecord }) {
  const [broken, setBroken] = useState<string>();
  const address = webAddress(record.cover_image, location.origin);
  return (
    <span className="product-picture">
      {address && address !== broken ? (
        <img src={address} alt="" loading="lazy" referrerPolicy="no-referrer" onError={() => setBroken(address)} />
      ) : (
        <Package strokeWidth={1.25} aria-hidden />
      )}
    </span>
  );
}
