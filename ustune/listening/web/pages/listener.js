// The listener's page. The server keeps all the state, and replies to each request with a view of it
// (`Room.view` in state.py). This script loads the view's sounds and shows one section of
// listener.html: consent, introduction, headphone check, question, break or the end.
// Each answer names the view's `turn`, so one that is sent twice counts once.
import { byId, element, request, sleep } from "./common.js";
import { checkHeadphones } from "./headphones.js";
import { CHOICES, mustHear, say, soundLabel, textFor } from "./kinds.js";

const RETRY_MILLISECONDS = 1500;
const WATCH_MILLISECONDS = 2500;
const STARTED = `started ${location.pathname}`;

const player = new Audio();
const shortcuts = new Map();
let state;
let sounds = new Map();
let heard = new Set();
let hasStarted = tryStorage(() => localStorage.getItem(STARTED) !== null);
let isBusy = false;

/** A browser may forbid its storage. */
function tryStorage(action) {
  try {
    return action();
  } catch {
    return false;
  }
}

/** Resolve to `read(response)`, or to null if the server refuses. Retry while it is away. */
async function requestUntilAnswered(path, body, read) {
  for (;;) {
    try {
      const response = await request(path, body);
      if (response.status < 500) {
        const content = response.ok ? await read(response) : null;
        byId("trouble").hidden = true;
        return content;
      }
    } catch {
      // The server is away. Say so below, and try again.
    }
    byId("trouble").textContent = say("unreachable");
    byId("trouble").hidden = false;
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Send a request, and show the view that comes back once its sounds have arrived. */
async function exchange(path, body) {
  if (isBusy) return;
  isBusy = true;
  player.pause();
  refresh();
  const next = await requestUntilAnswered(path, body, (response) => response.json());
  const isLoaded = next && (await load(next));
  isBusy = false;
  if (isLoaded) showState(path === "answer");
  else if (next || body) exchange("state"); // another tab has moved on
  else Object.assign(byId("trouble"), { textContent: say("invalid"), hidden: false });
}

/** Make `next` the present view. Resolve to false if its turn has already passed. */
async function load(next) {
  const names = next.question?.sounds ?? [];
  const fetched = names.map((name) => requestUntilAnswered(`sound/${next.turn}/${name}`, null, (r) => r.blob()));
  const blobs = await Promise.all(fetched);
  if (blobs.includes(null)) return false;
  sounds.forEach((url) => URL.revokeObjectURL(url));
  sounds = new Map(names.map((name, index) => [name, URL.createObjectURL(blobs[index])]));
  heard = new Set();
  state = next;
  return true;
}

function show(section, focused) {
  document.querySelectorAll("section").forEach((each) => (each.hidden = each.id !== section));
  byId("undo").hidden = !["question", "break", "done"].includes(section) || !state.can_undo;
  refresh();
  (focused ?? byId(section).querySelector("h1")).focus();
}

function showState(hasAnswered) {
  if (!state.question) return showEnd();
  if (state.consent) {
    byId("terms").textContent = state.consent;
    return show("consent");
  }
  buildQuestion(state.question);
  if (!hasStarted) show("intro", byId("sample"));
  else if (state.headphone_check) offerHeadphoneCheck();
  else if (hasAnswered && state.offer_break) show("break", byId("resume"));
  else show("question");
}

function showEnd() {
  if (state.is_too_late) return show("too-late");
  byId("code").textContent = state.code ?? "";
  byId("completion").hidden = !state.code;
  byId("return").hidden = !state.return_url;
  if (state.return_url) byId("return").href = state.return_url;
  byId("next-part").hidden = Boolean(state.is_last);
  show("done");
  awaitNextPart(state);
}

async function offerHeadphoneCheck() {
  show("headphones");
  const headphones = await checkHeadphones();
  byId("advice").textContent = headphones === "failed" ? say("no_headphones") : "";
  exchange("formalities", { headphones });
}

/** The experimenter may finish at any time. */
async function watchForTheEnd() {
  for (;;) {
    const isOpen = state?.question && (await request("open").then((response) => response.json()).catch(() => true));
    if (isOpen === false) await exchange("state");
    await sleep(state ? WATCH_MILLISECONDS : 100);
  }
}

/** A run may hold a further test once everyone has finished this one. */
async function awaitNextPart(finished) {
  while (state === finished) {
    await sleep(RETRY_MILLISECONDS);
    const next = await request("state").then((response) => response.json()).catch(() => ({}));
    if (state !== finished) return;
    byId("undo").hidden = !next.can_undo;
    if (next.question) return exchange("state");
  }
}

function keyedButton(label, key, properties) {
  const button = element("button", label, properties);
  button.append(element("kbd", key.toUpperCase(), { ariaHidden: "true" }));
  button.setAttribute("aria-keyshortcuts", key);
  shortcuts.set(key, button);
  return button;
}

function buildQuestion(question) {
  const choices = CHOICES[question.kind];
  shortcuts.clear();
  shortcuts.set("u", byId("undo"));
  byId("instructions").textContent = textFor(question, "instructions");
  byId("prompt").textContent = textFor(question, "prompt");
  byId("count").textContent = say("count", { number: state.answered + 1, total: state.total });
  Object.assign(byId("progress"), { max: state.total, value: state.answered });
  byId("comment").value = "";
  const words = question.tokens.map((token) => [element(token.varies ? "u" : "span", token.text), " "]);
  byId("sentence").replaceChildren(...(question.phones.length ? [] : words.flat()));

  const names = question.kind === "degradation" ? [...question.sounds].reverse() : question.sounds;
  byId("players").replaceChildren(...names.map((name) => {
    const properties = { id: `play-${name}`, className: "play", onclick: () => play(name, `play-${name}`) };
    return keyedButton(...soundLabel(name, question), properties);
  }));
  byId("parts").replaceChildren(...(state.has_parts ? ["a", "b"] : []).map((name) => {
    const properties = { id: `play-${name}_part`, className: "play", onclick: () => playPart(`${name}_part`) };
    return element("button", say("part", { sound: name.toUpperCase() }), properties);
  }));
  byId("phones").replaceChildren(...question.phones.map(phoneButton));
  byId("choices").className = choices.length >= 5 ? "row scale" : "row";
  byId("choices").replaceChildren(
    ...choices.map(([label, key, value]) => keyedButton(say(label), key, { onclick: () => answer(value) })),
  );
}

function phoneButton(phone) {
  if (!phone) return element("span");
  const button = element("button", phone);
  button.setAttribute("aria-pressed", "false");
  button.onclick = () => button.setAttribute("aria-pressed", String(!isMarked(button)));
  return button;
}

const isMarked = (button) => button.getAttribute("aria-pressed") === "true";

function answer(value) {
  const marks = [...byId("phones").children].flatMap((button, index) => (isMarked(button) ? [index] : []));
  exchange("answer", { turn: state.turn, answer: value ?? marks, comment: byId("comment").value });
}

function play(name, buttonId) {
  if (isBusy) return;
  Object.assign(player.dataset, { name, buttonId });
  player.src = sounds.get(name);
  player.play().catch(() => {}); // interrupted by the next click
}

/** Play only the part in which A and B differ, which is fetched when first asked for. */
async function playPart(name) {
  const asked = state;
  const blob = sounds.has(name) || (await requestUntilAnswered(`sound/${state.turn}/${name}`, null, (r) => r.blob()));
  if (state !== asked || !blob) return;
  if (!sounds.has(name)) sounds.set(name, URL.createObjectURL(blob));
  play(name, `play-${name}`);
}

/** Enable the answers once everything has been heard, and show what is playing. */
function refresh() {
  const question = state?.question;
  if (!question) return;
  const missing = mustHear(question).filter((name) => !heard.has(name));
  for (const button of byId("choices").children) button.disabled = isBusy || missing.length > 0;
  for (const button of document.querySelectorAll(".play")) {
    button.classList.toggle("playing", !player.paused && button.id === player.dataset.buttonId);
    button.classList.toggle("heard", heard.has(button.id.replace("play-", "")));
  }
  const labels = missing.map((name) => soundLabel(name, question)[0]).join(", ");
  const hint = missing.length ? say("play_first", { sounds: labels }) : say("your_answer");
  if (byId("hint").textContent !== hint) byId("hint").textContent = hint; // or it is read out again
}

/** In a marking test, highlight the word or phone that is being heard. */
function followPhones() {
  const now = player.paused ? -1 : state.question?.phone_ends.findIndex((end) => end > player.currentTime);
  [...byId("phones").children].forEach((button, index) => button.classList.toggle("now", index === now));
  if (!player.paused) requestAnimationFrame(followPhones);
}

player.onplay = () => {
  refresh();
  followPhones();
};
player.onpause = refresh;
player.onended = () => {
  if (hasStarted) heard.add(player.dataset.name);
  refresh();
};

byId("sample").onclick = () => {
  play(state.question.sounds.at(-1), "sample");
  byId("start").disabled = false;
};
byId("start").onclick = () => {
  player.pause();
  hasStarted = true;
  tryStorage(() => localStorage.setItem(STARTED, "yes"));
  showState(false);
};
byId("agree").onclick = () => exchange("formalities", { consent: "yes" });
byId("decline").onclick = async () => {
  await requestUntilAnswered("formalities", { consent: "no" }, (response) => response.json());
  state = { question: null };
  show("declined");
};
byId("resume").onclick = () => show("question");
byId("undo").onclick = () => exchange("undo", { turn: state.turn });

document.onkeydown = (event) => {
  if (event.target.matches("textarea") || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  // A layout without Latin letters, such as Russian, goes by the places of the keys.
  const key = /^[a-z\d]$/i.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, "");
  const button = shortcuts.get(key.toLowerCase());
  if (button?.offsetParent) button.click();
};

exchange("state");
watchForTheEnd();
