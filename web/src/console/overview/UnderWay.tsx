import type { Feeds } from "../builds/feeds";
import { Phase } from "../builds/Phase";
import { formatBytes, formatTime } from "../format";
import { useSources } from "../sources/sources";
import { Card, Progress } from "../ui";

/** A feed that is on its way, whoever sent it. A pull shows with its source. */
export function UnderWay({ feeds }: { feeds?: Feeds }) {
  const isPulling = useSources().data?.some(({ state }) => state !== "idle");
  const upload = feeds?.upload;
  if (upload && !upload.status.build) {
    return (
      <Card
        title="An upload is under way"
        lead={`${upload.status.name}, ${formatBytes(upload.size)}, uploaded ${formatTime(upload.ordered_at)}.`}
      >
        <Phase progress={upload.status.progress} />
      </Card>
    );
  }
  if (feeds?.arriving) {
    return (
      <Card title="An upload is under way" lead="It stops if the page that is sending it is closed.">
        <Progress label="Receiving the file" />
      </Card>
    );
  }
  if (!feeds?.building || isPulling) return null;
  return (
    <Card title="A build is under way" lead="Search changes when it has ended.">
      <Progress label="Building the index" />
    </Card>
  );
}
