import type { UseQueryResult } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import type { Hit, SearchReply } from "../schemas";
import { synonymPath } from "../dictionaries/paths";
import { productKey } from "../draft/catalog";
import { count } from "../format";
import { useCanChange, useIndex } from "../session";
import { Button, ButtonLink, Card, Empty, Loading, Notice } from "../ui";
import { HitRow } from "./HitRow";
import { moveOf } from "./results";
import type { Trial } from "./trial";

interface Props {
  side: "published" | "draft";
  trial: Trial;
  query: UseQueryResult<SearchReply>;
  other: UseQueryResult<SearchReply>;
  shown: number;
  controls?: (hit: Hit, place: number) => ReactNode;
}

export function ResultList({ side, trial, query, other, shown, controls }: Props) {
  const index = useIndex();
  const canChange = useCanChange();
  // After a failure the query still holds its last results, which are those of an earlier draft.
  const [results, rival] = [query, other].map(({ data, error }) => (error ? undefined : data));
  const { interpretation, spellcheck, redirect } = results ?? {};
  const phrases = interpretation?.parts.map(({ text, kind, applied = true }) => {
    if (kind === "ignored") return `“${text}” is ignored.`;
    return applied ? `“${text}” narrows the results.` : `“${text}” is left out, since no product has that.`;
  });
  const retry = (
    <Button small busy={query.isFetching} onClick={() => void query.refetch()}>
      Try again
    </Button>
  );
  const addSynonym = side === "draft" && canChange && trial.q !== "" && (
    <ButtonLink to={synonymPath(index, trial.q)}>Add a synonym</ButtonLink>
  );
  return (
    <Card
      title={side === "draft" ? "Draft" : "Published"}
      className={`results-${side}`}
      actions={
        <span className="muted small" aria-live="polite">
          {results && count(results.total, "product")}
        </span>
      }
    >
      <Notice error={query.error} title={side === "draft" ? "The draft cannot be tried" : undefined} action={retry} />
      {query.isPending && <Loading />}
      <Notice>
        {spellcheck?.auto_spelling_correction &&
          spellcheck.corrected_query &&
          `Corrected to “${spellcheck.corrected_query}”.`}
      </Notice>
      <Notice>{phrases?.join(" ")}</Notice>
      <Notice>{redirect && `A campaign sends shoppers to ${redirect}`}</Notice>
      {results?.total === 0 && <Empty icon={SearchX} title="Nothing is found" action={addSynonym} />}
      <ol className="hits" tabIndex={-1}>
        {results?.products.slice(0, shown).map((hit, place) => (
          <HitRow
            key={productKey(hit)}
            hit={hit}
            place={place}
            move={moveOf(hit, place, side, rival)}
            isSorted={(trial.sort ?? "relevance") !== "relevance"}
          >
            {controls?.(hit, place)}
          </HitRow>
        ))}
      </ol>
    </Card>
  );
}
