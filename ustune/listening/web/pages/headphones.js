// The headphone check, which a crowd's listeners may be offered before the first question.
// Of three tones, one is 6 dB quieter and one has its channels in opposite phase. Over loudspeakers
// that one cancels, and is taken for the quietest (Woods, Siegel, Traer and McDermott, 2017).
import { byId } from "./common.js";
import { say } from "./kinds.js";

const TRIALS = 6;
const TO_PASS = 5;
const HERTZ = 200;
const LEVEL = 0.15;
// In seconds.
const TONE = 1;
const GAP = 0.4;
const RAMP = 0.1;

function playTones(context, quiet, opposed) {
  const rate = context.sampleRate;
  const buffer = context.createBuffer(2, Math.ceil(3 * (TONE + GAP) * rate), rate);
  const [left, right] = [0, 1].map((channel) => buffer.getChannelData(channel));
  for (let tone = 0; tone < 3; tone++) {
    const start = Math.round(tone * (TONE + GAP) * rate);
    for (let n = 0; n < TONE * rate; n++) {
      const envelope = Math.min(1, n / rate / RAMP, (TONE - n / rate) / RAMP) * (tone === quiet ? 0.5 : 1);
      left[start + n] = LEVEL * envelope * Math.sin((2 * Math.PI * HERTZ * n) / rate);
      right[start + n] = tone === opposed ? -left[start + n] : left[start + n];
    }
  }
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
  return source;
}

/** Resolves to "passed", "failed" or "skipped". */
export async function checkHeadphones() {
  const context = new AudioContext();
  const choices = [...byId("tone-choices").children];
  const randomBelow = (count) => Math.floor(Math.random() * count);
  let right = 0;
  let playing;
  try {
    for (let number = 1; number <= TRIALS; number++) {
      const quiet = randomBelow(3);
      const opposed = (quiet + 1 + randomBelow(2)) % 3;
      byId("trial").textContent = say("count", { number, total: TRIALS });
      choices.forEach((button) => (button.disabled = true));
      byId("tones").onclick = () => {
        playing?.stop();
        context.resume();
        playing = playTones(context, quiet, opposed);
        choices.forEach((button) => (button.disabled = false));
      };
      const chosen = await new Promise((resolve) => {
        choices.forEach((button, index) => (button.onclick = () => resolve(index)));
        byId("skip").onclick = () => resolve(null);
      });
      if (chosen === null) return "skipped";
      playing.stop();
      right += chosen === quiet;
      byId("tones").focus();
    }
    return right >= TO_PASS ? "passed" : "failed";
  } finally {
    context.close();
  }
}
