"""How results look: styles, the layers of a map, the basemap and the sheets."""
