import "./sources.css";
import { Plug, Plus } from "lucide-react";
import { pagePath, useCanChange, useIndex } from "../session";
import { ButtonLink, Card, Loaded } from "../ui";
import { SourceEntry } from "./SourceEntry";
import { useSources } from "./sources";

export function SourcesCard() {
  const index = useIndex();
  const canChange = useCanChange();
  const sources = useSources();
  const isEmpty = sources.data?.length === 0;
  return (
    <Card
      title="Sources"
      lead={
        isEmpty
          ? "This index follows no shop. Its products change only when someone sends them."
          : "The shops and files that this index follows."
      }
      actions={
        canChange &&
        sources.data && (
          <ButtonLink icon={isEmpty ? Plug : Plus} to={pagePath(index, "connect")}>
            {isEmpty ? "Connect your shop" : "Add a source"}
          </ButtonLink>
        )
      }
    >
      <Loaded query={sources}>{(all) => all.map((source) => <SourceEntry key={source.name} source={source} />)}</Loaded>
    </Card>
  );
}
