// Helpers that the listener's page and the experimenter's page share.

export const byId = (id) => document.getElementById(id);

/** Make an element. Text is only ever set as text, so no corpus or person can supply markup. */
export function element(tag, text = "", properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Send a GET, or a POST of `body`, to a route below this page's own link. See app.py. */
export function request(path, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return fetch(`${location.pathname}/${path}`, body ? post : {});
}
