package dev.wizardkit.examples.desktop;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Holds a callback up until the test opens it, or ends. */
final class Gate implements AfterEachCallback {
  final CompletableFuture<Void> reached = new CompletableFuture<>();
  private final CompletableFuture<Void> opened = new CompletableFuture<>();

  void block() {
    reached.complete(null);
    opened.join();
  }

  void open() {
    opened.complete(null);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    open();
  }
}
