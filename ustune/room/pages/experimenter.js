import { byId, request, sleep } from "./common.js";

const POLL_MILLISECONDS = 1500;
const cards = new Map();

function cardOf(name) {
  if (!cards.has(name)) {
    cards.set(name, byId("listener").content.firstElementChild.cloneNode(true));
    byId("listeners").append(cards.get(name));
  }
  return cards.get(name);
}

function show({ listeners, links, is_over }) {
  for (const { name, answered, total, kappa } of listeners) {
    const part = (selector) => cardOf(name).querySelector(selector);
    part("h2").textContent = name;
    part(".count").textContent = `${answered} of ${total} answers`;
    Object.assign(part("progress"), { max: total || 1, value: answered });
    part(".kappa").hidden = kappa.length === 0;
    part(".kappa span").textContent = `Consistency κ = ${kappa.at(-1)?.toFixed(2)}`;
    part("polyline").setAttribute("points", [1, ...kappa].map((k, n) => `${n / total},${1 - k}`).join(" "));
    if (!part("input").value) part("input").value = links[name];
  }
  byId("status").textContent = is_over ? "Working on the answers…" : "Open. Send each listener their own link.";
  byId("finish").disabled = is_over;
}

async function update(path, body) {
  try {
    show(await (await request(path, body)).json());
  } catch {
    byId("status").textContent = "The room is closed. The terminal says where the results are.";
    byId("finish").disabled = true;
  }
}

byId("finish").onclick = () => {
  if (confirm("End the test for everyone, and use the answers so far?")) update("finish", {});
};

for (;;) {
  await update("state");
  await sleep(POLL_MILLISECONDS);
}
