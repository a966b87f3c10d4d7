"""Reading answer sheets: tables of people's answers from a survey tool or a spreadsheet.

`task=ratings` and `user=recorded` both call `reader.read_sheet`. It takes these steps:

1. `exports` reads the files, and drops the rows of a tool's export that are not answers.
2. `columns` finds which column holds the listener, the system, the sentence and the answer.
3. `wide` gives each answer its own row, if the sheet has a column for each question.
4. `names` takes systems and sentences from such headers, or from the names of audio files.
5. `coding` turns the answers into numbers.

Where a step cannot tell what is meant, it stops and names the key of `settings` that decides it.
"""
