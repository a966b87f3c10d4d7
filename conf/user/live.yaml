# People, in a browser.
name: live
