import { html, LitElement } from "lit";
import { JsonRpc } from "jsonrpc";
import "@vaadin/grid";

/** A page with one table, whose rows a JSON-RPC method of the extension gives. */
export class GammafoldTable extends LitElement {
  static properties = { rows: { state: true } };

  jsonRpc = new JsonRpc(this);

  /**
   * @param {string} method the JSON-RPC method
   * @param {Record<string, string>} columns the heading for each key of a row
   */
  constructor(method, columns) {
    super();
    this.method = method;
    this.columns = columns;
    /** @type {Record<string, string>[]} */
    this.rows = [];
  }

  async connectedCallback() {
    super.connectedCallback();
    this.rows = (await this.jsonRpc[this.method]()).result;
  }

  render() {
    const columns = Object.entries(this.columns).map(
      ([key, heading]) => html`<vaadin-grid-column auto-width path=${key} header=${heading}></vaadin-grid-column>`,
    );
    return html`<vaadin-grid .items=${this.rows} theme="no-border" all-rows-visible>${columns}</vaadin-grid>`;
  }
}
