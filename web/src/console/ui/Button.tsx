import "./Button.css";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import { type ComponentProps, type MouseEvent, useRef } from "react";
import { Link, type LinkProps } from "react-router";

interface Look {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  small?: boolean;
  /** With no text beside it, give an `aria-label`. */
  icon?: LucideIcon;
}

interface Props extends Look, ComponentProps<"button"> {
  /** It spins and ignores presses. Unlike a disabled button, it keeps the focus. */
  busy?: boolean;
  /** Every click of a quick series counts, as for turning pages. */
  repeats?: boolean;
}

/** Only the first click of a double click counts, even if the second lands on a button that has just appeared. */
export function Button({ variant, small, icon, busy, repeats, className, onClick, children, ...rest }: Props) {
  const Icon = busy ? LoaderCircle : icon;
  // Set from a press until `busy` can have been rendered.
  const isPressed = useRef(false);
  const press = (event: MouseEvent<HTMLButtonElement>) => {
    const isRepeat = !repeats && (event.detail > 1 || isPressed.current);
    if (busy || rest["aria-disabled"] === true || isRepeat) return event.preventDefault();
    isPressed.current = true;
    queueMicrotask(() => (isPressed.current = false));
    onClick?.(event);
  };
  return (
    <button
      type="button"
      {...rest}
      className={classes({ variant, small }, className)}
      aria-disabled={busy || rest["aria-disabled"]}
      onClick={press}
    >
      {Icon && <Icon size={16} className={busy ? "spin" : undefined} aria-hidden />}
      {children}
    </button>
  );
}

export function ButtonLink({ variant, small, icon: Icon, className, children, ...rest }: Look & LinkProps) {
  return (
    <Link {...rest} className={classes({ variant, small }, className)}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </Link>
  );
}

function classes({ variant = "secondary", small }: Look, more = ""): string {
  return `button button-${variant} ${small ? "button-small" : ""} ${more}`;
}
