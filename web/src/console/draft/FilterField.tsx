import { useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import { ApiError } from "../../client";
import { count } from "../format";
import { useIndex } from "../session";
import { Field } from "../ui";
import { pause, searchCatalog } from "./catalog";

interface Props extends ComponentProps<"input"> {
  label: string;
  hint: string;
  hideLabel?: boolean;
  value: string;
}

/** A condition in the filter language. While it is typed, it says how many products meet it, or why it cannot be read. */
export function FilterField({ label, hint, hideLabel, value, ...input }: Props) {
  const index = useIndex();
  const { data, error } = useQuery({
    queryKey: ["catalog", index, "filter", value],
    queryFn: async ({ signal }) => {
      await pause(signal);
      return searchCatalog(index, { fq: value, rows: 0 }, signal);
    },
    enabled: value.trim() !== "",
  });
  const fault = error instanceof ApiError && !error.isOutage ? error.message.replace("fq => ", "") : undefined;
  return (
    <Field
      label={label}
      hideLabel={hideLabel}
      hint={data ? `Met by ${count(data.total, "product")}.` : hint}
      error={fault}
    >
      <input className="filter-input" spellCheck={false} autoCapitalize="off" value={value} {...input} />
    </Field>
  );
}
