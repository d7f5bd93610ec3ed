import type { Form } from "../draft/form";
import { Field } from "../ui";
import type { Values } from "./values";

const ADDRESS = "An address that begins with /, http:// or https://";

export function BannerFields({ bind }: Pick<Form<Values>, "bind">) {
  return (
    <fieldset className="stack draft-group">
      <legend>Above the results</legend>
      <Field label="Banner heading">
        <input {...bind("bannerTitle")} />
      </Field>
      <Field label="Banner text">
        <textarea rows={2} {...bind("bannerText")} />
      </Field>
      <div className="columns">
        <Field label="Banner picture" hint={`${ADDRESS}. Pages made for Algolia show no banner without one.`}>
          <input inputMode="url" autoCapitalize="off" {...bind("bannerImage")} />
        </Field>
        <Field label="Banner link" hint={ADDRESS}>
          <input inputMode="url" autoCapitalize="off" {...bind("bannerUrl")} />
        </Field>
      </div>
    </fieldset>
  );
}
