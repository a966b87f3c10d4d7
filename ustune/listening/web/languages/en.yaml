title: Listening test
consent_title: Before you begin
agree: I agree to take part
decline: I do not agree
declined: You have not joined, and may close this page.
welcome: Thank you for listening
reassurance: Go by your first impression. Each answer is saved at once, so you can close this page
  and come back with the same link.
volume_title: First, check the volume
volume: Use headphones in a quiet place. Play the sample, and set a comfortable level.
sample: Play a sample
start: Start
headphones_title: Headphone check
headphones: You will hear three tones. Which is the quietest?
tones: Play the tones
skip: Skip this check
no_headphones: You do not seem to be wearing headphones. Please put some on if you can.
count: Question {number} of {total}
pair_instructions: You will hear the same words spoken in two ways, A and B. Choose the one that sounds
  more natural. Where words are underlined, only they differ.
pair_prompt: Which sounds more natural?
cmos_instructions: You will hear the same words spoken in two ways, A and B. Say which sounds more
  natural, and by how much.
cmos_prompt: Which sounds more natural, and by how much?
degradation_instructions: You will hear an original, then another version of it. Rate how much worse
  the version sounds, and use the whole scale.
degradation_prompt: How much worse than the original is this version?
marking_instructions: You will hear a sentence, and see its parts as buttons. Mark every part that
  is unnatural or distorted, or none if all is well.
marking_prompt: Which parts sound wrong?
a_much_better: A is much better
a_better: A is better
a_slightly_better: A is slightly better
no_preference: No preference
about_the_same: About the same
b_slightly_better: B is slightly better
b_better: B is better
b_much_better: B is much better
rating_1: Very annoying
rating_2: Annoying
rating_3: Slightly annoying
rating_4: Audible, not annoying
rating_5: No worse
marked: Done
original: Original
this_version: This version
part: What differs in {sound}
play_first: 'Play to the end first: {sounds}'
your_answer: 'Your answer:'
comment: Add a comment
undo: Undo my last answer
break_title: Time for a break?
break: Tired ears hear less. Rest for a minute if you like; your answers are saved.
continue: Continue
thanks: Thank you
saved: All your answers are saved.
next_part: If there is another part, it will appear here.
code: 'Your completion code:'
return: Return to the study
unreachable: Cannot reach the server. Your earlier answers are safe. Trying again…
invalid: This link is not valid. Check that it is whole, or ask for it again.
full: Thank you for coming, but this test has no free place.
busy: Many people are arriving just now. Please try again in a minute.
taken: This ID already has a place, which was taken in another browser. Please go back to that
  browser. If you cannot, ask the organiser for a new link; your answers are kept.
unavailable: The server cannot take you in just now. Please try again in a few minutes.
too_late: The test ended before you had finished, so your answers are not used. Please tell the
  organiser.
another_id: This browser already has a place, under another ID. Please use the link that you came by
  the first time.
