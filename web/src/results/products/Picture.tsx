/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import { Icon } from "../ui/Icon";

/** A frame that holds the picture, or a sign where it is missing or broken. The text beside it names the product. */
export function Picture({ src, onSettled }: { src?: string; onSettled?: (loaded: boolean) => void }) {
  const [broken, setBroken] = useState<string>();
  const onError = () => {
    setBroken(src);
    onSettled?.(false);
  };
  return (
    <div class="picture" part="picture">
      {src && src !== broken ? (
        <img
          key={src}
          part="image"
          loading="lazy"
          src={src}
          alt=""
          onLoad={() => onSettled?.(true)}
          onError={onError}
        />
      ) : (
        <Icon name="bag" />
      )}
    </div>
  );
}
