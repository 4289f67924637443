import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, L: "readonly", Chart: "readonly" } },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-var": "error",
      "no-restricted-syntax": [
        "error",
        { selector: "AssignmentExpression[left.property.name=/^(inner|outer)HTML$/]", message: "Text goes in through h() or textContent." },
        { selector: "CallExpression[callee.property.name='insertAdjacentHTML']", message: "Text goes in through h() or textContent." },
      ],
    },
  },
];
