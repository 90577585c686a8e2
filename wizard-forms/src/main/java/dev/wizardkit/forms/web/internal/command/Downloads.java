package dev.wizardkit.forms.web.internal.command;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import java.io.FileNotFoundException;
import java.io.InputStream;

/** Sends an uploaded file in such a way that no browser runs it. */
public final class Downloads {

  private Downloads() {}

  public static ResponseData of(DraftResult<?> draft, String uploadId) {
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
    return new ResponseData(200, () -> content)
        .with("Content-Type", "application/octet-stream")
        .with("Content-Length", Long.toString(upload.size()))
        .with("Content-Security-Policy", "default-src 'none'; sandbox")
        .with(
            "Content-Disposition",
            "attachment; filename=\"" + plainName + "\"; filename*=UTF-8''" + fullName);
  }
}
