"""The report, as a browser would read it."""

from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts, self.sources = [], [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.sources += [(dict(attributes).get("alt"), value) for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        if data.strip() and self.tags and self.tags[-1] != "style":
            self.texts.append(data.strip())
