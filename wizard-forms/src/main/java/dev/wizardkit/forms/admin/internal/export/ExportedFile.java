package dev.wizardkit.forms.admin.internal.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;

/** The content of a file, read from the lines that follow its draft's. */
public final class ExportedFile extends InputStream {
  private final ExportReader lines;
  private final ExportLine draft;
  private final String id;
  private InputStream piece = InputStream.nullInputStream();
  private int pieces;
  private boolean last;

  public ExportedFile(ExportReader lines, ExportLine draft, String id) {
    this.lines = lines;
    this.draft = draft;
    this.id = id;
  }

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return current().read(target, offset, length);
  }

  private InputStream current() throws IOException {
    while (piece.available() == 0 && !last) {
      ExportLine line = lines.peek();
      if (line == null
          || !line.has("type", "file")
          || !line.has("draft", draft.text("id"))
          || !line.has("id", id)
          || !line.has("piece", Integer.toString(pieces))) {
        throw draft.refuse("piece " + pieces + " of its file " + id + " is missing or damaged");
      }
      lines.next();
      piece =
          new ByteArrayInputStream(line.value("content", Base64.getDecoder()::decode, "Base64"));
      last = line.has("last", "true");
      pieces++;
    }
    return piece;
  }
}
