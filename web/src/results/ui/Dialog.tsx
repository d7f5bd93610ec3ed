/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { usePage } from "./context";
import { Icon } from "./Icon";

interface Props {
  title: string;
  /** A submit button in it closes the dialog. */
  footer?: ComponentChildren;
  children: ComponentChildren;
}

/** A modal dialog that is open while it is mounted. The browser holds the focus in it, and gives it back. */
export function Dialog({ title, footer, children }: Props) {
  const { shop, visit } = usePage();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    const mounted = new AbortController();
    element?.showModal();
    element?.addEventListener("close", () => visit.closeDialog(), { signal: mounted.signal });
    return () => {
      mounted.abort();
      element?.close();
    };
  }, [visit]);
  const close = () => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      part="dialog"
      aria-label={title}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <div class="dialog-head">
        <h2>{title}</h2>
        <button type="button" aria-label={shop.say("dismiss")} onClick={close}>
          <Icon name="cross" />
        </button>
      </div>
      {/* Focusable, so that the keyboard can scroll it. */}
      <div class="dialog-body" tabIndex={0}>
        {children}
      </div>
      {footer && (
        <div class="dialog-foot" onClick={({ target }) => (target as Element).closest("[type=submit]") && close()}>
          {footer}
        </div>
      )}
    </dialog>
  );
}
