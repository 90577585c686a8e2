package dev.wizardkit.examples.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A payment provider, and pages that frame or post to the shop. To a browser it is another site
 * than localhost.
 */
final class OtherSite implements AutoCloseable {
  private final HttpServer server;
  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private final Map<String, String> receipts = new ConcurrentHashMap<>();
  private final List<String> opened = new CopyOnWriteArrayList<>();
  final List<String> referrers = new CopyOnWriteArrayList<>();

  OtherSite() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  String page(String name, String body) {
    pages.put("/" + name, "<!DOCTYPE html><title>Other site</title><h1>Other site</h1>" + body);
    return origin() + "/" + name;
  }

  URI checkout(String reference, BigDecimal amount, String returnUrl) {
    receipts.put(reference, "R-" + amount);
    return URI.create(
        page(
            reference,
            """
        <a href="%1$s?receipt=R-%2$s">Pay by link</a> <a href="%1$s?receipt=none">Give up</a>
        <a href="%3$s">Pay and stay</a>
        <form method="post" action="%1$s"><button name="receipt" value="R-%2$s">Pay by post</button></form>
        """
                .formatted(returnUrl, amount, page(reference + "/paid", "Paid"))));
  }

  boolean isPaid(String reference, String receipt) {
    return receipts.get(reference).equals(receipt);
  }

  boolean hasReceived(String reference, BigDecimal amount) {
    return opened.contains("/" + reference + "/paid") && isPaid(reference, "R-" + amount);
  }

  private void serve(HttpExchange exchange) throws IOException {
    opened.add(exchange.getRequestURI().getPath());
    referrers.addAll(exchange.getRequestHeaders().getOrDefault("Referer", List.of()));
    byte[] page = pages.getOrDefault(exchange.getRequestURI().getPath(), "?").getBytes(UTF_8);
    exchange.getResponseHeaders().add("Content-Type", "text/html");
    exchange.sendResponseHeaders(200, page.length);
    exchange.getResponseBody().write(page);
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
