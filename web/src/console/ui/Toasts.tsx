import "./Toasts.css";
import { CircleCheck, TriangleAlert } from "lucide-react";
import { useEffect, useState } from "react";

const EVENT = "aisle-toast";
const SHOWN_MS = { success: 5000, warning: 12_000 };

interface Toast {
  text: string;
  tone: keyof typeof SHOWN_MS;
}

/** Says for a moment that something has succeeded, perhaps with a catch. A failure belongs in a `Notice`, which stays. */
export function toast(text: string, tone: Toast["tone"] = "success"): void {
  dispatchEvent(new CustomEvent(EVENT, { detail: { text, tone } }));
}

export function Toasts() {
  const [shown, setShown] = useState<Toast & { time: number }>();

  useEffect(() => {
    let timer: number | undefined;
    const show = (event: Event) => {
      const { detail } = event as CustomEvent<Toast>;
      setShown({ ...detail, time: event.timeStamp });
      clearTimeout(timer);
      timer = window.setTimeout(() => setShown(undefined), SHOWN_MS[detail.tone]);
    };
    addEventListener(EVENT, show);
    return () => {
      removeEventListener(EVENT, show);
      clearTimeout(timer);
    };
  }, []);

  return (
    <div className="toasts" role="status">
      {shown && (
        <p key={shown.time}>
          {shown.tone === "warning" ? (
            <TriangleAlert className="toast-warning" size={18} aria-hidden />
          ) : (
            <CircleCheck size={18} aria-hidden />
          )}
          {shown.text}
        </p>
      )}
    </div>
  );
}
