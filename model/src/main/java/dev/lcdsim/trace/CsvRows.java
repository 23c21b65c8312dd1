package dev.lcdsim.trace;

/** The rows of values in a CSV file, without its header, comments and empty rows. */
final class CsvRows {
  private final LineScanner lines;
  private final CsvHeader header;
  private final CsvRow row = new CsvRow();

  CsvRows(LineScanner lines, CsvHeader header) {
    this.lines = lines;
    this.header = header;
  }

  /** Moves to the next row; false at the end of the file. */
  boolean next() {
    while (lines.next()) {
      if (lines.line() >= header.firstRowLine()) {
        row.split(lines.bytes(), lines.start(), lines.end(), header.delimiter());
        if (row.count() > 0 && !isComment()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same object for every row. */
  CsvRow row() {
    return row;
  }

  private boolean isComment() {
    byte first = lines.bytes()[lines.start()];
    return (first == '#' || first == ';')
        && CsvHeader.isComment(CsvRow.decode(lines.bytes(), lines.start(), lines.end()));
  }
}
