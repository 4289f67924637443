/** A request that failed, with the server's reason as its message. */
export class ApiError extends Error {
  /**
   * @param {number} status 0 if the server did not answer
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * Calls the REST API.
 * @template T
 * @param {string} method
 * @param {string} path below /api
 * @param {object} [body] a file, or what to send as JSON
 * @param {number} [version] of the day that a change is based on
 * @returns {Promise<T>}
 */
export async function api(method, path, body, version) {
  const headers = new Headers();
  if (body) headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  if (version !== undefined) headers.set("If-Match", `"${version}"`);
  const response = await fetch(`api/${path}`, { method, headers, body: body instanceof Blob ? body : JSON.stringify(body) }).catch(() => {
    throw new ApiError(0, "The app does not answer. Check that it is still running.");
  });
  const answer = response.headers.get("Content-Type")?.includes("json") ? await response.json() : undefined;
  if (!response.ok) throw new ApiError(response.status, answer?.detail ?? `The app answered with status ${response.status}.`);
  return answer;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
