import type { Form } from "../draft/form";
import { Field } from "../ui";
import type { Kind } from "./kinds";
import { PlainInput } from "./PlainInput";
import { describeInterval, INTERVALS } from "./schedule";
import type { Source } from "./sources";
import { loginOf, requestOf, type SourceValues } from "./values";

interface Props {
  kind: Kind;
  form: Form<SourceValues>;
  /** The source that is being edited, if any. */
  source?: Source;
}

export function SourceFields({ kind, form, source }: Props) {
  const login = loginOf(kind, form.values);
  const isPlatform = kind.request.kind !== "url";
  const isStored = source?.has_credentials;
  // Stored credentials are replaced whole, so one typed value needs the other.
  const isRequired = requestOf(kind, form.values).credentials ? isPlatform || isStored : isPlatform && !source;
  return (
    <>
      <Field label={kind.address.label} hint={kind.address.hint}>
        <PlainInput required inputMode="url" placeholder={kind.address.placeholder} {...form.bind("url")} />
      </Field>
      {kind.logins.length > 1 && (
        <Field label="Log in with">
          <select {...form.bind("login")}>
            {kind.logins.map(({ label }, place) => (
              <option key={label} value={place}>
                {label}
              </option>
            ))}
          </select>
        </Field>
      )}
      <fieldset className="source-login" aria-label="Credentials">
        <div className="columns">
          {login.fields.map(({ name, label, placeholder, isSecret }) => (
            <Field key={name} label={label}>
              <PlainInput
                required={isRequired}
                isSecret={isSecret}
                placeholder={isStored ? "Unchanged" : placeholder}
                {...form.bind(name)}
              />
            </Field>
          ))}
        </div>
        <p className="muted small">
          {isStored
            ? "The stored credentials are never shown. Leave this empty to keep them, unless the address moves to another host."
            : login.where}
        </p>
      </fieldset>
      <Field label="How often to pull" hint="A pull that finds nothing new publishes nothing.">
        <select {...form.bind("minutes")}>
          {[...new Set([...INTERVALS, Number(form.opened.minutes)])].map((minutes) => (
            <option key={minutes} value={minutes}>
              {describeInterval(minutes)}
            </option>
          ))}
        </select>
      </Field>
    </>
  );
}
