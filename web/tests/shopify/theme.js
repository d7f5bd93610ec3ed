/* global customElements, document, DOMParser, fetch, HTMLElement, routes, window */

// Stands in for Dawn's scripts: the same element names and methods, and the same demands on a section's markup.
customElements.define(
  "predictive-search",
  class extends HTMLElement {
    connectedCallback() {
      this.addEventListener("input", () => this.getQuery() && this.getSearchResults(this.getQuery()));
      this.addEventListener("keydown", (event) => this.onKey(event));
    }

    getQuery() {
      return this.querySelector("input").value.trim();
    }

    async getSearchResults(q) {
      this.setLiveRegionLoadingState();
      const reply = await fetch(`${routes.predictive_search_url}?q=${encodeURIComponent(q)}`);
      const parsed = new DOMParser().parseFromString(await reply.text(), "text/html");
      this.renderSearchResults(parsed.getElementById("shopify-section-predictive-search").innerHTML);
    }

    setLiveRegionLoadingState() {
      this.toggleAttribute("loading", true);
    }

    renderSearchResults(html) {
      this.querySelector("[data-predictive-search]").innerHTML = html;
      const count = this.querySelector("[data-predictive-search-live-region-count-value]");
      this.querySelector(".predictive-search-status").textContent = count.textContent;
      this.toggleAttribute("loading", false);
      this.toggleAttribute("open", true);
      this.querySelector("input").ariaExpanded = "true";
    }

    onKey(event) {
      const options = [...this.querySelectorAll("li, button.predictive-search__item")];
      const active = options.find((option) => option.ariaSelected === "true");
      if (event.key === "Enter" && active) {
        event.preventDefault();
        (active.querySelector("a") ?? active).click();
      } else if (event.key === "ArrowDown") {
        const next = options[(options.indexOf(active) + 1) % options.length];
        for (const option of options) option.ariaSelected = String(option === next);
        event.target.setAttribute("aria-activedescendant", next.id);
      }
    }
  },
);

class Filters extends HTMLElement {
  static renderPage() {
    document.getElementById("ProductGridContainer").append(" fetched again");
  }
}
customElements.define("facet-filters-form", Filters);
window.addEventListener("popstate", () => Filters.renderPage());
