import { SearchX } from "lucide-react";
import { useEffect, useEffectEvent } from "react";
import { synonymPath } from "../dictionaries/paths";
import { count, formatNumber } from "../format";
import { useIndexStatus } from "../indexes";
import { useCanChange, useIndex } from "../session";
import { Button, ButtonLink, Card, Empty, Loading, Notice } from "../ui";
import { Banners } from "./Banners";
import { CampaignReport } from "./CampaignReport";
import { ChosenFilters, Facets } from "./Facets";
import { HiddenProducts } from "./HiddenProducts";
import { describeMoves } from "./moves";
import { reachOf, whenOf } from "./placements";
import { Products } from "./Products";
import { ReplyNotices } from "./ReplyNotices";
import { usePreview } from "./results";
import { SideSwitch } from "./SideSwitch";
import type { Side, Trial } from "./trial";
import { usePlacing } from "./usePlacing";

/** One search as shoppers get it, under the draft or under what is published, and what the campaigns did to it. */
export function ShopPage({ trial, side }: { trial: Trial; side: Side }) {
  const index = useIndex();
  const canChange = useCanChange();
  const inRecovery = useIndexStatus()?.recovery;
  const sides = { draft: usePreview(trial, "draft"), published: usePreview(trial, "published") };
  const { query } = sides[side];
  // After a failure a query still holds its last results, which are those of an earlier draft.
  const preview = query.error ? undefined : query.data;
  const [draft, published] = [sides.draft, sides.published].map(({ query }) =>
    query.error || query.isPlaceholderData ? undefined : query.data?.results,
  );
  const report = preview?.results.campaign_report ?? [];
  const edits = usePlacing(trial, sides.draft.latest);
  const placing = canChange && side === "draft" ? edits : undefined;
  const obstacle = trial.sort ? "Pins do not apply in this order." : trial.filters && "Remove the filters to pin.";
  const canPin = placing !== undefined && !obstacle;
  const search = preview && { ...preview.results.search, filters: trial.filters ?? [] };
  const isRefused = !query.isPlaceholderData && preview?.results.search.filters.length !== search?.filters.length;

  const asked = JSON.stringify([trial, side]);
  const dismiss = useEffectEvent(edits.dismiss);
  useEffect(() => dismiss(), [asked]);

  const retry = (
    <Button small busy={query.isFetching} onClick={() => void query.refetch()}>
      Try again
    </Button>
  );
  const addSynonym = placing && trial.q !== "" && (
    <ButtonLink to={synonymPath(index, trial.q)}>Add a synonym</ButtonLink>
  );
  const close = (
    <Button small onClick={edits.dismiss}>
      Dismiss
    </Button>
  );
  return (
    <>
      <Notice>
        {inRecovery && "In recovery mode the published results ignore dictionaries and campaigns. The draft’s do not."}
      </Notice>
      <Card
        title={side === "draft" ? "Draft" : "Published"}
        className="shop-page"
        lead={
          <span aria-live="polite">
            {preview && `${count(preview.results.total, "product")}. `}
            {report.length > 0 &&
              `${formatNumber(report.filter(({ applied }) => applied).length)} of ${count(report.length, "campaign")} applied, as listed below. `}
            {draft && published && describeMoves(published, draft)}
          </span>
        }
        actions={<SideSwitch side={side} />}
      >
        <Notice error={query.error} title={side === "draft" ? "The draft cannot be tried" : undefined} action={retry} />
        {query.isPending && <Loading />}
        {preview && search && (
          <div className="shop-body">
            <Facets preview={preview} search={search} />
            <div className="stack shop-products" aria-busy={query.isPlaceholderData || edits.isBusy}>
              <ReplyNotices results={preview.results} />
              <Notice tone="warning">{isRefused && "A filter is left out, since shoppers cannot choose it."}</Notice>
              <ChosenFilters preview={preview} search={search} />
              <Banners preview={preview} />
              {preview.results.total === 0 && <Empty icon={SearchX} title="Nothing is found" action={addSynonym} />}
              {placing && preview.results.total > 0 && (
                <p className="muted small">
                  {obstacle ?? `Drag a product to pin it. New pins hold in ${reachOf(whenOf(trial))}.`}
                </p>
              )}
              <Products
                {...{ preview, side, canPin, placing }}
                other={query.isPlaceholderData ? undefined : side === "draft" ? published : draft}
                isBusy={query.isPlaceholderData || edits.isBusy}
              />
            </div>
          </div>
        )}
      </Card>
      <CampaignReport report={report} placing={placing} />
      {preview && <HiddenProducts results={preview.results} canPin={canPin} placing={placing} />}
      {!canChange && <p className="muted small">Admins also see how each word and each factor adds to a rank.</p>}
      <div className="shop-failure" aria-live="polite">
        <Notice error={edits.error} action={close} />
        <Notice tone="warning" action={close}>
          {edits.warning}
        </Notice>
      </div>
    </>
  );
}
