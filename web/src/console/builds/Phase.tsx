import type { Schemas } from "../../client";
import { Progress } from "../ui";

const PHASES: Record<string, string> = {
  reading: "Reading the feed",
  comparing: "Comparing it with the catalog",
  indexing: "Indexing the products",
  merging: "Compacting the index",
  embedding: "Working out what the products mean",
  learning: "Learning from shoppers",
  uploading: "Publishing",
};

/** How far the build of an upload is. */
export function Phase({ progress }: Pick<Schemas["Upload"], "progress">) {
  if (!progress) return <Progress label="Waiting for the builder" />;
  const { phase, done, total } = progress;
  const note = total > 0 ? `${String(Math.floor((100 * done) / total))}%` : undefined;
  return <Progress label={PHASES[phase] ?? "Building"} done={done} total={total} note={note} />;
}
