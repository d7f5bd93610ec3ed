import { Progress } from "../ui";
import type { Source } from "./sources";

const STATES: Record<Source["state"], string> = {
  idle: "Waiting for the pull to start",
  waiting: "Waiting for the pull to start",
  connecting: "Connecting",
  reading: "Connected. Reading the products",
  building: "Connected. Building the index",
};

export function PullProgress({ state }: Pick<Source, "state">) {
  return <Progress label={STATES[state]} />;
}
