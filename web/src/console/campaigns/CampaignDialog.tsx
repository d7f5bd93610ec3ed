import "./campaigns.css";
import { EditDialog } from "../draft/EditDialog";
import { FilterField } from "../draft/FilterField";
import { useForm } from "../draft/form";
import { overlay } from "../draft/merge";
import type { MergingEdit } from "../draft/referee";
import { useSettingsSchema } from "../draft/schema";
import type { Campaign } from "../draft/settings";
import { SORTS } from "../draft/sorts";
import { WhenFields } from "../draft/WhenFields";
import { Field, Notice } from "../ui";
import { describeAudience } from "./audience";
import { BannerFields } from "./BannerFields";
import { ChosenProducts } from "./ChosenProducts";
import { savingCampaign } from "./edits";
import { audienceOf, campaignOf, valuesOf } from "./values";

export function CampaignDialog({ campaign, onClose }: { campaign?: Campaign; onClose: () => void }) {
  const form = useForm(valuesOf(campaign ?? {}));
  const { opened, values, changed, set, bind } = form;
  const audience = audienceOf(values);
  const lastPosition = useSettingsSchema().data?.lastPosition;
  const edit: MergingEdit = (settings, referee) => {
    const edited = overlay(
      campaign ?? {},
      campaignOf(opened, lastPosition),
      campaignOf(values, lastPosition),
      "when",
      "banner",
    );
    return savingCampaign(campaign, edited)(settings, referee);
  };
  return (
    <EditDialog
      title={campaign ? "Edit campaign" : "Add campaign"}
      wide
      changed={changed}
      edit={edit}
      onClose={onClose}
    >
      <Field label="Name">
        <input required {...bind("name")} />
      </Field>
      <fieldset className="stack draft-group">
        <legend>When it applies</legend>
        <WhenFields form={form} />
        <div className="campaign-schedule">
          <Field label="First day">
            <input type="date" required={values.startTime !== ""} {...bind("startDate")} />
          </Field>
          <Field label="From (UTC)">
            <input type="time" {...bind("startTime")} />
          </Field>
          <Field label="Last day">
            <input type="date" required={values.endTime !== ""} {...bind("endDate")} />
          </Field>
          <Field label="Until (UTC)">
            <input type="time" {...bind("endTime")} />
          </Field>
        </div>
        <Field label="Tags" hint="A page that asks for one of these tags gets the campaign, whatever is searched for.">
          <input required={values.taggedOnly === true} {...bind("tags")} />
        </Field>
        {(audience.tags ?? audience.tagged_only) && (
          <label className="check">
            <input
              type="checkbox"
              checked={audience.tagged_only ?? false}
              onChange={({ target }) => set({ taggedOnly: target.checked })}
            />
            Only for pages with a tag
          </label>
        )}
        <Notice>
          Who gets it: {describeAudience(audience)}.
          {audience.tagged_only &&
            audience.when &&
            " The searches, the category and the scope above then play no part."}
        </Notice>
      </fieldset>
      <fieldset className="stack draft-group">
        <legend>Narrow and order</legend>
        <div className="columns">
          <FilterField label="Show only" hint="Other products are left out. Such as tags:sale" {...bind("fq")} />
          <Field label="Order" hint="Unless the shopper chooses one.">
            <select {...bind("sort")}>
              <option value="">As usual</option>
              <option value="relevance">Relevance</option>
              {Object.entries(SORTS).map(([sort, label]) => (
                <option key={sort} value={sort}>
                  {label}
                </option>
              ))}
            </select>
          </Field>
        </div>
      </fieldset>
      <fieldset className="stack draft-group">
        <legend>Boost and bury</legend>
        <div className="columns">
          <FilterField label="Boost" hint="These come first. Such as brand:Fjell" {...bind("boost")} />
          <Field label="Only to these positions" hint="Optional, such as 1, 4">
            <input {...bind("positions")} />
          </Field>
        </div>
        <FilterField
          label="Bury"
          hint="These come last. Such as tags:winter AND sale_price:[100 TO *]"
          {...bind("bury")}
        />
      </fieldset>
      <ChosenProducts verb="pin" legend="Pinned products" chosen={values.pins} onChange={(pins) => set({ pins })} />
      <ChosenProducts
        verb="hide"
        legend="Hidden products"
        chosen={values.hidden}
        onChange={(hidden) => set({ hidden })}
      />
      <BannerFields bind={bind} />
      <fieldset className="stack draft-group">
        <legend>Another page</legend>
        <Field label="Redirect to" hint="An address that begins with /, http:// or https://">
          <input inputMode="url" autoCapitalize="off" {...bind("redirect")} />
        </Field>
      </fieldset>
      <fieldset className="stack draft-group">
        <legend>For developers</legend>
        <Field label="Data for your site" hint="JSON that your own pages get with these searches. Anyone can read it.">
          <textarea className="filter-input" rows={2} spellCheck={false} {...bind("userData")} />
        </Field>
      </fieldset>
    </EditDialog>
  );
}
