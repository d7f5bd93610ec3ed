import { ApiError } from "../../client";
import { hasPullFailed, type Pull, type Source, type SourceCalls, type SourceRequest } from "./sources";

const POLL_MS = 700;

export interface Attempt {
  /** The source's name, if no other has it. */
  name: string;
  request: SourceRequest;
  force: boolean;
}

export interface Watcher {
  onState: (state: Source["state"]) => void;
  /** Aborted when the user has left. */
  signal: AbortSignal;
}

export function isConnected(state: Source["state"]): boolean {
  return state === "reading" || state === "building";
}

/**
 * Adds a source, and follows its first pull, which is the test of the connection.
 *
 * A source that does not work must not stay behind and raise alarms. So it gets its schedule only once the shop has
 * answered, and it is removed if the pull fails. If the user leaves first, it stays, and the overview shows it.
 */
export async function connect(calls: SourceCalls, attempt: Attempt, watcher: Watcher): Promise<Pull | undefined> {
  const { request, force } = attempt;
  const name = freeName(attempt.name, await calls.list());
  const { url } = await calls.save(name, { ...request, every_minutes: 0 });
  try {
    await calls.pull(name, force);
  } catch (failure) {
    await calls.remove(name);
    throw failure;
  }

  let isScheduled = request.every_minutes === 0;
  for (;;) {
    const { state, last_pull: pull } = await despiteOutages(() => calls.read(name), watcher.signal);
    if (pull && hasPullFailed(pull)) {
      if (!watcher.signal.aborted) await despiteOutages(() => calls.remove(name), watcher.signal);
      return pull;
    }
    if (!isScheduled && (pull || isConnected(state))) {
      await despiteOutages(() => calls.save(name, { ...request, url, credentials: undefined }), watcher.signal);
      isScheduled = true;
    }
    if (pull) return calls.shown(pull);
    if (watcher.signal.aborted && isScheduled) return undefined;
    watcher.onState(state);
    await pause(POLL_MS);
  }
}

function freeName(wanted: string, sources: Source[]): string {
  const taken = new Set(sources.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}-${String(number)}`;
  return name;
}

/** The pull goes on whether or not this page can reach Aisle, so an outage is no failure of the test. */
async function despiteOutages<T>(call: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    try {
      return await call();
    } catch (failure) {
      if (signal.aborted || !(failure instanceof ApiError && failure.isOutage)) throw failure;
      await pause(3 * POLL_MS);
    }
  }
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}
