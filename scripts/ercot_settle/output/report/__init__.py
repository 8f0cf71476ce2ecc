"""One HTML page. Tables hold the exact amounts; plotly.js, embedded in the page, draws the charts."""
