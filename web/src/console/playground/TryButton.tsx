import { FlaskConical } from "lucide-react";
import { useIndex } from "../session";
import { ButtonLink } from "../ui";
import { playgroundPath, type Trial } from "./trial";

/** Opens a search in the playground. `name` says what is tried, for a screen reader. */
export function TryButton({ name, trial }: { name: string; trial: Trial }) {
  const index = useIndex();
  return (
    <ButtonLink
      small
      variant="quiet"
      icon={FlaskConical}
      aria-label={`Try ${name}`}
      title="Try in the playground"
      to={playgroundPath(index, trial)}
    />
  );
}
