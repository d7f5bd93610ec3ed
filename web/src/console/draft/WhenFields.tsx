import { Field } from "../ui";
import { MOST_CATEGORIES, useCategories } from "./catalog";
import type { Form } from "./form";
import { categoriesLike } from "./lookalikes";
import { Offers } from "./Offers";
import { ScopeField } from "./ScopeField";
import { SuggestField } from "./SuggestField";
import type { WhenText } from "./when";

export function WhenFields({ form: { values, set, bind } }: { form: Pick<Form<WhenText>, "values" | "set" | "bind"> }) {
  const categories = useCategories();
  const paths = categories.map(({ value }) => value);
  const isKnown = paths.length > 0 && paths.length < MOST_CATEGORIES;
  const offers = categoriesLike(values.category, paths);
  const doubt = offers && (isKnown || offers.length > 0) && `Your catalog has no category “${values.category.trim()}”.`;
  return (
    <>
      <div className="columns">
        <Field label="Searches" hint="Whole searches, with commas between.">
          <input placeholder="Any" {...bind("queries")} />
        </Field>
        <Field label="Searches that contain" hint="Words, such as jacket. With commas between, one is enough.">
          <input placeholder="Any" {...bind("contains")} />
        </Field>
      </div>
      <div className="columns">
        <div>
          <SuggestField
            label="Category"
            hint="Such as Clothing > Coats."
            placeholder="Any"
            suggestions={categories}
            {...bind("category")}
          />
          <Offers doubt={doubt} offers={offers} onTake={(category) => set({ category })} />
        </div>
        <ScopeField {...bind("scope")} />
      </div>
    </>
  );
}
