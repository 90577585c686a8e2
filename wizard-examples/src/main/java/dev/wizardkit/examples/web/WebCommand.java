package dev.wizardkit.examples.web;

import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves the example wizards until the process is stopped. */
@Command(
    name = "web",
    description = "Serves the example wizards as pages and as JSON, on loopback.")
public final class WebCommand implements Callable<Integer> {

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
  int port = 8080;

  @Option(
      names = "--store",
      paramLabel = "DIR|JDBC-URL",
      description = "Where drafts and uploads are kept. Default: ${DEFAULT-VALUE}.")
  String store = Storage.DEFAULT_LOCATION;

  @Option(names = "--key-file", paramLabel = "FILE", description = Storage.KEY_FILE_HELP)
  @Nullable Path keyFile;

  /** Called by the command line. */
  public WebCommand() {}

  @Override
  public Integer call() throws Exception {
    if (port < 0 || port > 65_535) {
      System.err.println("--port must be between 0 and 65535, not " + port);
      return 2;
    }

    try (Storage storage = Storage.open(store, keyFile);
        ExampleServer server = new ExampleServer(storage, port, Clock.systemUTC())) {
      System.out.println("The examples are at " + server.url() + "/ (Ctrl+C stops the server)");
      server.join();
      return 0;
    } catch (StoreException e) {
      System.err.println(e.getMessage());
    } catch (IOException e) {
      System.err.println("Cannot listen on port " + port + ": " + e.getMessage() + ". Try --port.");
    }
    return 1;
  }
}
