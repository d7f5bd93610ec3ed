import { defineConfig } from "vite";

/** The client's package as one module without imports, so that a browser can load it as it is. */
export default defineConfig({
  publicDir: false,
  build: {
    outDir: "target/client",
    minify: false,
    lib: { entry: "src/client/index.ts", formats: ["es"], fileName: () => "index.js" },
  },
});
