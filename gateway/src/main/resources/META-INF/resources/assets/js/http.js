/** An address with these parameters, less the empty ones. */
export function address(path, parameters) {
  return `${path}?${new URLSearchParams(Object.entries(parameters).filter(([, value]) => value))}`;
}

/** Fetches JSON. A refusal becomes an error with the problem's detail. */
export async function fetchJson(url, options) {
  const response = await fetch(url, options);
  const body = await response.json();
  if (!response.ok) {
    throw Object.assign(new Error(body.detail), { problem: body });
  }
  return body;
}
