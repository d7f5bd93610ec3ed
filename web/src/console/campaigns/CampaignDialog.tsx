import "./campaigns.css";
import { EditDialog } from "../draft/EditDialog";
import { FilterField } from "../draft/FilterField";
import { useForm } from "../draft/form";
import { overlay } from "../draft/merge";
import type { MergingEdit } from "../draft/referee";
import { useSettingsSchema } from "../draft/schema";
import type { Campaign } from "../draft/settings";
import { WhenFields } from "../draft/WhenFields";
import { Field } from "../ui";
import { ChosenProducts } from "./ChosenProducts";
import { savingCampaign } from "./edits";
import { campaignOf, valuesOf } from "./values";

export function CampaignDialog({ campaign, onClose }: { campaign?: Campaign; onClose: () => void }) {
  const { opened, values, changed, set, bind } = useForm(valuesOf(campaign ?? {}));
  const lastPosition = useSettingsSchema().data?.lastPosition;
  const edit: MergingEdit = (settings, referee) => {
    const edited = overlay(campaign ?? {}, campaignOf(opened, lastPosition), campaignOf(values, lastPosition), "when");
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
        <WhenFields bind={bind} />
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
          <input {...bind("tags")} />
        </Field>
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
      <fieldset className="stack draft-group">
        <legend>Another page</legend>
        <Field label="Redirect to" hint="An address that begins with /, http:// or https://">
          <input inputMode="url" autoCapitalize="off" {...bind("redirect")} />
        </Field>
      </fieldset>
    </EditDialog>
  );
}
