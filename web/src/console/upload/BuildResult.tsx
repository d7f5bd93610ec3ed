import type { LastRead } from "../builds/feeds";
import { Findings } from "../builds/Findings";
import { Privacy } from "../builds/Privacy";
import { Remedies } from "../builds/Remedies";
import { type BuildReport, hasFailed } from "../builds/report";
import { plainly } from "../errors";
import { formatNumber } from "../format";
import { pagePath } from "../session";
import { ButtonLink, Figures, Notice } from "../ui";

interface Props {
  index: string;
  build: BuildReport;
  /** Absent once a later feed has replaced it. */
  report?: LastRead;
  orderAgain: (force: boolean) => Promise<void>;
}

export function BuildResult({ index, build, report, orderAgain }: Props) {
  if (hasFailed(build)) return <Refusal build={build} report={report} orderAgain={orderAgain} />;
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
      <Findings build={build} report={report} />
      <div className="row">
        <ButtonLink variant="primary" to={pagePath(index, "playground")}>
          Try a search
        </ButtonLink>
        <ButtonLink to={pagePath(index, "products")}>See the products</ButtonLink>
      </div>
    </>
  );
}

function Refusal({ build, report, orderAgain }: Omit<Props, "index">) {
  return (
    <>
      <Notice tone="danger" title="Nothing was published">
        {plainly(build.cause ?? "the cause is not known")}
      </Notice>
      <Remedies build={build} orderAgain={orderAgain} />
      <Findings build={build} report={report} />
    </>
  );
}
