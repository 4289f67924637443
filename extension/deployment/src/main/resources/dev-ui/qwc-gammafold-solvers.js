import { GammafoldTable } from "./gammafold-table.js";

export class QwcGammafoldSolvers extends GammafoldTable {
  constructor() {
    super("getSolvers", {
      solver: "Solver",
      strategy: "Strategy",
      exact: "Exact mode",
      formulation: "Formulation",
      backend: "Back end in use",
    });
  }
}

customElements.define("qwc-gammafold-solvers", QwcGammafoldSolvers);
