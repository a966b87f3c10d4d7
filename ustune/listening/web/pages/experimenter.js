// The experimenter's page. It polls the server, and shows the result so far and a card for each
// listener: their progress, pace, reliability and consistency (kappa) after each answer.
import { byId, element, request, sleep } from "./common.js";

const POLL_MILLISECONDS = 1500;
const cards = new Map();

function cardOf(name) {
  if (!cards.has(name)) {
    cards.set(name, byId("listener").content.firstElementChild.cloneNode(true));
    byId("listeners").append(cards.get(name));
  }
  return cards.get(name);
}

function resultTable({ title, rows }) {
  const table = element("table");
  table.append(element("caption", `${title} so far${rows.some(([, value]) => value.includes("[")) ? ", with 95% intervals" : ""}`));
  for (const [name, value] of rows) table.insertRow().append(element("th", name, { scope: "row" }), element("td", value));
  return table;
}

/** Give a member of a crowd who has lost their browser a new way to their place. */
async function restore(name) {
  if (!confirm(`Shut out the browser that holds ${name}, and make a new link to that place?`)) return;
  const response = await request("restore", { listener: name });
  if (!response.ok) return alert("No link was made. Nobody holds that place, or the terminal says why.");
  const label = cardOf(name).querySelector(".restored");
  label.hidden = false;
  label.control.value = (await response.json()).link;
  label.control.select();
}

let shownResults;

function show({ listeners, links, results, reliability, is_over, restorable }) {
  if (shownResults !== JSON.stringify(results)) {
    shownResults = JSON.stringify(results);
    byId("results").replaceChildren(...results.filter(({ rows }) => rows.length).map(resultTable));
  }
  for (const { name, answered, total, kappa, pace } of listeners) {
    const part = (selector) => cardOf(name).querySelector(selector);
    part("h2").textContent = name;
    part(".count").textContent = `${answered} of ${total} answers`;
    Object.assign(part("progress"), { max: total || 1, value: answered });
    const facts = [
      pace !== null && `${pace.toFixed(1)} s an answer`,
      name in reliability && `${Math.round(100 * reliability[name])}% likely not guessing`,
    ];
    part(".facts").textContent = facts.filter(Boolean).join(" · ");
    part(".kappa").hidden = kappa.length === 0;
    part(".kappa span").textContent = `Consistency κ = ${kappa.at(-1)?.toFixed(2)}`;
    part("polyline").setAttribute("points", [1, ...kappa].map((k, n) => `${n / total},${1 - k}`).join(" "));
    if (part("input").value !== links[name]) part("input").value = links[name];
    Object.assign(part(".restore"), { hidden: !restorable.includes(name), onclick: () => restore(name) });
  }
  const status = is_over ? "Working on the answers…" : "Open.";
  if (byId("status").textContent !== status) byId("status").textContent = status;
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
  if (confirm("End the test for everyone, and use the answers so far? Of a crowd, only those who have finished count.")) update("finish", {});
};

for (;;) {
  await update("state");
  await sleep(POLL_MILLISECONDS);
}
