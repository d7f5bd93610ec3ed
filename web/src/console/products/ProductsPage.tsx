import "./products.css";
import { useQuery } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight, PackageOpen, Plus, Search, SearchX } from "lucide-react";
import { useState } from "react";
import { useSearchParams } from "react-router";
import { PendingNotice } from "../builds/PendingNotice";
import { count, formatNumber } from "../format";
import { useIndexStatus } from "../indexes";
import { pagePath, useCanChange, useIndex } from "../session";
import { Button, ButtonLink, Card, Empty, Field, Loaded, Page } from "../ui";
import { findRecords, listRecords } from "./records";
import { RecordTable } from "./RecordTable";

export function ProductsPage() {
  const index = useIndex();
  const canChange = useCanChange();
  const [parameters, setParameters] = useSearchParams();
  const q = parameters.get("q")?.trim() ?? "";
  const page = Number(/^[1-9]\d{0,6}$/.exec(parameters.get("page") ?? "")?.[0] ?? 1);
  const live = useIndexStatus()?.publication ?? 0;
  const listing = useQuery({
    queryKey: ["products", index, "list", q, page],
    queryFn: ({ signal }) => (q ? findRecords(index, q, page, signal) : listRecords(index, page, signal)),
    // A search function takes a moment to notice a new publication.
    refetchInterval: ({ state }) => ((state.data?.publication ?? live) < live ? 1000 : false),
  });
  const show = (q: string, page: number) =>
    setParameters({ ...(q ? { q } : {}), ...(page > 1 ? { page: String(page) } : {}) });

  return (
    <Page
      title="Products"
      lead="Each row is one variant. The next feed replaces what is changed here."
      actions={
        canChange && (
          <ButtonLink variant="primary" icon={Plus} to={pagePath(index, "products/new")}>
            Add a product
          </ButtonLink>
        )
      }
    >
      <PendingNotice />
      <Card>
        <SearchForm q={q} onSearch={(words) => show(words, 1)} />
        <Loaded query={listing}>
          {({ records }) =>
            records.length > 0 ? (
              <RecordTable label="Products" records={records} />
            ) : page > 1 ? (
              <Empty
                title="This page is past the end"
                action={<Button onClick={() => show(q, 1)}>First page</Button>}
              />
            ) : q ? (
              <Empty icon={SearchX} title={`Nothing matches “${q}”`}>
                Try fewer words, a SKU or an id.
              </Empty>
            ) : (
              <Empty icon={PackageOpen} title="No products yet" />
            )
          }
        </Loaded>
        <div className="spread">
          <p className="muted small" aria-live="polite">
            {listing.data && count(listing.data.total, "variant")}
            {listing.data && listing.data.pages > 1 && ` · page ${String(page)} of ${formatNumber(listing.data.pages)}`}
          </p>
          <nav className="row" aria-label="Pages">
            <Button small repeats icon={ChevronLeft} aria-disabled={page === 1} onClick={() => show(q, page - 1)}>
              Previous
            </Button>
            <Button
              small
              repeats
              icon={ChevronRight}
              aria-disabled={page >= (listing.data?.pages ?? 0)}
              onClick={() => show(q, page + 1)}
            >
              Next
            </Button>
          </nav>
        </div>
      </Card>
    </Page>
  );
}

function SearchForm({ q, onSearch }: { q: string; onSearch: (q: string) => void }) {
  // What was typed holds until the address names another query, as after going back.
  const [typed, setTyped] = useState({ text: q, at: q });
  if (typed.at !== q) setTyped({ text: q, at: q });
  return (
    <form
      role="search"
      className="product-search"
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(typed.text.trim());
      }}
    >
      <Field label="Search the products" hideLabel>
        <input
          type="search"
          placeholder="Title, brand, SKU or id"
          maxLength={512}
          value={typed.text}
          onChange={({ target: { value } }) => {
            setTyped({ text: value, at: q });
            if (value === "" && q !== "") onSearch("");
          }}
        />
      </Field>
      <Button type="submit" icon={Search}>
        Search
      </Button>
    </form>
  );
}
