import { GammafoldTable } from "./gammafold-table.js";

export class QwcGammafoldBudgets extends GammafoldTable {
  constructor() {
    super("getBudgets", { budget: "Budget", settings: "Uncertainty set" });
  }
}

customElements.define("qwc-gammafold-budgets", QwcGammafoldBudgets);
