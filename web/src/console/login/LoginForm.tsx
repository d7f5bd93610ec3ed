import { useMutation } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { ApiError } from "../../client";
import { count } from "../format";
import { Button, Field, Notice } from "../ui";
import { logIn } from "./tokens";

/** @param returning the user whose session has ended, who need only give their password */
export function LoginForm({ returning }: { returning?: string }) {
  const [username, setUsername] = useState(returning ?? "");
  const [password, setPassword] = useState("");
  const [wait, setWait] = useState(0);
  const attempt = useMutation({
    mutationFn: () => logIn(username.trim(), password),
    onError: (failure) => setWait(secondsToWait(failure)),
  });

  useEffect(() => {
    if (wait === 0) return;
    const tick = setTimeout(() => setWait(wait - 1), 1000);
    return () => clearTimeout(tick);
  }, [wait]);

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (wait === 0) attempt.mutate();
      }}
    >
      <Field label="Username">
        <input
          name="username"
          autoComplete="username"
          autoCapitalize="none"
          required
          autoFocus={!returning}
          readOnly={returning !== undefined}
          value={username}
          onChange={(event) => {
            setUsername(event.target.value);
            setWait(0);
          }}
        />
      </Field>
      <Field label="Password">
        <input
          name="password"
          type="password"
          autoComplete="current-password"
          required
          data-autofocus
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
      </Field>
      <Notice error={inPlainWords(attempt.error)} />
      <Button type="submit" variant="primary" busy={attempt.isPending} aria-disabled={wait > 0}>
        {wait > 0 ? `Try again in ${count(wait, "second")}` : "Log in"}
      </Button>
    </form>
  );
}

function secondsToWait(failure: Error): number {
  if (!(failure instanceof ApiError) || failure.status !== 429) return 0;
  return Number(/(\d+) second/.exec(failure.message)?.[1] ?? 0);
}

function inPlainWords(failure: Error | null): Error | null {
  if (!(failure instanceof ApiError)) return failure;
  if (failure.status === 401) return new Error("The username or the password is wrong.");
  return secondsToWait(failure) > 0 ? new Error("Too many logins have failed under this name.") : failure;
}
