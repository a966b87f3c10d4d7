// The wording and the keys of each kind of question. A choice is [label, key, answer].
const TWO = "You will hear the same words spoken in two ways, A and B.";

export const KINDS = {
  pair: {
    instructions: `${TWO} Choose the one that sounds more natural. Where words are underlined, only they differ.`,
    prompt: "Which sounds more natural?",
    choices: [["A is better", "1", 1], ["No preference", "2", 0], ["B is better", "3", -1]],
  },
  cmos: {
    instructions: `${TWO} Say which sounds more natural, and by how much.`,
    prompt: "Which sounds more natural, and by how much?",
    choices: [
      ["A is much better", "1", 2], ["A is better", "2", 1], ["About the same", "3", 0],
      ["B is better", "4", -1], ["B is much better", "5", -2],
    ],
  },
  degradation: {
    instructions: "You will hear an original, then another version of it. Rate how much worse the version sounds, and use the whole scale.",
    prompt: "How much worse than the original is this version?",
    choices: [
      ["Very annoying", "1", 1], ["Annoying", "2", 2], ["Slightly annoying", "3", 3],
      ["Audible, not annoying", "4", 4], ["No worse", "5", 5],
    ],
  },
  marking: {
    instructions: "You will hear a sentence, and see its sounds as buttons. Mark every sound that is unnatural or distorted, or none if all is well.",
    prompt: "Which sounds are wrong?",
    choices: [["Done", "n", null]],
  },
};

export function soundLabel(name, question) {
  if (name === "recording") return ["Original", "o"];
  return [question.sounds.includes("b") ? name.toUpperCase() : "This version", name];
}

/** What must be played to its end before an answer. */
export function mustHear(question) {
  return question.sounds.filter((name) => name !== "recording" || question.kind === "degradation");
}
