import { useMutation } from "@tanstack/react-query";
import { Findings } from "../builds/Findings";
import { ForceButton } from "../builds/ForceButton";
import { Privacy } from "../builds/Privacy";
import { type BuildReport, hasFailed } from "../builds/report";
import { formatNumber } from "../format";
import { pagePath } from "../session";
import { Button, ButtonLink, Figures, Notice } from "../ui";

interface Props {
  index: string;
  build: BuildReport;
  orderAgain: (force: boolean) => Promise<void>;
}

export function BuildResult({ index, build, orderAgain }: Props) {
  if (hasFailed(build)) return <Refusal build={build} orderAgain={orderAgain} />;
  if (build.outcome === "superseded") {
    return (
      <Notice tone="warning" title="Nothing was published">
        A later feed, or a catalog that someone brought back, has overtaken this one.
      </Notice>
    );
  }
  return (
    <>
      <div role="status">
        <Notice tone="success" title={build.outcome === "unchanged" ? "Nothing has changed" : "Your catalog is live"}>
          {build.outcome === "unchanged" ? "The feed equals the catalog." : "Shoppers can search it now."}
        </Notice>
      </div>
      <Figures
        figures={[
          { label: "Products", value: formatNumber(build.products ?? 0) },
          { label: "Variants", value: formatNumber(build.variants ?? 0) },
          { label: "Skipped", value: formatNumber(build.skipped ?? 0) },
        ]}
      />
      <Privacy index={index} build={build} />
      <Findings build={build} />
      <div className="row">
        <ButtonLink variant="primary" to={pagePath(index, "playground")}>
          Try a search
        </ButtonLink>
        <ButtonLink to={pagePath(index, "products")}>See the products</ButtonLink>
      </div>
    </>
  );
}

function Refusal({ build, orderAgain }: Omit<Props, "index">) {
  const retry = useMutation({ mutationFn: () => orderAgain(false) });
  return (
    <>
      <Notice tone="danger" title="Nothing was published">
        {build.cause}
      </Notice>
      <Notice error={retry.error} />
      {build.forcible && (
        <div className="row">
          <ForceButton onConfirm={() => orderAgain(true)} />
        </div>
      )}
      {build.outcome === "failed" && (
        <div className="row">
          <Button busy={retry.isPending} onClick={() => retry.mutate()}>
            Build it again
          </Button>
        </div>
      )}
    </>
  );
}
