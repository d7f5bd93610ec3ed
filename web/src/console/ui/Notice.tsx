import "./Notice.css";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { ApiError } from "../../client";
import { plainly } from "../errors";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface Props {
  /** What a call threw. With neither this nor other content, nothing is shown. */
  error?: unknown;
  tone?: keyof typeof ICONS;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ error, tone = error ? "danger" : "info", title, action, children }: Props) {
  if (!error && !children) return null;
  const Icon = ICONS[tone];
  return (
    <div className={`notice notice-${tone}`} role={tone === "danger" ? "alert" : undefined}>
      <Icon size={18} aria-hidden />
      <div>
        {title && <strong>{title}</strong>}
        {linesOf(error).map((line, place) => (
          <p key={place}>{line}</p>
        ))}
        {children && <div>{children}</div>}
      </div>
      {action}
    </div>
  );
}

function linesOf(error: unknown): string[] {
  if (error instanceof ApiError) return [...new Set(error.details.map(plainly))];
  if (error instanceof Error) return [error.message];
  return error ? [typeof error === "string" ? error : "Something went wrong."] : [];
}
