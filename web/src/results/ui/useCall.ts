import { useEffect, useState } from "preact/hooks";

interface Outcome<T> {
  key: string;
  /** After a new key, the last value stays until the next has come. */
  value?: T;
  hasFailed?: boolean;
}

/** Makes a call whenever `key` changes, and none while it is undefined. A change cancels the call before it. */
export function useCall<T>(
  key: string | undefined,
  call: (signal: AbortSignal) => Promise<T>,
  pauseMs = 0,
): { value?: T; isCurrent: boolean; hasFailed: boolean; retry: () => void } {
  const [outcome, setOutcome] = useState<Outcome<T>>({ key: "" });
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (key === undefined) return;
    const pending = new AbortController();
    const settle = (result: Omit<Outcome<T>, "key">) =>
      pending.signal.aborted || setOutcome({ key: key + attempt, ...result });
    const timer = setTimeout(() => {
      call(pending.signal).then(
        (value) => settle({ value }),
        () => settle({ hasFailed: true }),
      );
    }, pauseMs);
    return () => {
      clearTimeout(timer);
      pending.abort();
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The key stands for all that the call depends on.
  }, [key, attempt]);
  const isCurrent = outcome.key === `${key}${attempt}`;
  return {
    value: outcome.value,
    isCurrent,
    hasFailed: isCurrent && !!outcome.hasFailed,
    retry: () => setAttempt(attempt + 1),
  };
}
