import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { ForceButton } from "../builds/ForceButton";
import { useUnpublishedReading } from "../builds/reading";
import { ReadingNotice } from "../builds/ReadingNotice";
import { useForm } from "../draft/form";
import { useIndexStatus } from "../indexes";
import { Button, Card, LeaveGuard, Notice } from "../ui";
import { connect, isConnected } from "./connect";
import { Connected } from "./Connected";
import { KindChoice } from "./KindChoice";
import { type KindName, KINDS } from "./kinds";
import { LiveFieldsHint } from "./LiveFieldsHint";
import { PullProgress } from "./PullProgress";
import { ReplacementNotice } from "./ReplacementNotice";
import { SourceFields } from "./SourceFields";
import { causeOf, hasPullFailed, mayForce, replacesCatalog, type Source, useSourceCalls } from "./sources";
import { requestOf, type SourceValues, valuesOf } from "./values";

interface Props {
  /** The sources that the index has. */
  sources: Source[];
  onStart?: () => void;
}

export function ConnectCard({ sources, onStart }: Props) {
  const calls = useSourceCalls();
  const hasCatalog = Boolean(useIndexStatus()?.publication);
  const [rival] = useState(sources.find(replacesCatalog));
  const [name, setName] = useState<KindName>(rival && hasCatalog ? "stock" : "shopify");
  const form = useForm(valuesOf());
  const { unpublished } = useUnpublishedReading();
  const [state, setState] = useState<Source["state"]>("waiting");
  const watching = useRef<AbortController>(undefined);
  useEffect(() => () => watching.current?.abort(), []);

  const test = useMutation({
    mutationFn: ({ values, force }: { values: SourceValues; force: boolean }) => {
      const { signal } = (watching.current = new AbortController());
      const request = requestOf(KINDS[name], values);
      return connect(calls, { name, request, force }, { onState: setState, signal });
    },
    gcTime: 0,
  });
  // A ref, since the second press of a double click can come before the page is drawn again.
  const isRunning = useRef(false);
  function start(force: boolean) {
    if (isRunning.current) return;
    isRunning.current = true;
    onStart?.();
    setState("waiting");
    test.mutate({ values: form.values, force }, { onSettled: () => (isRunning.current = false) });
  }

  const pull = test.data;
  if (pull && !hasPullFailed(pull)) return <Connected name={name} minutes={Number(form.values.minutes)} pull={pull} />;
  return (
    <Card title="Connect your shop" lead="Aisle reads your products now, and then keeps them in step by itself.">
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          start(false);
        }}
      >
        <fieldset className="stack" disabled={test.isPending}>
          <KindChoice
            chosen={name}
            offersUpdates={hasCatalog}
            onChange={(chosen) => {
              setName(chosen);
              test.reset();
              // One kind's credentials must not go to another's address.
              form.set({ ...valuesOf(), url: form.values.url, minutes: form.values.minutes });
            }}
          />
          <SourceFields kind={KINDS[name]} form={form} />
        </fieldset>
        {name === "stock" ? <LiveFieldsHint /> : !test.isPending && <ReplacementNotice rival={rival} />}
        <ReadingNotice unpublished={unpublished} />
        {test.isPending && <Testing state={state} />}
        <Notice error={test.error} />
        {pull && (
          <Notice tone="danger" title="Not connected, and nothing was published">
            {causeOf(pull)}
          </Notice>
        )}
        <div className="row">
          <Button type="submit" variant="primary" busy={test.isPending}>
            Connect and publish
          </Button>
          {mayForce(pull) && test.variables?.values === form.values && (
            <ForceButton onConfirm={() => Promise.resolve(start(true))} />
          )}
        </div>
      </form>
    </Card>
  );
}

function Testing({ state }: Pick<Source, "state">) {
  return (
    <>
      <PullProgress state={state} />
      {isConnected(state) ? (
        <p className="muted small">You may leave this page. The overview will show how the pull ended.</p>
      ) : (
        <LeaveGuard>
          The shop has not answered yet, and is pulled on its schedule only once it has. The overview will show how the
          test ended.
        </LeaveGuard>
      )}
    </>
  );
}
