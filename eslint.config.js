import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig([
  globalIgnores(["**/target/", "**/cdk.out/", "web/src/client/openapi.ts"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["cli/src/test/clients/**"], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ["web/**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  {
    files: ["web/src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked, reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { projectService: true } },
  },
]);
