import { Loaded, Page } from "../ui";
import { ConnectCard } from "./ConnectCard";
import { useSources } from "./sources";

export function ConnectPage() {
  return (
    <Page
      title="Add a source"
      lead="A source is a shop or a file that Aisle pulls by itself, so that nobody has to upload it."
    >
      <Loaded query={useSources()}>{(sources) => <ConnectCard sources={sources} />}</Loaded>
    </Page>
  );
}
