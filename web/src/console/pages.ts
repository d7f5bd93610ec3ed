import {
  BookOpen,
  ChartColumn,
  FlaskConical,
  KeyRound,
  LayoutDashboard,
  ListFilter,
  type LucideIcon,
  Megaphone,
  Package,
  Rocket,
  Settings,
  Split,
  TableProperties,
  Upload,
} from "lucide-react";
import type { ComponentType } from "react";

export const SECTIONS = ["Catalog", "Merchandising", "Release"] as const;

export interface PageRoute {
  /** Under `/console/:index/`. */
  path: string;
  load: () => Promise<ComponentType>;
  /** Its entry in the sidebar, if it has one. */
  link?: { label: string; icon: LucideIcon; section?: (typeof SECTIONS)[number] };
  /** Viewers are neither offered it nor let in. */
  adminOnly?: boolean;
  /** It has something to show before the index has been built. */
  needsNoIndex?: boolean;
}

/** Every page, in the sidebar's order within each section. */
export const PAGES: PageRoute[] = [
  {
    path: "overview",
    load: async () => (await import("./overview/OverviewPage")).OverviewPage,
    link: { label: "Overview", icon: LayoutDashboard },
    needsNoIndex: true,
  },
  {
    path: "connect",
    load: async () => (await import("./sources/ConnectPage")).ConnectPage,
    adminOnly: true,
    needsNoIndex: true,
  },
  {
    path: "products",
    load: async () => (await import("./products/ProductsPage")).ProductsPage,
    link: { label: "Products", icon: Package, section: "Catalog" },
  },
  {
    path: "products/view",
    load: async () => (await import("./products/ProductPage")).ProductPage,
  },
  {
    path: "products/new",
    load: async () => (await import("./products/EditPages")).NewProductPage,
    adminOnly: true,
  },
  {
    path: "products/edit",
    load: async () => (await import("./products/EditPages")).EditProductPage,
    adminOnly: true,
  },
  {
    path: "products/new-variant",
    load: async () => (await import("./products/EditPages")).NewVariantPage,
    adminOnly: true,
  },
  {
    path: "fields",
    load: async () => (await import("./fields/FieldsPage")).FieldsPage,
    link: { label: "Fields", icon: TableProperties, section: "Catalog" },
    adminOnly: true,
  },
  {
    path: "upload",
    load: async () => (await import("./upload/UploadPage")).UploadPage,
    link: { label: "Upload a feed", icon: Upload, section: "Catalog" },
    adminOnly: true,
    needsNoIndex: true,
  },
  {
    path: "publications",
    load: async () => (await import("./publications/PublicationsPage")).PublicationsPage,
    link: { label: "Publications", icon: Rocket, section: "Release" },
  },
  {
    path: "experiments",
    load: async () => (await import("./experiments/ExperimentsPage")).ExperimentsPage,
    link: { label: "Experiments", icon: Split, section: "Release" },
  },
  {
    path: "keys",
    load: async () => (await import("./keys/KeysPage")).KeysPage,
    link: { label: "Keys", icon: KeyRound, section: "Release" },
    needsNoIndex: true,
  },
  {
    path: "playground",
    load: async () => (await import("./playground/PlaygroundPage")).PlaygroundPage,
    link: { label: "Playground", icon: FlaskConical, section: "Merchandising" },
  },
  {
    path: "dictionaries",
    load: async () => (await import("./dictionaries/DictionariesPage")).DictionariesPage,
    link: { label: "Dictionaries", icon: BookOpen, section: "Merchandising" },
  },
  {
    path: "facets",
    load: async () => (await import("./facets/FacetsPage")).FacetsPage,
    link: { label: "Facets", icon: ListFilter, section: "Merchandising" },
  },
  {
    path: "campaigns",
    load: async () => (await import("./campaigns/CampaignsPage")).CampaignsPage,
    link: { label: "Campaigns", icon: Megaphone, section: "Merchandising" },
  },
  {
    path: "analytics",
    load: async () => (await import("./analytics/AnalyticsPage")).AnalyticsPage,
    link: { label: "Analytics", icon: ChartColumn, section: "Merchandising" },
  },
  {
    path: "settings",
    load: async () => (await import("./settings/SettingsPage")).SettingsPage,
    link: { label: "Settings", icon: Settings, section: "Catalog" },
  },
];
