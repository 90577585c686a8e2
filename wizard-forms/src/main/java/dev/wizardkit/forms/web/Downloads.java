package dev.wizardkit.forms.web;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.DraftResult;
import java.io.FileNotFoundException;
import java.io.InputStream;

/** Sends an uploaded file in such a way that no browser runs it. */
final class Downloads {
  static final String SEGMENT = "files";

  private Downloads() {}

  static WebResponse of(DraftResult<?> draft, String uploadId) {
    Upload upload = draft.upload(uploadId).orElseThrow(Problem::notFound);
    InputStream content;
    try {
      content = draft.uploads().open(upload);
    } catch (FileNotFoundException e) {
      throw Problem.notFound();
    }
    String plainName = upload.fileName().replaceAll("[^\\w .()-]", "_");
    String fullName = Urls.encode(upload.fileName()).replace("*", "%2A");
    // Under its own type, an uploaded script could be included by a page of this origin.
    return new WebResponse(200, null, () -> content)
        .with("Content-Type", "application/octet-stream")
        .with("Content-Length", Long.toString(upload.size()))
        .with("Content-Security-Policy", "default-src 'none'; sandbox")
        .with(
            "Content-Disposition",
            "attachment; filename=\"" + plainName + "\"; filename*=UTF-8''" + fullName);
  }
}
