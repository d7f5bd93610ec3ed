import "./overview.css";
import { Upload } from "lucide-react";
import type { Feeds } from "../builds/feeds";
import { useIndexStatus } from "../indexes";
import { pagePath, useCanChange, useIndex } from "../session";
import { ConnectCard } from "../sources/ConnectCard";
import { FailingNotices } from "../sources/FailingNotices";
import { useSources } from "../sources/sources";
import { SourcesCard } from "../sources/SourcesCard";
import { ButtonLink, Card, Loaded, Notice, Page } from "../ui";
import { LastFeed } from "./LastFeed";
import { UnderWay } from "./UnderWay";

interface Props {
  feeds?: Feeds;
  /** The form has been sent from this page, and so stays, to show what came of it. */
  isConnecting: boolean;
  onConnect: () => void;
}

export function FirstRun({ feeds, isConnecting, onConnect }: Props) {
  const index = useIndex();
  const canChange = useCanChange();
  const hasCatalog = Boolean(useIndexStatus()?.publication);
  return (
    <Page
      title="Welcome to Aisle"
      lead={hasCatalog ? `The index “${index}” has its catalog.` : `The index “${index}” has no catalog yet.`}
    >
      {!isConnecting && <UnderWay feeds={feeds} />}
      {!hasCatalog && <LastFeed feeds={feeds} />}
      <Loaded query={useSources()}>
        {(sources) =>
          sources.length > 0 && !isConnecting ? (
            <>
              <FailingNotices />
              <SourcesCard />
            </>
          ) : canChange ? (
            <ConnectCard sources={sources} onStart={onConnect} />
          ) : (
            <Notice>An admin must connect the shop or upload a feed: you are logged in as a viewer.</Notice>
          )
        }
      </Loaded>
      {canChange && !hasCatalog && (
        <Card
          title="Or upload a file"
          lead="Take your platform’s export, a Google Merchant feed, or a spreadsheet, as it is."
          actions={
            <ButtonLink icon={Upload} to={pagePath(index, "upload")}>
              Upload a feed
            </ButtonLink>
          }
        />
      )}
      <Card title="What comes next">
        <ol className="first-steps">
          <li>
            <h3>Try some searches</h3>
            <p className="muted">
              The playground shows why each product ranks where it does, and lets you change that.
            </p>
          </li>
          <li>
            <h3>Add the search box</h3>
            <p className="muted">Create a publishable key, and paste one line into your shop’s pages.</p>
          </li>
        </ol>
      </Card>
    </Page>
  );
}
