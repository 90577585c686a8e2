package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.forms.web.internal.http.ResponseData;
import java.io.InputStream;

/** A response that shows a page. The templates give it its body. */
public final class PageResponse extends ResponseData {
  public final PageContent page;

  public PageResponse(int status, PageContent page) {
    super(status, InputStream::nullInputStream);
    this.page = page;
  }
}
