import "./playground.css";
import { useSearchParams } from "react-router";
import { DraftPage } from "../draft/DraftPage";
import { ShopPage } from "./ShopPage";
import { trialOf } from "./trial";
import { TrialForm } from "./TrialForm";

export function PlaygroundPage() {
  const [parameters] = useSearchParams();
  return (
    <DraftPage title="Playground" lead="See a search or a category as shoppers get it, before or after you publish.">
      {({ campaigns = [] }) => (
        <>
          <TrialForm offersTags={campaigns.some(({ tags }) => tags?.length)} />
          <ShopPage trial={trialOf(parameters)} side={parameters.get("of") === "published" ? "published" : "draft"} />
        </>
      )}
    </DraftPage>
  );
}
