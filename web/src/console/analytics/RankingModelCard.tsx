import { useQuery } from "@tanstack/react-query";
import { bodyOf, type Schemas } from "../../client";
import { count } from "../format";
import { api, indexPath, useIndex } from "../session";
import { Card, Loaded } from "../ui";
import { percent } from "./report";

type Model = Schemas["RankingModel"];

const STATUS: Record<Model["status"], string> = {
  in_use: "In use.",
  turned_off: "Not in use: the setting “ranking_model” turns it off.",
  recovery: "Not in use while recovery mode is on.",
  no_clear_gain: "Not in use: it did not clearly beat the default ranking.",
  too_few_searches: "None yet: too few shoppers have chosen a product after a search.",
};

export function RankingModelCard() {
  const index = useIndex();
  const model = useQuery({
    queryKey: ["ranking-model", index],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/v1/indexes/{index}/ranking-model", { params: { path: indexPath(index) }, signal })),
  });
  return (
    <Card
      title="Ranking model"
      lead="Learned from your shoppers’ clicks, and used only if it beats the default ranking."
    >
      <Loaded query={model}>
        {(data) => (
          <p>
            <strong>{STATUS[data.status]}</strong> {evidence(data)}
          </p>
        )}
      </Loaded>
    </Card>
  );
}

function evidence({ trial, held_back_searches: heldBack }: Model): string {
  if (!trial) return "It takes about a thousand of them, over several days and many different searches.";
  return (
    `It ranked what shoppers chose ${percent(Math.abs(trial.gain))} ${trial.gain < 0 ? "worse" : "better"}, ` +
    `give or take ${percent(trial.margin)}, in ${count(heldBack, "search", "searches")} ` +
    `from ${trial.held_back_from} on that were held back from its training.`
  );
}
