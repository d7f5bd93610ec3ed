import "./Progress.css";

interface Props {
  label: string;
  done?: number;
  /** 0 if it is not known. */
  total?: number;
  note?: string;
}

export function Progress({ label, done = 0, total = 0, note }: Props) {
  return (
    <div className="progress">
      <p className="spread">
        <strong aria-live="polite">{label}</strong>
        <span className="muted">{note}</span>
      </p>
      <progress aria-label={label} max={total || undefined} value={total > 0 ? done : undefined} />
    </div>
  );
}
