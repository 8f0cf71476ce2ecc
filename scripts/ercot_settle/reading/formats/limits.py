"""Bounds on input, far above what a real market needs. docs/input.md states them."""

UNPACKED_BYTES = 8 * 2**30  # of one zip, gzip file or workbook, with all that is nested in it
UNPACKED_RATIO = 500  # unpacked to packed size, which counts only above RATIO_FREE_BYTES
RATIO_FREE_BYTES = 128 * 2**20
ZIP_DEPTH = 5
ZIP_MEMBERS = 200_000
WORKBOOK_STRINGS_BYTES = 256 * 2**20  # a workbook's shared strings are read into memory
JSON_BYTES = 256 * 2**20  # and so is a page of the API
LINE_BYTES = 2**20
FIELD_CHARACTERS = 256
ROWS_ABOVE_HEADER = 50
FAULTS_SHOWN = 20
SAMPLE_CHARACTERS = 20_000  # of a table that is not known, searched for signs of ancillary data
