# A listener hears random weights against the best so far.
name: challenger
