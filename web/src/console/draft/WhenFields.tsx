import { Field } from "../ui";
import { useCategories } from "./catalog";
import { CategoryOffers } from "./CategoryOffers";
import type { Form } from "./form";
import { ScopeField } from "./ScopeField";
import { SuggestField } from "./SuggestField";
import type { WhenText } from "./when";

export function WhenFields({ form: { values, set, bind } }: { form: Pick<Form<WhenText>, "values" | "set" | "bind"> }) {
  const categories = useCategories();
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
          <CategoryOffers typed={values.category} onTake={(category) => set({ category })} />
        </div>
        <ScopeField {...bind("scope")} />
      </div>
    </>
  );
}
