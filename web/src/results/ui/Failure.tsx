/** @jsxImportSource preact */
import { usePage } from "./context";

export function Failure({ retry }: { retry: () => void }) {
  const { shop } = usePage();
  return (
    <div class="message" part="message" role="alert">
      <p>{shop.say("failed")}</p>
      <button class="button" part="button" type="button" onClick={retry}>
        {shop.say("retry")}
      </button>
    </div>
  );
}
