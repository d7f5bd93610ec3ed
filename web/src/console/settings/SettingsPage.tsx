import { Pencil } from "lucide-react";
import { Link } from "react-router";
import { DeleteIndexCard } from "../deletion/DeleteIndexCard";
import { usePublishedShop } from "../draft/catalog";
import { DialogButton } from "../draft/DialogButton";
import type { RenderDialog } from "../draft/dialogs";
import { DraftPage } from "../draft/DraftPage";
import { Facts } from "../draft/Facts";
import { ProblemList } from "../draft/ProblemList";
import { ofSettings, useProblems } from "../draft/problems";
import { useSettingsSchema } from "../draft/schema";
import { count } from "../format";
import { pagePath, useCanChange, useIndex } from "../session";
import { Card, Loaded } from "../ui";
import { ACCESS } from "./access";
import { AccessDialog } from "./AccessDialog";
import { ColumnsDialog } from "./ColumnsDialog";
import { LiveFieldsDialog } from "./LiveFieldsDialog";
import { ScopesDialog } from "./ScopesDialog";
import { ShopDialog } from "./ShopDialog";
import { WeightsDialog } from "./WeightsDialog";

/** A setting that the draft lacks may still have a value, from the feed or by default. */
function unset(inUse?: string): string {
  return inUse ? `Not set (${inUse} is in use)` : "Not set";
}

export function SettingsPage() {
  const index = useIndex();
  const canChange = useCanChange();
  const problems = useProblems();
  const schema = useSettingsSchema();
  const published = usePublishedShop();
  const edit = (name: string, dialog: RenderDialog) => (
    <DialogButton small icon={Pencil} aria-label={`Edit ${name}`} dialog={dialog}>
      Edit
    </DialogButton>
  );
  return (
    <DraftPage
      title="Settings"
      lead="How this index reads your products, and who may see what. Edits wait in the draft until you publish."
    >
      {(settings) => (
        <Loaded query={schema}>
          {({ defaults }) => (
            <>
              <Card
                title="Shop"
                actions={edit("shop", (close) => (
                  <ShopDialog settings={settings} defaults={defaults} onClose={close} />
                ))}
              >
                <Facts
                  facts={[
                    ["Language", settings.language ?? defaults.language],
                    ["Currency", settings.currency ?? unset(published.currency ?? defaults.currency)],
                    ["Search by meaning", settings.semantic ? "On" : "Off"],
                    ["Prices and sizes in searches", settings.interpret === false ? "Off" : "On"],
                    ["Built-in synonyms", settings.built_in_synonyms === false ? "Off" : "On"],
                    ["Shop address", settings.base_url ?? unset(published.base_url)],
                    ["Feed encoding", settings.encoding],
                  ]}
                />
              </Card>
              <Card
                title="Access and privacy"
                lead={canChange && <Link to={pagePath(index, "fields")}>See which fields shoppers can read</Link>}
                actions={edit("access and privacy", (close) => (
                  <AccessDialog settings={settings} defaults={defaults} onClose={close} />
                ))}
              >
                <ProblemList problems={ofSettings(problems, "private_fields", "public_fields", "allowed_filters")} />
                <Facts
                  facts={[
                    ["Who may search", ACCESS[settings.access === "public" ? "public" : "key"]],
                    ["Private fields", "Those with an internal name, unless they are made public"],
                    ["Made private", settings.private_fields?.join(", ")],
                    ["Made public", settings.public_fields?.join(", ")],
                    [
                      "Allowed filters",
                      settings.allowed_filters ? settings.allowed_filters.join(", ") || "None" : "All fields",
                    ],
                    ["Keep interactions", settings.retention_days ? count(settings.retention_days, "day") : "For good"],
                  ]}
                />
              </Card>
              <Card
                title="Searched fields"
                lead="A word counts more in a field of more weight. * stands for all other attributes."
                actions={edit("searched fields", (close) => (
                  <WeightsDialog settings={settings} defaults={defaults} onClose={close} />
                ))}
              >
                <ProblemList problems={ofSettings(problems, "searchable")} />
                <Facts
                  facts={Object.entries(settings.searchable ?? defaults.searchable).map(([field, weight]) => [
                    field,
                    String(weight),
                  ])}
                />
              </Card>
              <Card
                title="Scopes"
                lead="Named parts of the catalog, such as an outlet, that a page can search within."
                actions={edit("scopes", (close) => (
                  <ScopesDialog settings={settings} onClose={close} />
                ))}
              >
                <ProblemList problems={ofSettings(problems, "scopes")} />
                <Facts
                  facts={Object.entries(settings.scopes ?? {}).map(([name, { fq }]) => [
                    name,
                    <code>{fq ?? "*:*"}</code>,
                  ])}
                />
              </Card>
              <Card
                title="Feed columns"
                lead="Say which field a column gives, where an upload has guessed wrong. Once published, it applies from the next upload or pull on."
                actions={edit("feed columns", (close) => (
                  <ColumnsDialog settings={settings} onClose={close} />
                ))}
              >
                <Facts facts={Object.entries(settings.columns ?? {})} />
              </Card>
              <Card
                title="Live fields"
                lead="Once a stock file or an edit has set one of these in a product, a whole catalog no longer overwrites it."
                actions={edit("live fields", (close) => (
                  <LiveFieldsDialog settings={settings} onClose={close} />
                ))}
              >
                <ProblemList problems={ofSettings(problems, "live_fields")} />
                <Facts facts={[["Live fields", settings.live_fields?.join(", ") || "None"]]} />
              </Card>
              <DeleteIndexCard />
            </>
          )}
        </Loaded>
      )}
    </DraftPage>
  );
}
