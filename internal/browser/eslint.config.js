// For all the project's JavaScript. .ci/js runs it from the root, so paths start there.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-cond-assign": ["error", "always"],
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-return-assign": ["error", "always"],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-shadow": "error",
      "no-unused-expressions": "error",
      "no-void": "error",
      "one-var": ["error", "never"],
      "prefer-const": "error",
    },
  },
  { files: ["render/**", "internal/browser/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.test.js", "**/testing/*.js", "**/*.mjs", "editors/**", "internal/browser/*/*.js"],
    languageOptions: { globals: globals.node },
  },
  {
    // These are classic scripts, whose names are for the tests' expressions.
    files: ["internal/browser/probe.js", "internal/browser/cdn/core.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-unused-vars": ["error", { vars: "local" }] },
  },
];
