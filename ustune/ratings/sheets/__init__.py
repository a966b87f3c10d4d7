"""Reading answer sheets: tables of people's answers from a survey tool or a spreadsheet.

`task=ratings` and `user=recorded` both call `reader.read_sheet`. A column is read only if its
header is documented, if a known tool wrote it (`tools`), or if the user names it (`settings`).
Anything else stops, and `advice` shows the columns and the keys that would read them.
"""
