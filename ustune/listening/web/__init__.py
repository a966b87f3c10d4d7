"""The listening room: the web server and pages through which people answer a run's questions.

`live` and `crowd` hold the settings of `user=live` and `user=crowd`. Either starts the server of
`server`, whose routes are in `app`. A route asks `access` whose link it was, and `state` what to
show. `lingering` keeps a crowd's room open after the run. `pages/` holds the browser's side, and
`languages/` its texts.
"""
