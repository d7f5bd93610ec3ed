import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type RefObject, useState } from "react";
import { pause, productKey, searchCatalog, titleOf } from "../draft/catalog";
import { useIndex } from "../session";
import { Button, Field, Notice } from "../ui";

interface Props {
  ref: RefObject<HTMLInputElement | null>;
  label: string;
  except: string[];
  onPick: (id: string) => void;
}

export function ProductPicker({ ref, label, except, onPick }: Props) {
  const index = useIndex();
  const [typed, setTyped] = useState("");
  const { data, error } = useQuery({
    queryKey: ["catalog", index, "picker", typed],
    queryFn: async ({ signal }) => {
      await pause(signal);
      const request = {
        q: typed,
        prefix: true,
        include: [typed.trim()],
        exclude: except,
        rows: 6,
        fl: ["title", "product_group_id"],
      };
      return (await searchCatalog(index, request, signal)).products;
    },
    enabled: typed.trim() !== "",
    gcTime: 0,
  });
  return (
    <>
      <Field label={label} hideLabel>
        <input
          ref={ref}
          placeholder={label}
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          // Enter would save the campaign, and Escape close it.
          onKeyDown={(event) => {
            const clears = event.key === "Escape" && typed !== "";
            if (clears || event.key === "Enter") event.preventDefault();
            if (clears) setTyped("");
          }}
        />
      </Field>
      <Notice error={error} />
      {data && (
        <div
          className="row campaign-matches"
          onKeyDown={(event) => {
            if (event.key !== "Escape") return;
            event.preventDefault();
            ref.current?.focus();
            setTyped("");
          }}
        >
          {data.length === 0 && <p className="muted">No product matches that.</p>}
          {data.map((record) => (
            <Button
              key={record.product_id}
              small
              icon={Plus}
              onClick={() => {
                setTyped("");
                onPick(productKey(record));
              }}
            >
              {titleOf(record)}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
