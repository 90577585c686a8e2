package dev.wizardkit.benchmarks.served;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where a {@link Browser} sends its requests. */
interface Site {
  /**
   * The statements are the SQL statements that the request took, or -1 if they were not counted.
   */
  record Reply(
      int status,
      @Nullable String location,
      @Nullable String cookie,
      String html,
      int statements) {}

  /** Posts the form, or gets the page if there is none. */
  Reply send(String path, String cookie, @Nullable String form) throws IOException;
}
