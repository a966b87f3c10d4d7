export const byId = (id) => document.getElementById(id);

/** Text is only ever set as text, so nothing that a corpus or a person supplies can be markup. */
export function element(tag, text = "", properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A GET, or a POST of `body`, below this page's own link. */
export function request(path, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return fetch(`${location.pathname}/${path}`, body ? post : {});
}
