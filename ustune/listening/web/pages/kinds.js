// What differs between the kinds of question, and the page's texts in the listener's language.
import { byId } from "./common.js";

const WORDING = JSON.parse(byId("wording").textContent);

/** Return the text with this key, with each {name} in it filled in from `values`. */
export const say = (key, values = {}) => WORDING[key].replace(/{(\w+)}/g, (whole, name) => values[name] ?? whole);

// For each kind of question, its choices as [key of the text, keyboard shortcut, answer].
// A positive answer prefers A. With null, the answer is the list of marked buttons.
export const CHOICES = {
  pair: [["a_better", "1", 1], ["no_preference", "2", 0], ["b_better", "3", -1]],
  cmos: [
    ["a_much_better", "1", 2], ["a_better", "2", 1], ["about_the_same", "3", 0],
    ["b_better", "4", -1], ["b_much_better", "5", -2],
  ],
  ccr: [
    ["a_much_better", "1", 3], ["a_better", "2", 2], ["a_slightly_better", "3", 1], ["about_the_same", "4", 0],
    ["b_slightly_better", "5", -1], ["b_better", "6", -2], ["b_much_better", "7", -3],
  ],
  degradation: [1, 2, 3, 4, 5].map((rating) => [`rating_${rating}`, String(rating), rating]),
  marking: [["marked", "n", null]],
};

/** Return a question's `instructions` or `prompt`. The two scales of comparison share theirs. */
export const textFor = (question, part) => say(`${question.kind === "ccr" ? "cmos" : question.kind}_${part}`);

/** Return the label and the keyboard shortcut of the button that plays a sound. */
export function soundLabel(name, question) {
  if (name === "recording") return [say("original"), "o"];
  return [question.sounds.includes("b") ? name.toUpperCase() : say("this_version"), name];
}

/** Return the sounds that must be played to their end before an answer. */
export function mustHear(question) {
  return question.sounds.filter((name) => name !== "recording" || question.kind === "degradation");
}
