"""Parts of tuners: genetic operators, listening tests, and models of what listeners prefer."""
