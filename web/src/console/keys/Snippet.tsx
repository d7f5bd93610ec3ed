import { ExternalLink } from "lucide-react";
import { useState } from "react";
import { useIndexStatus } from "../indexes";
import { useIndex } from "../session";
import { Card, Field } from "../ui";
import { Copyable } from "./Copyable";
import type { ApiKey } from "./kinds";
import { MissingLinks } from "./MissingLinks";
import { type Platform, platformOf, PLATFORMS } from "./platforms";
import { useKeyCheck } from "./useKeyCheck";

interface Props {
  /** The keys in force, once they are loaded. */
  keys?: ApiKey[];
  publishable: string;
  onChange: (key: string) => void;
}

/** The text that adds the search to a shop. Nothing but a publishable key that works for the index goes into it. */
export function Snippet({ keys, publishable, onChange }: Props) {
  const index = useIndex();
  const { isGood, problem } = useKeyCheck(publishable, index, keys);
  const key = isGood ? publishable : undefined;
  const named = index === "products" ? undefined : encodeURIComponent(index);
  const [chosen, setChosen] = useState<Platform>();
  const exporter = platformOf(useIndexStatus()?.last_build?.feeds);
  const platform = chosen ?? exporter;
  const { snippet, where } = PLATFORMS[platform];
  return (
    <Card
      title="Add the search to your shop"
      lead="Choose what your shop runs on, and paste the snippet there."
      actions={
        key && (
          <a className="button" href={`/?key=${key}${named ? `&index=${named}` : ""}`} target="_blank" rel="noreferrer">
            <ExternalLink size={16} aria-hidden />
            Open the storefront
          </a>
        )
      }
    >
      <Field
        label="Publishable key"
        hint="A new key is filled in for you. Aisle cannot show an older one again, so paste it here."
        error={problem}
      >
        <input
          placeholder="pk_…"
          autoComplete="off"
          spellCheck={false}
          value={publishable}
          onChange={(event) => onChange(event.target.value.trim())}
        />
      </Field>
      <Field label="Platform" hint={where}>
        <select value={platform} onChange={(event) => setChosen(event.target.value as Platform)}>
          {Object.entries(PLATFORMS).map(([name, { label }]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      {key && (platform === "shopify" || platform === "woocommerce") && <MissingLinks publishable={key} />}
      <Copyable what="snippet" text={snippet({ address: location.origin, key: key ?? "pk_…", index })} />
    </Card>
  );
}
