import "./experiments.css";
import { useQuery } from "@tanstack/react-query";
import { bodyOf } from "../../client";
import { PendingNotice } from "../builds/PendingNotice";
import { useIndexStatus } from "../indexes";
import { api, indexPath, useIndex } from "../session";
import { Loaded, Page } from "../ui";
import { ExperimentCard } from "./ExperimentCard";
import { StartCard } from "./StartCard";

export function ExperimentsPage() {
  const index = useIndex();
  // Each publication may start, end or recount an experiment.
  const publication = useIndexStatus()?.publication;
  const reports = useQuery({
    queryKey: ["experiments", index, publication],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/v1/indexes/{index}/experiments", { params: { path: indexPath(index) }, signal })),
    placeholderData: (earlier, query) => (query?.queryKey[1] === index ? earlier : undefined),
  });
  return (
    <Page title="Experiments" lead="Try the draft on some of your shoppers, and see whether it does better.">
      <PendingNotice />
      <Loaded query={reports}>
        {({ data }) => data.map((report) => <ExperimentCard key={report.name} report={report} />)}
      </Loaded>
      <StartCard />
    </Page>
  );
}
