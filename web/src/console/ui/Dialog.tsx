import "./Dialog.css";
import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { Button } from "./Button";

interface Props {
  title: string;
  /** Without it, the user cannot dismiss the dialog. */
  onClose?: () => void;
  wide?: boolean;
  /** Whether closing would drop the user's work. By default, whether something was entered into a form that it shows. */
  changed?: boolean;
  role?: "alertdialog";
  /** The focus goes to the element with `data-autofocus`, or else to the first control. Put buttons in `.dialog-actions`. */
  children: ReactNode;
}

/**
 * A modal dialog, open for as long as it is rendered. The focus then returns to where it was. Escape and the cross ask
 * before they drop work, and a control that has its own use for Escape prevents the event's default.
 */
export function Dialog({ title, onClose, wide, changed, role, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const filledForm = useRef<HTMLFormElement>(null);
  const [isAsking, setAsking] = useState(false);
  const id = useId();
  const dismiss = () => (onClose && (changed ?? filledForm.current?.isConnected) ? setAsking(true) : onClose?.());

  useLayoutEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    element?.showModal();
    element?.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    return () => {
      // One above it would keep the opener from taking the focus.
      element?.querySelector("dialog")?.close();
      element?.close();
      if (!opener?.isConnected) document.querySelector("main")?.focus({ preventScroll: true });
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      role={role}
      className={wide ? "dialog dialog-wide" : "dialog"}
      aria-labelledby={id}
      onInput={({ target }) => (filledForm.current = (target as Element).closest("form"))}
      // The key is taken here, since a browser lets a page refuse only the first of two requests to close.
      onKeyDown={(event) => {
        if (event.key !== "Escape" || event.defaultPrevented || event.nativeEvent.isComposing) return;
        event.preventDefault();
        dismiss();
      }}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        dismiss();
      }}
      onClose={({ currentTarget }) => {
        if (currentTarget.isConnected && !currentTarget.open) currentTarget.showModal();
      }}
    >
      <div className="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
      {onClose && (
        <Button className="dialog-close" variant="quiet" small icon={X} aria-label="Close" onClick={dismiss} />
      )}
      {isAsking && (
        <Dialog title="Discard what you entered?" role="alertdialog" onClose={() => setAsking(false)}>
          <p>It has not been saved.</p>
          <div className="dialog-actions">
            <Button onClick={() => setAsking(false)}>Keep editing</Button>
            <Button variant="danger" onClick={onClose}>
              Discard
            </Button>
          </div>
        </Dialog>
      )}
    </dialog>
  );
}
