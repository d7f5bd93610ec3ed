import { Search } from "lucide-react";
import { useState } from "react";
import { useSearchParams } from "react-router";
import { useCategories } from "../draft/catalog";
import { CategoryOffers } from "../draft/CategoryOffers";
import { useForm } from "../draft/form";
import { ScopeField } from "../draft/ScopeField";
import { SORTS } from "../draft/sorts";
import { SuggestField } from "../draft/SuggestField";
import { Button, Field } from "../ui";
import { withFilters, withParameters } from "./trial";

/** Puts the search into the address, and follows the address when the user goes back. */
export function TrialForm({ offersTags }: { offersTags: boolean }) {
  const [parameters, setParameters] = useSearchParams();
  const read = (name: string) => parameters.get(name) ?? "";
  const addressed = {
    q: read("q"),
    category: read("category"),
    scope: read("scope"),
    sort: read("sort"),
    tags: read("tags"),
    date: read("date"),
    time: read("time"),
  };
  const { values, set, bind } = useForm(addressed);
  const [followed, setFollowed] = useState(parameters);
  if (followed !== parameters) {
    setFollowed(parameters);
    set(addressed);
  }
  const submit = (change: Partial<typeof values> = {}) => {
    // As on a shopper's page, other words begin without the last search's filters.
    const isNew = values.q !== addressed.q || (change.category ?? values.category) !== addressed.category;
    setParameters(withParameters(isNew ? withFilters(parameters, []) : parameters, { ...values, ...change }));
  };
  return (
    <form
      role="search"
      className="card trial"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <Field label="Search for">
        <input type="search" placeholder="What would a shopper type?" maxLength={512} {...bind("q")} />
      </Field>
      <SuggestField label="Category" placeholder="Any" suggestions={useCategories()} {...bind("category")} />
      <ScopeField value={values.scope} onChange={({ target }) => submit({ scope: target.value })} />
      <Field label="Order">
        <select value={values.sort} onChange={({ target }) => submit({ sort: target.value })}>
          {Object.entries({ "": "Relevance", ...SORTS }).map(([sort, label]) => (
            <option key={sort} value={sort}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      {(offersTags || addressed.tags !== "") && (
        <Field label="Tags">
          <input placeholder="None" {...bind("tags")} />
        </Field>
      )}
      <Field label="Date">
        <input type="date" max="9999-12-31" {...bind("date")} />
      </Field>
      {values.date !== "" && (
        <Field label="Time (UTC)">
          <input type="time" {...bind("time")} />
        </Field>
      )}
      <Button type="submit" variant="primary" icon={Search}>
        Search
      </Button>
      <CategoryOffers typed={addressed.category} onTake={(category) => submit({ category })} />
    </form>
  );
}
