import { notifyManager, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { ApiError } from "../client";

/** Renders a page's application. A refusal is shown at once; only an outage is tried again. */
export function mount(application: ReactNode): void {
  const root = document.getElementById("root");
  if (!root) throw new Error("the page has no root element");
  // By default a timer tells components that a call has begun, and a second key press can come before that timer.
  notifyManager.setScheduler(queueMicrotask);
  const client = new QueryClient({
    defaultOptions: {
      queries: {
        networkMode: "always",
        refetchOnWindowFocus: false,
        retry: (failures, error) => failures < 1 && error instanceof ApiError && error.isOutage,
      },
      mutations: { networkMode: "always" },
    },
  });
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={client}>{application}</QueryClientProvider>
    </StrictMode>,
  );
}
