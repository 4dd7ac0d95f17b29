"""The local web page and its JSON API. Needs the `web` extra."""
